import type { FlatSpline } from '../../../curves/flat-spline';
import { floats, integers } from '../../../numeric/arrays';
import type { Samples } from '../../../fitting/sampling';
import type { Anchor, Stretch } from './stretch';

/** The samples of a stretch, each matched with a parameter of the result. */
export interface Parameterised {
  readonly stretch: Stretch;
  readonly samples: Samples;
  /** They never descend. */
  readonly parameters: Float64Array;
  /** Those of the stretch, at the speeds that go with the parameters. */
  anchors: readonly Anchor[];
}

/**
 * A clamped spline with simple knots, and how it lies against the samples.
 *
 * Within a span everything is a polynomial in s, which runs from −1 to 1, in the power basis: that
 * is well enough conditioned at the degrees that are fitted, and the cheapest to evaluate.
 */
export interface Fit extends Parameterised {
  readonly spans: number;
  readonly knots: Float64Array;
  readonly coords: Float64Array;
  /** For each sample. It grows where the error stays large, which makes least squares minimax. */
  readonly lawsonWeights: Float64Array;
  /** For each span its first sample, and last the number of samples. */
  readonly firsts: Int32Array;
  /** For each span, the coefficients of its B-splines, one after the other. */
  readonly basis: Float64Array;
  /** For each span, the coefficients of the curve, each a point. */
  readonly polynomials: Float64Array;
  /** Axis after axis, each sample's offset from its point of the fit. */
  readonly residuals: Float64Array;
  /** Likewise the fit's derivative by s; zero if the sample may not slide. */
  readonly velocities: Float64Array;
  /** The squared lengths of the residuals. */
  readonly squares: Float64Array;
  /** Where the Levenberg–Marquardt iteration stands: its damping, in mean squared errors. */
  damping: number;
}

/** A fit with no curve yet. It takes over the sites's parameters, and will change them. */
export function createFit(
  { stretch, samples, parameters, anchors }: Parameterised,
  spans: number,
  damping: number,
  lawsonWeights?: Float64Array,
): Fit {
  const { degree } = stretch;
  const { chain } = stretch.source;
  const { dimension } = chain;
  const { count } = samples;
  const order = degree + 1;
  return {
    stretch,
    samples,
    parameters,
    anchors,
    spans,
    knots: floats(spans + 2 * degree + 1),
    coords: floats((spans + degree) * dimension),
    lawsonWeights: lawsonWeights ?? floats(count).fill(1),
    firsts: integers(spans + 1),
    basis: floats(spans * order * order),
    polynomials: floats(spans * order * dimension),
    residuals: floats(count * dimension),
    velocities: floats(count * dimension),
    squares: floats(count),
    damping,
  };
}

/** The curve of a fit, on a sites with more samples. The two fits share the curve's arrays. */
export function onSamples(fit: Fit, { stretch, samples, parameters, anchors }: Parameterised): Fit {
  const { chain } = stretch.source;
  const { spans, knots, coords, basis, polynomials, damping } = fit;
  const { count, positions } = samples;
  const lawsonWeights = floats(count);
  for (let i = 0, old = 0; i < count; i++) {
    while (old < fit.samples.count - 1 && fit.samples.positions[old] < positions[i]) old++;
    const known = old === 0 || fit.samples.positions[old] === positions[i];
    lawsonWeights[i] = known
      ? fit.lawsonWeights[old]
      : (fit.lawsonWeights[old - 1] + fit.lawsonWeights[old]) / 2;
  }
  return {
    stretch,
    samples,
    parameters,
    anchors,
    spans,
    knots,
    coords,
    lawsonWeights,
    firsts: integers(spans + 1),
    basis,
    polynomials,
    residuals: floats(count * chain.dimension),
    velocities: floats(count * chain.dimension),
    squares: floats(count),
    damping,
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
export function setBreaks({ knots, spans, stretch }: Fit, breaks: readonly number[]): void {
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
  for (let span = 1; span < spans; span++) {
    const start = knots[span + stretch.degree];
    // A step moves few samples to another span, so the old first is near.
    let i = Math.max(firsts[span], firsts[span - 1]);
    while (i > 0 && parameters[i - 1] >= start) i--;
    while (i < parameters.length && parameters[i] < start) i++;
    firsts[span] = i;
  }
  firsts[spans] = parameters.length;
}

/** Whether a control point is decided by an anchor. */
export function isHeld({ spans, stretch }: Fit, index: number): boolean {
  return (
    index <= stretch.start.continuity ||
    index >= spans + stretch.degree - 1 - stretch.end.continuity
  );
}

/** The largest distance of a sample. Not a number if the fit is not finite. */
export function worstError({ squares }: Fit): number {
  let most = 0;
  for (let i = 0; i < squares.length; i++) most = Math.max(most, squares[i]);
  return Math.sqrt(most);
}

/** The largest distance of a sample in each span. */
export function spanErrors(fit: Fit): Float64Array {
  const errors = floats(fit.spans);
  for (let span = 0, i = 0; span < fit.spans; span++) {
    let most = 0;
    for (; i < fit.firsts[span + 1]; i++) most = Math.max(most, fit.squares[i]);
    errors[span] = Math.sqrt(most);
  }
  return errors;
}
