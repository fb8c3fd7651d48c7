import {
  Alternation,
  type ILookaheadStrategy,
  type IOrAlt,
  type IToken,
  NonTerminal,
  Option,
  Repetition,
  RepetitionMandatory,
  RepetitionMandatoryWithSeparator,
  RepetitionWithSeparator,
  Terminal,
} from 'chevrotain';

/** Any node of a recorded grammar. Only a terminal has no `definition`. */
type Production = { readonly definition?: readonly Production[]; readonly idx?: number };

/** The indexes of the tokens that something can start with, and whether it may match nothing at all. */
interface Starts {
  readonly tokens: readonly number[];
  readonly mayBeEmpty: boolean;
}

const KINDS = { Option, Repetition, RepetitionMandatory, RepetitionMandatoryWithSeparator, RepetitionWithSeparator };

const known = new WeakMap<Production, Starts>();

/** What the inside of a production starts with. */
function startsInside(production: Production): Starts {
  let starts = known.get(production);
  if (starts) return starts;
  const tokens: number[] = [];
  const mayBeEmpty = (production.definition ?? []).every((part) => {
    const next = startsOf(part);
    tokens.push(...next.tokens);
    return next.mayBeEmpty;
  });
  starts = { tokens, mayBeEmpty };
  known.set(production, starts);
  return starts;
}

function startsOf(production: Production): Starts {
  if (production instanceof Terminal) {
    const { tokenTypeIdx = 0, categoryMatches = [] } = production.terminalType;
    return { tokens: [tokenTypeIdx, ...categoryMatches], mayBeEmpty: false };
  }
  if (production instanceof NonTerminal) return startsInside(production.referencedRule as Production);
  if (production instanceof Alternation) {
    const all = production.definition.map((alternative) => startsInside(alternative as Production));
    return { tokens: all.flatMap(({ tokens }) => tokens), mayBeEmpty: all.some(({ mayBeEmpty }) => mayBeEmpty) };
  }
  const inside = startsInside(production);
  const isOptional =
    production instanceof Option || production instanceof Repetition || production instanceof RepetitionWithSeparator;
  return isOptional ? { tokens: inside.tokens, mayBeEmpty: true } : inside;
}

/** A rule's production of one kind and number. Other rules that it refers to are not searched. */
function find(
  within: Production,
  kind: abstract new (...args: never) => unknown,
  number: number,
): Production | undefined {
  for (const part of within.definition ?? []) {
    const found =
      part instanceof kind && (part as Production).idx === number
        ? part
        : part instanceof NonTerminal
          ? undefined
          : find(part, kind, number);
    if (found) return found;
  }
  return undefined;
}

/** By token index, a bit for each alternative that can start with that token. */
function tableOf(alternatives: Starts[]): Int32Array {
  const table = new Int32Array(1 + Math.max(...alternatives.flatMap(({ tokens }) => tokens)));
  alternatives.forEach(({ tokens }, index) => {
    for (const token of tokens) table[token] = (table[token] ?? 0) | (1 << index);
  });
  return table;
}

function bitsFor(table: Int32Array, parser: unknown): number {
  const { tokenTypeIdx } = (parser as { LA_FAST(distance: number): IToken }).LA_FAST(1);
  return tokenTypeIdx < table.length ? (table[tokenTypeIdx] as number) : 0;
}

/**
 * Chooses by one token, from tables. Chevrotain's own strategy decides the same for these grammars, but is made for
 * any distance and takes half of the start-up time. It still serves to validate them.
 */
export const oneTokenLookahead: ILookaheadStrategy = {
  validate: () => [],

  buildLookaheadForAlternation({ rule, prodOccurrence, hasPredicates }) {
    const alternatives = find(rule as Production, Alternation, prodOccurrence)?.definition?.map(startsInside) ?? [];
    const table = tableOf(alternatives);
    const always = alternatives.reduce((bits, { mayBeEmpty }, index) => bits | (Number(mayBeEmpty) << index), 0);
    return function (this: unknown, gated?: IOrAlt<unknown>[]) {
      for (let bits = bitsFor(table, this) | always; bits !== 0; bits &= bits - 1) {
        const index = 31 - Math.clz32(bits & -bits);
        if (!hasPredicates || gated?.[index]?.GATE?.call(this) !== false) return index;
      }
      return undefined;
    };
  },

  buildLookaheadForOptional({ rule, prodOccurrence, prodType }) {
    const table = tableOf([startsInside(find(rule as Production, KINDS[prodType], prodOccurrence) ?? {})]);
    return function (this: unknown) {
      return bitsFor(table, this) !== 0;
    };
  },
};
