// The line on the surface that goes with an edge. A straight line in (u, v) bends sideways in space,
// even on a plane, and a bound would count that. So the path follows the feet of the chord, by
// trisection. Any path gives a true bound; a good one gives a tight one.
import { clamp } from '../../numeric/clamp';
import { distance } from '../../numeric/vector';
import { Foot } from '../patch/foot';
import { NONE, extentOf, parameterOf } from '../topology/elements';
import type { Edge } from '../topology/elements';
import { LOAD } from './estimate';
import type { Estimator } from './estimate';

/** A path may stray sideways by this fraction of the limit, which adds 0.5% to a sag at the limit. */
const LEAST_STRAY = 0.1;

/** And by this much where the sag leaves room. At 0.2 and 0.4, proofs take an eighth more steps. */
const MOST_STRAY = 0.25;

/** A trisection divides the stray by about 9. A run of them that gain under this has met a fold. */
const LEAST_GAIN = 2;

/** As a fraction of the edge. Pieces this short follow a warped plane to 1e-10 of its size. */
const SHORTEST = 3 ** -9.5;

/** The stray of a part is measured only if that of the whole is over this many times what is allowed. */
const SURE_GAIN = 4;

export class PathFinder {
  private readonly estimator: Estimator;
  private readonly foot = new Foot();
  /** The path so far is the first `size` of these. */
  private readonly corners: number[] = [];
  private size = 0;
  /** How far the path may stray. */
  private stray = NaN;

  constructor(estimator: Estimator) {
    this.estimator = estimator;
  }

  /** The corners of an edge's path, as u and v in turn, from its end a to its end b. */
  pathOf(edge: Edge): number[] {
    const { a, b, held, estimate } = edge;
    const room = Math.sqrt(Math.max(1 - estimate[LOAD] * estimate[LOAD], 0));
    this.stray = this.estimator.goal.limit * clamp(room / 2, LEAST_STRAY, MOST_STRAY);
    // A step errs by its square over about the length of the edge.
    this.foot.precision[0] = Math.sqrt(this.stray * distance(a.position, b.position)) / 4;
    this.foot.precision[1] = extentOf(edge) / 4;
    this.size = 0;
    this.add(parameterOf(a, b, 0), parameterOf(a, b, 1));
    const u = parameterOf(b, a, 0);
    const v = parameterOf(b, a, 1);
    if (held === NONE) this.extend(edge, 0, 1, u, v, Infinity);
    else this.add(u, v);
    return this.corners.slice(0, this.size);
  }

  private add(u: number, v: number): void {
    this.corners[this.size++] = u;
    this.corners[this.size++] = v;
  }

  /** Adds the path from its last corner, at the fraction `from` of the chord, to (u, v) at `to`. */
  private extend(edge: Edge, from: number, to: number, u: number, v: number, most: number): void {
    const { corners, size, stray } = this;
    const { uv } = this.foot;
    const third = (to - from) / 3;
    const du = (u - corners[size - 2]) / 3;
    const dv = (v - corners[size - 1]) / 3;
    uv[0] = u - 2 * du;
    uv[1] = v - 2 * dv;
    const first = this.sideways(edge, from + third);
    // prettier-ignore
    const u1 = uv[0], v1 = uv[1];
    uv[0] = u - du;
    uv[1] = v - dv;
    const off = Math.max(first, this.sideways(edge, to - third));
    // prettier-ignore
    const u2 = uv[0], v2 = uv[1];
    if (!(off > stray && off < most)) return this.add(u, v);
    if (off > SURE_GAIN * stray && third > SHORTEST) {
      const next = Math.min(most / LEAST_GAIN, LEAST_GAIN * off);
      this.extend(edge, from, from + third, u1, v1, next);
      this.extend(edge, from + third, to - third, u2, v2, next);
      return this.extend(edge, to - third, to, u, v, next);
    }
    this.add(u1, v1);
    this.add(u2, v2);
    this.add(u, v);
  }

  /**
   * How far the surface at the foot's start lies to the side of the chord. It leaves the foot at that
   * of the chord's point at `fraction`, and is NaN if there is none.
   */
  private sideways({ a, b }: Edge, fraction: number): number {
    const { foot } = this;
    const { target, start, offset } = foot;
    const { patch, position: from } = a;
    // prettier-ignore
    const dx = b.position[0] - from[0], dy = b.position[1] - from[1], dz = b.position[2] - from[2];
    target[0] = from[0] + fraction * dx;
    target[1] = from[1] + fraction * dy;
    target[2] = from[2] + fraction * dz;
    if (!foot.find(this.estimator.samplerOf(patch), patch.domain, NONE)) return NaN;
    // prettier-ignore
    const x = offset[0] - start[0], y = offset[1] - start[1], z = offset[2] - start[2];
    const along = dx * x + dy * y + dz * z;
    const square = x * x + y * y + z * z - (along * along) / (dx * dx + dy * dy + dz * dz);
    return square < 0 ? 0 : Math.sqrt(square);
  }
}
