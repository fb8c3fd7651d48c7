// Writing media queries, and joining those of a nested `@media` with the ones around it.
import type { MediaQuery } from '../../grammar/media/ast.ts';
import { COST } from '../base/costs.ts';
import type { Budget } from '../base/limits.ts';
import type { OutputStyle } from './tree.ts';

function writeQuery({ modifier, type, conditions, operator }: MediaQuery, style: OutputStyle): string {
  const [only = ''] = conditions;
  const isNegation = conditions.length === 1 && only.startsWith('(not ');
  const tail = isNegation ? only.slice(1, -1) : conditions.join(`${style === 'expanded' ? ' ' : ''}${operator} `);
  const head = modifier ? `${modifier} ${type}` : type;
  return head && tail ? `${head} and ${tail}` : (head ?? tail);
}

export function writeQueries(queries: readonly MediaQuery[], style: OutputStyle = 'expanded'): string {
  return queries.map((query) => writeQuery(query, style)).join(style === 'expanded' ? ', ' : ',');
}

/** Two queries may match no device together, or match devices that no single query can describe. */
type Intersection = MediaQuery | 'nothing' | 'inexpressible';

const isNegated = ({ modifier }: MediaQuery) => modifier?.toLowerCase() === 'not';
const isForAllTypes = ({ type }: MediaQuery) => type === undefined || type.toLowerCase() === 'all';
const haveSameType = (a: MediaQuery, b: MediaQuery) => a.type?.toLowerCase() === b.type?.toLowerCase();

function hasAllConditionsOf(query: MediaQuery, other: MediaQuery): boolean {
  const own = new Set(query.conditions);
  return other.conditions.every((condition) => own.has(condition));
}

/** `screen and (a)` with `(b)` is `screen and (a) and (b)`. */
function intersectPlain(outer: MediaQuery, inner: MediaQuery): Intersection {
  const conditions = [...outer.conditions, ...inner.conditions];
  if (isForAllTypes(outer)) {
    // Whoever left out `all` outside does not need it for old browsers.
    const type = outer.type === undefined && isForAllTypes(inner) ? undefined : inner.type;
    return { ...inner, type: haveSameType(outer, { ...inner, type }) ? outer.type : type, conditions };
  }
  if (isForAllTypes(inner)) return { ...outer, conditions };
  return haveSameType(outer, inner) ? { ...outer, modifier: outer.modifier ?? inner.modifier, conditions } : 'nothing';
}

/** `screen` with `not print` is `screen`, and `screen and (a)` with `not screen` is nothing. */
function subtract(kept: MediaQuery, negated: MediaQuery): Intersection {
  if (haveSameType(kept, negated)) return hasAllConditionsOf(kept, negated) ? 'nothing' : 'inexpressible';
  return isForAllTypes(kept) || isForAllTypes(negated) ? 'inexpressible' : kept;
}

/** Of `not screen` and `not screen and (a)`, Sass keeps the longer. */
function intersectNegated(outer: MediaQuery, inner: MediaQuery): Intersection {
  const [longer, shorter] = outer.conditions.length > inner.conditions.length ? [outer, inner] : [inner, outer];
  const isContained = haveSameType(outer, inner) && hasAllConditionsOf(longer, shorter);
  return isContained ? { ...outer, conditions: longer.conditions } : 'inexpressible';
}

function intersect(outer: MediaQuery, inner: MediaQuery): Intersection {
  if (outer.operator === 'or' || inner.operator === 'or') return 'inexpressible';
  if (isNegated(outer)) return isNegated(inner) ? intersectNegated(outer, inner) : subtract(inner, outer);
  return isNegated(inner) ? subtract(outer, inner) : intersectPlain(outer, inner);
}

const lengthOf = ({ conditions }: MediaQuery) => conditions.reduce((sum, condition) => sum + condition.length, 0);

/** The queries that match where both lists do, or `undefined` if CSS can say that only by nesting them. */
export function mergeQueries(
  outer: readonly MediaQuery[],
  inner: readonly MediaQuery[],
  budget: Budget,
): MediaQuery[] | undefined {
  const merged: MediaQuery[] = [];
  for (const a of outer) {
    for (const b of inner) {
      budget.spend(COST.node + (lengthOf(a) + lengthOf(b)) * COST.outputCharacter);
      const both = intersect(a, b);
      if (both === 'inexpressible') return undefined;
      if (both !== 'nothing') merged.push(both);
    }
  }
  return merged;
}
