import { Edge, Face, areaOf } from './elements';
import type { Vertex } from './elements';

/** New faces that can take the place of old ones. */
export interface Edit {
  readonly old: readonly Face[];
  readonly faces: readonly Face[];
}

/**
 * Halving an edge again and again leaves vertices in a row, and a face of three of them cannot be split.
 * So only a split makes a face thinner than this in (u, v), and the next is of its longest edge.
 */
const THINNEST = 1e-5;

/** A split goes on as far as the sign of an area is sure. */
const THINNEST_SPLIT = 1e-12;

export function isThin({ corners }: Face): boolean {
  return !(areaOf(corners[0], corners[1], corners[2], THINNEST) > 0);
}

/** The faces of all patches. */
export class Triangulation {
  readonly faces: Face[] = [];

  apply({ old, faces }: Edit): void {
    for (const face of old) this.remove(face);
    for (const face of faces) this.add(face);
  }

  private remove(face: Face): void {
    const last = this.faces.pop()!;
    if (last !== face) this.faces[face.slot] = last;
    last.slot = face.slot;
    face.slot = -1;
    for (const corner of face.corners) corner.face = null;
    for (const edge of face.edges) {
      if (edge.left === face) edge.left = null;
      else edge.right = null;
    }
  }

  private add(face: Face): void {
    face.slot = this.faces.push(face) - 1;
    for (let i = 0; i < 3; i++) {
      const edge = face.edges[i];
      if (edge.a === face.corners[(i + 1) % 3]) edge.left = face;
      else edge.right = face;
      edge.tried = false;
      face.corners[i].face = face;
    }
  }
}

/**
 * The one kind of edit: the faces around a vertex or an edge, which goes, become a fan from `apex`.
 * A new apex moves the vertex or splits the edge; an old one collapses the vertex or flips the edge.
 * Null if a face would not be counter-clockwise, or would join two poles.
 */
export function fan(old: readonly Face[], gone: Vertex | Edge, apex: Vertex): Edit | null {
  const faces: Face[] = [];
  const spokes: Edge[] = [];
  const thinnest = gone instanceof Edge && !apex.face ? THINNEST_SPLIT : THINNEST;
  if (!apex.face && !isInside(apex)) return null;
  if (apex.face)
    for (const { edges } of old)
      for (const edge of edges) if (edge.a === apex || edge.b === apex) spokes.push(edge);
  for (const { corners, edges } of old)
    for (let i = 0; i < 3; i++) {
      const p = corners[(i + 1) % 3];
      const q = corners[(i + 2) % 3];
      if (edges[i] === gone || p === gone || q === gone || p === apex || q === apex) continue;
      if (apex.pole >= 0 && (p.pole >= 0 || q.pole >= 0)) return null;
      if (!(areaOf(apex, p, q, thinnest) > 0)) return null;
      faces.push(
        new Face([apex, p, q], [edges[i], spoke(spokes, apex, q), spoke(spokes, apex, p)]),
      );
    }
  return { old, faces };
}

/** The area of a face at a pole stays positive when a corner passes the pole's side. */
function isInside({ patch: { domain }, uv, lines }: Vertex): boolean {
  const inU = lines & 1 || (uv[0] > domain[0] && uv[0] < domain[1]);
  return Boolean(inU && (lines & 2 || (uv[1] > domain[2] && uv[1] < domain[3])));
}

function spoke(spokes: Edge[], apex: Vertex, end: Vertex): Edge {
  for (const edge of spokes) if (edge.a === end || edge.b === end) return edge;
  const edge = new Edge(apex, end);
  spokes.push(edge);
  return edge;
}
