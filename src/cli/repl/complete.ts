// What may come next at the cursor.
import { canonicalName, isName } from '../../../grammar/escapes.ts';
import { isQuote } from '../../../grammar/scanner.ts';
import { environmentOf } from '../../evaluator/evaluator.ts';
import type { FunctionDescription } from '../../functions/context.ts';
import { DIALECT_NAMES } from '../arguments.ts';
import { COMMANDS } from '../lines/commands.ts';
import { LineScanner, type Opening } from '../lines/scanner.ts';
import type { Workspace } from '../workspace.ts';

const AT_RULES = 'use import forward function return mixin include content if else each for while debug warn error';

/** Where the name that ends at an offset starts, with its namespace and its `$` or `@`. */
function wordStart(text: string, end: number): number {
  let start = end;
  while (start > 0 && (isName(text.charCodeAt(start - 1)) || '.$@'.includes(text.charAt(start - 1)))) start--;
  // A minus sign is no part of the name after it.
  const word = text.slice(start, end);
  const dollar = word.lastIndexOf('$');
  return dollar > 0 && word[dollar - 1] !== '.' ? start + dollar : start + Number(word[0] === '-');
}

/** What is open at the end of a text. */
function openings(text: string): Opening[] {
  const scanner = new LineScanner();
  let offset = 0;
  for (const [index, line] of text.split('\n').entries()) {
    Array.from(scanner.scan(line, index + 1, offset));
    offset += line.length + 1;
  }
  return scanner.open;
}

function functionBefore(text: string, parenthesis: number, functions: FunctionDescription[]) {
  const name = canonicalName(text.slice(wordStart(text, parenthesis), parenthesis));
  return functions.find((each) => canonicalName(each.name) === name);
}

/** The function of the innermost call that is open at the end of a text. */
export function openCall(text: string, { evaluator }: Workspace): FunctionDescription | undefined {
  const call = openings(text).findLast(({ opener, offset }) => opener === '(' && isName(text.charCodeAt(offset - 1)));
  return call && functionBefore(text, call.offset, evaluator.functions());
}

/** The parameters that the arguments so far do not name. */
function keywordsOf(description: FunctionDescription | undefined, given: string): string[] {
  if (!description || !/^$|,$/.test(given.trimEnd())) return [];
  const named = new Set(given.match(/\$[\w-]+(?=\s*:)/g));
  return description.keywords.flatMap((keyword) => (named.has(`$${keyword}`) ? [] : `$${keyword}: `));
}

function variablesOf(namespace: string, workspace: Workspace): string[] {
  const { scope, settings } = environmentOf(workspace.evaluator);
  if (!namespace)
    return Array.from(scope.names('variable'), (name) => `$${name === '-' ? '_' : workspace.writtenName(name)}`);
  const module = scope.modules.get(namespace) ?? settings.library.modules.get(namespace);
  return Array.from(module?.names('variable') ?? [], (name) => `${namespace}.$${name}`);
}

function candidatesFor(before: string, word: string, workspace: Workspace): string[] {
  const functions = workspace.evaluator.functions();
  const command = before.trim();
  if (command === '' && /^\.(?!\d)/.test(word)) {
    return Array.from(COMMANDS, ([name, { parameter }]) => (parameter ? `${name} ` : name));
  }
  if (command === '.dialect') return DIALECT_NAMES;
  if (command === '.help' || command === '.functions') return functions.map(({ name }) => name);
  if (word[0] === '@') return AT_RULES.split(' ').map((name) => `@${name} `);

  const inner = openings(before).at(-1);
  if (isQuote(inner?.opener) || inner?.opener === '/*' || before.endsWith('#')) return [];
  const namespace = word.slice(0, Math.max(0, word.indexOf('.')));
  const keywords =
    inner?.opener === '('
      ? keywordsOf(functionBefore(before, inner.offset, functions), before.slice(inner.offset + 1))
      : [];
  if (word === '' && keywords.length > 0) return keywords;
  const { modules } = environmentOf(workspace.evaluator).scope;
  // A module's members are offered only once its name is typed.
  const calls = functions.map(({ name }) => (namespace ? `${name}(` : `${name}(`.replace(/\..*/, '.')));
  const variables = variablesOf(namespace, workspace);
  return [...keywords, ...variables, ...calls, ...Array.from(modules.keys(), (name) => `${name}.`)];
}

export interface Completion {
  /** The text from here to the cursor is to be replaced. */
  readonly start: number;
  /** As much as all the candidates share. */
  readonly text: string;
  readonly candidates: readonly string[];
}

/** Completes the word at the end of a text. */
export function complete(text: string, workspace: Workspace): Completion {
  const start = wordStart(text, text.length);
  const word = text.slice(start);
  const candidates = [...new Set(candidatesFor(text.slice(0, start), word, workspace))]
    .filter((candidate) => canonicalName(candidate).startsWith(canonicalName(word)))
    .sort();
  const shared = [...(candidates[0] ?? '')];
  while (!candidates.every((candidate) => candidate.startsWith(shared.join('')))) shared.pop();
  return { start, text: shared.join('').length > word.length ? shared.join('') : word, candidates };
}
