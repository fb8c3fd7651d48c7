// Colors and emphasis in a terminal, and values written with them.
import { printable } from '../../base/source.ts';
import { bytesOf } from '../../color/hex.ts';
import { listOf, SassMap } from '../../values/collections.ts';
import type { SassColor } from '../../values/color.ts';
import { unquoted } from '../../values/string.ts';
import type { Value } from '../../values/value.ts';
import type { Format } from '../../values/write/format.ts';
import { inspect, toText } from '../../values/write/value.ts';

/** The codes that turn each look on and off. */
const LOOKS = {
  strong: ['1', '22'],
  faint: ['2', '22'],
  accent: ['35', '39'],
  number: ['36', '39'],
  string: ['32', '39'],
  warning: ['33', '39'],
  error: ['31', '39'],
  fault: ['31;4', '39;24'],
};

export type Look = keyof typeof LOOKS;

/** From nearly transparent to opaque. */
const SHADES = ['░░', '▒▒', '▓▓', '██'];

export class Style {
  /** `depth` is the bits of color that the terminal shows: 0 for none at all, 8 or 24. */
  constructor(private readonly depth: 0 | 8 | 24) {}

  paint(look: Look | undefined, text: string): string {
    if (this.depth === 0 || !look || !text) return text;
    const [on, off] = LOOKS[look];
    return `\x1b[${on}m${text}\x1b[${off}m`;
  }

  /** A value on one line, with its structure showing as in `inspect()`, and a swatch before each color. */
  show(value: Value, format: Format): string {
    // The leaves give way to numbered marks, so that `inspect()` is left only the brackets and separators.
    const leaves: Value[] = [];
    const mark = (item: Value): Value => {
      if (item.type === 'list') return listOf(item.items.map(mark), item.separator, item.hasBrackets);
      if (item.type === 'map') return new SassMap(item.contents.map(([key, inner]) => [mark(key), mark(inner)]));
      return unquoted(String(leaves.push(item) - 1));
    };
    return inspect(mark(value), format).replace(/\d+/g, (index) =>
      this.showLeaf(leaves[Number(index)] ?? value, format),
    );
  }

  private showLeaf(value: Value, format: Format): string {
    const text = value.type === 'null' ? 'null' : printable(toText(value, format));
    if (value.type === 'color') return this.swatch(value) + text;
    if (value.type === 'string') return this.paint(value.hasQuotes ? 'string' : undefined, text);
    return this.paint(value.type === 'number' ? 'number' : value.type === 'calculation' ? undefined : 'accent', text);
  }

  /** The terminal's background is unknown, so a translucent color lets it show through a pattern. */
  private swatch(color: SassColor): string {
    if (this.depth === 0) return '';
    const [red, green, blue, alpha] = bytesOf(color.data);
    const inCube = [red, green, blue].reduce((index, byte) => index * 6 + Math.max(0, Math.round((byte - 55) / 40)), 0);
    const code = this.depth === 24 ? `2;${red};${green};${blue}` : `5;${16 + inCube}`;
    // The background fills the gaps that some fonts leave between blocks.
    const background = alpha === 255 ? `\x1b[48;${code}m` : '';
    return `\x1b[38;${code}m${background}${SHADES[Math.floor(alpha / 85)]}\x1b[39;49m `;
  }
}

/** The style for a terminal. Apple's shows only 256 colors, unless it says otherwise. */
export function terminalStyle({ NO_COLOR, TERM_PROGRAM, COLORTERM }: NodeJS.ProcessEnv): Style {
  return new Style(NO_COLOR ? 0 : TERM_PROGRAM === 'Apple_Terminal' && !COLORTERM ? 8 : 24);
}
