/** Gives the offset of the next occurrence from an offset on, or -1. */
type Finder = (text: string, from: number) => number;

/** For longer substrings, the engine's own search can take quadratic time. */
const NATIVE_LENGTH = 128;

/** Finds a substring in linear time, by the method of Knuth, Morris and Pratt. */
export function finderOf(substring: string): Finder {
  const { length } = substring;
  if (length <= NATIVE_LENGTH) return (text, from) => text.indexOf(substring, from);
  // For each start of the substring, the longest shorter start that it ends with.
  const borders = new Int32Array(length + 1);
  const extend = (matched: number, code: number) => {
    let kept = matched;
    while (kept > 0 && substring.charCodeAt(kept) !== code) kept = borders[kept] ?? 0;
    return substring.charCodeAt(kept) === code ? kept + 1 : 0;
  };
  for (let end = 1; end < length; end++) borders[end + 1] = extend(borders[end] ?? 0, substring.charCodeAt(end));
  return (text, from) => {
    for (let offset = from, matched = 0; offset < text.length; offset++) {
      matched = extend(matched, text.charCodeAt(offset));
      if (matched === length) return offset + 1 - length;
    }
    return -1;
  };
}
