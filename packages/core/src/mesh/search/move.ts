// Vertex relocation: one Gauss–Newton step on the cost of the faces at a vertex, kept if it gains.
//
// The damping is in barycentric coordinates, so it does not depend on the parameters' speeds, and a
// vertex among long, thin faces moves further along them than across. A welded vertex slides along
// its side with all its copies.
import {
  Vertex,
  cornerParameter,
  isBoundary,
  otherEnd,
  placeIn,
  spokesOf,
  starOf,
} from '../topology/elements';
import type { Face } from '../topology/elements';
import { fan } from '../topology/triangulation';
import type { Edit } from '../topology/triangulation';
import { isSamePoint, matesOf } from '../topology/welds';
import { LOAD, SLOPES } from '../verify/estimate';
import { allOrNone, copyBetween } from './edits';
import { EDGE_WEIGHT, POWER, applyIfBetter, loadOf, powerOf } from './search';
import type { Search } from './search';

/** A step takes at most this fraction of the way to the opposite edge of a face. */
const LONGEST_STEP = 0.5;

/** A move must take this fraction off the cost. A tenth of it gives as many triangles, from a fifth more estimates. */
const LEAST_GAIN = 0.04;

/** Stands in for the second derivative of a load, which grows with the square of a face's size. */
const DAMPING = 0.5;

/** The normal equations for a step in (u, v). */
class Equations {
  uu = 0;
  uv = 0;
  vv = 0;
  u = 0;
  v = 0;
  cost = 0;
  /** For each face, the gradient of the vertex's barycentric coordinate. */
  readonly gradients: number[] = [];

  /** Adds a term of the cost, with the gradient of the logarithm of its load. */
  add(cost: number, byU: number, byV: number, stiffness: number, pull: number): void {
    this.uu += cost * stiffness * byU * byU;
    this.uv += cost * stiffness * byU * byV;
    this.vv += cost * stiffness * byV * byV;
    this.u -= cost * pull * byU;
    this.v -= cost * pull * byV;
  }
}

/** Returns the edits that it has made. */
export function move(search: Search, vertex: Vertex): Edit[] {
  const ends = vertex.copies ? sideEnds(vertex) : [];
  if (vertex.lines === 3 || !ends) return [];
  const star = starOf(vertex);
  const equations = equationsAt(search, vertex, star);
  const copies = vertex.copies?.filter((copy) => copy !== vertex) ?? [];
  for (const copy of copies) addCopy(search, equations, vertex, copy);
  const uv = stepFrom(vertex, equations);
  if (!uv) return [];
  const moved = new Vertex(vertex.patch, uv, vertex.lines);
  const edits = allOrNone([
    fan(star, vertex, moved),
    ...copies.map((copy) => slide(copy, moved, ends, search.estimator.goal.gap)),
  ]);
  return applyIfBetter(search, edits, 1 - LEAST_GAIN) ? edits : [];
}

/** Where the equations lead, or null if they promise too little. */
function stepFrom({ uv: from, lines }: Vertex, equations: Equations): number[] | null {
  const { uu, uv, vv, u, v, cost, gradients } = equations;
  const determinant = uu * vv - uv * uv;
  const du = lines === 0 ? (vv * u - uv * v) / determinant : lines === 2 ? u / uu : 0;
  const dv = lines === 0 ? (uu * v - uv * u) / determinant : lines === 1 ? v / vv : 0;
  if (!((du * u + dv * v) / 2 > LEAST_GAIN * cost)) return null;
  let shrinking = LONGEST_STEP;
  for (let i = 0; i < gradients.length; i += 2)
    shrinking = Math.max(shrinking, -(gradients[i] * du + gradients[i + 1] * dv));
  const scale = LONGEST_STEP / shrinking;
  return [from[0] + scale * du, from[1] + scale * dv];
}

function equationsAt(search: Search, vertex: Vertex, star: readonly Face[]): Equations {
  const { estimator } = search;
  const { weights } = estimator;
  const stiffness = POWER - 1;
  const equations = new Equations();
  for (const face of star) {
    const { corners, edges, load: kept, blind } = face;
    const i = placeIn(corners, vertex);
    const p = corners[(i + 1) % 3];
    const q = corners[(i + 2) % 3];
    const pu = cornerParameter(p, q, vertex, 0) - vertex.uv[0];
    const pv = cornerParameter(p, q, vertex, 1) - vertex.uv[1];
    const qu = cornerParameter(q, vertex, p, 0) - vertex.uv[0];
    const qv = cornerParameter(q, vertex, p, 1) - vertex.uv[1];
    const area = pu * qv - pv * qu;
    const growU = (pv - qv) / area;
    const growV = (qu - pu) / area;
    equations.gradients.push(growU, growV);
    const distance = estimator.estimateFace(face);
    face.load = kept;
    face.blind = blind;
    const load = loadOf(search, face);
    const cost = powerOf(search, load);
    let byU = 0;
    let byV = 0;
    for (let j = 1; j <= 2; j++) {
      const { a, estimate } = edges[(i + j) % 3];
      const at = a === vertex ? SLOPES : SLOPES + 2;
      const own = estimate[LOAD];
      if (!(own > 0)) continue;
      byU += (weights[(i + j) % 3] * estimate[at]) / distance;
      byV += (weights[(i + j) % 3] * estimate[at + 1]) / distance;
      const edgeCost = EDGE_WEIGHT * powerOf(search, own);
      equations.add(edgeCost, estimate[at] / own, estimate[at + 1] / own, stiffness, 1);
    }
    // Of a load that the samples do not explain, all that is known is that it grows with the face.
    if (load > kept) equations.add(cost, -growU, -growV, stiffness, 1);
    else if (blind) equations.add(cost, 2 * growU, 2 * growV, stiffness, 1);
    else equations.add(cost, byU, byV, stiffness, 1);
    equations.add(cost, growU, growV, DAMPING, 0);
    equations.cost += cost;
  }
  return equations;
}

/** Adds the equations of a copy, in the parameter that runs along the vertex's own side. */
function addCopy(search: Search, equations: Equations, vertex: Vertex, copy: Vertex): void {
  const other = equationsAt(search, copy, starOf(copy));
  const [own, its] = [vertex, copy].map(({ jet, lines }) =>
    jet.slice(9 - 3 * lines, 12 - 3 * lines),
  );
  const product = own[0] * its[0] + own[1] * its[1] + own[2] * its[2];
  const ratio = product / (its[0] * its[0] + its[1] * its[1] + its[2] * its[2]);
  const [square, pull] = copy.lines === 2 ? [other.uu, other.u] : [other.vv, other.v];
  equations[vertex.lines === 2 ? 'uu' : 'vv'] += ratio * ratio * square;
  equations[vertex.lines === 2 ? 'u' : 'v'] += ratio * pull;
  equations.cost += other.cost;
}

/** The two neighbours of a welded vertex on its side, if all its copies lie between the same two points. */
function sideEnds(vertex: Vertex): Vertex[] | null {
  const copies = vertex.copies!;
  const sides = spokesOf(vertex).filter(isBoundary);
  const slides =
    sides.length === 2 &&
    copies.every(({ lines }) => lines === 1 || lines === 2) &&
    sides.every((edge) => matesOf(edge).length === copies.length - 1);
  return slides ? sides.map((edge) => otherEnd(edge, vertex)) : null;
}

/** Moves a copy along its own side, to where `moved` lies between its `ends`. */
function slide(copy: Vertex, moved: Vertex, ends: readonly Vertex[], gap: number): Edit | null {
  const own = spokesOf(copy)
    .filter(isBoundary)
    .map((edge) => otherEnd(edge, copy));
  if (own.length !== 2) return null;
  if (!isSamePoint(own[0], ends[0])) own.reverse();
  const slid = copyBetween(moved, ends, own, copy.lines - 1, gap);
  return slid && fan(starOf(copy), copy, slid);
}
