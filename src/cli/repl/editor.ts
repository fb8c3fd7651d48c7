import type { Key } from 'node:readline';
import { graphemesOf } from './width.ts';

const isWordCharacter = (character: string) => /[\w\x80-\uffff-]/.test(character);
const isVisible = (character: string) => /\S/.test(character);

/** No character, with all its accents, is taken to be longer than this. */
const GRAPHEME_REACH = 32;

/** A key as the tables of bindings name it, such as `ctrl-a` or `meta-left`. */
export const nameOfKey = ({ ctrl, meta, name }: Key): string => `${ctrl ? 'ctrl-' : meta ? 'meta-' : ''}${name}`;

/** The text being typed, which may have several lines, and the keys of a shell that edit it. */
export class Editor {
  text = '';
  cursor = 0;
  private killed = '';
  /** While going through the history: what had been typed, and the index of the entry in its place. */
  private recall: { typed: string; index: number } | undefined = undefined;

  constructor(private readonly history: { readonly entries: readonly string[] }) {}

  /** Puts text in place of what lies between `start` and the cursor. */
  insert(text: string, start = this.cursor): void {
    this.replace(start, this.cursor, text);
  }

  clear(): void {
    this.replace(0, this.text.length, '');
  }

  get lineStart(): number {
    return this.lineStartAt(this.cursor);
  }

  /** Acts on a key that moves or deletes, and ignores any other. */
  press(key: string): void {
    const { cursor } = this;
    const [target, removed] = [this.targetOf(key), this.reachOf(key)];
    if (target !== undefined) {
      this.cursor = target;
    } else if (removed !== undefined) {
      const [start, end] = [Math.min(cursor, removed), Math.max(cursor, removed)];
      if (/^(?:meta-|ctrl-[uwk])/.test(key) && start < end) this.killed = this.text.slice(start, end);
      this.replace(start, end, '');
    } else if (key === 'ctrl-y') {
      this.insert(this.killed);
    } else if (key === 'up' || key === 'ctrl-p') {
      if (this.lineStart === 0 || this.isRecalling) this.goThroughHistory(-1);
      else this.moveToLine(this.lineStartAt(this.lineStart - 1));
    } else if (key === 'down' || key === 'ctrl-n') {
      if (this.lineEndAt(cursor) === this.text.length) this.goThroughHistory(1);
      else this.moveToLine(this.lineEndAt(cursor) + 1);
    }
  }

  /** Up passes over a recalled entry of several lines, until the cursor is moved into it. */
  private get isRecalling(): boolean {
    return this.recall !== undefined && this.cursor === this.text.length;
  }

  /** Where a key moves the cursor. */
  private targetOf(key: string): number | undefined {
    const { text, cursor } = this;
    switch (key) {
      case 'left':
      case 'ctrl-b':
        return cursor - (graphemesOf(text.slice(Math.max(0, cursor - GRAPHEME_REACH), cursor)).at(-1)?.length ?? 0);
      case 'right':
      case 'ctrl-f':
        return cursor + (graphemesOf(text.slice(cursor, cursor + GRAPHEME_REACH))[0]?.length ?? 0);
      case 'ctrl-left':
      case 'meta-left':
      case 'meta-b':
        return this.wordEdge(-1, isWordCharacter);
      case 'ctrl-right':
      case 'meta-right':
      case 'meta-f':
        return this.wordEdge(1, isWordCharacter);
      case 'home':
      case 'ctrl-a':
        return this.lineStart;
      case 'end':
      case 'ctrl-e':
        return this.lineEndAt(cursor);
      default:
        return undefined;
    }
  }

  /** How far from the cursor a key deletes. */
  private reachOf(key: string): number | undefined {
    switch (key) {
      case 'backspace':
        return this.targetOf('left');
      case 'delete':
      case 'ctrl-d':
        return this.targetOf('right');
      case 'meta-backspace':
        return this.targetOf('meta-left');
      case 'meta-d':
        return this.targetOf('meta-right');
      case 'ctrl-w':
        return this.wordEdge(-1, isVisible);
      case 'ctrl-u':
        return this.targetOf('home');
      case 'ctrl-k':
        return this.targetOf('end');
      default:
        return undefined;
    }
  }

  private replace(start: number, end: number, text: string): void {
    this.text = this.text.slice(0, start) + text + this.text.slice(end);
    this.cursor = start + text.length;
    this.recall = undefined;
  }

  private lineStartAt(offset: number): number {
    return offset === 0 ? 0 : this.text.lastIndexOf('\n', offset - 1) + 1;
  }

  private lineEndAt(offset: number): number {
    const end = this.text.indexOf('\n', offset);
    return end < 0 ? this.text.length : end;
  }

  private wordEdge(step: -1 | 1, isInWord: (character: string) => boolean): number {
    let offset = this.cursor;
    const next = () => this.text.charAt(step < 0 ? offset - 1 : offset);
    while (next() && !isInWord(next())) offset += step;
    while (next() && isInWord(next())) offset += step;
    return offset;
  }

  private moveToLine(start: number): void {
    const column = graphemesOf(this.text.slice(this.lineStart, this.cursor)).length;
    this.cursor =
      start +
      graphemesOf(this.text.slice(start, this.lineEndAt(start)))
        .slice(0, column)
        .join('').length;
  }

  /** Finds the nearest other entry that starts with what was typed. Past the newest comes the typed text again. */
  private goThroughHistory(step: -1 | 1): void {
    const { entries } = this.history;
    const { typed, index: from } = this.recall ?? { typed: this.text, index: entries.length };
    const isWanted = (entry: string | undefined) =>
      entry === undefined || (entry.startsWith(typed) && entry !== this.text);
    let index = from + step;
    while (!isWanted(entries[index])) index += step;
    if (index < 0 || index > entries.length) return;
    this.replace(0, this.text.length, entries[index] ?? typed);
    if (index < entries.length) this.recall = { typed, index };
  }
}
