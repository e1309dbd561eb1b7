// The quadratic of a box within one span.
//
// The numerator N and the weight w are expanded in Chebyshev polynomials, which lie within ±1, so the
// sizes of a series' factors add up to a bound of it. The quadratic Q leaves N − wQ with next to no
// terms up to degree 2, and the remainder is that series over w.
import { sizeOf } from '../../surfaces/input/flat-surface';
import type { Net } from './evaluator';
import type { Interval } from './interval';
import {
  ERROR,
  LEAN,
  NORMAL,
  NORMAL_ERROR,
  NORMAL_WEIGHT,
  UNKNOWN,
  quadraticOf,
} from './quadratic';
import type { Quadratic } from './quadratic';

/** The degrees in s and in t of the six terms. */
const IN_S = [0, 1, 0, 2, 1, 0];
const IN_T = [0, 0, 1, 0, 1, 2];

/** The product of two quadratics has this many terms in each direction. */
const PRODUCT_ORDER = 5;

/** Where the weight may fall under this fraction of its mean, rounding could outgrow the allowance. */
const LEAST_WEIGHT = 1 / 2;

export class QuadraticFitter {
  private readonly points: Float64Array;
  private readonly rational: boolean;
  private readonly rows: number;
  private readonly columns: number;
  /** The numbers in a row of `points`, and in one of `series`. */
  private readonly netStride: number;
  private readonly stride: number;
  /** The factors of Tᵢ(s) · Tⱼ(t) in x, y, z and w, over the mean of w. */
  private readonly series: Float64Array;
  private readonly row: Float64Array;
  /** The quadratic, as six Chebyshev factors for each of x, y and z. */
  private readonly factors = new Float64Array(18);

  constructor({ spaces, points }: Net) {
    const [rows, columns] = spaces.map(({ degree }) => degree + 1);
    this.points = points.slice();
    this.rational = false;
    for (let at = 0; at < points.length; at += 4) {
      for (let k = 0; k < 3; k++) this.points[at + k] *= points[at + 3];
      this.rational ||= points[at + 3] !== 1;
    }
    this.rows = rows;
    this.columns = columns;
    this.netStride = 4 * sizeOf(spaces[1]);
    this.stride = 4 * Math.max(columns, this.rational ? PRODUCT_ORDER : 3);
    this.series = new Float64Array(Math.max(rows, this.rational ? PRODUCT_ORDER : 3) * this.stride);
    this.row = new Float64Array(4 * columns);
  }

  /** Neither interval has knots inside. */
  fit(u: Interval, v: Interval): Quadratic {
    const { series, stride, factors } = this;
    this.expand(u, v);
    factors.fill(0);
    if (this.rational) this.divide();
    // Of the weight: how far it strays from its mean, and how much of that is past degree 2, and along u.
    // prettier-ignore
    let spread = 0, tail = 0, spreadU = 0;
    for (let i = 0; this.rational && i < this.rows; i++)
      for (let j = i ? 0 : 1; j < this.columns; j++) {
        const size = Math.abs(series[i * stride + 4 * j + 3]);
        spread += size;
        spreadU += (size * i) / (i + j);
        if (i + j > 2) tail += size;
      }
    // What is left up to degree 2 goes to the quadratic. That and the tail leave products with w.
    let products = 0;
    for (let n = 0; n < 6; n++)
      for (let k = 0, at = IN_S[n] * stride + 4 * IN_T[n]; k < 3; k++, at++) {
        products += spread * Math.abs(series[at]) + (n ? tail * Math.abs(factors[6 * k + n]) : 0);
        factors[6 * k + n] += series[at];
      }
    // To powers, by T₂ = 2s² − 1.
    for (let at = 0; at < 18; at += 6) {
      factors[at] -= factors[at + 3] + factors[at + 5];
      factors[at + 3] *= 2;
      factors[at + 5] *= 2;
    }
    const quadratic = quadraticOf(factors, u, v);
    // prettier-ignore
    const nx = quadratic[NORMAL], ny = quadratic[NORMAL + 1], nz = quadratic[NORMAL + 2];
    // prettier-ignore
    let error = products, normalError = products, lean = 0;
    for (let i = 0; i * stride < series.length; i++)
      for (let j = i < 3 ? 3 - i : 0, at = i * stride + 4 * j; 4 * j < stride; j++, at += 4) {
        // prettier-ignore
        const x = series[at], y = series[at + 1], z = series[at + 2];
        const size = Math.sqrt(x * x + y * y + z * z);
        const height = Math.abs(x * nx + y * ny + z * nz);
        error += size;
        normalError += height;
        lean += (size + NORMAL_WEIGHT * height) * (i - j);
      }
    const known = 1 - spread >= LEAST_WEIGHT;
    const weightLean = spread > 0 ? (2 * spreadU) / spread - 1 : 0;
    quadratic[ERROR] = known ? error / (1 - spread) : UNKNOWN;
    quadratic[NORMAL_ERROR] = known ? normalError / (1 - spread) : UNKNOWN;
    quadratic[LEAN] = known ? lean + NORMAL_WEIGHT * products * weightLean : weightLean;
    return quadratic;
  }

  /** Writes the series of N and w: the matrix of u, times the net, times that of v transposed. */
  private expand(u: Interval, v: Interval): void {
    const { points, rows, columns, netStride, stride, series, row } = this;
    const first = u.first * netStride + 4 * v.first;
    series.fill(0);
    for (let i = 0; i < rows; i++) {
      for (let j = 0; j < columns; j++)
        combine(u.matrix, i * rows, rows, points, first + 4 * j, netStride, row, 4 * j);
      for (let j = 0; j < columns; j++)
        combine(v.matrix, j * columns, columns, row, 0, 4, series, i * stride + 4 * j);
    }
  }

  /**
   * Finds the quotient's factors by long division, and takes their product with w off N. Of that
   * product it leaves out the terms of w past degree 2, except with the constant.
   */
  private divide(): void {
    const { series, stride, factors } = this;
    const scale = 1 / series[3];
    for (let at = 0; at < series.length; at++) series[at] *= scale;
    const byS = series[stride + 3];
    const byT = series[7];
    for (let k = 0; k < 3; k++) {
      const mean = series[k];
      const s = series[stride + k] - mean * byS;
      const t = series[4 + k] - mean * byT;
      const constant = mean - (byS * s + byT * t) / 2;
      for (let at = 0; at < series.length; at += 4) series[at + k] -= constant * series[at + 3];
      factors[6 * k] = constant;
      factors[6 * k + 1] = s;
      factors[6 * k + 2] = t;
      factors[6 * k + 3] = series[2 * stride + k] - (byS * s) / 2;
      factors[6 * k + 4] = series[stride + 4 + k] - byS * t - byT * s;
      factors[6 * k + 5] = series[8 + k] - (byT * t) / 2;
    }
    // Tᵢ · Tⱼ = (Tᵢ₊ⱼ + T|ᵢ₋ⱼ|) / 2, in each direction.
    for (let m = 0; m < 6; m++) {
      const weight = series[IN_S[m] * stride + 4 * IN_T[m] + 3] / 4;
      for (let n = 1; n < 6; n++) {
        const above = (IN_S[m] + IN_S[n]) * stride;
        const below = Math.abs(IN_S[m] - IN_S[n]) * stride;
        const right = 4 * (IN_T[m] + IN_T[n]);
        const left = 4 * Math.abs(IN_T[m] - IN_T[n]);
        for (let k = 0; k < 3; k++) {
          const part = weight * factors[6 * k + n];
          series[above + right + k] -= part;
          series[above + left + k] -= part;
          series[below + right + k] -= part;
          series[below + left + k] -= part;
        }
      }
    }
  }
}

/** The sum of `count` homogeneous points, `stride` numbers apart, times as many factors. */
// prettier-ignore
function combine(
  factors: readonly number[], first: number, count: number,
  points: Float64Array, at: number, stride: number, out: Float64Array, to: number,
): void {
  let x = 0, y = 0, z = 0, w = 0;
  for (let i = first; i < first + count; i++, at += stride) {
    const factor = factors[i];
    x += factor * points[at];
    y += factor * points[at + 1];
    z += factor * points[at + 2];
    w += factor * points[at + 3];
  }
  out[to] = x;
  out[to + 1] = y;
  out[to + 2] = z;
  out[to + 3] = w;
}
