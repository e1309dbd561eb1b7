// The line on the surface that goes with an edge. A straight line in (u, v) bends sideways in space,
// even on a plane, and a bound would count that. So the path follows the feet of the chord, by
// trisection. Any path gives a true bound; a good one gives a tight one.
import { clamp } from '../../numeric/clamp';
import { distance } from '../../numeric/vector';
import { NONE, extentOf, parameterOf } from '../topology/elements';
import type { Edge } from '../topology/elements';
import { LOAD } from './estimate';
import type { Estimator } from './estimate';

/** A path may stray sideways by this fraction of the limit, which adds 2% to a sag at the limit. */
const LEAST_STRAY = 0.1;

/** And by this much where the sag leaves room. */
const MOST_STRAY = 0.25;

/** A trisection divides the stray by about 9. A run of them that gain under this has met a fold. */
const LEAST_GAIN = 2;

/** As a fraction of the edge. Pieces this short follow a warped plane to 1e-10 of its size. */
const SHORTEST = 3 ** -9.5;

/** The stray of a part is measured only if that of the whole is over this many times what is allowed. */
const SURE_GAIN = 4;

/** The corners of an edge's path, as u and v in turn, from its end a to its end b. */
export function pathOf(edge: Edge, estimator: Estimator): number[] {
  const {
    foot,
    goal: { limit },
  } = estimator;
  const { a, b, held, estimate } = edge;
  const path = [parameterOf(a, b, 0), parameterOf(a, b, 1)];
  const room = Math.sqrt(Math.max(1 - estimate[LOAD] ** 2, 0));
  const stray = limit * clamp(room / 2, LEAST_STRAY, MOST_STRAY);

  /** Adds the path from its last corner, at the fraction `from` of the chord, to (u, v) at `to`. */
  const extend = (from: number, to: number, u: number, v: number, most: number): void => {
    if (most > 0 && to - from > SHORTEST) {
      const u0 = path[path.length - 2];
      const v0 = path[path.length - 1];
      const [near, far] = [from + (to - from) / 3, to - (to - from) / 3];
      const first = sideways(edge, near, u0 + (u - u0) / 3, v0 + (v - v0) / 3, stray, estimator);
      const [u1, v1] = [foot.uv[0], foot.uv[1]];
      const second = sideways(edge, far, u - (u - u0) / 3, v - (v - v0) / 3, stray, estimator);
      const [u2, v2] = [foot.uv[0], foot.uv[1]];
      const off = Math.max(first, second);
      if (off > stray && off < most) {
        const next = off > SURE_GAIN * stray ? Math.min(most / LEAST_GAIN, LEAST_GAIN * off) : 0;
        extend(from, near, u1, v1, next);
        extend(near, far, u2, v2, next);
        return extend(far, to, u, v, next);
      }
    }
    path.push(u, v);
  };
  extend(0, 1, parameterOf(b, a, 0), parameterOf(b, a, 1), held === NONE ? Infinity : 0);
  return path;
}

/**
 * How far the surface at (u, v) lies to the side of the chord. It leaves in `foot` that of the chord's
 * point at `fraction`, and is NaN if there is none.
 */
function sideways(
  edge: Edge,
  fraction: number,
  u: number,
  v: number,
  stray: number,
  estimator: Estimator,
): number {
  const { a, b } = edge;
  const { foot } = estimator;
  const { uv, target, precision, start, offset } = foot;
  uv[0] = u;
  uv[1] = v;
  for (let k = 0; k < 3; k++)
    target[k] = a.position[k] + fraction * (b.position[k] - a.position[k]);
  // A step errs by its square over about the length of the edge.
  precision[0] = Math.sqrt(stray * distance(a.position, b.position)) / 4;
  precision[1] = extentOf(edge) / 4;
  if (!foot.find(estimator.samplerOf(a.patch), a.patch.domain, NONE)) return NaN;
  // prettier-ignore
  let along = 0, chord = 0, square = 0;
  for (let k = 0; k < 3; k++) {
    const step = b.position[k] - a.position[k];
    const slide = offset[k] - start[k];
    along += step * slide;
    chord += step * step;
    square += slide * slide;
  }
  return Math.sqrt(Math.max(square - (along * along) / chord, 0));
}
