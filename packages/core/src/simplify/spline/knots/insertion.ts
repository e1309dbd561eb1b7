// Finds a number of spans that is enough. A span's error falls with a known power of its length, so the
// root of that error is its load: the total load predicts the count, and the knots equidistribute it
// (as NEWNOT does with a derivative, in de Boor's "A Practical Guide to Splines"). Near the goal, the
// worst spans are halved instead. The prediction is poor at kinks and on noise, and may overshoot.
import { collectGarbage, copyOf, totalOf } from '../../../numeric/arrays';
import { isRough } from '../fit/foot-points';
import { spanErrors, worstError } from '../problem/fit';
import type { Fit } from '../problem/fit';
import { AIM, converge } from './converge';
import type { Proven } from './converge';
import { innerPositions, spanLoads, splitAndRelax, splitSpans, spreadBreaks } from './placement';
import { MAX_SPANS, cutIntoWindows } from './windows';
import type { Windows } from './windows';
import { leastSpans } from '../problem/stretch';
import type { Stretch } from '../problem/stretch';
import { reportAt } from './search';
import type { Room, Search } from './search';
import { irregularSpans } from '../fit/regularity';

/**
 * The spans multiply by a factor within these. A prediction from a far coarser fit is poor, and for a
 * smaller gain it is better to halve the worst spans and keep the other knots.
 */
const MAX_GROWTH = 4;
const LEAST_GROWTH = 1.1;

/** A fit is too rough for sliding when it misses by this fraction of a span: the step's model is linear in it. */
const ROUGH_SHARE = 0.05;

/** A rough fit's error falls with this fraction of the order. Assuming 1 costs 7% on long curves. */
const ROUGH_ORDER = 0.8;

/**
 * After this many fits that were near enough but refused, sliding stops, and control points snap to
 * Schoenberg's within a radius that grows by a limit each time. On 300 awkward splines that spares 21
 * the fallback. The second number caps the radius.
 */
const SLIDING_REJECTIONS = 3;
const MAX_REJECTIONS = 16;

/**
 * A fit within the goal is tried with fewer spans if, with some to spare, it seems to need under this
 * fraction of them. That saves 4.5% with `'fast'` on CAD splines.
 */
const OVERGROWN = 0.7;
const THINNED_SPARE = 1.2;

/** Past either of these, least squares is given up. Both are caps, far beyond what a window needs. */
const MAX_ROUNDS = 60;
const HOPELESS_SPANS = 16 * MAX_SPANS;

export type Refined =
  /** `enough` is the first number of spans that was near enough; any more were added for fairness. */
  | { readonly outcome: 'proven'; readonly proven: Proven; readonly enough: number }
  /** The stretch is too long to fit at once. */
  | { readonly outcome: 'cut'; readonly windows: Windows }
  /** It needs more spans than there is room for; or least squares does not get there. */
  | { readonly outcome: 'too-large' }
  | { readonly outcome: 'failed' };

/** Adds spans to a stretch until a fit is proven. */
export function refineKnots(search: Search, stretch: Stretch, room: Room): Refined {
  const { optimiser, plan } = search;
  const goal = AIM * stretch.limit;
  let rejections = 0;
  let enough = Infinity;
  let misses = 0;
  let fit = optimiser.restart(stretch, stretch.samples, stretch.hints);
  for (let round = 0; fit && round < MAX_ROUNDS && rejections < MAX_REJECTIONS; round++) {
    reportAt(search, stretch);
    collectGarbage();
    const rough = isRough(fit, ROUGH_SHARE);
    const sliding = rejections < SLIDING_REJECTIONS;
    if (!rough && sliding) fit = optimiser.improve(fit, goal, plan.growSteps).fit;
    if (rejections === 0 && !rough) fit = thinned(search, fit);
    const loads = spanLoads(fit, goal, search.convergenceOrder * (rough ? ROUGH_ORDER : 1));
    const wanted = worstError(fit) <= goal ? 0 : plan.spanFactor * totalOf(loads);
    if (!rough && wanted > room.maxSpans + 1) return { outcome: 'too-large' };

    const trusted = Math.min(wanted, MAX_GROWTH * fit.spans);
    const windows = trusted > MAX_SPANS ? cutIntoWindows(search, fit, loads, trusted) : undefined;
    if (windows) return { outcome: 'cut', windows };

    let breaks: number[];
    let anew = !plan.thorough;
    if (rough || wanted > Math.max(fit.spans + 0.5, LEAST_GROWTH * fit.spans)) {
      const spans = Math.max(LEAST_GROWTH * fit.spans, Math.round(trusted));
      breaks = spreadBreaks(fit, loads, Math.ceil(spans));
      anew ||= rough;
    } else {
      const rules = { spareTurn: room.spareTurn, regular: sliding };
      const attempt = converge(search, fit, sliding ? plan.steps : 0, rules);
      const { verdict } = attempt;
      fit = attempt.fit;
      if (verdict.reason === 'proven')
        return {
          outcome: 'proven',
          proven: { fit, error: verdict.error, excessTurn: verdict.excessTurn },
          enough: Math.min(enough, fit.spans),
        };
      if (verdict.reason === 'too-far') {
        const count =
          plan.thorough && sliding
            ? spansToSplit(search, fit, attempt.rmsError, misses++)
            : fit.spans;
        breaks = splitWorst(fit, count);
        anew ||= irregularSpans(fit).length > 0;
      } else {
        const { spans } = verdict;
        breaks = verdict.reason === 'spike' ? splitAndRelax(fit, spans) : splitSpans(fit, spans);
        anew = true;
        rejections++;
        enough = Math.min(enough, fit.spans);
      }
    }
    if (fit.spans >= room.maxSpans) return { outcome: 'too-large' };
    if (breaks.length > HOPELESS_SPANS) break;
    fit = nextFit(search, fit, breaks, anew, Math.max(0, rejections + 1 - SLIDING_REJECTIONS));
  }
  return { outcome: 'failed' };
}

/** Takes back what a prediction overshot, as it does beside a kink, whose error falls slowly. */
function thinned(search: Search, fit: Fit): Fit {
  const goal = AIM * fit.stretch.limit;
  while (worstError(fit) <= goal) {
    const loads = spanLoads(fit, goal, search.convergenceOrder);
    const spans = Math.ceil(THINNED_SPARE * totalOf(loads));
    if (spans > OVERGROWN * fit.spans || spans < leastSpans(fit.stretch)) break;
    const fewer = nextFit(search, fit, spreadBreaks(fit, loads, spans), !search.plan.thorough);

    if (!fewer || worstError(fewer) > goal) break;
    fit = fewer;
  }
  return fit;
}

/** As few as may do, going by the mean error; more after each miss, which saves a third of the steps on polylines. */
function spansToSplit(
  { convergenceOrder }: Search,
  fit: Fit,
  rmsError: number,
  misses: number,
): number {
  const predicted =
    fit.spans * ((rmsError / (AIM * fit.stretch.limit)) ** (1 / convergenceOrder) - 1);
  return Math.floor(Math.max(1, predicted, misses / 2));
}

/** The breaks with up to `count` of the spans that are over the goal halved, the worst first. */
function splitWorst(fit: Fit, count: number): number[] {
  const errors = spanErrors(fit);
  const least = Math.max(
    AIM * fit.stretch.limit,
    copyOf(errors).sort()[Math.max(fit.spans - count, 0)],
  );
  const worst: number[] = [];
  for (let span = 0; span < fit.spans; span++) if (errors[span] >= least) worst.push(span);
  return splitSpans(fit, worst);
}

/** `anew` drops the parameters that the samples have slid to. */
function nextFit(
  { optimiser }: Search,
  fit: Fit,
  breaks: readonly number[],
  anew: boolean,
  snapRadius = 0,
): Fit | undefined {
  const { stretch, samples } = fit;
  const refitted = anew ? undefined : optimiser.refit(fit, breaks, snapRadius);
  return refitted ?? optimiser.restart(stretch, samples, innerPositions(fit, breaks), snapRadius);
}
