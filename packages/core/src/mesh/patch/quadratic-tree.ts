// A k-d tree over the parameters, with a quadratic in each cell. A span is split only where a question
// needs it. A quadratic costs the same whatever the surface's degree, and its extremes over a polygon
// have a closed form. Its remainder falls with the cube of the cell's size and a triangle's error with
// the square, so fine meshes need far fewer cells than triangles.
import type { Jet, Net, Sampler } from './evaluator';
import { QuadraticFitter } from './fit';
import { IntervalTree } from './interval';
import type { Interval } from './interval';
import { QuadraticMerger } from './merge';
import { LEAN, SCALE, START, roughnessOf } from './quadratic';
import type { Quadratic } from './quadratic';

export interface Cell {
  readonly u: Interval;
  readonly v: Interval;
  readonly quadratic: Quadratic;
  /** That of its quadratic, or 0 if it cannot be split. */
  readonly roughness: number;
  /** The direction in which it is split, and the parameter: NaN if doubles have none inside. */
  readonly axis: number;
  readonly at: number;
  low: Cell | null;
  high: Cell | null;
}

/** A cell with a roughness under this fraction of the limit is seldom split, so its parts are not kept. */
const SMOOTH = 0.01;

export class QuadraticTree {
  readonly root: Cell;
  private readonly alongU: IntervalTree;
  private readonly alongV: IntervalTree;
  private readonly fitter: QuadraticFitter;
  private readonly merger = new QuadraticMerger();
  private readonly limit: number;

  constructor(net: Net, limit: number) {
    this.alongU = new IntervalTree(net.spaces[0]);
    this.alongV = new IntervalTree(net.spaces[1]);
    this.fitter = new QuadraticFitter(net);
    this.limit = limit;
    this.root = this.cellOf(this.alongU.root, this.alongV.root);
  }

  child(cell: Cell, high: boolean): Cell {
    return high
      ? (cell.high ??= this.partOf(cell.u, cell.v, cell.axis, true))
      : (cell.low ??= this.partOf(cell.u, cell.v, cell.axis, false));
  }

  private partOf(u: Interval, v: Interval, axis: number, high: boolean): Cell {
    return this.cellOf(
      axis ? u : this.alongU.child(u, high),
      axis ? this.alongV.child(v, high) : v,
    );
  }

  private cellOf(u: Interval, v: Interval): Cell {
    if (!u.knots && !v.knots) {
      const quadratic = this.fitter.fit(u, v);
      return newCell(u, v, quadratic, quadratic[LEAN] >= 0 ? 0 : 1);
    }
    // Each direction loses its knots at the same pace, as one with many has smoother spans.
    const isLongerInV = v.knots * this.alongU.root.knots > u.knots * this.alongV.root.knots;
    const axis = isLongerInV || !u.knots ? 1 : 0;
    const low = this.partOf(u, v, axis, false);
    const high = this.partOf(u, v, axis, true);
    const quadratic = this.merger.merge(low.quadratic, high.quadratic, axis, u, v);
    const other = axis ? u : v;
    if ((quadratic[LEAN] >= 0 ? 0 : 1) !== axis && !other.knots && !Number.isNaN(other.at))
      return newCell(u, v, quadratic, 1 - axis);
    const cell = newCell(u, v, quadratic, axis);
    if (cell.roughness < SMOOTH * this.limit) return cell;
    cell.low = low;
    cell.high = high;
    return cell;
  }
}

function newCell(u: Interval, v: Interval, quadratic: Quadratic, axis: number): Cell {
  const { at } = axis ? v : u;
  const roughness = Number.isNaN(at) ? 0 : roughnessOf(quadratic);
  return { u, v, quadratic, roughness, axis, at, low: null, high: null };
}

/** The surface as the tree has it, within `accuracy` along the normal. */
export class TreeSampler implements Sampler {
  private readonly tree: QuadraticTree;
  private readonly accuracy: number;
  /** The quadratic of the last sample, which often holds the next. */
  private last: Quadratic;

  constructor(tree: QuadraticTree, accuracy: number) {
    this.tree = tree;
    this.accuracy = accuracy;
    this.last = this.quadraticAt(new Float64Array(2));
  }

  sampleAt(uv: Float64Array, out: Jet): void {
    let q = this.last;
    let s = (uv[0] - q[START]) * q[SCALE] - 1;
    let t = (uv[1] - q[START + 1]) * q[SCALE + 1] - 1;
    if (!(Math.abs(s) < 1 && Math.abs(t) < 1)) {
      q = this.last = this.quadraticAt(uv);
      s = (uv[0] - q[START]) * q[SCALE] - 1;
      t = (uv[1] - q[START + 1]) * q[SCALE + 1] - 1;
    }
    const byU = q[SCALE];
    const byV = q[SCALE + 1];
    for (let k = 0, at = 0; k < 3; k++, at += 6) {
      // prettier-ignore
      const ss = s * q[at + 3], st = q[at + 4], tt = t * q[at + 5];
      const alongS = q[at + 1] + ss + t * st;
      const alongT = q[at + 2] + tt;
      out[k] = q[at] + s * alongS + t * alongT;
      out[3 + k] = (alongS + ss) * byU;
      out[6 + k] = (alongT + tt + s * st) * byV;
    }
  }

  private quadraticAt(uv: Float64Array): Quadratic {
    const { tree, accuracy } = this;
    let cell = tree.root;
    while (cell.roughness > accuracy) cell = tree.child(cell, uv[cell.axis] >= cell.at);
    return cell.quadratic;
  }
}
