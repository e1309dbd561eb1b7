// The Newton kernels unrolled for cubics in three dimensions, with the knots named as in cubic.ts.
//
// With u = (1 − s) / 2 and v = (1 + s) / 2 they use the basis u³, u²v, uv², v³. A span's first B-spline and
// first knot shape are multiples of u³, and its last two of v³. So its seven functions have five *forms*,
// of which only the middle three need coefficients.
import type { Fit } from '../problem/fit';
import { TERMS } from './workspace';
import type { NewtonSystem } from './workspace';

/** A span's part of `shapes`: the three middle forms, then the multiples of functions 0, 1, 5 and 6. */
const SHAPES = 16;
const MULTIPLES = 12;

/** In `sums`, the 15 products of forms have 6 entries each. The five sums of residuals follow. */
const RESIDUALS = 90;

/** Moments are formed by powers of v / u, so u is kept from zero, by no more than it rounds. */
const LEAST_U = 1e-16;

export function addCubicNewtonEquations(
  fit: Fit,
  span: number,
  system: NewtonSystem,
  tangentWeight: number,
): void {
  const first = fit.firsts[span],
    last = fit.firsts[span + 1];
  tabulateShapes(fit, span, system.shapes);
  tabulateTerms(fit, span, system, 1 - tangentWeight);
  sumMetric(system, SHAPES * span, first, last);
  sumResiduals(system, SHAPES * span, first, last);
  addRows(span, system);
}

function tabulateShapes({ basis, knots }: Fit, span: number, shapes: Float64Array): void {
  const start = knots[span + 3];
  const scale = 2 / (knots[span + 4] - start);
  const b = (knots[span + 2] - start) * scale - 1;
  const c = (knots[span + 5] - start) * scale - 1;
  // The knot shapes of −1 and of c are fall · (1 − s)³ and 8 rise² (1 + s)³.
  const fall = 0.25 / (1 - b);
  const rise = 0.25 / (c + 1);
  // That of 1 is (s − b)(1 − s)(p + q s) + rise · (c − s)(1 + s)².
  const p = fall * (1 - 8 * fall * b);
  const q = fall * (1 + 8 * fall);
  const at = SHAPES * span;
  const own = 16 * span;
  setForm(shapes, at, basis[own + 4], basis[own + 5], basis[own + 6], basis[own + 7]);
  setForm(
    shapes,
    at + 4,
    c * rise - b * p,
    (1 + b) * p - b * q + (2 * c - 1) * rise,
    (1 + b) * q - p + (c - 2) * rise,
    -q - rise,
  );
  setForm(shapes, at + 8, basis[own + 8], basis[own + 9], basis[own + 10], basis[own + 11]);
  shapes[at + MULTIPLES] = 8 * basis[own];
  shapes[at + MULTIPLES + 1] = 8 * fall;
  shapes[at + MULTIPLES + 2] = 64 * rise * rise;
  shapes[at + MULTIPLES + 3] = 8 * basis[own + 12];
}

/** From the coefficients of 1, s, s² and s³. */
function setForm(
  shapes: Float64Array,
  at: number,
  p0: number,
  p1: number,
  p2: number,
  p3: number,
): void {
  shapes[at] = p0 + p2 - (p1 + p3);
  shapes[at + 1] = 3 * p0 - p2 - (p1 - 3 * p3);
  shapes[at + 2] = 3 * p0 - p2 + (p1 - 3 * p3);
  shapes[at + 3] = p0 + p2 + (p1 + p3);
}

/** For each sample: w u⁶ times the metric's xx, xy, yy, xz, yz and zz; w u³ times the residual; and v / u. */
function tabulateTerms(
  fit: Fit,
  span: number,
  { weights, terms }: NewtonSystem,
  sliding: number,
): void {
  const { firsts, knots, parameters, residuals, velocities } = fit;
  const { count } = fit.samples;
  const end = knots[span + 4];
  const scale = 1 / (end - knots[span + 3]);
  // @simd
  for (let i = firsts[span]; i < firsts[span + 1]; i++) {
    const u = (end - parameters[i]) * scale + LEAST_U;
    const cube = u * u * u;
    const low = weights[i] * cube;
    const high = low * cube;
    const x = velocities[i],
      y = velocities[count + i],
      z = velocities[2 * count + i];
    const speed = x * x + y * y + z * z;
    const along = speed > 0 ? (sliding * high) / speed : 0;
    terms[TERMS * i] = high - along * x * x;
    terms[TERMS * i + 1] = -along * x * y;
    terms[TERMS * i + 2] = high - along * y * y;
    terms[TERMS * i + 3] = -along * z * x;
    terms[TERMS * i + 4] = -along * z * y;
    terms[TERMS * i + 5] = high - along * z * z;
    for (let k = 0; k < 3; k++) terms[TERMS * i + 6 + k] = low * residuals[k * count + i];
    terms[TERMS * i + 10] = (1 - u) / u;
  }
}

/** Σ w f g M for the forms g ≤ f, at 6 (f (f + 1) / 2 + g). */
function sumMetric(
  { terms, shapes, sums }: NewtonSystem,
  at: number,
  first: number,
  last: number,
): void {
  // @simd
  for (let e = 0; e < 6; e++) {
    let m0 = 0,
      m1 = 0,
      m2 = 0,
      m3 = 0,
      m4 = 0,
      m5 = 0,
      m6 = 0;
    for (let i = first; i < last; i++) {
      const ratio = terms[TERMS * i + 10],
        square = ratio * ratio;
      const t0 = terms[TERMS * i + e],
        t1 = t0 * ratio,
        t2 = t0 * square,
        t3 = t1 * square,
        t4 = t2 * square;
      m0 += t0;
      m1 += t1;
      m2 += t2;
      m3 += t3;
      m4 += t4;
      m5 += t3 * square;
      m6 += t4 * square;
    }
    sums[e] = m0;
    sums[e + 60] = m3;
    sums[e + 84] = m6;
    for (let f = 1; f < 4; f++) {
      const row = 3 * f * (f + 1);
      const f0 = shapes[at + 4 * f - 4],
        f1 = shapes[at + 4 * f - 3],
        f2 = shapes[at + 4 * f - 2],
        f3 = shapes[at + 4 * f - 1];
      const h0 = f0 * m0 + f1 * m1 + (f2 * m2 + f3 * m3);
      const h1 = f0 * m1 + f1 * m2 + (f2 * m3 + f3 * m4);
      const h2 = f0 * m2 + f1 * m3 + (f2 * m4 + f3 * m5);
      const h3 = f0 * m3 + f1 * m4 + (f2 * m5 + f3 * m6);
      sums[e + row] = h0;
      sums[e + 60 + 6 * f] = h3;
      for (let g = 0; g < f; g++)
        sums[e + row + 6 * g + 6] =
          h0 * shapes[at + 4 * g] +
          h1 * shapes[at + 4 * g + 1] +
          (h2 * shapes[at + 4 * g + 2] + h3 * shapes[at + 4 * g + 3]);
    }
  }
}

/** Σ w f residual for each form, with a fourth axis that means nothing. */
function sumResiduals(
  { terms, shapes, sums }: NewtonSystem,
  at: number,
  first: number,
  last: number,
): void {
  // @simd
  for (let k = 0; k < 4; k++) {
    let m0 = 0,
      m1 = 0,
      m2 = 0,
      m3 = 0;
    for (let i = first; i < last; i++) {
      const ratio = terms[TERMS * i + 10];
      const t0 = terms[TERMS * i + 6 + k],
        t1 = t0 * ratio,
        t2 = t1 * ratio;
      m0 += t0;
      m1 += t1;
      m2 += t2;
      m3 += t2 * ratio;
    }
    sums[RESIDUALS + k] = m0;
    sums[RESIDUALS + 16 + k] = m3;
    for (let f = 0; f < 3; f++)
      sums[RESIDUALS + 4 + 4 * f + k] =
        m0 * shapes[at + 4 * f] +
        m1 * shapes[at + 4 * f + 1] +
        (m2 * shapes[at + 4 * f + 2] + m3 * shapes[at + 4 * f + 3]);
  }
}

/**
 * Control point i has the form 0, 1, 3 or 4, and the knot after it the form 2 i. Row r and column c of
 * the blocks i and j lie at 16 (4 i + r + 1) + 4 j + c.
 */
function addRows(span: number, { matrix, values, shapes, jumps, sums }: NewtonSystem): void {
  const multiples = SHAPES * span + MULTIPLES;
  const head = shapes[multiples],
    tail = shapes[multiples + 3];
  for (let i = 0; i < 4; i++) {
    const f = i + (i >> 1);
    const own = i === 0 ? head : i === 3 ? tail : 1;
    for (let k = 0; k < 3; k++) values[4 * (span + i) + k] += own * sums[RESIDUALS + 4 * f + k];
    for (let j = 0; j < i + 1; j++) {
      const from = 3 * f * (f + 1) + 6 * (j + (j >> 1));
      const to = 68 * span + 64 * i + 16 + 4 * j;
      const both = j === 0 ? own * head : j === 3 ? own * tail : own;
      for (let r = 0; r < 3; r++)
        for (let c = 0; c < (i === j ? r + 1 : 3); c++)
          matrix[to + 16 * r + c] +=
            both * sums[from + (r > c ? ((r * (r + 1)) >> 1) + c : ((c * (c + 1)) >> 1) + r)];
    }
  }
  for (let j = 0; j < 3; j++) {
    const g = 2 * j;
    const own = j === 1 ? 1 : shapes[multiples + 1 + (j >> 1)];
    const px = own * jumps[3 * (span + j)],
      py = own * jumps[3 * (span + j) + 1],
      pz = own * jumps[3 * (span + j) + 2];
    values[4 * (span + j) + 3] +=
      px * sums[RESIDUALS + 4 * g] +
      py * sums[RESIDUALS + 4 * g + 1] +
      pz * sums[RESIDUALS + 4 * g + 2];
    const knotRow = 68 * span + 64 * j + 64;
    // @unroll
    for (let f = 0; f < 5; f++) {
      if (f !== 2 || j > 0) {
        const from = f > g ? 3 * f * (f + 1) + 6 * g : 3 * g * (g + 1) + 6 * f;
        const x = px * sums[from] + py * sums[from + 1] + pz * sums[from + 3];
        const y = px * sums[from + 1] + py * sums[from + 2] + pz * sums[from + 4];
        const z = px * sums[from + 3] + py * sums[from + 4] + pz * sums[from + 5];
        if (f !== 2) {
          const i = f > 2 ? f - 1 : f;
          const multiple = i === 0 ? head : i === 3 ? tail : 1;
          const to = i > j ? 68 * span + 64 * i + 19 + 4 * j : knotRow + 4 * i;
          const step = i > j ? 16 : 1;
          matrix[to] += multiple * x;
          matrix[to + step] += multiple * y;
          matrix[to + 2 * step] += multiple * z;
        }
        if ((f & 1) === 0 && f <= g) {
          const i = f >> 1;
          const multiple = i === 1 ? 1 : shapes[multiples + 1 + (i >> 1)];
          matrix[knotRow + 4 * i + 3] +=
            multiple *
            (x * jumps[3 * (span + i)] +
              y * jumps[3 * (span + i) + 1] +
              z * jumps[3 * (span + i) + 2]);
        }
      }
    }
  }
}

export function slideCubicSamples(
  fit: Fit,
  span: number,
  { values, shapes, jumps, sums }: NewtonSystem,
  out: Float64Array,
): void {
  const { firsts, knots, parameters, velocities } = fit;
  const { count } = fit.samples;
  const at = SHAPES * span;
  const step = 4 * span;
  // The change of the curve, axis after axis.
  for (let k = 0; k < 3; k++) {
    const knot = values[step + 7] * jumps[3 * span + 3 + k];
    // @simd
    for (let a = 0; a < 4; a++)
      sums[4 * k + a] =
        values[step + 4 + k] * shapes[at + a] +
        knot * shapes[at + 4 + a] +
        values[step + 8 + k] * shapes[at + 8 + a];
    sums[4 * k] +=
      values[step + k] * shapes[at + MULTIPLES] +
      values[step + 3] * jumps[3 * span + k] * shapes[at + MULTIPLES + 1];
    sums[4 * k + 3] +=
      values[step + 11] * jumps[3 * span + 6 + k] * shapes[at + MULTIPLES + 2] +
      values[step + 12 + k] * shapes[at + MULTIPLES + 3];
  }
  const start = knots[span + 3];
  const width = knots[span + 4] - start;
  const scale = 1 / width;
  // @simd
  for (let i = firsts[span]; i < firsts[span + 1]; i++) {
    const v = (parameters[i] - start) * scale,
      u = 1 - v;
    const uu = u * u,
      vv = v * v;
    let along = 0,
      speed = 0;
    for (let k = 0; k < 3; k++) {
      const velocity = velocities[k * count + i];
      along +=
        velocity *
        (uu * (u * sums[4 * k] + v * sums[4 * k + 1]) +
          vv * (u * sums[4 * k + 2] + v * sums[4 * k + 3]));
      speed += velocity * velocity;
    }
    out[i] = speed > 0 ? (-0.5 * width * along) / speed : 0;
  }
}
