// Finds where each hole is when a text is read as HTML or XML. https://html.spec.whatwg.org/#tokenization
import { isQuote } from '../../grammar/scanner.ts';
import { abridge, fail } from '../base/error.ts';
import { jsonModes } from './json.ts';
import { HOLE, joinAtHoles, type MarkupMode, type Place } from './place.ts';
import { scanCss } from './scan-css.ts';

/** What an element or an attribute holds, if that is known. */
type Language = 'css' | 'json' | 'script' | 'prose';

/** A tag with its name, or else the start of a comment, a CDATA section, a doctype or a processing instruction. */
const OPENING = /<(\/?)([a-z][^ \t\n\f\r/>]*)|<!--|<!\[CDATA\[|<[!?/]/gi;
/** The end of the tag, or an attribute's name and its value. */
const ATTRIBUTE =
  /[ \t\n\f\r/]*(?:>|$|([^ \t\n\f\r/>][^ \t\n\f\r/>=]*)(?:[ \t\n\f\r]*=[ \t\n\f\r]*("[^"]*"?|'[^']*'?|[^ \t\n\f\r>]*))?)/y;
/** `<!-->` and `<!--->` are whole comments, but `<!--!>` is not. */
const COMMENT_END = /-->|(?<!<!|<!-)--!>/g;
const CDATA_END = /\]\]>/g;
const TAG_END = />/g;
const END_TAG = /<\/([a-z][^ \t\n\f\r/><]*)(?=[ \t\n\f\r/>])/gi;
const SCRIPT_MARK = /<!(?=--)|-->|<\/?script(?=[ \t\n\f\r/>])/gi;

/** Also `svg:style`, MJML's `mj-style` and Vue's `:style`. */
const STYLE = /(?:^|[:-])style$/;
const SCRIPT_ELEMENT = /(?:^|:)script$/;
/** An attribute with a hole in its name may turn out to be any. */
const SCRIPT_ATTRIBUTE = /^on|^srcdoc$|\0/;
const PROSE_ATTRIBUTE = /^(?:alt|title|placeholder|(?:aria-)?label|href|class|id)$/;
const JSON_TYPE = /^["']?\s*(?:[\w.-]+\/(?:[\w.-]+\+)?json|importmap|speculationrules)\b/i;
const XML_ROOT = /^(?:svg|math|rss|feed)$/;
/** In HTML, nothing but its own end tag ends one of these. */
const TEXT_ELEMENT = /^(?:title|textarea|xmp|iframe|noembed|noframes|noscript)$/;

/** How many sections are followed inside each other, such as a `<noscript>` in a conditional comment. */
const MAX_SECTION_DEPTH = 4;

const REFERENCE = /&(?:#(\d{1,7});?|#x([\da-f]{1,6});?|(quot|apos|amp|lt|gt);)/gi;
const NAMED: Record<string, string> = { quot: '"', apos: "'", amp: '&', lt: '<', gt: '>' };

/** Resolves the character references that stand for CSS's punctuation. */
function decode(text: string): string {
  return text.replace(REFERENCE, (_, decimal?: string, hex?: string, name = '') => {
    const code = decimal ? Number(decimal) : Number.parseInt(hex ?? '', 16);
    return NAMED[name.toLowerCase()] ?? (code < 0x80 ? String.fromCharCode(code) : '\ufffd');
  });
}

function languageOf(attribute: string): Language | undefined {
  if (STYLE.test(attribute)) return 'css';
  if (SCRIPT_ATTRIBUTE.test(attribute)) return 'script';
  return PROSE_ATTRIBUTE.test(attribute) ? 'prose' : undefined;
}

/** The places of the holes in the text of one node or attribute. */
function placesIn(region: string, markup: MarkupMode, isXml: boolean, language?: Language): Place[] {
  if (!region.includes(HOLE)) return [];
  const texts = region.split(HOLE);
  if (language === 'json') return jsonModes(texts).map((json) => ({ json, markup, isXml }));
  if (language === 'script') return texts.slice(1).map(() => ({ css: 'quoteless', markup, isXml }));
  if (language !== 'css') return texts.slice(1).map(() => ({ markup, isXml, keepsNames: language === 'prose' }));
  const { spots } = scanCss(markup === 'raw' && !isXml ? texts : texts.map(decode), markup !== 'raw');
  return spots.map(({ mode, isInDeclaration, keepsNames }) => ({
    css: mode,
    isInDeclaration,
    keepsNames,
    markup,
    isXml,
  }));
}

class MarkupScanner {
  private readonly places: Place[] = [];
  private offset = 0;

  constructor(
    private readonly text: string,
    private xmlDepth = 0,
    private readonly sectionDepth = 0,
  ) {}

  read(): Place[] {
    while (this.offset < this.text.length) {
      const opening = this.find(OPENING);
      this.readUntil(opening?.index, 'text', 'prose');
      if (!opening) break;
      const [whole, slash, name] = opening;
      if (name === undefined) this.readDeclaration(whole);
      else {
        this.readUntil(this.offset + whole.length, 'name');
        this.readTag(name.toLowerCase(), slash !== '');
      }
    }
    return this.places;
  }

  private find(pattern: RegExp, start = this.offset): RegExpExecArray | null {
    pattern.lastIndex = start;
    return pattern.exec(this.text);
  }

  /** Reads anything that starts with `<` and is not a tag. */
  private readDeclaration(opening: string): void {
    const isConditional = this.text.startsWith('<!--[if', this.offset);
    if (this.text.startsWith('<?xml', this.offset)) this.xmlDepth++;
    const closer = opening === '<!--' ? COMMENT_END : opening.length > 2 ? CDATA_END : TAG_END;
    this.offset += 2;
    const end = this.find(closer)?.index;
    // Outlook reads the markup in a conditional comment, and feed readers read that in a CDATA section.
    if (isConditional || closer === CDATA_END) this.readSection(end);
    else this.readUntil(end, 'text');
  }

  private readTag(name: string, isEndTag: boolean): void {
    const attributes = this.readAttributes();
    const isRoot = XML_ROOT.test(name);
    const isEmpty = !isEndTag && this.text[this.offset - 2] === '/' && (isRoot || this.xmlDepth > 0);
    if (isEmpty) return;
    if (isRoot) this.xmlDepth = Math.max(0, this.xmlDepth + (isEndTag ? -1 : 1));
    if (isEndTag) return;
    if (STYLE.test(name)) this.readCode(name, 'css');
    else if (SCRIPT_ELEMENT.test(name))
      this.readCode(name, JSON_TYPE.test(attributes.get('type') ?? '') ? 'json' : 'script');
    else if (this.xmlDepth === 0 && TEXT_ELEMENT.test(name) && this.followsSections)
      this.readSection(this.endTagOf(name));
  }

  /** Reads to the end of the tag. Gives the values as written, by name. */
  private readAttributes(): Map<string, string> {
    const attributes = new Map<string, string>();
    for (;;) {
      const [whole = '', written, value = ''] = this.find(ATTRIBUTE) ?? [];
      const end = this.offset + whole.length;
      this.readUntil(end - value.length, 'name');
      if (written === undefined) return attributes;
      const name = written.toLowerCase();
      if (!attributes.has(name)) attributes.set(name, value);
      const [quote] = value;
      const isQuoted = quote === '"' || quote === "'";
      if (isQuoted) this.offset++;
      this.readUntil(end, isQuoted ? quote : 'unquoted', languageOf(name));
    }
  }

  /** Reads the content of a `<style>`, a `<script>` or an element like them. */
  private readCode(name: string, language: Language): void {
    const isXml = this.xmlDepth > 0;
    const isRawText = !isXml && (name === 'style' || name === 'script');
    const region = this.take(isRawText && name === 'script' ? this.scriptEnd() : this.endTagOf(name));
    // Only HTML's own two elements hide the tags in them. A hole in such a tag must be safe there too.
    const inTags = isRawText ? [] : this.placesInSection(region + HOLE);
    // The extra hole shows what is open at the end. After `<svg><style><a b="</style>`, readers disagree on the rest.
    if (isQuote(inTags.at(-1)?.markup) && this.text.includes(HOLE, this.offset))
      fail(`A tag inside this template's <${abridge(name)}> leaves a quote open, so no hole after it can be escaped.`);
    for (const [index, place] of placesIn(region, 'raw', isXml, language).entries()) {
      const markup = inTags[index]?.markup ?? 'text';
      this.places.push(markup === 'text' || markup === 'raw' ? place : { css: 'literal', markup, isXml });
    }
  }

  private endTagOf(name: string): number | undefined {
    let tag = this.find(END_TAG);
    while (tag && tag[1]?.toLowerCase() !== name) tag = this.find(END_TAG, tag.index + 1);
    return tag?.index;
  }

  /** In `<script><!-- <script> </script> </script>`, only the second end tag counts. */
  private scriptEnd(): number | undefined {
    let state: 'plain' | 'in comment' | 'in inner script' = 'plain';
    for (let mark = this.find(SCRIPT_MARK); mark; mark = this.find(SCRIPT_MARK, mark.index + 1)) {
      const found = mark[0].toLowerCase();
      if (found === '-->') state = 'plain';
      else if (found === '<!' && state === 'plain') state = 'in comment';
      else if (found === '<script' && state === 'in comment') state = 'in inner script';
      else if (found === '</script') {
        if (state !== 'in inner script') return mark.index;
        state = 'in comment';
      }
    }
    return undefined;
  }

  private get followsSections(): boolean {
    return this.sectionDepth < MAX_SECTION_DEPTH;
  }

  /** Reads text that is markup to some readers, and that ends at `end` whatever it leaves open. */
  private readSection(end: number | undefined): void {
    for (const place of this.placesInSection(this.take(end))) this.places.push(place);
  }

  private placesInSection(region: string): Place[] {
    if (!this.followsSections) return placesIn(region, 'unquoted', this.xmlDepth > 0, 'script');
    return new MarkupScanner(region, this.xmlDepth, this.sectionDepth + 1).read();
  }

  private readUntil(end: number | undefined, mode: MarkupMode, language?: Language): void {
    for (const place of placesIn(this.take(end), mode, this.xmlDepth > 0, language)) this.places.push(place);
  }

  /** Steps over the text up to `end`, or without one over all the rest. */
  private take(end: number | undefined): string {
    const region = this.text.slice(this.offset, end);
    this.offset += region.length;
    return region;
  }
}

/** The place of each gap between the texts. */
export const scanMarkup = (texts: readonly string[]): Place[] => new MarkupScanner(joinAtHoles(texts)).read();
