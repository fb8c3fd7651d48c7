/** Milliseconds that a piece of work takes. */
export function time(work) {
  const start = performance.now();
  work();
  return performance.now() - start;
}

export const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];

/**
 * Runs the contestants in turns, so that a busy moment hits them alike, and gives each one's median.
 * A contestant gets the round's number and returns its time. The first `warmUp` rounds do not count.
 */
export async function race(rounds, warmUp, ...contestants) {
  const times = contestants.map(() => []);
  for (let round = 0; round < warmUp + rounds; round++) {
    for (const [index, contestant] of contestants.entries()) {
      const result = await contestant(round);
      if (round >= warmUp) times[index].push(result);
    }
  }
  return times.map(median);
}

export function duration(milliseconds) {
  return milliseconds < 1 ? `${(milliseconds * 1000).toPrecision(3)} µs` : `${Number(milliseconds.toPrecision(3))} ms`;
}

export function printTable(headings, rows) {
  const widths = headings.map((heading, index) => Math.max(heading.length, ...rows.map((row) => row[index].length)));
  const line = (cells) => `| ${cells.map((cell, index) => cell.padEnd(widths[index])).join(' | ')} |`;
  console.log([headings, widths.map((width) => '-'.repeat(width)), ...rows].map(line).join('\n'), '\n');
}
