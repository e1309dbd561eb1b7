import { isPlain } from '../chain/planar';
import { MAX_POINTS } from '../input/limits';
import { checkOptions, readChoice } from '../input/options';
import type { Bezier, BezierLike, BezierPath, Point } from '../input/types';
import { isCoordinate, readPoints } from '../input/numbers';

export interface PolylineOptions {
  /** Joins the last point to the first. Default `false`. */
  readonly closed?: boolean;
}

/**
 * The path of straight lines through the points.
 *
 * @example
 * const triangle = polyline([[0, 0], [4, 0], [0, 3]], { closed: true });
 */
export function polyline(points: BezierLike, options: PolylineOptions = {}): BezierPath {
  checkOptions(options);
  const closed =
    options.closed !== undefined && readChoice('closed', options.closed, [true, false]);
  const segments = joinPlanar(points) ?? join(points);
  const [start, end] = [segments[0][0], segments[segments.length - 1][1]];
  if (closed && end.some((x, k) => x !== start[k])) segments.push([end, start]);
  return { segments, closed };
}

function join(points: BezierLike): Bezier[] {
  const copies = readPoints(points, 'points', 2).map((point) => point.slice());
  return copies.slice(1).map((to, i) => [copies[i], to]);
}

/** Checks, copies and joins planar points in one pass. Anything else gives null. */
function joinPlanar(points: BezierLike): Bezier[] | null {
  if (!isPlain(points) || !isPlain(points[0])) return null;
  if (points.length < 2 || points.length > MAX_POINTS) return null;
  // Growing a long array by pushing costs as much as making its segments.
  const segments = new Array<Bezier>(points.length - 1);
  let from: Point = [];
  for (let i = 0; i < points.length; i++) {
    const point: unknown = points[i];
    if (!Array.isArray(point) || point.length !== 2) return null;
    const x: unknown = point[0];
    const y: unknown = point[1];
    if (!isCoordinate(x) || !isCoordinate(y)) return null;
    const to = [x, y];
    if (i > 0) segments[i - 1] = [from, to];
    from = to;
  }
  return segments;
}
