// Conversions between the rectangular spaces of Color.js.
import type xyz from 'colorjs.io/src/spaces/xyz-d65.js';
import type { Coordinates } from './cylindrical.ts';

export type Model = typeof xyz;

/** Smaller than any real entry of a matrix, and larger than the rounding error in one. */
const NOISE = 1e-14;

/** The nearest space in which the model's coordinates are proportional to light. */
const linearOf = (model: Model): Model => model.linearGamut ?? (model.id.endsWith('lab') ? model.base : model) ?? model;

const matrices = new Map<string, Coordinates[]>();

/**
 * Color.js goes through XYZ, which leaves rounding error where two spaces share a primary, and a gamma curve
 * magnifies that to visible digits. One matrix per pair, with its zeros exact, does not.
 */
function matrixBetween(from: Model, to: Model): Coordinates[] {
  const key = `${from.id} ${to.id}`;
  let rows = matrices.get(key);
  if (!rows) {
    const columns = [0, 1, 2].map((axis) => from.to(to, [0, 0, 0].with(axis, 1) as Coordinates));
    rows = [0, 1, 2].map(
      (row) =>
        columns.map((column) => column[row] ?? 0).map((entry) => (Math.abs(entry) < NOISE ? 0 : entry)) as Coordinates,
    );
    matrices.set(key, rows);
  }
  return rows;
}

export function convertModel(from: Model, to: Model, point: Coordinates): Coordinates {
  const [source, target] = [linearOf(from), linearOf(to)];
  let linear = source === from ? point : (from.toBase?.(point) as Coordinates);
  if (source !== target) {
    const [x, y, z] = linear;
    linear = matrixBetween(source, target).map(([a, b, c]) => a * x + b * y + c * z) as Coordinates;
  }
  return target === to ? linear : (to.fromBase?.(linear) as Coordinates);
}
