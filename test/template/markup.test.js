// Holes in HTML, XML and JSON, judged by real parsers.
import ejs from 'ejs';
import fc from 'fast-check';
import Handlebars from 'handlebars';
import { Liquid } from 'liquidjs';
import nunjucks from 'nunjucks';
import { describe, expect, test } from 'vitest';
import { SassError } from '../../src/index.ts';
import { compileTemplate, renderTemplate } from '../../src/template/index.ts';
import { findElement, hostileText, RUNS, readMarkup, skeleton } from './readers.js';

/** `X` stands for a hole. */
const holes = (text) => text.replaceAll('X', '#{$x}');
const fill = (text, x, options) => renderTemplate(holes(text), { variables: { x }, ...options });

function shapeOf(html) {
  const { outline, styles } = readMarkup(html);
  return [outline, styles.map(skeleton)];
}

const BREAKOUTS = [
  '" onclick="alert(1)',
  "' onclick='alert(1)",
  'a onclick=alert(1)',
  '"><script>alert(1)</script>',
  '{{{quote}}} onclick={{{quote}}}alert(1)',
  '{{ quote | safe }} onclick=alert(1) ',
  '{% if n %}',
  '<%- quote %> onclick=alert(1) ',
];
const value = fc.oneof(fc.constantFrom(...BREAKOUTS), hostileText).filter((x) => x !== '');
const joined = (parts, maxLength) => fc.array(fc.constantFrom(...parts), { maxLength }).map((all) => all.join(''));

describe('a value never leaves its attribute', () => {
  const NAME_PARTS = [...'ax1-_:.é日😀"\'=<!?{}%@$`&;\0', 'style', 'script', 'title', 'svg'];
  const KNOWN = 'p style script title textarea svg math noscript iframe xmp template select x-style svg:style'.split(
    ' ',
  );
  const tagName = fc.oneof(
    fc.tuple(fc.constantFrom(...'axH'), joined(NAME_PARTS, 4)).map((parts) => parts.join('')),
    fc.constantFrom(...KNOWN),
  );
  const attribute = fc
    .tuple(
      fc.constantFrom(' ', '\n', '/', ' a ', ' a="b"', " a='>' "),
      fc.constantFrom('title', 'style', 'onclick', 'é', '@click', '"a', 'a<b'),
      fc.constantFrom('="X"', "='X'", '=X', ' = "a X"', '=aX', '="a:X;b:\'X\'"'),
    )
    .map((parts) => parts.join(''));
  const prefix = joined(
    [
      ...[
        '<p>',
        "It's ",
        '"',
        '<svg>',
        '</svg>',
        '<math>',
        '<foreignObject>',
        '<x-style>',
        '<svg><style></style>',
        '</style>',
      ],
      ...['<!-->', '<!--->', '<!--!> <a b="-->', '<!-- <a b=" -->', '<!--[if mso]><a b="<![endif]-->', '<!a <b c=">'],
      ...[
        '<?a <b c=">',
        '</ <a b=">',
        '<title><a b="</title>',
        '<textarea><style></textarea>',
        '<style></styleé></style>',
      ],
      ...['<script><!--<script></script><a b="</script>', '<noscript><a b="</noscript>', '</a b=">">'],
    ],
    3,
  );

  test('with any tag name, after any markup', () => {
    let attributesSeen = 0;
    const property = fc.property(prefix, tagName, attribute, value, (before, name, written, x) => {
      const template = compileTemplate(holes(`<html>${before}<${name}${written} id="z">X</${name}><i>`));
      const [expected] = shapeOf(template.render({ x: 'a' }));
      let html;
      try {
        html = template.render({ x });
      } catch (error) {
        // The markup before it may have put the hole among a tag's names.
        return void expect(error.message).toContain('is not safe inside this tag');
      }
      if (expected.includes('@id')) attributesSeen++;
      expect(shapeOf(html)[0], html).toEqual(expected);
    });
    fc.assert(property, { ...RUNS, numRuns: RUNS.numRuns * 3 });
    expect(attributesSeen).toBeGreaterThan(RUNS.numRuns * 2);
  });

  test('a quote that is left open in the <style> of an SVG is refused', () => {
    expect(() => fill('<svg><style><a b="</style><p title="X">', 'onclick')).toThrow(SassError);
    expect(fill('<svg><style>a { b: "<" }</style><p title="X">', 'c')).toContain('title="c"');
  });

  test('in a tag whose name is not ASCII', () => {
    const { attrs } = findElement(fill('<x-é title="X">', BREAKOUTS[0]), 'x-é');
    expect(attrs).toEqual([{ name: 'title', value: BREAKOUTS[0] }]);
  });

  const data = { n: 1, no: false, tag: 'b', a: 'hidden', quote: '"', t: () => 'T' };
  const liquid = new Liquid();
  const ENGINES = {
    handlebars: (text) => Handlebars.compile(text)(data),
    nunjucks: (text) => nunjucks.renderString(text, data),
    liquid: (text) => liquid.parseAndRenderSync(text, data),
    ejs: (text) => ejs.render(text, data),
  };

  test.each([
    ['handlebars', '<h{{n}} title="X">'],
    ['handlebars', '<{{tag}} title=X id=\'X\' style="a: X; b: c">'],
    ['handlebars', '<a {{#if n}}style="a: X"{{/if}} title="{{t "a"}} X">'],
    ['handlebars', '{{!-- <a b=" --}}<a title=X>'],
    ['handlebars', '<style{{#if n}} id="a"{{/if}}>a { b: X; c: "X" } /* X */</style>'],
    ['nunjucks', '<a {% if n > 0 %}title="X" id=X{% endif %}>X</a>'],
    ['nunjucks', "<a {% if no %}id=\"{% else %}title='{% endif %}X'>"],
    ['nunjucks', '{# it\'s <b a=" #}<a title=X>{% set b = "X" %}{{ b }}'],
    ['liquid', '<a style="a: url({{ "a" | upcase }}); b: X" title="X">'],
    ['ejs', '<a <%= a %> title="X">'],
    ['ejs', '<<%= tag %> <%= a %> title=X style="a: X; b: c">'],
    ['ejs', '<% if (n > 0) { %>Dear X, <a title="<%= "a" %> X">b</a><% } %>'],
  ])('after %s has run %s', (engine, text) => {
    const template = compileTemplate(holes(text));
    const read = (x) => shapeOf(ENGINES[engine](template.render({ x })));
    const expected = read('a');
    const property = fc.property(value, (x) => void expect(read(x), template.render({ x })).toEqual(expected));
    fc.assert(property, { ...RUNS, numRuns: RUNS.numRuns / 5, examples: BREAKOUTS.map((x) => [x]) });
  });

  test.each(['<a <%= a %> title="X">', '<p>{{ <a title="}} X" id=X>', '<p>{{ a < b }}</p><a {{b}} title=X>'])(
    'if no engine runs %s',
    (text) => {
      const property = fc.property(value, (x) => void expect(shapeOf(fill(text, x))).toEqual(shapeOf(fill(text, 'a'))));
      fc.assert(property, { ...RUNS, numRuns: RUNS.numRuns / 5 });
    },
  );

  test('and keeps its meaning after the engine', () => {
    const x = 'O\'Brien & "Sons" {{n}} \\ <b>';
    const { attrs } = findElement(ENGINES.handlebars(fill('<a {{#if n}}title="X"{{/if}} {{a}} id=X>', x)), 'a');
    expect(attrs.map((attribute) => attribute.value)).toEqual([x, '', x]);
  });

  test("among the names of a tag that has an engine's syntax, text is refused", () => {
    expect(() => fill('<a <%= a %> X>', 'onclick=alert(1)')).toThrow(SassError);
  });
});

describe('HTML that starts with other text', () => {
  const BODY = '<html><head><style>p { font-family: X }</style></head>\n<body><p>Dear X,</p></body></html>';

  test.each([
    '---\nlayout: mail\ntags: { a: b }\n---\n',
    "Subject: It's here\nFrom: Shop <shop@example.com>\n\n",
    '{% extends "base.html" %}\n{% block body %}',
    '{{!< layout}}',
    '<%- include("head") %>',
    'Hello :(\n',
  ])('has HTML text and CSS after %j', (start) => {
    expect(fill(start + BODY, "O'Brien")).toBe(start + BODY.replace('X', 'O\\27 Brien').replace('X', 'O&#39;Brien'));
    expect(fill(start + BODY, '"A B", serif')).toContain('font-family: "A B", serif }');
  });

  test('needs no end tag', () => {
    expect(fill('Subject: Hi\n\n<p>Dear X,<br>', "O'Brien")).toBe('Subject: Hi\n\n<p>Dear O&#39;Brien,<br>');
  });

  test.each([
    ['Subject: Hi X\n\n<p></p>', "O'Brien & Co <3", "O'Brien & Co <3"],
    ['Subject: Hi X\r\n\r\n<p></p>', 'a\r\nBcc: b@example.com', 'a Bcc: b@example.com'],
    ['To: a\nSubject: X\n<p></p>', '<script>{{a}}', '< script>{ {a}}'],
    ['---\ntitle: "Hi X"\n---\n<p></p>', 'a "b"\n---', 'a \\"b\\" ---'],
    ["---\ntitle: 'Hi X'\n---\n<p></p>", "O'Brien", "O''Brien"],
  ])('keeps a value on its line of %j', (text, x, written) => {
    expect(fill(text, x)).toBe(text.replace('X', written));
  });

  test.each(['a { --b: <i>c</i>; d: X }', 'a {} // <b>note</b>\nb { X }', 'a { b: "</p>" }\nX { c: d }'])(
    'is told from the CSS %j',
    (text) => expect(fill(text, ';}')).toBe(text.replace('X', '\\3b \\7d ')),
  );
});

describe('XML', () => {
  test.each(['<rss><title>X', '<feed><title>X</title></feed>', '<?xml version="1.0"?><a b="X"/>', '<urlset><loc>X'])(
    '%s has no bare ampersand',
    (text) => expect(fill(text, 'Tom & Jerry')).toBe(text.replace('X', 'Tom &amp; Jerry')),
  );

  test('has no character that XML forbids', () => {
    expect(fill('<rss><title>X', 'a\v\tb')).toBe('<rss><title>a\ufffd\tb');
  });

  test('a CDATA section holds HTML', () => {
    const text = '<rss><description><![CDATA[<p style="a: X">X</p>]]></description>';
    expect(fill(text, ';]]>')).toContain('<p style="a: \\3b \\5d \\5d &gt;">;]]&gt;</p>]]>');
  });
});

describe('JSON', () => {
  const text = value.map((x) => `-${x}-`);

  test("with escape: 'json', any text is read back", () => {
    const property = fc.property(text, (x) => {
      const json = fill('{"a": "X", "b\\"": ["\\\\X"], "c": X}', x, { escape: 'json' });
      expect(JSON.parse(json)).toEqual({ a: x, 'b"': [`\\${x}`], c: x });
    });
    fc.assert(property, RUNS);
  });

  test.each(['type="application/ld+json"', 'id=a TYPE=application/json', "type='importmap'"])(
    'in <script %s>, any text is read back',
    (attributes) => {
      const property = fc.property(text, (x) => {
        const script = findElement(fill(`<script ${attributes}>{"a": "X", "b": X}</script><p>`, x), 'script');
        expect(JSON.parse(script.childNodes[0].value)).toEqual({ a: x, b: x });
      });
      fc.assert(property, RUNS);
    },
  );

  test.each([
    ['1 + 1', '2'],
    ['2px', '"2px"'],
    ['1 > 2', 'false'],
    ['null', 'null'],
    ['lighten(#036, 10%)', '"#004d99"'],
    ['(a: 1, b: (red, 2px))', '{"a":1,"b":["red","2px"]}'],
    ['$price', '19.90'],
    ['$zip', '"02134"'],
    ['$address', '{"zip":"02134"}'],
  ])('outside quotes, %s is %s', (expression, json) => {
    const variables = { price: '19.90', zip: '02134', address: { zip: '02134' } };
    expect(renderTemplate(`[#{${expression}}]`, { variables, escape: 'json' })).toBe(`[${json}]`);
  });
});
