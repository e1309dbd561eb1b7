// Algorithm 2 of Yong, Hu, Sun and Tan: insert knots where the error is worst and fit again, until the error is met.
import { boundParametric } from '../../bounds/parametric';
import { CurveError } from '../../input/error';
import { pointCount, spansOf } from '../../curves/flat-spline';
import type { FlatSpline } from '../../curves/flat-spline';
import { localBudget, roundingAllowance } from '../../curves/frame';
import { MAX_POINTS, checkPointLimit } from '../../input/limits';
import type { Report } from '../../input/options';
import { refineSpline } from '../../curves/refine';
import { SLACK, allowanceFor, provenError } from '../bezier/measure';
import { KnotChooser } from './choose-knots';
import { leastShift, withMultiplicities } from './fit';
import type { LocalSpline } from './input';

export interface RefinementGoal {
  readonly degree: number;
  readonly keepEnds: boolean;
  readonly tolerance: number;
  readonly report: Report;
}

export interface LocalRound {
  readonly inserted: number[];
  readonly spline: FlatSpline;
  /** In world units. */
  readonly error: number;
}

/**
 * Step 1 of the algorithm: the same curve with each knot repeated so often that the lower degree
 * can bend there. `added` are further knots, not among the spline's own.
 */
export function withFreedom(
  clamped: FlatSpline,
  degree: number,
  added: readonly number[] = [],
): FlatSpline {
  const merged = new Float64Array(clamped.knots.length + added.length);
  merged.set(clamped.knots);
  merged.set(added, clamped.knots.length);
  const least = clamped.degree - degree + 1;
  return refineSpline(
    clamped,
    withMultiplicities(merged.sort(), (z) => Math.max(z, least)),
  );
}

/** Yields each round. The last is within the tolerance. */
export function* refinementRounds(
  { frame, source, clamped }: LocalSpline,
  { degree, keepEnds, tolerance, report }: RefinementGoal,
): Generator<LocalRound> {
  const degrees = source.degree + degree;
  const budget = localBudget(frame, tolerance, roundingAllowance(frame, degrees));
  let added: number[] = [];
  let inserted = tooSimpleKnots(clamped, degree);
  const chooser = new KnotChooser(degree);
  for (let round = 0; ; round++) {
    const spline = leastShift(withFreedom(clamped, degree, added), degree, keepEnds);
    const allowance = allowanceFor(frame, degrees, spline.coords);
    const room = Math.max(Math.min(budget, tolerance / frame.unit - allowance), budget / 2);
    const spanBounds = new Float64Array(pointCount(spline));
    const worst = boundParametric(source, spline, SLACK, room, Infinity, spanBounds);
    const error = (worst + allowance) * frame.unit;
    if (error <= tolerance) {
      yield { inserted, spline, error: Math.min(error, provenError(frame, source, spline)) };
      return;
    }
    yield { inserted, spline, error };

    const spans = spansOf(spline);
    const excess = spans.map((span) => spanBounds[span] / room);
    const needed = spansNeeded(excess, degree);
    // The estimate is rough, so only a clear case is refused without trying.
    if (needed > 2 * MAX_POINTS) checkPointLimit(Math.round(needed / 2), 'The result');
    report((spans.length / needed) * (round / (round + 1)));
    const breaks = [...spans, pointCount(spline)].map((span) => spline.knots[span]);
    inserted = chooser.choose(breaks, excess);
    if (inserted.length === 0)
      throw unsplittable(tolerance, breaks[excess.findIndex((ratio) => ratio > 1)]);
    checkPointLimit(pointCount(spline) + inserted.length, 'The result');
    added = added.concat(inserted);
  }
}

function unsplittable(tolerance: number, knot: number): CurveError {
  return new CurveError(
    'tolerance-unreachable',
    `tolerance is ${tolerance}, which needs knots closer together than doubles allow at ${knot}; ` +
      'expected a larger tolerance, or knots nearer to 0.',
  );
}

/** The distinct knots that `withFreedom` repeats. */
function tooSimpleKnots({ knots, degree: from }: FlatSpline, degree: number): number[] {
  return Array.from(withMultiplicities(knots, (z) => (z <= from - degree ? 1 : 0)));
}

/** The error of a span goes with its length to the power degree + 1. */
function spansNeeded(excess: readonly number[], degree: number): number {
  return excess.reduce((sum, ratio) => sum + Math.max(ratio ** (1 / (degree + 1)), 1), 0);
}
