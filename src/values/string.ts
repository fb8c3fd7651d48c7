import { fail } from '../base/error.ts';
import { givenText } from './given-text.ts';
import { BaseValue, type Value } from './value.ts';

const SURROGATE = /[\ud800-\udfff]/;
const UNQUOTED = { quotes: false };

/** Text, with or without quotes. */
export class SassString extends BaseValue {
  readonly type = 'string';
  readonly text: string;
  readonly hasQuotes: boolean;
  /** @internal Set where the text is known to be CSS already, so that a long chain of `/` scans it only once. */
  declare isWritten?: true;

  /** A string is quoted unless `quotes` is false. */
  constructor(text?: string, options?: { quotes?: boolean });
  constructor(options?: { quotes?: boolean });
  constructor(text: string | { quotes?: boolean } = '', options?: { quotes?: boolean }) {
    super();
    if (typeof text !== 'string' && typeof text !== 'object') throw new TypeError('A SassString is made from text.');
    this.text = typeof text === 'string' ? text : '';
    this.hasQuotes = (typeof text === 'string' ? options : text)?.quotes ?? true;
  }

  /** @internal Whether it is JavaScript text that got its quotes on the way in, which its author may not have meant. */
  get isData(): boolean {
    return this.hasQuotes && givenText(this) === this.text;
  }

  /** The length in code points, which is how Sass counts. */
  get sassLength(): number {
    return codePointCount(this.text);
  }

  /** Turns an index as Sass counts, in code points from 1 or from -1, into one for `text`. */
  sassIndexToStringIndex(sassIndex: Value, name?: string): number {
    const index = sassIndex.assertNumber(name).assertInt(name);
    const length = this.sassLength;
    if (index === 0 || Math.abs(index) > length) fail(`There is no character ${index} in a string of ${length}.`, name);
    return offsetOfCodePoint(this.text, index < 0 ? length + index : index - 1);
  }
}

export const unquoted = (text: string): SassString => new SassString(text, UNQUOTED);

/** A string that is quoted if the model is. */
export const quotedLike = (model: SassString, text: string): SassString =>
  model.hasQuotes ? new SassString(text) : unquoted(text);

const widthAt = (text: string, offset: number) => ((text.codePointAt(offset) ?? 0) > 0xffff ? 2 : 1);

export function codePointCount(text: string): number {
  if (!SURROGATE.test(text)) return text.length;
  let count = 0;
  for (let offset = 0; offset < text.length; offset += widthAt(text, offset)) count++;
  return count;
}

export function offsetOfCodePoint(text: string, index: number): number {
  if (!SURROGATE.test(text)) return index;
  let offset = 0;
  for (let count = 0; count < index && offset < text.length; count++) offset += widthAt(text, offset);
  return offset;
}
