// The edits that change which vertices there are, or which are joined.
import {
  NONE,
  Vertex,
  curveBetween,
  facesAt,
  otherEnd,
  parameterOf,
  placeIn,
  spokesOf,
  starOf,
} from '../topology/elements';
import type { Edge } from '../topology/elements';
import { fan } from '../topology/triangulation';
import type { Edit } from '../topology/triangulation';
import { edgesBetween, isSamePoint, matesOf, weld } from '../topology/welds';

/** Sides were matched within a gap at samples, some by way of a third side. This many gaps allow for both. */
const WIDEST_SEAM = 4;

/** A new vertex for an edge. On a side or a crease, it keeps to that line. */
export function vertexOn({ a, held }: Edge, uv: readonly number[]): Vertex {
  return new Vertex(a.patch, uv, held === NONE ? 0 : 1 << held);
}

/**
 * A copy of a vertex that lies on a side between its own `ends`, on the side from `a` to `b` of another
 * patch. The two sides may run at different speeds. Null if they are not one curve there after all, as
 * happens where a side doubles back.
 */
export function copyBetween(
  vertex: Vertex,
  ends: readonly Vertex[],
  [a, b]: readonly Vertex[],
  held: number,
  gap: number,
): Vertex | null {
  const free = 2 - vertex.lines;
  const [from, to] = ends.map((end) => parameterOf(end, vertex, free));
  const fraction = (vertex.uv[free] - from) / (to - from);
  const curve = curveBetween(a, b, held);
  const { t, gap: apart } = curve.nearest(vertex.position, fraction, gap);
  if (apart > WIDEST_SEAM * gap) return null;
  const copy = new Vertex(a.patch, curve.uvAt(t), 1 << held);
  weld(copy, vertex);
  return copy;
}

/** Splits an edge at (u, v), and those that are one with it. There are no edits if that is no place for it. */
export function splitOf(edge: Edge, uv: readonly number[], gap: number): Edit[] {
  const vertex = vertexOn(edge, uv);
  const edits = [fan(facesAt(edge), edge, vertex)];
  for (const mate of matesOf(edge)) {
    const ends = isSamePoint(mate.a, edge.a) ? [mate.a, mate.b] : [mate.b, mate.a];
    const copy = copyBetween(vertex, [edge.a, edge.b], ends, mate.held, gap);
    if (copy) edits.push(fan(facesAt(mate), mate, copy));
  }
  return allOrNone(edits);
}

/** Edits to be made together, or none if one is impossible or two replace the same face. */
export function allOrNone(edits: readonly (Edit | null)[]): Edit[] {
  if (edits.includes(null)) return [];
  const all = edits as Edit[];
  const old = all.length > 1 ? all.flatMap((edit) => edit.old) : [];
  return old.every((face, i) => old.indexOf(face) === i) ? all : [];
}

export function flipOf(edge: Edge): Edit | null {
  const { left, right } = edge;
  if (edge.held !== NONE || !left || !right) return null;
  const apex = left.corners[placeIn(left.edges, edge)];
  const across = right.corners[placeIn(right.edges, edge)];
  return mayJoin(apex, across) ? fan([left, right], edge, apex) : null;
}

/** The ways to draw a vertex onto a neighbour. One on a side or a crease goes only along it. */
export function collapsesOf(vertex: Vertex): Edit[] {
  if (vertex.copies || vertex.lines === 3) return [];
  const star = starOf(vertex);
  const spokes = spokesOf(vertex, star);
  return spokes.flatMap((spoke) => {
    if (vertex.lines && spoke.held === NONE) return [];
    const edit = fan(star, vertex, otherEnd(spoke, vertex));
    const isNew = ({ left, right }: Edge): boolean => !left && !right;
    const isAllowed = (edge: Edge): boolean => !isNew(edge) || mayJoin(edge.a, edge.b);
    return edit?.faces.every(({ edges }) => edges.every(isAllowed)) ? [edit] : [];
  });
}

/** Whether a new edge leaves the welded mesh a manifold. Within one patch, its orientation sees to that. */
function mayJoin(a: Vertex, b: Vertex): boolean {
  return (!a.copies && !b.copies) || (!isSamePoint(a, b) && !edgesBetween(a, b).length);
}
