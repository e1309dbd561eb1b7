// Edge flips by the cost of the faces: a data-dependent triangulation. Where the surface curves one
// way it is Delaunay's in the metric of the curvature, and on a saddle edges follow the straight lines.
import { NONE, placeIn } from '../topology/elements';
import type { Edge, Face } from '../topology/elements';
import { HEIGHT, LOAD } from '../verify/estimate';
import { flipOf } from './edits';
import { applyIfBetter, leans } from './search';
import type { Search } from './search';

/** A flip must lower the cost by more than noise, or it could be undone for ever. */
const FLIP_GAIN = 0.99;

/** Flips edges, and those around each flip, for as long as that gains (Lawson's algorithm). */
export function legalise(search: Search, edges: Edge[]): void {
  for (let edge = edges.pop(); edge; edge = edges.pop()) {
    if (edge.tried) continue;
    edge.tried = true;
    const edit = mayGain(edge) && flipOf(edge);
    if (!edit || !applyIfBetter(search, [edit], FLIP_GAIN)) continue;
    for (const face of edit.faces) edges.push(face.edges[0], face.edges[1], face.edges[2]);
  }
}

/**
 * Whether a flip is worth measuring. The three sags of a face fix a quadratic form, which predicts
 * the sag of the other diagonal. That spares half of all estimates, for 3% more triangles.
 */
function mayGain(edge: Edge): boolean {
  const { left, right, estimate } = edge;
  if (edge.held !== NONE || !left || !right) return false;
  if (leans(left) || leans(right) || left.blind || right.blind) return true;
  return !(Math.abs(sagAcross(edge, left, right)) > estimate[LOAD]);
}

/**
 * The mean of what the two faces predict. A vector with barycentric coordinates x, y, z has the sag
 * −(yz · s₀ + zx · s₁ + xy · s₂), and those of the diagonal are ratios of areas.
 */
function sagAcross(edge: Edge, left: Face, right: Face): number {
  const i = placeIn(left.edges, edge);
  const j = placeIn(right.edges, edge);
  const { a, b } = edge;
  const from = left.corners[i];
  const to = right.corners[j];
  if (a.pole + b.pole + from.pole + to.pole > 4 * NONE) return NaN;
  // prettier-ignore
  const u = from.uv[0], v = from.uv[1], au = a.uv[0] - u, av = a.uv[1] - v, bu = b.uv[0] - u, bv = b.uv[1] - v,
    du = to.uv[0] - u, dv = to.uv[1] - v;
  const atA = au * dv - av * du;
  const atB = du * bv - dv * bu;
  const whole = atA + atB;
  const ofLeft = au * bv - av * bu;
  const ofRight = whole - ofLeft;
  const own = atA * atB * edge.estimate[HEIGHT];
  const byLeft = atA * heightOf(left, i + 1) + atB * heightOf(left, i + 2);
  const byRight = atA * heightOf(right, j + 2) + atB * heightOf(right, j + 1);
  return (
    ((whole * byLeft - own) / (ofLeft * ofLeft) + (whole * byRight - own) / (ofRight * ofRight)) / 2
  );
}

function heightOf({ edges }: Face, place: number): number {
  return edges[place % 3].estimate[HEIGHT];
}
