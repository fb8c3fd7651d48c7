import { clamp, fuzzyAtMost, fuzzyInRange } from '../base/fuzzy.ts';
import { type Color, convert, coordinatesOf, createColor, mapChannels } from './color.ts';
import { OKLAB, OKLCH, RGB } from './spaces.ts';
import type { GamutMethod } from './vocabulary.ts';

/** The smallest difference in Oklab that people notice. */
const NOTICEABLE = 0.02;
const SEARCH_PRECISION = 0.0001;

export function isInGamut({ space, channels }: Color): boolean {
  if (!space.hasGamut) return true;
  return space.channels.every(({ min, max }, index) => fuzzyInRange(channels[index] ?? 0, min, max));
}

export function toGamut(color: Color, method: GamutMethod): Color {
  if (isInGamut(color)) return color;
  return method === 'clip' ? clip(color) : reduceChroma(color);
}

function clip({ space, channels, alpha }: Color): Color {
  const clipped = mapChannels(space, channels, (value, { min, max }) =>
    value === null ? null : clamp(value, min, max),
  );
  return createColor(space, clipped, alpha);
}

/** https://drafts.csswg.org/css-color-4/#color-difference-OK */
function distance(a: Color, b: Color): number {
  const [l1, a1, b1] = coordinatesOf(convert(a, OKLAB));
  const [l2, a2, b2] = coordinatesOf(convert(b, OKLAB));
  return Math.sqrt((l1 - l2) ** 2 + (a1 - a2) ** 2 + (b1 - b2) ** 2);
}

/** Searches for the most chroma that clipping leaves unnoticed. https://drafts.csswg.org/css-color-4/#binsearch */
function reduceChroma(color: Color): Color {
  const { space, alpha } = color;
  const [lightness, chroma, hue] = convert(color, OKLCH).channels;
  if (fuzzyAtMost(1, lightness ?? 0)) {
    return space.isLegacy
      ? convert(createColor(RGB, [255, 255, 255], alpha), space)
      : createColor(space, [1, 1, 1], alpha);
  }
  if (fuzzyAtMost(lightness ?? 0, 0)) return convert(createColor(RGB, [0, 0, 0], alpha), space);

  let clipped = clip(color);
  if (distance(clipped, color) < NOTICEABLE) return clipped;
  let low = 0;
  let high = Math.min(chroma ?? 0, Number.MAX_VALUE);
  // No gamut has such chroma, so these halvings need none of the conversions below.
  while (high > 1e4) high /= 2;
  let isLowInGamut = true;
  while (high - low > SEARCH_PRECISION) {
    const middle = (low + high) / 2;
    const candidate = convert(createColor(OKLCH, [lightness, middle, hue], alpha ?? 0), space);
    if (isLowInGamut && isInGamut(candidate)) {
      low = middle;
      continue;
    }
    clipped = toGamut(candidate, 'clip');
    const error = distance(clipped, candidate);
    if (error < NOTICEABLE) {
      if (NOTICEABLE - error < SEARCH_PRECISION) break;
      isLowInGamut = false;
      low = middle;
    } else {
      high = middle;
    }
  }
  return clipped;
}
