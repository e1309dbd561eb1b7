import { createControls } from '../curves/control-polygon';
import type { ControlPolygon } from '../curves/control-polygon';
import { floats } from '../numeric/arrays';
import { binomials } from '../numeric/binomial';

/**
 * The second Bernstein coefficient of the cubic that has these values at 0, 1/3, 2/3 and 1. The
 * values in reverse give the third.
 */
export function cubicThrough(first: number, early: number, late: number, last: number): number {
  return (-5 * first + 18 * early - 9 * late + 2 * last) / 6;
}

/** Where the products start in their array. */
const CUBES = 12;

/** Substitutes a cubic for the parameter of a polynomial Bézier piece. */
export class Composer {
  /** The result of the last `compose`, of three times the degree. */
  readonly controls: ControlPolygon;
  private readonly power: Float64Array;
  private readonly sum: Float64Array;
  private readonly products = floats(CUBES + 40);

  constructor(maxDegree: number, dimension: number) {
    this.controls = createControls(3 * maxDegree, dimension);
    this.power = floats(3 * maxDegree + 1);
    this.sum = floats((3 * maxDegree + 1) * dimension);
  }

  /**
   * Forms piece(u(s)), where u has the Bernstein coefficients u0 … u3, all within 0 … 1.
   *
   * Horner's rule on Σ C(n, i) pᵢ uⁱ (1 − u)ⁿ⁻ⁱ. With the binomials multiplied in, a product of
   * Bernstein polynomials is a convolution, and no term of it is negative.
   */
  compose(piece: ControlPolygon, u0: number, u1: number, u2: number, u3: number): void {
    const { power, sum, controls } = this;
    const { degree, dimension, coords } = piece;
    if (degree === 3) return this.composeCubic(piece, u0, u1, u2, u3);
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
    controls.degree = 3 * degree;
    for (let j = 0; j < size; j++)
      for (let k = 0; k < dimension; k++)
        controls.coords[j * dimension + k] = sum[k * size + j] / scale[j];
  }

  /** The same for a cubic piece, with the four products of u and v = 1 − u formed only once. */
  private composeCubic(
    { coords, dimension }: ControlPolygon,
    u0: number,
    u1: number,
    u2: number,
    u3: number,
  ): void {
    const { products, controls } = this;
    cubeBoth(products, u0, u1, u2, u3);
    const scale = binomials(9);
    controls.degree = 9;
    const out = controls.coords;
    // @simd
    for (let j = 0; j < 10; j++) {
      const share = 1 / scale[j];
      const b0 = share * products[CUBES + 4 * j],
        b1 = 3 * share * products[CUBES + 4 * j + 2],
        b2 = 3 * share * products[CUBES + 4 * j + 3],
        b3 = share * products[CUBES + 4 * j + 1];
      for (let k = 0; k < dimension; k++)
        out[j * dimension + k] =
          b0 * coords[k] +
          b1 * coords[dimension + k] +
          b2 * coords[2 * dimension + k] +
          b3 * coords[3 * dimension + k];
    }
  }
}

/** Writes the ten coefficients of v³, u³, v²u and u²v in turn, after those of v and u. */
function cubeBoth(out: Float64Array, u0: number, u1: number, u2: number, u3: number): void {
  out[0] = 1 - u0;
  out[1] = u0;
  out[3] = 3 * (1 - u1);
  out[4] = 3 * u1;
  out[6] = 3 * (1 - u2);
  out[7] = 3 * u2;
  out[9] = 1 - u3;
  out[10] = u3;
  // With v once more after u, each of the two has the other beside it.
  for (let j = 0; j < 4; j++) out[3 * j + 2] = out[3 * j];
  // @simd
  for (let side = 0; side < 2; side++) {
    const a0 = out[side],
      a1 = out[side + 3],
      a2 = out[side + 6],
      a3 = out[side + 9];
    const b0 = out[side + 1],
      b1 = out[side + 4],
      b2 = out[side + 7],
      b3 = out[side + 10];
    out[CUBES + side] = a0 * a0;
    out[CUBES + side + 4] = 2 * a0 * a1;
    out[CUBES + side + 8] = 2 * a0 * a2 + a1 * a1;
    out[CUBES + side + 12] = 2 * (a0 * a3 + a1 * a2);
    out[CUBES + side + 16] = 2 * a1 * a3 + a2 * a2;
    out[CUBES + side + 20] = 2 * a2 * a3;
    out[CUBES + side + 24] = a3 * a3;
    for (let j = 0, x1 = 0, x2 = 0, x3 = 0; j < 10; j++) {
      const at = CUBES + side + 4 * j;
      const x0 = j < 7 ? out[at] : 0;
      out[at] = a0 * x0 + a1 * x1 + a2 * x2 + a3 * x3;
      out[at + 2] = b0 * x0 + b1 * x1 + b2 * x2 + b3 * x3;
      x3 = x2;
      x2 = x1;
      x1 = x0;
    }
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
