// The nodes that one token makes.
import type { IToken } from 'chevrotain';
import colorNames from 'color-name';
import { spanOf } from '../base-parser.ts';
import { canonicalName, codeAt, escapeIdentifier, isDigit, normalizeEscapes, resolveEscapes } from '../escapes.ts';
import { NameTable } from '../name-table.ts';
import { magnitudeEnd } from '../patterns.ts';
import type { ColorNode, Expression, NumberNode, VariableNode } from './ast.ts';

const COLOR_NAMES = NameTable.of(Object.entries({ ...colorNames, transparent: [] }));

function jsonSafe(value: number): NumberNode['value'] {
  if (Number.isFinite(value)) return Object.is(value, -0) ? '-0' : value;
  return value > 0 ? 'Infinity' : '-Infinity';
}

/** Escapes stay only where the unit needs them, as `\65 3` does so as not to be an exponent. */
function unitOf(written: string): string {
  if (!written.includes('\\') && !isDigit(codeAt(written, 1))) return written;
  return escapeIdentifier(resolveEscapes(written)).replace(/^e(?=-?\d)/i, (e) => `\\${e.charCodeAt(0).toString(16)} `);
}

/** The commonest units come back as one and the same string, which later steps compare and look up quicker. */
function unitAt(image: string, start: number): string {
  const length = image.length - start;
  if (length <= 1) return length === 0 ? '' : image.charAt(start);
  if (length === 2 && image[start] === 'p' && image[start + 1] === 'x') return 'px';
  return length === 3 && image.endsWith('deg') ? 'deg' : unitOf(image.slice(start));
}

/** Up to 15 digits are exact in a double, so one division rounds as `Number()` would, in a fraction of its time. */
export function numberNode(token: IToken): NumberNode {
  const { image } = token;
  let digits = 0;
  let scale = 1;
  let end = 0;
  let code = image.charCodeAt(0);
  for (; isDigit(code); code = codeAt(image, ++end)) digits = digits * 10 + (code - 0x30);
  if (code === 0x2e) {
    for (code = codeAt(image, ++end); isDigit(code); code = codeAt(image, ++end)) {
      digits = digits * 10 + (code - 0x30);
      scale *= 10;
    }
  }
  let value: NumberNode['value'] = digits / scale;
  if (end > 15 || ((code | 0x20) === 0x65 && magnitudeEnd(image, 0) > end)) {
    end = magnitudeEnd(image, 0);
    value = jsonSafe(Number(image.slice(0, end)));
  }
  return { type: 'number', value, unit: unitAt(image, end), span: spanOf(token) };
}

export const hexColorNode = (token: IToken): ColorNode => ({ type: 'color', text: token.image, span: spanOf(token) });

export function signedNumberNode(sign: IToken, { value, unit, span }: NumberNode): NumberNode {
  const signed = sign.image === '-' ? jsonSafe(-Number(value)) : value;
  return { type: 'number', value: signed, unit, span: { start: sign.startOffset, end: span.end } };
}

/** The name of a `$variable` token. */
export function variableName({ image }: IToken): string {
  return canonicalName(normalizeEscapes(image.slice(1)));
}

export function variableNode(token: IToken): VariableNode {
  return { type: 'variable', namespace: null, name: variableName(token), span: spanOf(token) };
}

/** What an identifier means when it is no function's name. */
export function identifierNode(name: string, token: IToken): Expression {
  const span = spanOf(token);
  if (name === 'true' || name === 'false') return { type: 'boolean', value: name === 'true', span };
  if (name === 'null') return { type: 'null', span };
  if (COLOR_NAMES.get(name.toLowerCase())) return { type: 'color', text: token.image, span };
  return { type: 'string', quoted: false, parts: [name], span };
}

/** Splits `math.div` or `math.$pi` at its dot, and spells the escapes of both halves. */
export function splitNamespace(word: string): { namespace: string | null; name: string } {
  const dot = (word.includes('\\') ? word.replace(/\\./gs, '--') : word).indexOf('.');
  if (dot < 0) return { namespace: null, name: normalizeEscapes(word) };
  return { namespace: normalizeEscapes(word.slice(0, dot)), name: normalizeEscapes(word.slice(dot + 1)) };
}
