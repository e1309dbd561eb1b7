import { findSpan } from '../curves/flat-spline';
import { binomials } from '../numeric/binomial';
import { boundPatch } from './patch-hull';
import type { PatchBoundOptions } from './patch-hull';

/** The B-splines of one direction of a surface. */
export interface SplineSpace {
  readonly degree: number;
  readonly knots: Float64Array;
}

/** A tensor-product surface on a flat array, row after row; a row runs along the second space. */
export interface FlatSurface {
  readonly spaces: readonly SplineSpace[];
  /** The numbers of a control point. If `rational`, it is premultiplied and ends with its weight. */
  readonly width: number;
  readonly rational: boolean;
  readonly coords: Float64Array;
}

export function sizeOf({ degree, knots }: SplineSpace): number {
  return knots.length - degree - 1;
}

/** The distinct knots of the spaces within the first one's domain, in order. */
export function breaksOf(...spaces: readonly SplineSpace[]): Float64Array {
  const [from, to] = [spaces[0].knots[spaces[0].degree], spaces[0].knots[sizeOf(spaces[0])]];
  const all = Float64Array.from(spaces.flatMap(({ knots }) => Array.from(knots))).sort();
  return all.filter((t, i) => t >= from && t <= to && t !== all[i - 1]);
}

/**
 * An upper bound of the distance at equal parameters between any surface and a polynomial one over
 * the same domain. On each cell between the knots of both, their difference is one Bézier patch.
 * Both are in local coordinates; callers add `roundingAllowance`.
 *
 * Past the limit it is Infinity. `onExcess` then gets parameters of the surface, from at most one
 * cell for each row and each column of cells.
 */
export function boundSurface(
  source: FlatSurface,
  result: FlatSurface,
  options: PatchBoundOptions,
  onRow?: () => void,
): number {
  const { rational, width } = source;
  const [[sourceU, resultU], [sourceV, resultV]] = [0, 1].map((axis) => {
    const spaces = [source.spaces[axis], result.spaces[axis]];
    const breaks = breaksOf(...spaces);
    const common = Math.max(spaces[0].degree, spaces[1].degree);
    return spaces.map((space) => new Cutter(space, breaks, rational ? space.degree : common));
  });
  const rows = rational ? sourceU.order + resultU.order - 1 : sourceU.order;
  const columns = rational ? sourceV.order + resultV.order - 1 : sourceV.order;
  const coords = new Float64Array(rows * columns * width);
  const net = { rows, columns, dimension: width, rational, coords };
  const [a, b] = [new Cell(source, sourceU, sourceV), new Cell(result, resultU, resultV)];
  const shares = [productShares(sourceU, resultU), productShares(sourceV, resultV)];
  const { slack, limit = Infinity } = options;
  const toldColumns = new Set<number>();
  let [worst, within, toldRow] = [0, true, -1];
  for (let i = 0; i < sourceU.count; i++) {
    onRow?.();
    a.loadStrip(i);
    b.loadStrip(i);
    for (let j = 0; j < sourceV.count; j++) {
      if (toldRow === i && toldColumns.has(j)) continue;
      a.load(j);
      b.load(j);
      if (rational) rationalDifference(a, b, shares, coords);
      else for (let k = 0; k < coords.length; k++) coords[k] = a.coords[k] - b.coords[k];
      const enough = Math.max(options.enough, worst);
      const onExcess = (u: number, v: number): void =>
        options.onExcess?.(sourceU.parameter(i, u), sourceV.parameter(j, v));
      const bound = boundPatch(net, { slack, enough, limit, onExcess });
      if (bound <= limit) worst = Math.max(worst, bound);
      else if (!options.onExcess) return Infinity;
      else {
        [within, toldRow] = [false, i];
        toldColumns.add(j);
      }
    }
  }
  return within ? worst : Infinity;
}

/** For each interval between breaks, the matrix from a space's control points to Bézier points. */
class Cutter {
  readonly count: number;
  readonly order: number;
  private readonly breaks: Float64Array;
  private readonly inputs: number;
  private readonly firsts: Int32Array;
  private readonly matrices: Float64Array;

  constructor({ degree, knots }: SplineSpace, breaks: Float64Array, raised: number) {
    this.count = breaks.length - 1;
    this.order = raised + 1;
    this.breaks = breaks;
    this.inputs = degree + 1;
    this.firsts = new Int32Array(this.count);
    const size = this.order * this.inputs;
    this.matrices = new Float64Array(this.count * size);
    for (let i = 0; i < this.count; i++) {
      const [from, to] = [breaks[i], breaks[i + 1]];
      const span = findSpan(knots, degree, from);
      const matrix = this.matrices.subarray(i * size, (i + 1) * size);
      // No step subtracts, so each entry is right relative to itself, whatever weight it meets.
      const mix = (row: number, other: number, keep: number, take: number): void => {
        const [kept, taken] = [keep / (keep + take), take / (keep + take)];
        for (let k = 0, n = degree + 1; k < n; k++)
          matrix[row * n + k] = kept * matrix[row * n + k] + taken * matrix[other * n + k];
      };
      this.firsts[i] = span - degree;
      for (let j = 0; j <= degree; j++) matrix[j * (degree + 2)] = 1;
      for (let r = 1; r <= degree; r++)
        for (let j = 0; j <= degree - r; j++)
          mix(j, j + 1, knots[span + j + 1] - from, from - knots[span - degree + j + r]);
      for (let r = 1; r <= degree; r++)
        for (let j = degree; j >= r; j--) mix(j, j - 1, to - from, knots[span + j - r + 1] - to);
      for (let n = degree + 1; n <= raised; n++)
        for (let j = n; j > 0; j--) mix(j, j - 1, n - j, j);
    }
  }

  /** The parameter at a share of an interval. */
  parameter(interval: number, share: number): number {
    const [from, to] = this.breaks.subarray(interval);
    return Math.min(from + share * (to - from), to);
  }

  /** Writes the Bézier points of an interval of the curve at `values[at]`, whose points are `width` long. */
  cut(
    interval: number,
    values: Float64Array,
    at: number,
    width: number,
    out: Float64Array,
    outAt: number,
  ): void {
    const { order, inputs, matrices } = this;
    const first = at + this.firsts[interval] * width;
    for (let i = 0, row = interval * order * inputs; i < order; i++, row += inputs)
      for (let k = 0; k < width; k++) {
        let sum = 0;
        for (let j = 0; j < inputs; j++) sum += matrices[row + j] * values[first + j * width + k];
        out[outAt + i * width + k] = sum;
      }
  }
}

/** The Bézier net of a surface on one cell at a time, strip after strip. */
class Cell {
  readonly coords: Float64Array;
  readonly surface: FlatSurface;
  readonly alongU: Cutter;
  readonly alongV: Cutter;
  private readonly rowSize: number;
  private readonly strip: Float64Array;

  constructor(surface: FlatSurface, alongU: Cutter, alongV: Cutter) {
    this.surface = surface;
    this.alongU = alongU;
    this.alongV = alongV;
    this.rowSize = sizeOf(surface.spaces[1]) * surface.width;
    this.strip = new Float64Array(alongU.order * this.rowSize);
    this.coords = new Float64Array(alongU.order * alongV.order * surface.width);
  }

  loadStrip(interval: number): void {
    this.alongU.cut(interval, this.surface.coords, 0, this.rowSize, this.strip, 0);
  }

  load(interval: number): void {
    const { alongV, strip, rowSize, coords } = this;
    const { width } = this.surface;
    for (let i = 0; i < this.alongU.order; i++)
      alongV.cut(interval, strip, i * rowSize, width, coords, i * alongV.order * width);
  }
}

/** Bᵢ of degree m times Bⱼ of degree n is C(m, i) · C(n, j) / C(m + n, i + j) times Bᵢ₊ⱼ. */
function productShares(first: Cutter, second: Cutter): Float64Array[] {
  const [m, n] = [first.order - 1, second.order - 1];
  return Array.from(binomials(m), (left, i) =>
    binomials(n).map((right, j) => (left * right) / binomials(m + n)[i + j]),
  );
}

/** Writes the net of (N − wQ, w), for the rational cell (N, w) and the polynomial cell Q. */
function rationalDifference(a: Cell, b: Cell, shares: Float64Array[][], out: Float64Array): void {
  const dimension = b.surface.width;
  const [rows, columns] = [b.alongU.order, b.alongV.order];
  const rowSize = (a.alongV.order + columns - 1) * (dimension + 1);
  const [source, result] = [a.coords, b.coords];
  out.fill(0);
  for (let i = 0, from = 0; i < a.alongU.order; i++)
    for (let j = 0; j < a.alongV.order; j++, from += dimension + 1) {
      const weight = source[from + dimension];
      const alongU = shares[0][i];
      const alongV = shares[1][j];
      for (let r = 0, at = 0; r < rows; r++) {
        let to = (i + r) * rowSize + j * (dimension + 1);
        for (let c = 0; c < columns; c++) {
          const share = alongU[r] * alongV[c];
          for (let k = 0; k < dimension; k++)
            out[to++] += share * (source[from + k] - weight * result[at++]);
          out[to++] += share * weight;
        }
      }
    }
}
