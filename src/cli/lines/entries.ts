// Cuts lines of input into expressions, statements and commands.
import { DEFAULT_LIMITS } from '../../base/limits.ts';
import { LineScanner } from './scanner.ts';

export interface Entry {
  readonly kind: 'expression' | 'statement' | 'command';
  readonly text: string;
  /** Where it starts in the input. The offset counts from 0, and the others from 1. */
  readonly line: number;
  readonly column: number;
  readonly offset: number;
}

/** An entry that may go on. `text` runs to the end of the last line read, and `length` to its last token. */
interface Draft extends Omit<Entry, 'kind' | 'text'> {
  text: string;
  length: number;
  /** The last few characters up to `length`. */
  tail: string;
  readonly head: string;
  endsInBlock: boolean;
  isBroken: boolean;
}

const COMMAND = /^\s*\.[a-z][\w-]*(?:\s|$)/i;
const STATEMENT = /^(?:@|(?:[\w\x80-\uffff-]+\.)?\$[\w\x80-\uffff\\-]+\s*:)/;
const NEEDS_BLOCK = /^@(?:function|mixin|if|else|each|for|while)\b/;
const DANGLING = /(?:[+/,:=<>]|(?<!\bas )\*|(?:^|\s)(?:[-%]|and|or|not|with))$/;

/**
 * An entry ends at a `;`, after a block, or with its line, unless a bracket is open. After a trailing operator it
 * goes on at a prompt, but in a pipe only if the next line is indented: else one bad line would spoil the next.
 */
export class EntryReader {
  private readonly scanner = new LineScanner();
  private readonly ready: Entry[] = [];
  private draft: Draft | undefined = undefined;
  private offset = 0;
  /** The lines that open something which is known never to close. */
  private unclosedLines = new Set<number>();

  /** `line` is the number of lines that came before. */
  constructor(
    private readonly mode: 'prompt' | 'pipe',
    public line = 0,
  ) {}

  /** Whether the input so far cannot be all. */
  get isUnfinished(): boolean {
    return this.hasOpenBracket || (this.draft !== undefined && !this.draft.endsInBlock);
  }

  get hasOpenBracket(): boolean {
    return this.scanner.open.length > 0;
  }

  /** Takes a line, and gives the entries that it completes. */
  push(text: string): Entry[] {
    this.read(text);
    return (this.draft?.text.length ?? 0) > DEFAULT_LIMITS.sheetLength ? this.end() : this.ready.splice(0);
  }

  /** Gives what is left at the end of the input. */
  end(): Entry[] {
    const { open } = this.scanner;
    if (this.mode === 'pipe' && this.hasOpenBracket) this.recover();
    const [first] = open.splice(0);
    if (this.draft && first) this.draft.length = this.draft.text.length;
    else if (first) this.ready.push({ ...first, kind: 'expression', text: first.opener });
    this.finish();
    return this.ready.splice(0);
  }

  /** Reads the lines after a bracket that never closed once more, as entries of their own. */
  private recover(): void {
    const { draft, scanner } = this;
    if (!draft || scanner.open.some(({ opener }) => opener === '/*')) return;
    this.unclosedLines = new Set(scanner.open.splice(0).map(({ line }) => line));
    this.draft = undefined;
    this.line = draft.line - 1;
    this.offset = draft.offset - draft.column + 1;
    for (const text of (' '.repeat(draft.column - 1) + draft.text).split('\n')) this.read(text);
  }

  private read(text: string): void {
    const line = ++this.line;
    if (!this.hasOpenBracket && !this.isContinuedBy(text)) this.finish();
    if (this.draft) this.draft.text += `\n${text}`;
    if (!this.draft && !this.hasOpenBracket && COMMAND.test(text) && !/[^#]\{/.test(text)) {
      const start = text.indexOf('.');
      this.ready.push({ kind: 'command', text: text.trim(), line, column: start + 1, offset: this.offset + start });
    } else {
      this.readTokens(text);
    }
    this.offset += text.length + 1;
  }

  private isContinuedBy(text: string): boolean {
    const { draft } = this;
    if (!draft) return false;
    if (draft.endsInBlock) return /^\s*(?:@else|\/[/*]|$)/.test(text);
    if (draft.isBroken) return /^[\s)\]}]/.test(text);
    return this.mode === 'prompt' || /^[\s{]/.test(text);
  }

  private readTokens(text: string): void {
    const { scanner, line } = this;
    let last = 0;
    for (const [start, end] of scanner.scan(text, line, this.offset)) {
      const depth = scanner.open.length;
      if (this.draft?.endsInBlock && !(this.draft.head.startsWith('@if') && text.startsWith('@else', start))) {
        this.finish();
      }
      if (depth === 0 && text[start] === ';' && !this.draft?.isBroken) {
        this.finish();
        continue;
      }
      this.draft ??= this.begin(text, start);
      this.draft.length = this.offset + end - this.draft.offset;
      this.draft.endsInBlock = depth === 1 && text[start] === '}' && scanner.open[0]?.opener === '{';
      last = end;
    }
    scanner.endLine(text, line);
    const { draft } = this;
    if (!draft) return;
    if (last > 0) draft.tail = text.slice(Math.max(0, last - 8), last);
    if (this.unclosedLines.has(line)) {
      scanner.open.length = 0;
      draft.isBroken = true;
    }
    const mayGoOn = draft.endsInBlock
      ? draft.head.startsWith('@if')
      : draft.isBroken || NEEDS_BLOCK.test(draft.head) || DANGLING.test(draft.tail);
    if (!this.hasOpenBracket && !mayGoOn) this.finish();
  }

  private begin(text: string, start: number): Draft {
    return {
      text: text.slice(start),
      head: text.slice(start, start + 10),
      tail: '',
      length: 0,
      line: this.line,
      column: start + 1,
      offset: this.offset + start,
      endsInBlock: false,
      isBroken: false,
    };
  }

  private finish(): void {
    if (!this.draft) return;
    const { line, column, offset, length, endsInBlock } = this.draft;
    const text = this.draft.text.slice(0, length);
    const kind = endsInBlock || STATEMENT.test(text) ? 'statement' : 'expression';
    this.ready.push({ kind, text, line, column, offset });
    this.draft = undefined;
  }
}

/** The entries of a text typed at a prompt, after `line` earlier lines. */
export function entriesOf(text: string, line = 0) {
  const reader = new EntryReader('prompt', line);
  const entries = text.split('\n').flatMap((each) => reader.push(each));
  const { isUnfinished, hasOpenBracket } = reader;
  return { entries: [...entries, ...reader.end()], isUnfinished, hasOpenBracket };
}
