import { planarChain, readChain } from '../../chain/chain';
import type { Chain } from '../../chain/chain';
import { worldPoint } from '../../curves/frame';
import { checkPointLimit } from '../../input/limits';
import { checkOptions, readChoice } from '../../input/options';
import type { Effort, ProgressOptions } from '../../input/options';
import type { CurveLike, Path, Point } from '../../input/types';
import { arcSegment } from '../../operations/arc';
import { fitChain, worldError } from '../path/fit-path';
import type { Segment } from '../path/problem/segment';
import { readFitOptions } from '../path/simplify-path';
import { arcKind } from './arc-kind';

export interface FitArcsOptions extends ProgressOptions {
  /** The largest distance allowed between the curve and the result, in the curve's units. */
  readonly tolerance: number;
  /** Whether segments share their tangent wherever the curve is smooth. Default `true`. */
  readonly smooth?: boolean;
  /** As in `simplifyPath`. Default `Math.PI / 9`. */
  readonly cornerAngle?: number;
  /** Default `'best'`. */
  readonly effort?: Effort;
}

/** Lines and arcs, as a DXF polyline has them and as a path. */
export interface Arcs {
  /** The vertices. A closed result does not repeat its first, which may be a new place. */
  readonly points: Point[];
  /** For the segment after each vertex, tan(sweep / 4): positive counter-clockwise, 0 for a line. */
  readonly bulges: number[];
  /** The same curve with one segment for each bulge: a line, or an exact rational quadratic spline. */
  readonly path: Path & { readonly closed: boolean };
}

export interface FitArcsResult extends Arcs {
  /** A proven bound of the Fréchet distance between the curve and the result. */
  readonly error: number;
}

/**
 * Few lines and circular arcs that stay within a tolerance of a planar curve. Corners, ends and
 * straight sides stay exactly, and a faceted circle comes back with its own radius.
 *
 * @example
 * const ring = Array.from({ length: 64 }, (_, i) => [Math.cos, Math.sin].map((f) => 3 * f((i * Math.PI) / 32)));
 * const { points, bulges } = fitArcs(polyline(ring, { closed: true }), { tolerance: 0.01 }); // two half arcs
 */
export function fitArcs(input: CurveLike, options: FitArcsOptions): FitArcsResult {
  checkOptions(options);
  const { tolerance, cornerAngle, effort, onProgress } = options;
  const kind = arcKind(readSmooth(options.smooth));
  const settings = readFitOptions({ tolerance, cornerAngle, effort, onProgress }, kind);
  const chain = readChain(input, 'curve', tolerance);
  const fitted = fitChain(planarChain(chain, 'curve', tolerance), settings);
  settings.report(1);
  const { points, bulges, path } = toWorldArcs(fitted.chain, fitted.segments);
  return { points, bulges, path, error: worldError(fitted, fitted.segments) };
}

export function readSmooth(smooth: unknown = true): boolean {
  return readChoice('smooth', smooth, [true, false]);
}

export function toWorldArcs({ frame, closed }: Chain, segments: readonly Segment[]): Arcs {
  checkPointLimit(segments.length + 1, 'The result');
  const points = segments.map(({ from }) => worldPoint(frame, from.point, 0));
  if (!closed) points.push(worldPoint(frame, segments[segments.length - 1].to.point, 0));
  const bulges = segments.map(({ bulge }) => bulge ?? 0);
  const arcs = bulges.map((bulge, i) => arcSegment(points[i], points[i + 1] ?? points[0], bulge));
  return { points, bulges, path: { segments: arcs, closed } };
}
