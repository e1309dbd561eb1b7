import { floats } from '../../../numeric/arrays';

/** The buffers that the steps of one search take turns to use. */
export class Workspace {
  /** For each sample. */
  readonly weights = new Buffer();
  readonly matrix = new Buffer();
  /** The right-hand side, and after solving, the solution. */
  readonly values = new Buffer();
  readonly shapes = new Buffer();
  readonly jumps = new Buffer();
  /** What a kernel needs for each sample, and what for one span. */
  readonly terms = new Buffer();
  readonly sums: Float64Array;

  constructor(degree: number, dimension: number) {
    // The cubic kernels have 15 products of 6 entries, and 5 sums of residuals.
    this.sums = floats(Math.max(15 * 6 + 5 * 4, (degree + 1) * (degree + dimension + 5)));
  }
}

/** An array that grows to the largest need. */
class Buffer {
  data = floats(0);

  /** The array with room for `size` numbers. What it held may be lost. */
  reserve(size: number): Float64Array {
    if (this.data.length < size) this.data = floats(Math.max(size, 2 * this.data.length));
    return this.data;
  }

  zeroed(size: number): Float64Array {
    return this.reserve(size).fill(0, 0, size);
  }
}

/** The equations of a step that moves the knots too. Its unknowns come in blocks: a control point's coordinates, then one knot. */
export interface NewtonSystem {
  readonly weights: Float64Array;
  /** Banded, and as wide as `degree + 1` blocks. */
  readonly matrix: Float64Array;
  readonly values: Float64Array;
  /** For each span, its B-splines and knot shapes, as its kernels tabulate them. */
  readonly shapes: Float64Array;
  /** For the knot of each block, the vector that multiplies its knot shape; zero if it cannot move. */
  readonly jumps: Float64Array;
  readonly terms: Float64Array;
  readonly sums: Float64Array;
}

/** The numbers of `terms` for each sample. */
export const TERMS = 12;

/** How many of a knot shape's other knots lie before the doubled one. */
export function knotLead(degree: number): number {
  return (degree + 1) >> 1;
}
