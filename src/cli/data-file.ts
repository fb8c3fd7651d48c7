// `--vars`: JSON, which may have comments and trailing commas, as `tsconfig.json` may.
import { type Node, type ParseError, parseTree, printParseErrorCode } from 'jsonc-parser';
import { fail, place, SassError } from '../base/error.ts';
import type { Source } from '../base/source.ts';
import { variableValue } from '../evaluator/data.ts';
import { resolveSettings } from '../evaluator/options.ts';
import { variableKey } from '../evaluator/scope.ts';
import { orderedObject } from '../node/data.ts';
import type { Value } from '../values/value.ts';
import type { Invocation } from './arguments.ts';
import { nameOf, readInput } from './files.ts';

const REASONS: Record<ReturnType<typeof printParseErrorCode>, string> = {
  InvalidSymbol: 'this is no JSON value, and text needs double quotes around it',
  InvalidNumberFormat: 'this is not a number',
  PropertyNameExpected: 'expected a key in double quotes',
  ValueExpected: 'expected a value',
  ColonExpected: 'expected ":"',
  CommaExpected: 'expected ","',
  CloseBraceExpected: 'expected "}"',
  CloseBracketExpected: 'expected "]"',
  EndOfFileExpected: 'expected the end of the file',
  InvalidCommentToken: 'this is not a comment',
  UnexpectedEndOfComment: 'this comment is never closed',
  UnexpectedEndOfString: 'this string is never closed',
  UnexpectedEndOfNumber: 'this number is unfinished',
  InvalidUnicode: '"\\u" needs four hex digits',
  InvalidEscapeCharacter: 'a backslash in a string must be written as "\\\\"',
  InvalidCharacter: 'a string cannot hold a tab or another control character',
  '<unknown ParseErrorCode>': 'this cannot be read',
};

const placeAt = (error: SassError, source: Source, { offset, length }: { offset: number; length: number }) =>
  place(error, source, { start: offset, end: offset + Math.max(length, 1) });

function parseJson(source: Source): Node | undefined {
  if (source.text.trim() === '') fail(`${source.file} is empty, but must hold a JSON object.`);
  const errors: ParseError[] = [];
  const tree = parseTree(source.text, errors, { allowTrailingComma: true });
  const [first] = errors;
  if (!first) return tree;
  const isSheet = /\.s[ac]ss$/.test(source.file ?? '');
  const reason = isSheet ? 'for a Sass file, use --load' : REASONS[printParseErrorCode(first.error)];
  throw placeAt(new SassError(`${source.file} is not JSON: ${reason}.`), source, first);
}

/** The values of an object by key. Of two with the same key, the later counts. */
const membersOf = (object: Node) =>
  new Map(object.children?.map(({ children: [key, value] = [] }) => [key?.value as string, value as Node]));

function dataOf(node: Node): unknown {
  if (node.type === 'array') return node.children?.map(dataOf);
  if (node.type !== 'object') return node.value;
  return orderedObject(new Map(Array.from(membersOf(node), ([key, value]) => [key, dataOf(value)])));
}

/** A variable in a file of `--vars`. */
interface Datum {
  readonly data: unknown;
  readonly source: Source;
  readonly node: Node;
}

function dataIn(source: Source): [string, Datum][] {
  try {
    const tree = parseJson(source);
    if (tree?.type !== 'object') fail(`${source.file} must hold one JSON object, with a key for each variable.`);
    return Array.from(membersOf(tree), ([key, node]) => [variableKey(key), { data: dataOf(node), source, node }]);
  } catch (error) {
    // The parser calls itself for each bracket, so thousands of them overflow the stack.
    throw error instanceof RangeError ? new SassError(`${source.file} is nested too deeply.`) : error;
  }
}

/** A later file wins. */
async function readFiles(invocation: Invocation): Promise<[string, Datum][]> {
  const files: [string, Datum][][] = [];
  for (const path of invocation.dataFiles) {
    files.push(dataIn({ text: await readInput(path, invocation), file: nameOf(path) }));
  }
  return [...new Map(files.flat())];
}

/** The variables of `--vars`, as plain data. */
export async function readData(invocation: Invocation): Promise<Map<string, unknown>> {
  return new Map((await readFiles(invocation)).map(([name, { data }]) => [name, data]));
}

/** The variables of `--vars`, as Sass values. Their strings are data, never expressions. */
export async function readVariables(invocation: Invocation): Promise<Map<string, Value>> {
  const settings = resolveSettings(invocation.options);
  const variables = new Map<string, Value>();
  for (const [name, { data, source, node }] of await readFiles(invocation)) {
    try {
      variables.set(name, variableValue(name, data, settings));
    } catch (error) {
      throw error instanceof SassError ? placeAt(new SassError(error.message), source, node) : error;
    }
  }
  return variables;
}
