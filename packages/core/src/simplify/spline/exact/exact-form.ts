// What can be returned with no fitting: the input, or the same curve in a smaller form.
import { isWithinAllowance } from '../../../bounds/allowance';
import { boundParametric } from '../../../bounds/parametric';
import { packSpline, pointCount, unpackSpline } from '../../../curves/flat-spline';
import { isBezier, isPath } from '../../../input/types';
import { findCorners } from '../../../features/corners';
import { noiseFloor } from '../../../features/cusps';
import { bezierForm, losslessSpline } from './lossless';
import type { Lossless } from './lossless';
import { inWorld } from '../problem/result';
import type { SimplifySplineResult } from '../problem/result';
import type { Settings } from '../problem/options';
import { chainSpline, isClamped } from '../problem/source';
import type { Input } from '../problem/source';

export interface ExactForm {
  readonly result: SimplifySplineResult | undefined;
  /** The most control points with which a fit is still preferred. */
  readonly worthFitting: number;
}

/** Undoing an elevation or an insertion magnifies rounding by up to about this much. */
const NOISE_GROWTH = 1024;

/** A run of removals can magnify that noise by about this much again. */
const NOISE_CARRY = 64;

const NONE: ExactForm = { result: undefined, worthFitting: Infinity };

/** `hasSides` tells that the input has straight sides, whose ends may not move. */
export function exactForm(
  input: Input,
  settings: Settings,
  limit: number,
  allowance: number,
  hasSides: boolean,
): ExactForm {
  const { curve, chain, breaks, ends } = input;
  const { degree, continuity, parametric } = settings;
  const size = isPath(curve)
    ? chain.count * chain.maxDegree + 1
    : (isBezier(curve) ? curve : curve.points).length;
  const inForm = !chain.weights && chain.maxDegree <= degree;
  const noise = Math.min(NOISE_GROWTH * noiseFloor(chain), limit / 4);
  // Moving a joint tilts a side, and changes the curvature at the end of a quadratic span.
  const rigid = hasSides || ends.some((end) => end?.continuity === 2);
  const lossless = losslessSpline(chain, breaks, degree, {
    noise,
    carried: Math.min(NOISE_CARRY * noise, limit / 4),
    kink: rigid ? noise : limit / 2,
    stretch: !parametric && ends.every((end) => end?.geometric !== false),
  });
  const smooth = lossless !== undefined && isSmoothEnough(input, lossless, settings, limit);
  // A kink that is too gentle to be a corner stays only where smoothing it would outgrow the input.
  if (!smooth && continuity > 1) return NONE;

  const copiable = inForm && !isPath(curve);
  const shrunk = lossless && (pointCount(lossless.spline) < size || !copiable || !isClamped(curve));
  const exact = shrunk ? proven(input, lossless, limit, allowance) : undefined;
  const result =
    exact && (!inForm || exact.spline.points.length <= size)
      ? exact
      : inForm
        ? copyOf(input, allowance)
        : undefined;
  const sound = smooth && (result === exact || !shrunk);
  if (!result || (!sound && continuity > 1)) return NONE;
  return { result, worthFitting: sound ? result.spline.points.length - 1 : size };
}

/** The input as it is; a path with all its joints as knots of full multiplicity. */
function copyOf({ curve, chain, breaks }: Input, allowance: number): SimplifySplineResult {
  return isPath(curve)
    ? inWorld(
        chain.frame,
        { spline: bezierForm(chain, breaks, chain.maxDegree), error: 0 },
        allowance,
      )
    : { spline: unpackSpline(packSpline(curve)), error: 0 };
}

function isSmoothEnough(
  { chain }: Input,
  { smoothness }: Lossless,
  { continuity, cornerAngle }: Settings,
  limit: number,
): boolean {
  if (smoothness.every((own) => own >= continuity)) return true;
  const corners = new Set(findCorners(chain, limit, cornerAngle));
  return smoothness.every((own, joint) => own >= continuity || corners.has(joint));
}

function proven(
  { chain }: Input,
  { spline, breaks }: Lossless,
  limit: number,
  allowance: number,
): SimplifySplineResult | undefined {
  const error = boundParametric(chainSpline(chain, breaks), spline, 0.05, allowance, limit);
  return error <= limit && isWithinAllowance(spline.coords)
    ? inWorld(chain.frame, { spline, error }, allowance)
    : undefined;
}
