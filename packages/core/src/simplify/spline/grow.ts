import { stalledSpans } from './stalls';
import { spanErrors, worstError } from './fit';
import type { Fit } from './fit';
import { AIM, judge } from './judge';
import type { Verdict } from './judge';
import { spanDemands, splitSpans, spreadBreaks } from './knots';
import type { Stretch } from './problem';
import { lineLength, lookUp, sampleSource } from './sampling';
import type { Search } from './search';
import { cutSmoothly } from './stretches';

/** A stretch that needs more spans than this is cut into parts, which keeps time linear. */
const MAX_SPANS = 48;
const PART_SPANS = 32;
const MAX_PARTS = 16;

/** A prediction from a far coarser fit is poor, so the spans multiply by at most this in a round. */
const MAX_GROWTH = 4;
const LEAST_GROWTH = 1.1;

/** A fit is too rough for sliding when it misses by this share of a span and this many goals. */
const ROUGH_SHARE = 0.05;
const ROUGH_GOALS = 3;

/** The error of a rough fit falls with a power that is lower by this much. */
const ROUGH_LOSS = 1;

/** An error that changes by less than this share when knots are added is stuck. */
const STUCK = 0.01;

/**
 * After this many fits that were near enough but unfair or unproven, sliding stops and
 * the fits are calmed, more with each.
 */
const SLIDING_SETBACKS = 3;
const MAX_SETBACKS = 12;

/** After this many rounds, every span over the goal is split at once. */
const CAREFUL_ROUNDS = 20;
const MAX_ROUNDS = 60;

/**
 * Adds spans until a fit is proven. Returns that fit, or the parts of a stretch that is too long,
 * or nothing if least squares does not get there.
 */
export function grow(
  search: Search,
  stretch: Stretch,
): Verdict | Stretch[] | 'too-large' | undefined {
  const { optimiser, plan } = search;
  const { source, budget, start, end } = stretch;
  const goal = AIM * budget;
  const samples = sampleSource(source, start.position, end.position, budget);
  const length = lineLength(samples.points, 0, samples.count - 1, source.chain.dimension);

  optimiser.calmness = 0;
  let fit = optimiser.restart(stretch, samples, stretch.hints);
  let lastWorst = Infinity;
  for (let round = 0, setbacks = 0; fit && round < MAX_ROUNDS && setbacks < MAX_SETBACKS; round++) {
    search.tick(stretch);
    const rough =
      worstError(fit) > Math.max((ROUGH_SHARE * length) / fit.spans, ROUGH_GOALS * goal);
    const sliding = setbacks < SLIDING_SETBACKS;
    if (!rough && sliding) fit = optimiser.improve(fit, goal, plan.growSteps);
    const demands = spanDemands(fit, goal, rough ? search.power - ROUGH_LOSS : search.power);
    const wanted = demands.reduce((sum, demand) => sum + demand) * plan.thrift;
    if (wanted > MAX_SPANS) {
      const cuts = spreadBreaks(fit, demands, Math.min(MAX_PARTS, Math.ceil(wanted / PART_SPANS)));
      const parts = cutSmoothly(
        fit,
        cuts.slice(1, -1),
        innerPositions(
          fit,
          spreadBreaks(fit, demands, Math.round(Math.min(wanted, MAX_PARTS * MAX_SPANS))),
        ),
        search.order,
      );
      if (parts.length > 1) return parts;
    }
    let breaks: number[];
    let anew = rough;
    if (
      worstError(fit) > goal &&
      (rough || wanted > Math.max(fit.spans + 0.5, fit.spans * LEAST_GROWTH))
    ) {
      breaks = spreadBreaks(
        fit,
        demands,
        Math.max(
          Math.ceil(fit.spans * LEAST_GROWTH),
          Math.min(MAX_GROWTH * fit.spans, Math.round(wanted)),
        ),
      );
    } else {
      const verdict = judge(search, fit, sliding ? plan.steps : 0);
      const { suspects, error } = verdict;
      if (error <= budget) return verdict;
      fit = verdict.fit;
      const near = worstError(fit) <= goal;
      if (near) optimiser.calmness = Math.max(0, ++setbacks + 1 - SLIDING_SETBACKS);
      // Samples that have slid into a heap keep the error where it is, however many knots come.
      anew =
        near || stalledSpans(fit).length > 0 || Math.abs(worstError(fit) / lastWorst - 1) < STUCK;
      lastWorst = worstError(fit);
      breaks = near
        ? splitSpans(fit, (span) => suspects.length === 0 || suspects.includes(span))
        : splitWorst(search, fit, plan.thorough && sliding && round < CAREFUL_ROUNDS);
    }
    if (fit.spans >= search.spanLimit) return 'too-large';
    if (breaks.length > 4 * MAX_SPANS * MAX_GROWTH) return undefined;
    fit =
      (anew ? undefined : optimiser.refit(fit, breaks)) ??
      optimiser.restart(stretch, fit.samples, innerPositions(fit, breaks));
  }
  return undefined;
}

function innerPositions({ parameters, samples }: Fit, breaks: readonly number[]): number[] {
  return lookUp(parameters, samples.positions, breaks.slice(1, -1));
}

/** Splits the spans that are over the goal: all, or as few of the worst as the mean error asks for. */
function splitWorst({ optimiser, power }: Search, fit: Fit, few: boolean): number[] {
  const goal = AIM * fit.stretch.budget;
  const errors = spanErrors(fit);
  const count = Math.max(1, Math.floor(fit.spans * ((optimiser.level / goal) ** (1 / power) - 1)));
  const least = few ? [...errors].sort((a, b) => b - a)[Math.min(count, errors.length) - 1] : goal;
  return splitSpans(fit, (span) => errors[span] >= least);
}
