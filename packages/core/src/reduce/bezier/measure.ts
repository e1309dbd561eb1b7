import { boundParametric } from '../../bounds/parametric';
import { CurveError } from '../../input/error';
import type { FlatSpline } from '../../curves/flat-spline';
import { roundingAllowance } from '../../curves/frame';
import type { Frame } from '../../curves/frame';
import { MAX_MAGNITUDE } from '../../input/limits';
import { largestMagnitude } from '../../numeric/dense';

/** How far a bound may lie above the true maximum. It leaves most of the promised 5% to rounding. */
export const SLACK = 0.01;

/** Rounds local points as the way out to world coordinates will, so that errors are the result's. */
export function roundAsWorld({ origin, unit }: Frame, coords: Float64Array): void {
  for (let k = 0; k < origin.length; k++)
    for (let i = k; i < coords.length; i += origin.length)
      coords[i] = (coords[i] * unit + origin[k] - origin[k]) / unit;
}

/** The rounding allowance for a result, whose control points may lie far outside the source's. */
export function allowanceFor(frame: Frame, degrees: number, result: Float64Array): number {
  const size = Math.max(largestMagnitude(result), 1);
  if (size * frame.unit <= 1e6 * MAX_MAGNITUDE) return roundingAllowance(frame, degrees, size);
  throw new CurveError(
    'limit-exceeded',
    'The result has a coordinate too large for doubles; expected smaller input or weaker end conditions.',
  );
}

/** A proven bound, in world units, of the distance at equal parameters between local curves. */
export function provenError(frame: Frame, source: FlatSpline, result: FlatSpline): number {
  const allowance = allowanceFor(frame, source.degree + result.degree, result.coords);
  const bound = boundParametric(source, result, SLACK, allowance);
  return (bound + allowance) * frame.unit;
}
