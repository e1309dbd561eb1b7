import type { FlatSpline } from '../../curves/flat-spline';
import type { Stretch } from './problem';

/** Points of the source that a fit is measured against, in order. */
export interface Samples {
  readonly count: number;
  readonly positions: Float64Array;
  readonly points: Float64Array;
  /** Grows where the error stays large, which turns least squares into a minimax fit. */
  readonly emphasis: Float64Array;
}

/**
 * A clamped spline with simple knots, and how it lies against the samples.
 *
 * Within a span everything is a polynomial in s, which runs from −1 to 1, in the power basis: that
 * is well enough conditioned at the degrees that are fitted, and the cheapest to evaluate.
 */
export interface Fit {
  readonly stretch: Stretch;
  readonly samples: Samples;
  readonly spans: number;
  readonly knots: Float64Array;
  readonly coords: Float64Array;
  /** For each sample, the parameter that it is matched with. They never descend. */
  readonly parameters: Float64Array;
  /** For each span its first sample, and last the number of samples. */
  readonly firsts: Int32Array;
  /** For each span, the coefficients of its B-splines, one after the other. */
  readonly basis: Float64Array;
  /** For each span, the coefficients of the curve, each a point. */
  readonly polynomials: Float64Array;
  /** For each sample, its offset from its point of the fit. */
  readonly residuals: Float64Array;
  /** For each sample, the fit's derivative by s; zero if the sample may not slide. */
  readonly velocities: Float64Array;
  /** The squared lengths of the residuals. */
  readonly squares: Float64Array;
}

export function createFit(stretch: Stretch, samples: Samples, spans: number): Fit {
  const { degree } = stretch;
  const { dimension } = stretch.source.chain;
  const { count } = samples;
  const order = degree + 1;
  const size = spans * (1 + order * (order + dimension)) + 2 * degree + 1;
  const buffer = new ArrayBuffer(
    8 * (size + (spans + degree) * dimension + count * (2 + 2 * dimension)),
  );
  let used = 0;
  const take = (length: number): Float64Array =>
    new Float64Array(buffer, 8 * ((used += length) - length), length);
  return {
    stretch,
    samples,
    spans,
    knots: take(spans + 2 * degree + 1),
    coords: take((spans + degree) * dimension),
    parameters: take(count),
    firsts: new Int32Array(spans + 1),
    basis: take(spans * order * order),
    polynomials: take(spans * order * dimension),
    residuals: take(count * dimension),
    velocities: take(count * dimension),
    squares: take(count),
  };
}

export function splineOf({ knots, coords, stretch }: Fit): FlatSpline {
  return {
    degree: stretch.degree,
    dimension: stretch.source.chain.dimension,
    knots,
    coords,
    weights: null,
  };
}

/** Sets the knots from the `spans + 1` ends of the spans. */
export function setBreaks({ knots, spans, stretch }: Fit, breaks: ArrayLike<number>): void {
  for (let i = 0; i < knots.length; i++)
    knots[i] = breaks[Math.max(0, Math.min(spans, i - stretch.degree))];
}

export function breaksOf({ knots, spans, stretch }: Fit): number[] {
  const breaks: number[] = [];
  for (let i = 0; i <= spans; i++) breaks.push(knots[i + stretch.degree]);
  return breaks;
}

/** Brings `firsts` up to date with the knots and the parameters. */
export function sortIntoSpans({ firsts, knots, parameters, spans, stretch }: Fit): void {
  for (let span = 1, i = 0; span < spans; span++) {
    const start = knots[span + stretch.degree];
    while (i < parameters.length && parameters[i] < start) i++;
    firsts[span] = i;
  }
  firsts[spans] = parameters.length;
}

/** Whether a control point is decided by an anchor. */
export function isHeld({ spans, stretch }: Fit, index: number): boolean {
  return index <= stretch.start.order || index >= spans + stretch.degree - 1 - stretch.end.order;
}

/** The largest distance of a sample. Not a number if the fit is not finite. */
export function worstError({ squares }: Fit): number {
  let most = 0;
  for (let i = 0; i < squares.length; i++) most = Math.max(most, squares[i]);
  return Math.sqrt(most);
}

/** The largest distance of a sample in each span. */
export function spanErrors(fit: Fit): number[] {
  const errors: number[] = [];
  for (let span = 0, i = 0; span < fit.spans; span++) {
    let most = 0;
    for (; i < fit.firsts[span + 1]; i++) most = Math.max(most, fit.squares[i]);
    errors.push(Math.sqrt(most));
  }
  return errors;
}
