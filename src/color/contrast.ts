import { type Color, convert, coordinatesOf, createColor, rgbOf } from './color.ts';
import type { Coordinates } from './cylindrical.ts';
import { toGamut } from './gamut.ts';
import { RGB, SRGB_LINEAR } from './spaces.ts';

/** The color as an sRGB screen shows it. */
export const displayed = (color: Color): Color => toGamut(convert(color, RGB), 'local-minde');

/** From 0 for black to 1 for white; alpha is ignored. https://www.w3.org/TR/WCAG22/#dfn-relative-luminance */
export function luminance(color: Color): number {
  const [red, green, blue] = coordinatesOf(convert(displayed(color), SRGB_LINEAR));
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

/** From 1 to 21; alpha is ignored. https://www.w3.org/TR/WCAG22/#dfn-contrast-ratio */
export function contrast(a: Color, b: Color): number {
  const [first, second] = [luminance(a) + 0.05, luminance(b) + 0.05];
  return Math.max(first, second) / Math.min(first, second);
}

/** The candidate that stands out most against the background. The earlier one wins a tie. */
export function mostContrasting<Candidate>(
  background: Color,
  candidates: Candidate[],
  colorOf: (candidate: Candidate) => Color,
): Candidate {
  const score = (candidate: Candidate) => contrast(background, colorOf(candidate));
  return candidates.reduce((best, candidate) => (score(candidate) > score(best) ? candidate : best));
}

/** Paints one color on another. https://www.w3.org/TR/compositing-1/#simplealphacompositing */
export function over(source: Color, backdrop: Color): Color {
  const top = source.alpha ?? 0;
  const bottom = (backdrop.alpha ?? 0) * (1 - top);
  const behind = rgbOf(displayed(backdrop));
  const channels = rgbOf(displayed(source)).map(
    (value, i) => (value * top + (behind[i] ?? 0) * bottom) / (top + bottom),
  );
  return createColor(RGB, channels as Coordinates, top + bottom);
}
