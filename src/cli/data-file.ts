import { fail, place, SassError } from '../../grammar/error.ts';
import { DEFAULT_LIMITS } from '../../grammar/limits.ts';
import { variableKey, variableValue } from '../evaluator/scope.ts';
import type { Value } from '../values/value.ts';
import { nameOf, readInput } from './files.ts';

function parseJson(text: string, file: string): unknown {
  try {
    return JSON.parse(text);
  } catch (cause) {
    // The engine's message is all there is: some name an offset, and the others quote the text around the fault.
    const message = cause instanceof Error ? cause.message.replace(/\s+/g, ' ') : '';
    const [, reason, offset] = /^(.*?)(?: in JSON)? at position (\d+)/.exec(message) ?? [];
    const error = new SassError(`${file} is not JSON: ${reason ?? message.replace(/ is not valid JSON$/, '')}.`);
    throw offset ? place(error, { text, file }, { start: Number(offset), end: Number(offset) + 1 }) : error;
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
