import { floats } from '../../../numeric/arrays';
import type { Fit } from '../fit';
import { hatLead } from './kernels';
import type { Kernels, NewtonSystem, System } from './kernels';

/** The kernels for any degree and dimension. */
export class GeneralKernels implements Kernels {
  private readonly degree: number;
  private readonly dimension: number;
  private readonly moments: Float64Array;
  private readonly table: Float64Array;
  private readonly doubled: Float64Array;

  constructor(degree: number, dimension: number) {
    this.degree = degree;
    this.dimension = dimension;
    this.moments = floats(2 * degree + 1);
    this.table = floats((degree + 1) * Math.max(degree + 1, dimension));
    this.doubled = floats(2 * degree + 1);
  }

  tabulateBasis({ knots, basis }: Fit, span: number): void {
    const { degree } = this;
    powerBasis(knots, degree, span + degree, basis, span * (degree + 1) ** 2);
  }

  tabulateCurve({ basis, coords, polynomials }: Fit, span: number): void {
    const { dimension } = this;
    const order = this.degree + 1;
    for (let a = 0, out = span * order * dimension; a < order; a++)
      for (let k = 0; k < dimension; k++) {
        let sum = 0;
        for (let j = 0; j < order; j++)
          sum += basis[(span * order + j) * order + a] * coords[(span + j) * dimension + k];
        polynomials[out++] = sum;
      }
  }

  addPointEquations(
    fit: Fit,
    span: number,
    first: number,
    last: number,
    { weights, matrix, values }: System,
  ): void {
    const { degree, dimension, moments, table } = this;
    const { basis, residuals } = fit;
    const order = degree + 1;
    this.compareSamples(fit, span, first, last);
    moments.fill(0);
    table.fill(0);
    for (let i = first; i < last; i++) {
      const s = this.local(fit, span, i);
      for (let m = 0, term = weights[i]; m <= 2 * degree; m++, term *= s) {
        moments[m] += term;
        if (m < order)
          for (let k = 0; k < dimension; k++)
            table[m * dimension + k] += term * residuals[i * dimension + k];
      }
    }
    for (let i = 0, row = span; i < order; i++, row++) {
      const own = (span * order + i) * order;
      for (let a = 0; a < order; a++) {
        let sum = 0;
        for (let b = 0; b < order; b++) sum += basis[own + b] * moments[a + b];
        for (let j = 0; j <= i; j++)
          matrix[(row + 1) * degree + span + j] += sum * basis[(span * order + j) * order + a];
        for (let k = 0; k < dimension; k++)
          values[row * dimension + k] += basis[own + a] * table[a * dimension + k];
      }
    }
  }

  tabulateShapes(
    { basis, knots, spans }: Fit,
    span: number,
    shapes: Float64Array,
    at: number,
  ): void {
    const { degree, doubled, table } = this;
    const order = degree + 1;
    for (let j = 0; j < order; j++) {
      for (let a = 0; a < order; a++)
        shapes[at + 2 * j * order + a] = basis[(span * order + j) * order + a];
      if (j === degree) break;
      const knot = span + j + hatLead(degree) + 1;
      const inner = knot > degree && knot < spans + degree;
      // Where the span starts once the knot is doubled.
      const start = span + degree + (span + degree < knot ? 0 : 1);
      for (let i = 1, index = start - degree + 1; i <= 2 * degree; i++, index++)
        doubled[i] = knots[index <= knot ? index : index - 1];
      powerBasis(doubled, degree, degree, table, 0);
      const row = span + j + 1 - start + degree;
      for (let a = 0; a < order; a++)
        shapes[at + (2 * j + 1) * order + a] = inner ? table[row * order + a] : 0;
    }
  }

  addNewtonEquations(
    fit: Fit,
    span: number,
    first: number,
    last: number,
    system: NewtonSystem,
    friction: number,
  ): void {
    const { degree, dimension, moments } = this;
    const { residuals, velocities } = fit;
    const { weights, values, shapes, pulls } = system;
    const order = degree + 1;
    const count = 2 * degree + 1;
    for (let k = 0; k < dimension; k++) {
      moments.fill(0);
      for (let i = first; i < last; i++)
        this.addPowers(this.local(fit, span, i), weights[i] * residuals[i * dimension + k], order);
      for (let f = 0; f < count; f++) {
        const block = span + (f >> 1);
        let sum = 0;
        for (let a = 0; a < order; a++) sum += shapes[(span * count + f) * order + a] * moments[a];
        values[block * (dimension + 1) + (f & 1 ? dimension : k)] +=
          f & 1 ? sum * pulls[block * dimension + k] : sum;
      }
      for (let l = 0; l <= k; l++) {
        moments.fill(0);
        for (let i = first; i < last; i++) {
          const speed = this.speed(fit, i);
          const along =
            speed > 0 ? (velocities[i * dimension + k] * velocities[i * dimension + l]) / speed : 0;
          this.addPowers(
            this.local(fit, span, i),
            weights[i] * ((k === l ? 1 : 0) - (1 - friction) * along),
            count,
          );
        }
        this.addMetricEntry(span, k, l, system);
      }
    }
  }

  private addPowers(s: number, weight: number, count: number): void {
    for (let m = 0, term = weight; m < count; m++, term *= s) this.moments[m] += term;
  }

  /** Adds what entries (k, l) and (l, k) of the metric, whose moments are at hand, give to JᵀMJ. */
  private addMetricEntry(
    span: number,
    k: number,
    l: number,
    { matrix, shapes, pulls }: NewtonSystem,
  ): void {
    const { degree, dimension, moments, table } = this;
    const order = degree + 1;
    const count = 2 * degree + 1;
    const band = order * (dimension + 1) - 2;
    for (let f = 0; f < count; f++) {
      for (let a = 0; a < order; a++) {
        table[a] = 0;
        for (let b = 0; b < order; b++)
          table[a] += shapes[(span * count + f) * order + b] * moments[a + b];
      }
      for (let g = 0; g <= f; g++) {
        let product = 0;
        for (let a = 0; a < order; a++)
          product += table[a] * shapes[(span * count + g) * order + a];
        const blockF = span + (f >> 1);
        const blockG = span + (g >> 1);
        for (let x = k, y = l, turn = k === l ? 1 : 0; turn < 2; turn++, x = l, y = k) {
          const row = blockF * (dimension + 1) + (f & 1 ? dimension : x);
          const column = blockG * (dimension + 1) + (g & 1 ? dimension : y);
          const factor =
            (f & 1 ? pulls[blockF * dimension + x] : 1) *
            (g & 1 ? pulls[blockG * dimension + y] : 1);
          if (column <= row) matrix[(row + 1) * band + column] += product * factor;
        }
      }
    }
  }

  slideSamples(
    fit: Fit,
    span: number,
    first: number,
    last: number,
    { values, shapes, pulls }: NewtonSystem,
    out: Float64Array,
  ): void {
    const { degree, dimension, table: change } = this;
    const order = degree + 1;
    const count = 2 * degree + 1;
    change.fill(0);
    for (let f = 0; f < count; f++) {
      const block = span + (f >> 1);
      const row = block * (dimension + 1);
      for (let k = 0; k < dimension; k++) {
        const amount =
          f & 1 ? values[row + dimension] * pulls[block * dimension + k] : values[row + k];
        for (let a = 0; a < order; a++)
          change[a * dimension + k] += amount * shapes[(span * count + f) * order + a];
      }
    }
    const half = (fit.knots[span + order] - fit.knots[span + degree]) / 2;
    for (let i = first; i < last; i++) {
      const s = this.local(fit, span, i);
      let along = 0;
      for (let k = 0; k < dimension; k++) {
        let value = 0;
        for (let a = degree; a >= 0; a--) value = value * s + change[a * dimension + k];
        along += value * fit.velocities[i * dimension + k];
      }
      const speed = this.speed(fit, i);
      out[i] = speed > 0 ? (-half * along) / speed : 0;
    }
  }

  compareSamples(fit: Fit, span: number, first: number, last: number): void {
    const { degree, dimension } = this;
    const { polynomials, residuals, velocities, squares, samples } = fit;
    const own = span * (degree + 1) * dimension;
    for (let i = first; i < last; i++) {
      const s = this.local(fit, span, i);
      squares[i] = 0;
      for (let k = 0, at = i * dimension; k < dimension; k++, at++) {
        let value = 0;
        let slope = 0;
        for (let a = degree; a >= 0; a--) {
          slope = slope * s + value;
          value = value * s + polynomials[own + a * dimension + k];
        }
        residuals[at] = samples.points[at] - value;
        velocities[at] = slope;
        squares[i] += residuals[at] * residuals[at];
      }
    }
  }

  private local({ knots, parameters }: Fit, span: number, i: number): number {
    const start = knots[span + this.degree];
    return (2 * (parameters[i] - start)) / (knots[span + this.degree + 1] - start) - 1;
  }

  /** The squared length of a sample's velocity. */
  private speed({ velocities }: Fit, i: number): number {
    let square = 0;
    for (let at = i * this.dimension; at < (i + 1) * this.dimension; at++)
      square += velocities[at] * velocities[at];
    return square;
  }
}

/** Writes the power coefficients, in s, of the B-splines of the span that starts at `knots[first]`. */
function powerBasis(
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
