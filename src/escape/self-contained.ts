// Decides whether a text may be written as CSS code: it must close all that it opens, and end nothing around it.
import { CSS, isQuote, type Piece, Scanner } from '../../grammar/scanner.ts';
import type { Place } from './place.ts';

/** No reader of CSS or HTML takes a hexadecimal escape for anything but a character. */
export const hexEscape = (character: string): string => `\\${character.charCodeAt(0).toString(16)} `;

const NEVER_CODE = [
  /(?![\t\n\r])\p{Cc}/u,
  // HTML does not know CSS's escapes, and the end of a comment does not either.
  /\\[<>&*]/,
  // Readers disagree about a line break in an escape.
  /\\[\da-f]{0,6}[\n\r]/i,
  // Whatever trims the text would leave a backslash, to escape what follows.
  /\\[ \t]+$/,
];
const ESCAPE = /\\(?:[\da-f]{1,6}[ \t]?|.)/gi;

// What would count if the inside of a string or a URL were read as code. Escapes are matched to step over them.
const ACTIVE_IN_STRING = /\\.|["'()[\]{};*]/g;
const ACTIVE_OR_COLON = /\\.|["'()[\]{};*:]/g;
const ACTIVE_IN_URL = /\\.|[[\]{}*]/g;

/** PostCSS can mistake a parenthesis without a function's name for that of an earlier `url`, and misread what is in it. */
const CONFUSES_POSTCSS = /^(?:[^\w-]?\(|.?@)$/s;
/** An engine's HTML escaping makes references of these. After the `;` of one, `name: value` would be a declaration. */
const BECOMES_REFERENCE = /^(?:[<>="'`]|&(?!:))/;

/** Escapes characters inside a string or a URL, which leaves its meaning as it is. */
const disarm = (body: string, active: RegExp) =>
  body.replace(active, (match) => (match.length > 1 ? match : hexEscape(match)));

/** Goes through one text piece by piece. A method gives `undefined` or `false` for what must not be written as code. */
class Inspection {
  private readonly scanner = new Scanner(CSS);
  private forbidsColon: boolean;
  /** The branches of `if()` are all that needs a semicolon. */
  private readonly allowsIf: boolean;
  private isInIf = false;
  /** Whether the text had a piece after which PostCSS may not see its strings as strings. */
  confusesPostcss = false;

  /** `disarmsStrings` is for readers that may take the inside of a string for code. */
  constructor(
    private readonly text: string,
    private readonly place: Place,
    private readonly disarmsStrings: boolean,
  ) {
    this.forbidsColon = place.isInDeclaration === true;
    this.allowsIf = place.css === 'code' && !/url(?!\()/.test(text);
  }

  run(): string | undefined {
    const { text, scanner } = this;
    let result = '';
    for (let start = 0; start < text.length; ) {
      if (this.place.css === 'anywhere' && !scanner.inside) {
        this.forbidsColon ||= BECOMES_REFERENCE.test(text.slice(start, start + 2));
      }
      const piece = scanner.read(text, start);
      const written = this.write(piece, start);
      if (written === undefined) return undefined;
      result += written;
      start = piece.end;
    }
    return scanner.inside ? undefined : result;
  }

  private write(piece: Piece, start: number): string | undefined {
    const part = this.text.slice(start, piece.end);
    switch (piece.kind) {
      case 'space':
        return part;
      case 'comment':
        return undefined;
      case 'name':
        // Readers disagree about whether `\75rl(` starts a URL.
        return part.includes('\\') && this.text[piece.end] === '(' ? undefined : part;
      case 'url':
        if (piece.opens || piece.closes) return part.includes('\\') ? undefined : part;
        return /["'( \t\n\r]/.test(part.replace(ESCAPE, '_').trim()) ? undefined : disarm(part, ACTIVE_IN_URL);
      case 'string':
        // A string that a line break ends is invalid.
        if (piece.opens || piece.closes) return isQuote(part) ? part : undefined;
        if (!this.disarmsStrings) return part;
        return disarm(part, this.scanner.open.length === 1 ? ACTIVE_OR_COLON : ACTIVE_IN_STRING);
      case 'punctuation':
        return this.allows(part, start, piece) ? part : undefined;
    }
  }

  private allows(character: string, start: number, { closes }: Piece): boolean {
    const { text } = this;
    const { open } = this.scanner;
    this.confusesPostcss ||= CONFUSES_POSTCSS.test(text.charAt(start - 1) + character);
    switch (character) {
      case '(':
        if (open.length === 1) this.isInIf = text.endsWith('if', start);
        return true;
      case ')':
      case ']':
        return closes;
      case ';':
        return this.allowsIf && this.isInIf && open[0] === '(';
      case ':':
        return !this.forbidsColon || open[0] === '(' || text.startsWith('progid:DXImageTransform.', start - 6);
      case '*':
        return text[start - 1] !== '/' && text[start + 1] !== '/';
      default:
        return !'{}\\'.includes(character);
    }
  }
}

/**
 * Gives the text, perhaps with escapes inside its strings and URLs, if it may be written as code at a place. Gives
 * `undefined` for any other text, such as `red; top: 0` or `"open`.
 */
export function selfContained(text: string, place: Place): string | undefined {
  if (NEVER_CODE.some((pattern) => pattern.test(text))) return undefined;
  if (place.css === 'quoteless' && /["'`]/.test(text)) return undefined;
  const isSurelyCode = place.css === 'code';
  const inspection = new Inspection(text, place, !isSurelyCode);
  let code = inspection.run();
  if (isSurelyCode && inspection.confusesPostcss) code = new Inspection(text, place, true).run();
  // The space keeps a last escape from taking in what follows it.
  return code !== undefined && /\\[\da-f]{1,6}$/i.test(text.slice(-7)) ? `${code} ` : code;
}
