// Free-knot spline fitting by tangent-distance minimisation. Each sample X has a foot S(t) on the fit,
// and a step minimises Σ w (X − S(t))ᵀ M (X − S(t)) over the control points and the knots, with
// M = I − (1 − tangentWeight) TTᵀ for the unit tangent T. So the curve slides along itself almost for
// free. This is Gauss–Newton on the orthogonal distance, and needs Levenberg–Marquardt damping (Wang,
// Pottmann and Liu, "Fitting B-spline curves to point clouds by curvature-based squared distance
// minimization"). As in variable projection, only the knots and parameters of a step are kept.
//
// ∂S/∂τ for a knot τ is, up to a change of control points, `jump` × `knot shape`: the jump of the top
// derivative at τ, times the B-spline on τ doubled and the `degree` knots around it. A span so has
// `degree + 1` B-splines and `degree` knot shapes, and with a knot placed after each control point
// the system is banded.
//
// It finds a local minimum only, and the model fails where the error is not small beside a span.
import { pinBanded } from '../../../numeric/banded';
import { isHeld, sortIntoSpans } from '../problem/fit';
import type { Fit } from '../problem/fit';
import { addNewtonEquations, slideSamples, solveNewtonEquations } from '../kernels/kernels';
import { TERMS, knotLead } from '../kernels/workspace';
import type { NewtonSystem, Workspace } from '../kernels/workspace';
import { constrainEnd, followsSpeed, movedAnchor } from './end-speeds';

/** Keeps the system definite on straight stretches, where sliding changes nothing. */
const LEAST_TANGENT_WEIGHT = 1e-13;

/** One step takes at most this fraction off a span, so that knots keep their order. */
const MAX_SHRINK = 0.75;

/** A step costs the cube of the dimension. Above this one only the weights and the feet change. */
const MAX_DIMENSION = 8;

/**
 * Writes the knots and sample parameters of one step to `trial`, or returns false. The control points
 * then follow from those by least squares, which absorbs most of what the linear model missed.
 * `damping` is the squared error that it costs to slide by a whole span, or to double a span.
 */
export function proposeStep(fit: Fit, trial: Fit, damping: number, workspace: Workspace): boolean {
  const { samples, spans, stretch } = fit;
  const { degree } = stretch;
  const { dimension } = stretch.source.chain;
  if (dimension > MAX_DIMENSION) return keepKnots(fit, trial);
  const size = (spans + degree) * (dimension + 1);
  const band = (degree + 1) * (dimension + 1);
  const perSpan = (2 * degree + 1) * (degree + 1);
  const system: NewtonSystem = {
    weights: workspace.weights.data,
    matrix: workspace.matrix.zeroed(size * (band + 1)),
    values: workspace.values.zeroed(size),
    shapes: workspace.shapes.reserve(spans * perSpan),
    jumps: workspace.jumps.zeroed((spans + degree) * dimension),
    terms: workspace.terms.reserve(TERMS * samples.count),
    sums: workspace.sums,
  };
  for (let knot = degree + 1; knot < spans + degree; knot++)
    if (isFree(fit, knot)) setJump(fit, knot, system.jumps);
  for (let span = 0; span < spans; span++) {
    const tangentWeight = Math.min(1, damping / squaredLength(fit, span) + LEAST_TANGENT_WEIGHT);
    addNewtonEquations(fit, span, system, tangentWeight);
  }
  dampAndPin(fit, system, band, damping);
  for (let end = 0; end < 2; end++)
    if (fit.anchors[end].speedRange > 1) constrainEnd(fit, end, system.matrix, band);
  if (!solveNewtonEquations(fit, system)) return false;
  const share = moveKnots(fit, trial, system.values);
  if (!(share > 0)) return false;
  trial.anchors = [
    movedAnchor(fit, 0, system.values, share),
    movedAnchor(fit, 1, system.values, share),
  ];
  if (stretch.source.parametric) trial.parameters.set(fit.parameters);
  else moveSamples(fit, trial, system, share);
  sortIntoSpans(trial);
  return true;
}

function keepKnots(fit: Fit, trial: Fit): boolean {
  trial.knots.set(fit.knots);
  trial.parameters.set(fit.parameters);
  trial.firsts.set(fit.firsts);
  return true;
}

/** About the squared length of a span, from its control polygon, which is never tiny by chance. */
function squaredLength({ coords, stretch }: Fit, span: number): number {
  const { dimension } = stretch.source.chain;
  let square = 0;
  for (let i = span * dimension; i < (span + stretch.degree) * dimension; i++) {
    const step = coords[i + dimension] - coords[i];
    square += step * step;
  }
  return square / stretch.degree;
}

/** An inner knot is free if its knot shape leaves the fixed derivatives at both ends alone. */
function isFree({ spans, stretch }: Fit, knot: number): boolean {
  const { degree, start, end } = stretch;
  // The knots of a polyline do not change its shape.
  if (degree === 1 && !stretch.source.parametric) return false;
  const low = knot - knotLead(degree);
  return (
    knot > degree &&
    knot < spans + degree &&
    low > start.continuity &&
    low + end.continuity < spans + degree
  );
}

/**
 * The multiple of a knot's knot shape, for a move by the whole domain: the jump of the top coefficient
 * times ± Π(τ − other knots) / support.
 */
function setJump({ knots, polynomials, stretch }: Fit, knot: number, jumps: Float64Array): void {
  const { degree } = stretch;
  const { dimension } = stretch.source.chain;
  const low = knot - knotLead(degree);
  const toLeft = 2 / (knots[knot] - knots[knot - 1]);
  const toRight = 2 / (knots[knot + 1] - knots[knot]);
  let left =
    ((degree & 1 ? 1 : -1) * (stretch.end.t - stretch.start.t)) /
    (knots[low + degree] - knots[low]);
  let right = left;
  for (let other = low; other <= low + degree; other++) {
    if (other === knot) continue;
    left *= (knots[knot] - knots[other]) * toLeft;
    right *= (knots[knot] - knots[other]) * toRight;
  }
  const after = ((knot - degree) * (degree + 1) + degree) * dimension;
  const before = after - (degree + 1) * dimension;
  for (let k = 0; k < dimension; k++)
    jumps[(low - 1) * dimension + k] =
      right * polynomials[after + k] - left * polynomials[before + k];
}

/** The unknown that holds a knot's move. */
function rowOf({ stretch }: Fit, knot: number): number {
  return (knot - knotLead(stretch.degree)) * (stretch.source.chain.dimension + 1) - 1;
}

/** Adds the damping of the spans' lengths, and pins the unknowns that may not move. */
function dampAndPin(
  fit: Fit,
  { matrix, values }: NewtonSystem,
  band: number,
  damping: number,
): void {
  const { knots, spans, stretch } = fit;
  const { degree } = stretch;
  const block = stretch.source.chain.dimension + 1;
  for (let knot = degree; knot < spans + degree; knot++) {
    const ratio = (stretch.end.t - stretch.start.t) / (knots[knot + 1] - knots[knot]);
    const spring = damping * ratio * ratio;
    const row = rowOf(fit, knot + 1);
    matrix[(row + 1) * band + row] += spring;
    if (knot === degree) continue;
    matrix[(row - block + 1) * band + row - block] += spring;
    matrix[(row + 1) * band + row - block] -= spring;
  }
  const size = (spans + degree) * block;
  for (let i = 0; i < spans + degree; i++) {
    const from = isHeld(fit, i) && !followsSpeed(fit, i) ? 0 : block - 1;
    const to = isFree(fit, i + knotLead(degree) + 1) ? block - 1 : block;
    for (let row = i * block + from; row < i * block + to; row++) {
      pinBanded(matrix, size, band, row);
      values[row] = 0;
    }
  }
}

/** Returns the share of the step that was taken: less than all if a span would vanish. */
function moveKnots(fit: Fit, trial: Fit, step: Float64Array): number {
  const { knots, spans, stretch } = fit;
  const { degree } = stretch;
  const range = stretch.end.t - stretch.start.t;
  let share = 1;
  for (let knot = degree, move = 0; knot < spans + degree; knot++) {
    const next = range * step[rowOf(fit, knot + 1)];
    const shrink = (move - next) / (knots[knot + 1] - knots[knot]);
    if (shrink * share > MAX_SHRINK) share = MAX_SHRINK / shrink;
    move = next;
  }
  const moved = trial.knots;
  moved.set(knots);
  for (let knot = degree + 1; knot < spans + degree; knot++)
    moved[knot] = Math.max(
      knots[knot] + share * range * step[rowOf(fit, knot)],
      moved[knot - 1] + stretch.finest,
    );
  for (let knot = spans + degree - 1; knot >= degree; knot--) {
    if (knot > degree) moved[knot] = Math.min(moved[knot], moved[knot + 1] - stretch.finest);
    if (!(moved[knot] < moved[knot + 1])) return 0;
  }
  return share;
}

/** As the curve slides along itself, each sample's parameter moves the other way. */
function moveSamples(fit: Fit, trial: Fit, system: NewtonSystem, share: number): void {
  const { parameters, stretch } = fit;
  const moved = trial.parameters;
  slideSamples(fit, system, moved);
  const high = stretch.end.t;
  for (let i = 0, low = stretch.start.t; i < parameters.length; i++) {
    const t = parameters[i] + share * moved[i];
    if (t > low) low = t < high ? t : high;
    moved[i] = low;
  }
}
