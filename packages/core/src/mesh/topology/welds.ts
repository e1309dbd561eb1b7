// Where patches meet, or a patch meets itself, each side has its own vertex, and these copies are
// welded into one point. Two boundary edges between the same two points are one edge of the mesh.
// No other two edges may join the same points, or the mesh would not be a manifold.
import { isBoundary, otherEnd, spokesOf } from './elements';
import type { Edge, Face, Vertex } from './elements';

export function copiesOf(vertex: Vertex): readonly Vertex[] {
  return vertex.copies ?? [vertex];
}

export function isSamePoint(a: Vertex, b: Vertex): boolean {
  return a === b || (a.copies !== null && a.copies === b.copies);
}

/** Whether two corners are one point. */
export function hasCollapsed({ corners }: Face): boolean {
  return corners.some((corner, i) => isSamePoint(corner, corners[(i + 1) % 3]));
}

/** Moves a vertex that has no copies onto another. */
export function weld(vertex: Vertex, onto: Vertex): void {
  onto.copies ??= [onto];
  onto.copies.push(vertex);
  vertex.copies = onto.copies;
  vertex.position = onto.position;
}

/** The edges of all patches between the points of two vertices. */
export function edgesBetween(a: Vertex, b: Vertex): Edge[] {
  return copiesOf(a).flatMap((copy) =>
    copy.face ? spokesOf(copy).filter((edge) => isSamePoint(otherEnd(edge, copy), b)) : [],
  );
}

/** The other edges that are one edge of the mesh with this one. */
export function matesOf(edge: Edge): Edge[] {
  const { a, b } = edge;
  if ((!a.copies && !b.copies) || isSamePoint(a, b) || !isBoundary(edge)) return [];
  return edgesBetween(a, b).filter((other) => other !== edge && isBoundary(other));
}
