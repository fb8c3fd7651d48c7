import { type CssMode, type CssSpot, scanCss } from './scan-css.ts';
import { type MarkupMode, type MarkupSpot, scanMarkup } from './scan-markup.ts';

/**
 * Beyond CSS's own modes, for where more than one may apply:
 * - `anywhere`: CSS that can end no declaration, rule or comment in any mode.
 * - `quoteless`: the same without strings, so that it can end no string either.
 * - `literal`: no punctuation at all.
 */
export type CssRule = CssMode | 'anywhere' | 'quoteless' | 'literal';

/** Where a value is written. It is made safe for the CSS first, and then for the markup around that. */
export interface Place {
  readonly css?: CssRule | undefined;
  readonly isInDeclaration?: boolean;
  /** In a file of CSS, where a tag is only text, as in the data URL of an SVG. */
  readonly isStylesheet?: boolean;
  readonly markup?: MarkupMode;
  readonly isXml?: boolean;
  /** The markup may really be CSS, in which the `;` of a character reference would end a declaration. */
  readonly forbidsReferences?: boolean;
}

function placeInMarkup({ mode, isXml, content }: MarkupSpot): Place {
  if (typeof content !== 'object') return { css: content && 'quoteless', markup: mode, isXml };
  return { css: content.mode, isInDeclaration: content.isInDeclaration, markup: mode, isXml };
}

/** For a text that may be CSS, or markup that starts with words: what is safe in both. */
function placeInEither(outer: CssSpot, spot: MarkupSpot | undefined): Place {
  if (!spot || spot.mode === 'text' || (spot.mode === 'name' && outer.isInBlock)) {
    return {
      css: outer.mode,
      isInDeclaration: outer.isInDeclaration,
      isStylesheet: !spot && outer.isInBlock && outer.hasColon,
    };
  }
  const inner = placeInMarkup(spot);
  const forbidsReferences = outer.mode === 'code' && spot.mode !== 'raw';
  if (!forbidsReferences && (inner.css ?? outer.mode) === outer.mode) return { ...inner, css: outer.mode };
  const mayHoldCode = [undefined, 'code', 'quoteless'].includes(inner.css) && outer.mode !== 'url';
  return { ...inner, css: mayHoldCode ? 'quoteless' : 'literal', forbidsReferences };
}

/** The place of each gap between a template's texts. */
export function placesBetween(texts: readonly string[]): Place[] {
  if (texts.length < 2) return [];
  const css = texts[0]?.trimStart().startsWith('<') ? undefined : scanCss(texts);
  const markup = texts.some((text) => text.includes('<')) ? scanMarkup(texts) : [];
  if (!css || css.isMarkup) return markup.map(placeInMarkup);
  return css.spots.map((spot, index) => placeInEither(spot, markup[index]));
}
