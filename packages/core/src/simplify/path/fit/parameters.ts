// The first parameters of a fit's samples, with equal weights.
import { TINY } from './workspace';
import type { Workspace } from './workspace';

/** In proportion to `times`, which has one for each of the stretch's samples. */
export function startParameters(
  { parameters, lawsonWeights, first, count }: Workspace,
  times: Float64Array,
): void {
  const scale = 1 / (times[first + count] - times[first] + TINY);
  for (let i = 1; i < count; i++) {
    parameters[i] = (times[first + i] - times[first]) * scale;
    lawsonWeights[i] = 1;
  }
}

/**
 * From the feet of a fit of `before` steps with the same start, stretched to the new end. Samples
 * beyond the old end go on at the pace of its last eighth. This saves a step, and 0.5% of the segments.
 */
export function carryParameters(
  { parameters, lawsonWeights, first, count }: Workspace,
  lengths: Float64Array,
  before: number,
): void {
  const near = before - 1 - (before >> 3);
  const end = lengths[first + before];
  parameters[0] = 0;
  const pace = (1 - parameters[near]) / (end - lengths[first + near] + TINY);
  for (let i = before; i <= count; i++) parameters[i] = 1 + (lengths[first + i] - end) * pace;
  const scale = 1 / (parameters[count] + TINY);
  for (let i = 1; i < count; i++) {
    parameters[i] *= scale;
    lawsonWeights[i] = 1;
  }
}
