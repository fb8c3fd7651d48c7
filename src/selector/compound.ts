import { ANY_NAMESPACE, type Compound, type Simple } from '../../grammar/selector/ast.ts';
import type { Budget } from '../base/limits.ts';
import { includes, isElement, isPseudo, isPseudoElement, only, sameSimple } from './inspect.ts';

const isHost = ({ kind, name }: Simple) => kind === ':' && (name === 'host' || name === 'host-context');

/** The compound that matches just the elements that both do, if there can be any. */
export function unifyCompounds(first: Compound, second: Compound, budget: Budget): Compound | undefined {
  let head: Compound | undefined = first;
  // A pseudo-class after a pseudo-element applies to that element, so it has to stay behind it.
  let tail: Compound | undefined = [];
  let afterElement = false;
  for (const simple of second) {
    if (afterElement && isPseudo(simple)) tail = addSimple(simple, tail, budget);
    else head = addSimple(simple, head, budget);
    if (!head || !tail) return undefined;
    afterElement ||= isPseudoElement(simple);
  }
  budget.spend(1 + head.length);
  return [...head, ...tail];
}

function addSimple(simple: Simple, compound: Compound, budget: Budget): Compound | undefined {
  budget.spend(2 + compound.length);
  const [first] = compound;
  if (!first) return [simple];
  const sole = only(compound);

  if (isElement(simple)) {
    if (isElement(first)) {
      const element = unifyElements(simple, first, budget);
      return element && compound.with(0, element);
    }
    if (simple.kind === '') return [simple, ...compound];
    if (sole && isHost(sole)) return undefined;
    return (simple.namespace ?? ANY_NAMESPACE) === ANY_NAMESPACE ? compound : [simple, ...compound];
  }

  if (isPseudo(simple) && (simple.name === 'host' || simple.name === 'host-context')) {
    // The shadow host is outside the tree that other selectors match in.
    if (!compound.every((other) => other.selector || (other.kind === ':' && other.name === 'host'))) return undefined;
  } else if (sole && (sole.kind === '*' || isHost(sole))) {
    return addSimple(sole, [simple], budget);
  }
  if (simple.kind === '#' && compound.some((other) => other.kind === '#' && !sameSimple(simple, other, budget))) {
    return undefined;
  }
  if (includes(compound, simple, budget)) return compound;
  const index = compound.findIndex(isPseudo(simple) ? isPseudoElement : isPseudo);
  if (index < 0) return [...compound, simple];
  if (!isPseudo(simple)) return compound.toSpliced(index, 0, simple);
  return isPseudoElement(simple)
    ? undefined
    : compound.flatMap((other) => (isPseudoElement(other) ? [simple, other] : other));
}

function unifyElements(first: Simple, second: Simple, budget: Budget): Simple | undefined {
  const { namespace } = first.namespace === ANY_NAMESPACE ? second : first;
  const element = { ...(first.kind === '*' ? second : first), namespace };
  const fits = (other: Simple) =>
    (other.namespace === ANY_NAMESPACE || other.namespace === namespace) &&
    (other.kind === '*' || sameSimple({ ...other, namespace }, element, budget));
  return fits(second) ? element : undefined;
}
