// Matches arguments to parameters, for built-ins and for users' functions and mixins alike.

import { COST } from '../base/costs.ts';
import { abridge, fail } from '../base/error.ts';
import { withoutSlash } from '../values/arithmetic.ts';
import { SassArgumentList, type SassMap } from '../values/collections.ts';
import { freeze } from '../values/freeze.ts';
import { admit } from '../values/size.ts';
import { expected, type ListSeparator, type Value } from '../values/value.ts';
import type { Callable, Context, Signature, Slots } from './context.ts';
import { didYouMean } from './suggest.ts';

type Callee = Pick<Callable, 'name' | 'signatures'>;

/** Where each argument goes. It depends only on the shape of a call, so it can be worked out before the call runs. */
export interface Binding {
  readonly overload: number;
  readonly signature: Signature;
  readonly positionalCount: number;
  /** The names of the arguments after the positional ones. */
  readonly keywords: readonly string[];
  /** For each of those, the index of its parameter, or -1 if the rest parameter takes it. */
  readonly places: readonly number[];
}

const NO_PLACES: readonly number[] = [];

const indexesBySignature = new WeakMap<Signature, Map<string, number>>();

function indexOfParameter(signature: Signature, name: string): number {
  const { parameters } = signature;
  if (parameters.length <= 8) return parameters.findIndex((parameter) => parameter.name === name);
  let indexes = indexesBySignature.get(signature);
  if (!indexes) {
    indexes = new Map(parameters.map((parameter, index) => [parameter.name, index]));
    indexesBySignature.set(signature, indexes);
  }
  return indexes.get(name) ?? -1;
}

function unknownKeyword(callee: string, signature: Signature, keyword: string): string {
  const names = signature.parameters.map(({ name }) => name);
  return `${callee}() has no parameter $${abridge(keyword)}${didYouMean(keyword, names, '$')}`;
}

/** The places of a call's keywords, if it fits the signature. */
function placesIn(signature: Signature, count: number, keywords: readonly string[]): readonly number[] | undefined {
  const { parameters, rest } = signature;
  if (count > parameters.length && rest === null) return undefined;
  let missing = 0;
  for (let index = count; index < parameters.length; index++) if (!parameters[index]?.isOptional) missing++;
  if (keywords.length === 0) return missing === 0 ? NO_PLACES : undefined;
  const places = new Array<number>(keywords.length);
  for (let offset = 0; offset < places.length; offset++) {
    const index = indexOfParameter(signature, keywords[offset] as string);
    if (index < 0 ? rest === null : index < count) return undefined;
    if (index >= 0 && !parameters[index]?.isOptional) missing--;
    places[offset] = index;
  }
  return missing === 0 ? places : undefined;
}

/** Why a call does not fit a signature. */
function mismatch(callee: string, signature: Signature, count: number, keywords: readonly string[]): string {
  const { parameters, rest } = signature;
  for (const keyword of keywords) {
    const index = indexOfParameter(signature, keyword);
    if (index < 0 && rest === null) return unknownKeyword(callee, signature, keyword);
    if (index >= 0 && index < count) return `${callee}() got $${keyword} twice, by position and by name.`;
  }
  if (count > parameters.length && rest === null)
    return `${callee}() takes at most ${parameters.length} argument${parameters.length === 1 ? '' : 's'}, but got ${count}.`;
  const named = new Set(keywords);
  const missing = parameters.slice(count).find(({ name, isOptional }) => !isOptional && !named.has(name));
  const stray = keywords.find((keyword) => indexOfParameter(signature, keyword) < 0);
  return `${callee}() is missing its argument $${missing?.name}${stray ? `, and has no $${abridge(stray)}` : ''}.`;
}

/** Chooses the first overload that fits. */
export function bind(callee: Callee, positionalCount: number, keywords: readonly string[]): Binding {
  const { signatures } = callee;
  for (let overload = 0; overload < signatures.length; overload++) {
    const signature = signatures[overload] as Signature;
    const places = placesIn(signature, positionalCount, keywords);
    if (places) return { overload, signature, positionalCount, keywords, places };
  }
  return refuse(callee, positionalCount, keywords);
}

/** The overload that comes closest says why none fits. */
function refuse({ name, signatures }: Callee, count: number, keywords: readonly string[]): never {
  const gap = ({ parameters }: Signature) => Math.abs(parameters.length - count - keywords.length - 0.25);
  const closest = signatures.reduce((best, signature) => (gap(signature) < gap(best) ? signature : best));
  return fail(mismatch(name, closest, count, keywords));
}

/** Sorts the values of a call, positional ones first, into slots. It may reuse the array. */
export function fillSlots(binding: Binding, values: Value[], separator: ListSeparator, context: Context): Slots {
  const isInOrder = binding.keywords.length === 0 && binding.signature.rest === null;
  return isInOrder ? values : rearrange(binding, values, separator, context);
}

/** Most rest parameters get nothing, as in `map.get($map, key)`. */
const NO_ARGUMENTS = freeze(new SassArgumentList([], []));

function rearrange(binding: Binding, values: Value[], separator: ListSeparator, context: Context): Slots {
  const { signature, positionalCount, keywords, places } = binding;
  const { length } = signature.parameters;
  const slots: Slots = new Array(signature.rest === null ? length : length + 1);
  let extraKeywords: [string, Value][] | undefined;
  context.spend(keywords.length * COST.lookup + length * COST.copiedItem);
  for (let index = 0; index < positionalCount && index < length; index++) slots[index] = values[index];
  for (let offset = 0; offset < places.length; offset++) {
    const index = places[offset] as number;
    const value = values[positionalCount + offset] as Value;
    if (index >= 0) slots[index] = value;
    else {
      extraKeywords ??= [];
      extraKeywords.push([keywords[offset] as string, value]);
    }
  }
  if (signature.rest === null) return slots;
  if (positionalCount <= length && !extraKeywords && (separator ?? ',') === ',') slots[length] = NO_ARGUMENTS;
  else {
    context.spend(COST.list + (extraKeywords?.length ?? 0) * COST.entry);
    const extra = values.slice(length, positionalCount);
    slots[length] = admit(new SassArgumentList(extra, extraKeywords ?? [], separator ?? ','), context);
  }
  return slots;
}

/** After a call: keywords that went to the rest parameter are mistakes, unless the callee looked at them. */
export function checkKeywordsRead(callee: string, { signature }: Binding, rest: Value | undefined): void {
  if (!(rest instanceof SassArgumentList) || rest.wereKeywordsRead) return;
  for (const keyword of rest.keywordNames) fail(unknownKeyword(callee, signature, keyword));
}

export function callBound(
  callable: Callable,
  binding: Binding,
  values: Value[],
  separator: ListSeparator,
  context: Context,
): Value {
  context.spend(COST.call);
  const slots = fillSlots(binding, values, separator, context);
  const rest = binding.signature.rest === null ? undefined : slots.at(-1);
  const result = callable.run(binding.overload, slots, context);
  if (rest) checkKeywordsRead(callable.name, binding, rest);
  return admit(withoutSlash(result), context);
}

/** The arguments of a call whose shape is known only when it runs, because of `...`. */
export class ArgumentCollector<Argument = Value> {
  readonly positional: (Argument | Value)[] = [];
  readonly keywords = new Map<string, Argument | Value>();
  /** That of the spread list, which the callee's argument list takes over. */
  separator: ListSeparator = null;

  constructor(private readonly context: Context) {}

  spread(value: Value): this {
    if (value.type === 'map') return this.spreadKeywords(value);
    this.context.spend(value.length * COST.parameter);
    this.separator = value.separator;
    for (const item of value.items) this.positional.push(withoutSlash(item));
    if (value instanceof SassArgumentList) for (const [name, item] of value.keywords) this.keywords.set(name, item);
    return this;
  }

  spreadKeywords(value: Value): this {
    const map: SassMap = value.type === 'map' ? value : expected('a map of keyword arguments', value);
    for (const [key, item] of map.entries) {
      const name = key.type === 'string' ? key.text : expected("a string as an argument's name", key);
      this.context.spend(COST.keyword + name.length * COST.scannedCharacter);
      this.keywords.set(name, withoutSlash(item));
    }
    return this;
  }

  bindTo(callee: Callee): [Binding, (Argument | Value)[]] {
    const binding = bind(callee, this.positional.length, [...this.keywords.keys()]);
    return [binding, this.positional.concat([...this.keywords.values()])];
  }
}

export function callWith(callable: Callable, args: ArgumentCollector, context: Context): Value {
  const [binding, values] = args.bindTo(callable);
  return callBound(callable, binding, values, args.separator, context);
}
