import { checkOptions, positive } from './values';

/** The share of a tolerance that sampling may use. Cubic samples are cheap, so it is small. */
const SAMPLING_SHARE = 1 / 64;

/** How closely to sample a curve that has no exact form, for a call with these options. */
export function samplingTolerance(options: { readonly tolerance: number }): number {
  checkOptions(options);
  return SAMPLING_SHARE * positive('tolerance', options.tolerance);
}

export interface Accuracy {
  /** A bound of the distance from the input, at most the tolerance. It is proven unless `sampled`. */
  readonly error: number;
  /** If true, part of the input has no exact form, and `error` holds against samples of it only. */
  readonly sampled: boolean;
}

/** Runs the core with what sampling has left of the tolerance, and counts both parts as the error. */
export function withinBudget<O extends { readonly tolerance: number }, R extends { error: number }>(
  options: O,
  sampled: boolean,
  run: (options: O) => R,
): R & Accuracy {
  const { tolerance } = options;
  const spent = sampled ? samplingTolerance(options) : 0;
  const result = run({ ...options, tolerance: tolerance - spent });
  return { ...result, error: Math.min(result.error + spent, tolerance), sampled };
}
