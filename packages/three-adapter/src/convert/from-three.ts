import type { Bezier, Path, Point, Surface } from '@leancurve/core';
import type * as THREE from 'three';
import type { NURBSCurve } from 'three/addons/curves/NURBSCurve.js';
import type { NURBSSurface } from 'three/addons/curves/NURBSSurface.js';
import { readCatmullRom, readSplineCurve } from './catmull-rom';
import { readEllipse } from './ellipse';
import { connect, startOf } from './joints';
import {
  isBuiltIn,
  isCurvePath,
  isNurbs,
  isNurbsSurface,
  isPlanarPath,
  isShape,
  isShapePath,
} from '../kinds';
import { readNurbs } from '../nurbs';
import { sampleCurve } from './sample';
import { readSurface } from '../surface';
import { badInput, checkOptions, controlPoints, pointOf, positive } from '../values';
import type { Segment, Vector } from '../values';
import { isPolyline, readPolyline } from './vertices';
import type { CurveSource } from './vertices';

export interface FromThreeOptions {
  /** How closely a curve with no exact form is sampled. Default: a millionth of its size. */
  readonly tolerance?: number;
}

export interface ThreePath extends Path {
  /** Whether the ends meet, or a `Shape` or `autoClose` joins them. */
  readonly closed: boolean;
  /** Whether any part came from samples of `getPoint`, so that it is not exact. */
  readonly sampled: boolean;
}

export interface ThreeShape extends ThreePath {
  readonly holes: readonly ThreePath[];
}

/**
 * As a share of the sampling tolerance. It is an eighth of what core shuts, because a mesh leaves
 * only a part of its tolerance to the outline.
 */
const NEGLIGIBLE_GAP = 1 / 128;

/** The fields that hold the control points of three's Bézier classes. */
const LINE = ['v1', 'v2'];
const QUADRATIC = ['v0', 'v1', 'v2'];
const CUBIC = ['v0', 'v1', 'v2', 'v3'];

/**
 * The path that a curve of three draws. Built-in classes and `NURBSCurve` are converted exactly;
 * any other is sampled. Vectors or a line's geometry give a polyline. A `Shape` also gives its `holes`, and a `ShapePath` a path for each subpath
 * that draws something. A `NURBSSurface` gives a `Surface`.
 *
 * @example
 * const { upper } = deviation(fromThree(original), fromThree(edited));
 */
export function fromThree(curve: THREE.Shape, options?: FromThreeOptions): ThreeShape;
export function fromThree(curve: THREE.ShapePath, options?: FromThreeOptions): ThreePath[];
export function fromThree(curve: CurveSource, options?: FromThreeOptions): ThreePath;
export function fromThree(surface: NURBSSurface): Surface;
export function fromThree(
  curve: CurveSource | THREE.ShapePath | NURBSSurface,
  options: FromThreeOptions = {},
): ThreePath | ThreeShape | ThreePath[] | Surface {
  if (isNurbsSurface(curve)) return readSurface(curve, 'surface');
  checkOptions(options);
  const { tolerance } = options;
  if (tolerance !== undefined) positive('tolerance', tolerance);
  const readAll = (paths: THREE.Path[], place: string, close: boolean): ThreePath[] =>
    paths.flatMap((path, i) =>
      isEmpty(path) ? [] : [readPath(path, `${place}[${i}]`, tolerance, close)],
    );
  if (isShapePath(curve)) return readAll(curve.subPaths, 'curve.subPaths', false);
  const path = readPath(curve, 'curve', tolerance);
  if (!isShape(curve)) return path;
  const holes = readAll(curve.holes, 'curve.holes', true);
  return { ...path, sampled: path.sampled || holes.some((hole) => hole.sampled), holes };
}

export function isEmpty(curve: THREE.Curve<Vector>): boolean {
  return isCurvePath(curve) && curve.curves.every(isEmpty);
}

/** One curve, without its holes. `close` joins its ends, as filling it does. */
export function readPath(
  curve: CurveSource,
  place: string,
  tolerance: number | undefined,
  close = false,
): ThreePath {
  if (!isPolyline(curve)) return readCurve(curve, place, tolerance, close);
  return { ...connect([readPolyline(curve, place)], close), sampled: false };
}

function readCurve(
  curve: THREE.Curve<Vector>,
  place: string,
  tolerance: number | undefined,
  close: boolean,
  negligible = 0,
): ThreePath {
  const segments: Segment[] = [];
  let sampled = false;
  let first = 0;
  const read = (part: THREE.Curve<Vector>, at: string, planar: boolean): void => {
    if (typeof part?.getPoint !== 'function') throw badInput(at, part, 'a Curve of three');
    const builtIn = isBuiltIn(part);
    if (builtIn && isCurvePath(part)) {
      const flat = planar || isPlanarPath(part);
      return part.curves.forEach((child, i) => read(child, `${at}.curves[${i}]`, flat));
    }
    const exact = builtIn ? exactSegment(part, at) : undefined;
    const segment = exact ?? sampleCurve(part, at, tolerance);
    sampled ||= !exact;
    const own = planar ? 2 : startOf(segment).length;
    segments.push(planar ? inPlane(segment, at) : segment);
    first ||= own;
    if (own !== first) throw badInput(`The dimension of ${at}`, own, `${first}, like the first`);
  };
  read(curve, place, false);
  if (segments.length === 0) throw badInput(`${place}.curves`, [], 'at least one curve');
  const joined = close || isShape(curve) || (isCurvePath(curve) && curve.autoClose);
  return { ...connect(segments, Boolean(joined), negligible), sampled };
}

/** A curve that must lie in z = 0, in two dimensions. */
export function readPlanarPath(curve: CurveSource, place: string, tolerance: number): ThreePath {
  const path = readPath(curve, place, tolerance);
  return { ...path, segments: path.segments.map((segment) => inPlane(segment, place)) };
}

/** A path for `simplifyOutlines`. The arcs of `SVGLoader` miss their ends by up to 1e-8 of their size. */
export function readOutline(
  path: THREE.Path,
  place: string,
  sampling: number,
  close: boolean,
): ThreePath {
  return readCurve(path, place, sampling, close, NEGLIGIBLE_GAP * sampling);
}

/** The outlines and holes of shapes that draw something, closed. One that is used twice is read once. */
export function readLoops(
  shapes: readonly THREE.Shape[],
  tolerance: number,
): Map<THREE.Path, ThreePath> {
  const loops = new Map<THREE.Path, ThreePath>();
  const read = (loop: THREE.Path, place: string): void => {
    if (!isEmpty(loop)) loops.set(loop, readOutline(loop, place, tolerance, true));
  };
  shapes.forEach((shape, i) => {
    read(shape, `shapes[${i}]`);
    shape.holes.forEach((hole, j) => read(hole, `shapes[${i}].holes[${j}]`));
  });
  return loops;
}

/** Flags tell the classes apart: `instanceof` fails between 'three' and 'three/src'. */
function exactSegment(curve: THREE.Curve<Vector>, place: string): Segment | undefined {
  const fields = curve as unknown as Record<string, unknown>;
  if (fields.isLineCurve || fields.isLineCurve3)
    return readBezier(fields, LINE, fields.isLineCurve ? 2 : 3, place);
  if (fields.isCubicBezierCurve || fields.isCubicBezierCurve3)
    return readBezier(fields, CUBIC, fields.isCubicBezierCurve ? 2 : 3, place);
  if (fields.isQuadraticBezierCurve || fields.isQuadraticBezierCurve3)
    return readBezier(fields, QUADRATIC, fields.isQuadraticBezierCurve ? 2 : 3, place);
  if (fields.isEllipseCurve) return readEllipse(curve as THREE.EllipseCurve, place);
  if (fields.isSplineCurve) return readSplineCurve(curve as THREE.SplineCurve, place);
  if (fields.isCatmullRomCurve3) return readCatmullRom(curve as THREE.CatmullRomCurve3, place);
  if (fields.isNURBSCurve2) {
    const { degree, knots, controlPoints: list } = curve as NURBSCurve;
    const domain = { startKnot: degree, endKnot: list?.length };
    return readNurbs({ degree, knots, controlPoints: list, ...domain } as NURBSCurve, 2, place);
  }
  return isNurbs(curve) ? readNurbs(curve, 3, place) : undefined;
}

function readBezier(
  fields: Record<string, unknown>,
  names: readonly string[],
  dimension: number,
  place: string,
): Bezier {
  return names.map((name) => pointOf(fields[name], dimension, `${place}.${name}`));
}

/** A `Path` may hold a `NURBSCurve`, whose points always have a z. */
function inPlane(segment: Segment, place: string): Segment {
  if (controlPoints(segment)[0].length === 2) return segment;
  const lowered = ([x, y, z]: Point): Point => {
    if (z === 0) return [x, y];
    throw badInput(`A z of ${place}`, z, '0, as it is planar');
  };
  return 'knots' in segment
    ? { ...segment, points: segment.points.map(lowered) }
    : segment.map(lowered);
}
