// Proposals for the breaks of the next fit.
import { copyOf } from '../../../numeric/arrays';
import { equidistribute } from '../../../numeric/equidistribute';
import { breaksOf, spanErrors } from '../problem/fit';
import type { Fit } from '../problem/fit';
import { lookUp } from '../problem/sampling';

/** An error below this fraction of the goal may be a lucky zero; with it, a cubic span grows under threefold. */
const LEAST_SHARE = 0.02;

/** For each span, how many spans should replace it, if the error falls with the power `convergenceOrder` of their length. */
export function spanLoads(fit: Fit, goal: number, convergenceOrder: number): Float64Array {
  const loads = spanErrors(fit);
  for (let i = 0; i < loads.length; i++)
    loads[i] = Math.max(loads[i] / goal, LEAST_SHARE) ** (1 / convergenceOrder);
  return loads;
}

/** Breaks for `spans` spans that share the loads of the old ones equally. */
export function spreadBreaks(fit: Fit, loads: Float64Array, spans: number): number[] {
  return equidistribute(copyOf(breaksOf(fit)), loads, spans);
}

/** Where on the source the inner breaks lie. */
export function innerPositions({ parameters, samples }: Fit, breaks: readonly number[]): number[] {
  const inner: number[] = [];
  for (let i = 1; i < breaks.length - 1; i++) inner.push(breaks[i]);
  return lookUp(parameters, samples.positions, inner);
}

/** The breaks with the given spans halved; with none given, all of them. */
export function splitSpans(fit: Fit, spans: readonly number[]): number[] {
  const old = breaksOf(fit);
  const breaks = [old[0]];
  for (let span = 0; span < fit.spans; span++) {
    if (spans.length === 0 || spans.includes(span))
      breaks.push(old[span] + (old[span + 1] - old[span]) / 2);
    breaks.push(old[span + 1]);
  }
  return breaks;
}

/** The same, and then each knot of those spans drawn toward its neighbours, which parts knots that have run together. */
export function splitAndRelax(fit: Fit, spans: readonly number[]): number[] {
  const old = breaksOf(fit);
  const breaks = splitSpans(fit, spans);
  for (let i = 1, before = breaks[0]; i < breaks.length - 1; i++) {
    const t = breaks[i];
    for (let j = 0; j < spans.length; j++)
      if (t >= old[spans[j]] && t <= old[spans[j] + 1])
        breaks[i] = (before + 2 * t + breaks[i + 1]) / 4;
    before = t;
  }
  return breaks;
}

/** For each break, about how far the curve moves if it is removed; Infinity at the ends. */
export function removalCosts(fit: Fit): number[] {
  const { knots, polynomials, spans, stretch } = fit;
  const { degree } = stretch;
  const { dimension } = stretch.source.chain;
  const costs = [Infinity];
  for (let span = 1; span < spans; span++) {
    // The jump of the top derivative, times the distances to the nearest other knots.
    const knot = span + degree;
    let left = 1;
    let right = 1;
    for (let r = 0, low = knot - 1, high = knot + 1; r < degree; r++) {
      const back = knots[knot] - knots[low];
      const ahead = knots[high] - knots[knot];
      const reach = 2 * Math.min(back, ahead);
      if (back < ahead) low--;
      else high++;
      left *= reach / (knots[knot] - knots[knot - 1]);
      right *= reach / (knots[knot + 1] - knots[knot]);
    }
    const top = (span * (degree + 1) + degree) * dimension;
    let square = 0;
    for (let k = 0; k < dimension; k++)
      square +=
        (right * polynomials[top + k] - left * polynomials[top - (degree + 1) * dimension + k]) **
        2;
    costs.push(Math.sqrt(square));
  }
  costs.push(Infinity);
  return costs;
}
