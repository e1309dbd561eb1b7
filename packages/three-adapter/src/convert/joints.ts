// Where segments meet. All segments here are clamped, so they end at their control points.
import { elevateDegree, insertKnots } from '@leancurve/core';
import type { Path, Point, Spline } from '@leancurve/core';
import { controlPoints, distance } from '../values';
import type { Segment } from '../values';

/** A gap of this share of the largest coordinate is rounding. The core shuts four times as much. */
const ROUNDING_GAP = 2 ** -46;

export const startOf = (segment: Segment): Point => controlPoints(segment)[0];
export const endOf = (segment: Segment): Point => controlPoints(segment).at(-1)!;

function roundingOf(segments: readonly Segment[]): number {
  let largest = 0;
  for (let i = 0; i < segments.length; i++) {
    const points = controlPoints(segments[i]);
    for (let j = 0; j < points.length; j++) {
      const point = points[j];
      for (let k = 0; k < point.length; k++)
        if (point[k] > largest) largest = point[k];
        else if (-point[k] > largest) largest = -point[k];
    }
  }
  return ROUNDING_GAP * largest;
}

/**
 * The segments as one path, with a line across each gap, as `getPoints` draws it. The path is closed
 * if its ends meet; `close` adds the line that makes them. A gap up to `negligible` is left for core
 * to shut, since a line across it would be two corners.
 */
export function connect(
  segments: readonly Segment[],
  close: boolean,
  negligible = 0,
): Path & { closed: boolean } {
  const rounding = roundingOf(segments);
  const shut = Math.max(rounding, negligible);
  const connected: Segment[] = [];
  let end: Point | undefined;
  for (let i = 0; i < segments.length; i++) {
    const points = controlPoints(segments[i]);
    // closePath and absarc add lines that only span the rounding of an arc's end.
    if (points === segments[i] && points.length === 2 && distance(points[0], points[1]) <= rounding)
      continue;
    if (end && distance(end, points[0]) > shut) connected.push([[...end], [...points[0]]]);
    connected.push(segments[i]);
    end = points[points.length - 1];
  }
  if (!end) return { segments: [segments[0]], closed: true };
  const start = startOf(connected[0]);
  const meets = distance(end, start) <= shut;
  if (close && !meets) connected.push([[...end], [...start]]);
  return { segments: connected, closed: close || meets };
}

/** One spline for a connected path. A single segment keeps its parameters. */
export function joinSegments({ segments, closed }: Path): Spline {
  const splines = segments.map((segment) => insertKnots(segment, []));
  const joined = splines.length === 1 ? splines[0] : concatenate(splines);
  if (!closed) return joined;
  return { ...joined, points: [...joined.points.slice(0, -1), [...joined.points[0]]] };
}

/** Keeps a segment's share of the knots clear of their rounding, however short it is. */
const LEAST_SHARE = 2 ** -20;

function concatenate(splines: readonly Spline[]): Spline {
  const degree = splines.reduce((most, spline) => Math.max(most, spline.degree), 1);
  // Shares in proportion to length keep the speed about even.
  const lengths = splines.map(({ points }) =>
    points.reduce((sum, point, i) => sum + distance(point, points[Math.max(i - 1, 0)]), 0),
  );
  const total = lengths.reduce((sum, length) => sum + length) || 1;
  const knots = Array.from({ length: degree + 1 }, () => 0);
  const points = [splines[0].points[0]];
  const weights = [1];
  splines.forEach((source, i) => {
    const spline = elevateDegree(source, degree);
    const start = knots[knots.length - 1];
    const first = spline.knots[0];
    const stretch = Math.max(lengths[i] / total, LEAST_SHARE) / (spline.knots.at(-1)! - first);
    const scale = weights[weights.length - 1] / (spline.weights?.[0] ?? 1);
    for (const knot of spline.knots.slice(degree + 1, -1))
      knots.push(start + (knot - first) * stretch);
    for (let j = 1; j < spline.points.length; j++) {
      points.push(spline.points[j]);
      weights.push(scale * (spline.weights?.[j] ?? 1));
    }
  });
  const end = knots[knots.length - 1];
  const spline = { degree, knots: [...knots, end].map((knot) => knot / end), points };
  return splines.some((source) => source.weights) ? { ...spline, weights } : spline;
}

/** Cubic pieces that share their joints, as a spline with the given parameters at the joints. */
export function cubicSpline(points: readonly Point[], breaks: readonly number[]): Spline {
  const knots = [breaks[0], ...breaks.flatMap((t) => [t, t, t]), breaks[breaks.length - 1]];
  return { degree: 3, knots, points };
}
