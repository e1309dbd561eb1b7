import { splineBasis } from '../../curves/basis';
import { findSpan } from '../../curves/flat-spline';
import { sizeOf } from '../../surfaces/input/flat-surface';
import type { SplineSpace } from '../../surfaces/input/flat-surface';

/** A surface in space. Each control point is x, y, z and its weight, not premultiplied. */
export interface Net {
  readonly spaces: readonly SplineSpace[];
  readonly points: Float64Array;
}

/** From and to along u, then along v. */
export type Box = readonly number[];

/** A point of a surface, its derivative by u and its derivative by v: nine numbers. */
export type Jet = Float64Array;

export interface Sampler {
  sampleAt(uv: Float64Array, out: Jet): void;
}

/** The B-splines of one direction at one parameter, and their derivatives. */
class Basis {
  readonly values: Float64Array;
  readonly slopes: Float64Array;
  /** The index of the first B-spline, and the place among `values` of the largest. */
  first = 0;
  largest = 0;
  /** Outside these places, values and slopes are zero. On a side, that leaves two. */
  from = 0;
  to = 0;
  private readonly space: SplineSpace;
  /** The parameter that was last loaded from above. Along a side it stays the same. */
  private loaded = NaN;

  constructor(space: SplineSpace) {
    this.space = space;
    this.values = new Float64Array(space.degree + 1);
    this.slopes = new Float64Array(space.degree + 1);
  }

  load(t: number, fromBelow: boolean): void {
    if (t === this.loaded && !fromBelow) return;
    this.loaded = fromBelow ? NaN : t;
    const { values, slopes } = this;
    const { degree, knots } = this.space;
    let span = findSpan(knots, degree, t);
    while (fromBelow && knots[span] === t && t > knots[degree]) span--;
    // The last round of Cox–de Boor gives the derivatives too.
    splineBasis(knots, degree - 1, span, t, values);
    let carried = 0;
    let before = 0;
    for (let j = 0; j < degree; j++) {
      const right = knots[span + j + 1];
      const left = knots[span + j + 1 - degree];
      const part = values[j] / (right - left);
      values[j] = carried + (right - t) * part;
      slopes[j] = degree * (before - part);
      carried = (t - left) * part;
      before = part;
    }
    values[degree] = carried;
    slopes[degree] = degree * before;
    this.first = span - degree;
    this.largest = 0;
    for (let j = 1; j <= degree; j++) if (values[j] > values[this.largest]) this.largest = j;
    for (this.from = 0; !values[this.from] && !slopes[this.from] && this.from < degree;)
      this.from++;
    for (this.to = degree; !values[this.to] && !slopes[this.to] && this.to > 0;) this.to--;
  }
}

/** The surface itself, right but for rounding. */
export class Evaluator implements Sampler {
  /** Room for a result. */
  readonly jet: Jet = new Float64Array(9);
  private readonly points: Float64Array;
  private readonly columns: number;
  private readonly alongU: Basis;
  private readonly alongV: Basis;

  constructor({ spaces, points }: Net) {
    this.points = points;
    this.columns = sizeOf(spaces[1]);
    this.alongU = new Basis(spaces[0]);
    this.alongV = new Basis(spaces[1]);
  }

  sampleAt(uv: Float64Array, out: Jet): void {
    this.sample(uv[0], uv[1], out);
  }

  /**
   * At a knot the derivatives are those from above, unless `belowU` or `belowV` is set. The sums
   * are taken from the nearest control point, so that corners and level sides come out exactly.
   */
  sample(u: number, v: number, out: Jet, belowU = false, belowV = false): void {
    const { points, columns, alongU, alongV } = this;
    alongU.load(u, belowU);
    alongV.load(v, belowV);
    const { values, slopes, from, to } = alongV;
    const origin = 4 * ((alongU.first + alongU.largest) * columns + alongV.first + alongV.largest);
    const x0 = points[origin];
    const y0 = points[origin + 1];
    const z0 = points[origin + 2];
    // prettier-ignore
    let x = 0, y = 0, z = 0, w = 0, xu = 0, yu = 0, zu = 0, wu = 0, xv = 0, yv = 0, zv = 0, wv = 0;
    for (let i = alongU.from; i <= alongU.to; i++) {
      // prettier-ignore
      let rx = 0, ry = 0, rz = 0, rw = 0, sx = 0, sy = 0, sz = 0, sw = 0;
      let at = 4 * ((alongU.first + i) * columns + alongV.first + from);
      for (let j = from; j <= to; j++, at += 4) {
        const value = values[j] * points[at + 3];
        const slope = slopes[j] * points[at + 3];
        const px = points[at] - x0;
        const py = points[at + 1] - y0;
        const pz = points[at + 2] - z0;
        rx += value * px;
        ry += value * py;
        rz += value * pz;
        rw += value;
        sx += slope * px;
        sy += slope * py;
        sz += slope * pz;
        sw += slope;
      }
      const value = alongU.values[i];
      const slope = alongU.slopes[i];
      x += value * rx;
      y += value * ry;
      z += value * rz;
      w += value * rw;
      xu += slope * rx;
      yu += slope * ry;
      zu += slope * rz;
      wu += slope * rw;
      xv += value * sx;
      yv += value * sy;
      zv += value * sz;
      wv += value * sw;
    }
    writeQuotient(out, 0, x0, x / w, xu, xv, w, wu, wv);
    writeQuotient(out, 1, y0, y / w, yu, yv, w, wu, wv);
    writeQuotient(out, 2, z0, z / w, zu, zv, w, wu, wv);
  }
}

/** One coordinate of a jet, by (N / w)′ = (N′ − w′ · N / w) / w. */
// prettier-ignore
function writeQuotient(
  out: Jet, k: number, origin: number, value: number, byU: number, byV: number,
  w: number, wu: number, wv: number,
): void {
  out[k] = origin + value;
  out[3 + k] = (byU - value * wu) / w;
  out[6 + k] = (byV - value * wv) / w;
}

/** Tangents nearer to parallel than this sine leave a normal under half of its digits. */
const LEAST_SINE = 1e-8;

/**
 * Writes the unit normal of a jet from `out[at]` on, or zeros where it has none. Returns the area
 * of the surface for a unit area of its parameters.
 */
export function writeNormal(
  jet: ArrayLike<number>,
  out: Float64Array | number[],
  at: number,
): number {
  const x = jet[4] * jet[8] - jet[5] * jet[7];
  const y = jet[5] * jet[6] - jet[3] * jet[8];
  const z = jet[3] * jet[7] - jet[4] * jet[6];
  const area = Math.sqrt(x * x + y * y + z * z);
  const along = jet[3] * jet[6] + jet[4] * jet[7] + jet[5] * jet[8];
  const regular = area > LEAST_SINE * Math.abs(along) && area < Infinity;
  out[at] = regular ? x / area : 0;
  out[at + 1] = regular ? y / area : 0;
  out[at + 2] = regular ? z / area : 0;
  return regular ? area : 0;
}
