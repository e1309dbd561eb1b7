// The free parameters of a geometric end, in a Gauss–Newton step. A change of parameter x → αx + βx²
// keeps the tangent and the curvature: it turns the Taylor coefficients c₁, c₂ into αc₁, α²c₂ + βc₁.
// So the first handle may only stretch, and the next control point may move across the tangent only
// as α² asks. Those linear conditions enter the banded system as penalties; the anchor that is read
// back from the step meets them exactly.
import { copyOf, floats } from '../../../numeric/arrays';
import { binomials } from '../../../numeric/binomial';
import { clamp } from '../../../numeric/clamp';
import { dotAt } from '../../../numeric/vector';
import { splineOf } from '../problem/fit';
import type { Fit } from '../problem/fit';
import type { Anchor } from '../problem/stretch';
import { symmetricSums } from '../problem/anchors';

/** A span's weights add up to 1, so this breaks a condition by a thousandth of the step at most. */
const PENALTY = 1e3;

/** One step changes the speed by at most this factor, since its effect is not linear. */
const MAX_CHANGE = 2;

/** The index of the control point `offset` places from an end: 0 is the start and 1 the end. */
function indexAt({ spans, stretch }: Fit, end: number, offset: number): number {
  return end === 0 ? offset : spans + stretch.degree - 1 - offset;
}

function legAt(fit: Fit, end: number, offset: number): Float64Array {
  const { dimension } = fit.stretch.source.chain;
  const from = indexAt(fit, end, 0) * dimension;
  const to = indexAt(fit, end, offset) * dimension;
  const leg = floats(dimension);
  for (let k = 0; k < dimension; k++) leg[k] = fit.coords[to + k] - fit.coords[from + k];
  return leg;
}

/** Whether a held control point is one that a free speed moves. */
export function followsSpeed({ anchors, spans, stretch }: Fit, index: number): boolean {
  const { speedRange } = anchors[index <= anchors[0].continuity ? 0 : 1];
  return speedRange > 1 && index > 0 && index < spans + stretch.degree - 1;
}

/** Adds the penalties of one end to a system with a block of unknowns for each control point. */
export function constrainEnd(fit: Fit, end: number, matrix: Float64Array, band: number): void {
  const { dimension } = fit.stretch.source.chain;
  const handle = legAt(fit, end, 1);
  const square = dotAt(handle, 0, handle, 0, dimension);
  const scale = square > 0 ? 1 / square : 0;
  const bends = fit.anchors[end].continuity > 1;
  // The next point's height over the tangent grows by twice the share by which the handle stretches.
  const height = legAt(fit, end, bends ? 2 : 0);
  const along = dotAt(height, 0, handle, 0, dimension) * scale;
  for (let k = 0; k < dimension; k++) height[k] = 2 * scale * (height[k] - along * handle[k]);
  const stiffness = dotAt(height, 0, height, 0, dimension);
  const first = indexAt(fit, end, 1) * (dimension + 1);
  const second = indexAt(fit, end, 2) * (dimension + 1);
  for (let at = 0; at < dimension * dimension; at++) {
    const k = (at / dimension) | 0;
    const l = at - k * dimension;
    const across = (k === l ? 1 : 0) - scale * handle[k] * handle[l];
    penalise(matrix, band, first + k, first + l, across + stiffness * handle[k] * handle[l]);
    if (!bends) continue;
    penalise(matrix, band, second + k, second + l, across);
    penalise(matrix, band, second + k, first + l, -height[k] * handle[l]);
    penalise(matrix, band, first + l, second + k, -height[k] * handle[l]);
  }
}

function penalise(
  matrix: Float64Array,
  band: number,
  row: number,
  column: number,
  amount: number,
): void {
  if (column <= row) matrix[(row + 1) * band + column] += PENALTY * amount;
}

/** The anchor at one end after the fraction `taken` of a solved step. */
export function movedAnchor(fit: Fit, end: number, step: Float64Array, taken: number): Anchor {
  const anchor = fit.anchors[end];
  const { position, t, continuity, scale, speedRange } = anchor;
  if (speedRange === 1) return anchor;
  const { dimension } = fit.stretch.source.chain;
  const handle = legAt(fit, end, 1);
  const old = anchor.taylor;
  const nominal = (end === 0 ? fit.stretch.start : fit.stretch.end).taylor;
  const speed = shareOf(old, dimension, nominal, dimension, dimension);
  const stretching = shareOf(step, indexAt(fit, end, 1) * (dimension + 1), handle, 0, dimension);
  const wanted = clamp(1 + taken * stretching, 1 / MAX_CHANGE, MAX_CHANGE);
  const alpha = clamp(wanted * speed, 1 / speedRange, speedRange) / speed;
  const taylor = copyOf(old);
  for (let k = 0; k < dimension; k++) taylor[dimension + k] *= alpha;
  if (continuity > 1) {
    const choose = binomials(fit.stretch.degree);
    const index = indexAt(fit, end, 2);
    const sums = symmetricSums(splineOf(fit), index, anchor);
    const advance = taken * shareOf(step, index * (dimension + 1), old, dimension, dimension);
    // The second control point lies at c₁ · sums[1] / choose[1] + c₂ · sums[2] / choose[2].
    const beta =
      ((advance - ((alpha - 1) * sums[1]) / choose[1]) * choose[2]) / sums[2] -
      (alpha * alpha - 1) * shareOf(old, 2 * dimension, old, dimension, dimension);
    for (let k = 0; k < dimension; k++)
      taylor[2 * dimension + k] =
        alpha * alpha * old[2 * dimension + k] + beta * old[dimension + k];
  }
  return { position, t, continuity, taylor, scale, speedRange };
}

/** The projection of the vector at `a[i]` on that at `b[j]`, as a multiple of the second. */
function shareOf(
  a: Float64Array,
  i: number,
  b: Float64Array,
  j: number,
  dimension: number,
): number {
  return dotAt(a, i, b, j, dimension) / dotAt(b, j, b, j, dimension);
}
