import fc from 'fast-check';
import { compileString, Logger } from 'sass';
import { describe, expect, test } from 'vitest';
import { SassError } from '../../src/index.ts';
import { compileTemplate, renderTemplate } from '../../src/template/index.ts';
import {
  ATTACKS,
  findElement,
  hostileText,
  postcssOutline,
  RUNS,
  readMarkup,
  skeleton,
  tokensOf,
  tokenTypes,
} from './readers.js';

/** `X` and `Y` stand for holes. */
const holes = (text) => text.replaceAll('X', '#{$x}').replaceAll('Y', '#{unquote("#{$y}")}');
const fill = (text, x, y = x) => renderTemplate(holes(text), { variables: { x, y } });

/** Compares each output for hostile text with the one for a harmless word. */
function holdsShape(text, read) {
  const template = compileTemplate(holes(text));
  const expected = read(template.render({ x: 'a', y: 'b' }));
  const examples = ATTACKS.flatMap((attack) => [
    [attack, attack],
    [attack, 'b'],
  ]);
  const property = fc.property(hostileText, hostileText, (x, y) => {
    const output = template.render({ x, y });
    expect(read(output), output).toEqual(expected);
  });
  fc.assert(property, { ...RUNS, numRuns: RUNS.numRuns + examples.length, examples });
}

const BARE = ['X', 'Y', 'XY', 'X Y', '1/X*2', 'calc(X + Y)', 'uX', 'X(Y)', 'f("a", X)', '"a" X "b" Y', '[X] Y'];
const ENCLOSED = ['"X"', "'X'", '"aXYb"', 'url(X1Y)', 'url("X")', "url( 'XY' )", 'a /* X */', 'a /*XY*/', 'a /**X/ */'];
const sheet = (value) => `a { b: c ${value} d; e: f } g { h: i }`;

describe('hostile text in CSS', () => {
  test.each([...BARE, 'url(X)', 'URL(XY)'])('ends no declaration or rule at %s', (value) => {
    holdsShape(sheet(value), (css) => [skeleton(css), postcssOutline(css), /<\/style/i.test(css)]);
  });

  test.each(ENCLOSED)('stays inside %s', (value) => {
    holdsShape(sheet(value), (css) => [tokenTypes(css), postcssOutline(css), /<\/style/i.test(css)]);
  });

  test.each(['a X b { c: d } e { f: g }', '@media X and Y { a { b: c } }', 'a { --b: X Y; c: d }', 'a { X: Y; b: c }'])(
    'ends nothing in %s',
    (text) => holdsShape(text, skeleton),
  );

  test.each(['"-X"', "'-X'", 'url(-X)'])('is read back unchanged from %s', (text) => {
    // The tokenizer misreads characters beyond U+FFFF in a value.
    const property = fc.property(
      hostileText.map((x) => x.replaceAll('😀', '')),
      (x) => {
        expect(tokensOf(fill(text, `-${x}`))[0][4].value).toBe(`--${x}`.replaceAll('\0', '\ufffd'));
      },
    );
    fc.assert(property, RUNS);
  });
});

describe('hostile text in markup', () => {
  const read = (html) => {
    const { outline, styles } = readMarkup(html);
    return [outline, styles.map(skeleton)];
  };

  test.each([
    '<style>a { b: X; c: "Y"; d: url(XY) } /* X */</style><p>a</p>',
    '<style>a { b: "<X"; c: "</stX>" }</style><p>a</p>',
    '<svg><style>a { b: XY; c: "X"; d: url(Y); e: X }</style><rect fill="X" stroke=\'Y\'/></svg>',
    '<svg><style><![CDATA[a { b: XY; c: "]]X" }]]></style><rect/></svg>',
    '<p style="a: X; b: \'Y\'; c: url(X); d: &quot;Y&quot;" id="a">b</p>',
    "<p style='a: XY; b: \"X\"' id='a'>b</p>",
    '<p style=a:X id=Y title=X>b</p>',
    '<p title="XY" onclick="f(\'X\')">It\'s XY, a < X</p><i>b</i>',
    '<!-- X --><p>a</p><!--XY--><i>b</i>',
    '<!--[if mso]><style>a { b: X }</style><p title="Y">X<![endif]--><p>a</p>',
    '<title>X</title><textarea>Y</textarea><script>f("X")</script><p>a</p>',
    'Dear X, it\'s <b style="a: X; b: \'Y\'" title="X">Y</b>',
    'Dear X, <img alt="X" style="a: Y; b: \'X\'"> and "Y"',
    "It's <style>a { b: X; c: 'Y' }</style> X",
  ])('changes no element, attribute or rule of %s', (text) => holdsShape(text, read));

  test('is read back unchanged from text and attributes', () => {
    const text = hostileText.map((x) => `-${x.replace(/[\0\r]/g, '')}-`);
    const property = fc.property(text, (x) => {
      const { attrs, childNodes } = findElement(fill('<p a="X" b=\'Y\' c=X>X</p>', x), 'p');
      expect([...attrs, ...childNodes].map(({ value }) => value)).toEqual([x, x, x, x]);
    });
    fc.assert(property, RUNS);
  });

  test('stays inside a data URL that holds an SVG', () => {
    holdsShape(sheet(`url("data:image/svg+xml,<svg fill='X'><style>a{b:Y}</style>X</svg>")`), tokenTypes);
  });

  test('is refused among the names of a tag', () => {
    expect(fill('<hX Y>', 2, 'hidden')).toBe('<h2 hidden>');
    expect(() => fill('<p X>', 'onload=a')).toThrow(SassError);
    expect(() => fill('<p X>', 'a>')).toThrow('put the "#{…}" in a quoted attribute');
  });

  test('starts no tag', () => {
    expect(fill('<p>1 <X></p>', 'script')).toBe('<p>1 < script></p>');
  });
});

describe('ordinary values', () => {
  test.each([
    '("Helvetica Neue", Arial, sans-serif)',
    `'"Helvetica Neue", Arial'`,
    'inspect(("Helvetica Neue", Arial))',
    'url("a.png")',
    'url("a (1).png") no-repeat',
    'url(//example.com/a.png?b=1&c=2#d)',
    'url(data:image/png;base64,AAA+/=)',
    'url("data:image/png;base64,AAA+/=")',
    `url("data:image/svg+xml,<svg fill='red'></svg>")`,
    'calc(100% - 2 * (1rem + 1vw))',
    'var(--x, 1px)',
    'rgba(#036, 0.5)',
    '12px/1.5 serif',
    '[full-start] 1fr',
    'red !important',
    'if(media(print): 1px; else: 2px)',
    '"日本語 é 😀"',
    'inspect("a; b } c")',
    'progid:DXImageTransform.Microsoft.gradient(enabled=false)',
    'null',
  ])('%s is what Sass writes', (expression) => {
    const text = `a {\n  b: c #{${expression}} d;\n}`;
    const sass = compileString(text, { charset: false, logger: Logger.silent }).css;
    expect(renderTemplate(text).replace('c  d', 'c d')).toBe(sass);
  });

  test.each([
    ['X { a: b }', 'ul > li:not(.a, [href$=".pdf"])::before, * ~ .sm\\:w-1\\/2'],
    ['a { X { b: c } }', '&:hover'],
    ['a { &:focus X { b: c } }', 'b:hover'],
    ['a { X; }', 'color: red'],
    ['a { --b: X }', 'https://example.com/'],
    ['@media X { a { b: c } }', '(400px <= width < 800px) and (hover: hover)'],
    ['a { b: url(X) }', 'data:image/png;base64,AAA+/='],
    ['a { b: url(X) }', '"a b.png"'],
    ['a { b: url("X") }', 'data:image/png;base64,AAA+/='],
    ['a { b: "X" }', "It's (a; b) {c} /* d */"],
    ['/* X */', 'It\'s "a"; b }'],
    ['Dear X,\nSee you.', 'Zoë Müller-Øst (Sales), 10:30!'],
    ['Link: X', 'https://example.com/a?b=1&c=2'],
    ['<p>X</p>', 'Sons (est. 1900); a = b {c}'],
    ['Hello <b>X</b>', 'Brien; Sons'],
    ['<style {{#if a}}nonce="{{a}}"{{/if}}>a { b: X }</style>', '"Segoe UI", sans-serif'],
    ['<style<% if (a) { %> id="a"<% } %>>a { b: {{c}}; d: X }</style>', '"Segoe UI", sans-serif'],
    ['a { b: {{c}}; d: X }', '"Segoe UI", sans-serif'],
    ['<mj-style>a { b: X }</mj-style>', '"Segoe UI", sans-serif'],
    ['<noscript><style>a { b: X }</style></noscript>', '"Segoe UI", sans-serif'],
    ['{% block css %}a { b: X }{% endblock %}<p>a</p>', '"Segoe UI", sans-serif'],
    ['<img src="X">', 'data:image/png;base64,AAA+/='],
    ['<p style="font-family: X">', "'Helvetica Neue', Arial"],
    ['<style>a { b: X }</style>', 'url("a.png?b=1&c=2")'],
    ['<!--[if mso]><style>a { b: X }</style><![endif]-->', '"Segoe UI", sans-serif'],
    ['<svg><path transform="X"/></svg>', 'rotate(45) translate(1, 2)'],
  ])('%s takes %s as it is', (text, value) => {
    expect(fill(text, value)).toBe(text.replace('X', () => value));
  });

  test('brackets in an unquoted URL keep their meaning', () => {
    expect(tokensOf(fill('X', 'url(a[0]*{b}.png)'))[0][4].value).toBe('a[0]*{b}.png');
  });

  test('a style attribute keeps the meaning of a font stack', () => {
    expect(fill('<p style="font-family: X">', '"A B", c')).toBe('<p style="font-family: &quot;A B&quot;, c">');
  });
});

describe('the other escapes', () => {
  const variables = { x: `<a b="c">'&;` };

  test('html', () => {
    expect(renderTemplate('#{$x}', { variables, escape: 'html' })).toBe('&lt;a b=&quot;c&quot;&gt;&#39;&amp;;');
  });

  test('none', () => {
    expect(renderTemplate('#{$x}', { variables, escape: 'none' })).toBe(variables.x);
  });

  test('a function gets the text and the value', () => {
    const encode = (text, value) => `${value.type}:${encodeURIComponent(text)}`;
    expect(renderTemplate('#a #{#036}', { escape: encode })).toBe('#a color:%23036');
    expect(() => renderTemplate('#{1}', { escape: () => 1 })).toThrow(TypeError);
  });
});
