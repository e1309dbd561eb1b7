import { isBezier } from '../input/types';
import type { Bezier, Point, Spline } from '../input/types';
import { copyOf, floats } from '../numeric/arrays';

/** A spline on flat arrays. `coords` is point after point, not premultiplied by `weights`. */
export interface FlatSpline {
  readonly degree: number;
  readonly dimension: number;
  readonly knots: Float64Array;
  readonly coords: Float64Array;
  readonly weights: Float64Array | null;
}

export function pointCount({ knots, degree }: FlatSpline): number {
  return knots.length - degree - 1;
}

export function packPoints(points: readonly Point[]): Float64Array {
  const dimension = points[0].length;
  const coords = floats(points.length * dimension);
  for (let i = 0, at = 0; i < points.length; i++)
    for (let k = 0; k < dimension; k++) coords[at++] = points[i][k];
  return coords;
}

export function unpackPoints(
  coords: Float64Array,
  dimension: number,
  count = coords.length / dimension,
): number[][] {
  const points: number[][] = [];
  for (let i = 0; i < count; i++) {
    const point: number[] = [];
    for (let k = 0; k < dimension; k++) point.push(coords[i * dimension + k]);
    points.push(point);
  }
  return points;
}

/** Flat Bézier control points as a spline over 0 to 1. It shares `coords`. */
export function bezierSpline(coords: Float64Array, dimension: number): FlatSpline {
  const order = coords.length / dimension;
  const knots = new Float64Array(2 * order).fill(1, order);
  return { degree: order - 1, dimension, knots, coords, weights: null };
}

/** A flat copy of a checked curve. Equal weights cancel, and are dropped. */
export function packSpline(curve: Bezier | Spline): FlatSpline {
  if (isBezier(curve)) return bezierSpline(packPoints(curve), curve[0].length);
  const { degree, knots, points, weights } = curve;
  return {
    degree,
    dimension: points[0].length,
    knots: copyOf(knots),
    coords: packPoints(points),
    weights: weights?.some((weight) => weight !== weights[0]) ? copyOf(weights) : null,
  };
}

export function unpackSpline({ degree, dimension, knots, coords, weights }: FlatSpline): Spline {
  const spline = { degree, knots: Array.from(knots), points: unpackPoints(coords, dimension) };
  return weights ? { ...spline, weights: Array.from(weights) } : spline;
}

/** The index i of the non-empty span with knots[i] ≤ t < knots[i + 1]; the domain's end is in the last. */
export function findSpan(knots: ArrayLike<number>, degree: number, t: number): number {
  let low = degree;
  let high = knots.length - degree - 1;
  const end = knots[high];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (knots[middle] <= t && knots[middle] < end) low = middle;
    else high = middle;
  }
  return low;
}

/** The indices of the spline's non-empty spans, in order. */
export function spansOf(spline: Spline | FlatSpline): number[] {
  const { degree, knots } = spline;
  const spans: number[] = [];
  for (let i = degree; i < knots.length - degree - 1; i++)
    if (knots[i] < knots[i + 1]) spans.push(i);
  return spans;
}
