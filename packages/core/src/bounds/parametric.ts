import { findSpan, pointCount } from '../curves/flat-spline';
import type { FlatSpline } from '../curves/flat-spline';
import { createControls, loadSpan } from '../curves/control-polygon';
import { HullBound } from './hull';

/**
 * An upper bound of the distance at equal parameters over the domain of `b`, which must lie within
 * that of `a`. Both are in local coordinates; callers add `roundingAllowance`.
 *
 * @param slack The share by which the bound may exceed the true distance.
 * @param enough A bound this small needs no tightening. At least the rounding allowance, or noise is chased.
 * @param limit The bound is tightened past `slack` to get under this, and is Infinity if it cannot be.
 * @param spanBounds Receives a bound for each span of `b`, by the span's index, each tight on its own.
 */
export function boundParametric(
  a: FlatSpline,
  b: FlatSpline,
  slack: number,
  enough: number,
  limit = Infinity,
  spanBounds?: Float64Array,
): number {
  const hull = new HullBound(Math.max(a.degree, b.degree), a.dimension);
  const netA = createControls(a.degree, a.dimension);
  const netB = createControls(b.degree, b.dimension);
  let spanA = findSpan(a.knots, a.degree, b.knots[b.degree]);
  let worst = 0;
  for (let spanB = b.degree; spanB < pointCount(b); spanB++) {
    let bound = 0;
    if (spanBounds) hull.reached = 0;
    for (let from = b.knots[spanB]; from < b.knots[spanB + 1];) {
      while (a.knots[spanA + 1] <= from) spanA++;
      const to = Math.min(a.knots[spanA + 1], b.knots[spanB + 1]);
      loadSpan(netA, a, spanA, from, to);
      loadSpan(netB, b, spanB, from, to);
      bound = Math.max(bound, hull.distance(netA, netB, slack, enough, limit));
      from = to;
    }
    if (spanBounds) spanBounds[spanB] = bound;
    else if (bound === Infinity) return bound;
    worst = Math.max(worst, bound);
  }
  return worst;
}
