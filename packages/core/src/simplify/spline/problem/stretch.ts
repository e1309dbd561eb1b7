import type { Chain } from '../../../chain/chain';
import type { ChainReader } from '../../../chain/chain-reader';
import type { FlatSpline } from '../../../curves/flat-spline';
import type { Samples } from '../../../fitting/sampling';
import type { End } from './ends';

/** The input of a fit, in local coordinates. */
export interface Source {
  readonly chain: Chain;
  readonly reader: ChainReader;
  /** The input's parameter at each joint of the chain. */
  readonly breaks: Float64Array;
  /** The diagonal of the box around the control points. */
  readonly size: number;
  /** Whether distances are at equal parameters. */
  readonly parametric: boolean;
  /** If they are, the chain as a spline over the `breaks`. */
  readonly spline: FlatSpline | undefined;
  /** Whether the result keeps the input's domain, and so starts from the input's own parameters. */
  readonly timed: boolean;
  /** What is kept at the start and at the end. */
  readonly ends: readonly (End | undefined)[];
}

/** A place where the result meets the source exactly, with derivatives that both sides share. */
export interface Anchor {
  /** On the chain. */
  readonly position: number;
  /** The result's parameter. */
  readonly t: number;
  /** How many derivatives are fixed: 0 at an end or a corner. */
  readonly continuity: number;
  /** The coefficients of the result's Taylor polynomial in (parameter − t) / scale, up to `continuity`. */
  readonly taylor: Float64Array;
  readonly scale: number;
  /** A fit may change the speed here by up to this factor either way, and keep only the shape. */
  readonly speedRange: number;
}

/** One smooth stretch to be fitted. */
export interface Stretch {
  readonly source: Source;
  readonly start: Anchor;
  readonly end: Anchor;
  readonly degree: number;
  /** The local distance that the proof must reach. */
  readonly limit: number;
  /** The narrowest span allowed: knots any closer could form a kink in all but name. */
  readonly finest: number;
  /** The samples to start with. */
  readonly samples: Samples;
  /** Positions on the chain at which a coarser search would have put its next knots. */
  readonly hints: readonly number[];
  /** Whether it lies on a straight side. */
  readonly straight: boolean;
}

/**
 * A span is at least this fraction of the limit long, or of its stretch: as good as a double knot, but
 * no kink.
 */
const FINEST = 0.02;

/** `pace` is the parameter per unit of length. */
export function createStretch(
  source: Source,
  start: Anchor,
  end: Anchor,
  degree: number,
  limit: number,
  pace: number,
  samples: Samples,
  hints: readonly number[],
  straight: boolean,
): Stretch {
  // The input's own parameter may race, so a span of it has no least width.
  const finest = source.timed ? 0 : FINEST * Math.min(limit * pace, end.t - start.t);
  return { source, start, end, degree, limit, finest, samples, hints, straight };
}

/** The fewest spans that leave a control point for every condition at the ends. */
export function leastSpans({ start, end, degree }: Stretch): number {
  return Math.max(1, start.continuity + end.continuity + 2 - degree);
}

/** Whether the breaks leave enough spans, none of them empty. */
export function areUsable(breaks: readonly number[], stretch: Stretch): boolean {
  for (let i = 1; i < breaks.length; i++) if (!(breaks[i] > breaks[i - 1])) return false;
  return breaks.length > leastSpans(stretch);
}

/** The ends, with those of the inner breaks that are far enough apart; even ones if that leaves too few. */
export function usableBreaks(inner: readonly number[], stretch: Stretch): number[] {
  const { start, end, finest } = stretch;
  const spans = leastSpans(stretch);
  let breaks = [start.t];
  for (let i = 0; i < inner.length; i++)
    if (inner[i] > breaks[breaks.length - 1] + finest && inner[i] < end.t - finest)
      breaks.push(inner[i]);
  if (breaks.length < spans) {
    breaks = [start.t];
    for (let i = 1; i < spans; i++) breaks.push(start.t + ((end.t - start.t) * i) / spans);
  }
  breaks.push(end.t);
  return breaks;
}
