// The nodes that one token makes.
import type { IToken } from 'chevrotain';
import type { Span } from '../../src/base/source.ts';
import {
  canonicalName,
  codeAt,
  escapeIdentifier,
  isDigit,
  normalizeEscapes,
  resolveEscapes,
  runEnd,
} from '../escapes.ts';
import { magnitudeEnd } from '../patterns.ts';
import { spanOf } from '../token-factory.ts';
import type { ColorNode, NumberNode, ParentNode, Parts, StringNode, VariableNode } from './ast.ts';

function jsonSafe(value: number): NumberNode['value'] {
  if (Number.isFinite(value)) return Object.is(value, -0) ? '-0' : value;
  return value > 0 ? 'Infinity' : '-Infinity';
}

/** An escape stays only where the unit needs it: the unit `e3` is written `\65 3`, because `1e3` is 1000. */
function unitOf(written: string): string {
  if (!written.includes('\\') && !isDigit(codeAt(written, 1))) return written;
  return escapeIdentifier(resolveEscapes(written)).replace(/^e(?=-?\d)/i, (e) => `\\${e.charCodeAt(0).toString(16)} `);
}

const isDigitOrDot = (code: number) => isDigit(code) || code === 0x2e;
const isExponentMark = (code: number) => code === 0x45 || code === 0x65;

export function numberNode(token: IToken): NumberNode {
  const { image } = token;
  const digitsEnd = runEnd(image, 0, isDigitOrDot);
  // An `e` may start an exponent, as in `1e3`, or a unit, as in `1em`.
  const end = isExponentMark(codeAt(image, digitsEnd)) ? magnitudeEnd(image, 0) : digitsEnd;
  const value = jsonSafe(Number.parseFloat(image));
  return { type: 'number', value, unit: unitOf(image.slice(end)), span: spanOf(token) };
}

export function signedNumberNode(sign: IToken, { value, unit, span }: NumberNode): NumberNode {
  const signed = sign.image === '-' ? jsonSafe(-Number(value)) : value;
  return { type: 'number', value: signed, unit, span: { start: sign.startOffset, end: span.end } };
}

export const hexColorNode = (token: IToken): ColorNode => ({ type: 'color', text: token.image, span: spanOf(token) });

export const parentNode = (token: IToken): ParentNode => ({ type: 'parent', span: spanOf(token) });

/** An unquoted string. */
export const textNode = (parts: Parts, span: Span): StringNode => ({ type: 'string', quoted: false, parts, span });

/** An unquoted string that is the token as it is written. */
export const verbatimNode = (token: IToken): StringNode => textNode([token.image], spanOf(token));

/** `! IMPORTANT` is written `!important` too. */
export const importantNode = (token: IToken): StringNode => textNode(['!important'], spanOf(token));

export function plainStringNode(token: IToken): StringNode {
  return { type: 'string', quoted: true, parts: [resolveEscapes(token.image.slice(1, -1))], span: spanOf(token) };
}

/** The name of a `$variable` token. */
export function variableName({ image }: IToken): string {
  return canonicalName(normalizeEscapes(image.slice(1)));
}

export function variableNode(token: IToken): VariableNode {
  return { type: 'variable', namespace: null, name: variableName(token), span: spanOf(token) };
}

/** Splits `math.div` or `math.$pi` at its dot, and spells the escapes of both halves. */
export function splitNamespace(word: string): { namespace: string | null; name: string } {
  const dot = (word.includes('\\') ? word.replace(/\\./gs, '--') : word).indexOf('.');
  if (dot < 0) return { namespace: null, name: normalizeEscapes(word) };
  return { namespace: normalizeEscapes(word.slice(0, dot)), name: normalizeEscapes(word.slice(dot + 1)) };
}
