// What is kept between calls, such as constants and parsed text, must show one caller nothing of another.
import fc from 'fast-check';
import { compile, createEvaluator, evaluate, evaluateToCss, sass } from 'sassscript';
import { compileSheet } from 'sassscript/sheet';
import { describe, expect, test } from 'vitest';
import { errorOf } from '../support/errors.js';

/** Tries to change a value through each of its public members, and every value in it likewise. */
function vandalize(value) {
  for (const name of ['value', 'text', 'hasQuotes', 'name', 'operator', 'type']) Reflect.set(value, name, 9);
  const lists = [value.asList, value.contents, value.arguments, value.channels, value.numeratorUnits].filter(Boolean);
  const inner = [...lists.flat(2), value.left, value.right, ...(value.keywords?.values() ?? [])];
  for (const list of lists) Reflect.set(list, 0, 9);
  for (const item of new Set(inner)) if (item?.type && item !== value) vandalize(item);
}

describe('a value that outlives a call cannot be changed', () => {
  const SOURCE = '(a: 2px "b" red, c: calc(1% + 1px * var(--d)), e: append(1 2, 3))';
  const TEXT = String(evaluate(SOURCE));

  test('by a custom function', () => {
    const functions = {
      'harm($value)': ([value]) => void vandalize(value),
      'double($n)': ([n]) => Object.assign(n, { value: n.value * 2 }),
    };
    const compiled = compile(`harm($x) inspect($x)`, { functions, variables: { x: evaluate(SOURCE) } });
    expect([compiled.toCss(), compiled.toCss()]).toEqual([TEXT, TEXT]);
    expect(errorOf(() => compile('double(2px)', { functions }).toCss()).message).toMatch(
      /^double\(\) failed: .*read only/,
    );
  });

  const compiled = compile(SOURCE);
  const evaluator = createEvaluator({ variables: { x: evaluate(SOURCE), data: { a: ['1px'] } } });
  const sheet = compileSheet(`$x: ${SOURCE}; @function rest($args...) { @return $args; } $args: rest(1px, 2px);`);

  test.each([
    ['evaluate()', () => evaluate(SOURCE)],
    ['a compiled expression', () => compiled.evaluate()],
    ['the tag', () => sass`1px 2px`],
    ["an evaluator's get()", () => evaluator.get('data')],
    ["a sheet's get()", () => sheet.run().get('x')],
    ["a sheet's variables()", () => sheet.run().variables().get('args')],
  ])('by the caller of %s', (_, get) => {
    const before = String(get());
    for (let round = 0; round < 3; round++) vandalize(get());
    expect(String(get())).toBe(before);
  });
});

test('text that is evaluated again gives what compiling it anew gives, whatever came between', () => {
  const text = fc.constantFrom(
    ...'lighten(mix(red, blue), $n * 1%)|f($n) 1/3 math.div(1, 3)|shde($n)|random(1000)|(1/3)|darken(var(--a), 1%)'.split(
      '|',
    ),
    ...'inspect(math.div(1, 3))|((($n)))|if($n > 1, 1px + 1s, a)|nth(1 2 3, 2) + 1 + 2 + 3|&'.split('|'),
  );
  const options = fc.record(
    {
      variables: fc.record({ n: fc.nat(3) }),
      functions: fc.constantFrom({ 'f($n)': () => 1 }, { 'shde2($n)': () => 2 }),
      dialect: fc.constantFrom('dart-2', 'ruby-3.2'),
      colors: fc.constantFrom('exact', 'hex'),
      precision: fc.constantFrom(2, 10),
      live: fc.boolean(),
      limits: fc.constantFrom({ nesting: 2 }, { size: 4 }),
    },
    { requiredKeys: [] },
  );
  function outcome(run, given, listens) {
    const warnings = [];
    try {
      return [
        run({ ...given, seed: 1, onWarning: listens ? (warning) => warnings.push(warning) : undefined }),
        warnings,
      ];
    } catch (error) {
      return [String(error), warnings];
    }
  }
  const property = fc.property(text, options, fc.boolean(), (source, given, listens) => {
    const expected = outcome((all) => compile(source, all).toCss(), given, listens);
    for (let round = 0; round < 3; round++)
      expect(outcome((all) => evaluateToCss(source, all), given, listens)).toEqual(expected);
  });
  fc.assert(property, { seed: 1, numRuns: 600 });
});

test('repeating a text does not get it past a limit on steps', () => {
  for (let round = 0; round < 4; round++)
    expect(errorOf(() => evaluate('1 + 2 + 3 + 4', { limits: { steps: 4 } })).message).toContain('limits.steps');
});
