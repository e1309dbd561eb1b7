import type { Curve, Path, Point, Spline } from 'leancurve';
import { Vector3 } from 'three';
import { arcBetween, arcSpline } from '../arc';
import { FileError, mapCurve } from '../drawing';
import type { Segment, Tally } from '../drawing';
import type { Entity } from './parse';
import { moveBy, normalOf, planeOf } from './plane';
import { splineOf } from './spline';

const TURN = 2 * Math.PI;

/** A sweep this near to a whole turn is one: files round 2π, some to six digits. */
const TURN_ROUNDING = 1e-5;

/** Flags in group 70. */
const POLYLINE = { closed: 1, spatial: 8, mesh: 16 | 64 };
const FRAME_VERTEX = 16;

/** Below this bulge the arc is within 1e-8 of its chord's length, and its centre is lost to rounding. */
const LEAST_BULGE = 1e-8;

interface Vertex {
  readonly point: Point;
  /** The tangent of a quarter of the angle of the arc to the next vertex. */
  readonly bulge: number;
}

/** The entity's curve in three dimensions; nothing for a type that is not a curve. */
export function curveOf(entity: Entity, notes: Tally): Curve | undefined {
  const inWorld = (curve: Curve): Curve => mapCurve(curve, moveBy(planeOf(entity)));
  const closed = (entity.number(70) & POLYLINE.closed) !== 0;
  switch (entity.type) {
    case 'LINE':
      return [entity.point(10), entity.point(11)];
    case 'CIRCLE':
    case 'ARC':
      return inWorld(circularOf(entity));
    case 'ELLIPSE':
      return ellipseOf(entity);
    case 'SPLINE':
      return splineOf(entity, notes);
    case 'LWPOLYLINE':
      return inWorld(pathOf(verticesOf(entity.parts(10), entity.number(38)), closed));
    case 'POLYLINE': {
      const flags = entity.number(70);
      if (flags & POLYLINE.mesh) throw new FileError('it is a mesh');
      const drawn = entity.vertices.filter((vertex) => !(vertex.number(70) & FRAME_VERTEX));
      if (flags & POLYLINE.spatial) return pathOf(verticesOf(drawn), closed);
      return inWorld(pathOf(verticesOf(drawn, entity.number(30)), closed));
    }
    default:
      return undefined;
  }
}

/** Counter-clockwise from one angle to the other. Equal angles make a whole turn. */
function sweepOf(start: number, end: number): number {
  const sweep = (((end - start) % TURN) + TURN) % TURN;
  return sweep === 0 || Math.abs(Math.abs(end - start) - TURN) < TURN_ROUNDING ? TURN : sweep;
}

function closedIfWhole(spline: Spline, sweep: number): Curve {
  return sweep === TURN ? { segments: [spline], closed: true } : spline;
}

function circularOf(entity: Entity): Curve {
  const radius = entity.number(40);
  if (!(radius > 0)) throw new FileError(`its radius is ${radius}`);
  const [start, end] = [50, 51].map((code) => (entity.number(code) * Math.PI) / 180);
  const sweep = sweepOf(start, end);
  const axes = { u: [radius, 0, 0], v: [0, radius, 0] };
  return closedIfWhole(arcSpline({ centre: entity.point(10), ...axes, start, sweep }), sweep);
}

function ellipseOf(entity: Entity): Curve {
  const u = entity.point(11);
  const v = normalOf(entity)
    .cross(new Vector3(...u))
    .multiplyScalar(entity.number(40, 1))
    .toArray();
  const start = entity.number(41);
  const sweep = sweepOf(start, entity.number(42, TURN));
  return closedIfWhole(arcSpline({ centre: entity.point(10), u, v, start, sweep }), sweep);
}

/** With an elevation, the vertices are planar and their own z means nothing. */
function verticesOf(records: readonly Entity[], elevation?: number): Vertex[] {
  return records.map((record) => {
    const [x, y, z] = record.point(10);
    return { point: [x, y, elevation ?? z], bulge: record.number(42) };
  });
}

function pathOf(vertices: readonly Vertex[], closed: boolean): Path {
  const ends = closed ? [...vertices.slice(1), ...vertices.slice(0, 1)] : vertices.slice(1);
  const segments = ends.flatMap(({ point }, i) =>
    point.some((x, k) => x !== vertices[i].point[k]) ? [edgeOf(vertices[i], point)] : [],
  );
  if (segments.length === 0) throw new FileError('it has fewer than two distinct vertices');
  return { segments, closed };
}

function edgeOf({ point: from, bulge }: Vertex, to: Point): Segment {
  if (Math.abs(bulge) < LEAST_BULGE) return [from, to];
  const [dx, dy] = [to[0] - from[0], to[1] - from[1]];
  // The centre is this many chord lengths to the left of the chord's middle.
  const left = (1 / bulge - bulge) / 4;
  const u = [left * dy - dx / 2, -left * dx - dy / 2, 0];
  const centre = from.map((x, k) => x - u[k]);
  const arc = { centre, u, v: [-u[1], u[0], 0], start: 0, sweep: 4 * Math.atan(bulge) };
  return arcBetween(from, to, arc);
}
