// The result of what is being typed. Working it out must change nothing, and must be quick.

import { canonicalName } from '../../../grammar/escapes.ts';
import type { CallNode } from '../../../grammar/expression/ast.ts';
import type { Assignment, Statement } from '../../../grammar/sheet/ast.ts';
import { fail, SassError } from '../../base/error.ts';
import { Environment, environmentOf } from '../../evaluator/evaluator.ts';
import type { Scope } from '../../functions/context.ts';
import type { SheetFile } from '../../sheet/loader.ts';
import { SheetModule } from '../../sheet/module.ts';
import { footprintOf } from '../../values/size.ts';
import type { Value } from '../../values/value.ts';
import { entriesOf } from '../lines/entries.ts';
import type { Workspace } from '../workspace.ts';

const LIMITS = { sourceLength: 10_000, steps: 50_000, size: 20_000 };

/** The nodes of a syntax tree that have a type, at any depth. */
function nodesIn<Found extends { type: string }>(tree: unknown, type: Found['type'], found: Found[] = []): Found[] {
  if (typeof tree !== 'object' || tree === null) return found;
  if ('type' in tree && tree.type === type) found.push(tree as Found);
  for (const child of Object.values(tree)) nodesIn(child, type, found);
  return found;
}

/** `meta.load()` runs a sheet, and `get-function()` can hand it to `call()`. */
const mayLoad = (call: CallNode) =>
  call.name === 'load' ||
  nodesIn<{ type: 'string'; parts: unknown[] }>(call.arguments, 'string').some(({ parts }) => parts[0] === 'load');

/** A function can change a global variable, a module's, or, if it is defined in a block, that block's. */
function definesWriter(statements: readonly Statement[]): boolean {
  const outermost = new Set(statements);
  return nodesIn<Statement>(statements, 'function').some(
    (definition) =>
      nodesIn<CallNode>(definition, 'call').some(mayLoad) ||
      nodesIn<Assignment>(definition, 'assignment').some(
        ({ isGlobal, namespace }) => isGlobal || namespace !== null || !outermost.has(definition),
      ),
  );
}

const verdicts = new WeakMap<SheetFile, boolean>();

/** Whether a function of this file has an effect beyond its result. */
function hasWriter(file: SheetFile): boolean {
  const verdict = verdicts.get(file) ?? definesWriter(file.statements);
  verdicts.set(file, verdict);
  return verdict;
}

const mayRunSheetCode = ({ namespace, name }: CallNode, scope: Scope) =>
  name === 'call' ||
  (namespace === null
    ? scope.function(canonicalName(name)) !== undefined
    : scope.modules.get(namespace) instanceof SheetModule);

/** The expression of an input that is one, or that assigns one. */
function expressionOf(input: string): string | undefined {
  const [entry, other] = entriesOf(input).entries;
  if (!entry || other) return undefined;
  return entry.kind === 'expression' ? entry.text : /^\$[^\s:]+\s*:(.*)/s.exec(entry.text)?.[1];
}

/** The value that an input would give, if that can be known now. A random one cannot. */
export function preview(input: string, workspace: Workspace): Value | undefined {
  const text = input.length > LIMITS.sourceLength ? undefined : expressionOf(input);
  if (text === undefined || text.endsWith('!default') || text.endsWith('!global')) return undefined;
  const { settings, scope } = environmentOf(workspace.evaluator);
  const limits = { ...settings.limits, ...LIMITS };
  const random = () => fail('A preview has no random numbers.');
  const environment = new Environment({}, { ...settings, limits, random, onWarning: undefined }, scope);
  try {
    const calls = nodesIn<CallNode>(environment.parse(text), 'call');
    if (calls.some(mayLoad)) return undefined;
    if (calls.some((call) => mayRunSheetCode(call, scope)) && workspace.allFiles.some(hasWriter)) return undefined;
    const value = environment.evaluate(text);
    return footprintOf(value) > LIMITS.size ? undefined : value;
  } catch (error) {
    if (error instanceof SassError) return undefined;
    throw error;
  }
}
