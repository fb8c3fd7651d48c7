import { fail } from '../base/error.ts';
import { DEFAULT_LIMITS } from '../base/limits.ts';

/** More bytes than this cannot be a text that the default limits allow. */
export const MAX_BYTES = 4 * DEFAULT_LIMITS.sheetLength;

/** By byte-order mark or, without one, by where the zero bytes of ASCII text fall. */
function encodingOf(bytes: Uint8Array): string {
  const [first, second, third, fourth] = bytes;
  const isUtf32 = bytes.length >= 4 && ((third === 0 && fourth === 0) || (first === 0 && second === 0));
  if (isUtf32) return 'utf-32';
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'utf-16le';
  return (first === 0xfe && second === 0xff) || first === 0 ? 'utf-16be' : 'utf-8';
}

function tryDecoding(bytes: Uint8Array, encoding: string): string | undefined {
  try {
    // Without `stream`, Node 20 reads windows-1252 as Latin-1, and loses characters such as €.
    const decoder = new TextDecoder(encoding, { fatal: true });
    const text = decoder.decode(bytes, { stream: true }) + decoder.decode();
    return text.includes('\0') ? undefined : text;
  } catch {
    // Malformed bytes, or an encoding that TextDecoder lacks.
    return undefined;
  }
}

export const undecodable = (name: string, line = 0): string =>
  `${name} cannot be decoded: it is not UTF-8 or UTF-16 text${line > 0 ? ` (see line ${line})` : ''}; save it as UTF-8.`;

/** The text of UTF-8 or UTF-16 bytes, without a byte-order mark. `name` is for the message. */
export function decode(bytes: Uint8Array, name: string): string {
  const encoding = encodingOf(bytes);
  const text = tryDecoding(bytes, encoding);
  if (text !== undefined) return text;
  const lenient = encoding === 'utf-8' ? new TextDecoder().decode(bytes) : '';
  return fail(undecodable(name, lenient.split('\n').findIndex((line) => line.includes('\ufffd')) + 1));
}

/** A stylesheet may name another encoding in `@charset`. Bytes that are valid UTF-8 are read as that, as in Sass. */
export function decodeSheet(bytes: Buffer, name: string): string {
  const declared = /^\s*@charset\s+["']([\w-]+)["']/im.exec(bytes.toString('latin1', 0, 1024))?.[1];
  if (declared === undefined || /^utf/i.test(declared)) return decode(bytes, name);
  return tryDecoding(bytes, 'utf-8') ?? tryDecoding(bytes, declared) ?? decode(bytes, name);
}

/** Cuts a stream of bytes into lines as it arrives. A line that cannot be decoded comes as `undefined`. */
export class LineDecoder {
  private encoding: string | undefined = undefined;
  /** The bytes of the line that has not ended yet. */
  private parts: Buffer[] = [];
  private size = 0;
  /** Bytes that cannot be looked at yet: the first few, or half of a UTF-16 unit. */
  private held: Buffer = Buffer.alloc(0);
  private followsReturn = false;

  constructor(private readonly name: string) {}

  push(chunk: Uint8Array, isLast = false): (string | undefined)[] {
    const bytes = Buffer.concat([this.held, chunk]);
    this.held = bytes;
    // Four bytes tell the encoding, but a short first line of ASCII must not wait for more.
    const isPlain = bytes.length >= 2 && bytes.subarray(0, 2).every((byte) => byte > 0 && byte < 0x80);
    if (!this.encoding && bytes.length < 4 && !isPlain && !isLast) return [];
    this.encoding ??= encodingOf(bytes);
    const { encoding } = this;
    if (encoding === 'utf-32') fail(undecodable(this.name));

    const width = encoding === 'utf-8' ? 1 : 2;
    const end = bytes.length - (bytes.length % width);
    const lines: (string | undefined)[] = [];
    let start = 0;
    for (let offset = 0; offset < end; offset += width) {
      const unit = encoding === 'utf-16be' ? bytes.readUInt16BE(offset) : bytes.readUIntLE(offset, width);
      if (unit === 0x0d || (unit === 0x0a && !this.followsReturn)) {
        lines.push(this.finishLine(bytes.subarray(start, offset), encoding));
      }
      if (unit === 0x0d || unit === 0x0a) start = offset + width;
      this.followsReturn = unit === 0x0d;
    }
    this.held = bytes.subarray(end);
    this.parts.push(bytes.subarray(start, end));
    this.size += end - start;
    if (this.size > MAX_BYTES) fail(`A line of ${this.name} is too long: it has more than ${MAX_BYTES} bytes.`);
    if (isLast && this.size + this.held.length > 0) lines.push(this.finishLine(this.held, encoding));
    return lines;
  }

  private finishLine(last: Buffer, encoding: string): string | undefined {
    const bytes = this.size === 0 ? last : Buffer.concat([...this.parts, last]);
    this.parts = [];
    this.size = 0;
    return tryDecoding(bytes, encoding);
  }
}
