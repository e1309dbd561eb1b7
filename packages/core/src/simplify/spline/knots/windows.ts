// Cuts a stretch that needs many spans into parts, which keeps the time linear.
import type { Samples } from '../../../fitting/sampling';
import { collectGarbage, totalOf } from '../../../numeric/arrays';
import { worstError } from '../problem/fit';
import type { Fit, Parameterised } from '../problem/fit';
import { AIM } from './converge';
import { innerPositions, spanLoads, spreadBreaks } from './placement';
import { parameterise } from '../problem/sampling';
import { reportAt } from './search';
import type { Search } from './search';
import { someSamples } from '../fit/samples';

/**
 * A stretch that needs more spans than the first is cut into windows of about the second. Removal is
 * quadratic in a window, but each cut costs a point: windows of 20 take 2% more points on CAD splines
 * at 1e-5.
 */
export const MAX_SPANS = 48;
const WINDOW_SPANS = 32;

/** From this many samples on, a pilot fit places the cuts. It saves 1.3% on curves of 20,000 points and more. */
const MANY_SAMPLES = 1500;

/**
 * A pilot fit ends when it predicts at most this many times its own spans, which a window can absorb,
 * or at a cap that keeps its arrays to tens of megabytes.
 */
const SETTLED = 1.25;
const PILOT_SPANS = 65536;

/** A pilot fit's spans multiply by a factor within these. It only counts them, so it may stride. */
const LEAST_GROWTH = 2;
const MAX_GROWTH = 8;

/** A pass looks at no more samples for each span, so all passes together cost about the last. */
const PILOT_DENSITY = 8;

/** Optimising saves about half of the spans that plain least squares needs. */
const OPTIMISED_SHARE = 0.5;

export interface Windows {
  readonly samples: Samples;
  /** The samples at which the windows start and end. */
  readonly chosen: readonly number[];
  /** The positions at which a coarser search would have put its next knots. */
  readonly hints: readonly number[];
}

/** The windows for a fit that predicts `wanted` spans, unless its stretch cannot be cut. */
export function cutIntoWindows(
  search: Search,
  fit: Fit,
  loads: Float64Array,
  wanted: number,
): Windows | undefined {
  const { stretch, samples } = fit;
  if (samples.count >= MANY_SAMPLES) {
    fit = pilotFit(search, fit);
    loads = loadsOf(fit);
    wanted = totalOf(loads) * (search.plan.thorough ? OPTIMISED_SHARE : 1);
  }
  const spans = Math.ceil(Math.max(MAX_SPANS, Math.min(wanted, PILOT_SPANS)));
  const cuts = innerPositions(fit, spreadBreaks(fit, loads, Math.ceil(spans / WINDOW_SPANS)));
  const chosen = samplesNear(parameterise(stretch, samples), cuts);
  if (chosen.length === 2) return undefined;
  return { samples, chosen, hints: innerPositions(fit, spreadBreaks(fit, loads, spans)) };
}

/** The first sample, those next to the positions that leave no window empty, and the last. */
function samplesNear(
  { stretch, samples, parameters }: Parameterised,
  cuts: readonly number[],
): number[] {
  const { positions, count } = samples;
  const { end } = stretch;
  const chosen = [0];
  for (let i = 1, next = 0, before = 0; i < count - 1 && next < cuts.length; i++) {
    if (positions[i] < cuts[next] || !(parameters[i] > parameters[before] && parameters[i] < end.t))
      continue;
    if (!(positions[i] > positions[before] && positions[i] < end.position)) continue;
    chosen.push(i);
    before = i;
    while (next < cuts.length && cuts[next] <= positions[i]) next++;
  }
  chosen.push(count - 1);
  return chosen;
}

/**
 * Refines a plain fit of the whole stretch until it can be trusted to count the spans. The error
 * of a far coarser one is just the size of the waves that it ignores, however many they are.
 */
function pilotFit(search: Search, fit: Fit): Fit {
  const { stretch } = fit;
  while (fit.spans < PILOT_SPANS && worstError(fit) > stretch.limit) {
    reportAt(search, stretch);
    collectGarbage();
    const loads = loadsOf(fit);
    const growth = totalOf(loads) / fit.spans;
    if (growth <= SETTLED && fit.spans > WINDOW_SPANS) break;
    const spans = Math.ceil(fit.spans * Math.max(LEAST_GROWTH, Math.min(MAX_GROWTH, growth)));
    const breaks = spreadBreaks(fit, loads, Math.min(spans, PILOT_SPANS));
    const samples = someSamples(stretch, PILOT_DENSITY * spans);
    const finer = search.optimiser.restart(stretch, samples, innerPositions(fit, breaks));
    if (!finer || finer.spans <= fit.spans) break;
    fit = finer;
  }
  return fit;
}

function loadsOf(fit: Fit): Float64Array {
  return spanLoads(fit, AIM * fit.stretch.limit, fit.stretch.degree + 1);
}
