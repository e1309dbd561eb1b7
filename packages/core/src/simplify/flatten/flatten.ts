import { chainAllowance } from '../../bounds/allowance';
import { readCurve } from '../../chain/chain';
import { localBudget, worldPoint } from '../../curves/frame';
import { PointReader } from '../../chain/point-reader';
import { readAngleTolerance, readCornerAngle } from '../../features/corners';
import { nearestWithin, readTarget } from '../../fitting/max-points';
import { checkOptions, readEffort, readProgress } from '../../input/options';
import type { Effort, ProgressOptions, Report } from '../../input/options';
import type { Curve, CurveLike, Point } from '../../input/types';
import { floats } from '../../numeric/arrays';
import { parametersAt } from './parameters';
import { inscribePolygon } from './polygon';
import type { Polygon } from './polygon';

export interface FlattenOptions extends ProgressOptions {
  /** The largest distance allowed between the curve and the polyline, in the curve's units. */
  readonly tolerance: number;
  /**
   * The most that a smooth stretch may turn at one vertex or along one edge, in radians. A joint of
   * the input that turns by over half of it is not smooth, and stays. By default there is no bound.
   */
  readonly angleTolerance?: number;
  /**
   * A turn over this angle, in radians, is a corner and gets a vertex, if its legs are long beside
   * the tolerance. Default `Math.PI / 9`.
   */
  readonly cornerAngle?: number;
  /**
   * Default `'best'`, which may put a vertex inside an edge of a polyline to save others.
   * `'fast'` picks among the polyline's own vertices.
   */
  readonly effort?: Effort;
}

/** The options of `flatten` with a size in place of the tolerance. */
export interface FlattenToSizeOptions extends Omit<FlattenOptions, 'tolerance'> {
  /** The most vertices allowed. The result is the nearest such polyline that is found. */
  readonly maxPoints: number;
}

export interface FlattenResult {
  /** The vertices, each on the curve. A closed path does not repeat its first. */
  readonly points: Point[];
  /**
   * Where each vertex is on the curve, in ascending order. For a Bézier curve or a spline it is the
   * parameter that `evaluate` takes. For a path it is a segment's index plus the share, from 0 to 1,
   * of that segment's domain; an implied closing line counts as one more segment. The first vertex
   * of a closed path may lie past 0.
   */
  readonly parameters: number[];
  /** A proven bound of the Fréchet distance between the curve and the polyline. */
  readonly error: number;
}

/**
 * A polyline with few vertices that stays within a tolerance of a curve, or of another
 * polyline. It keeps the ends, the corners and the straight sides exactly.
 *
 * @example
 * const { points } = flatten([[0, 0], [0, 10], [10, 10], [10, 0]], { tolerance: 0.05 });
 */
export function flatten(
  curve: CurveLike,
  options: FlattenOptions | FlattenToSizeOptions,
): FlattenResult {
  checkOptions(options);
  const { tolerance, maxPoints } = readTarget(options);
  const angleTolerance = readAngleTolerance(options.angleTolerance);
  const cornerAngle = readCornerAngle(options.cornerAngle);
  const effort = readEffort(options.effort);
  const report = readProgress(options);
  const { curve: input, chain } = readCurve(curve, 'curve', tolerance);
  const allowance = chainAllowance(chain, 1);

  const simplify = (distance: number, _most: number, progress: Report): Measured => {
    const limit = localBudget(chain.frame, distance, allowance);
    const settings = { limit, cornerAngle, angleTolerance, effort, report: progress };
    const polygon = inscribePolygon(chain, settings);
    return { polygon, error: (polygon.error + allowance) * chain.frame.unit };
  };
  const found =
    maxPoints === undefined
      ? simplify(tolerance, Infinity, report)
      : nearestWithin({ chain, degree: 1, effort, report, maxPoints, countOf, simplify });
  report(1);
  return resultOf(input, found);
}

/** A polygon with its error in the curve's units. */
interface Measured {
  readonly polygon: Polygon;
  readonly error: number;
}

function countOf({ polygon }: Measured): number {
  return polygon.positions.length - (polygon.chain.closed ? 1 : 0);
}

function resultOf(curve: Curve, found: Measured): FlattenResult {
  const { chain, seam, positions } = found.polygon;
  const { dimension, count, coords, starts, frame, closed } = chain;
  const reader = new PointReader(chain);
  const local = floats(dimension);
  const size = countOf(found);
  // A closed curve's vertices are listed from the first one past its own start.
  const lap = closed ? count - seam : Infinity;
  const first = closed ? positions.findIndex((position) => position >= lap) : 0;
  const points = new Array<Point>(size);
  const own = closed ? positions.slice(0, size) : positions;
  for (let i = 0, at = first; i < size; i++, at++) {
    if (at === size) at = 0;
    const position = positions[at];
    if (Number.isInteger(position))
      points[i] = worldPoint(frame, coords, starts[position] * dimension);
    else {
      reader.read(position, local);
      points[i] = worldPoint(frame, local, 0);
    }
    own[i] = position >= lap ? position - lap : position + seam;
  }
  return { points, parameters: parametersAt(curve, count, own), error: found.error };
}
