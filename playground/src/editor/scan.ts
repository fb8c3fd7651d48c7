// A rough reading of SCSS that never fails, since what is being typed is mostly unfinished. The grammar's scanner finds
// comments, strings, URLs and brackets. This file only tells the kinds of names apart.
import { type Piece, SCSS, Scanner } from '../../../grammar/scanner.ts';

const NAME = String.raw`[\w\u0080-\uffff-]+`;

/** The first pattern that matches decides. None of them matches a bracket or a quote. */
const NAME_PATTERNS = Object.entries({
  variable: String.raw`\$${NAME}`,
  keyword: String.raw`[@!]${NAME}|(?:and|or|not|in|from|through|to|as|with|true|false|null)(?![\w(-])`,
  number: String.raw`#[\da-fA-F]+\b|-?(?:\d+(?:\.\d+)?|\.\d+)(?:%|[a-zA-Z]*)`,
  function: String.raw`${NAME}(?:\.${NAME})?(?=\()`,
  word: String.raw`${NAME}(?:\.${NAME})?`,
}).map(([kind, pattern]) => [kind as Token['kind'], new RegExp(pattern, 'y')] as const);

export interface Token {
  /** A string or a URL comes as several tokens: its opening, each run of its text, and its closing. */
  readonly kind: 'comment' | 'string' | 'variable' | 'keyword' | 'number' | 'function' | 'word' | 'punctuation';
  readonly text: string;
  readonly start: number;
}

function tokenAt(source: string, start: number, { kind, end }: Piece): Token {
  const text = source.slice(start, end);
  if (kind === 'comment') return { kind, text, start };
  if (kind === 'string' || kind === 'url') return { kind: 'string', text, start };
  for (const [nameKind, pattern] of NAME_PATTERNS) {
    pattern.lastIndex = start;
    const [name] = pattern.exec(source) ?? [];
    if (name) return { kind: nameKind, text: name, start };
  }
  return { kind: kind === 'name' ? 'word' : 'punctuation', text, start };
}

export function* tokensOf(source: string): Generator<Token> {
  const scanner = new Scanner(SCSS);
  for (let start = 0; start < source.length; ) {
    const piece = scanner.read(source, start);
    const token = piece.kind === 'space' ? undefined : tokenAt(source, start, piece);
    if (token) yield token;
    start = token ? start + token.text.length : piece.end;
  }
}

/** The token's text if it is punctuation, so that the `(` in the string `"("` is not taken for a bracket. */
const markOf = ({ kind, text }: Token): string => (kind === 'punctuation' ? text : '');

/** To Sass, `_` and `-` are the same in a name. */
export const canonical = (name: string): string => name.replaceAll('_', '-');

/** The innermost function whose arguments are still open at the end of a text. */
export function openCall(source: string): string | undefined {
  const open: (string | undefined)[] = [];
  let previous: Token | undefined;
  for (const token of tokensOf(source)) {
    if (markOf(token) === '(') open.push(previous?.kind === 'function' ? canonical(previous.text) : open.at(-1));
    else if (markOf(token) === ')') open.pop();
    previous = token;
  }
  return open.at(-1);
}

/** The variables that a sheet declares with `!default` at its top level, without `$`. */
export function defaultedNames(source: string): string[] {
  const names = new Set<string>();
  let depth = 0;
  let first: Token | undefined;
  for (const token of tokensOf(source)) {
    if (token.kind === 'comment') continue;
    first ??= token;
    const isDeclaration = first.kind === 'variable';
    const mark = markOf(token);
    const isDefault = token.kind === 'keyword' && token.text === '!default';
    if (isDefault && depth === 0 && isDeclaration) names.add(canonical(first.text.slice(1)));
    else if (mark === '{' || mark === '#{') depth++;
    else if (mark === '}') depth--;
    if (depth === 0 && (mark === ';' || (mark === '}' && !isDeclaration))) first = undefined;
  }
  return [...names];
}
