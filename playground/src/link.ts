// The link format. People keep links, so version 1 must open forever: see docs/playground.md before changing it.
import { SAMPLE } from './samples.ts';
import { type Binding, COLOR_MODES, DIALECTS, GRAMMARS, MAX_VARIABLES, type State, VIEWS } from './state.ts';

const MAX_FRAGMENT_LENGTH = 100_000;
const MAX_JSON_BYTES = 500_000;

/** A link that cannot be opened. The message is shown to the visitor. */
export class LinkError extends Error {}

const damaged = () => new LinkError('This link is damaged or cut short.');
const tooLarge = () => new LinkError('This link holds more than the playground can open.');

const isText = (data: unknown) => typeof data === 'string';
const isOneOf = (choices: readonly unknown[]) => (data: unknown) => choices.includes(data);
const isBinding = (data: unknown): data is Binding => Array.isArray(data) && data.length === 2 && data.every(isText);
const isBindings = (data: unknown) => Array.isArray(data) && data.length <= MAX_VARIABLES && data.every(isBinding);

const FIELDS: Record<keyof State, (data: unknown) => boolean> = {
  view: isOneOf(VIEWS),
  dialect: isOneOf(DIALECTS),
  colors: isOneOf(COLOR_MODES),
  expression: isText,
  variables: isBindings,
  live: (data) => typeof data === 'boolean',
  properties: isBindings,
  sheet: isText,
  overrides: isBindings,
  probe: isText,
  search: isText,
  grammar: isOneOf(GRAMMARS),
};

const PANES = {
  expression: ['expression', 'variables', 'live', 'properties'],
  sheet: ['sheet', 'overrides', 'probe'],
} as const;

/** A pane that is out of view and still shows the sample is left out, to keep links short. */
function fieldsOf(state: State): string[] {
  const idle = Object.entries(PANES).flatMap(([view, keys]): readonly string[] =>
    view !== state.view && keys.every((key) => state[key] === SAMPLE[key]) ? keys : [],
  );
  return Object.keys(FIELDS).filter((key) => !idle.includes(key));
}

/** Stops as soon as the output is too large, since a few kilobytes can inflate to many megabytes. */
async function convert(input: BlobPart, stream: CompressionStream | DecompressionStream): Promise<Uint8Array> {
  const reader = new Blob([input]).stream().pipeThrough(stream).getReader();
  const output = new Uint8Array(MAX_JSON_BYTES);
  for (let length = 0; ; ) {
    const { value } = await reader.read();
    if (!value) return output.subarray(0, length);
    if (length + value.length > output.length) {
      await reader.cancel();
      throw tooLarge();
    }
    output.set(value, length);
    length += value.length;
  }
}

/** The fragment, with its `#`, or `undefined` for a state too large to be opened again. */
export async function writeLink(state: State): Promise<string | undefined> {
  const json = new TextEncoder().encode(JSON.stringify(state, fieldsOf(state)));
  if (json.length > MAX_JSON_BYTES) return undefined;
  const bytes = await convert(json, new CompressionStream('deflate'));
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
  const fragment = `#v1=${base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')}`;
  return fragment.length > MAX_FRAGMENT_LENGTH ? undefined : fragment;
}

async function unpack(payload: string): Promise<unknown> {
  try {
    const binary = atob(payload.replaceAll('-', '+').replaceAll('_', '/'));
    const bytes = Uint8Array.from(binary, (character) => character.charCodeAt(0));
    const json = await convert(bytes, new DecompressionStream('deflate'));
    // The editors count every line break as one character, and the places of errors must agree with them.
    return JSON.parse(new TextDecoder('utf-8', { fatal: true }).decode(json), (_, value) =>
      isText(value) ? value.replace(/\r\n?/g, '\n') : value,
    );
  } catch (error) {
    throw error instanceof LinkError ? error : damaged();
  }
}

/** The state in a fragment. All that it throws is a `LinkError`. */
export async function readLink(fragment: string): Promise<State> {
  if (fragment.length <= 1) return SAMPLE;
  if (fragment.length > MAX_FRAGMENT_LENGTH) throw tooLarge();
  const [, version, payload = ''] = /^#v([1-9]\d*)=(.*)/.exec(fragment) ?? [];
  if (version === undefined) throw damaged();
  if (version !== '1') throw new LinkError('This link comes from a newer playground.');
  const data = await unpack(payload);
  if (typeof data !== 'object' || data === null || Array.isArray(data)) throw damaged();
  const known = Object.entries(data).filter(([key]) => Object.hasOwn(FIELDS, key));
  if (!known.every(([key, value]) => FIELDS[key as keyof State](value))) throw damaged();
  return { ...SAMPLE, ...Object.fromEntries(known) };
}
