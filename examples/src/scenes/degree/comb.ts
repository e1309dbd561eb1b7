import { derivatives } from 'leancurve';
import type { Bezier, Point } from 'leancurve';
import { evenSteps } from '../../work/figures';

/** The length of a tooth for a curvature of 1, and the longest, as a cusp has no limit. */
const TOOTH_SCALE = 2.2;
const LONGEST_TOOTH = 2.5;

/** The teeth of a curvature comb, then the line through their tips. */
export function combOf(curve: Bezier, teeth: number): Point[][] {
  const strokes = evenSteps(teeth).map((t) => {
    const [[x, y], [dx, dy], [ddx, ddy]] = derivatives(curve, t, 2);
    const speed = Math.hypot(dx, dy) || Infinity;
    const tooth = (TOOTH_SCALE * (dx * ddy - dy * ddx)) / speed ** 3;
    const reach = Math.min(Math.max(tooth, -LONGEST_TOOTH), LONGEST_TOOTH) / speed;
    return [
      [x, y],
      [x + reach * dy, y - reach * dx],
    ];
  });
  return [...strokes, strokes.map(([, tip]) => tip)];
}
