// Control points for fixed knots and parameters, from the banded normal equations. Those square the
// condition number, so high degrees and tiny limits get a round of iterative refinement.
import { floats } from '../../../numeric/arrays';
import { holdEnds } from '../problem/anchors';
import { isHeld } from '../problem/fit';
import type { Fit } from '../problem/fit';
import { schoenbergPoints } from './schoenberg';
import {
  addPointEquations,
  compareAll,
  solvePointEquations,
  tabulateBasis,
  tabulateCurve,
} from '../kernels/kernels';
import type { Workspace } from '../kernels/workspace';

/** Up to this degree, and down to this limit, the normal equations are accurate enough at once. */
const PLAIN_DEGREE = 4;
const PLAIN_LIMIT = 1e-10;

/** Holds a control point that no sample decides, and hardly any other: a span's weights add up to 1. */
const RIDGE = 1e-7;

/**
 * Rounds of reweighting in fairing, and the difference, in limits, below which its pull fades. A round
 * shrinks ringing by a constant factor, so a few reach that floor, which is too small to see.
 */
const FAIRING_ROUNDS = 4;
const FAIR_ENOUGH = 0.01;

/**
 * Sets the control points that bring the fit nearest to the samples at their parameters, in the
 * weighted least-squares sense. Returns false if the samples do not decide them.
 */
export function solveControlPoints(fit: Fit, workspace: Workspace): boolean {
  const { coords, samples, stretch } = fit;
  tabulateBasis(fit);
  holdEnds(fit);
  assemble(fit, samples.points, workspace);
  if (!solveFree(fit, workspace, true)) return false;
  const values = workspace.values.data;
  // @simd
  for (let i = 0; i < coords.length; i++) coords[i] = values[i];
  tabulateCurve(fit);
  const isPlain = stretch.degree <= PLAIN_DEGREE && stretch.limit >= PLAIN_LIMIT;
  return isPlain || correctPoints(fit, workspace, 0);
}

/** Like `solveControlPoints`, but a control point that the samples do not decide lies on the source. */
export function solveWithRidge(fit: Fit, workspace: Workspace): boolean {
  snapToSchoenberg(fit, Infinity);
  return correctPoints(fit, workspace, RIDGE) && correctPoints(fit, workspace, RIDGE);
}

/**
 * Puts each free control point on the source, if it is within `reach` of its place there.
 * Least squares rings around a kink, and this calms it.
 */
export function snapToSchoenberg(fit: Fit, reach: number): void {
  const { coords, stretch } = fit;
  const { dimension } = stretch.source.chain;
  const places = schoenbergPoints(fit);
  for (let at = 0; at < coords.length; at += dimension) {
    let square = 0;
    for (let k = at; k < at + dimension; k++) square += (places[k] - coords[k]) ** 2;
    if (!(square > reach * reach)) for (let k = at; k < at + dimension; k++) coords[k] = places[k];
  }
  tabulate(fit);
}

/** Spaces the free control points of a fit with one span evenly along its chord. */
export function snapToLine(fit: Fit): void {
  const { start, end, degree, source } = fit.stretch;
  const { dimension } = source.chain;
  for (let i = 0; i <= degree; i++)
    for (let k = 0; k < dimension; k++)
      fit.coords[i * dimension + k] =
        start.taylor[k] + ((end.taylor[k] - start.taylor[k]) * i) / degree;
  tabulate(fit);
}

function tabulate(fit: Fit): void {
  holdEnds(fit);
  tabulateBasis(fit);
  tabulateCurve(fit);
}

/**
 * ℓ₁ trend filtering: least squares plus `strength` · limit · Σ |second difference of the control points|,
 * by reweighting. Each difference pulls with the same bounded force, so the pulls cancel along a steady
 * bend and add up on ringing, a hook or a loop. A polyline, whose bends are its shape, is shortened instead.
 */
export function fairControlPoints(fit: Fit, workspace: Workspace, strength: number): boolean {
  for (let round = 0; round < FAIRING_ROUNDS; round++)
    if (!correctPoints(fit, workspace, 0, strength)) return false;
  return true;
}

function addFairing(
  { coords, knots, spans, stretch }: Fit,
  matrix: Float64Array,
  values: Float64Array,
  strength: number,
): void {
  const { degree, limit } = stretch;
  const { dimension } = stretch.source.chain;
  const size = Math.min(degree, 2) + 1;
  const stencil = floats(3);
  const difference = floats(dimension);
  for (let first = 0; first + size <= spans + degree; first++) {
    // The steps between the Greville abscissae, but for a common factor.
    const before = knots[first + degree + 1] - knots[first + 1];
    const after = degree === 1 ? 1 : knots[first + degree + 2] - knots[first + 2];
    stencil[0] = degree === 1 ? -1 : -after / (before + after);
    stencil[1] = 1;
    stencil[2] = -before / (before + after);
    let square = 0;
    for (let k = 0; k < dimension; k++) {
      difference[k] = 0;
      for (let j = 0; j < size; j++)
        difference[k] += stencil[j] * coords[(first + j) * dimension + k];
      square += difference[k] * difference[k];
    }
    const weight = strength / (Math.sqrt(square) / limit + FAIR_ENOUGH);
    for (let i = 0, row = first; i < size; i++, row++) {
      for (let j = 0; j <= i; j++)
        matrix[(row + 1) * degree + first + j] += weight * stencil[i] * stencil[j];
      for (let k = 0; k < dimension; k++)
        values[row * dimension + k] -= weight * stencil[i] * difference[k];
    }
  }
}

/** Moves the free control points by the least-squares fit of what the curve still misses. */
function correctPoints(fit: Fit, workspace: Workspace, ridge: number, fairing = 0): boolean {
  const { coords, spans, stretch } = fit;
  const { degree } = stretch;
  compareAll(fit);
  const { dimension } = stretch.source.chain;
  const { count } = fit.samples;
  const misses = floats(count * dimension);
  for (let i = 0; i < count; i++)
    for (let k = 0; k < dimension; k++) misses[i * dimension + k] = fit.residuals[k * count + i];
  assemble(fit, misses, workspace);
  const matrix = workspace.matrix.data;
  const values = workspace.values.data;
  if (fairing > 0) addFairing(fit, matrix, values, fairing);
  for (let i = 0; i < spans + degree; i++) matrix[(i + 1) * degree + i] += ridge;
  if (!solveFree(fit, workspace, false)) return false;
  for (let i = 0; i < coords.length; i++) coords[i] += values[i];
  tabulateCurve(fit);
  return true;
}

function assemble(fit: Fit, targets: Float64Array, workspace: Workspace): void {
  const { coords, spans, stretch } = fit;
  workspace.matrix.zeroed((spans + stretch.degree) * (stretch.degree + 1));
  workspace.values.zeroed(coords.length);
  addPointEquations(fit, targets, workspace);
}

/** Solves for the free control points. The unknowns of the held ones are their own places, or else zero. */
function solveFree(fit: Fit, workspace: Workspace, inPlace: boolean): boolean {
  const { coords, spans, stretch } = fit;
  const { degree } = stretch;
  const { dimension } = stretch.source.chain;
  const matrix = workspace.matrix.data;
  const values = workspace.values.data;
  const size = spans + degree;
  const share = inPlace ? 1 : 0;
  for (let i = 0; i < size; i++) {
    if (!isHeld(fit, i)) continue;
    for (let j = Math.max(0, i - degree); j < size && j <= i + degree; j++) {
      const at = j < i ? (i + 1) * degree + j : (j + 1) * degree + i;
      const pull = j === i ? 0 : share * matrix[at];
      for (let k = 0; k < dimension; k++)
        values[j * dimension + k] -= pull * coords[i * dimension + k];
      matrix[at] = j === i ? 1 : 0;
    }
    for (let k = 0; k < dimension; k++)
      values[i * dimension + k] = share * coords[i * dimension + k];
  }
  return solvePointEquations(fit, matrix, values);
}
