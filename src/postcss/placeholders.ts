// The ways in which postcss-simple-vars names a variable, and Sass does not: `$(name)` anywhere, `$name` in a selector
// or an at-rule, and `<<$(name)>>` in a comment. Each is rewritten in Sass's syntax.
import { INTERPOLATED_CSS, Scanner } from '../../grammar/scanner.ts';
import { variableKey } from '../evaluator/scope.ts';
import type { Scope } from '../functions/context.ts';
import { scriptStart } from './detect.ts';

/** What kind of text it is. In an `expression`, a `$(name)` that stands alone is a value and not text. */
export type TextKind = 'expression' | 'value' | 'name' | 'selector' | 'params' | 'comment';

/** A text in Sass's syntax. */
export interface Rewritten {
  readonly text: string;
  /** The offsets of the new holes' expressions, where a string keeps its quotes. */
  readonly quoting: ReadonlySet<number>;
  /** The first placeholder outside quotes that names no variable. All those stay as they are. */
  readonly unknown: string | undefined;
}

const NAME = String.raw`([a-zA-Z_\x80-\uffff-][\w\x80-\uffff-]*)`;
const ENCLOSED = String.raw`\$\(\s*${NAME}\s*\)`;
const IN_VALUE = new RegExp(ENCLOSED, 'g');
const IN_PRELUDE = new RegExp(String.raw`${ENCLOSED}|(?<!\w)\$${NAME}`, 'g');
const IN_COMMENT = new RegExp(`<<${ENCLOSED}>>`, 'g');

const PATTERNS: Record<TextKind, RegExp> = {
  expression: IN_VALUE,
  value: IN_VALUE,
  name: IN_VALUE,
  selector: IN_PRELUDE,
  params: IN_PRELUDE,
  comment: IN_COMMENT,
};

/** The offsets of the `$` signs that are outside strings, comments and `#{}`. */
function signsInCode(text: string): Set<number> {
  const scanner = new Scanner(INTERPOLATED_CSS);
  const offsets = new Set<number>();
  let openHoles = 0;
  for (let start = 0; start < text.length; ) {
    const { inside } = scanner;
    const { kind, end, opens, closes } = scanner.read(text, start);
    openHoles += Number(opens === '#{') - Number(closes && inside === '#{');
    if (kind === 'punctuation' && text[start] === '$' && openHoles === 0) offsets.add(start);
    start = end;
  }
  return offsets;
}

/** Rewrites the placeholders of the variables that exist. */
export function rewritePlaceholders(original: string, kind: TextKind, scope: Scope): Rewritten {
  const quoting = new Set<number>();
  if (!original.includes('$')) return { text: original, quoting, unknown: undefined };
  let inCode: Set<number> | undefined;
  let unknown: string | undefined;
  let text = '';
  let copied = 0;
  for (const match of original.slice(0, scriptStart(original)).matchAll(PATTERNS[kind])) {
    const { 0: placeholder, 1: enclosed, 2: bare, index } = match;
    const name = enclosed ?? bare ?? '';
    inCode ??= signsInCode(original);
    const isInCode = inCode.has(index);
    if (bare && !isInCode) continue;
    // An expression reports an undefined variable itself.
    if (!scope.variable(variableKey(name)) && !(isInCode && kind === 'expression')) {
      if (isInCode || kind === 'comment') unknown ??= placeholder;
      continue;
    }
    text += original.slice(copied, index);
    copied = index + placeholder.length;
    const before = original.charAt(index - 1);
    const isAlone = isInCode && /^[\s(,:=]?$/.test(before) && /^[\s),\]]?$/.test(original.charAt(copied));
    if (isAlone && (kind === 'value' || kind === 'params' || before === '=')) quoting.add(text.length + '#{'.length);
    text += isAlone && kind === 'expression' ? `$${name}`.padEnd(placeholder.length) : `#{$${name}}`;
  }
  return { text: text + original.slice(copied), quoting, unknown };
}
