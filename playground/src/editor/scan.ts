// A rough reading of SCSS that never fails, since what is being typed is mostly unfinished.

const NAME = String.raw`[\w\u0080-\uffff-]+`;

const TOKEN = new RegExp(
  [
    String.raw`(?<comment>//.*|/\*[^]*?(?:\*/|$))`,
    String.raw`(?<string>"(?:[^"\\\n]|\\[^])*"?|'(?:[^'\\\n]|\\[^])*'?|url\((?![\s"'$])[^)\n]*\)?)`,
    String.raw`(?<variable>\$${NAME})`,
    String.raw`(?<keyword>[@!]${NAME}|(?:and|or|not|in|from|through|to|as|with|true|false|null)(?![\w(-]))`,
    String.raw`(?<number>#[\da-fA-F]+\b|-?(?:\d+(?:\.\d+)?|\.\d+)(?:%|[a-zA-Z]*))`,
    String.raw`(?<word>${NAME}(?:\.${NAME})?)`,
    String.raw`(?<punctuation>\S)`,
  ].join('|'),
  'g',
);

const KINDS = ['comment', 'string', 'variable', 'keyword', 'number', 'word', 'punctuation'] as const;

export interface Token {
  readonly kind: (typeof KINDS)[number] | 'function';
  readonly text: string;
  readonly start: number;
}

export function* tokensOf(source: string): Generator<Token> {
  for (const { 0: text, index: start, groups } of source.matchAll(TOKEN)) {
    const kind = KINDS.find((each) => groups?.[each]) ?? 'punctuation';
    yield { kind: kind === 'word' && source[start + text.length] === '(' ? 'function' : kind, text, start };
  }
}

/** To Sass, `_` and `-` are the same in a name. */
export const canonical = (name: string): string => name.replaceAll('_', '-');

/** The innermost function whose arguments are still open at the end of a text. */
export function openCall(source: string): string | undefined {
  const open: (string | undefined)[] = [];
  let previous: Token | undefined;
  for (const token of tokensOf(source)) {
    if (token.text === '(') open.push(previous?.kind === 'function' ? canonical(previous.text) : open.at(-1));
    else if (token.text === ')') open.pop();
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
    if (token.text === '!default' && depth === 0 && isDeclaration) names.add(canonical(first.text.slice(1)));
    else if (token.text === '{') depth++;
    else if (token.text === '}') depth--;
    if (depth === 0 && (token.text === ';' || (token.text === '}' && !isDeclaration))) first = undefined;
  }
  return [...names];
}
