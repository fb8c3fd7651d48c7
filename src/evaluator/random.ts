/** A repeatable sequence of fractions below 1: a counter, scrambled by multiplying and shifting. */
export function seededRandom(seed: number): () => number {
  const [low = 0, high = 0] = new Int32Array(Float64Array.of(seed).buffer);
  let counter = scramble(low ^ scramble(high));
  return () => {
    counter = (counter + 0x9e3779b9) | 0;
    return (scramble(counter) >>> 0) / 2 ** 32;
  };
}

function scramble(bits: number): number {
  const once = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
  const twice = Math.imul(once ^ (once >>> 13), 0xc2b2ae35);
  return twice ^ (twice >>> 16);
}
