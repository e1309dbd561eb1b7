import { reduceBezier, reduceBezierSegmented } from 'leancurve';
import type { Bezier, ReduceBezierOptions, ReduceBezierSegmentedOptions } from 'leancurve';

export function reduceWhole(
  curve: Bezier,
  { degree, start, end, alpha, beta }: ReduceBezierOptions,
) {
  const { points, error, l2Error } = reduceBezier(curve, { degree, start, end, alpha, beta });
  return { segments: [points], breaks: [], error, l2Error };
}

export function reduceInParts(curve: Bezier, options: ReduceBezierSegmentedOptions) {
  const { degree, continuity, tolerance, at, alpha, beta } = options;
  return reduceBezierSegmented(curve, { degree, continuity, tolerance, at, alpha, beta });
}
