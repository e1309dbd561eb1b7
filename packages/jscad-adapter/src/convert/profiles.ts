import { CurveError, flatten, polyline } from '@leancurve/core';
import type { PathLike, Point } from '@leancurve/core';
import { forPart, readArguments } from '../arguments';
import { planarPathsOf } from './from-jscad';
import { attachedTo, identity } from '../geometry';
import type { CurveSource, Geom2, Nested, Vec2 } from '../geometry';
import { sidesOf } from './loops';
import { checkNoMaxPoints, flattenPath } from './vertices';
import type { ToleranceOptions } from './vertices';
import { wound } from './winding';

/** The share of the tolerance for tracing each profile. It costs 7% more vertices in the result. */
const TRACE_SHARE = 1 / 8;

/**
 * The share of the tolerance by which an edge sags inward where other profiles need vertices on it.
 * Left in line but for rounding, three of them can become a triangle of no area in JSCAD's end caps.
 */
const SAG_SHARE = 2 ** -16;

/** A closed polyline, with the share of its length at each vertex. Both end with the start again. */
interface Trace {
  readonly points: readonly Vec2[];
  readonly shares: readonly number[];
}

/**
 * One geom2 for each outline, all with the same number of sides, for `extrudeFromSlices`. Each runs
 * counter-clockwise from its curve's start, and vertex i is at the same share of the length on all.
 *
 * @example
 * const profiles = toProfiles({ tolerance: 0.02 }, root, middle, tip);
 */
export function toProfiles(options: ToleranceOptions, ...outlines: Nested<CurveSource>[]): Geom2[] {
  const paths = readArguments(options, outlines).map((item, i) => {
    const found = planarPathsOf(item, `outlines[${i}]`, options.tolerance);
    if (found.length === 1) return found[0];
    throw new CurveError(
      'invalid-input',
      `outlines[${i}] has ${found.length} outlines; expected 1.`,
    );
  });
  checkNoMaxPoints(options);
  if (paths.length === 0) return [];
  // Scaling a tolerance that is not valid would hide its value from the message.
  const { tolerance } = options;
  const fine = typeof tolerance === 'number' && tolerance > 0 ? tolerance * TRACE_SHARE : tolerance;
  const steps = paths.length + 1;
  const traces = paths.map((path, i) =>
    traceOf(path, `outlines[${i}]`, { ...forPart(options, i, steps), tolerance: fine }),
  );
  // Side by side the profiles are one curve of a higher dimension, whose error bounds each of theirs.
  const sag = SAG_SHARE * tolerance;
  const { points } = flatten(polyline(sideBySide(traces, sag)), {
    ...forPart(options, paths.length, steps),
    tolerance: tolerance - fine - sag,
  });
  return paths.map((path, i) => {
    const loop = points.slice(0, -1).map((point): Vec2 => [point[2 * i], point[2 * i + 1]]);
    if (loop.length < 3)
      throw new CurveError(
        'invalid-option',
        `tolerance is ${tolerance}, at which the profiles have no area; expected a smaller one.`,
      );
    // A slice's first edge is the first side, so that leaves from the start.
    const sides = sidesOf([[...loop.slice(1), loop[0]]]);
    return { sides, transforms: identity(), ...attachedTo(path) };
  });
}

function traceOf(path: PathLike, place: string, options: ToleranceOptions): Trace {
  const loop = flattenPath({ segments: path.segments, closed: true }, options);
  if (loop.length < 3)
    throw new CurveError('invalid-input', `${place} has no area; expected an outline.`);
  const points = [...wound(loop, true), loop[0]];
  const lengths = [0];
  for (let i = 1; i < points.length; i++) {
    const [from, to] = [points[i - 1], points[i]];
    lengths.push(lengths[i - 1] + Math.hypot(to[0] - from[0], to[1] - from[1]));
  }
  return { points, shares: lengths.map((length) => length / lengths[loop.length]) };
}

/** For every share at which a trace has a vertex, the coordinates of all traces there. */
function sideBySide(traces: readonly Trace[], sag: number): Point[] {
  const all = Float64Array.from(new Set(traces.flatMap(({ shares }) => shares))).sort();
  const edges = traces.map(() => 0);
  return Array.from(all, (share) =>
    traces.flatMap(({ points, shares }, i) => {
      while (shares[edges[i] + 1] <= share) edges[i]++;
      const edge = edges[i];
      if (share === shares[edge]) return points[edge];
      const t = (share - shares[edge]) / (shares[edge + 1] - shares[edge]);
      return pointBetween(points[edge], points[edge + 1], t, sag);
    }),
  );
}

/** On a parabola that sags to the left. Along an axis points are in line exactly, and stay so. */
function pointBetween([x, y]: Vec2, to: Vec2, t: number, sag: number): Vec2 {
  const [dx, dy] = [to[0] - x, to[1] - y];
  const left = dx === 0 || dy === 0 ? 0 : (4 * t * (1 - t) * sag) / Math.hypot(dx, dy);
  return [x + t * dx - left * dy, y + t * dy + left * dx];
}
