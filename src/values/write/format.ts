import { DIALECTS, type Traits } from '../../dialects.ts';

/** How colors are written: with whole RGB channels, exactly as Sass does, or as hex digits. */
export type ColorStyle = 'rounded' | 'exact' | 'hex';

/** How values are written. */
export interface Format {
  readonly traits: Traits;
  readonly colors: ColorStyle;
  /** Decimals in CSS. */
  readonly precision: number;
  /** Decimals in `inspect()`. */
  readonly inspectPrecision: number;
  /** Whether to write what Sass's `compressed` style does: `.5`, `#fff`, `a,b`. */
  readonly isCompressed: boolean;
}

/** What it takes to write digits and punctuation. */
export type Notation = Pick<Format, 'precision' | 'isCompressed'>;

/** A space that CSS does not need, such as the one after a comma. */
export const optionalSpace = ({ isCompressed }: Notation): string => (isCompressed ? '' : ' ');

export function createFormat(traits: Traits, colors: ColorStyle = 'rounded', precision?: number): Format {
  return {
    traits,
    colors,
    precision: precision ?? traits.precision,
    inspectPrecision: precision ?? (traits.inspectsFully ? Infinity : traits.precision),
    isCompressed: false,
  };
}

/** The format for the values of a compressed stylesheet. What `#{}` writes is never compressed. */
export const compressed = (format: Format): Format => ({ ...format, isCompressed: true });

export const DEFAULT_FORMAT = createFormat(DIALECTS['dart-1']);
