import { moved, unit } from '../numeric/vector';
import type { Vector } from '../numeric/vector';
import { writeNormal } from './patch/evaluator';
import { NONE } from './topology/elements';
import type { Face } from './topology/elements';

/**
 * Where the surface has no normal, the limit is taken from two points at this fraction of the way to
 * a face's middle, and at twice that. The later fractions are for wider stalls.
 */
const STEPS = [2 ** -13, 2 ** -7, 2 ** -2];

/** A corner with under this fraction of the area per parameter at its face's middle is singular. */
const LEAST_AREA = 1e-7;

/** One with over this fraction of that at the other corners is surely not. */
const PLAIN_AREA = 0.01;

/** The surface's unit normal at a corner of a face with the parameters `uv`, as seen from within it. */
export function cornerNormal(face: Face, corner: number, uv: readonly number[]): Vector {
  const { patch, pole, lines, jet } = face.corners[corner];
  const { exact } = patch;
  const normal = [0, 0, 0];
  // Off the sides and creases a vertex has one jet, which will do unless a neighbour's dwarfs it.
  if (!lines) {
    let most = 0;
    for (const other of face.corners) most = Math.max(most, writeNormal(other.jet, normal, 0));
    if (writeNormal(jet, normal, 0) > PLAIN_AREA * most) return normal;
  }
  const u = uv[2 * corner];
  const v = uv[2 * corner + 1];
  const du = (uv[0] + uv[2] + uv[4]) / 3 - u;
  const dv = (uv[1] + uv[3] + uv[5]) / 3 - v;
  const areaAt = (step: number): number => {
    exact.sample(u + step * du, v + step * dv, exact.jet, du < 0, dv < 0);
    return writeNormal(exact.jet, normal, 0);
  };
  const least = LEAST_AREA * areaAt(1);
  if (pole === NONE && areaAt(0) > least) return normal;
  for (const step of STEPS) {
    if (!(areaAt(2 * step) > least)) continue;
    const further = normal.slice();
    if (areaAt(step) > least) return unit(moved(normal, further, -1 / 2))!;
  }
  // A surface without area has no normal, and any will do.
  return areaAt(1) ? normal : [0, 0, 1];
}
