// The fallback that always converges: Schoenberg's spline, whose control points lie on the source.
// It solves no system and never turns more than the source, but its error falls only as h².
import { checkPointLimit } from '../../curves/limits';
import { stalled } from '../stalled';
import { holdEnds } from './anchors';
import { createFit, setBreaks, sortIntoSpans, spanErrors } from './fit';
import type { Fit } from './fit';
import { findFeet } from './feet';
import type { Verdict } from './judge';
import { areUsable, firstBreaks } from './problem';
import type { Stretch } from './problem';
import { emptySlots, sampleSource, startParameters, withSamples } from './samples';
import type { Search } from './search';

/** Samples for each span. They only guide the proof. */
const DENSITY = 4;

/** Halving a span this often reaches the spacing of doubles. */
const MAX_ROUNDS = 110;

/** Halves the spans that fail the proof until none does. Returns nothing past the span limit. */
export function shadow(search: Search, stretch: Stretch): Verdict | undefined {
  const { source, start, end, budget, degree } = stretch;
  let seed = createFit(stretch, sampleSource(source, start.position, end.position, budget), 1);
  startParameters(seed);
  let breaks = firstBreaks(stretch);
  for (let round = 0; round < MAX_ROUNDS && areUsable(breaks, stretch); round++) {
    search.tick(stretch);
    if (breaks.length - 1 > search.spanLimit) return undefined;
    checkPointLimit(breaks.length - 1 + degree, 'The result');
    seed = withSamples(seed, emptySlots(seed.parameters, breaks, DENSITY));
    const fit = schoenbergFit(search, seed, breaks);
    const failed = spanErrors(fit).map((error) => error > budget);
    if (!failed.includes(true)) {
      const error = search.prover.distance(fit);
      if (error <= budget) return { fit, error, suspects: [] };
      for (const { span } of search.prover.failures) failed[span] = true;
    }
    breaks = halveAround(breaks, failed, degree);
  }
  throw stalled();
}

function schoenbergFit({ optimiser }: Search, seed: Fit, breaks: readonly number[]): Fit {
  const { stretch, samples, parameters } = seed;
  const { degree } = stretch;
  const { reader, chain } = stretch.source;
  const { kernels } = optimiser.workspace;
  const fit = createFit(stretch, samples, breaks.length - 1);
  setBreaks(fit, breaks);
  for (let index = 0, i = 1; index < fit.spans + degree; index++) {
    let greville = 0;
    for (let j = 1; j <= degree; j++) greville += fit.knots[index + j] / degree;
    while (i < samples.count - 1 && parameters[i] < greville) i++;
    const share = (greville - parameters[i - 1]) / (parameters[i] - parameters[i - 1]);
    reader.read(
      samples.positions[i - 1] +
        (samples.positions[i] - samples.positions[i - 1]) * (share > 0 ? Math.min(share, 1) : 0),
    );
    fit.coords.set(reader.point, index * chain.dimension);
  }
  holdEnds(fit);
  for (let span = 0; span < fit.spans; span++) {
    kernels.tabulateBasis(fit, span);
    kernels.tabulateCurve(fit, span);
  }
  fit.parameters.set(parameters);
  sortIntoSpans(fit);
  findFeet(fit, kernels);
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
    for (let other = Math.max(0, span - degree + 1); other < span + degree; other++)
      halve ||= failed[other] && width(span) > 0.75 * width(other);
    if (halve) result.push(breaks[span] + width(span) / 2);
    result.push(breaks[span + 1]);
  }
  return result;
}
