// A template may go on to another engine, whose tags HTML does not know: `<a <%= more %> title="#{$x}">` is one tag
// afterwards, although it looks like a tag and some text now. So a value must be safe both before and afterwards.
import { type CssRule, HOLE, joinAtHoles, type MarkupMode, type Place } from './place.ts';

/** The delimiters of Handlebars, Nunjucks, Liquid, EJS, Eta and PHP. */
const CLOSERS: Readonly<Record<string, string>> = {
  '{{!--': '--}}',
  '{{{': '}}}',
  '{{': '}}',
  '{%': '%}',
  '{#': '#}',
  '<%': '%>',
  '<?php': '?>',
  '<?=': '?>',
};
/** Without the space, `{#` is more likely CSS, as in `@media print{#nav{…}}`. */
const OPENER = /\{\{!--|\{\{\{?|\{%|\{#(?=[\s-])|<%|<\?php|<\?=/g;

/** Puts `output` in the place of each of the engine's tags. The holes in a tag stay. */
function replaceTags(text: string, output: string): string {
  const neverClosed = new Set<string>();
  let result = '';
  let copied = 0;
  for (const { 0: opener, index } of text.matchAll(OPENER)) {
    if (index < copied || neverClosed.has(opener)) continue;
    const closer = CLOSERS[opener] ?? '';
    const end = text.indexOf(closer, index + opener.length);
    if (end < 0) neverClosed.add(opener);
    else {
      result += text.slice(copied, index) + output + text.slice(index, end).replace(/[^\0]+/g, '');
      copied = end + closer.length;
    }
  }
  return result + text.slice(copied);
}

/** The texts after an engine has run: once with a word for each of its tags, and once with nothing. */
export function afterEngine(texts: readonly string[]): [filled: string[], emptied: string[]] | undefined {
  const text = joinAtHoles(texts);
  const emptied = replaceTags(text, '');
  return emptied === text ? undefined : [replaceTags(text, 'x').split(HOLE), emptied.split(HOLE)];
}

/** A rule that does all that each of the given ones does. */
export function strictestRule(given: readonly (CssRule | undefined)[]): CssRule | undefined {
  const rules = [...new Set(given)].filter((rule) => rule !== undefined);
  if (rules.length < 2) return rules[0];
  return rules.every((rule) => rule === 'code' || rule === 'quoteless') ? 'quoteless' : 'literal';
}

/** Each escapes at least what the next does, given that `hasEngine` escapes both kinds of quotes. */
const BY_STRICTNESS: readonly MarkupMode[] = ['unquoted', '"', "'"];

/** A place that is safe in the text as it is written, and in both readings of `afterEngine()`. */
export function safeInAll(written: Place, filled: Place, emptied: Place): Place {
  const all = [emptied, filled, written];
  // The escapes for CSS and JSON start no tag, so they serve for text too.
  const code = all.find(({ css, json }) => css ?? json);
  const isInTag = (mode: MarkupMode) => all.some(({ markup }) => (markup === 'name' ? 'unquoted' : markup) === mode);
  const inTag = filled.markup === 'name' ? 'name' : BY_STRICTNESS.find(isInTag);
  // Where character references are not read, their `;` would end a declaration.
  const mayBeRaw = inTag && all.some(({ markup }) => markup === 'raw');
  const css = mayBeRaw ? 'literal' : strictestRule(all.map((place) => place.css));
  return {
    ...(code ?? emptied),
    ...(css && { css, json: undefined }),
    ...(inTag && { markup: inTag }),
    forbidsReferences: all.some((place) => place.forbidsReferences),
    hasEngine: true,
  };
}
