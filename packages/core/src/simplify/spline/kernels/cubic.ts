// The kernels unrolled for cubics in three dimensions. On a span from −1 to 1, the knots around it are
// a, b, −1, 1, c, d.
import type { Fit } from '../problem/fit';
import type { Workspace } from './workspace';

export function tabulateCubicBasis({ knots, basis, spans }: Fit): void {
  for (let span = 0; span < spans; span++) {
    const start = knots[span + 3];
    const scale = 2 / (knots[span + 4] - start);
    const a = (knots[span + 1] - start) * scale - 1;
    const b = (knots[span + 2] - start) * scale - 1;
    const c = (knots[span + 5] - start) * scale - 1;
    const d = (knots[span + 6] - start) * scale - 1;
    // The quadratic B-splines are fall · (1 − s)², rise · (1 + s)² and the rest of 1.
    const fall = 0.5 / (1 - b);
    const rise = 0.5 / (c + 1);
    const outer = fall / (1 - a);
    const inner = rise / (d + 1);
    // The middle one passes the share (s − b) / (c − b) from the second cubic to the third.
    const share = 1 / (c - b);
    const m0 = (1 - fall - rise) * share;
    const m1 = 2 * (fall - rise) * share;
    const m2 = -(fall + rise) * share;
    const at = span * 16;
    basis[at] = outer;
    basis[at + 1] = -3 * outer;
    basis[at + 2] = 3 * outer;
    basis[at + 3] = -outer;
    basis[at + 4] = c * m0 - a * outer;
    basis[at + 5] = c * m1 - m0 + (1 + 2 * a) * outer;
    basis[at + 6] = c * m2 - m1 - (2 + a) * outer;
    basis[at + 7] = outer - m2;
    basis[at + 8] = d * inner - b * m0;
    basis[at + 9] = m0 - b * m1 + (2 * d - 1) * inner;
    basis[at + 10] = m1 - b * m2 + (d - 2) * inner;
    basis[at + 11] = m2 - inner;
    basis[at + 12] = inner;
    basis[at + 13] = 3 * inner;
    basis[at + 14] = 3 * inner;
    basis[at + 15] = inner;
  }
}

export function tabulateCubicCurve({ basis, coords, polynomials, spans }: Fit): void {
  for (let span = 0; span < spans; span++)
    // @simd
    for (let a = 0; a < 4; a++) {
      const n0 = basis[16 * span + a],
        n1 = basis[16 * span + a + 4],
        n2 = basis[16 * span + a + 8],
        n3 = basis[16 * span + a + 12];
      for (let k = 0; k < 3; k++)
        polynomials[12 * span + 3 * a + k] =
          n0 * coords[3 * span + k] +
          n1 * coords[3 * span + k + 3] +
          n2 * coords[3 * span + k + 6] +
          n3 * coords[3 * span + k + 9];
    }
}

export function compareCubicSamples(fit: Fit, span: number, first: number, last: number): void {
  const { knots, parameters, polynomials, residuals, velocities, squares } = fit;
  const { points, count } = fit.samples;
  const start = knots[span + 3];
  const scale = 2 / (knots[span + 4] - start);
  // @simd
  for (let i = first; i < last; i++) {
    const s = (parameters[i] - start) * scale - 1;
    let square = 0;
    for (let k = 0; k < 3; k++) {
      // Horner's rule for the value and the slope at once.
      const top = s * polynomials[12 * span + k + 9];
      const second = top + polynomials[12 * span + k + 6];
      const linear = s * second + polynomials[12 * span + k + 3];
      const residual = points[3 * i + k] - (s * linear + polynomials[12 * span + k]);
      residuals[k * count + i] = residual;
      velocities[k * count + i] = linear + s * (second + top);
      square += residual * residual;
    }
    squares[i] = square;
  }
}

export function addCubicPointEquations(
  fit: Fit,
  targets: Float64Array,
  workspace: Workspace,
): void {
  const { basis, firsts, knots, parameters, spans } = fit;
  const { sums } = workspace;
  const weights = workspace.weights.data;
  const matrix = workspace.matrix.data;
  const values = workspace.values.data;
  const terms = workspace.terms.reserve(3 * parameters.length);
  for (let span = 0; span < spans; span++) {
    const first = firsts[span],
      last = firsts[span + 1];
    const start = knots[span + 3];
    const scale = 2 / (knots[span + 4] - start);
    for (let i = first; i < last; i++) {
      const s = (parameters[i] - start) * scale - 1;
      terms[3 * i] = weights[i];
      terms[3 * i + 1] = weights[i] * s;
      terms[3 * i + 2] = s * s;
    }
    // The moments Σ w sᵃ, then those of each axis of the targets: the even ones beside the odd ones.
    // @simd
    for (let a = 0; a < 2; a++) {
      let m0 = 0,
        m2 = 0,
        m4 = 0,
        m6 = 0,
        x0 = 0,
        x2 = 0,
        y0 = 0,
        y2 = 0,
        z0 = 0,
        z2 = 0;
      for (let i = first; i < last; i++) {
        const square = terms[3 * i + 2];
        const w0 = terms[3 * i + a],
          w2 = w0 * square,
          w4 = w2 * square;
        const x = targets[3 * i],
          y = targets[3 * i + 1],
          z = targets[3 * i + 2];
        m0 += w0;
        m2 += w2;
        m4 += w4;
        m6 += w4 * square;
        x0 += w0 * x;
        x2 += w2 * x;
        y0 += w0 * y;
        y2 += w2 * y;
        z0 += w0 * z;
        z2 += w2 * z;
      }
      sums[a] = m0;
      sums[a + 2] = m2;
      sums[a + 4] = m4;
      sums[a + 6] = m6;
      sums[a + 8] = x0;
      sums[a + 10] = x2;
      sums[a + 12] = y0;
      sums[a + 14] = y2;
      sums[a + 16] = z0;
      sums[a + 18] = z2;
    }
    for (let i = 0; i < 4; i++) {
      const own = 16 * span + 4 * i;
      const n0 = basis[own],
        n1 = basis[own + 1],
        n2 = basis[own + 2],
        n3 = basis[own + 3];
      const u0 = n0 * sums[0] + n1 * sums[1] + n2 * sums[2] + n3 * sums[3];
      const u1 = n0 * sums[1] + n1 * sums[2] + n2 * sums[3] + n3 * sums[4];
      const u2 = n0 * sums[2] + n1 * sums[3] + n2 * sums[4] + n3 * sums[5];
      const u3 = n0 * sums[3] + n1 * sums[4] + n2 * sums[5] + n3 * sums[6];
      for (let j = 0; j < i + 1; j++)
        matrix[4 * span + 3 * i + 3 + j] +=
          u0 * basis[16 * span + 4 * j] +
          u1 * basis[16 * span + 4 * j + 1] +
          u2 * basis[16 * span + 4 * j + 2] +
          u3 * basis[16 * span + 4 * j + 3];
      for (let k = 0; k < 3; k++)
        values[3 * (span + i) + k] +=
          n0 * sums[8 + 4 * k] +
          n1 * sums[9 + 4 * k] +
          n2 * sums[10 + 4 * k] +
          n3 * sums[11 + 4 * k];
    }
  }
}
