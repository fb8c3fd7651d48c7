import * as api from 'sassscript';
import {
  compile,
  createEvaluator,
  evaluate,
  evaluateToCss,
  SassArgumentList,
  SassFunction,
  SassList,
  SassNumber,
  SassString,
  sass,
  toJs,
} from 'sassscript';
import { describe, expect, test } from 'vitest';
import { errorOf } from '../support/errors.js';

test('the main entry point exports this and no more', () => {
  expect(Object.keys(api).sort().join(' ')).toBe(
    'CalculationOperation SassArgumentList SassBoolean SassCalculation SassColor SassError SassFunction SassList SassMap SassNumber SassString ' +
      'compile createEvaluator css evaluate evaluateToCss fromJs parse sass sassFalse sassNull sassTrue toJs',
  );
});

describe('options', () => {
  test('colors are rounded only when written, wherever that is', () => {
    const mixed = 'mix(#f00, #00f, 25%)';
    expect(evaluate(mixed).channel('red')).toBe(63.75);
    expect(evaluateToCss(`${mixed} "#{${mixed}}" inspect(${mixed}) a + ${mixed}`)).toBe(
      '#4000bf "#4000bf" #4000bf a#4000bf',
    );
    expect(evaluateToCss(mixed, { colors: 'exact' })).toBe('rgb(25%, 0%, 75%)');
    expect(evaluateToCss('rgb(1.5, 2, 3) rgb(1.5 none 3) hsl(1.5, 2.5%, 3%)')).toBe(
      'rgb(2, 2, 3) rgb(2 none 3) hsl(1.5, 2.5%, 3%)',
    );
  });

  test('precision sets the decimals that are written', () => {
    expect(evaluateToCss('math.div(2, 3) "#{math.$pi}" rgba(red, 0.1234)', { precision: 2 })).toBe(
      '0.67 "3.14" rgba(255, 0, 0, 0.12)',
    );
    expect(evaluateToCss('9.5 -0.4', { precision: 0 })).toBe('10 0');
  });

  test('a seed repeats, and belongs to one evaluator', () => {
    const draw = (evaluator) => evaluator.evaluateToCss('random() random(1000) unique-id()');
    const [first, second] = [createEvaluator({ seed: 7 }), createEvaluator({ seed: 7 })];
    const sequence = [draw(first), draw(first)];
    expect([draw(second), draw(second)]).toEqual(sequence);
    expect(sequence[0]).not.toBe(sequence[1]);
    expect(draw(createEvaluator({ seed: 8 }))).not.toBe(sequence[0]);
  });

  test.each([
    { dialect: 'dart-3' },
    { dialect: 'constructor' },
    { colors: 'hsl' },
    { data: 'json' },
    { live: 'yes' },
    { precision: -1 },
    { precision: '2' },
    { seed: 'a' },
    { limits: { depth: 1 } },
    { limits: { steps: -1 } },
    { limits: 1 },
    { onWarning: true },
    { variables: 'a' },
    { functions: { 'f()': 1 } },
    'dart-1',
  ])('%j is a TypeError', (options) => {
    expect(() => evaluate('1', options)).toThrow(TypeError);
    expect(() => createEvaluator(options)).toThrow(TypeError);
  });
});

describe('variables', () => {
  test('may be spelled with a dollar or underscores, in an object or a Map', () => {
    expect(evaluateToCss('$a-b $c_d $e', { variables: { a_b: 1, 'c-d': 2, $e: null } })).toBe('1 2');
    expect(evaluateToCss('$a-b', { variables: new Map([['a_b', '2px']]) })).toBe('2px');
  });

  test.each(['constructor', '__proto__', 'toString', 'hasOwnProperty'])('%s is an ordinary name', (name) => {
    expect(errorOf(() => evaluate(`$${name}`, { variables: {} })).message).toMatch(/^Undefined variable/);
    expect(evaluateToCss(`$${name}`, { variables: JSON.parse(`{"${name}": 1}`) })).toBe('1');
    expect(evaluateToCss(`${name}(1)`)).toBe(`${name}(1)`);
    expect(evaluateToCss(`${name}()`, { functions: { [`${name}()`]: () => 2 } })).toBe('2');
  });

  test('are converted only if the expression reads them', () => {
    expect(evaluateToCss('$a', { variables: { a: 1, b: () => {} } })).toBe('1');
    expect(errorOf(() => evaluate('$b', { variables: { b: () => {} } })).message).toMatch(/^\$b: .*function/);
  });
});

describe('compile', () => {
  test('lists the variables and takes new ones each time', () => {
    const hover = compile('darken($color, $by) $color math.$pi', { variables: { by: '20%' } });
    expect(hover.variableNames).toEqual(['color', 'by']);
    expect(hover.toCss({ color: '#b37399' })).toBe('#7c4465 #b37399 3.1415926536');
    expect(hover.evaluate({ color: 'red', by: 0 }).asList[0].equals(evaluate('red'))).toBe(true);
  });

  test('folds constants, but nothing that may change', () => {
    const constant = compile('mix(red, blue) 1px + 2px');
    expect(constant.evaluate()).toBe(constant.evaluate());
    let count = 0;
    for (const source of ['1 + random()', 'unique-id()', 'next() * 2', 'call(get-function(random))']) {
      const changing = compile(source, { functions: { 'next()': () => ++count } });
      expect(changing.toCss()).not.toBe(changing.toCss());
    }
    expect(compile('variable-exists(a)').toCss({ a: 1 })).toBe('true');
  });

  test('keeps a fault in a constant for the run that reaches it', () => {
    const risky = compile('if($safe, 1, 1px + 1s)');
    expect(risky.toCss({ safe: true })).toBe('1');
    expect(errorOf(() => risky.toCss({ safe: false })).column).toBe(14);
  });
});

describe('an evaluator', () => {
  test('keeps variables to itself, and compiled expressions follow them', () => {
    const [first, second] = [createEvaluator({ variables: { gap: '4px' } }), createEvaluator()];
    const double = first.compile('$gap * 2');
    const before = first.variables();
    first.set('$gap', '8px');
    expect([double.toCss(), String(first.get('gap')), String(before.get('gap'))]).toEqual(['16px', '8px', '4px']);
    expect(second.get('gap')).toBeUndefined();
  });

  test("lays a call's options over its own", () => {
    const theme = createEvaluator({ variables: { a: 1, b: 2 }, precision: 1 });
    expect(theme.evaluateToCss('$a $b 1/3+0', { variables: { b: 3 } })).toBe('1 3 0.3');
    expect(theme.evaluateToCss('0.25 1/2', { dialect: 'dart-2' })).toBe('0.3 1 / 2');
  });

  test('describes its own functions beside the built-in ones', () => {
    const functions = createEvaluator({ functions: { 'space($n: 1)': () => 1 } }).functions();
    expect(functions.find(({ name }) => name === 'space').signatures).toEqual(['space($n: 1)']);
    expect(functions.find(({ name }) => name === 'color.mix').signatures).toEqual([
      'color.mix($color1, $color2, $weight: 50%, $method: null)',
    ]);
  });
});

describe('custom functions', () => {
  const functions = {
    'space($steps, $unit: $gap)': ([steps, unit]) => new SassNumber(steps.value * unit.value, unit),
    'pair($a, $b: $a * 2)': (args) => args,
    'pick($one)': () => 'one',
    'pick($one, $two)': () => 'two',
    'named($rest...)': ([rest]) => ({
      isList: rest instanceof SassArgumentList,
      count: rest.asList.length,
      ...Object.fromEntries(rest.keywords),
    }),
    'deaf($rest...)': () => 1,
    'mix($mine)': () => new SassString('mine', { quotes: false }),
    'adder($n)': ([n]) => new SassFunction('add($m)', ([m]) => n.value + m.value),
  };
  const css = (source) => evaluateToCss(source, { functions, variables: { gap: '4px' } });

  test.each([
    ['space(3) space($unit: 1em, $steps: 2)', '12px 2em'],
    ['pair(2)', '2, 4'],
    ['pick(1) pick(1, 2) pick($two: 1, $one: 2) pick((1 2)...)', '"one" "two" "two" "two"'],
    ['inspect(named(1, 2, $a_b: 3))', '("isList": true, "count": 2, "a-b": 3)'],
    ['mix(1) color.mix(red, red)', 'mine red'],
    ['call(adder(1), 2) call(get-function(space), 1) function-exists(pair)', '3 4px true'],
  ])('%s', (source, expected) => expect(css(source)).toBe(expected));

  test('keywords that the function never reads are refused', () => {
    expect(errorOf(() => css('deaf($a: 1)')).message).toBe('deaf() has no parameter $a.');
  });

  test('what one throws is the cause, and the evaluator goes on', () => {
    const cause = new RangeError('out of cheese');
    const theme = createEvaluator({
      functions: {
        'boom()': () => {
          throw cause;
        },
      },
    });
    expect(errorOf(() => theme.evaluate('1 + boom()'))).toMatchObject({
      message: 'boom() failed: out of cheese',
      cause,
      column: 5,
    });
    expect(theme.evaluateToCss('1 + 1')).toBe('2');
  });

  test('one may evaluate again, and fail at it, without disturbing the outer evaluation', () => {
    const again = ([source]) => {
      errorOf(() => theme.evaluate('((('));
      return theme.evaluate(source.text);
    };
    const theme = createEvaluator({ functions: { 'again($source)': again } });
    expect(theme.evaluateToCss(`[again("1 + again('2 * 3')") (1/2)]`)).toBe('[7 0.5]');
  });

  test('a promise is no result', () => {
    expect(errorOf(() => evaluate('f()', { functions: { 'f()': async () => 1 } })).message).toMatch(/Promise/);
  });
});

describe('the sass tag', () => {
  test('takes holes as values', () => {
    expect(String(sass`darken(${'#b37399'}, ${'20%'})`)).toBe('#7c4465');
    expect(String(sass`${1}+${2} ${'1 + 1'} ${null} ${[1, 2]}`)).toBe('3 "1 + 1" 1, 2');
    expect(String(sass`${3}-${1} ${5}%2`)).toBe('2 1');
  });

  test('interpolates a hole inside a string, and never reads it as source', () => {
    expect(String(sass`"a ${'#{1 + 1}"'} \41" #{${2}}px`)).toBe(`'a #{1 + 1}" A' 2px`);
  });

  test('refuses text that touches a hole', () => {
    expect(errorOf(() => sass`${4}px`).message).toMatch(/whole value/);
    expect(errorOf(() => sass`f(${4}%)`).message).toMatch(/whole value/);
  });
});

describe('mistakes in JavaScript', () => {
  test.each([
    () => evaluate('1', { functions: new Map() }),
    () => evaluate('1', { dialect: ['dart-1'] }),
    () => new SassList([], { separator: 'x' }),
    () => new SassNumber('1'),
    () => new SassString(5),
    () => toJs(1),
    () => createEvaluator().set(1, 1),
  ])('%s is a TypeError that says what is wrong', (mistake) => {
    expect(mistake).toThrow(TypeError);
    expect(mistake).toThrow(/must be|made from|takes a/);
  });

  test('a constant that all evaluators share cannot be changed', () => {
    expect(() => Object.assign(evaluate('math.$pi'), { value: 3 })).toThrow(TypeError);
  });

  test("a handler's own RangeError is not taken for a limit", () => {
    const onWarning = () => {
      throw new RangeError('bad size');
    };
    expect(() => evaluate('lighen(red, 1%)', { onWarning })).toThrow('bad size');
  });
});

test('values can be written as JSON', () => {
  expect(JSON.stringify([evaluate('#123'), evaluate('(a: 1px)')])).toBe('["#123","(a: 1px)"]');
});

test('a hole inside quotes keeps its text, and one in a word is refused', () => {
  expect(sass`"v${'1.10'} ${'007'}"`.text).toBe('v1.10 007');
  expect(() => sass`var(--${'a'})`).toThrow('text cannot touch it');
  expect(() => sass`${1}.5`).toThrow('text cannot touch it');
  expect(String(sass`-${1} ${5}-${2}`)).toBe(String(evaluate('-$a $b -$c', { variables: { a: 1, b: 5, c: 2 } })));
});
