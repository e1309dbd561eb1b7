import { sizeOf } from '../bounds/surface';
import type { FlatSurface } from '../bounds/surface';
import { localBudget, localize } from '../curves/frame';
import type { Frame } from '../curves/frame';
import { MAX_POINTS } from '../curves/limits';
import {
  checkOptions,
  readDegree,
  readEffort,
  readPositive,
  readProgress,
} from '../curves/options';
import type { Effort, ProgressOptions } from '../curves/options';
import { readCornerAngle } from '../simplify/corners';
import { findFeatures } from './features';
import { sampleSurface } from './grid';
import { worldNet } from './net';
import { allowanceOf, countOf } from './problem';
import type { Direction, Problem } from './problem';
import { refine } from './refine';
import { checkSurface, localSurface } from './surface';
import type { Surface } from './surface';
import { thin } from './thin';

export interface SimplifySurfaceOptions extends ProgressOptions {
  /** The largest distance allowed at equal (u, v), in the surface's units. */
  readonly tolerance: number;
  /** The highest degree along the first index. Default 3. */
  readonly degreeU?: number;
  /** The highest degree along the second index. Default 3. */
  readonly degreeV?: number;
  /** A crease that turns by more than this, in radians, stays sharp. Default π / 9. */
  readonly cornerAngle?: number;
  /** Default `'best'`. */
  readonly effort?: Effort;
}

export interface SimplifySurfaceResult {
  /** Not rational, and over the domain of the input. */
  readonly surface: Surface;
  /** A proven bound of the distance at equal (u, v), over the whole surface. */
  readonly error: number;
}

/** Above this degree the normal equations of a fit lose more digits than the degree gains. */
const MAX_FIT_DEGREE = 9;

/** Edges closer than this share of the tolerance are meant to meet: files round their numbers. */
const GAP_SHARE = 1e-3;

/** A first solution this many times the size of an input that would do is not worth thinning. */
const HOPELESS_SIZE = 4;

/**
 * A B-spline surface with few control points that stays within the tolerance of a B-spline or NURBS
 * surface at equal (u, v). Corners, closed seams, poles and creases are kept.
 *
 * @example
 * const { surface, error } = simplifySurface(nurbs, { tolerance: 0.01 });
 */
export function simplifySurface(
  surface: Surface,
  options: SimplifySurfaceOptions,
): SimplifySurfaceResult {
  checkSurface(surface, 'surface');
  checkOptions(options);
  const { degreeU = 3, degreeV = 3 } = options;
  const degrees = [readDegree('degreeU', degreeU), readDegree('degreeV', degreeV)];
  const effort = readEffort(options.effort);
  const report = readProgress(options);
  const problem = poseProblem(surface, options, degrees, () => report(0));
  const { source, frame } = problem;

  const hasForm = !source.rational && source.spaces.every(({ degree }, i) => degree <= degrees[i]);
  const ownCount = hasForm ? countOf(source.spaces) : Infinity;
  let solution = refine(
    problem,
    Math.min(HOPELESS_SIZE * ownCount, hasForm ? MAX_POINTS : Infinity),
  );
  if (solution && effort === 'best') solution = thin(problem, solution, report);
  report(1);
  return solution && countOf(solution.surface.spaces) < ownCount
    ? { surface: worldSurface(frame, solution.surface), error: solution.error * frame.unit }
    : { surface: worldSurface(frame, source), error: 0 };
}

function poseProblem(
  surface: Surface,
  options: SimplifySurfaceOptions,
  degrees: readonly number[],
  pulse: () => void,
): Problem {
  const tolerance = readPositive('tolerance', options.tolerance);
  const cornerAngle = readCornerAngle(options.cornerAngle);
  const { frame, source } = localSurface(surface);
  const maxDegrees = degrees.map((degree) => Math.min(degree, MAX_FIT_DEGREE));
  const allowance = allowanceOf(frame, source, maxDegrees[0] + maxDegrees[1], 1);
  const budget = localBudget(frame, tolerance, allowance);
  const gap = Math.max(allowance, GAP_SHARE * Math.min(budget, GAP_SHARE));
  const scales = { budget, gap, cornerAngle, unit: frame.unit };
  const directions = source.spaces.map((space, axis) => ({
    ...findFeatures(source, axis, scales),
    source: space,
    from: space.knots[space.degree],
    to: space.knots[sizeOf(space)],
    maxDegree: maxDegrees[axis],
  }));
  const corners = cornersOf(surface, frame, source, directions);
  const dimension = frame.origin.length;
  return {
    source,
    frame,
    dimension,
    directions,
    corners,
    tolerance: tolerance / frame.unit,
    budget,
    pulse,
  };
}

/** The corners: control points where the knots are clamped, and otherwise computed. */
function cornersOf(
  { points }: Surface,
  frame: Frame,
  source: FlatSurface,
  directions: readonly Direction[],
): Float64Array[] {
  const dimension = frame.origin.length;
  const sampled = sampleSurface(
    source,
    directions.map(({ from, to }) => Float64Array.of(from, to)),
  );
  const [rows, columns] = directions.map(({ source: space, from, to }) => {
    const { degree, knots } = space;
    const last = sizeOf(space) - 1;
    return [
      knots[1] === from && knots[degree + 1] > from ? 0 : -1,
      knots[last + degree] === to && knots[last] < to ? last : -1,
    ];
  });
  const corners: Float64Array[] = [];
  for (let i = 0; i < 4; i++) {
    const point = points[rows[i >> 1]]?.[columns[i & 1]];
    const corner = point
      ? new Float64Array(point)
      : sampled.slice(i * dimension, (i + 1) * dimension);
    if (point) localize(frame, corner);
    // Computed corners that are one point must not differ by their rounding.
    const [alongU, alongV] = directions;
    const likeAbove = i >> 1 && (alongU.seam || alongV.poles[i & 1]);
    const likeBeside = i & 1 && (alongV.seam || alongU.poles[i >> 1]);
    corners.push(
      point ? corner : likeAbove ? corners[i - 2] : likeBeside ? corners[i - 1] : corner,
    );
  }
  return corners;
}

function worldSurface(frame: Frame, { spaces: [u, v], coords }: FlatSurface): Surface {
  return {
    degreeU: u.degree,
    degreeV: v.degree,
    knotsU: Array.from(u.knots),
    knotsV: Array.from(v.knots),
    points: worldNet(frame, coords, sizeOf(u)),
  };
}
