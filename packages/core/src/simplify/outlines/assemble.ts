// Puts outlines together from their simplified borders.
import { isBezier } from '../../input/types';
import type { Bezier, Path, Spline } from '../../input/types';
import { toWorldArcs } from '../arcs/fit-arcs';
import { toWorldPath } from '../path/problem/segment';
import type { Cover } from '../path/problem/segment';
import type { Outline } from './borders/network';
import type { OutlineSettings } from './options';

export type ArcPath = Path & { readonly closed: boolean };

/** Each owner of a border gets arrays of its own, with the same numbers. */
export function assemble(
  { uses, closed }: Outline,
  borders: readonly Cover[],
  { arcs, startsStay }: OutlineSettings,
): ArcPath {
  const segments = uses.flatMap(({ border, reversed }) => {
    const { chain, segments: local } = borders[border];
    const path = arcs ? toWorldArcs(chain, local).path : toWorldPath(chain, local);
    return reversed ? path.segments.map(backward).reverse() : path.segments;
  });
  return { segments: closed && !startsStay ? withCleanSeam(segments) : segments, closed };
}

/** The knots and weights of an arc read the same both ways. */
function backward(segment: Bezier | Spline): Bezier | Spline {
  return isBezier(segment)
    ? [...segment].reverse()
    : { ...segment, points: [...segment.points].reverse() };
}

/**
 * The same loop, started at a joint that interpolation reaches exactly, if it has one.
 *
 * Code that evaluates with a + (b − a) · t can miss the end of a segment by rounding. At the seam
 * it then adds a tiny closing edge, which may overshoot and cross the first segment.
 */
function withCleanSeam(segments: (Bezier | Spline)[]): (Bezier | Spline)[] {
  if (endsExactly(segments[segments.length - 1])) return segments;
  const start = segments.findIndex(endsExactly) + 1;
  return segments.slice(start).concat(segments.slice(0, start));
}

function endsExactly(segment: Bezier | Spline): boolean {
  const points = isBezier(segment) ? segment : segment.points;
  return points[points.length - 1].every((end, axis) => {
    let row = points.map((point) => point[axis]);
    while (row.length > 1) row = row.slice(1).map((b, i) => row[i] + (b - row[i]));
    return row[0] === end;
  });
}
