import { createNet } from '../curves/net';
import type { Net } from '../curves/net';
import { binomials } from '../numeric/binomial';

/** Substitutes a cubic for the parameter of a polynomial Bézier piece. */
export class Composer {
  /** The result of the last `compose`, of three times the degree. */
  readonly net: Net;
  private readonly power: Float64Array;
  private readonly sum: Float64Array;

  constructor(maxDegree: number, dimension: number) {
    this.net = createNet(3 * maxDegree, dimension);
    this.power = new Float64Array(3 * maxDegree + 1);
    this.sum = new Float64Array((3 * maxDegree + 1) * dimension);
  }

  /**
   * Forms piece(u(s)), where u has the Bernstein coefficients u0 … u3, all within 0 … 1.
   *
   * Horner's rule on Σ C(n, i) pᵢ uⁱ (1 − u)ⁿ⁻ⁱ. With the binomials multiplied in, a product of
   * Bernstein polynomials is a convolution, and no term of it is negative.
   */
  compose(piece: Net, u0: number, u1: number, u2: number, u3: number): void {
    const { power, sum, net } = this;
    const { degree, dimension, coords } = piece;
    const choose = binomials(degree);
    const size = 3 * degree + 1;
    power[0] = 1;
    for (let k = 0; k < dimension; k++) sum[k * size] = coords[k];
    for (let i = 1; i <= degree; i++) {
      const length = 3 * i - 2;
      multiply(power, 0, length, u0, 3 * u1, 3 * u2, u3);
      for (let k = 0; k < dimension; k++) {
        multiply(sum, k * size, length, 1 - u0, 3 * (1 - u1), 3 * (1 - u2), 1 - u3);
        const term = choose[i] * coords[i * dimension + k];
        for (let j = 0; j < length + 3; j++) sum[k * size + j] += term * power[j];
      }
    }
    const scale = binomials(3 * degree);
    net.degree = 3 * degree;
    for (let j = 0; j < size; j++)
      for (let k = 0; k < dimension; k++)
        net.coords[j * dimension + k] = sum[k * size + j] / scale[j];
  }
}

/** Convolves `length` values with four, in place. */
function multiply(
  values: Float64Array,
  at: number,
  length: number,
  c0: number,
  c1: number,
  c2: number,
  c3: number,
): void {
  let x1 = 0;
  let x2 = 0;
  let x3 = 0;
  for (let j = 0; j < length + 3; j++) {
    const x0 = j < length ? values[at + j] : 0;
    values[at + j] = c0 * x0 + c1 * x1 + c2 * x2 + c3 * x3;
    x3 = x2;
    x2 = x1;
    x1 = x0;
  }
}
