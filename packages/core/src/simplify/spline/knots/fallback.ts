// The fallback: Schoenberg's variation-diminishing spline, refined by bisection. It needs no system
// solved and always converges, but only with the square of a span's length, so it is large.
import { checkPointLimit } from '../../../input/limits';
import { unresolvable } from '../../../input/error';
import { createFit, setBreaks, sortIntoSpans, spanErrors } from '../problem/fit';
import type { Fit, Parameterised } from '../problem/fit';
import { findFeet } from '../fit/foot-points';
import type { Proven } from './converge';
import { snapToSchoenberg } from '../fit/least-squares';
import { areUsable, usableBreaks } from '../problem/stretch';
import type { Stretch } from '../problem/stretch';
import { emptySlots, withSamples } from '../fit/samples';
import { parameterise } from '../problem/sampling';
import { reportAt } from './search';
import type { Room, Search } from './search';
import { verify } from '../verify/verify';

/** Samples for each span. They only guide the proof. */
const DENSITY = 4;

/** Halving a span this often reaches the spacing of doubles. */
const MAX_ROUNDS = 110;

/**
 * Shared derivatives can make even this spline overshoot. After this many halvings the spans beside
 * them are 4,000 times shorter, so what is left is the source's own, and is accepted.
 */
const MAX_UNFAIR_ROUNDS = 12;

/** Widths differ by powers of two, so one over this fraction of another is at least as long. */
const AS_LONG = 0.75;

/** Halves the spans that fail the proof until none does. Returns nothing past the span limit. */
export function fitFallback(search: Search, stretch: Stretch, room: Room): Proven | undefined {
  const { limit, degree } = stretch;
  let seed = parameterise(stretch, stretch.samples);
  let breaks = usableBreaks([], stretch);
  for (let round = 0, unfair = 0; round < MAX_ROUNDS && areUsable(breaks, stretch); round++) {
    reportAt(search, stretch);
    if (breaks.length - 1 > room.maxSpans) return undefined;
    checkPointLimit(breaks.length - 1 + degree, 'The result');
    seed = withSamples(seed, emptySlots(seed.parameters, breaks, DENSITY));
    const fit = schoenbergFit(search, seed, breaks);
    const failed = Array.from(spanErrors(fit), (error) => error > limit);
    if (!failed.includes(true)) {
      const verdict = verify(fit, search, { spareTurn: room.spareTurn, regular: false });
      if (verdict.reason === 'proven')
        return { fit, error: verdict.error, excessTurn: verdict.excessTurn };
      if (verdict.reason !== 'unproven' && unfair++ >= MAX_UNFAIR_ROUNDS) {
        const { error, spans } = search.prover.prove(fit);
        if (error <= limit) return { fit, error, excessTurn: room.spareTurn };
        for (const span of spans) failed[span] = true;
      }
      for (const span of verdict.spans) failed[span] = true;
    }
    breaks = halveAround(breaks, failed, degree);
  }
  throw unresolvable();
}

function schoenbergFit({ optimiser }: Search, seed: Parameterised, breaks: readonly number[]): Fit {
  const fit = createFit({ ...seed, parameters: seed.parameters.slice() }, breaks.length - 1, 0);
  setBreaks(fit, breaks);
  snapToSchoenberg(fit, Infinity);
  sortIntoSpans(fit);
  findFeet(fit, optimiser.workspace);
  return fit;
}

/** A span's control points lie as far off as its neighbours reach, so the long ones are halved too. */
function halveAround(
  breaks: readonly number[],
  failed: readonly boolean[],
  degree: number,
): number[] {
  const width = (span: number): number => breaks[span + 1] - breaks[span];
  const result = [breaks[0]];
  for (let span = 0; span < failed.length; span++) {
    let halve = false;
    for (let other = Math.max(0, span - degree); other <= span + degree; other++)
      halve ||= failed[other] && width(span) > AS_LONG * width(other);
    if (halve) result.push(breaks[span] + width(span) / 2);
    result.push(breaks[span + 1]);
  }
  return result;
}
