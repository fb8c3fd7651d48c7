/** Matches a text that is wholly one CSS number, and captures its digits and its unit, for which `units` is the pattern. */
export const numberPattern = (units: string): RegExp =>
  new RegExp(String.raw`^([+-]?(?:\d+(?:\.\d+)?|\.\d+)(?:e[+-]?\d+)?)(${units})$`, 'i');
