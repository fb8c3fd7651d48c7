// The tokens of blocks, and of the statements that compute.
import { NO_MATCH, normalizeEscapes } from '../../escapes.ts';
import { identifierEnd, MEMBER } from '../../patterns.ts';
import type { Reading } from '../../reading.ts';
import { blankEnd } from '../../scanner.ts';
import { ANY_CHARACTER, category, codesOf, literal, matched, NAME_STARTS, scanned } from '../../token-factory.ts';
import { gapEnd } from '../reading.ts';
import { atKeyword, enter, keywordEnd, leave, switchTo } from './token-factory.ts';

/** What the head of a statement comes after. */
export const Boundary = category('Boundary');
export const End = category('End', '";"', { categories: Boundary });
export const OpenBlock = category('OpenBlock', '"{"', { categories: Boundary });
export const CloseBlock = category('CloseBlock', '"}"', { categories: Boundary });

export const OpenBrace = literal('OpenBrace', '{', { categories: OpenBlock, ...leave });
export const EndOfHead = literal('EndOfHead', ';', { categories: End, ...leave });
export const CloseAfterHead = literal('CloseBlockAfterHead', '}', { categories: CloseBlock, ...leave });
export const EmptyStatement = literal('EmptyStatement', ';', { categories: End });
export const CloseAfterStatement = literal('CloseBlockAfterStatement', '}', { categories: CloseBlock });

/** The start of a statement whose block holds what the block around it may hold. */
export const Control = category('Control');
export const AtReport = category('Report', '@return | @debug | @warn | @error');
export const AtElseIf = category('ElseIf', '@else if', { categories: Control });

const control = { categories: Control };
const report = { categories: AtReport };

/** A function whose name starts with two dashes is CSS's own. */
export const AtFunction = atKeyword('Function', 'function', 'name', {}, (text, end) =>
  text.startsWith('--', blankEnd(text, end)) ? NO_MATCH : end,
);
export const AtMixin = atKeyword('Mixin', 'mixin', 'name');
export const AtInclude = atKeyword('Include', 'include', 'name');
export const AtContent = atKeyword('Content', 'content', 'head');
export const AtReturn = atKeyword('Return', 'return', 'head', report);
export const REPORTS = [
  AtReturn,
  atKeyword('Debug', 'debug', 'head', report),
  atKeyword('Warn', 'warn', 'head', report),
  atKeyword('Error', 'error', 'head', report),
];
export const AtIf = atKeyword('If', 'if', 'head', control);
export const AtElse = atKeyword('Else', 'else', 'head', control);
export const ELSES = [
  atKeyword('ElseAndIf', 'else', 'head', { categories: AtElseIf }, (text, end, reading) =>
    keywordEnd(text, gapEnd(text, end, reading), 'if'),
  ),
  atKeyword('ElseIfAsOneWord', 'elseif', 'head', { categories: AtElseIf }, (_, end, { traits }, earlier) =>
    traits.elseIfAsOneWord && earlier.at(-1)?.tokenType.CATEGORIES?.includes(CloseBlock) ? end : NO_MATCH,
  ),
  AtElse,
];
export const AtEach = atKeyword('Each', 'each', 'bindings', control);
export const AtFor = atKeyword('For', 'for', 'range', control);
export const AtWhile = atKeyword('While', 'while', 'head', control);
export const AtImport = atKeyword('Import', 'import', 'import');
export const AtUse = atKeyword('Use', 'use', 'head');
export const AtForward = atKeyword('Forward', 'forward', 'head');

/** `$name` or `namespace.$name`. */
function targetEnd(text: string, start: number): number {
  if (text[start] === '$') return identifierEnd(text, start + 1);
  const end = identifierEnd(text, start);
  return end !== NO_MATCH && text.startsWith('.$', end) ? identifierEnd(text, end + 2) : NO_MATCH;
}

export const Target = scanned('AssignedVariable', [...codesOf('$'), ...NAME_STARTS], targetEnd, enter('head'));
export const Name = matched('Name', NAME_STARTS, MEMBER, { label: 'a name', ...switchTo('head') });

export const Flag = scanned(
  'Flag',
  codesOf('!'),
  (text, start) => Math.max(keywordEnd(text, start + 1, 'default'), keywordEnd(text, start + 1, 'global')),
  { label: '!default | !global' },
);

/** These words are keywords even right before an interpolation, as in `@for $i from 1 to#{$n}`. */
const wordEnd = (pattern: RegExp) => (text: string, start: number) => {
  const end = identifierEnd(text, start);
  return end !== NO_MATCH && pattern.test(normalizeEscapes(text.slice(start, end))) ? end : NO_MATCH;
};

export const In = scanned('In', codesOf('iI'), wordEnd(/^in$/i), {
  label: '"in"',
  ...switchTo('head'),
});
export const RangeEnd = scanned('RangeEnd', codesOf('tT'), wordEnd(/^(?:to|through)$/i), {
  label: '"to" or "through"',
  ...switchTo('head'),
});

/** A whole style rule, declaration or CSS at-rule, up to its `;` or through its block. */
function skippedCssEnd(text: string, start: number, { skipper }: Reading): number {
  if (text[start] === '$' || text.startsWith('/*', start)) return NO_MATCH;
  const stop = skipper.until(start, ';{}');
  if (text[stop] !== '{') return stop;
  const end = skipper.groupEnd(stop);
  return end > text.length ? NO_MATCH : end;
}

/** A statement that is stepped over. */
export const SkippedCss = scanned('SkippedCss', ANY_CHARACTER, skippedCssEnd, { categories: Boundary });

/** A `url()`, a media query or another modifier that is stepped over. Any of them makes an import plain CSS. */
export const SkippedImport = scanned('SkippedImport', ANY_CHARACTER, (text, start, { skipper }) =>
  /^["'](?!(?:https?:)?\/\/)/.test(text.slice(start, start + 9)) ? NO_MATCH : skipper.until(start, ',;}'),
);

/** The start of a declaration whose value is SassScript. Its block holds nested properties. */
export const Property = category('Property');
/** The `@` of CSS's own `@function`, in whose block the value of `result` is not SassScript. */
export const CssFunction = category('CssFunction');
