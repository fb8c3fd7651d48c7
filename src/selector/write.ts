import type { Budget } from '../../grammar/limits.ts';
import type { Complex, Compound, SelectorList, Simple } from '../../grammar/selector/ast.ts';
import { isInvisible } from './inspect.ts';

/** Complex selectors, each as the items of the space-separated list that Sass returns: compounds and combinators. */
export type SelectorParts = string[][];

const hex = (character: string) => `\\${character.codePointAt(0)?.toString(16)}`;

function writeIdentifier(name: string): string {
  if (name === '-') return '\\2d ';
  return name.replace(
    /((?<=^-?)\d|[^ -~\x80-\u{10ffff}]|[\ue000-\uf8ff\u{f0000}-\u{10ffff}])|[^\w\x80-\u{10ffff}-]/gu,
    (character, coded) => (coded ? `${hex(character)} ` : `\\${character}`),
  );
}

function writeValue(value: string): string {
  if (/^(?!--|-?\d)./s.test(value) && !/[^\w\x80-\uffff-]/.test(value) && writeIdentifier(value) === value)
    return value;
  const quote = value.includes('"') && !value.includes("'") ? "'" : '"';
  const text = value.replace(
    /["\\]|[^\t -~\x80-\u{10ffff}]|[\ue000-\uf8ff\u{f0000}-\u{10ffff}]/gu,
    (character, offset) =>
      character === '"' || character === '\\'
        ? character === '"' && quote === "'"
          ? '"'
          : `\\${character}`
        : hex(character) + (/[\da-f \t]/i.test(value[offset + character.length] ?? '') ? ' ' : ''),
  );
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
  const prefix = namespace === undefined ? '' : `${namespace === '*' ? '*' : writeIdentifier(namespace)}|`;
  if (kind === '[') {
    const test = operator ? operator + writeValue(argument ?? '') : '';
    return `[${prefix}${writeIdentifier(name)}${test}${modifier ? ` ${modifier}` : ''}]`;
  }
  const head = prefix + kind + writeIdentifier(name);
  if (!selector) return argument === undefined ? head : `${head}(${argument})`;
  // Every element is not something that matches nothing.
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
  const parts = [...leading];
  for (const { compound, combinators } of components) {
    parts.push(writeCompound(compound, budget));
    for (const combinator of combinators) parts.push(combinator);
  }
  budget.spend(parts.length);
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
