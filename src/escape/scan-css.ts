// Finds what surrounds each hole when a text is read as CSS: https://drafts.csswg.org/css-syntax-3/#tokenization
import { codeAt, isName, isNewline, isWhitespace, runEnd } from '../../grammar/escapes.ts';

/** A quote stands for the inside of a string. */
export type CssMode = 'code' | '"' | "'" | 'url' | 'comment';

/** A declaration, or what comes before a block. The holes in it share one record, which is final at its end. */
interface Statement {
  readonly isInBlock: boolean;
  /** Its first two characters. */
  start: string;
  hasColon: boolean;
  opensBlock: boolean;
}

export interface CssSpot {
  readonly mode: CssMode;
  readonly isInBlock: boolean;
  readonly hasColon: boolean;
  /** Whether this is the top level of an ordinary declaration, where a second colon looks like a new declaration. */
  readonly isInDeclaration: boolean;
}

export interface CssReading {
  /** One for each gap between the texts. */
  readonly spots: readonly CssSpot[];
  /** Whether it has an end tag such as `</p>` before any block or after a word like "it's", as CSS never does. */
  readonly isMarkup: boolean;
}

const END_TAG = /<\/(?!style)[a-z]/i;
const APOSTROPHE = /^\p{L}'\p{L}$/u;

function opensUnquotedUrl(text: string, paren: number): boolean {
  if (paren < 3 || text.slice(paren - 3, paren).toLowerCase() !== 'url') return false;
  if (paren > 3 && isName(text.charCodeAt(paren - 4))) return false;
  const first = text[runEnd(text, paren + 1, isWhitespace)];
  return first !== '"' && first !== "'";
}

class CssScanner {
  mode: CssMode = 'code';
  statement: Statement;
  parentheses = 0;
  hasEndTag = false;
  isProse = false;
  private hasBlock = false;

  constructor(private blocks: number) {
    this.statement = this.newStatement();
  }

  read(text: string): void {
    for (let offset = 0; offset < text.length; ) {
      offset += this.mode === 'code' ? this.readCode(text, offset) : this.readInside(text, offset);
    }
  }

  private newStatement(): Statement {
    return { isInBlock: this.blocks > 0, start: '', hasColon: false, opensBlock: false };
  }

  /** Gives the number of characters read, as does `readCode`. */
  private readInside(text: string, offset: number): number {
    const { mode } = this;
    const character = text[offset];
    if (mode === 'comment') {
      if (character !== '*' || text[offset + 1] !== '/') return 1;
      this.mode = 'code';
      return 2;
    }
    if (character === '\\') return text.startsWith('\r\n', offset + 1) ? 3 : 2;
    if (mode === 'url' ? character === ')' : character === mode || isNewline(codeAt(text, offset))) this.mode = 'code';
    return 1;
  }

  private readCode(text: string, offset: number): number {
    const { statement } = this;
    const character = text.charAt(offset);
    if (character === '/' && text[offset + 1] === '*') {
      this.mode = 'comment';
      return 2;
    }
    if (statement.start.length < 2 && !isWhitespace(codeAt(text, offset))) statement.start += character;
    switch (character) {
      case '\\':
        return 2;
      case '"':
      case "'":
        this.mode = character;
        this.isProse ||=
          !this.hasBlock && statement.start[0] !== '@' && APOSTROPHE.test(text.slice(offset - 1, offset + 2));
        break;
      case '(':
        if (opensUnquotedUrl(text, offset)) this.mode = 'url';
        else this.parentheses++;
        break;
      case ')':
        this.parentheses = Math.max(0, this.parentheses - 1);
        break;
      case ':':
        statement.hasColon ||= this.parentheses === 0;
        break;
      case '<':
        this.hasEndTag ||= !this.hasBlock && text.slice(offset, offset + 7).search(END_TAG) === 0;
        break;
      case '{':
      case '}':
      case ';':
        if (this.parentheses === 0) this.endStatement(character);
    }
    return 1;
  }

  private endStatement(delimiter: string): void {
    if (delimiter === '{') {
      this.statement.opensBlock = this.hasBlock = true;
      this.blocks++;
    } else if (delimiter === '}') this.blocks = Math.max(0, this.blocks - 1);
    this.statement = this.newStatement();
  }
}

const isDeclaration = ({ isInBlock, start, hasColon, opensBlock }: Statement): boolean =>
  isInBlock && hasColon && !opensBlock && start !== '--' && start[0] !== '@';

/** `isInBlock` is for text that starts among declarations, as a `style` attribute does. */
export function scanCss(texts: readonly string[], isInBlock = false): CssReading {
  const scanner = new CssScanner(isInBlock ? 1 : 0);
  const ends = texts.map((text) => {
    scanner.read(text);
    const { mode, statement, parentheses } = scanner;
    return { mode, statement, parentheses };
  });
  const spots = ends.slice(0, -1).map(({ mode, statement, parentheses }) => ({
    mode,
    isInBlock: statement.isInBlock,
    hasColon: statement.hasColon,
    isInDeclaration: parentheses === 0 && isDeclaration(statement),
  }));
  return { spots, isMarkup: scanner.hasEndTag || (scanner.isProse && texts.some((text) => END_TAG.test(text))) };
}
