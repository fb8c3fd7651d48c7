import ejs from 'ejs';
import { Eta } from 'eta';
import fc from 'fast-check';
import Handlebars from 'handlebars';
import { Drop, Liquid } from 'liquidjs';
import nunjucks from 'nunjucks';
import pug from 'pug';
import { describe, expect, test, vi } from 'vitest';
import { Environment } from '../../src/evaluator/evaluator.ts';
import { SassError } from '../../src/index.ts';
import { compileSheet } from '../../src/stylesheet/index.ts';
import { handlebarsHelper, liquidFilter, nunjucksFilter, templateHelper } from '../../src/template/index.ts';
import { ATTACKS, findElement, hostileText, postcssOutline, RUNS, readMarkup, skeleton } from './readers.js';

/** For each engine: how to render, and how to write a call that is escaped, one that is raw, one with `by`, and an `if`. */
const ENGINES = {
  handlebars: {
    render(text, data, options) {
      const engine = Handlebars.create();
      engine.registerHelper('sass', handlebarsHelper(options));
      return engine.compile(text)(data);
    },
    calls: ['{{sass "@"}}', '{{{sass "@"}}}', '{{sass "@" by="10%"}}'],
    branch: '{{#if (sass "@")}}yes{{else}}no{{/if}}',
  },
  nunjucks: {
    render: (text, data, options) =>
      new nunjucks.Environment([]).addFilter('sass', nunjucksFilter(options)).renderString(text, data),
    calls: ['{{ "@" | sass }}', '{{ "@" | sass | safe }}', '{{ "@" | sass(by="10%") }}'],
    branch: '{% if "@" | sass %}yes{% else %}no{% endif %}',
  },
  liquid: {
    render(text, data, options) {
      const engine = new Liquid({ outputEscape: 'escape', strictVariables: true });
      engine.registerFilter('sass', liquidFilter(options));
      return engine.parseAndRenderSync(text, data);
    },
    calls: ['{{ "@" | sass }}', '{{ "@" | sass | raw }}', '{{ "@" | sass: by: "10%" }}'],
    branch: '{% if "@" | sass %}yes{% else %}no{% endif %}',
  },
  ejs: {
    render: (text, data, options) => ejs.render(text, { ...data, sass: templateHelper(options) }),
    calls: ['<%= sass("@") %>', '<%- sass("@") %>', '<%= sass("@", { by: "10%" }) %>'],
    branch: '<% if (sass("@")) { %>yes<% } else { %>no<% } %>',
  },
  eta: {
    render: (text, data, options) => new Eta().renderString(text, { ...data, sass: templateHelper(options) }),
    calls: ['<%= it.sass("@") %>', '<%~ it.sass("@") %>', '<%= it.sass("@", { by: "10%" }) %>'],
    branch: '<% if (it.sass("@")) { %>yes<% } else { %>no<% } %>',
  },
  pug: {
    render: (text, data, options) => pug.compile(`| ${text}`)({ ...data, sass: templateHelper(options) }),
    calls: ['#{locals.sass("@")}', '!{sass("@", locals)}', '#{sass("@", locals, { by: "10%" })}'],
    branch: '\nif locals.sass("@")\n  | yes\nelse\n  | no',
  },
};

describe.each(Object.entries(ENGINES))('%s', (_, { render, calls, branch }) => {
  const [escaped, raw, withKeyword] = calls.map((call) => (expression) => call.replace('@', () => expression));

  test('prefers keywords to the context, and that to the options', () => {
    const options = { variables: { brand: 'red', by: '1%', size: '2px', range: 3 } };
    const data = { brand: '#036', by: '50%' };
    expect(render(withKeyword('lighten($brand, $by) $size $range'), data, options)).toBe('#004d99 2px 3');
  });

  test('converts only what the expression reads', () => {
    const data = { brand_color: '#036', date: new Date(), act() {} };
    data.self = data;
    expect(render(escaped('$brand-color'), data)).toBe('#036');
  });

  test('does not read what objects inherit', () => {
    expect(() => render(escaped('$constructor'), {})).toThrow('Undefined variable $constructor');
  });

  test("works among a sheet's members", () => {
    const evaluator = compileSheet('$gap: 4px; @function space($n) { @return $n * $gap; }').run();
    expect(render(escaped('space($n)'), { n: 3 }, { evaluator })).toBe('12px');
  });

  test.each([
    ['lightness($b) > 50%', 'no'],
    ['lightness($b) < 50%', 'yes'],
    ['map.get((a: 1), b)', 'no'],
    ['0', 'yes'],
  ])('takes %s as a condition', (expression, answer) => {
    const text = branch.replace('@', () => expression);
    expect(render(text, { b: '#000' }, { condition: true }).trim()).toBe(answer);
  });

  test('passes a string on as it was given', () => {
    const data = { zip: '02134', order: { id: '#1234', price: '19.90', at: new Date() } };
    const text = [escaped('$zip'), escaped('map.get($order, id)'), escaped('map.get($order, price)')].join(' ');
    expect(render(text, data)).toBe('02134 #1234 19.90');
  });

  test("takes data: 'css', colors: 'hex' and live", () => {
    const data = { font: '"Source Sans 3", serif', gray: { 100: '#eee' }, bg: 'var(--bg)' };
    const text = [raw('$font'), raw('lighten(map.get($gray, 100), 20%)'), raw('darken($bg, 10%)')].join('|');
    expect(render(text, data, { data: 'css', colors: 'hex', live: true })).toMatch(
      /^"Source Sans 3", serif\|#ffffff\|hsl\(from var\(--bg\) h s /,
    );
  });

  test("leaves the engine's escaping on", () => {
    const html = render(`<p style="font-family: ${escaped('$font')}">`, { font: '"A B", c' });
    expect(html).not.toContain('"A B"');
    expect(findElement(html, 'p').attrs).toEqual([{ name: 'style', value: 'font-family: "A B", c' }]);
  });

  test.each([raw, escaped])('is safe inside <style> (%#)', (call) => {
    for (const x of ATTACKS) {
      const html = render(`<style>a { b: c ${call('$x')} } d { e: f }</style><p>`, { x });
      const { outline, styles } = readMarkup(html);
      expect(outline).toEqual(readMarkup('<style></style><p>').outline);
      // An engine's references have semicolons, but no declaration may follow one.
      expect(skeleton(styles[0]).replaceAll(call === raw ? '' : ';', ''), html).toBe('{}{}');
      expect(styles[0]).not.toMatch(/;\s*color:/);
    }
  });
});

describe('loops', () => {
  const data = { by: '10%', items: [{ color: 'red' }, { color: '#036' }] };

  test('Handlebars reads the current item, and then the root', () => {
    const text = '{{#each items}}{{sass "lighten($color, $by)"}} {{/each}}';
    expect(ENGINES.handlebars.render(text, data)).toBe('#ff3333 #004d99 ');
    const primitives = '{{#each list}}{{sass "$n * $by" n=this}} {{/each}}';
    expect(ENGINES.handlebars.render(primitives, { ...data, list: ['1', 2] })).toBe('10% 20% ');
  });

  test('Nunjucks needs a keyword for a loop variable, and reads set and global ones', () => {
    const text = '{% for item in items %}{{ "lighten($c, $by)" | sass(c=item.color) }} {% endfor %}';
    expect(ENGINES.nunjucks.render(text, data)).toBe('#ff3333 #004d99 ');
    const engine = new nunjucks.Environment([]).addFilter('sass', nunjucksFilter()).addGlobal('a', 1);
    const macro = '{% macro m() %}3{% endmacro %}{% set b = 2 %}{{ "$a + $b + $c" | sass(c=m()) }}';
    expect(engine.renderString(macro, {})).toBe('6');
  });

  test('Liquid reads loop and assigned variables', () => {
    const text = '{% for item in items %}{% assign c = item.color %}{{ "lighten($c, $by)" | sass }} {% endfor %}';
    expect(ENGINES.liquid.render(text, data)).toBe('#ff3333 #004d99 ');
    expect(ENGINES.liquid.render('{{ "$a or 1" | sass: a: nil }}', {})).toBe('1');
  });
});

describe("the engines' own objects", () => {
  test("Handlebars's SafeString", () => {
    const safe = (text) => new Handlebars.SafeString(text);
    const data = { a: safe('#036'), theme: { by: safe('10%') }, code: safe('1 + 1') };
    const text = '{{sass "lighten($a, map.get($theme, by))"}} {{sass "$b" b=a}} {{sass code}}';
    expect(ENGINES.handlebars.render(text, data)).toBe('#004d99 #036 2');
  });

  test("Nunjucks's safe strings and macro results", () => {
    const start = '{% macro m() %}\n  #036\n{% endmacro %}{% set a = m() %}{% set all = { by: "10%" | safe } %}';
    const text = '{% set c %} 2px {% endset %}{{ "lighten($a, map.get($all, by)) $c * 2" | sass }}';
    expect(ENGINES.nunjucks.render(start + text, {})).toBe('#004d99 4px');
  });

  test("Liquid's nil, empty and capture", () => {
    const text = '{% assign a = nil %}{% capture c %}\n #4a9c6d {% endcapture %}{{ "$a or darken($c, 10%)" | sass }}';
    expect(ENGINES.liquid.render(text, {})).toBe('#3a7955');
    expect(ENGINES.liquid.render('{{ "str-length($a)" | sass: a: empty }}', {})).toBe('0');
  });

  test("Liquid's Drops", () => {
    class ColorDrop extends Drop {
      valueOf() {
        return '#036';
      }
    }
    class ThemeDrop extends Drop {
      brand = new ColorDrop();
      get by() {
        return '10%';
      }
    }
    const data = { color: new ColorDrop(), theme: new ThemeDrop(), user: { toLiquid: () => ({ gap: '2px' }) } };
    const expression = '$color lighten(map.get($theme, brand), map.get($theme, by)) map.get($user, gap)';
    expect(ENGINES.liquid.render(`{{ "${expression}" | sass }}`, data)).toBe('#036 #004d99 2px');
  });
});

describe('any helper', () => {
  const sass = templateHelper();

  test.each([
    '"Helvetica Neue", Arial, sans-serif',
    'url("https://example.com/a.png")',
    'url(data:image/png;base64,AAA+/=)',
    'calc(100% - 2 * (1rem + 1vw))',
    'var(--x, 1px) !important',
    'a:hover, &:focus > [b="c"]',
    'Zoë Müller',
  ])('writes %s as it is', (x) => expect(sass('$x', { x })).toBe(x));

  test.each(['X', 'XY', '1/XY2', '1/aX*2', 'f(X)', '"X"', "'XY'", 'url(X)', 'url("X")', '/* X */', '/*XY*/'])(
    'ends no declaration, rule, comment or element at %s',
    (value) => {
      const read = (x, y) => {
        const texts = { X: sass('$x', { x }), Y: sass('unquote("#{$y}")', { y }) };
        const css = `a { b: c ${value.replace(/[XY]/g, (name) => texts[name])} d; e: f } g { h: i }`;
        const { outline, styles } = readMarkup(`<style>${css}</style><svg><style>${css}</style></svg>`);
        // PostCSS refuses a whole file for a stray colon, which a selector needs.
        return [outline, styles.map(skeleton), postcssOutline(css.replace(/(?<! [beh]):/g, '_'))];
      };
      const expected = read('a', 'b');
      fc.assert(
        fc.property(hostileText, hostileText, (x, y) => void expect(read(x, y)).toEqual(expected)),
        RUNS,
      );
    },
  );

  test('does not touch a getter that the expression does not need', () => {
    const data = Object.defineProperty({ a: 1 }, 'b', { enumerable: true, get: () => expect.unreachable() });
    expect(sass('$a', data)).toBe('1');
  });

  test('compiles an expression once, and forgets old ones', () => {
    const compile = vi.spyOn(Environment.prototype, 'program');
    const helper = templateHelper();
    expect([1, 2].map((a) => helper('$a * 2', { a }))).toEqual(['2', '4']);
    expect(compile).toHaveBeenCalledTimes(1);
    for (let count = 0; count < 200; count++) helper(`${count}${' '.repeat(1000)}`);
    compile.mockClear();
    helper('$a * 2', { a: 1 });
    expect(compile).toHaveBeenCalledTimes(1);
    compile.mockRestore();
  });

  test('warns once of an unknown option, and of false as text', () => {
    const heard = [];
    const helper = templateHelper({ conditon: true, onWarning: ({ message }) => heard.push(message) });
    expect(['1 < 2', '1 > 2', '1 > 2'].map((expression) => helper(expression))).toEqual(['true', 'false', 'false']);
    expect(heard).toEqual([
      expect.stringContaining('did you mean "condition"?'),
      expect.stringContaining('{ condition: true }'),
    ]);
  });

  test("with escape: 'json', writes the inside of a string", () => {
    expect(templateHelper({ escape: 'json' })('$a', { a: '"A B"\n</script>' })).toBe(
      '\\"A B\\"\\n\\u003c/script\\u003e',
    );
  });

  test('takes escape, and refuses what is no expression', () => {
    expect(templateHelper({ escape: 'none' })('$a', { a: "O'Brien;" })).toBe("O'Brien;");
    expect(() => sass('1 +')).toThrow(SassError);
    expect(() => sass(undefined)).toThrow(TypeError);
    expect(() => templateHelper({ escape: true })).toThrow(TypeError);
  });
});
