// Guards against cusps, loops and wiggles, which a distance alone does not see.
import type { Fit } from './fit';

/** Each span is looked at in this many parts. A fair span turns by well under 180° in each. */
const PARTS = 3;

/** Below this share of a part's mean speed, the curve is about to form a cusp. */
const LEAST_SPEED = 0.04;

/** A fit may turn this much more than its source: a share, and radians. A loop or hook adds π or more. */
const EXTRA_SHARE = 0.2;
const EXTRA_TURN = 1.5;

/** A source that turns by this much within one span has a hairpin, where a fit must slow down. */
const HAIRPIN_TURN = 2;

/** The spans in which the fit nearly stops or doubles back, though the source does not. */
export function stalledSpans(fit: Fit): number[] {
  const { polynomials, spans, stretch } = fit;
  if (stretch.source.parametric) return [];
  const { degree } = stretch;
  const { dimension } = stretch.source.chain;
  const stalled: number[] = [];
  const half = 1 / PARTS;
  for (let span = 0; span < spans; span++)
    for (let part = 0; part < PARTS; part++) {
      // The Bézier vectors of the velocity on this part, exact up to cubics, against their mean.
      const s = (2 * part + 1) * half - 1;
      let [mean, lean, bow] = [0, 0, 0];
      for (let k = 0; k < dimension; k++) {
        let [value, first, second, third] = [0, 0, 0, 0];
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
      if (Math.min(bow - Math.abs(lean), -2 * bow) >= (LEAST_SPEED - 1) * mean) continue;
      if (!hasHairpin(fit, span)) stalled.push(span);
      break;
    }
  return stalled;
}

function hasHairpin({ firsts, samples, stretch }: Fit, span: number): boolean {
  const { dimension } = stretch.source.chain;
  const points = samples.points.subarray(
    Math.max(firsts[span] - 2, 0) * dimension,
    (firsts[span + 1] + 2) * dimension,
  );
  // The ends alone decide, so that a zigzag of noise is no hairpin.
  const first = headingOf(points, dimension, 0, dimension, stretch.budget);
  const last = headingOf(points, dimension, points.length - dimension, -dimension, stretch.budget);
  return first.reduce((sum, x, k) => sum - x * last[k], 0) < Math.cos(HAIRPIN_TURN);
}

/** The unit vector from a point to the first after it that is over `reach` away; zero if none is. */
function headingOf(
  points: Float64Array,
  dimension: number,
  from: number,
  step: number,
  reach: number,
): number[] {
  const heading = Array.from({ length: dimension }, () => 0);
  for (let at = from + step; at >= 0 && at < points.length; at += step) {
    let square = 0;
    for (let k = 0; k < dimension; k++) square += (points[at + k] - points[from + k]) ** 2;
    if (square > reach * reach)
      return heading.map((_, k) => (points[at + k] - points[from + k]) / Math.sqrt(square));
  }
  return heading;
}

/** Whether the fit turns clearly more, in all, than the line through its samples. */
export function wiggles({ polynomials, samples, spans, stretch }: Fit): boolean {
  const { degree } = stretch;
  const { dimension } = stretch.source.chain;
  const steps = 2 * degree;
  const points = new Float64Array((spans * steps + 1) * dimension);
  for (let i = 0; i <= spans * steps; i++) {
    const span = Math.min(Math.floor(i / steps), spans - 1);
    const s = (2 * (i - span * steps)) / steps - 1;
    for (let k = 0; k < dimension; k++) {
      let value = 0;
      for (let a = degree; a >= 0; a--)
        value = value * s + polynomials[(span * (degree + 1) + a) * dimension + k];
      points[i * dimension + k] = value;
    }
  }
  const tiny = 1e-4 * stretch.budget + 1e-15;
  const excess = (turning(points, dimension, tiny, Infinity) - EXTRA_TURN) / (1 + EXTRA_SHARE);
  return excess > 0 && turning(samples.points, dimension, tiny, excess) < excess;
}

/** The total turning of a polyline, counted until it reaches `enough`. Steps up to `tiny` are joined to the next. */
function turning(points: Float64Array, dimension: number, tiny: number, enough: number): number {
  let total = 0;
  let lastSquare = 0;
  for (let a = 0, b = 0, c = dimension; c < points.length && total < enough; c += dimension) {
    let [square, dot] = [0, 0];
    for (let k = 0; k < dimension; k++) {
      square += (points[c + k] - points[b + k]) ** 2;
      dot += (points[c + k] - points[b + k]) * (points[b + k] - points[a + k]);
    }
    if (square <= tiny * tiny) continue;
    if (b > 0) total += Math.acos(Math.max(-1, Math.min(1, dot / Math.sqrt(square * lastSquare))));
    a = b;
    b = c;
    lastSquare = square;
  }
  return total;
}
