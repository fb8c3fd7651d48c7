// Plain data as source text, for the modules that are generated from sheets.
import type { JsValue } from '../values/javascript.ts';

/** The escapes keep the text from ending a `<script>` that it is pasted into. */
export const quote = (text: string): string => JSON.stringify(text).replace(/<(?=\/script|!--)/gi, '\\u003c');

/** A plain `__proto__` key would set the object's prototype. */
export const keyOf = (name: string): string => (name === '__proto__' ? `[${quote(name)}]` : quote(name));

/** A JavaScript expression for the data. */
export function literalOf(data: JsValue): string {
  if (typeof data === 'string') return quote(data);
  if (typeof data !== 'object' || data === null) return String(data);
  if (Array.isArray(data)) return `[${data.map(literalOf).join(', ')}]`;
  const entries = Object.entries(data).map(([name, item]) => `${keyOf(name)}: ${literalOf(item)}`);
  return `{ ${entries.join(', ')} }`;
}

/** The TypeScript type that `as const` gives to the data. */
export function typeOf(data: JsValue): string {
  if (typeof data === 'number' && !Number.isFinite(data)) return 'number';
  if (typeof data !== 'object' || data === null) return literalOf(data);
  if (Array.isArray(data)) return `readonly [${data.map(typeOf).join(', ')}]`;
  const entries = Object.entries(data).map(([name, item]) => `readonly ${quote(name)}: ${typeOf(item)}`);
  return `{ ${entries.join('; ')} }`;
}
