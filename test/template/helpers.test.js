import ejs from 'ejs';
import { Eta } from 'eta';
import fc from 'fast-check';
import Handlebars from 'handlebars';
import { Liquid } from 'liquidjs';
import nunjucks from 'nunjucks';
import pug from 'pug';
import { describe, expect, test, vi } from 'vitest';
import { Environment } from '../../src/evaluator/evaluator.ts';
import { SassError } from '../../src/index.ts';
import { compileSheet } from '../../src/sheet/index.ts';
import { handlebarsHelper, liquidFilter, nunjucksFilter, templateHelper } from '../../src/template/index.ts';
import { ATTACKS, findElement, hostileText, postcssOutline, RUNS, readMarkup, skeleton } from './readers.js';

/** For each engine: how to render, and how to write a call that is escaped, one that is raw, and one with `by`. */
const ENGINES = {
  handlebars: {
    render(text, data, options) {
      const engine = Handlebars.create();
      engine.registerHelper('sass', handlebarsHelper(options));
      return engine.compile(text)(data);
    },
    calls: ['{{sass "@"}}', '{{{sass "@"}}}', '{{sass "@" by="10%"}}'],
  },
  nunjucks: {
    render: (text, data, options) =>
      new nunjucks.Environment([]).addFilter('sass', nunjucksFilter(options)).renderString(text, data),
    calls: ['{{ "@" | sass }}', '{{ "@" | sass | safe }}', '{{ "@" | sass(by="10%") }}'],
  },
  liquid: {
    render(text, data, options) {
      const engine = new Liquid({ outputEscape: 'escape', strictVariables: true });
      engine.registerFilter('sass', liquidFilter(options));
      return engine.parseAndRenderSync(text, data);
    },
    calls: ['{{ "@" | sass }}', '{{ "@" | sass | raw }}', '{{ "@" | sass: by: "10%" }}'],
  },
  ejs: {
    render: (text, data, options) => ejs.render(text, { ...data, sass: templateHelper(options) }),
    calls: ['<%= sass("@") %>', '<%- sass("@") %>', '<%= sass("@", { by: "10%" }) %>'],
  },
  eta: {
    render: (text, data, options) => new Eta().renderString(text, { ...data, sass: templateHelper(options) }),
    calls: ['<%= it.sass("@") %>', '<%~ it.sass("@") %>', '<%= it.sass("@", { by: "10%" }) %>'],
  },
  pug: {
    render: (text, data, options) => pug.compile(`| ${text}`)({ ...data, sass: templateHelper(options) }),
    calls: ['#{locals.sass("@")}', '!{sass("@", locals)}', '#{sass("@", locals, { by: "10%" })}'],
  },
};

describe.each(Object.entries(ENGINES))('%s', (_, { render, calls }) => {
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

  test('takes escape, and refuses what is no expression', () => {
    expect(templateHelper({ escape: 'none' })('$a', { a: "O'Brien;" })).toBe("O'Brien;");
    expect(() => sass('1 +')).toThrow(SassError);
    expect(() => sass(undefined)).toThrow(TypeError);
    expect(() => templateHelper({ escape: true })).toThrow(TypeError);
  });
});
