import { floats } from '../numeric/arrays';
import { binomials } from '../numeric/binomial';
import type { Chain } from './chain';

/** Evaluates a chain at positions, with no allocation. */
export class ChainReader {
  /** The result of the last `read`. */
  readonly point: Float64Array;
  /** The derivative there, by the parameter of the piece. */
  readonly velocity: Float64Array;
  private readonly chain: Chain;
  private readonly basis: Float64Array;
  private readonly slopes: Float64Array;

  constructor(chain: Chain) {
    this.chain = chain;
    this.point = floats(chain.dimension);
    this.velocity = floats(chain.dimension);
    this.basis = floats(chain.maxDegree + 1);
    this.slopes = floats(chain.maxDegree + 1);
  }

  /** A joint belongs to the piece after it. */
  read(position: number): void {
    const piece = Math.min(position | 0, this.chain.count - 1);
    this.readPiece(piece, position - piece);
  }

  readPiece(piece: number, t: number): void {
    const { basis, slopes, point, velocity } = this;
    const { dimension, coords, weights, starts } = this.chain;
    const first = starts[piece];
    const degree = starts[piece + 1] - first;
    if (degree === 3 && weights === null) {
      const s = 1 - t;
      for (let k = 0, i = first * dimension; k < dimension; k++, i++) {
        const b = coords[i + dimension];
        const c = coords[i + 2 * dimension];
        const early = s * s * coords[i] + t * (2 * s * b + t * c);
        const late = s * (s * b + 2 * t * c) + t * t * coords[i + 3 * dimension];
        point[k] = s * early + t * late;
        velocity[k] = 3 * (late - early);
      }
      return;
    }
    bernstein(degree, t, basis, slopes);
    if (weights !== null) weigh(degree, weights, first + piece, basis, slopes);
    // @simd
    for (let k = 0; k < dimension; k++) {
      let value = 0;
      let slope = 0;
      for (let j = 0; j <= degree; j++) {
        const x = coords[(first + j) * dimension + k];
        value += basis[j] * x;
        slope += slopes[j] * x;
      }
      point[k] = value;
      velocity[k] = slope;
    }
  }
}

/** The Bernstein polynomials of a degree at t, and their derivatives, both from one degree lower. */
export function bernstein(
  degree: number,
  t: number,
  basis: Float64Array,
  slopes: Float64Array,
): void {
  const choose = binomials(degree - 1);
  const s = 1 - t;
  for (let j = 0, power = 1; j < degree; j++, power *= t) basis[j] = choose[j] * power;
  let above = 0;
  for (let j = degree - 1, power = 1; j >= 0; j--, power *= s) {
    const lower = basis[j] * power;
    basis[j + 1] = t * lower + s * above;
    slopes[j + 1] = degree * (lower - above);
    above = lower;
  }
  basis[0] = s * above;
  slopes[0] = -degree * above;
}

/** Makes the basis rational: R = wB / W and R′ = (wB′ − R W′) / W, with W = Σ wB. */
function weigh(
  degree: number,
  weights: Float64Array,
  first: number,
  basis: Float64Array,
  slopes: Float64Array,
): void {
  let total = 0;
  let totalSlope = 0;
  for (let j = 0; j <= degree; j++) {
    total += basis[j] * weights[first + j];
    totalSlope += slopes[j] * weights[first + j];
  }
  for (let j = 0; j <= degree; j++) {
    const share = weights[first + j] / total;
    basis[j] *= share;
    slopes[j] = slopes[j] * share - (basis[j] * totalSlope) / total;
  }
}
