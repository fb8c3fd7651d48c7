// Finds where each hole is when a text is read as CSS.
import { CSS, isQuote, type Opener, Scanner } from '../../grammar/scanner.ts';
import type { CssMode } from './place.ts';

/** A declaration, or what comes before a block. The holes in it share one record, which is complete at its end. */
interface Statement {
  readonly isInBlock: boolean;
  /** Its first name or punctuation mark. */
  start: string;
  hasColon: boolean;
  hasTag: boolean;
  opensBlock: boolean;
}

/** Where one hole is in CSS. */
export interface CssSpot {
  readonly mode: CssMode;
  readonly isInBlock: boolean;
  /** Whether its statement is in a block and has a colon but no tag, which is rare in anything but CSS. */
  readonly isSurelyCss: boolean;
  /** Whether it is at the top level of an ordinary declaration. */
  readonly isInDeclaration: boolean;
  /** Whether it is in a selector, or goes on with a name as in `--text-#{$color}`. */
  readonly keepsNames: boolean;
}

/** What a text looks like as CSS. */
export interface CssReading {
  /** One for each gap between the texts. */
  readonly spots: readonly CssSpot[];
  /** Whether it has a tag where CSS never does. */
  readonly isMarkup: boolean;
}

const ANY_TAG = /^<\/?[a-z]/i;
/** A text that has only a `<style>` element may still be read as CSS. */
const END_TAG = /<\/(?!style)[a-z]/i;
const TAG_ON_NEW_LINE = /^\n<(?:!doctype|(?!style)[a-z][\w:-]*[\s/>])/i;
const APOSTROPHE = /^\p{L}'\p{L}$/u;
/** The longest start of a tag that the patterns above need to see. */
const TAG_REACH = 24;

const modeOf = (inside: Opener | undefined): CssMode =>
  isQuote(inside) ? inside : inside === 'url(' ? 'url' : inside === '/*' ? 'comment' : 'code';

class StatementScanner {
  readonly scanner = new Scanner(CSS);
  statement: Statement;
  /** Whether a tag stands outside all blocks, strings and comments. */
  hasTag = false;
  /** Whether a word such as "it's" stands outside all blocks. Its apostrophe can hide the tags after it. */
  hasProse = false;
  private isInSassComment = false;

  constructor(isInBlock: boolean) {
    if (isInBlock) this.scanner.open.push('{');
    this.statement = this.newStatement();
  }

  /** Whether only blocks are open. */
  private get isAtTop(): boolean {
    return (this.scanner.inside ?? '{') === '{';
  }

  read(text: string): void {
    for (let start = 0; start < text.length; ) {
      const { isAtTop } = this;
      const { kind, end, opens } = this.scanner.read(text, start);
      const part = text.slice(start, end);
      if (part.includes('\n')) this.isInSassComment = false;
      if (kind === 'name' || kind === 'punctuation') this.statement.start ||= part;
      if (kind === 'punctuation') this.noteTag(text, start);
      if (kind === 'punctuation' && isAtTop) this.notePunctuation(part);
      if (opens === "'" && this.isOutsideCss) this.hasProse ||= APOSTROPHE.test(text.slice(start - 1, start + 2));
      start = end;
    }
  }

  private get isOutsideCss(): boolean {
    return !this.statement.isInBlock && this.statement.start !== '@' && !this.isInSassComment;
  }

  private noteTag(text: string, start: number): void {
    if (text.startsWith('//', start) && text[start - 1] !== ':') this.isInSassComment = true;
    if (text[start] !== '<') return;
    const ahead = text.slice(start, start + TAG_REACH);
    this.statement.hasTag ||= this.isAtTop && ANY_TAG.test(ahead);
    this.hasTag ||= this.isOutsideCss && (ahead.search(END_TAG) === 0 || TAG_ON_NEW_LINE.test(text[start - 1] + ahead));
  }

  private notePunctuation(character: string): void {
    if (character === ':') this.statement.hasColon = true;
    if (character === '{') this.statement.opensBlock = true;
    if ('{};'.includes(character)) this.statement = this.newStatement();
  }

  private newStatement(): Statement {
    return { isInBlock: this.scanner.inside === '{', start: '', hasColon: false, hasTag: false, opensBlock: false };
  }
}

const isDeclaration = ({ isInBlock, start, hasColon, opensBlock }: Statement): boolean =>
  isInBlock && hasColon && !opensBlock && !start.startsWith('--') && start !== '@';

/** Reads the texts around the holes. `isInBlock` is for text that starts among declarations, as in `style="…"`. */
export function scanCss(texts: readonly string[], isInBlock = false): CssReading {
  const reader = new StatementScanner(isInBlock);
  const ends = texts.map((text) => {
    reader.read(text);
    return { inside: reader.scanner.inside, statement: reader.statement };
  });
  const spots = ends.slice(0, -1).map(({ inside, statement }, index) => ({
    mode: modeOf(inside),
    isInBlock: statement.isInBlock,
    isSurelyCss: statement.isInBlock && statement.hasColon && !statement.hasTag,
    isInDeclaration: inside !== '(' && isDeclaration(statement),
    keepsNames: (statement.opensBlock && statement.start !== '@') || /[\w-]$/.test(texts[index]?.slice(-1) ?? ''),
  }));
  return { spots, isMarkup: reader.hasTag || (reader.hasProse && texts.some((text) => END_TAG.test(text))) };
}
