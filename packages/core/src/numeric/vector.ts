// Small vectors on plain arrays, for the code around the hot loops.

export type Vector = readonly number[];

export function dot(a: Vector, b: Vector): number {
  if (a.length === 2) return a[0] * b[0] + a[1] * b[1];
  let sum = 0;
  for (let k = 0; k < a.length; k++) sum += a[k] * b[k];
  return sum;
}

export function distance(a: Vector, b: Vector): number {
  let square = 0;
  for (let k = 0; k < a.length; k++) square += (a[k] - b[k]) * (a[k] - b[k]);
  return Math.sqrt(square);
}

/** a + factor · b. */
export function moved(a: Vector, b: Vector, factor: number): number[] {
  if (a.length === 2) return [a[0] + factor * b[0], a[1] + factor * b[1]];
  return a.map((x, k) => x + factor * b[k]);
}

/** The vector scaled to length 1, or null if it has no direction. */
export function unit(a: Vector): number[] | null {
  const scale = 1 / Math.sqrt(dot(a, a));
  if (!(scale > 0 && scale < 1e150)) return null;
  return a.length === 2 ? [a[0] * scale, a[1] * scale] : a.map((x) => x * scale);
}

export function direction(from: Vector, to: Vector): number[] | null {
  if (from.length !== 2) return unit(moved(to, from, -1));
  const x = to[0] - from[0];
  const y = to[1] - from[1];
  const scale = 1 / Math.sqrt(x * x + y * y);
  return scale < 1e150 ? [x * scale, y * scale] : null;
}

/** The angle between two unit vectors, accurate for small angles too. */
export function angleBetween(a: Vector, b: Vector): number {
  return 2 * Math.asin(Math.min(distance(a, b) / 2, 1));
}

/** Point `index` of a flat list. */
export function pointOf(coords: ArrayLike<number>, index: number, dimension: number): number[] {
  if (dimension === 2) return [coords[2 * index], coords[2 * index + 1]];
  const point: number[] = [];
  for (let k = 0; k < dimension; k++) point.push(coords[index * dimension + k]);
  return point;
}

/** The dot product of the vectors that start at `a[i]` and `b[j]`. */
export function dotAt(
  a: Float64Array,
  i: number,
  b: Float64Array,
  j: number,
  dimension: number,
): number {
  let sum = 0;
  for (let k = 0; k < dimension; k++) sum += a[i + k] * b[j + k];
  return sum;
}

/** The distance between points `i` and `j` of a flat list. */
export function distanceBetween(
  points: Float64Array,
  i: number,
  j: number,
  dimension: number,
): number {
  let square = 0;
  for (let k = 0; k < dimension; k++) {
    const step = points[j * dimension + k] - points[i * dimension + k];
    square += step * step;
  }
  return Math.sqrt(square);
}

/** The length of the line through the points `from` … `to` of a flat list. */
export function lineLength(
  points: Float64Array,
  from: number,
  to: number,
  dimension: number,
): number {
  let length = 0;
  for (let i = from + 1; i <= to; i++) length += distanceBetween(points, i - 1, i, dimension);
  return length;
}
