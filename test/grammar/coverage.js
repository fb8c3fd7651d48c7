// Finds the parts of a grammar that no input has used.
import { EmbeddedActionsParser } from 'chevrotain';

/** Chevrotain's methods that make a choice, by the type that each has in a serialized grammar. */
const METHODS = {
  Alternation: 'OR',
  Option: 'OPTION',
  Repetition: 'MANY',
  RepetitionWithSeparator: 'MANY_SEP',
  RepetitionMandatory: 'AT_LEAST_ONE',
  RepetitionMandatoryWithSeparator: 'AT_LEAST_ONE_SEP',
};

const NUMBERED_METHODS = Object.values(METHODS).flatMap((name) => ['', ...'123456789'].map((digit) => name + digit));

const branchName = (rule, method, index) =>
  index === undefined ? `${rule}: ${method}` : `${rule}: ${method}, alternative ${index + 1}`;

function* branchesOf(rule, { type, idx, definition = [] }) {
  const method = METHODS[type] + (idx || '');
  if (type === 'Alternation') yield* definition.map((_, index) => branchName(rule, method, index));
  else if (type in METHODS) yield branchName(rule, method);
  for (const part of definition) yield* branchesOf(rule, part);
}

/** A method's argument, with each branch made to call `note` once it has run to its end. */
function watched(argument, note) {
  const watch = (branch, index) =>
    function () {
      const result = branch.call(this);
      note(index);
      return result;
    };
  if (typeof argument === 'function') return watch(argument);
  if (Array.isArray(argument)) return argument.map((each, index) => ({ ...each, ALT: watch(each.ALT, index) }));
  return { ...argument, DEF: watched(argument.DEF, note) };
}

/**
 * The alternatives, options and loop bodies of `parser` that are never completed while `run` runs, each named like
 * `operand: OR, alternative 3`. Every parser of the same class counts, so `run` may use any function that parses,
 * imported from the source rather than from `dist/`. The rules that `inherited` has too are left out.
 */
export function unreached(parser, run, inherited) {
  const ignored = inherited?.getGAstProductions() ?? {};
  const rules = parser.getSerializedGastProductions().filter(({ name }) => !(name in ignored));
  const left = new Set(rules.flatMap((rule) => [...branchesOf(rule.name, rule)]));
  const { prototype } = parser.constructor;
  for (const method of NUMBERED_METHODS) {
    prototype[method] = function (argument) {
      const rule = this.getCurrRuleFullName();
      const note = (index) => left.delete(branchName(rule, method, index));
      return EmbeddedActionsParser.prototype[method].call(this, watched(argument, note));
    };
  }
  try {
    run();
  } finally {
    for (const method of NUMBERED_METHODS) delete prototype[method];
  }
  return [...left];
}
