// JavaScript text such as 'Georgia, serif' becomes a quoted string, which is valid CSS but rarely what was meant.
import { abridge } from '../base/error.ts';
import type { Source, Span } from '../base/source.ts';
import type { Context } from '../functions/context.ts';
import type { Value } from '../values/value.ts';

/** The properties whose values are text for people to read, or names that need their quotes. */
const TAKES_TEXT =
  /^(?:content|quotes|grid(?:-template(?:-areas)?)?|list-style-type|text-overflow|font-\w+-settings)$/i;

const GENERIC_FONT = '(?:sans-)?serif|monospace|cursive|fantasy|system-ui|ui-[a-z-]+';
const KEYWORD =
  'inherit|initial|unset|revert|auto|none|normal|bold|bolder|lighter|italic|uppercase|lowercase|capitalize|underline|' +
  'solid|dashed|dotted|center|left|right|block|inline|inline-block|flex|inline-flex|grid|absolute|relative|fixed|' +
  'sticky|hidden|nowrap|pointer|cover|contain|linear|ease|ease-in|ease-out|ease-in-out|current[cC]olor';
const MEASURE = String.raw`-?(?:\d+\.?\d*|\.\d+)(?:px|r?em|v[wh]|ch|pt|fr|deg|m?s)|#[\da-fA-F]{3,8}`;

const SIGNS_OF_CSS = [
  new RegExp(`^(?:${KEYWORD})$`),
  new RegExp(`(?:^|, ?)(?:${GENERIC_FONT})(?:,|$)`),
  // Fonts without a generic family: `Inter, Arial`, or `"PT Serif", Georgia`.
  /, ?(?:Arial|Helvetica|Verdana|Roboto|Consolas)\b|^(["']).+\1,/,
  // A function, as in `var(--bg)`, but not a plural, as in `item(s)`.
  /(?:^|[ ,])[a-z][a-z\dA-Z-]+\((?!e?s\))/,
  // Several lowercase parts, of which one is a length, a time or a color.
  new RegExp(String.raw`^(?=(?:.*[ ,/])?(?:${MEASURE})(?:[ ,/]|$))(?:[-a-z\d.%,/! ]|#[\dA-F]+)+$`),
  /^0 (?:auto|0)\b/,
];

/** Longer text is prose or a data URL, and is not worth searching. */
const MAX_LENGTH = 500;

const looksLikeCss = (text: string) => text.length < MAX_LENGTH && SIGNS_OF_CSS.some((sign) => sign.test(text.trim()));

/**
 * Call it where a value is written as CSS, with its quotes. It warns once for each JavaScript text in the value that
 * looks like CSS. With the name of the `property`, it stays quiet where text is expected, as in `content`.
 */
export function warnOfQuotedCss(value: Value, context: Context, source: Source, span: Span, property = ''): void {
  if (!context.settings.onWarning) return;
  if (value.type === 'list') for (const item of value.items) warnOfQuotedCss(item, context, source, span, property);
  if (value.type !== 'string' || !value.isData || TAKES_TEXT.test(property) || !looksLikeCss(value.text)) return;
  context.warnOnce(
    `The text "${abridge(value.text)}" looks like CSS, but is written in quotes. ` +
      "To use it as CSS, wrap it in css(), or set data: 'css' (--data css on the command line).",
    source,
    span,
  );
}
