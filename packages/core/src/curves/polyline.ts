import { checkOptions, readChoice } from './options';
import type { Bezier, BezierPath, Point } from './types';
import { checkPoints } from './validate';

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
export function polyline(points: readonly Point[], options: PolylineOptions = {}): BezierPath {
  checkOptions(options);
  const closed =
    options.closed !== undefined && readChoice('closed', options.closed, [true, false]);
  checkPoints(points, 'points', 2);
  // Growing a long array by pushing costs as much as making its segments.
  const segments: Bezier[] = [];
  segments.length = points.length - 1;
  let from = copyPoint(points[0]);
  for (let i = 1; i < points.length; i++) {
    const to = copyPoint(points[i]);
    segments[i - 1] = [from, to];
    from = to;
  }
  if (closed && from.some((x, k) => x !== points[0][k])) segments.push([from, segments[0][0]]);
  return { segments, closed };
}

/** A literal is several times cheaper than `slice`. */
export function copyPoint(point: Point): Point {
  return point.length === 2 ? [point[0], point[1]] : point.slice();
}
