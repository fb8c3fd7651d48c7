// Evaluates what is handed to postcss-mixins and postcss-each: `@mixin edge $gap * 2, red` and `@each $n in $sizes`.
import type { AtRule } from 'postcss';
import { Skipper } from '../../grammar/skipper.ts';
import { hexEscape } from '../escape/self-contained.ts';
import { writeValue } from '../template/write.ts';
import type { Value } from '../values/value.ts';
import type { PieceEvaluator } from './evaluate.ts';
import { type Piece, paramsPiece, partOf } from './piece.ts';

/** The other plug-in may put the text anywhere, also between quotes. */
const ANYWHERE = { place: { css: 'anywhere', keepsQuotes: true, isStylesheet: true }, before: '', after: '' } as const;

/** What the other plug-in writes is evaluated in turn, where a user's `$secret` or `f()` must stay text. */
function writeArgument(value: Value, pieces: PieceEvaluator): string {
  const text = writeValue(value, pieces.context, pieces.method, ANYWHERE);
  pieces.count(text.length);
  if (pieces.method !== 'css') return text;
  const inert = text.replace(/\\.|\$/g, (match) => (match.endsWith('$') ? hexEscape('$') : match));
  return pieces.finder.expression({ text: inert }, false) ? inert.replace(/[()*+]/g, hexEscape) : inert;
}

/** postcss-each goes through a list with commas, and through two such lists in parentheses side by side. */
function writeLoopValues(value: Value, pieces: PieceEvaluator): string {
  const list = (items: readonly Value[]) => items.map((item) => writeArgument(item, pieces)).join(', ');
  if (value.type !== 'map') return list(value.items);
  return `(${list(value.contents.map(([key]) => key))}), (${list(value.contents.map(([, item]) => item))})`;
}

function evaluateOne(piece: Piece, pieces: PieceEvaluator, write = writeArgument): string {
  const { context, reporter, neighbors } = pieces;
  const found = reporter.at(piece, () => pieces.expression(piece, false));
  // An argument need not be an expression: `@mixin focus .button-$(kind)`.
  if (!found) return pieces.text(piece, 'params') ?? piece.text;
  if (neighbors.hasVariables && found.program.variableNames.some((name) => !context.scope.variable(name))) {
    return piece.text;
  }
  const text = reporter.at(piece, () => found.program.evaluate(context, (value) => write(value, pieces)));
  return piece.text.slice(0, found.span.start) + text;
}

function splitAtCommas(piece: Piece, { context, reporter }: PieceEvaluator): Piece[] {
  const skipper = new Skipper({ text: piece.text }, context.limits);
  const parts: Piece[] = [];
  for (let start = 0; start <= piece.text.length; ) {
    const end = reporter.at(piece, () => skipper.until(start, ',', false));
    parts.push(partOf(piece, start, end));
    start = end + 1;
  }
  return parts;
}

const evaluateEach = (piece: Piece, pieces: PieceEvaluator): string =>
  splitAtCommas(piece, pieces)
    .map((part) => evaluateOne(part, pieces))
    .join(',');

function evaluateLoop(piece: Piece, pieces: PieceEvaluator): string {
  const parts = splitAtCommas(piece, pieces);
  return parts
    .map((part) => {
      const opening = /^\s*\((?=[^:]*\)\s*$)/.exec(part.text)?.[0];
      if (opening)
        return `${opening}${evaluateEach(partOf(part, opening.length, part.text.lastIndexOf(')')), pieces)})`;
      return evaluateOne(part, pieces, parts.length === 1 ? writeLoopValues : writeArgument);
    })
    .join(',');
}

/** The new parameters of a `@mixin` or an `@each`. */
export function evaluateArguments(rule: AtRule, pieces: PieceEvaluator): string {
  const piece = paramsPiece(rule);
  const isLoop = rule.name === 'each';
  const head = (isLoop ? /^.*?\sin\s/s : /^\S*/).exec(piece.text)?.[0];
  if (head === undefined) return rule.params;
  const rest = partOf(piece, head.length);
  const text = isLoop
    ? head + evaluateLoop(rest, pieces)
    : (pieces.text(partOf(piece, 0, head.length), 'selector') ?? head) + evaluateEach(rest, pieces);
  return text === piece.text ? rule.params : text;
}
