// `maxPoints`: the nearest result of a given size, by bisection on the logarithm of the tolerance.
//
// It takes the size to fall as the tolerance grows. Where a search breaks that, a nearer result of
// the same size may exist.
import { chainAllowance } from '../bounds/allowance';
import type { Chain } from '../chain/chain';
import { CurveError, invalidOption, unresolvable } from '../input/error';
import { readInteger, readPositive } from '../input/options';
import type { Effort, Report } from '../input/options';
import { clamp } from '../numeric/clamp';

/** The search ends when a tolerance this share of the best error is known to need more points. */
const PRECISION = { best: 0.98, fast: 0.85 };

/** Enough to fall through all the digits of a double and then bisect to that precision. */
const MAX_PROBES = 24;

/** Before any probe has failed, the tolerance falls by a factor within these: on, but not blindly. */
const LEAST_FALL = 1.5;
const MAX_FALL = 1000;

/** Where fairness decides the count, a probe can fail by chance. So a last one is this much tighter still. */
const LAST_FALL = 2;

/** The tightest tolerance that is tried, in rounding allowances. */
const FLOOR = 64;

/** Exactly one of the two is given. */
export type Target =
  | { readonly tolerance: number; readonly maxPoints?: undefined }
  | { readonly tolerance?: undefined; readonly maxPoints: number };

export function readTarget(options: { tolerance?: unknown; maxPoints?: unknown }): Target {
  const { tolerance, maxPoints } = options;
  if (maxPoints === undefined) return { tolerance: readPositive('tolerance', tolerance) };
  if (tolerance === undefined) return { maxPoints: readInteger('maxPoints', maxPoints, 2) };
  throw new CurveError('invalid-option', 'tolerance and maxPoints are both given; expected one.');
}

export interface SizeSearch<Result> {
  readonly chain: Chain;
  /** The degree of a result, whose error falls with its size to the power degree + 1. */
  readonly degree: number;
  readonly effort: Effort;
  readonly report: Report;
  readonly maxPoints: number;
  countOf(result: Result): number;
  /** The result for a tolerance. It may give up once that is sure to have over `most` points. */
  simplify(tolerance: number, most: number, report: Report): Result | undefined;
}

/** The result with the least error that is found among those of at most `maxPoints` points. */
export function nearestWithin<Result extends { readonly error: number }>(
  search: SizeSearch<Result>,
): Result {
  const { chain, degree, effort, maxPoints } = search;
  const floor = FLOOR * chainAllowance(chain, degree) * chain.frame.unit;
  let probes = 0;
  const probe = (tolerance: number): Result | undefined => {
    const start = probes++;
    const report = (done: number): void => search.report((start + done) / MAX_PROBES);
    try {
      return search.simplify(tolerance, start > 0 ? maxPoints : Infinity, report);
    } catch (error) {
      const code = error instanceof CurveError ? error.code : undefined;
      const tooTight = code === 'tolerance-unreachable' || code === 'limit-exceeded';
      if (tooTight && start > 0) return undefined;
      throw error;
    }
  };

  // No curve in the frame is this far from another.
  let best = probe(Math.max(4 * Math.sqrt(chain.dimension) * chain.frame.unit, floor));
  if (!best) throw unresolvable();
  if (search.countOf(best) > maxPoints) {
    const expected = `at least ${search.countOf(best)} for this curve and these options`;
    throw invalidOption('maxPoints', maxPoints, expected);
  }
  const fits = (tolerance: number): Result | undefined => {
    const result = probe(tolerance);
    return result && search.countOf(result) <= maxPoints ? result : undefined;
  };
  const mayGain = ({ error }: Result, failed: number): boolean =>
    probes < MAX_PROBES && Math.max(failed, floor) < PRECISION[effort] * error;
  for (;;) {
    for (let failed = 0; mayGain(best, failed);) {
      const fall = clamp((maxPoints / search.countOf(best)) ** (degree + 1), LEAST_FALL, MAX_FALL);
      const tolerance: number =
        failed > 0 ? Math.sqrt(failed) * Math.sqrt(best.error) : Math.max(floor, best.error / fall);
      const result = fits(tolerance);
      if (result) best = result;
      else failed = tolerance;
    }
    const nearer: Result | false | undefined =
      mayGain(best, 0) && fits(Math.max(floor, best.error / LAST_FALL));
    if (!nearer) return best;
    best = nearer;
  }
}
