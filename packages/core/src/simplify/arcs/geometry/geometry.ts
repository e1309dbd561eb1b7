// Arcs by their ends, tangents and bulge, with no centre, so that they may be as straight as a line.
import { direction, distance } from '../../../numeric/vector';
import type { Vector } from '../../../numeric/vector';

/** The bulge of the arc that leaves a point along a unit tangent and ends at another. */
export function bulgeFrom(from: Vector, tangent: Vector, to: Vector): number {
  const dx = to[0] - from[0];
  const dy = to[1] - from[1];
  const chord = Math.sqrt(dx * dx + dy * dy);
  const along = tangent[0] * dx + tangent[1] * dy;
  const across = tangent[0] * dy - tangent[1] * dx;
  // Two forms of the tangent of a half angle. The first cancels for a point straight behind.
  return along >= 0 ? across / (chord + along) : (chord - along) / across;
}

/** The bulge of the arc that arrives along a unit tangent. */
export function bulgeInto(from: Vector, to: Vector, tangent: Vector): number {
  return -bulgeFrom(from, tangent, to);
}

/** The bulge of the arc through three points in order: half its sweep is the turn at the middle one. */
export function bulgeThrough(from: Vector, middle: Vector, to: Vector): number {
  const heading = direction(from, middle);
  return heading === null || distance(middle, to) === 0 ? 0 : bulgeFrom(middle, heading, to);
}

/** The unit tangent at an arc's end. For the one at its start, negate the bulge. */
export function endTangent(from: Vector, to: Vector, bulge: number): number[] {
  const dx = to[0] - from[0];
  const dy = to[1] - from[1];
  const cosine = 1 - bulge * bulge;
  const scale = 1 / (Math.sqrt(dx * dx + dy * dy) * (1 + bulge * bulge));
  return [(cosine * dx - 2 * bulge * dy) * scale, (cosine * dy + 2 * bulge * dx) * scale];
}

/** A point and a unit tangent, in one flat record for the search's hot loops. */
export interface Pose {
  readonly x: number;
  readonly y: number;
  readonly tx: number;
  readonly ty: number;
}

export function poseOf(point: Vector, tangent: Vector): Pose {
  return { x: point[0], y: point[1], tx: tangent[0], ty: tangent[1] };
}

/** The pose turned to the left by the angle whose tangent is `slope`. */
export function turned({ x, y, tx, ty }: Pose, slope: number): Pose {
  const scale = 1 / Math.sqrt(1 + slope * slope);
  return { x, y, tx: (tx - slope * ty) * scale, ty: (ty + slope * tx) * scale };
}

/** The signed curvature of the circle that leaves a pose and passes (px, py). */
export function curvatureTo({ x, y, tx, ty }: Pose, px: number, py: number): number {
  return (2 * (tx * (py - y) - ty * (px - x))) / ((px - x) * (px - x) + (py - y) * (py - y));
}

/** The pose nearest to (px, py) on the circle that leaves `start` with a curvature. */
export function project(start: Pose, curvature: number, px: number, py: number): Pose {
  const dx = px - start.x;
  const dy = py - start.y;
  const vx = start.tx - curvature * dy;
  const vy = start.ty + curvature * dx;
  const speed = Math.sqrt(vx * vx + vy * vy);
  const height = start.tx * dy - start.ty * dx - (curvature * (dx * dx + dy * dy)) / 2;
  const offset = (2 * height) / (1 + speed);
  const tx = vx / speed;
  const ty = vy / speed;
  return { x: px + offset * ty, y: py - offset * tx, tx, ty };
}
