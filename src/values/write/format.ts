import { DIALECTS, type Traits } from '../../dialects.ts';

/** How values are written. */
export interface Format {
  readonly traits: Traits;
  /** Whether an `rgb` color's channels are rounded to whole numbers first. */
  readonly roundsColors: boolean;
  /** Decimals in CSS. */
  readonly precision: number;
  /** Decimals in `inspect()`. */
  readonly inspectPrecision: number;
}

export function createFormat(traits: Traits, roundsColors: boolean, precision?: number): Format {
  return {
    traits,
    roundsColors,
    precision: precision ?? traits.precision,
    inspectPrecision: precision ?? (traits.inspectsFully ? Infinity : traits.precision),
  };
}

export const DEFAULT_FORMAT = createFormat(DIALECTS['dart-1'], true);
