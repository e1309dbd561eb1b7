// The inner loops of a fit. Each has a general form, and one that is unrolled for cubics in three
// dimensions and several times faster. Sums over samples are gathered as moments, so a sample costs the
// same few products whatever the basis is.
import { factorBanded, solveBanded } from '../../../numeric/banded';
import type { Fit } from '../problem/fit';
import { solveBlocks, solveCubicPoints } from './banded';
import {
  addCubicPointEquations,
  compareCubicSamples,
  tabulateCubicBasis,
  tabulateCubicCurve,
} from './cubic';
import { addCubicNewtonEquations, slideCubicSamples } from './cubic-newton';
import {
  addGeneralPointEquations,
  compareGeneralSamples,
  tabulateGeneralBasis,
  tabulateGeneralCurve,
} from './general';
import { addGeneralNewtonEquations, slideGeneralSamples } from './general-newton';
import type { NewtonSystem, Workspace } from './workspace';

function isCubic({ stretch }: Fit): boolean {
  return stretch.source.chain.dimension === 3 && stretch.degree === 3;
}

/** Sets `fit.basis` from the knots. */
export function tabulateBasis(fit: Fit): void {
  if (isCubic(fit)) tabulateCubicBasis(fit);
  else tabulateGeneralBasis(fit);
}

/** Sets `fit.polynomials` from the basis and the control points. */
export function tabulateCurve(fit: Fit): void {
  if (isCubic(fit)) tabulateCubicCurve(fit);
  else tabulateGeneralCurve(fit);
}

/** Sets the residuals, their squares and the velocities of the samples from `first` to before `last`, which lie in a span. */
export function compareSamples(fit: Fit, span: number, first: number, last: number): void {
  if (isCubic(fit)) compareCubicSamples(fit, span, first, last);
  else compareGeneralSamples(fit, span, first, last);
}

/** The same for all samples. */
export function compareAll(fit: Fit): void {
  const { firsts, spans } = fit;
  for (let span = 0; span < spans; span++)
    compareSamples(fit, span, firsts[span], firsts[span + 1]);
}

/**
 * Adds the normal equations for control points that follow a target at each sample: Σ w NᵢNⱼ to the
 * workspace's banded matrix, and Σ w Nᵢ target to its values.
 */
export function addPointEquations(fit: Fit, targets: Float64Array, workspace: Workspace): void {
  if (isCubic(fit)) addCubicPointEquations(fit, targets, workspace);
  else addGeneralPointEquations(fit, targets, workspace);
}

/** Solves those in place. Returns false if they are not positive definite. */
export function solvePointEquations(fit: Fit, matrix: Float64Array, values: Float64Array): boolean {
  const { degree, source } = fit.stretch;
  const size = fit.spans + degree;
  if (isCubic(fit)) return solveCubicPoints(matrix, size, values);
  if (!factorBanded(matrix, size, degree)) return false;
  solveBanded(matrix, size, degree, values, source.chain.dimension);
  return true;
}

/**
 * Adds a span's Gauss–Newton equations, Σ w JᵀMJ and Σ w Jᵀ residual. The metric is
 * M = I − (1 − tangentWeight) TTᵀ with the unit tangent T, so sliding along the curve is nearly free.
 */
export function addNewtonEquations(
  fit: Fit,
  span: number,
  system: NewtonSystem,
  tangentWeight: number,
): void {
  if (isCubic(fit)) addCubicNewtonEquations(fit, span, system, tangentWeight);
  else addGeneralNewtonEquations(fit, span, system, tangentWeight);
}

/** Solves those in place. Returns false if they are not positive definite. */
export function solveNewtonEquations(
  { spans, stretch }: Fit,
  { matrix, values }: NewtonSystem,
): boolean {
  const { degree } = stretch;
  const block = stretch.source.chain.dimension + 1;
  if (block === 4) return solveBlocks(matrix, spans + degree, degree, values);
  const size = (spans + degree) * block;
  if (!factorBanded(matrix, size, (degree + 1) * block)) return false;
  solveBanded(matrix, size, (degree + 1) * block, values, 1);
  return true;
}

/** Writes to `out` how far each sample's parameter moves when the solved step is taken. */
export function slideSamples(fit: Fit, system: NewtonSystem, out: Float64Array): void {
  for (let span = 0; span < fit.spans; span++)
    if (isCubic(fit)) slideCubicSamples(fit, span, system, out);
    else slideGeneralSamples(fit, span, system, out);
}
