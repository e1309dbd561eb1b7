// Guards against loops and wiggles, by comparing how much a fit and its source turn.
import type { Fit } from './fit';

/** A fit may turn by this share more than its source. */
const EXTRA_SHARE = 0.2;

/** A span is blamed for a wiggle if its excess is at least this share of the worst span's. */
const BLAMED_SHARE = 0.3;

/** The radians by which the fit turns more, in all, than the line through its samples explains. */
export function excessTurn(fit: Fit): number {
  const own = turning(fit, traceOf(fit), Infinity) / (1 + EXTRA_SHARE);
  return Math.max(0, own - turning(fit, fit.samples.points, own)) * (1 + EXTRA_SHARE);
}

/** The spans that turn the most beyond their samples. */
export function wigglingSpans(fit: Fit): number[] {
  const { firsts, samples, spans } = fit;
  const steps = traceSteps(fit);
  const own = new Float64Array(spans * steps + 1);
  const given = new Float64Array(samples.count);
  turning(fit, traceOf(fit), Infinity, own);
  turning(fit, samples.points, Infinity, given);
  const excesses = Array.from(
    { length: spans },
    (_, span) =>
      sum(own.subarray(span * steps, (span + 1) * steps)) -
      sum(given.subarray(firsts[span], firsts[span + 1])),
  );
  const least = BLAMED_SHARE * excesses.reduce((a, b) => Math.max(a, b));
  return excesses.flatMap((excess, span) => (excess >= least ? [span] : []));
}

function sum(values: Float64Array): number {
  return values.reduce((a, b) => a + b, 0);
}

function traceSteps({ stretch }: Fit): number {
  return 2 * stretch.degree;
}

/** Points of the fit, at even steps in each span. */
function traceOf(fit: Fit): Float64Array {
  const { polynomials, spans, stretch } = fit;
  const { degree } = stretch;
  const { dimension } = stretch.source.chain;
  const steps = traceSteps(fit);
  const points = stretch.source.pool.floats((spans * steps + 1) * dimension);
  for (let span = 0, out = 0; span < spans; span++)
    for (let step = span === 0 ? 0 : 1; step <= steps; step++) {
      const s = (2 * step) / steps - 1;
      for (let k = 0; k < dimension; k++) {
        let value = 0;
        for (let a = degree; a >= 0; a--)
          value = value * s + polynomials[(span * (degree + 1) + a) * dimension + k];
        points[out++] = value;
      }
    }
  return points;
}

/** The total turning of a polyline, counted until it reaches `enough`. `turns` receives each vertex's. */
function turning(
  { stretch }: Fit,
  points: Float64Array,
  enough: number,
  turns?: Float64Array,
): number {
  const { dimension } = stretch.source.chain;
  // Shorter steps have no direction to speak of, and are joined to the next.
  const tiny = 1e-4 * Math.min(stretch.budget, 1) + 1e-14;
  let total = 0;
  let lastSquare = 0;
  for (let a = 0, b = 0, c = dimension; c < points.length && total < enough; c += dimension) {
    let square = 0;
    let dot = 0;
    for (let k = 0; k < dimension; k++) {
      const step = points[c + k] - points[b + k];
      square += step * step;
      dot += step * (points[b + k] - points[a + k]);
    }
    if (square <= tiny * tiny) continue;
    const turn =
      b > 0 ? Math.acos(Math.max(-1, Math.min(1, dot / Math.sqrt(square * lastSquare)))) : 0;
    if (turns) turns[b / dimension] = turn;
    total += turn;
    a = b;
    b = c;
    lastSquare = square;
  }
  return total;
}
