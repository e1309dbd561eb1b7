// The elements of a triangulation of each patch's domain. None ever moves: an edit replaces a few
// faces by new ones, so whatever was measured or proven of an element stays true of it.
import type { Vector } from '../../numeric/vector';
import { IsoCurve } from '../patch/iso-curve';
import type { Patch } from '../patch/patch';

/** As a direction: neither u, which is 0, nor v, which is 1. */
export const NONE = -1;

/** The estimate of an edge that has none yet. */
export const UNESTIMATED = [NaN];

export class Vertex {
  readonly patch: Patch;
  readonly uv: readonly number[];
  /** Bit 0 is set if u is that of a side or a crease, and bit 1 if v is. */
  readonly lines: number;
  /** A pole stands for a whole side. This is the parameter that runs along it. */
  readonly pole: number;
  /** The surface's point and its two derivatives. */
  readonly jet: readonly number[];
  /** Where it is in the mesh: at its jet's point, or at that of one of its copies. */
  position: Vector;
  /** All the vertices that are one point of the mesh with it, itself included. */
  copies: Vertex[] | null = null;
  /** Any face at it, or null while it is not in the mesh. */
  face: Face | null = null;

  constructor(patch: Patch, uv: readonly number[], lines: number, pole = NONE) {
    const { jet } = patch.exact;
    patch.exact.sample(uv[0], uv[1], jet);
    this.patch = patch;
    // One literal for all vertices keeps the engine to one kind of array.
    this.uv = [uv[0], uv[1]];
    this.lines = lines;
    this.pole = pole;
    this.jet = [jet[0], jet[1], jet[2], jet[3], jet[4], jet[5], jet[6], jet[7], jet[8]];
    this.position = [jet[0], jet[1], jet[2]];
  }
}

export class Edge {
  readonly a: Vertex;
  readonly b: Vertex;
  /** On a side or a crease, the parameter that is constant along it. */
  readonly held: number;
  /** The faces in which it runs from a to b, and from b to a. */
  left: Face | null = null;
  right: Face | null = null;
  /** What `estimateEdge` found. */
  estimate = UNESTIMATED;
  /** What `pathOf` found. */
  path: readonly number[] | null = null;
  /** Whether a flip was tried since a face at it last changed. */
  tried = false;

  constructor(a: Vertex, b: Vertex) {
    this.a = a;
    this.b = b;
    const shared = a.lines & b.lines;
    const alongU = shared & 1 && parameterOf(a, b, 0) === parameterOf(b, a, 0);
    const alongV = shared & 2 && parameterOf(a, b, 1) === parameterOf(b, a, 1);
    this.held = alongU ? 0 : alongV ? 1 : NONE;
  }
}

export class Face {
  /** Counter-clockwise in (u, v). */
  readonly corners: readonly Vertex[];
  /** Each lies opposite the corner of the same index. */
  readonly edges: readonly Edge[];
  /** Its distance over the limit, or its turn over the angle tolerance; at most 1 if it will do. */
  load = NaN;
  /** Above 1 if it leans too far from the surface. */
  tilt = NaN;
  /** Whether its load is more than the sags of its edges explain. */
  blind = false;
  /** Its proven distance, once there is one. */
  bound = NaN;
  /** Its index in the triangulation, or −1 while it is not in it. */
  slot = -1;

  constructor(corners: readonly Vertex[], edges: readonly Edge[]) {
    this.corners = corners;
    this.edges = edges;
  }
}

/** The place of a corner or an edge in its face. `indexOf` takes several times as long. */
export function placeIn<T>(three: readonly T[], item: T): number {
  return three[0] === item ? 0 : three[1] === item ? 1 : 2;
}

/** One parameter of a vertex as the end of an edge. An edge meets a pole along a parameter line. */
export function parameterOf(end: Vertex, other: Vertex, axis: number): number {
  return (end.pole === axis ? other : end).uv[axis];
}

/** One parameter of the point at a fraction of an edge, on the straight line in (u, v). */
export function parameterAlong({ a, b }: Edge, fraction: number, axis: number): number {
  const from = parameterOf(a, b, axis);
  return from + fraction * (parameterOf(b, a, axis) - from);
}

/** The length of an edge along u plus that along v. */
export function extentOf({ a, b }: Edge): number {
  const alongU = parameterOf(a, b, 0) - parameterOf(b, a, 0);
  return Math.abs(alongU) + Math.abs(parameterOf(a, b, 1) - parameterOf(b, a, 1));
}

/** One parameter of a vertex as a corner of a face. A pole lies midway between the other two. */
export function cornerParameter(corner: Vertex, p: Vertex, q: Vertex, axis: number): number {
  return corner.pole === axis ? (p.uv[axis] + q.uv[axis]) / 2 : corner.uv[axis];
}

/** The parameters of a face's corners, as u and v of each in turn. */
export function parametersOf({ corners }: Face): number[] {
  // prettier-ignore
  const a = corners[0], b = corners[1], c = corners[2];
  // prettier-ignore
  return [
    cornerParameter(a, b, c, 0), cornerParameter(a, b, c, 1),
    cornerParameter(b, c, a, 0), cornerParameter(b, c, a, 1),
    cornerParameter(c, a, b, 0), cornerParameter(c, a, b, 1),
  ];
}

/** A face along a parameter line counts as thin once its width nears the spacing of doubles. */
const NARROW = 2 ** -30;

/** Twice the signed area in (u, v), less a fraction of what it rounds with: its two products, and its length. */
export function areaOf(a: Vertex, b: Vertex, c: Vertex, margin = 0): number {
  const u = cornerParameter(a, b, c, 0);
  const v = cornerParameter(a, b, c, 1);
  // prettier-ignore
  const bu = cornerParameter(b, c, a, 0) - u, bv = cornerParameter(b, c, a, 1) - v,
    cu = cornerParameter(c, a, b, 0) - u, cv = cornerParameter(c, a, b, 1) - v;
  const length = Math.abs(bu) + Math.abs(bv) + Math.abs(cu) + Math.abs(cv);
  return bu * cv - bv * cu - margin * (Math.abs(bu * cv) + Math.abs(bv * cu) + NARROW * length);
}

export function otherEnd({ a, b }: Edge, end: Vertex): Vertex {
  return a === end ? b : a;
}

export function facesAt({ left, right }: Edge): Face[] {
  return left && right ? [left, right] : [(left ?? right)!];
}

export function isBoundary({ left, right }: Edge): boolean {
  return !left || !right;
}

/** The faces at a vertex. */
export function starOf(vertex: Vertex): Face[] {
  const first = vertex.face!;
  const star = [first];
  // One way round, and if that ends at the boundary, the other way.
  for (let way = 1; way <= 2; way++)
    for (let face: Face | null = first; face;) {
      const edge: Edge = face.edges[(placeIn(face.corners, vertex) + way) % 3];
      face = edge.left === face ? edge.right : edge.left;
      if (face === first) return star;
      if (face) star.push(face);
    }
  return star;
}

/** The edges at a vertex. */
export function spokesOf(vertex: Vertex, star = starOf(vertex)): Edge[] {
  const spokes: Edge[] = [];
  for (const { corners, edges } of star) {
    const i = placeIn(corners, vertex);
    spokes.push(edges[(i + 1) % 3]);
    if (isBoundary(edges[(i + 2) % 3])) spokes.push(edges[(i + 2) % 3]);
  }
  return spokes;
}

/** The curve of the surface from one vertex to another on the same side or crease. */
export function curveBetween(a: Vertex, b: Vertex, held: number): IsoCurve {
  const [from, to] = [parameterOf(a, b, 1 - held), parameterOf(b, a, 1 - held)];
  return new IsoCurve(a.patch, held, parameterOf(a, b, held), from, to);
}

/** The edges of some faces. One that two of them share comes twice. */
export function edgesOf(faces: readonly Face[]): Edge[] {
  const all: Edge[] = [];
  for (const { edges } of faces) all.push(edges[0], edges[1], edges[2]);
  return all;
}
