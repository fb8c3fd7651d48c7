import { createToken, type ITokenConfig, Lexer } from 'chevrotain';
import { NO_MATCH, resolveEscapes } from '../escapes.ts';
import { IDENTIFIER, identifierEnd, NAME } from '../patterns.ts';
import { commentEnd, cssStringEnd, silentCommentEnd } from '../scanner.ts';
import { codesOf, literal, scanned } from '../token-factory.ts';
import { unprefixed } from './ast.ts';
import { readRawArgument } from './raw-argument.ts';

const TAKES_SELECTOR = /^(?::(?:not|is|matches|where|current|any|has|host|host-context)|::slotted)$/;
const TAKES_FORMULA = /^:nth-(?:last-)?child$/;

/** Gives the offset after a token, or `NO_MATCH`. */
type Scan = (text: string, start: number) => number;
type Config = Omit<ITokenConfig, 'name' | 'pattern'>;

function matched(name: string, pattern: string, config?: Config) {
  return createToken({ name, pattern: new RegExp(pattern), line_breaks: false, ...config });
}

/** The end of `:hover` or `::part`. */
function pseudoEnd(text: string, start: number): number {
  return text[start] === ':' ? identifierEnd(text, start + (text[start + 1] === ':' ? 2 : 1)) : NO_MATCH;
}

/** Scans a pseudo selector through its opening parenthesis, if `names` matches its colons and unprefixed name. */
function opening(names: RegExp): Scan {
  return (text, start) => {
    const end = pseudoEnd(text, start);
    if (text[end] !== '(') return NO_MATCH;
    const colons = text[start + 1] === ':' ? '::' : ':';
    return names.test(colons + unprefixed(resolveEscapes(text.slice(start + colons.length, end)))) ? end + 1 : NO_MATCH;
  };
}

/** Scans a pseudo selector through its closing parenthesis. */
function rawPseudoEnd(text: string, start: number): number {
  const nameEnd = pseudoEnd(text, start);
  const end = text[nameEnd] === '(' ? readRawArgument(text, nameEnd + 1).end : NO_MATCH;
  return end === NO_MATCH ? NO_MATCH : end + 1;
}

/** A pattern for a keyword in either case, any letter of which may be an escape. */
function keyword(word: string): string {
  return word.replace(/./g, (letter) => {
    const upper = letter.toUpperCase();
    const codes = [letter, upper].map((character) => character.charCodeAt(0).toString(16)).join('|');
    const anyCase = codes.replace(/[a-f]/g, (digit) => `[${digit}${digit.toUpperCase()}]`);
    return String.raw`(?:${letter > 'f' ? '\\\\?' : ''}[${letter}${upper}]|\\0{0,4}(?:${anyCase})[ \t\n\r\f]?)`;
  });
}

/** Creates the token types, and the order in which each of the lexer's modes tries them. */
export function createSelectorTokens() {
  const element = String.raw`(?:${IDENTIFIER}|\*)`;
  const Element = matched('Element', String.raw`${element}(?:\|${element})?|\|${element}`);
  const toSelector = { pop_mode: true, push_mode: 'selector' };
  const types = {
    Space: matched('Space', String.raw`[ \t\n\r\f]+`, { group: Lexer.SKIPPED }),
    SilentComment: scanned('SilentComment', codesOf('/'), silentCommentEnd, { group: 'silentComments' }),
    Comment: scanned('Comment', codesOf('/'), commentEnd, { group: Lexer.SKIPPED }),
    Comma: literal('Comma', ','),
    Combinator: matched('Combinator', '[>+~]'),
    Identifier: matched('Identifier', IDENTIFIER, { longer_alt: Element }),
    Element,
    Named: matched('ClassIdOrPlaceholder', `[.#%]${IDENTIFIER}`),
    Parent: matched('Parent', `&${NAME}`),
    OpenBracket: literal('OpenBracket', '['),
    Operator: matched('Operator', '[~|^$*]?='),
    Quoted: scanned('String', codesOf(`"'`), cssStringEnd),
    CloseBracket: literal('CloseBracket', ']'),
    OpenSelectorPseudo: scanned('OpenSelectorPseudo', codesOf(':'), opening(TAKES_SELECTOR), { push_mode: 'selector' }),
    OpenNthPseudo: scanned('OpenNthPseudo', codesOf(':'), opening(TAKES_FORMULA), { push_mode: 'formula' }),
    RawPseudo: scanned('PseudoWithArgument', codesOf(':'), rawPseudoEnd),
    Pseudo: scanned('Pseudo', codesOf(':'), pseudoEnd),
    CloseParen: literal('CloseParen', ')', { pop_mode: true }),
    Parity: matched('EvenOrOdd', `${keyword('even')}|${keyword('odd')}`),
    Sign: matched('Sign', '[+-]'),
    Digits: matched('Digits', String.raw`\d+`),
    N: matched('N', keyword('n'), { label: '"n"' }),
    Of: matched('Of', String.raw`${keyword('of')}(?![\w\x80-\uffff\\-])`, { label: '"of"', ...toSelector }),
  };
  const { Space, SilentComment, Comment, CloseParen, Parity, Sign, Digits, N, Of, Operator, ...ofSelectors } = types;
  const everywhere = [Space, SilentComment, Comment, CloseParen];
  const modes = {
    selector: [...everywhere, Operator, ...Object.values(ofSelectors)],
    formula: [...everywhere, Parity, Sign, Digits, N, Of],
  };
  return { types, modes };
}
