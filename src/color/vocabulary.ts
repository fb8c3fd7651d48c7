// These names are public types. They stand apart so that the published declarations need no Color.js.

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

export type HueMethod = 'shorter' | 'longer' | 'increasing' | 'decreasing';

export type GamutMethod = 'clip' | 'local-minde';
