// The parameters of one direction, halved again and again: at knots while there are any inside, and
// then in the middle. Many cells share an interval, and so the work of expanding its B-splines.
import { extractionMatrix } from '../../surfaces/bezier/extraction';
import { breaksOf } from '../../surfaces/input/flat-surface';
import type { SplineSpace } from '../../surfaces/input/flat-surface';

export interface Interval {
  readonly from: number;
  readonly to: number;
  /** The index of the first knot inside, among the distinct ones, and how many there are. */
  readonly firstKnot: number;
  readonly knots: number;
  /** Where it is halved: NaN if doubles have no parameter inside. */
  readonly at: number;
  /** With no knots inside, the index of the first B-spline that is not zero on it. */
  readonly first: number;
  /** With no knots inside, row k has the factor of the Chebyshev polynomial Tₖ in each B-spline. */
  readonly matrix: readonly number[];
  low: Interval | null;
  high: Interval | null;
}

export class IntervalTree {
  readonly root: Interval;
  private readonly space: SplineSpace;
  private readonly breaks: Float64Array;
  private readonly bernstein: Float64Array;
  private readonly extraction: Float64Array;

  constructor(space: SplineSpace) {
    const breaks = breaksOf(space);
    this.space = space;
    this.breaks = breaks;
    this.bernstein = new Float64Array(bernsteinSeries(space.degree).flat());
    this.extraction = new Float64Array((space.degree + 1) ** 2);
    this.root = this.intervalOf(breaks[0], breaks.at(-1)!, 1, breaks.length - 2);
  }

  child(interval: Interval, high: boolean): Interval {
    const { from, to, at, firstKnot, knots } = interval;
    const below = knots >> 1;
    const above = Math.max(knots - below - 1, 0);
    return high
      ? (interval.high ??= this.intervalOf(at, to, firstKnot + below + 1, above))
      : (interval.low ??= this.intervalOf(from, at, firstKnot, below));
  }

  private intervalOf(from: number, to: number, firstKnot: number, knots: number): Interval {
    const { space, bernstein, extraction } = this;
    const middle = knots ? this.breaks[firstKnot + (knots >> 1)] : (from + to) / 2;
    const at = middle > from && middle < to ? middle : NaN;
    // By way of the Bézier points, rounding stays small beside the weights of this interval itself.
    const first = knots ? 0 : extractionMatrix(space, from, to, space.degree, extraction);
    const order = knots ? 0 : space.degree + 1;
    const matrix: number[] = [];
    for (let k = 0; k < order; k++)
      for (let j = 0; j < order; j++) {
        let sum = 0;
        for (let i = 0; i < order; i++) sum += bernstein[i * order + k] * extraction[i * order + j];
        matrix.push(sum);
      }
    return { from, to, firstKnot, knots, at, first, matrix, low: null, high: null };
  }
}

const SERIES: number[][][] = [];

/**
 * The Chebyshev series of each Bernstein polynomial of a degree, on −1 … 1. The sizes of its factors
 * add up to at most degree + 1 times the first. By Bᵢ = ((1 − s) · Bᵢ + (1 + s) · Bᵢ₋₁) / 2 from the
 * degree below, and s · Tₖ = (Tₖ₊₁ + T|ₖ₋₁|) / 2.
 */
export function bernsteinSeries(degree: number): readonly number[][] {
  if (degree === 0) return [[1]];
  if (SERIES[degree]) return SERIES[degree];
  const series = Array.from({ length: degree + 1 }, () => new Array<number>(degree + 1).fill(0));
  bernsteinSeries(degree - 1).forEach((below, i) =>
    below.forEach((factor, k) => {
      for (const side of [0, 1]) {
        series[i + side][k] += factor / 2;
        for (const to of [k + 1, Math.abs(k - 1)])
          series[i + side][to] += ((side - 0.5) * factor) / 2;
      }
    }),
  );
  return (SERIES[degree] = series);
}
