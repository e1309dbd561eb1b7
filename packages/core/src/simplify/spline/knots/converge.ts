// Brings a fit with a given number of spans to a verdict. As in Remez's exchange, it optimises on the
// samples, adds the places where the true error is larger than they show, and optimises again.
import { addHiddenPeaks, emptySlots } from '../fit/samples';
import { breaksOf, worstError } from '../problem/fit';
import type { Fit } from '../problem/fit';
import { verify } from '../verify/verify';
import type { Rules, Verdict } from '../verify/verify';
import type { Search } from './search';

/**
 * A fit aims at this fraction of the limit and leaves the rest to the proof. The count goes with its
 * fifth root.
 */
export const AIM = 0.995;

/** How often samples are added where the error was missed. It is a cap; a fit that needs more gets a knot. */
const MAX_EXCHANGES = 5;

/** A span whose samples have slid away needs this many again: a cubic passes through any fewer. */
const LEAST_DENSITY = 4;

/**
 * The strength of fairing is bisected from here, by this factor and then its root. At 0.03 it flattens
 * ringing of about one limit in a cubic's control points, and at 1 it moves the curve by about the
 * limit.
 */
const FIRST_STRENGTH = 0.1;
const STRENGTH_FACTOR = 6;
const FAIRING_TRIES = 3;

export interface Proven {
  readonly fit: Fit;
  readonly error: number;
  /** The radians by which it turns more than the source explains. */
  readonly excessTurn: number;
}

export interface Attempt {
  /** The fit as it was left, and its weighted root mean square error. */
  readonly fit: Fit;
  readonly rmsError: number;
  readonly verdict: Verdict | { readonly reason: 'too-far' };
}

/** Improves a fit until it is fair and proven to be within the limit, or clearly will not be. */
export function converge(search: Search, fit: Fit, steps: number, rules: Rules): Attempt {
  const { optimiser } = search;
  const goal = AIM * fit.stretch.limit;
  let rmsError = 0;
  for (let round = 0; round < MAX_EXCHANGES; round++) {
    const improved = optimiser.improve(fit, goal, steps);
    fit = improved.fit;
    rmsError = improved.rmsError || rmsError;
    if (worstError(fit) > goal) break;
    const missed = hidingPlaces(fit, goal);
    if (missed.length > 0) fit = optimiser.add(fit, missed);
    if (worstError(fit) > goal) continue;
    const verdict = verify(fit, search, rules);
    if (verdict.reason === 'proven') return { fit, rmsError, verdict };
    if (verdict.reason !== 'unproven')
      return faired(search, fit, rules) ?? { fit, rmsError, verdict };
    fit = optimiser.add(fit, verdict.parameters);
    if (worstError(fit) <= goal && round > 0) return { fit, rmsError, verdict };
  }
  return { fit, rmsError, verdict: { reason: 'too-far' } };
}

/** Spends what an unfair fit has left of the limit on fairness. More knots would only follow finer detail. */
function faired(search: Search, fit: Fit, rules: Rules): Attempt | undefined {
  let strength = FIRST_STRENGTH;
  for (
    let tries = 0, factor = STRENGTH_FACTOR;
    tries < FAIRING_TRIES;
    tries++, factor = Math.sqrt(factor)
  ) {
    const smooth = search.optimiser.smooth(fit, strength);
    let unfair = false;
    if (smooth && worstError(smooth) <= AIM * fit.stretch.limit) {
      const verdict = verify(smooth, search, rules);
      if (verdict.reason === 'proven') return { fit: smooth, rmsError: 0, verdict };
      unfair = verdict.reason !== 'unproven';
    }
    strength *= unfair ? factor : 1 / factor;
  }
  return undefined;
}

/** The parameters at which the error may be over the goal unseen. The peaks save 0.7% on CAD splines. */
function hidingPlaces(fit: Fit, goal: number): number[] {
  const breaks = breaksOf(fit);
  const places = emptySlots(fit.parameters, breaks, LEAST_DENSITY);
  addHiddenPeaks(fit, goal, places);
  // A polyline's error peaks sharply at its vertices.
  if (fit.stretch.degree === 1) for (let i = 1; i < fit.spans; i++) places.push(breaks[i]);
  return places;
}
