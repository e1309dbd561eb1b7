import { boundParametric } from '../../../bounds/parametric';
import { pointCount } from '../../../curves/flat-spline';
import { roundingAllowance } from '../../../curves/frame';
import type { Frame } from '../../../curves/frame';
import { floats } from '../../../numeric/arrays';
import { holdPoint } from '../problem/anchors';
import type { Anchor } from '../problem/stretch';
import type { Candidate } from '../problem/result';

/** A fitted stretch, and the anchors at its ends. */
export interface Part extends Candidate {
  readonly start: Anchor;
  readonly end: Anchor;
}

/**
 * One spline from parts that follow each other. A joint with k shared derivatives loses k knots,
 * which moves the curve by rounding; the error includes that.
 */
export function joinParts(parts: readonly Part[], frame: Frame): Candidate {
  if (parts.length === 1) return parts[0];
  const { degree, dimension } = parts[0].spline;
  let size = 0;
  const firstPoints = parts.map(({ spline, start }, i) => {
    const first = i > 0 ? size - 1 - start.continuity : 0;
    size = first + pointCount(spline);
    return first;
  });
  const spline = {
    degree,
    dimension,
    knots: floats(size + degree + 1),
    coords: floats(size * dimension),
    weights: null,
  };
  parts.forEach((part, i) => {
    const skipped = i > 0 ? degree + 1 : 0;
    spline.knots.set(part.spline.knots.subarray(skipped), firstPoints[i] + skipped);
    spline.coords.set(part.spline.coords, firstPoints[i] * dimension);
  });
  // The control points whose knots reach across a joint follow from its derivatives alone.
  parts.forEach(({ start }, i) => {
    if (i > 0)
      for (let j = 0; j < start.continuity; j++) holdPoint(spline, firstPoints[i] + j, start);
  });
  const reach = spline.coords.reduce((most, x) => Math.max(most, Math.abs(x)), 1);
  const rounding = joinRounding(frame, degree, reach);
  let error = 0;
  parts.forEach((part, i) => {
    const smooth = (i > 0 && part.start.continuity > 0) || parts[i + 1]?.start.continuity > 0;
    error = Math.max(
      error,
      part.error + (smooth ? rounding + boundParametric(spline, part.spline, 1, rounding / 8) : 0),
    );
  });
  return { spline, error };
}

/** The allowance for comparing a part with the joined spline, both local and within ±`size`. */
export function joinRounding({ origin, unit }: Frame, degree: number, size: number): number {
  return roundingAllowance({ origin, unit, reach: 0 }, 2 * degree, size);
}
