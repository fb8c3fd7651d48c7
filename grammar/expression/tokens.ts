import { Lexer, type TokenType } from 'chevrotain';
import { NO_MATCH } from '../escapes.ts';
import * as patterns from '../patterns.ts';
import { blankEnd, commentEnd, plainStringEnd, stringTextEnd, urlTextEnd } from '../scanner.ts';
import { specialNames } from '../special-functions.ts';
import {
  ANY_CHARACTER,
  category,
  codesOf,
  DIGITS,
  endOf,
  keyword,
  literal,
  matched,
  NAME_STARTS,
  scanned,
} from '../token-factory.ts';
import * as keywords from './keywords.ts';
import * as scan from './scanners.ts';

const enter = (mode: string) => ({ push_mode: mode });
const leave = { pop_mode: true };
const skipped = { group: Lexer.SKIPPED };

export const Operator = category('Operator');
export const Sign = category('Sign', '+ - /');
export const Quote = category('Quote', 'a quote');
export const ClosingQuote = category('ClosingQuote', 'a closing quote');
export const Text = category('Text');
/** Stands where the lexer gave up, so that the parser reports whichever fault comes first. */
export const Invalid = category('Invalid');

export const Whitespace = matched('Whitespace', codesOf(' \t\n\r\f'), /[ \t\n\r\f]+/, skipped);
/** The commonest whitespace, which Chevrotain matches without running a pattern. */
const Space = literal('Space', ' ', skipped);
export const Comment = scanned('Comment', codesOf('/'), commentEnd, skipped);

export const Numeral = matched('Number', [...DIGITS, ...codesOf('.')], patterns.NUMBER);
export const HexColor = matched('HexColor', codesOf('#'), patterns.HEX_COLOR);
export const Variable = matched('Variable', codesOf('$'), patterns.VARIABLE, { label: 'a variable' });
export const PlainString = scanned('String', codesOf('"\''), plainStringEnd, { label: 'a quoted string' });
export const Important = scanned('Important', codesOf('!'), scan.importantEnd, { label: '!important' });
export const UnicodeRange = scanned('UnicodeRange', codesOf('uU'), scan.unicodeRangeEnd);

/** Every word, `not` included. */
export const Word = category('Word', 'a name');
export const FunctionName = matched('FunctionName', NAME_STARTS, patterns.FUNCTION_NAME, {
  label: 'a function name',
  categories: Word,
});
/** A word that no `(` follows, with its namespace if it has one. */
export const Identifier = matched('Identifier', NAME_STARTS, patterns.WORD, { label: 'a name', categories: Word });
export const HashWord = matched('HashIdentifier', codesOf('#'), patterns.HASH_WORD, { categories: Identifier });
export const WordTail = matched('IdentifierTail', [...NAME_STARTS, ...DIGITS], patterns.WORD_TAIL);
/** Where no operator can stand, `and` and `or` are ordinary words. */
export const LogicalOperator = keyword('AndOr', ['and', 'or'], keywords.andOrEnd, {
  categories: [Identifier, Operator],
});
const LogicalCall = keyword('AndOrCall', ['and', 'or'], keywords.andOrCallEnd, {
  categories: [FunctionName, Operator],
});
export const Not = keyword('Not', ['not'], keywords.notEnd, { label: '"not"', categories: Word });

const operator = (name: string, text: string) => literal(name, text, { categories: Operator });
const sign = { categories: [Operator, Sign] };

export const Percent = operator('Percent', '%');
/** It does not match the start of a word such as `-moz-box`. */
export const Minus = matched('Minus', codesOf('-'), patterns.MINUS, { ...sign, label: '"-"' });
export const Star = operator('Star', '*');
const OPERATORS = [
  operator('Equals', '=='),
  operator('NotEquals', '!='),
  operator('AtMost', '<='),
  operator('AtLeast', '>='),
  operator('Less', '<'),
  operator('Greater', '>'),
  operator('SingleEquals', '='),
  Star,
  Percent,
  Minus,
  literal('Plus', '+', sign),
  matched('Slash', codesOf('/'), /\/(?!\*)/, sign),
];

export const Comma = literal('Comma', ',');
export const Colon = literal('Colon', ':');
export const Ellipsis = literal('Ellipsis', '...');
export const Ampersand = literal('Ampersand', '&');
export const OpenParen = literal('OpenParen', '(');
export const CloseParen = literal('CloseParen', ')');
/** In `if(a(): (b))`, only the last `)` ends the mode that `if(` entered. So inside a mode, each `(` enters one too. */
export const EnteringParen = literal('EnteringParen', '(', { categories: OpenParen, ...enter('expression') });
export const LeavingParen = literal('LeavingParen', ')', { categories: CloseParen, ...leave });
export const OpenBracket = literal('OpenBracket', '[');
export const CloseBracket = literal('CloseBracket', ']');
export const OpenInterpolation = literal('OpenInterpolation', '#{', enter('expression'));
export const CloseBrace = literal('CloseBrace', '}', leave);

function stringTokens(name: string, quote: string): { opener: TokenType; mode: TokenType[] } {
  const textEnd = (text: string, start: number) => stringTextEnd(text, start, quote);
  return {
    opener: literal(`Open${name}`, quote, { categories: Quote, ...enter(name) }),
    mode: [
      literal(`Close${name}`, quote, { categories: ClosingQuote, ...leave }),
      OpenInterpolation,
      scanned(`${name}Text`, ANY_CHARACTER, textEnd, { categories: Text }),
    ],
  };
}

const doubleQuoted = stringTokens('DoubleQuoted', '"');
const singleQuoted = stringTokens('SingleQuoted', "'");
export const STRINGS = [PlainString, doubleQuoted.opener, singleQuoted.opener];

export const OpenUrl = keyword('OpenUrl', specialNames('url'), keywords.urlStartEnd, {
  label: '"url("',
  ...enter('url'),
});
const OpenRawUrl = scanned('OpenUrlInRaw', codesOf('u'), keywords.rawUrlStartEnd, {
  categories: OpenUrl,
  ...enter('url'),
});
const UrlText = scanned('UrlText', ANY_CHARACTER, urlTextEnd, { categories: Text });

export const OpenRaw = keyword(
  'OpenSpecialFunction',
  specialNames('text', 'filter'),
  keywords.rawStartEnd,
  enter('raw'),
);
export const RawOpener = matched('OpeningBracket', codesOf('([{'), /[([{]/, enter('raw'));
export const RawCloser = matched('ClosingBracket', codesOf(')]}'), /[)\]}]/, { label: '")"', ...leave });
export const RawText = scanned('RawText', ANY_CHARACTER, scan.rawTextEnd);

export const OpenIf = keyword('OpenIf', ['if'], keywords.ifStartEnd, { label: '"if("', ...enter('condition') });
export const OpenSass = scanned('OpenSass', codesOf('s\\'), keywords.sassStartEnd, {
  label: '"sass("',
  ...enter('expression'),
});
export const OpenCondition = literal('OpenCondition', '(', enter('condition'));
export const ConditionColon = literal('ConditionColon', ':', { ...leave, ...enter('expression') });
export const Semicolon = literal('Semicolon', ';', { ...leave, ...enter('condition') });
export const ConditionKeyword = scanned('ConditionKeyword', codesOf('aAoOnNeE\\'), keywords.conditionKeywordEnd, {
  label: 'and | or | not | else',
});
export const ConditionName = matched('ConditionName', NAME_STARTS, patterns.WORD_START);
/** The `(` that touches a function's name in a condition, with the whitespace and comments after it, which Sass drops. */
export const OpenConditionArguments = scanned(
  'OpenConditionArguments',
  codesOf('('),
  (text, start, _reading, earlier) => {
    const last = earlier.at(-1);
    return last && endOf(last) === start && [ConditionName, WordTail, CloseBrace].includes(last.tokenType)
      ? blankEnd(text, start + 1)
      : NO_MATCH;
  },
  { label: '"("', ...enter('raw') },
);

const BLANKS = [Space, Whitespace, Comment];
const PUNCTUATION = [Comma, Colon, Ellipsis, OpenBracket, CloseBracket, OpenInterpolation];
const LITERALS = [Numeral, Variable, HexColor, ...STRINGS, Important, UnicodeRange, Ampersand];
const KEYWORDS = [OpenUrl, OpenRaw, OpenIf, LogicalCall, LogicalOperator, Not];
const WORDS = [FunctionName, Identifier, HashWord, WordTail];

/** What an expression is made of, without its parentheses and what may end it. The first token that matches wins. */
export const EXPRESSION_TOKENS = [...BLANKS, ...PUNCTUATION, ...LITERALS, ...OPERATORS, ...KEYWORDS, ...WORDS];

/** The tokens that the lexer tries in each mode. A token with `enter` or `leave` changes the mode. */
export const MODES: Record<string, TokenType[]> = {
  expression: [EnteringParen, LeavingParen, ...EXPRESSION_TOKENS, CloseBrace, Semicolon],
  DoubleQuoted: doubleQuoted.mode,
  SingleQuoted: singleQuoted.mode,
  url: [Whitespace, LeavingParen, OpenInterpolation, UrlText],
  raw: [OpenInterpolation, RawOpener, RawCloser, ...STRINGS, OpenRawUrl, RawText],
  condition: [
    ...[Whitespace, Comment, WordTail, OpenSass, ConditionKeyword, ConditionName, OpenInterpolation],
    ...[OpenConditionArguments, OpenCondition, LeavingParen, ConditionColon],
  ],
};

export const CATEGORIES = [OpenParen, CloseParen, Word, Operator, Sign, Quote, ClosingQuote, Text, Invalid];
