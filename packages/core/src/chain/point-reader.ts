import { binomials } from '../numeric/binomial';
import { pointOf } from '../numeric/vector';
import type { Chain } from './chain';
import { ChainReader } from './chain-reader';

/** Reads points of a chain, by short formulas where it is not rational. Joints are exact. */
export class PointReader {
  private readonly chain: Chain;
  private general: ChainReader | undefined;
  private scratch: Float64Array | undefined;

  constructor(chain: Chain) {
    this.chain = chain;
    this.general = undefined;
    this.scratch = undefined;
  }

  /** Writes the point at a position to `out`, from index `at` on. */
  read(position: number, out: Float64Array, at = 0): void {
    const { dimension, starts, coords, weights } = this.chain;
    const piece = position | 0;
    const t = position - piece;
    const first = starts[piece] * dimension;
    if (t === 0) {
      for (let k = 0; k < dimension; k++) out[at + k] = coords[first + k];
      return;
    }
    const degree = weights === null ? starts[piece + 1] - starts[piece] : 0;
    const s = 1 - t;
    if (degree === 1)
      for (let k = 0, i = first; k < dimension; k++, i++)
        out[at + k] = coords[i] + t * (coords[i + dimension] - coords[i]);
    else if (degree === 3)
      for (let k = 0, i = first; k < dimension; k++, i++)
        out[at + k] =
          s * s * (s * coords[i] + 3 * t * coords[i + dimension]) +
          t * t * (3 * s * coords[i + 2 * dimension] + t * coords[i + 3 * dimension]);
    else if (degree > 0) {
      // Horner's rule on the Bernstein form.
      const choose = binomials(degree);
      // @simd
      for (let k = 0; k < dimension; k++) {
        let value = coords[first + k];
        for (let j = 1, power = t; j <= degree; j++, power *= t)
          value = value * s + power * choose[j] * coords[first + j * dimension + k];
        out[at + k] = value;
      }
    } else {
      const { point } = this.readPiece(piece, t);
      for (let k = 0; k < dimension; k++) out[at + k] = point[k];
    }
  }

  /** A new array with the point at a position. */
  point(position: number): number[] {
    const { dimension, starts, coords } = this.chain;
    if (Number.isInteger(position)) return pointOf(coords, starts[position], dimension);
    const point = (this.scratch ??= new Float64Array(dimension));
    this.read(position, point);
    return pointOf(point, 0, dimension);
  }

  /** A new array with the derivative of a piece. */
  velocity(piece: number, t: number): number[] {
    const { dimension, starts, coords, weights } = this.chain;
    if (weights !== null || dimension !== 2 || starts[piece + 1] - starts[piece] !== 3)
      return Array.from(this.readPiece(piece, t).velocity);
    const i = 2 * starts[piece];
    const a = 3 * (1 - t) * (1 - t);
    const b = 6 * t * (1 - t);
    const c = 3 * t * t;
    const x = coords[i + 2];
    const y = coords[i + 3];
    return [
      a * (x - coords[i]) + b * (coords[i + 4] - x) + c * (coords[i + 6] - coords[i + 4]),
      a * (y - coords[i + 1]) + b * (coords[i + 5] - y) + c * (coords[i + 7] - coords[i + 5]),
    ];
  }

  private readPiece(piece: number, t: number): ChainReader {
    this.general ??= new ChainReader(this.chain);
    this.general.readPiece(piece, t);
    return this.general;
  }
}
