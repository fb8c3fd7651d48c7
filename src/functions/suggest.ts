/** Longer text is not a misspelled name. */
const MAX_LENGTH = 64;

/** Edits between two words, where swapping two neighbors is one edit. */
function distance(a: string, b: string): number {
  let twoBack: number[] = [];
  let previous = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const isSwap = a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      row[j] = Math.min(
        (previous[j] ?? 0) + 1,
        (row[j - 1] ?? 0) + 1,
        (previous[j - 1] ?? 0) + Number(a[i - 1] !== b[j - 1]),
        isSwap ? (twoBack[j - 2] ?? 0) + 1 : Infinity,
      );
    }
    [twoBack, previous] = [previous, row];
  }
  return previous[b.length] ?? 0;
}

/** The known name that a word is most likely a misspelling of. */
export function closest(word: string, known: Iterable<string>): string | undefined {
  if (word.length < 3 || word.length > MAX_LENGTH) return undefined;
  let best: string | undefined;
  let allowed = word.length < 8 ? 1 : 2;
  const lower = word.toLowerCase();
  for (const name of known) {
    if (name === word || Math.abs(name.length - word.length) > allowed) continue;
    const edits = distance(lower, name.toLowerCase());
    if (edits <= allowed) [best, allowed] = [name, edits - 1];
  }
  return best;
}

/** Ends a message: with a question if there is a likely name, and otherwise with a period. */
export function didYouMean(word: string, known: Iterable<string>, prefix = '', suffix = ''): string {
  const name = closest(word, known);
  return name === undefined ? '.' : `; did you mean ${prefix}${name}${suffix}?`;
}
