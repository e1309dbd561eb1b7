import { spanErrors, worstError } from './fit';
import type { Fit } from './fit';
import { AIM, judge } from './judge';
import type { Verdict } from './judge';
import { spanDemands, splitSpans, spreadBreaks, totalOf } from './knots';
import { leastSpans } from './problem';
import type { Stretch } from './problem';
import { lineLength, lookUp } from './sampling';
import type { Search } from './search';
import { stalledSpans } from './stalls';
import { cutSmoothly } from './stretches';

/** A stretch that needs more spans than this is cut into parts, which keeps time linear. */
const MAX_SPANS = 48;
const PART_SPANS = 32;
const MAX_PARTS = 16;

/** The spans multiply by a factor within these, since a prediction from a far coarser fit is poor. */
const MAX_GROWTH = 4;
const LEAST_GROWTH = 1.1;

/** A fit is too rough for sliding when it misses by this share of a span and this many goals. */
const ROUGH_SHARE = 0.05;
const ROUGH_GOALS = 3;

/** The error of a rough fit falls with a power that is lower by this much. */
const ROUGH_LOSS = 1;

/** An error that changes by less than this share when knots are added is stuck. */
const STUCK = 0.01;

/** After this many fits that were near enough but unfair or unproven, calming replaces sliding. */
const SLIDING_SETBACKS = 3;
const MAX_SETBACKS = 16;

/** Samples gather as knots move. Past this many times what the spans need, they are taken anew. */
const MAX_CROWDING = 4;

/** A fit within the goal is tried with fewer spans if it seems to need under this share of them. */
const OVERGROWN = 0.7;
const THINNED_SPARE = 1.2;

const MAX_ROUNDS = 60;

/**
 * A proven fit; or the parts of a stretch that is too long; or that the span limit was reached; or
 * that least squares does not get there.
 */
export type Grown = Verdict | Stretch[] | 'too-large' | 'failed';

/** Adds spans to a stretch until a fit is proven. */
export function grow(search: Search, stretch: Stretch): Grown {
  const { optimiser, plan } = search;
  const { source, budget, samples } = stretch;
  const goal = AIM * budget;
  const length = lineLength(samples.points, 0, samples.count - 1, source.chain.dimension);
  const history: History = { setbacks: 0, misses: 0, lastError: Infinity };
  optimiser.calmness = 0;
  let fit = optimiser.restart(stretch, samples, stretch.hints);
  for (let round = 0; fit && round < MAX_ROUNDS && history.setbacks < MAX_SETBACKS; round++) {
    search.tick(stretch);
    const rough =
      worstError(fit) > Math.max((ROUGH_SHARE * length) / fit.spans, ROUGH_GOALS * goal);
    const sliding = optimiser.calmness === 0;
    if (!rough && sliding) fit = optimiser.improve(fit, goal, plan.growSteps);
    if (history.setbacks === 0 && !rough) fit = thinned(search, fit);
    const demands = spanDemands(fit, goal, search.power - (rough ? ROUGH_LOSS : 0));
    const wanted = worstError(fit) <= goal ? 0 : plan.thrift * totalOf(demands);
    const parts = wanted > MAX_SPANS ? cutIntoParts(search, fit, demands, wanted) : undefined;
    if (parts && parts.length > 1) return parts;

    let next: Proposal;
    if (rough || wanted > Math.max(fit.spans + 0.5, LEAST_GROWTH * fit.spans)) {
      const spans = Math.max(
        LEAST_GROWTH * fit.spans,
        Math.min(MAX_GROWTH * fit.spans, Math.round(wanted)),
      );
      next = {
        breaks: spreadBreaks(fit, demands, Math.ceil(spans)),
        anew: rough || !plan.thorough,
      };
    } else {
      const verdict = judge(search, fit, sliding ? plan.steps : 0);
      if (verdict.error <= budget) return verdict;
      fit = verdict.fit;
      next =
        worstError(fit) <= goal
          ? afterSetback(search, verdict, history)
          : afterMiss(search, fit, history);
    }
    if (fit.spans >= search.spanLimit) return 'too-large';
    if (next.breaks.length > MAX_PARTS * MAX_SPANS) break;
    fit = nextFit(search, fit, next);
  }
  return 'failed';
}

/** Takes back what a prediction overshot, as it does beside a kink, whose error falls slowly. */
function thinned(search: Search, fit: Fit): Fit {
  const goal = AIM * fit.stretch.budget;
  while (worstError(fit) <= goal) {
    const demands = spanDemands(fit, goal, search.power);
    const spans = Math.ceil(THINNED_SPARE * totalOf(demands));
    if (spans > OVERGROWN * fit.spans || spans < leastSpans(fit.stretch)) break;
    const fewer = nextFit(search, fit, {
      breaks: spreadBreaks(fit, demands, spans),
      anew: !search.plan.thorough,
    });
    if (!fewer || worstError(fewer) > goal) break;
    fit = fewer;
  }
  return fit;
}

interface History {
  /** Fits that were near enough, but unfair or unproven. */
  setbacks: number;
  /** Fits that were judged and stayed too far, and the error of the last. */
  misses: number;
  lastError: number;
}

interface Proposal {
  readonly breaks: number[];
  /** Whether to drop the parameters that the samples have slid to. */
  readonly anew: boolean;
}

function afterSetback(
  { optimiser }: Search,
  { fit, suspects }: Verdict,
  history: History,
): Proposal {
  optimiser.calmness = Math.max(0, ++history.setbacks + 1 - SLIDING_SETBACKS);
  return {
    breaks: splitSpans(fit, (span) => suspects.length === 0 || suspects.includes(span)),
    anew: true,
  };
}

/** Splits the spans that are over the goal: all, or at first as few of the worst as may do. */
function afterMiss({ optimiser, power, plan }: Search, fit: Fit, history: History): Proposal {
  const errors = spanErrors(fit);
  let least = AIM * fit.stretch.budget;
  if (plan.thorough && optimiser.calmness === 0) {
    const predicted = fit.spans * ((optimiser.level / least) ** (1 / power) - 1);
    const count = Math.floor(Math.max(1, predicted, history.misses++ / 2));
    least = Math.max(least, errors.slice().sort()[Math.max(fit.spans - count, 0)]);
  }
  // Samples that have slid into a heap keep the error where it is, however many knots come.
  const stuck = Math.abs(worstError(fit) / history.lastError - 1) < STUCK;
  history.lastError = worstError(fit);
  return {
    breaks: splitSpans(fit, (span) => errors[span] >= least),
    anew: !plan.thorough || stuck || stalledSpans(fit).length > 0,
  };
}

function nextFit({ optimiser }: Search, fit: Fit, { breaks, anew }: Proposal): Fit | undefined {
  const { stretch, samples } = fit;
  const crowded =
    samples.count - stretch.samples.count > MAX_CROWDING * optimiser.density * breaks.length;
  const refitted = anew || crowded ? undefined : optimiser.refit(fit, breaks);
  return (
    refitted ??
    optimiser.restart(stretch, crowded ? stretch.samples : samples, innerPositions(fit, breaks))
  );
}

function cutIntoParts(
  { order }: Search,
  fit: Fit,
  demands: Float64Array,
  wanted: number,
): Stretch[] {
  const spread = (spans: number): number[] =>
    innerPositions(fit, spreadBreaks(fit, demands, Math.ceil(spans)));
  const parts = Math.min(MAX_PARTS, Math.ceil(wanted / PART_SPANS));
  return cutSmoothly(
    fit.stretch,
    fit.samples,
    spread(parts),
    spread(Math.min(wanted, parts * PART_SPANS)),
    order,
  );
}

function innerPositions({ parameters, samples }: Fit, breaks: readonly number[]): number[] {
  return lookUp(parameters, samples.positions, breaks.slice(1, -1));
}
