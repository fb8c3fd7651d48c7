import {
  ANY_NAMESPACE,
  type Complex,
  type Compound,
  type SelectorList,
  type Simple,
} from '../../grammar/selector/ast.ts';
import type { Budget } from '../base/limits.ts';
import { isInvisible } from './inspect.ts';

/** Complex selectors, each as the items of the space-separated list that Sass returns: compounds and combinators. */
export type SelectorParts = string[][];

// Each has two alternatives: what is written by its code (control and private-use characters), and what as itself.
const ESCAPED_IN_NAME =
  /([^ -~\x80-\u{10ffff}]|[\ue000-\uf8ff\u{f0000}-\u{10ffff}]|(?<=^-?)\d|^-$)|[^\w\x80-\u{10ffff}-]/gu;
const ESCAPED_IN_STRING = /([^\t -~\x80-\u{10ffff}]|[\ue000-\uf8ff\u{f0000}-\u{10ffff}])|["\\]/gu;

const codeOf = (character: string) => character.codePointAt(0)?.toString(16);

function writeIdentifier(name: string): string {
  return name.replace(ESCAPED_IN_NAME, (character, coded) => (coded ? `\\${codeOf(coded)} ` : `\\${character}`));
}

/** An attribute's value loses its quotes if it is an identifier, except one with `--`, which old browsers misread. */
function writeValue(value: string): string {
  if (value && !value.startsWith('--') && writeIdentifier(value) === value) return value;
  const quote = value.includes('"') && !value.includes("'") ? "'" : '"';
  const text = value.replace(ESCAPED_IN_STRING, (character, coded, offset) => {
    if (!coded) return character === '"' && quote === "'" ? character : `\\${character}`;
    const needsSpace = /[\da-f \t]/i.test(value.charAt(offset + coded.length));
    return `\\${codeOf(coded)}${needsSpace ? ' ' : ''}`;
  });
  return quote + text + quote;
}

/** Joins texts, once it is known that the result is within the limits. */
function join(texts: string[], separator: string, budget: Budget): string {
  const size = texts.reduce((sum, { length }) => sum + length, 0);
  budget.checkSize(size);
  budget.spend(texts.length + (size >> 4));
  return texts.join(separator);
}

export function writeSimple(simple: Simple, budget: Budget): string {
  const { kind, name, namespace, operator, argument, modifier, selector } = simple;
  budget.spend(2 + name.length + (namespace?.length ?? 0) + (argument?.length ?? 0));
  const prefix = namespace === undefined ? '' : `${namespace === ANY_NAMESPACE ? '*' : writeIdentifier(namespace)}|`;
  if (kind === '[') {
    const test = operator ? operator + writeValue(argument ?? '') : '';
    return `[${prefix}${writeIdentifier(name)}${test}${modifier ? ` ${modifier}` : ''}]`;
  }
  const head = prefix + kind + writeIdentifier(name);
  if (!selector) return argument === undefined ? head : `${head}(${argument})`;
  // Negating what matches nothing rules nothing out.
  if (name === 'not' && isInvisible(selector, budget)) return '';
  const items = selector.map(
    (complex, index) => (index ? (complex.lineBreak ? '\n' : ' ') : '') + writeComplex(complex, budget),
  );
  return `${head}(${argument ? `${argument} ` : ''}${join(items, ',', budget)})`;
}

function writeCompound(compound: Compound, budget: Budget): string {
  const simples = compound.map((simple) => writeSimple(simple, budget));
  return join(simples, '', budget) || '*';
}

function partsOf({ leading, components }: Complex, budget: Budget): string[] {
  budget.spend(1 + leading.length);
  const parts = [...leading];
  for (const { compound, combinators } of components) {
    budget.spend(1 + combinators.length);
    parts.push(writeCompound(compound, budget));
    for (const combinator of combinators) parts.push(combinator);
  }

  return parts;
}

export function writeComplex(complex: Complex, budget: Budget): string {
  return join(partsOf(complex, budget), ' ', budget);
}

export function writeParts(list: SelectorList, budget: Budget): SelectorParts {
  let size = 0;
  return list.map((complex) => {
    const parts = partsOf(complex, budget);
    for (const { length } of parts) size += 1 + length;
    budget.checkSize(size);
    return parts;
  });
}
