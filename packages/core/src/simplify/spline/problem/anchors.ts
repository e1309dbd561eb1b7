// Anchors: Hermite conditions where a stretch ends, and the control points that they decide.
import type { FlatSpline } from '../../../curves/flat-spline';
import { floats } from '../../../numeric/arrays';
import { binomials } from '../../../numeric/binomial';
import type { End } from './ends';
import { splineOf } from './fit';
import type { Fit } from './fit';
import type { Anchor, Source } from './stretch';

/** A geometric end starts at no less than this fraction of the mean speed, so that its handle has a direction. */
const LEAST_SPEED = 1 / 16;

/** An end or a corner: the result passes through the joint, in any direction. */
export function cornerAnchor({ chain }: Source, joint: number, t: number): Anchor {
  const at = chain.starts[joint] * chain.dimension;
  const taylor = floats(chain.dimension);
  for (let k = 0; k < taylor.length; k++) taylor[k] = chain.coords[at + k];
  return { position: joint, t, continuity: 0, taylor, scale: 1, speedRange: 1 };
}

/** The anchor with other derivatives, cut or filled with zeros up to `continuity`. Its point stays. */
export function withDerivatives(
  anchor: Anchor,
  { taylor: given, scale }: Pick<Anchor, 'taylor' | 'scale'>,
  continuity: number,
  speedRange = 1,
): Anchor {
  const dimension = anchor.taylor.length / (anchor.continuity + 1);
  const taylor = floats((continuity + 1) * dimension);
  for (let i = 0; i < taylor.length && i < Math.max(given.length, dimension); i++)
    taylor[i] = i < dimension ? anchor.taylor[i] : given[i];
  return { position: anchor.position, t: anchor.t, continuity, taylor, scale, speedRange };
}

/**
 * Overwrites the derivatives that an end condition decides. A geometric one keeps the speed and the
 * acceleration along the curve. `pace` is the mean parameter per unit of length. A `settled` speed is
 * kept however low it is.
 */
export function imposeEnd(
  anchor: Anchor,
  { continuity, geometric, first, second, scale }: End,
  pace: number,
  settled = false,
): void {
  const { taylor } = anchor;
  const dimension = taylor.length / (anchor.continuity + 1);
  const given = Math.hypot(...taylor.subarray(dimension, 2 * dimension));
  const least = settled && given > 0 ? 0 : (LEAST_SPEED * anchor.scale) / pace;
  const speed = geometric ? Math.max(given, least) : anchor.scale / scale;
  first.forEach((x, k) => (taylor[dimension + k] = speed * x));
  if (Math.min(continuity, anchor.continuity) < 2) return;
  const along = geometric ? first.reduce((sum, x, k) => sum + x * taylor[2 * dimension + k], 0) : 0;
  second.forEach(
    (x, k) => (taylor[2 * dimension + k] = along * first[k] + (speed * speed * x) / 2),
  );
}

/** The elementary symmetric polynomials of a control point's knots, measured from an anchor. */
export function symmetricSums(
  { knots, degree }: FlatSpline,
  index: number,
  { continuity, t, scale }: Anchor,
): Float64Array {
  const sums = floats(continuity + 1);
  sums[0] = 1;
  for (let j = 1; j <= degree; j++)
    for (let r = continuity; r > 0; r--) sums[r] += (sums[r - 1] * (knots[index + j] - t)) / scale;
  return sums;
}

/** Sets a control point next to an anchor: the blossom of the Taylor polynomial at its knots. */
export function holdPoint(spline: FlatSpline, index: number, anchor: Anchor): void {
  const { coords, degree, dimension } = spline;
  const { continuity, taylor } = anchor;
  const stride = (taylor.length / (continuity + 1)) | 0;
  for (let k = 0; k < dimension; k++) coords[index * dimension + k] = taylor[k];
  if (continuity === 0) return;
  const sums = symmetricSums(spline, index, anchor);
  for (let r = 1; r <= continuity; r++)
    for (let k = 0; k < dimension; k++)
      coords[index * dimension + k] += (taylor[r * stride + k] * sums[r]) / binomials(degree)[r];
}

/** Sets the control points that the anchors decide. */
export function holdEnds(fit: Fit): void {
  const start = fit.anchors[0];
  const end = fit.anchors[1];
  const spline = splineOf(fit);
  for (let i = 0; i <= start.continuity; i++) holdPoint(spline, i, start);
  for (let i = 0; i <= end.continuity; i++)
    holdPoint(spline, fit.spans + spline.degree - 1 - i, end);
}
