// The planar quadratic between two tangents. They leave it no freedom, so it is only measured.
import type { Vector } from '../../../numeric/vector';
import type { Samples } from '../candidates/samples';
import { ALIGNED } from '../problem/segment';
import { areFairLegs } from './handles';
import { NO_FIT, copyParameters } from './workspace';
import type { Fit, FitRequest } from './workspace';

/**
 * In barycentric coordinates α, β, γ of its control points the curve is β² − 4αγ = 0, and that value
 * over its gradient is about a sample's distance (Sampson's), with no foot to search for.
 * It writes over `parameters`.
 */
export function fitParabola(
  { coords, lengths }: Samples,
  { first, last, from, to }: FitRequest,
  start: Vector,
  end: Vector,
  limit: number,
  parameters: number[],
): Fit {
  const x0 = from.point[0];
  const y0 = from.point[1];
  const x2 = to.point[0] - x0;
  const y2 = to.point[1] - y0;
  const sine = start[0] * end[1] - start[1] * end[0];
  const early = (x2 * end[1] - y2 * end[0]) / sine;
  const late = (start[0] * y2 - start[1] * x2) / sine;
  if (!(Math.abs(sine) > ALIGNED && areFairLegs(early, late, lengths[last] - lengths[first])))
    return NO_FIT;
  const x1 = early * start[0];
  const y1 = early * start[1];
  const scale = 1 / (x1 * y2 - y1 * x2);
  let worst = 0;
  for (let i = 1, at = 2 * first + 2; at < 2 * last; i++, at += 2) {
    const x = coords[at] - x0;
    const y = coords[at + 1] - y0;
    const beta = (x * y2 - y * x2) * scale;
    const gamma = (x1 * y - y1 * x) * scale;
    const alpha = 1 - beta - gamma;
    const byBeta = (2 * beta + 4 * gamma) * scale;
    const byGamma = 4 * (gamma - alpha) * scale;
    const value = beta * beta - 4 * alpha * gamma;
    const dx = byBeta * y2 - byGamma * y1;
    const dy = byGamma * x1 - byBeta * x2;
    const square = (value * value) / (dx * dx + dy * dy);
    if (square > worst) worst = square;
    parameters[i] = gamma + beta / 2;
  }
  const errorRatio = Math.sqrt(worst) / limit;
  if (!(errorRatio <= 1)) return { errorRatio, curve: null };
  const controls = [x0, y0, x0 + x1, y0 + y1, to.point[0], to.point[1]];
  return { errorRatio, curve: { controls, parameters: copyParameters(parameters, last - first) } };
}
