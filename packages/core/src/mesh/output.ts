import type { Frame } from '../curves/frame';
import { cornerNormal } from './normals';
import { NONE, facesAt, parametersOf, starOf } from './topology/elements';
import type { Face, Vertex } from './topology/elements';
import { copiesOf, edgesBetween, hasCollapsed, isSamePoint } from './topology/welds';

export interface Mesh {
  /** x, y and z of each vertex. */
  readonly positions: Float64Array;
  /** The surface's unit normal at each vertex, on the side of the u derivative × the v derivative. */
  readonly normals: Float32Array;
  /** u and v of each vertex, in the domain of its surface's knots. */
  readonly uvs: Float64Array;
  /** Three vertices for each triangle, counter-clockwise in (u, v). */
  readonly indices: Uint32Array;
  /** Surface i has the indices from `starts[i]` up to `starts[i + 1]`, and vertices of its own. */
  readonly starts: Uint32Array;
}

/** A vertex is written once for each side of a crease, and a pole once for each face. */
export function meshOf(faces: readonly Face[], surfaces: number, frame: Frame): Mesh {
  const indexOf = ({ corners }: Face): number => corners[0].patch.index;
  const kept = faces.filter((face) => !isCovered(face)).sort((a, b) => indexOf(a) - indexOf(b));
  const indices = new Uint32Array(3 * kept.length);
  const starts = new Uint32Array(surfaces + 1);
  // For each vertex of the result, its first place among the indices.
  const firsts: number[] = [];
  const written = [0, 1, 2, 3].map(() => new Map<Vertex, number>());
  for (let at = 0; at < indices.length; at++) {
    const face = kept[Math.floor(at / 3)];
    const vertex = face.corners[at % 3];
    const onSide = written[vertex.lines && vertex.lines & sidesOf(face, at % 3)];
    const known = onSide.get(vertex);
    indices[at] = known ?? firsts.push(at) - 1;
    if (known === undefined && vertex.pole === NONE) onSide.set(vertex, indices[at]);
    starts[indexOf(face) + 1]++;
  }
  for (let i = 0; i < surfaces; i++) starts[i + 1] += starts[i];
  const positions = new Float64Array(3 * firsts.length);
  const normals = new Float32Array(3 * firsts.length);
  const uvs = new Float64Array(2 * firsts.length);
  firsts.forEach((at, i) => {
    const face = kept[Math.floor(at / 3)];
    const { position, patch } = face.corners[at % 3];
    const uv = parametersOf(face);
    const normal = cornerNormal(face, at % 3, uv);
    for (let k = 0; k < 3; k++) {
      positions[3 * i + k] = position[k] * frame.unit + frame.origin[k];
      normals[3 * i + k] = normal[k];
    }
    for (let k = 0; k < 2; k++)
      uvs[2 * i + k] = uv[2 * (at % 3) + k] * patch.frames[k].unit + patch.frames[k].origin[0];
  });
  return { positions, normals, uvs, indices, starts };
}

/** Bit 0 is set if a face lies below its corner in u, and bit 1 if it does in v. */
function sidesOf(face: Face, corner: number): number {
  const uv = parametersOf(face);
  const isBelow = (k: number): boolean => uv[k] + uv[2 + k] + uv[4 + k] < 3 * uv[2 * corner + k];
  return (isBelow(0) ? 1 : 0) | (isBelow(1) ? 2 : 0);
}

/** Whether a face has collapsed to an edge or a corner of one that has not, so that nothing is lost with it. */
function isCovered(face: Face): boolean {
  if (!hasCollapsed(face)) return false;
  const [first] = face.corners;
  const other = face.corners.find((corner) => !isSamePoint(corner, first));
  const beside = other
    ? edgesBetween(first, other).flatMap(facesAt)
    : copiesOf(first).flatMap((copy) => starOf(copy));
  return !beside.every(hasCollapsed);
}
