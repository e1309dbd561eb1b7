// The kernels for any degree and dimension.
import type { Fit } from '../problem/fit';
import type { Workspace } from './workspace';

export function tabulateGeneralBasis({ knots, basis, spans, stretch }: Fit): void {
  const { degree } = stretch;
  for (let span = 0; span < spans; span++)
    powerBasis(knots, degree, span + degree, basis, span * (degree + 1) * (degree + 1));
}

export function tabulateGeneralCurve({ basis, coords, polynomials, spans, stretch }: Fit): void {
  const { dimension } = stretch.source.chain;
  const order = stretch.degree + 1;
  polynomials.fill(0);
  for (let span = 0, at = 0; span < spans; span++)
    for (let j = span; j < span + order; j++)
      for (let out = span * order; out < (span + 1) * order; out++, at++)
        for (let k = 0; k < dimension; k++)
          polynomials[out * dimension + k] += basis[at] * coords[j * dimension + k];
}

export function addGeneralPointEquations(
  fit: Fit,
  targets: Float64Array,
  workspace: Workspace,
): void {
  const { basis, firsts, spans, stretch } = fit;
  const { degree } = stretch;
  const { dimension } = stretch.source.chain;
  const { sums } = workspace;
  const matrix = workspace.matrix.data;
  const values = workspace.values.data;
  const order = degree + 1;
  // The moments Σ w sᵐ come first, then those of the targets.
  const pulls = 2 * degree + 1;
  for (let span = 0; span < spans; span++) {
    sums.fill(0, 0, pulls + order * dimension);
    for (let i = firsts[span]; i < firsts[span + 1]; i++) {
      const s = local(fit, span, i);
      for (let m = 0, term = workspace.weights.data[i]; m < pulls; m++, term *= s) {
        sums[m] += term;
        if (m < order)
          for (let k = 0; k < dimension; k++)
            sums[pulls + m * dimension + k] += term * targets[i * dimension + k];
      }
    }
    for (let i = 0, row = span; i < order; i++, row++) {
      const own = (span * order + i) * order;
      for (let a = 0; a < order; a++) {
        let sum = 0;
        for (let b = 0; b < order; b++) sum += basis[own + b] * sums[a + b];
        for (let j = 0; j <= i; j++)
          matrix[(row + 1) * degree + span + j] += sum * basis[(span * order + j) * order + a];
        for (let k = 0; k < dimension; k++)
          values[row * dimension + k] += basis[own + a] * sums[pulls + a * dimension + k];
      }
    }
  }
}

export function compareGeneralSamples(fit: Fit, span: number, first: number, last: number): void {
  const { polynomials, residuals, velocities, squares, samples, stretch } = fit;
  const { degree } = stretch;
  const { dimension } = stretch.source.chain;
  const own = span * (degree + 1) * dimension;
  for (let i = first; i < last; i++) {
    const s = local(fit, span, i);
    squares[i] = 0;
    for (let k = 0, at = i; at < residuals.length; k++, at += samples.count) {
      let value = 0;
      let slope = 0;
      for (let a = degree; a >= 0; a--) {
        slope = slope * s + value;
        value = value * s + polynomials[own + a * dimension + k];
      }
      residuals[at] = samples.points[i * dimension + k] - value;
      velocities[at] = slope;
      squares[i] += residuals[at] * residuals[at];
    }
  }
}

/** The s of sample `i` in its span. */
export function local({ knots, parameters, stretch }: Fit, span: number, i: number): number {
  const start = knots[span + stretch.degree];
  return (2 * (parameters[i] - start)) / (knots[span + stretch.degree + 1] - start) - 1;
}

/** Writes the power coefficients, in s, of the B-splines of the span that starts at `knots[first]`. */
export function powerBasis(
  knots: Float64Array,
  degree: number,
  first: number,
  out: Float64Array,
  at: number,
): void {
  const order = degree + 1;
  const half = (knots[first + 1] - knots[first]) / 2;
  for (let i = 0; i < order * order; i++) out[at + i] = 0;
  out[at] = 1;
  // Cox–de Boor on polynomials: function j passes the share (t − left) / (right − left) to j + 1.
  for (let r = 1; r <= degree; r++)
    for (let j = r - 1; j >= 0; j--) {
      const left = knots[first + j + 1 - r];
      const scale = 1 / (knots[first + j + 1] - left);
      const constant = (knots[first] - left + half) * scale;
      const slope = half * scale;
      const row = at + j * order;
      for (let a = 0, below = 0; a <= r; a++) {
        const own = out[row + a];
        const passed = constant * own + slope * below;
        out[row + order + a] += passed;
        out[row + a] = own - passed;
        below = own;
      }
    }
}
