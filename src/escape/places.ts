// Decides what language a template is in, and with that where each of its holes is.
import { afterEngine, safeInAll, strictestRule } from './engines.ts';
import { headerModes } from './header.ts';
import type { Place } from './place.ts';
import { type CssSpot, scanCss } from './scan-css.ts';
import { scanMarkup } from './scan-markup.ts';

/** `markup` starts with a tag. A `page` has other text first. What has no sure sign of markup may be `either`. */
type Kind = 'markup' | 'page' | 'either';

const inCss = ({ mode, isInDeclaration, keepsNames }: CssSpot, isStylesheet: boolean): Place => ({
  css: mode,
  keepsNames,
  isInDeclaration,
  isStylesheet,
});

/** A place that is safe whether the text is CSS or markup. */
function inEither(spot: CssSpot, inMarkup: Place | undefined): Place {
  if (!inMarkup || inMarkup.markup === 'text' || (inMarkup.markup === 'name' && spot.isInBlock)) {
    return inCss(spot, !inMarkup && spot.isSurelyCss);
  }
  const forbidsReferences = spot.mode === 'code' && inMarkup.markup !== 'raw';
  const css = strictestRule([inMarkup.css, spot.mode, forbidsReferences ? 'quoteless' : undefined]);
  return { ...inMarkup, css, json: undefined, forbidsReferences };
}

function placesAs(kind: Kind, texts: readonly string[]): Place[] {
  if (kind === 'markup') return scanMarkup(texts);
  const { spots } = scanCss(texts);
  const inMarkup = texts.some((text) => text.includes('<')) ? scanMarkup(texts) : [];
  if (kind === 'either') return spots.map((spot, index) => inEither(spot, inMarkup[index]));
  const headers = headerModes(texts);
  return spots.map((spot, index): Place => {
    const place = inMarkup[index] ?? { markup: 'text' };
    if (place.markup !== 'text') return place;
    if (headers[index]) return { header: headers[index], keepsNames: true };
    // A block of a page can hold CSS for the `<style>` of its layout.
    return spot.isSurelyCss ? inCss(spot, false) : place;
  });
}

const startsWithTag = ([first = '']: readonly string[]) => first.trimStart().startsWith('<');

function kindOf(texts: readonly string[]): Kind {
  if (startsWithTag(texts)) return 'markup';
  return texts.some((text) => text.includes('<')) && scanCss(texts).isMarkup ? 'page' : 'either';
}

/** The place of each gap between a template's texts. */
export function placesBetween(texts: readonly string[]): Place[] {
  if (texts.length < 2) return [];
  const readings = afterEngine(texts);
  if (!readings) return placesAs(kindOf(texts), texts);
  // What starts with a tag of the engine is at most a page, since `<% let a = 1 %>` may start a stylesheet too.
  const isPage = [texts, ...readings].some((reading) => kindOf(reading) !== 'either');
  const kind = startsWithTag(readings[0]) ? 'markup' : isPage ? 'page' : 'either';
  const [filled, emptied] = readings.map((reading) => placesAs(kind, reading));
  return placesAs(kind, texts).map((place, index) =>
    safeInAll(place, filled?.[index] ?? place, emptied?.[index] ?? place),
  );
}

/** The place of each gap between texts that are known to be part of a stylesheet. */
export const placesInCss = (texts: readonly string[]): Place[] => scanCss(texts).spots.map((spot) => inCss(spot, true));
