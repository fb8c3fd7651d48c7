import { createToken, type ITokenConfig, Lexer } from 'chevrotain';
import { resolveEscapes } from '../escapes.ts';
import { ESCAPE, IDENTIFIER, NAME } from '../patterns.ts';
import { type Simple, unprefixed } from './ast.ts';
import { COMMENT, matchAt, SPACE, STRING } from './lexical.ts';

const TAKES_SELECTOR = /^(?::(?:not|is|matches|where|current|any|has|host|host-context)|::slotted)$/;
const TAKES_FORMULA = /^:nth-(?:last-)?child$/;
const CLOSERS: Record<string, string> = { '(': ')', '[': ']', '{': '}' };

/** A pattern for a keyword, any letter of which may be an escape. */
function keyword(word: string): string {
  return word.replace(/./g, (letter) => {
    const code = letter.charCodeAt(0);
    return String.raw`(?:${letter > 'f' ? '\\\\?' : ''}${letter}|\\0{0,4}(?:${code.toString(16)}|${(code - 32).toString(16)})\s?)`;
  });
}

/** Creates the token types, in the order in which the lexer tries them. */
export function createSelectorTokens() {
  const sticky = (source: string) => new RegExp(source, 'iy');
  const head = sticky(String.raw`(::?)(${IDENTIFIER})(\(${SPACE}*)?`);
  const formula = sticky(
    String.raw`(${keyword('even')}|${keyword('odd')}|[+-]?(?:(?:\d+${SPACE}*)?${keyword('n')}(?:${SPACE}*[+-]${SPACE}*\d+)?|\d+))` +
      String.raw`${SPACE}*(?:(\))|(?<=\s)${keyword('of')}(?![\w\x80-\uffff\\-]))`,
  );
  const spaces = new RegExp(SPACE, 'g');
  const piece = sticky(String.raw`${STRING}|${COMMENT}|(${IDENTIFIER})|([ \t\n\r\f]+)|(?!/\*)[^"'\\]`);
  // A `//` comment does not count here: it would be scanned again for each `url(` in it.
  const padding = String.raw`(?:[ \t\n\r\f]|${COMMENT})*`;
  const url = sticky(
    String.raw`\((?=(${padding}))\1(?!/[*/])(?=((?:[!#%&*-[\]-~\x80-\uffff]|${ESCAPE})*))\2${padding}\)`,
  );

  /** Reads an argument that Sass does not interpret, to just past its `)`. Gives its tidied text and its end. */
  function readRaw(text: string, start: number): [argument: string, end: number] | undefined {
    const closers = [];
    let argument = '';
    let offset = start;
    for (let match = matchAt(piece, text, offset); match; match = matchAt(piece, text, offset)) {
      const [image, , , identifier, space] = match;
      offset += image.length;
      const address = identifier && /^url$/i.test(resolveEscapes(identifier)) && matchAt(url, text, offset);
      if (address) {
        offset += address[0].length;
        argument += `url(${address[2]})`;
      } else if (space) {
        argument +=
          space
            .replace(/^[ \t]+/, '')
            .replace(/[\n\r\f]+/g, '\n')
            .replaceAll('\t', ' ') || ' ';
      } else {
        if (image === ')' && !closers.length) return [argument, offset];
        if (/^[([{]/.test(image)) closers.push(CLOSERS[image]);
        else if (/^[)\]}]/.test(image) ? closers.pop() !== image : image === ';' && !closers.length) break;
        argument += image;
      }
    }
    return undefined;
  }

  /** Reads a pseudo selector to its end or, if it holds a selector, to where that starts. */
  function readPseudo(text: string, start: number): [head: Simple, end: number, opens: boolean] | undefined {
    const [image, colons, identifier, parenthesis] = matchAt(head, text, start) ?? [];
    if (!image || !identifier) return undefined;
    const kind = colons === ':' ? ':' : '::';
    const name = resolveEscapes(identifier);
    const end = start + image.length;
    const family = kind + unprefixed(name);
    if (!parenthesis || TAKES_SELECTOR.test(family)) return [{ kind, name }, end, !!parenthesis];
    if (TAKES_FORMULA.test(family)) {
      const [all, terms, closed] = matchAt(formula, text, end) ?? [];
      if (!all || !terms) return undefined;
      const argument = resolveEscapes(terms).replace(spaces, '').toLowerCase() + (closed ? '' : ' of');
      return [{ kind, name, argument }, end + all.length, !closed];
    }
    const raw = readRaw(text, end);
    return raw && [{ kind, name, argument: kind === ':' ? raw[0].trimEnd() : raw[0] }, raw[1], false];
  }

  const token = (name: string, source: string, config?: Partial<ITokenConfig>) =>
    createToken({ name, pattern: new RegExp(source, 'i'), line_breaks: false, ...config });
  const pseudo = (name: string, opens: boolean) =>
    createToken({
      name,
      line_breaks: false,
      start_chars_hint: [':'],
      pattern(text, offset) {
        const read = readPseudo(text, offset);
        if (read?.[2] !== opens) return null;
        return Object.assign<[string], object>([text.slice(offset, read[1])], { payload: read[0] });
      },
    });

  const element = String.raw`(?:${IDENTIFIER}|\*)`;
  return {
    Space: token('Space', `${SPACE}+`, { group: Lexer.SKIPPED }),
    Operator: token('Operator', '[~|^$*]?='),
    Combinator: token('Combinator', '[>+~]'),
    Comma: token('Comma', ','),
    Element: token('Element', String.raw`${element}(?:\|${element})?|\|${element}`),
    Named: token('ClassIdOrPlaceholder', `[.#%]${IDENTIFIER}`),
    Parent: token('Parent', `&${NAME}`),
    Pseudo: pseudo('Pseudo', false),
    OpenPseudo: pseudo('OpenPseudo', true),
    ClosePseudo: token('ClosePseudo', '\\)'),
    OpenBracket: token('OpenBracket', '\\['),
    CloseBracket: token('CloseBracket', ']'),
    Quoted: token('String', STRING),
  };
}

export type SelectorTokens = ReturnType<typeof createSelectorTokens>;
