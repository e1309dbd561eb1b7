import { floats } from '../numeric/arrays';
import type { FlatSpline } from './flat-spline';

/** A reusable buffer for the control points of one Bézier piece. */
export interface ControlPolygon {
  degree: number;
  /** If false, `weights` holds nothing of use. */
  rational: boolean;
  readonly dimension: number;
  /** Point after point, not premultiplied by the weights. */
  readonly coords: Float64Array;
  readonly weights: Float64Array;
}

export function createControls(maxDegree: number, dimension: number): ControlPolygon {
  const coords = floats((maxDegree + 1) * dimension);
  return {
    degree: 0,
    rational: false,
    dimension,
    coords,
    weights: floats(maxDegree + 1),
  };
}

/** Copies `degree + 1` points from point `first` on, and their weights from `firstWeight` on. */
export function loadControls(
  controls: ControlPolygon,
  degree: number,
  coords: Float64Array,
  first: number,
  weights: Float64Array | null = null,
  firstWeight = first,
): void {
  const { dimension, coords: out } = controls;
  controls.degree = degree;
  controls.rational = weights !== null;
  // @simd
  for (let i = 0; i < (degree + 1) * dimension; i++) out[i] = coords[first * dimension + i];
  if (weights === null) return;
  for (let i = 0; i <= degree; i++) controls.weights[i] = weights[firstWeight + i];
}

/**
 * Moves point `target` toward point `other`, mixing them in the proportion keep : take.
 * Both shares are given because 1 − share would lose the digits that large weights magnify.
 */
export function blend(
  controls: ControlPolygon,
  target: number,
  other: number,
  keep: number,
  take: number,
): void {
  const { dimension, coords, weights } = controls;
  if (take === 0) return;
  let share = take / (keep + take);
  if (controls.rational) {
    const taken = share * weights[other];
    weights[target] = (keep / (keep + take)) * weights[target] + taken;
    share = taken / weights[target];
  }
  const to = target * dimension;
  const from = other * dimension;
  if (keep === 0) for (let k = 0; k < dimension; k++) coords[to + k] = coords[from + k];
  else
    for (let k = 0; k < dimension; k++)
      coords[to + k] += share * (coords[from + k] - coords[to + k]);
}

/** Cuts the piece down to its parameters `from` … `to`, within 0 … 1 (de Casteljau). */
export function restrictControls(controls: ControlPolygon, from: number, to: number): void {
  const { degree } = controls;
  if (to < 1) for (let r = 1; r <= degree; r++) blendRun(controls, degree, r - 1, -1, to, 1 - to);
  if (from > 0)
    for (let r = 1; r <= degree; r++) blendRun(controls, 0, degree - r + 1, 1, to - from, from);
}

/** Blends each point from `first` up to `end` with the one a `step` on, all in one proportion. */
function blendRun(
  controls: ControlPolygon,
  first: number,
  end: number,
  step: number,
  keep: number,
  take: number,
): void {
  const { dimension, coords } = controls;
  if (controls.rational || keep === 0) {
    for (let j = first; j !== end; j += step) blend(controls, j, j + step, keep, take);
    return;
  }
  const share = take / (keep + take);
  for (let at = first * dimension; at !== end * dimension; at += step * dimension)
    for (let k = 0; k < dimension; k++)
      coords[at + k] += share * (coords[at + step * dimension + k] - coords[at + k]);
}

/** Loads the Bézier form of the spline over `from` … `to`, inside `span`, by inserting both as knots. */
export function loadSpan(
  controls: ControlPolygon,
  spline: FlatSpline,
  span: number,
  from: number,
  to: number,
): void {
  const { degree, knots } = spline;
  const first = span - degree;
  loadControls(controls, degree, spline.coords, first, spline.weights);
  if (knots[first + 1] < from)
    for (let r = 1; r <= degree; r++)
      for (let j = 0; j <= degree - r; j++)
        blend(controls, j, j + 1, knots[span + j + 1] - from, from - knots[first + j + r]);
  if (knots[span + degree] > to)
    for (let r = 1; r <= degree; r++)
      for (let j = degree; j >= r; j--)
        blend(controls, j, j - 1, to - from, knots[span + j - r + 1] - to);
}

/** Raises the degree, one step at a time. The control polygon must have room for it. */
export function elevateControls(controls: ControlPolygon, degree: number): void {
  const { dimension, coords, weights } = controls;
  for (let n = controls.degree + 1; n <= degree; n++) {
    for (let k = 0; k < dimension; k++) coords[n * dimension + k] = coords[(n - 1) * dimension + k];
    weights[n] = weights[n - 1];
    for (let j = n - 1; j > 0; j--) blend(controls, j, j - 1, n - j, j);
    controls.degree = n;
  }
}
