import type { Point } from 'leancurve';
import { Matrix4, Vector3 } from 'three';
import { FileError } from '../drawing';
import type { Entity } from './parse';

/** DXF's "arbitrary axis algorithm" counts a normal this near to the z axis as along it. */
const NEAR_Z = 1 / 64;

export function normalOf(entity: Entity): Vector3 {
  const normal = new Vector3(...entity.point(210, [0, 0, 1]));
  if (normal.length() === 0) throw new FileError('its normal is zero');
  return normal.normalize();
}

/** The map from the entity's own coordinates to the world's. A mirrored arc has the normal −z. */
export function planeOf(entity: Entity): Matrix4 {
  const z = normalOf(entity);
  const alongZ = Math.abs(z.x) < NEAR_Z && Math.abs(z.y) < NEAR_Z;
  const x = (alongZ ? new Vector3(0, 1, 0) : new Vector3(0, 0, 1)).cross(z).normalize();
  return new Matrix4().makeBasis(x, z.clone().cross(x), z);
}

export function moveBy(matrix: Matrix4): (point: Point) => Point {
  return (point) => new Vector3(...point).applyMatrix4(matrix).toArray();
}
