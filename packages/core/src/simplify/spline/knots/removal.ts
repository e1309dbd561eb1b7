// Greedy knot removal with refitting: take one span away, optimise, and keep the result if it is proven.
// It stops at the first count that no proposal reaches, which need not be the least.
import { collectGarbage } from '../../../numeric/arrays';
import { worstError } from '../problem/fit';
import type { Fit } from '../problem/fit';
import { converge } from './converge';
import type { Proven } from './converge';
import { removalCosts, spanLoads, spreadBreaks } from './placement';
import { leastSpans } from '../problem/stretch';
import { reportAt } from './search';
import type { Room, Search } from './search';

/**
 * A fit of so many spans, within so many limits, may be a local minimum with its knots crowded at a
 * hairpin. Going on from it once takes such a curve from 11 points to 7 or fewer.
 */
const NEAR_MISS_SPANS = 5;
const NEAR_MISS = 1.25;

/**
 * Takes spans away, one at a time and down to `least`, for as long as the fit can be brought back within
 * the limit. It goes on from a fit that is near enough but unfair, since one with fewer
 * spans is often fair again.
 */
export function removeKnots(
  search: Search,
  best: Proven,
  { spareTurn }: Room,
  least: number,
): Proven {
  const { stretch } = best.fit;
  const rules = { spareTurn, regular: true };
  for (
    let current: Fit | undefined = best.fit;
    current && current.spans > Math.max(least, leastSpans(stretch));
  ) {
    reportAt(search, stretch);
    collectGarbage();
    let next: Fit | undefined;
    // The second proposal saves 2% of the points on CAD splines.
    for (let proposal = 0; proposal < 2; proposal++) {
      const breaks = proposal === 0 ? dropCheapest(current) : spreadFewer(current, search);
      const start = search.optimiser.refit(current, breaks);
      if (!start) continue;
      const { fit, verdict } = converge(search, start, search.plan.steps, rules);
      if (verdict.reason !== 'too-far') next = fit;
      else if (proposal > 0 && current === best.fit && isNearMiss(fit)) next ??= fit;
      if (verdict.reason !== 'proven') continue;
      best = { fit, error: verdict.error, excessTurn: verdict.excessTurn };
      break;
    }
    current = next;
  }
  return best;
}

function isNearMiss(fit: Fit): boolean {
  return fit.spans >= NEAR_MISS_SPANS && worstError(fit) < NEAR_MISS * fit.stretch.limit;
}

function dropCheapest(fit: Fit): number[] {
  const costs = removalCosts(fit);
  let cheapest = 0;
  for (let i = 1; i < costs.length; i++) if (costs[i] < costs[cheapest]) cheapest = i;
  const breaks: number[] = [];
  for (let i = 0; i <= fit.spans; i++)
    if (i !== cheapest) breaks.push(fit.knots[i + fit.stretch.degree]);
  return breaks;
}

function spreadFewer(fit: Fit, { convergenceOrder }: Search): number[] {
  return spreadBreaks(fit, spanLoads(fit, fit.stretch.limit, convergenceOrder), fit.spans - 1);
}
