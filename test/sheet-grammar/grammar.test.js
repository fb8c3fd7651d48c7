import { readdirSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createExpressionGrammar } from '../../grammar/expression/parse.ts';
import { tokenize } from '../../grammar/lexer.ts';
import { createSheetGrammar, createSheetLexer, parseSheet, parseStylesheet } from '../../grammar/sheet/parse.ts';
import { SheetReading } from '../../grammar/sheet/reading.ts';
import { SassError } from '../../src/base/error.ts';
import { DEFAULT_LIMITS } from '../../src/base/limits.ts';
import { DIALECTS } from '../../src/dialects.ts';
import { CALCULATIONS } from '../../src/functions/calculation/functions.ts';
import { unreached } from '../grammar/coverage.js';
import { CASES } from './cases.js';

const options = { traits: DIALECTS['dart-1'], limits: DEFAULT_LIMITS };

function faultOf(text, syntax, parse = parseStylesheet) {
  try {
    parse({ text }, options, syntax);
  } catch (error) {
    expect(error).toBeInstanceOf(SassError);
    return `${error.line}:${error.column} ${error.message}`;
  }
}

/** A tree without its places, so that those of two syntaxes can be compared. */
const shapeOf = (tree) => JSON.parse(JSON.stringify(tree, (key, value) => (key === 'span' ? undefined : value)));

test.each([
  ['scss', false],
  ['scss', true],
  ['indented', false],
  ['indented', true],
  ['css', true],
])("the lexer for %s (reading CSS: %s) passes Chevrotain's validation", (syntax, readsCss) => {
  // Chevrotain tries each token's pattern on the text of the literal ones, for which the patterns need a reading.
  parseSheet({ text: '' }, options);
  expect(createSheetLexer(syntax, readsCss, true).lexerDefinitionErrors).toEqual([]);
});

// Short files are read without the guard on their tokens, so no empty token may repeat in one place.
test.each(['scss', 'indented', 'css'])('a text in %s has at most three tokens for each character', (syntax) => {
  const lexer = createSheetLexer(syntax, true);
  const piece = fc.constantFrom(...'a:;{}(),@!= \n', '\n ', '\n  ', '--', '#{', '/*', '$a', '@media', '@extend');
  const property = fc.property(fc.array(piece, { maxLength: 12 }), (pieces) => {
    const text = pieces.join('');
    let tokens = [];
    try {
      tokens = tokenize(lexer, new SheetReading({ text }, options, syntax, true));
    } catch (error) {
      expect(error.message).toMatch(/indent/i);
    }
    expect(tokens.length).toBeLessThanOrEqual(3 * text.length);
  });
  fc.assert(property, { seed: 1, numRuns: 2000 });
});

test('the cases reach every alternative, option and loop of the rules', () => {
  const run = () => {
    for (const [syntax, { valid }] of Object.entries(CASES)) {
      for (const text of valid) for (const parse of [parseSheet, parseStylesheet]) parse({ text }, options, syntax);
    }
    parseSheet({ text: '@use "a" with ($b: 1, $c: 2); @forward "a" with ($b: 1 !default);' }, options);
  };
  expect(unreached(createSheetGrammar().parser, run, createExpressionGrammar().parser)).toEqual([]);
});

test('the two syntaxes give one tree', () => {
  const scss = '@mixin m($a) { b: $a { c: d } } @if $e { f, g { @include m(1); --h: i; } } @else { @media j { @k l } }';
  const indented = '=m($a)\n  b: $a\n    c: d\n@if $e\n  f, g\n    +m(1)\n    --h: i\n@else\n  @media j\n    @k l\n';
  const tree = shapeOf(parseStylesheet({ text: scss }, options, 'scss'));
  expect(tree.map(({ type }) => type)).toEqual(['mixin', 'if']);
  expect(shapeOf(parseStylesheet({ text: indented }, options, 'indented'))).toEqual(tree);
});

test.each([
  ['scss', 'a  {\n  b: c d ;\n}', ['a', '{\n  b: c d ;\n}', 'b: c d']],
  ['indented', 'a  \n  b: c d\n  e: f\n\ng', ['a', 'b: c d\n  e: f', 'b: c d']],
])('in %s, a statement ends before its block', (syntax, text, expected) => {
  const [rule] = parseStylesheet({ text }, options, syntax);
  const spans = [rule.span, rule.block.span, rule.block.statements[0].span];
  expect(spans.map(({ start, end }) => text.slice(start, end))).toEqual(expected);
});

test.each([
  ['scss', 'a {\n  b: c\n  d: e\n}', '3:4 Expected ";", but found ":".'],
  ['scss', '@media a {\n  b: c;\n}', '2:3 A declaration must be inside a style rule.'],
  ['scss', 'a { b: { --c: d } }', '1:10 A custom property cannot be nested'],
  ['scss', 'a {}\n/* b', '2:1 This comment is never closed.'],
  ['scss', '@media (a) and (b) or (c) {}', '1:20 Use parentheses'],
  ['indented', 'a\n    b: c\n  d: e', '3:1 This line is indented more than the statements beside it.'],
  ['indented', 'a\n  b: c\nd\n\te: f', '4:1 Indent with spaces or with tabs, not both.'],
  ['indented', '$a: 1\n  + 2', '2:3 This line is indented, but the statement above it takes no block.'],
  ['indented', 'a\n  b: c; d: e', '2:9 In the indented syntax, each statement needs a line of its own.'],
  ['indented', 'a {\n  b: c\n}', '1:3 The indented syntax has no braces'],
  ['indented', '=m\n  a\n    b: (1,\n      2 ?)', '4:9 Expected ")", but found "?".'],
  ['css', 'a {\n  b: 1 + 2;\n}', '2:6 The operator "+" outside a calculation cannot be used in plain CSS.'],
  ['css', 'a {}\n// b', '2:1 A "//" comment cannot be used in plain CSS.'],
])('in %s, %j is a fault at its own place', (syntax, text, fault) => expect(faultOf(text, syntax)).toContain(fault));

test.each([
  ['scss', '$a: 1; b { c: ? } @media ? { @else } $d: 2;'],
  ['indented', "/* it's\n$a: 1\nb,\nc\n  d: ? (\n)\n     // it's\n   $e: 1\n@media ?\n  @else\n$d: 2"],
])('in %s, parseSheet steps over the faults in CSS', (syntax, text) => {
  expect(parseSheet({ text }, options, syntax).statements.map(({ name }) => name)).toEqual(['a', 'd']);
  expect(faultOf(text, syntax)).toBeDefined();
});

test('stepping over the CSS of Vuetify leaves the statements that reading it finds', () => {
  const folder = new URL('../../node_modules/vuetify/lib/styles/', import.meta.url);
  const files = readdirSync(folder, { recursive: true }).filter((name) => name.endsWith('.sass'));
  const computing = /^(?:assignment|function|mixin|include|if|each|for|while|use|forward|import)$/;
  const heads = (statements) => statements.filter(({ type }) => computing.test(type)).map(({ span }) => span);
  expect(files.length).toBeGreaterThan(20);
  for (const name of files) {
    const source = { text: readFileSync(new URL(name, folder), 'utf8') };
    expect(heads(parseSheet(source, options, 'indented').statements)).toEqual(
      heads(parseStylesheet(source, options, 'indented')),
    );
  }
});

test('plain CSS allows arithmetic in every calculation, and in no other function', () => {
  const refused = [...CALCULATIONS.keys(), 'rgb'].filter((name) => faultOf(`a { b: ${name}(1 + 1) }`, 'css'));
  expect(refused).toEqual(['rgb']);
});

const indents = (count) => Array.from({ length: count }, (_, level) => `${' '.repeat(level)}a\n`).join('');

test.each([
  ['rules', 'scss', 'a{'.repeat(10_000)],
  ['rules', 'css', 'a{'.repeat(10_000)],
  ['rules', 'indented', indents(1000)],
  ['properties', 'scss', `a{${'b: {'.repeat(10_000)}`],
  ['selectors', 'scss', `a${'('.repeat(10_000)}`],
  ['custom properties', 'scss', `a{--b:${'['.repeat(10_000)}`],
  ['media conditions', 'scss', `@media ${'(not '.repeat(10_000)}`],
  ['conditions of @supports', 'scss', `@supports ${'('.repeat(10_000)}`],
  ['interpolations', 'scss', `/* ${'#{'.repeat(10_000)}`],
  ['brackets', 'indented', `$a: ${'['.repeat(10_000)}`],
])('nested %s in %s meet the limit', (_, syntax, text) => expect(faultOf(text, syntax)).toContain('limits.nesting'));

test('a file of too many tokens is refused before it is parsed', () => {
  expect(faultOf('a{}'.repeat(200_000), 'scss')).toContain('a greater limits.sheetLength allows more');
});

test.each([
  ['$a: 1; @function f() { @return 2; } @import "b"; @include c(1);', true],
  ['a { b: c; }', false],
  ['/* a */', false],
  ['@charset "utf-8";', false],
  ['@import "a.css";', false],
  ['@import "a" screen;', false],
  ['@import url(a);', false],
  ['@include --a;', false],
  ['@include a { @import "b"; }', false],
])('whether %s needs no second reading: %s', (text, isWhole) => {
  const parsed = parseSheet({ text }, options);
  expect(parsed.isWhole).toBe(isWhole);
  if (isWhole) expect(parsed.statements).toEqual(parseStylesheet({ text }, options));
});
