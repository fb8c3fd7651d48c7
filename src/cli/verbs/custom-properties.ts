// `variables --format css`.
import { SassError } from '../../base/error.ts';
import { escapeCss } from '../../escape/css.ts';
import { holdsMap, keyText } from '../../values/javascript.ts';
import type { Value } from '../../values/value.ts';
import type { Format } from '../../values/write/format.ts';
import { toCss } from '../../values/write/value.ts';
import { complain } from '../output.ts';

/** Empty for a value that has no CSS, such as a map. */
function cssOf(value: Value, format: Format): string {
  try {
    return toCss(value, format);
  } catch (error) {
    if (error instanceof SassError) return '';
    throw error;
  }
}

/** `$border: ("": 1px, top: 2px)` gives `border` and `border-top`. A key that is a map makes no name, and is left out. */
function* propertiesOf(name: string, value: Value, format: Format): Generator<[string, string]> {
  if (value.type === 'map') {
    for (const [key, item] of value.entries) {
      if (holdsMap(key)) continue;
      const suffix = keyText(key, format);
      yield* propertiesOf(suffix ? `${name}-${suffix}` : name, item, format);
    }
    return;
  }
  const css = cssOf(value, format);
  if (css.trim()) yield [name, css];
}

const escapeName = (name: string) =>
  name.replace(/[^\w\u00a0-\uffff-]/g, (character) => `\\${character.charCodeAt(0).toString(16)} `);

/** A map gives a property for each key. Where names collide, a variable wins over a key, and else the first. */
export function asCustomProperties(variables: ReadonlyMap<string, Value>, prefix: string, format: Format): string {
  const propertyName = (name: string) => `--${escapeName(prefix + name)}`;
  const properties = new Map<string, string>();
  for (const [variable, value] of variables) {
    for (const [name, css] of propertiesOf(variable, value, format)) {
      const rival = variables.get(name);
      const kept = (rival && cssOf(rival, format)) || (properties.get(name) ?? css);
      properties.set(name, kept);
      if (kept === css) continue;
      complain(`Warning: A key of $${escapeName(variable)} is left out, since ${propertyName(name)} is taken.`);
    }
  }
  const place = { css: 'code', isInDeclaration: true } as const;
  const lines = Array.from(properties, ([name, css]) => `  ${propertyName(name)}: ${escapeCss(css, place)};\n`);
  return `:root {\n${lines.join('')}}`;
}
