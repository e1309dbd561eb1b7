// What the scenes need to make their heavy B-splines.

/** Clamped, with even steps from 0 to 1. */
export function evenKnots(pointCount: number, degree: number): number[] {
  return Array.from({ length: pointCount + degree + 1 }, (_, i) =>
    Math.min(Math.max((i - degree) / (pointCount - degree), 0), 1),
  );
}

/** The parameter at which each control point has most of its pull. */
export function grevilleSites(knots: readonly number[], degree: number): number[] {
  return knots
    .slice(degree + 1)
    .map((_, i) => knots.slice(i + 1, i + degree + 1).reduce((sum, t) => sum + t) / degree);
}
