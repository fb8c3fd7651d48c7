/** Longer text is not a misspelled name. */
const MAX_LENGTH = 64;

/** Whether so many edits make one word the other, from these offsets on. Swapping two neighbors is one edit. */
function isWithin(edits: number, a: string, b: string, fromA = 0, fromB = 0): boolean {
  let i = fromA;
  let j = fromB;
  for (; i < a.length && a[i] === b[j]; i++) j++;
  if (i >= a.length || j >= b.length) return Math.max(a.length - i, b.length - j) <= edits;
  if (edits === 0) return false;
  const after = (skipA: number, skipB: number) => isWithin(edits - 1, a, b, i + skipA, j + skipB);
  return after(1, 1) || after(1, 0) || after(0, 1) || (a[i] === b[j + 1] && a[i + 1] === b[j] && after(2, 2));
}

/** The known name that a word is most likely a misspelling of. */
export function closest(word: string, known: Iterable<string>): string | undefined {
  if (word.length < 3 || word.length > MAX_LENGTH) return undefined;
  let best: string | undefined;
  let allowed = word.length < 8 ? 1 : 2;
  const lower = word.toLowerCase();
  for (const name of known) {
    if (name === word || Math.abs(name.length - word.length) > allowed) continue;
    for (; allowed >= 0 && isWithin(allowed, lower, name.toLowerCase()); allowed--) best = name;
  }
  return best;
}

/** Ends a message: with a question if there is a likely name, and otherwise with a period. */
export function didYouMean(word: string, known: Iterable<string>, prefix = '', suffix = ''): string {
  const name = closest(word, known);
  return name === undefined ? '.' : `; did you mean ${prefix}${name}${suffix}?`;
}
