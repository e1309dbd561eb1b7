// The Newton kernels for any degree and dimension. A span's `shapes` are the power coefficients of its
// B-splines and knot shapes, alternating.
import type { Fit } from '../problem/fit';
import { local, powerBasis } from './general';
import { knotLead } from './workspace';
import type { NewtonSystem } from './workspace';

export function addGeneralNewtonEquations(
  fit: Fit,
  span: number,
  system: NewtonSystem,
  tangentWeight: number,
): void {
  const { firsts, residuals, velocities, samples, stretch } = fit;
  const { degree } = stretch;
  const { dimension } = stretch.source.chain;
  const { weights, values, shapes, jumps, terms, sums } = system;
  const order = degree + 1;
  const count = 2 * degree + 1;
  const first = firsts[span];
  const last = firsts[span + 1];
  tabulateShapes(fit, span, system);
  for (let i = first; i < last; i++) {
    const speed = squaredSpeed(fit, i);
    terms[3 * i + 1] = local(fit, span, i);
    terms[3 * i + 2] = speed > 0 ? (1 - tangentWeight) / speed : 0;
  }
  for (let k = 0; k <= dimension - 1; k++) {
    for (let i = first; i < last; i++) terms[3 * i] = weights[i] * residuals[k * samples.count + i];
    sumPowers(system, first, last, order);
    for (let f = 0; f < count; f++) {
      const block = span + (f >> 1);
      let sum = 0;
      for (let a = 0; a < order; a++) sum += shapes[(span * count + f) * order + a] * sums[a];
      values[block * (dimension + 1) + (f & 1 ? dimension : k)] +=
        f & 1 ? sum * jumps[block * dimension + k] : sum;
    }
    for (let l = 0; l <= k; l++) {
      for (let i = first; i < last; i++) {
        const along =
          terms[3 * i + 2] * velocities[k * samples.count + i] * velocities[l * samples.count + i];
        terms[3 * i] = weights[i] * ((k === l ? 1 : 0) - along);
      }
      sumPowers(system, first, last, count);
      addMetricEntry(fit, span, k, l, system);
    }
  }
}

function tabulateShapes(
  { basis, knots, spans, stretch }: Fit,
  span: number,
  { shapes, sums }: NewtonSystem,
): void {
  const { degree } = stretch;
  const order = degree + 1;
  const at = span * (2 * degree + 1) * order;
  for (let j = 0; j < order; j++) {
    for (let a = 0; a < order; a++)
      shapes[at + 2 * j * order + a] = basis[(span * order + j) * order + a];
    if (j === degree) break;
    const knot = span + j + knotLead(degree) + 1;
    const inner = knot > degree && knot < spans + degree;
    // Where the span starts once the knot is doubled. Those knots go into `sums`, and their B-splines after them.
    const start = span + degree + (span + degree < knot ? 0 : 1);
    for (let i = 1, index = start - degree + 1; i <= 2 * degree; i++, index++)
      sums[i] = knots[index <= knot ? index : index - 1];
    powerBasis(sums, degree, degree, sums, 2 * order);
    const row = span + j + 1 - start + degree;
    for (let a = 0; a < order; a++)
      shapes[at + (2 * j + 1) * order + a] = inner ? sums[(row + 2) * order + a] : 0;
  }
}

/** The moments Σ term · sᵐ for m below `count`. A sample has its term first, then its s. */
function sumPowers(
  { terms, sums }: NewtonSystem,
  first: number,
  last: number,
  count: number,
): void {
  sums.fill(0, 0, count);
  for (let i = first; i < last; i++)
    for (let m = 0, term = terms[3 * i]; m < count; m++, term *= terms[3 * i + 1]) sums[m] += term;
}

/** Adds what entries (k, l) and (l, k) of the metric, whose moments are at hand, give to JᵀMJ. */
function addMetricEntry(
  { stretch }: Fit,
  span: number,
  k: number,
  l: number,
  { matrix, shapes, jumps, sums }: NewtonSystem,
): void {
  const { degree } = stretch;
  const { dimension } = stretch.source.chain;
  const order = degree + 1;
  const count = 2 * degree + 1;
  const band = order * (dimension + 1);
  for (let f = 0; f < count; f++) {
    for (let a = 0; a < order; a++) {
      let sum = 0;
      for (let b = 0; b < order; b++) sum += shapes[(span * count + f) * order + b] * sums[a + b];
      sums[count + a] = sum;
    }
    for (let g = 0; g <= f; g++) {
      let product = 0;
      for (let a = 0; a < order; a++)
        product += sums[count + a] * shapes[(span * count + g) * order + a];
      const blockF = span + (f >> 1);
      const blockG = span + (g >> 1);
      for (let x = k, y = l, turn = k === l ? 1 : 0; turn < 2; turn++, x = l, y = k) {
        const row = blockF * (dimension + 1) + (f & 1 ? dimension : x);
        const column = blockG * (dimension + 1) + (g & 1 ? dimension : y);
        const factor =
          (f & 1 ? jumps[blockF * dimension + x] : 1) * (g & 1 ? jumps[blockG * dimension + y] : 1);
        if (column <= row) matrix[(row + 1) * band + column] += product * factor;
      }
    }
  }
}

export function slideGeneralSamples(
  fit: Fit,
  span: number,
  { values, shapes, jumps, sums: change }: NewtonSystem,
  out: Float64Array,
): void {
  const { firsts, knots, velocities, samples, stretch } = fit;
  const { degree } = stretch;
  const { dimension } = stretch.source.chain;
  const order = degree + 1;
  const count = 2 * degree + 1;
  change.fill(0, 0, order * dimension);
  for (let f = 0; f < count; f++) {
    const block = span + (f >> 1);
    const row = block * (dimension + 1);
    for (let a = 0; a < order; a++)
      for (let k = 0; k < dimension; k++) {
        const amount =
          f & 1 ? values[row + dimension] * jumps[block * dimension + k] : values[row + k];
        change[a * dimension + k] += amount * shapes[(span * count + f) * order + a];
      }
  }
  const half = (knots[span + order] - knots[span + degree]) / 2;
  for (let i = firsts[span]; i < firsts[span + 1]; i++) {
    const s = local(fit, span, i);
    let along = 0;
    for (let a = degree; a >= 0; a--) {
      along *= s;
      for (let k = 0; k < dimension; k++)
        along += change[a * dimension + k] * velocities[k * samples.count + i];
    }
    const speed = squaredSpeed(fit, i);
    out[i] = speed > 0 ? (-half * along) / speed : 0;
  }
}

function squaredSpeed({ velocities, samples }: Fit, i: number): number {
  let square = 0;
  for (let at = i; at < velocities.length; at += samples.count) square += velocities[at] ** 2;
  return square;
}
