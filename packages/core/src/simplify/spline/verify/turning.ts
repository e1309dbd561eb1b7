// Guards against loops and wiggles, by comparing how much a fit and its source turn.
import { EXTRA_TURN, totalTurning } from '../../../fitting/turning';
import { floats } from '../../../numeric/arrays';
import type { Fit } from '../problem/fit';
import { isSurelyRegular } from '../fit/regularity';

/** A step of this fraction of the limit, plus the rounding of a local point, has no direction. */
const NO_DIRECTION = 1e-6;
const ROUNDING = 1e-14;

/** Steps for each degree in tracing a span: few where it is surely regular, many where it may hide a hook. */
const REGULAR_STEPS = 1.3;
const SLOW_STEPS = 12;

/**
 * A span is blamed if its excess is at least this fraction of the worst span's: the next wave of
 * ringing is a third to a half.
 */
const BLAMED_SHARE = 0.3;

/** The radians by which the fit turns more, in all, than the line through `traced` explains. */
export function excessTurn(fit: Fit, traced: Float64Array): number {
  const own = turning(fit, traceOf(fit), Infinity) / (1 + EXTRA_TURN);
  return Math.max(0, own - turning(fit, traced, own)) * (1 + EXTRA_TURN);
}

/** The spans that turn the most beyond their samples. */
export function wigglingSpans(fit: Fit): number[] {
  const { firsts, samples, spans } = fit;
  const trace = traceOf(fit);
  const own = floats(trace.length);
  const given = floats(samples.count);
  turning(fit, trace, Infinity, own);
  turning(fit, samples.points, Infinity, given);
  const excesses = floats(spans);
  let most = -Infinity;
  for (let span = 0, at = 0; span < spans; span++) {
    for (let step = traceSteps(fit, span); step > 0; step--) excesses[span] += own[at++];
    for (let i = firsts[span]; i < firsts[span + 1]; i++) excesses[span] -= given[i];
    most = Math.max(most, excesses[span]);
  }
  const blamed: number[] = [];
  for (let span = 0; span < spans; span++)
    if (excesses[span] >= BLAMED_SHARE * most) blamed.push(span);
  return blamed;
}

function traceSteps(fit: Fit, span: number): number {
  return (
    Math.ceil(fit.stretch.degree * (isSurelyRegular(fit, span) ? REGULAR_STEPS : SLOW_STEPS)) | 0
  );
}

/** Points of the fit, closer together toward the ends of each span. */
function traceOf(fit: Fit): Float64Array {
  const { polynomials, spans, stretch } = fit;
  const { degree } = stretch;
  const { chain } = stretch.source;
  const { dimension } = chain;
  let count = 1;
  for (let span = 0; span < spans; span++) count += traceSteps(fit, span);
  const points = floats(count * dimension);
  for (let span = 0, out = 0; span < spans; span++)
    for (let steps = traceSteps(fit, span), step = span === 0 ? 0 : 1; step <= steps; step++) {
      const even = (2 * step) / steps - 1;
      const s = (even * (3 - even * even)) / 2;
      for (let k = 0; k < dimension; k++) {
        let value = 0;
        for (let a = degree; a >= 0; a--)
          value = value * s + polynomials[(span * (degree + 1) + a) * dimension + k];
        points[out++] = value;
      }
    }
  return points;
}

function turning(
  { stretch }: Fit,
  points: Float64Array,
  enough: number,
  turns?: Float64Array,
): number {
  const { dimension } = stretch.source.chain;
  const tiny = NO_DIRECTION * Math.min(stretch.limit, 1) + ROUNDING;
  return totalTurning(
    points,
    0,
    ((points.length / dimension) | 0) - 1,
    dimension,
    enough,
    tiny,
    turns,
  );
}
