import { fail, place, SassError } from '../base/error.ts';
import { DEFAULT_LIMITS } from '../base/limits.ts';
import { variableKey, variableValue } from '../evaluator/scope.ts';
import type { Value } from '../values/value.ts';
import { nameOf, readInput } from './files.ts';

function faultIn(text: string): string | undefined {
  try {
    JSON.parse(text);
    return undefined;
  } catch (error) {
    return error instanceof Error ? error.message : String(error);
  }
}

/** The engine names the offset of most faults. An unexpected token is the last of the shortest text that has one. */
function offsetOfFault(text: string, message: string): number {
  const named = /at position (\d+)(?: \(line \d+ column \d+\))?$/.exec(message);
  if (named) return Number(named[1]);
  let [low, high] = [0, text.length + 1];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (faultIn(text.slice(0, middle))?.startsWith('Unexpected token')) high = middle;
    else low = middle;
  }
  return low;
}

function parseJson(text: string, file: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    const message = faultIn(text) ?? '';
    const start = offsetOfFault(text, message);
    const reason = /^Unexpected token '.'|^.*?(?=(?: in JSON)? at position|$)/su.exec(message)?.[0];
    throw place(new SassError(`${file} is not JSON: ${reason}.`), { text, file }, { start, end: start + 1 });
  }
}

/** The variables in JSON files, of which a later one wins. Their strings are data, never expressions. */
export async function readVariables(paths: readonly string[]): Promise<Map<string, Value>> {
  const variables = new Map<string, Value>();
  for (const path of paths) {
    const data = parseJson(await readInput(path), nameOf(path));
    if (typeof data !== 'object' || data === null || Array.isArray(data)) {
      fail(`${nameOf(path)} must hold one JSON object, with a key for each variable.`);
    }
    for (const [key, item] of Object.entries(data)) {
      const name = variableKey(key);
      variables.set(name, variableValue(name, item, DEFAULT_LIMITS));
    }
  }
  return variables;
}
