// The vertices of a simplified outline, with the tangents that shade it: one where the source is
// smooth, and one for each side of a corner.
import { toBeziers } from '@leancurve/core';
import type { Effort, Path, Point, ProgressOptions } from '@leancurve/core';
import { Vector2 } from 'three';
import { endOf, startOf } from '../convert/joints';
import { controlPoints, positive } from '../values';

export interface ContourOptions extends ProgressOptions {
  /** How far the mesh may lie from the exact solid. */
  readonly tolerance: number;
  /** The most that a curve turns from one face to the next, in radians. Default `Math.PI / 4`. */
  readonly angleTolerance?: number;
  /** A corner that turns by more than this is shaded sharp. Default `Math.PI / 9`. */
  readonly cornerAngle?: number;
  /** Default `'best'`. */
  readonly effort?: Effort;
}

export interface Vertex {
  readonly point: Vector2;
  /** The unit tangents with which the outline arrives and leaves. */
  readonly before: Vector2;
  readonly after: Vector2;
}

export interface Angles {
  readonly cornerAngle: number;
  readonly angleTolerance: number;
}

/** Neighbours this close, as a share of their coordinates, are one. three merges at a tenth of it. */
const SAME_VERTEX = 1e-9;

/** Lines are the same if their directions agree to this many radians. */
const SAME_LINE = 1e-6;

/** And their places to this many tolerances: a chord of a faceted arc is parallel to the facet in its middle. */
const SAME_OFFSET = 1e-3;

/** A joint of the source. An end has one tangent. */
type Joint = Partial<Pick<Vertex, 'before' | 'after'>>;

interface Edge {
  readonly direction: Vector2;
  readonly length: number;
  /** Whether it lies on a line of the source. */
  readonly flat: boolean;
}

/** With eight faces a small hole still shades as round. The corner's angle is core's default. */
export function readAngles(options: ContourOptions): Angles {
  const { cornerAngle = Math.PI / 9, angleTolerance = Math.PI / 4 } = options;
  return { cornerAngle, angleTolerance: positive('angleTolerance', angleTolerance) };
}

/** The vertices of `lines`, which stand for `source`. A closed contour does not repeat its first. */
export function contourOf(
  source: Path,
  lines: Path,
  { cornerAngle, angleTolerance, tolerance }: Angles & { readonly tolerance: number },
): Vertex[] {
  const { joints, straights } = featuresOf(source, tolerance);
  const points = distinctPoints(lines, source.closed === true);
  const edges = points.slice(source.closed ? 0 : 1).map((_, i): Edge => {
    const direction = points[(i + 1) % points.length].clone().sub(points[i]);
    const length = direction.length();
    direction.normalize();
    return { direction, length, flat: straights.has(lineKey(points[i], direction, tolerance)) };
  });
  if (points.length < 2) return [];
  // A smooth stretch turns by no more than angleTolerance, so what does is a corner, however small.
  const crease = Math.max(cornerAngle, angleTolerance) * (1 + SAME_LINE);
  const along = ({ direction, flat }: Edge, tangent?: Vector2): Vector2 =>
    !flat && tangent && angleBetween(tangent, direction) < crease ? tangent : direction;

  return points.map((point, i) => {
    const [behind, ahead] = [i > 0 || source.closed ? edges.at(i - 1) : undefined, edges.at(i)];
    const { before, after } = joints.get(pointKey(point)) ?? {};
    if (!behind || !ahead) {
      const tangent = behind ? along(behind, before) : along(ahead!, after);
      return { point, before: tangent, after: tangent };
    }
    const isCorner = before && after && angleBetween(before, after) > cornerAngle;
    if (angleBetween(behind.direction, ahead.direction) > (isCorner ? cornerAngle / 2 : crease))
      return { point, before: along(behind, before), after: along(ahead, after) };
    const tangent = smoothTangent(behind, ahead);
    return { point, before: tangent, after: tangent };
  });
}

export function reversed(contour: readonly Vertex[]): Vertex[] {
  return contour
    .map(({ point, before, after }) => ({
      point,
      before: after.clone().negate(),
      after: before.clone().negate(),
    }))
    .reverse();
}

/** That of a flat side, or else of the circle through the three vertices. */
function smoothTangent(behind: Edge, ahead: Edge): Vector2 {
  if (behind.flat !== ahead.flat) return (behind.flat ? behind : ahead).direction;
  const tangent = behind.direction.clone().multiplyScalar(ahead.length);
  return tangent.addScaledVector(ahead.direction, behind.length).normalize();
}

function distinctPoints({ segments }: Path, closed: boolean): Vector2[] {
  const apart = (a: Vector2, b: Vector2): boolean => a.distanceTo(b) > SAME_VERTEX * a.length();
  const points = [planar(startOf(segments[0]))];
  for (const end of segments.map(endOf))
    if (apart(planar(end), points.at(-1)!)) points.push(planar(end));
  while (closed && points.length > 1 && !apart(points.at(-1)!, points[0])) points.pop();
  return points;
}

/** The joints of the source by their place, and the lines that its straight pieces lie on. */
function featuresOf(
  source: Path,
  tolerance: number,
): { joints: Map<number, Joint>; straights: Set<number> } {
  const [joints, straights] = [new Map<number, Joint>(), new Set<number>()];
  let arriving: Vector2 | undefined;
  let [first, last]: (Vector2 | undefined)[] = [];
  for (const piece of source.segments.flatMap((part) =>
    'knots' in part ? toBeziers(part) : [part],
  )) {
    const points = controlPoints(piece).map(planar);
    const legs = points
      .slice(1)
      .map((point, i) => point.clone().sub(points[i]))
      .filter((leg) => leg.length() > SAME_VERTEX * points[0].length())
      .map((leg) => leg.normalize());
    if (legs.length === 0) continue;
    joints.set(pointKey(points[0]), { before: arriving, after: legs[0] });
    if (legs.every((leg) => angleBetween(leg, legs[0]) < SAME_LINE))
      straights.add(lineKey(points[0], legs[0], tolerance));
    [arriving, first, last] = [legs.at(-1), first ?? points[0], points.at(-1)];
  }
  const end = source.closed ? first : last;
  if (end) joints.set(pointKey(end), { ...joints.get(pointKey(end)), before: arriving });
  return { joints, straights };
}

const planar = ([x, y]: Point): Vector2 => new Vector2(x, y);

const angleBetween = (a: Vector2, b: Vector2): number => Math.abs(Math.atan2(a.cross(b), a.dot(b)));

/**
 * Keys are sums with irrational factors, which distinct places seldom share; if they do, one normal
 * suffers. Single precision hides the rounding of a joint that has been to core's frame and back.
 */
const pointKey = ({ x, y }: Vector2): number => Math.fround(x) + Math.SQRT1_2 * Math.fround(y);

function lineKey(point: Vector2, direction: Vector2, tolerance: number): number {
  const [x, y] = [Math.round(direction.x / SAME_LINE), Math.round(direction.y / SAME_LINE)];
  // An irrational unit keeps round coordinates off the borders between keys.
  const offset = Math.round((Math.PI * direction.cross(point)) / (SAME_OFFSET * tolerance));
  return x + Math.SQRT1_2 * y + Math.LN2 * offset;
}
