// The regularity test. With sliding nearly free, a fit can slow down until it forms a cusp, which a
// distance does not see. It is exact up to cubics, and a sample of three places a span above.
import { floats } from '../../../numeric/arrays';
import { dotAt } from '../../../numeric/vector';
import type { Fit } from '../problem/fit';

/** Each span is looked at in this many parts. A fair span turns by well under 180° in each. */
const PARTS = 3;

/** Below this fraction of a part's mean speed, the radius of a bend is 600 times smaller: a cusp is forming. */
const LEAST_SPEED = 0.04;

/** A span whose velocity changes by less than this fraction keeps over twice that speed. */
const SURELY_REGULAR = 0.9;

/**
 * A source that turns by this many radians in one span has a hairpin, where a fit must slow down. A
 * right-angled corner stays below it.
 */
const HAIRPIN_TURN = 2;

/** The spans in which the fit nearly stops or doubles back, though the source does not. */
export function irregularSpans(fit: Fit): number[] {
  const { spans, stretch } = fit;
  if (stretch.source.timed) return [];
  const irregular: number[] = [];
  for (let span = 0; span < spans; span++)
    if (!isSurelyRegular(fit, span) && nearlyStops(fit, span) && !hasHairpin(fit, span))
      irregular.push(span);
  return irregular;
}

/** A quick pass for most spans: the higher terms cannot cancel the velocity at the middle. */
export function isSurelyRegular({ polynomials, stretch }: Fit, span: number): boolean {
  const { degree } = stretch;
  const { dimension } = stretch.source.chain;
  const linear = (span * (degree + 1) + 1) * dimension;
  let margin = 0;
  for (let a = 1, at = linear; a <= degree; a++) {
    let dot = 0;
    for (let k = 0; k < dimension; k++) dot += polynomials[linear + k] * polynomials[at++];
    margin += a === 1 ? SURELY_REGULAR * dot : -a * Math.abs(dot);
  }
  return margin > 0;
}

function nearlyStops({ polynomials, stretch }: Fit, span: number): boolean {
  const { degree } = stretch;
  const { dimension } = stretch.source.chain;
  const half = 1 / PARTS;
  for (let part = 0; part < PARTS; part++) {
    // The Bézier vectors of the velocity on this part, exact up to cubics, against their mean.
    const s = (2 * part + 1) * half - 1;
    let mean = 0,
      lean = 0,
      bow = 0;
    for (let k = 0; k < dimension; k++) {
      let value = 0,
        first = 0,
        second = 0,
        third = 0;
      for (let a = degree; a >= 0; a--) {
        third = third * s + second;
        second = second * s + first;
        first = first * s + value;
        value = value * s + polynomials[(span * (degree + 1) + a) * dimension + k];
      }
      const chord = first + third * half * half;
      mean += chord * chord;
      lean += chord * 2 * second * half;
      bow += chord * 2 * third * half * half;
    }
    if (!(Math.min(bow - Math.abs(lean), -2 * bow) >= (LEAST_SPEED - 1) * mean)) return true;
  }
  return false;
}

function hasHairpin({ firsts, samples, stretch }: Fit, span: number): boolean {
  const { dimension } = stretch.source.chain;
  const { points, count } = samples;
  const first = Math.min(firsts[span], count - 1);
  const last = Math.max(firsts[span + 1] - 1, 0);
  // Headings over more than the limit, so that a zigzag of noise is no hairpin.
  const back = headingOf(
    points,
    dimension,
    Math.min(first + 1, count - 1) * dimension,
    -dimension,
    2 * stretch.limit,
  );
  const ahead = headingOf(
    points,
    dimension,
    Math.max(last - 1, 0) * dimension,
    dimension,
    2 * stretch.limit,
  );
  return -dotAt(back, 0, ahead, 0, dimension) < Math.cos(HAIRPIN_TURN);
}

/** The unit vector from a point to the first after it that is over `reach` away; zero if none is. */
function headingOf(
  points: Float64Array,
  dimension: number,
  from: number,
  step: number,
  reach: number,
): Float64Array {
  const heading = floats(dimension);
  for (let at = from + step; at >= 0 && at < points.length; at += step) {
    let square = 0;
    for (let k = 0; k < dimension; k++) square += (points[at + k] - points[from + k]) ** 2;
    if (square <= reach * reach) continue;
    for (let k = 0; k < dimension; k++)
      heading[k] = (points[at + k] - points[from + k]) / Math.sqrt(square);
    break;
  }
  return heading;
}
