import { reduceSpline, simplifySpline } from 'leancurve';
import type { ReductionRound, SimplifySplineOptions, Spline } from 'leancurve';

export function refine(curve: Spline, degree: number, tolerance: number) {
  const rounds: (ReductionRound & { spline: Spline })[] = [];
  reduceSpline(curve, { degree, tolerance, onRound: (round) => rounds.push(round) });
  return rounds;
}

export function simplify(curve: Spline, { degree, tolerance, distance }: SimplifySplineOptions) {
  return simplifySpline(curve, { degree, tolerance, distance });
}
