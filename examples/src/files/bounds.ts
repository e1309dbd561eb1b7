import type { Curve, Point } from 'leancurve';
import { pointsOf } from './drawing';

export interface Bounds {
  readonly low: Point;
  readonly high: Point;
  /** The diagonal. */
  readonly size: number;
}

/** The box of the control points, which holds the curves. */
export function boundsOf(curves: readonly Curve[]): Bounds {
  const first = pointsOf(curves[0])[0];
  const [low, high] = [[...first], [...first]];
  for (const curve of curves)
    for (const point of pointsOf(curve))
      point.forEach((x, k) => {
        low[k] = Math.min(low[k], x);
        high[k] = Math.max(high[k], x);
      });
  return { low, high, size: Math.hypot(...high.map((x, k) => x - low[k])) };
}
