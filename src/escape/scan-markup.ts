// Finds what surrounds each hole when a text is read as HTML or XML: https://html.spec.whatwg.org/#tokenization
import { type CssSpot, scanCss } from './scan-css.ts';

/** A quote stands for the inside of an attribute's value, and `raw` for that of a `<style>` or `<script>`. */
export type MarkupMode = 'text' | 'name' | '"' | "'" | 'unquoted' | 'raw';

export interface MarkupSpot {
  readonly mode: MarkupMode;
  /** Inside SVG, MathML or XML, where even a `<style>` has tags and character references. */
  readonly isXml: boolean;
  /** The language that the element or attribute holds. */
  readonly content: CssSpot | 'script' | undefined;
}

const HOLE = '\0';

// Outlook reads what a conditional comment holds, so that counts as markup.
const OPENING = /<!--(?!\[if)|<([/!?]?)([a-z][\w:.\0-]*)(?=[ \t\n\f\r/>]|$)/gi;
const COMMENT_END = /--!?>/g;
const ATTRIBUTE =
  /[ \t\n\f\r/]*(?:>|$|([^ \t\n\f\r/>][^ \t\n\f\r/>=]*)(?:[ \t\n\f\r]*=[ \t\n\f\r]*("[^"]*"?|'[^']*'?|[^ \t\n\f\r>]*))?)/y;
const END_TAG = /<\/([a-z][\w:.-]*)/gi;
const STYLE = /(?:^|[:-])style$/;
const SCRIPT_ELEMENT = /(?:^|:)script$/;
const SCRIPT_ATTRIBUTE = /^on|^srcdoc$|\0/;

const REFERENCE = /&(?:#(\d{1,7});?|#x([\da-f]{1,6});?|(quot|apos|amp|lt|gt);)/gi;
const NAMED: Record<string, string> = { quot: '"', apos: "'", amp: '&', lt: '<', gt: '>' };

/** Resolves the character references that stand for CSS's punctuation. */
function decode(text: string): string {
  return text.replace(REFERENCE, (_, decimal?: string, hex?: string, name = '') => {
    const code = decimal ? Number(decimal) : Number.parseInt(hex ?? '', 16);
    return NAMED[name.toLowerCase()] ?? (code < 0x80 ? String.fromCharCode(code) : '\ufffd');
  });
}

class MarkupScanner {
  readonly spots: MarkupSpot[] = [];
  private offset = 0;
  private xmlDepth = 0;

  constructor(private readonly text: string) {}

  read(): void {
    const { text } = this;
    while (this.offset < text.length) {
      const opening = this.find(OPENING, this.offset);
      this.readUntil(opening?.index, 'text');
      if (!opening) return;
      const [whole, sign, name] = opening;
      if (name === undefined) this.readUntil(this.find(COMMENT_END, this.offset + 2)?.index, 'text');
      else {
        this.readUntil(this.offset + whole.length, 'name');
        this.readTag(sign, name.toLowerCase());
      }
    }
  }

  private find(pattern: RegExp, start: number): RegExpExecArray | null {
    pattern.lastIndex = start;
    return pattern.exec(this.text);
  }

  private readTag(sign: string | undefined, name: string): void {
    this.readAttributes();
    const isRoot = name === 'svg' || name === 'math' || sign === '?';
    const isEmpty = sign === '' && this.text[this.offset - 2] === '/' && (isRoot || this.xmlDepth > 0);
    if (isEmpty) return;
    if (isRoot) this.xmlDepth = Math.max(0, this.xmlDepth + (sign === '/' ? -1 : 1));
    const language = STYLE.test(name) ? 'css' : SCRIPT_ELEMENT.test(name) ? 'script' : undefined;
    if (sign !== '' || !language) return;
    let end = this.find(END_TAG, this.offset);
    while (end && end[1]?.toLowerCase() !== name) end = this.find(END_TAG, end.index + 1);
    this.readUntil(end?.index, 'raw', language);
  }

  private readAttributes(): void {
    for (;;) {
      const [whole = '', written, value = ''] = this.find(ATTRIBUTE, this.offset) ?? [];
      const end = this.offset + whole.length;
      this.readUntil(end - value.length, 'name');
      if (written === undefined) return;
      const name = written.toLowerCase();
      const language = STYLE.test(name) ? 'css' : SCRIPT_ATTRIBUTE.test(name) ? 'script' : undefined;
      const [quote] = value;
      const isQuoted = quote === '"' || quote === "'";
      if (isQuoted) this.offset++;
      this.readUntil(end, isQuoted ? quote : 'unquoted', language);
    }
  }

  /** Notes the holes up to `end`, or to the end of the text. */
  private readUntil(end: number | undefined, mode: MarkupMode, language?: 'css' | 'script'): void {
    const region = this.text.slice(this.offset, end);
    this.offset += region.length;
    if (!region.includes(HOLE)) return;
    const texts = region.split(HOLE);
    const isXml = this.xmlDepth > 0;
    const contents =
      language === 'css'
        ? scanCss(mode === 'raw' && !isXml ? texts : texts.map(decode), mode !== 'raw').spots
        : texts.slice(1).map(() => language);
    for (const content of contents) this.spots.push({ mode, isXml, content });
  }
}

/** One spot for each gap between the texts. */
export function scanMarkup(texts: readonly string[]): MarkupSpot[] {
  const scanner = new MarkupScanner(texts.map((text) => text.replaceAll(HOLE, '\ufffd')).join(HOLE));
  scanner.read();
  return scanner.spots;
}
