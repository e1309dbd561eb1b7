import { insertKnots, toBeziers, validateCurve } from '@leancurve/core';
import type {
  Bezier,
  BezierPath,
  CurveLike,
  Path,
  PathLike,
  Spline,
  Surface,
} from '@leancurve/core';
import * as THREE from 'three';
import type { NURBSCurve } from 'three/addons/curves/NURBSCurve.js';
import type { NURBSSurface } from 'three/addons/curves/NURBSSurface.js';
import { circleThrough, ellipseThrough } from './ellipse';
import { connect, endOf, joinSegments } from './joints';
import { nurbsOf } from '../nurbs';
import { NURBSCurve2 } from './nurbs-curve2';
import { nurbsSurfaceOf } from '../surface';
import { badInput, checkOptions, controlPoints, flag, vectorOf, weightedVector } from '../values';
import type { Segment, Vector } from '../values';

export interface ToThreeOptions {
  /** Returns one `NURBSCurve`, whose points are always `Vector3`. Default `false`. */
  readonly nurbs?: boolean;
}

/**
 * The plainest class of three that holds the curve exactly: a line, a Bézier curve, or an
 * `EllipseCurve` for an arc or an ellipse,
 * else a `Path` (2D) or `CurvePath` (3D) of those. A path with `holes` becomes a `Shape`. What none
 * of them holds becomes a `NURBSCurve` (3D) or a `NURBSCurve2` (2D), and a surface a `NURBSSurface`.
 *
 * @example
 * const curve = toThree([[0, 0, 0], [1, 2, 0], [2, 0, 1]]); // a QuadraticBezierCurve3
 */
export function toThree(curve: CurveLike, options: { readonly nurbs: true }): NURBSCurve;
export function toThree(curve: PathLike & { readonly holes: readonly CurveLike[] }): THREE.Shape;
export function toThree<V extends Vector = Vector>(
  curve: CurveLike,
  options?: ToThreeOptions,
): THREE.Curve<V>;
export function toThree(surface: Surface): NURBSSurface;
export function toThree(
  curve: CurveLike | Surface,
  options: ToThreeOptions = {},
): THREE.Curve<Vector> | NURBSSurface {
  if (typeof curve === 'object' && curve !== null && 'knotsU' in curve)
    return nurbsSurfaceOf(curve);
  checkOptions(options);
  const path = drawnPath(curve, 'curve');
  const { holes } = curve as { holes?: readonly CurveLike[] };
  if (flag('nurbs', options.nurbs)) {
    if (holes?.length) throw badInput('curve.holes', holes, 'none, as a NURBSCurve has no holes');
    return nurbsOf(joinSegments(path));
  }
  if (holes === undefined) return plainest(path);
  if (!Array.isArray(holes)) throw badInput('curve.holes', holes, 'an array of paths');
  const shape = fill(new THREE.Shape(), drawnPath(curve, 'curve', true));
  shape.holes = holes.map((hole, i) =>
    fill(new THREE.Path(), drawnPath(hole, `curve.holes[${i}]`, true)),
  );
  return shape;
}

/** Any curve as clamped segments, with its closing line: `getPoint` ignores `autoClose`. */
function drawnPath(curve: CurveLike, place: string, planar = false): Path {
  validateCurve(curve);
  const { segments, closed = false } = 'segments' in curve ? curve : { segments: [curve] };
  const clamped = segments.map((part) =>
    'knots' in part ? insertKnots(part, []) : part.map((point) => Array.from(point)),
  );
  const dimension = controlPoints(clamped[0])[0].length;
  if (dimension !== 2 && (planar || dimension !== 3))
    throw badInput(`The dimension of ${place}`, dimension, planar ? '2 in a Shape' : '2 or 3');
  return { segments: closed ? connect(clamped, true).segments : clamped, closed };
}

export function plainest(path: Path): THREE.Curve<Vector> {
  const planar = endOf(path.segments[0]).length === 2;
  const container = fill<THREE.CurvePath<Vector>>(
    planar ? new THREE.Path() : new THREE.CurvePath(),
    path,
  );
  return container.curves.length === 1 ? container.curves[0] : container;
}

/** Puts clamped segments into an empty container, ready for more to be drawn after them. */
export function fill<T extends THREE.CurvePath<Vector>>(container: T, path: Path): T {
  return hold(container, path, path.segments.flatMap(curvesOf));
}

/** The same for planar Bézier segments. A bundle of it needs no code for arcs or for 3D. */
export function fillPlanar<T extends THREE.Path>(container: T, path: BezierPath): T {
  const curves = path.segments.map((points) =>
    points.length > 4 ? planarNurbs(insertKnots(points, [])) : bezierCurve(points),
  );
  return hold(container, path, curves);
}

function hold<T extends THREE.CurvePath<Vector>>(
  container: T,
  path: Path,
  curves: THREE.Curve<Vector>[],
): T {
  container.curves = curves;
  container.autoClose = path.closed === true;
  if (container instanceof THREE.Path)
    container.currentPoint.fromArray(endOf(path.segments[path.segments.length - 1]));
  return container;
}

function curvesOf(segment: Segment): THREE.Curve<Vector>[] {
  const points = controlPoints(segment);
  const degree = 'knots' in segment ? segment.degree : points.length - 1;
  const planar = points[0].length === 2;
  if (degree > 3) return [generalCurve(insertKnots(segment, []))];
  if (!('knots' in segment)) return [bezierCurve(segment)];
  const arc = planar ? circleThrough(segment) : undefined;
  if (arc) return [arc];
  const pieces = toBeziers(segment);
  const rational = pieces.filter((piece) => 'knots' in piece);
  const conics = planar && degree === 2;
  const whole = conics && rational.length > 1 ? ellipseThrough(rational) : undefined;
  if (whole && rational.length === pieces.length) return [whole];
  const curves = pieces.map((piece) => {
    if (!('knots' in piece)) return bezierCurve(piece);
    const even = piece.weights!.every((weight, _, [first]) => weight === first);
    if (even || degree === 1) return bezierCurve(piece.points);
    return conics ? ellipseThrough([piece]) : undefined;
  });
  return curves.every((curve) => curve !== undefined) ? curves : [generalCurve(segment)];
}

/** By dimension, then by degree. */
const BEZIER_CLASSES = [
  [THREE.LineCurve, THREE.QuadraticBezierCurve, THREE.CubicBezierCurve],
  [THREE.LineCurve3, THREE.QuadraticBezierCurve3, THREE.CubicBezierCurve3],
] as (new (...points: Vector[]) => THREE.Curve<Vector>)[][];

function bezierCurve(points: Bezier): THREE.Curve<Vector> {
  return new BEZIER_CLASSES[points[0].length - 2][points.length - 2](...points.map(vectorOf));
}

/** One curve with the parameter of a clamped spline, and with its dimension. */
export function generalCurve(spline: Spline): THREE.Curve<Vector> {
  return spline.points[0].length === 3 ? nurbsOf(spline) : planarNurbs(spline);
}

function planarNurbs({ degree, knots, points, weights }: Spline): NURBSCurve2 {
  const vectors = points.map((point, i) => weightedVector(point, weights?.[i]));
  return new NURBSCurve2(degree, [...knots], vectors);
}
