import { UNESTIMATED } from '../topology/elements';
import type { Face } from '../topology/elements';
import type { Edit, Triangulation } from '../topology/triangulation';
import { LOAD } from '../verify/estimate';
import type { Estimator } from '../verify/estimate';
import type { Prover } from '../verify/prove';

/** One stage of the search: the mesh, and how its faces are judged. */
export interface Search {
  readonly mesh: Triangulation;
  readonly estimator: Estimator;
  /** If there is one, each new face is proven too. Where the proof fails, its bound is the face's load. */
  readonly prover: Prover | null;
  readonly checkProgress: () => void;
}

/** The cost of a face is this power of its load. The 8th gives as many triangles. */
export const POWER = 4;

/** An edge's own load counts at this weight in each of its faces, so that a worse one does not hide it. */
export const EDGE_WEIGHT = 0.25;

/**
 * A face that leans counts as this load, and a little more the further it leans. At 3, flips trade
 * distance for it so eagerly that splits cannot keep up beside a fold.
 */
const LEANING_LOAD = 1.2;
const LEANING_SLOPE = 1 / 64;

/** A proof that fails by more than this factor over the estimate has found what the samples missed. */
const SURPRISE = 1.2;

/** A load over the level, to the search's power. */
export function powerOf({ estimator }: Search, load: number): number {
  const ratio = load / estimator.level;
  return ratio * ratio * ratio * ratio;
}

export function leans({ tilt }: Face): boolean {
  return tilt > 1;
}

/** A tilt has no unit, so it counts as much at every level. */
export function loadOf({ estimator }: Search, { load, tilt }: Face): number {
  return Math.max(load, (tilt > 1 ? LEANING_LOAD + tilt * LEANING_SLOPE : tilt) * estimator.level);
}

function faceCost(search: Search, face: Face): number {
  const { edges } = face;
  const atEdges =
    powerOf(search, edges[0].estimate[LOAD]) +
    powerOf(search, edges[1].estimate[LOAD]) +
    powerOf(search, edges[2].estimate[LOAD]);
  return powerOf(search, loadOf(search, face)) + EDGE_WEIGHT * atEdges;
}

export function costOf(search: Search, faces: readonly Face[]): number {
  let cost = 0;
  for (const face of faces) cost += faceCost(search, face);
  return cost;
}

/** Measures new faces, and returns their cost. It stops at the first sign that this is over `ceiling`. */
export function measure(search: Search, faces: readonly Face[], ceiling = Infinity): number {
  const { estimator } = search;
  let cost = 0;
  for (const face of faces) {
    for (const edge of face.edges) if (edge.estimate === UNESTIMATED) estimator.estimateEdge(edge);
    estimator.estimateFace(face);
    cost += faceCost(search, face);
    if (cost > ceiling) return Infinity;
  }
  const { prover } = search;
  if (!prover) return cost;
  for (const face of faces) {
    cost -= faceCost(search, face);
    prove(prover, face);
    cost += faceCost(search, face);
    if (cost > ceiling) return Infinity;
  }
  return cost;
}

export function prove(prover: Prover, face: Face): void {
  face.bound = prover.proveFace(face);
  if (face.bound <= prover.limit) return;
  face.blind ||= face.bound > SURPRISE * face.load * prover.limit;
  face.load = Math.max(face.load, face.bound / prover.limit || Infinity);
}

/** Applies the edits if that lowers the cost to `fraction` of what it is. */
export function applyIfBetter(search: Search, edits: readonly Edit[], fraction: number): boolean {
  let room = 0;
  for (const { old } of edits) room += fraction * costOf(search, old);
  for (const { faces } of edits) room -= measure(search, faces, room);
  if (!(room > 0)) return false;
  for (const edit of edits) search.mesh.apply(edit);
  return true;
}
