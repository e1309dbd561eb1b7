// three's containers and its NURBS classes have no flags, so their fields tell them apart.
import type { Curve, CurvePath, Path, Shape, ShapePath } from 'three';
import type { NURBSCurve } from 'three/addons/curves/NURBSCurve.js';
import type { NURBSSurface } from 'three/addons/curves/NURBSSurface.js';
import type { Vector } from './values';

function hasList(value: unknown, field: string): value is object {
  return Array.isArray((value as Record<string, unknown> | null | undefined)?.[field]);
}

export function isCurvePath(value: unknown): value is CurvePath<Vector> {
  return hasList(value, 'curves') && 'getCurveLengths' in value;
}

export function isPlanarPath(value: unknown): value is Path {
  return isCurvePath(value) && 'currentPoint' in value;
}

export function isShape(value: unknown): value is Shape {
  return isPlanarPath(value) && hasList(value, 'holes');
}

export function isShapePath(value: unknown): value is ShapePath {
  return hasList(value, 'subPaths');
}

export function isDrawing(value: unknown): value is { readonly paths: readonly ShapePath[] } {
  return hasList(value, 'paths');
}

export function isNurbs(value: unknown): value is NURBSCurve {
  return hasList(value, 'controlPoints') && 'knots' in value && 'startKnot' in value;
}

export function isNurbsSurface(value: unknown): value is NURBSSurface {
  return hasList(value, 'controlPoints') && 'knots2' in value && !('knots3' in value);
}

/**
 * Whether the fields of a curve say what it draws. In a built-in class only the class and `Curve`
 * define `getPoint`; a third definition is a subclass that keeps the flag but draws something else.
 */
export function isBuiltIn(curve: Curve<Vector>): boolean {
  let definitions = 0;
  for (let level: object | null = curve; level; level = Object.getPrototypeOf(level))
    if (Object.hasOwn(level, 'getPoint')) definitions++;
  return definitions <= 2;
}
