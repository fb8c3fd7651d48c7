// These names are public types. They stand apart so that the published declarations need no Color.js.

/** A color space, by its name in CSS. */
export type SpaceName =
  | 'rgb'
  | 'hsl'
  | 'hwb'
  | 'lab'
  | 'lch'
  | 'oklab'
  | 'oklch'
  | 'srgb'
  | 'srgb-linear'
  | 'display-p3'
  | 'display-p3-linear'
  | 'a98-rgb'
  | 'prophoto-rgb'
  | 'rec2020'
  | 'xyz'
  | 'xyz-d50'
  | 'xyz-d65';

/** A channel of any color space, or the alpha. */
export type ChannelName =
  | 'red'
  | 'green'
  | 'blue'
  | 'hue'
  | 'saturation'
  | 'lightness'
  | 'whiteness'
  | 'blackness'
  | 'a'
  | 'b'
  | 'chroma'
  | 'x'
  | 'y'
  | 'z'
  | 'alpha';

/** Which way around the hue circle a mix goes. */
export type HueMethod = 'shorter' | 'longer' | 'increasing' | 'decreasing';

/** How a color is brought into a gamut: by cutting each channel off, or by lowering its chroma as CSS does. */
export type GamutMethod = 'clip' | 'local-minde';
