// Sass lets `#{"; } a { b: c"}` write any CSS at all. A sheet may do so, but the caller's variables must not, since
// they may come from strangers. Text cannot be followed through Sass's functions, so when a variable holds any that
// could matter, every piece of the output is checked.
import { CSS, isQuote, Scanner } from '../../grammar/scanner.ts';
import type { CalculationValue } from '../values/calculation.ts';
import type { Value } from '../values/value.ts';

/** Text of these characters alone can neither open nor close anything. */
const HARMLESS = /^[-\w\u0080-\uffff ,.#%+]*$/;

export function mayBreakOut(value: Value | CalculationValue): boolean {
  switch (value.type) {
    case 'string':
      return !HARMLESS.test(value.text);
    case 'number':
      return !HARMLESS.test([...value.numeratorUnits, ...value.denominatorUnits].join(''));
    case 'list':
    case 'map':
      return value.parts.some(mayBreakOut);
    case 'color':
    case 'boolean':
    case 'null':
      return false;
    default:
      return true;
  }
}

const ENDS_STYLE_ELEMENT = /<\/style/i;

/** What a browser would take as an end in a selector, a name, a value or a prelude. */
export function escapeFrom(text: string, allowsBlocks: boolean): string | undefined {
  if (ENDS_STYLE_ELEMENT.test(text)) return 'has "</style", which would end a <style> element';
  if (!/[;{}()[\]"'\\]|\/\*/.test(text)) return undefined;
  // The semicolon shows whether something at the end, such as a backslash, swallows what is written next.
  const ended = `${text};`;
  const scanner = new Scanner(CSS);
  for (let start = 0, end = 0; start < ended.length; start = end) {
    const { inside } = scanner;
    const piece = scanner.read(ended, start);
    const character = ended.charAt(start);
    end = piece.end;
    if (isQuote(inside) && piece.closes && character !== inside) return 'has a line break inside quotes';
    if (piece.kind !== 'punctuation' || piece.closes) continue;
    if (')]}'.includes(character)) return `has a "${character}" that closes nothing of its own`;
    if (inside) continue;
    if (start === text.length) return undefined;
    if (character === ';' || (character === '{' && !allowsBlocks)) return `has a "${character}", which would end it`;
  }
  return scanner.inside ? `leaves ${scanner.inside} open` : 'ends in a backslash';
}

export function escapeFromComment(text: string): string | undefined {
  if (ENDS_STYLE_ELEMENT.test(text)) return escapeFrom(text, false);
  return text.indexOf('*/', 2) < text.length - 2 ? 'has a "*/", which would end it' : undefined;
}
