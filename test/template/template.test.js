import { describe, expect, test } from 'vitest';
import { createEvaluator, css, SassError } from '../../src/index.ts';
import { compileSheet } from '../../src/stylesheet/index.ts';
import { compileTemplate, renderTemplate } from '../../src/template/index.ts';

function errorOf(text, options) {
  try {
    renderTemplate(text, options);
  } catch (error) {
    expect(error).toBeInstanceOf(SassError);
    return error;
  }
  throw new Error('The template rendered.');
}

describe('rendering', () => {
  test.each([
    ['', ''],
    ['no holes # { } $a', 'no holes # { } $a'],
    ['#{1 + 1}#{2px * 2}', '24px'],
    ['a #{null} b', 'a  b'],
    ['#{"a#{1 + 1}"} #{str-length("}")} #{1 /* } */}', 'a2 1 1'],
    ['#{url(//a.b/c)}', 'url(//a.b/c)'],
    ['#{map.get((a: 1), a)} #{12px/1.5}', '1 12px/1.5'],
    ['\\#{1} \\\\#{1} \\\\\\#{1} \\a', '#{1} \\\\1 \\\\#{1} \\a'],
    ['a\r\n#{1 +\r\n 1 // two\r\n}\r\n', 'a\r\n2\r\n'],
    ['\ufeffa #{1}', 'a 1'],
  ])('%j', (text, output) => {
    expect(renderTemplate(text)).toBe(output);
  });

  test('takes the usual options', () => {
    const options = { colors: 'exact', precision: 2, functions: { 'two()': () => 2 } };
    expect(renderTemplate('#{math.div(two(), 3)} #{mix(red, blue)}', options)).toBe('0.67 rgb(50%, 0%, 50%)');
  });

  test('never reads data as a template', () => {
    expect(renderTemplate('#{$a}', { variables: { a: '#{1 + 1}' }, escape: 'none' })).toBe('#{1 + 1}');
  });

  test('lays the variables of a render over those of the options', () => {
    const template = compileTemplate('#{$b} #{$a_1} #{$b} #{math.$pi > 3}', { variables: { b: 1, 'a-1': 2 } });
    expect(template.variableNames).toEqual(['b', 'a-1']);
    expect(template.render({ b: 3 })).toBe('3 2 3 true');
    expect(template.render()).toBe('1 2 1 true');
  });

  test("sees an evaluator's variables as they are at each render", () => {
    const evaluator = createEvaluator({ variables: { a: 1, b: 2 }, precision: 1 });
    const template = compileTemplate('#{$a} #{math.div($b, 3)}', { evaluator, variables: { b: 1 } });
    evaluator.set('a', 5);
    expect(template.render()).toBe('5 0.3');
  });

  test("works among a sheet's members", () => {
    const evaluator = compileSheet(
      '@use "sass:math" as m; $gap: 4px; @function space($n) { @return $n * $gap; }',
    ).run();
    expect(renderTemplate('#{space(2)} #{m.div($gap, 2)}', { evaluator })).toBe('8px 2px');
  });
});

describe('strings from JavaScript', () => {
  const GIVEN = ['02134', '19.90', '+14155550123', '#1234', '1e3', '.50em', 'Violet', '#FFF', '12345678901234567890'];

  test.each(GIVEN)('%s is passed on as it was given', (x) => {
    const variables = { x, user: { x }, all: [x, x] };
    const text = '<p>#{$x}|#{map.get($user, x)}|#{null or $x}|#{$all}|#{$x 1.0}</p>';
    const html = `<p>${x}|${x}|${x}|${x}, ${x}|${x} 1</p>`;
    expect(renderTemplate(text, { variables })).toBe(html);
    expect(renderTemplate(text, { evaluator: createEvaluator({ variables }), escape: 'none' })).toBe(html);
    expect(renderTemplate('<p>#{$x}</p>', { evaluator: compileSheet('$x: 0 !default;').run({ x }) })).toBe(
      `<p>${x}</p>`,
    );
  });

  test('are numbers and colors to an expression', () => {
    const variables = { price: '19.90', brand: '\n  #4a9c6d\n' };
    expect(renderTemplate('#{$price * 2} #{darken($brand, 10%)} #{$brand}', { variables })).toBe(
      '39.8 #3a7955 #4a9c6d',
    );
  });

  test('keep their quotes when they are CSS', () => {
    const data = { font: '"Source Sans 3", serif', label: '"New"' };
    const text = 'a { font: 1em #{$font}; content: #{$label} "#{$label}!" }';
    const output = 'a { font: 1em "Source Sans 3", serif; content: "New" "New!" }';
    expect(renderTemplate(text, { variables: data, data: 'css' })).toBe(output);
    expect(renderTemplate(text, { variables: { font: css(data.font), label: css(data.label) } })).toBe(output);
  });

  test("are written in hex with colors: 'hex', except in prose", () => {
    const text = '<td bgcolor="#{$c}" title="#{$c}" style="color: #{$c}; b: #{lighten(#eee, 20%)}">#{$c}</td>';
    expect(renderTemplate(text, { variables: { c: 'Violet' }, colors: 'hex' })).toBe(
      '<td bgcolor="#ee82ee" title="Violet" style="color: #ee82ee; b: #ffffff">Violet</td>',
    );
    expect(renderTemplate('.a-#{$c}, .#{red} { b: #{$c} #{red} }', { variables: { c: 'teal' }, colors: 'hex' })).toBe(
      '.a-teal, .red { b: #008080 #ff0000 }',
    );
    const font = '"Source Sans 3", Arial Black';
    expect(renderTemplate('a { b: #{$font} }', { variables: { font }, colors: 'hex', data: 'css' })).toBe(
      `a { b: ${font} }`,
    );
    const options = { variables: { shadow: '0 1px red' }, colors: 'hex', data: 'css' };
    expect(renderTemplate('a { b: #{$shadow} }', options)).toBe('a { b: 0 1px #ff0000 }');
  });

  test('can be live', () => {
    const options = { variables: { c: 'var(--c)' }, data: 'css', live: true };
    expect(renderTemplate('<p style="color: #{darken($c, 10%)}">', options)).toMatch(
      /"color: hsl\(from var\(--c\) h s /,
    );
  });
});

describe('errors and warnings', () => {
  test('an unknown option warns', () => {
    const heard = [];
    renderTemplate('#{1}', { escpe: 'html', escape: 'css', onWarning: ({ message }) => heard.push(message) });
    expect(heard).toEqual([expect.stringContaining('did you mean "escape"?')]);
  });

  test.each([
    ['a\r\nb #{$nope}', 2, 5, 'Undefined variable $nope'],
    ['\ufeffa #{1px + 1s}', 1, 5, 'units'],
    ['#{1}\n  #{1 +', 2, 3, 'has no "}"'],
    ['#{"a}', 1, 1, 'has no "}"'],
    ['a #{}', 1, 5, 'Expected an expression'],
    ['\n#{(a: 1)}', 2, 3, 'no CSS form'],
  ])('%j fails at %i:%i', (text, line, column, message) => {
    expect(errorOf(text)).toMatchObject({ line, column, message: expect.stringContaining(message) });
  });

  test('a syntax error comes from compiling', () => {
    expect(() => compileTemplate('#{1 +}')).toThrow(SassError);
  });

  test('a warning points into the template', () => {
    const warnings = [];
    renderTemplate('a\nb #{lighen(red, 1%)}', { onWarning: (warning) => warnings.push(warning) });
    expect(warnings).toEqual([{ line: 2, column: 5, message: expect.stringContaining('lighten') }]);
  });

  test.each([[1], ['', null], ['', { escape: 'js' }], ['', { escape: null }], ['', { evaluator: {} }]])(
    '%j with %j is a TypeError',
    (...args) => expect(() => renderTemplate(...args)).toThrow(TypeError),
  );
});

describe('limits', () => {
  test('the text is bounded by sheetLength, and each hole by sourceLength', () => {
    expect(errorOf('abcd', { limits: { sheetLength: 3 } }).message).toContain('limits.sheetLength');
    expect(errorOf('#{1234}', { limits: { sourceLength: 3 } }).message).toContain('limits.sourceLength');
    expect(renderTemplate('abcd #{123}', { limits: { sourceLength: 3 } })).toBe('abcd 123');
  });

  test('size bounds the holes together, after escaping, and not the text around them', () => {
    const options = { variables: { a: 'abcde', b: ';;;' }, limits: { size: 10 } };
    expect(renderTemplate('a long text #{$a}#{$a}', options)).toBe('a long text abcdeabcde');
    expect(errorOf('#{$a}#{$a}#{$a}', options)).toMatchObject({
      column: 13,
      message: expect.stringContaining('limits.size'),
    });
    expect(errorOf('#{$b}', options).message).toContain('limits.size');
  });

  test('the holes of a render share its steps, and the next render starts anew', () => {
    const evaluator = compileSheet('@function work() { @for $i from 1 through 2000 { } @return 1; }').run();
    const options = { evaluator, limits: { steps: 10_000 } };
    const template = compileTemplate('#{work()}', options);
    expect(Array.from({ length: 20 }, () => template.render()).join('')).toBe('1'.repeat(20));
    expect(errorOf('#{work()}'.repeat(20), options).message).toContain('limits.steps');
  });

  test('compiling is bounded by steps too', () => {
    const options = { limits: { steps: 1000 } };
    expect(() => compileTemplate('#{1}'.repeat(100), options)).toThrow('limits.steps');
    expect(() => compileTemplate(`#{${'1+'.repeat(100)}1}`, options)).toThrow('limits.steps');
  });

  test('deep nesting is an error, whatever the limit', () => {
    expect(errorOf('#{'.repeat(100_000)).message).toContain('limits.nesting');
    expect(errorOf('#{'.repeat(100_000), { limits: { nesting: Infinity } }).message).toContain('stack');
  });
});
