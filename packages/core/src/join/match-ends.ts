// Decides which ends of loose pieces meet. Piece i has the ends 2i (its start) and 2i + 1.
//
// "All ends within the gap" would do if pieces were long beside it. But a finely drawn curve has
// pieces shorter than the gap, and all its joints would look like one junction. So an end first
// looks no farther than half its own piece, and only one that finds nothing looks as far as the gap.
import { distanceBetween } from '../numeric/vector';
import { KdTree } from './kd-tree';

export const UNMATCHED = -1;

/** The pieces to match, in local coordinates. */
export interface Ends {
  readonly dimension: number;
  /** End after end. */
  readonly coords: Float64Array;
  /** For each piece, how far it gets from its start. */
  readonly sizes: Float64Array;
  /** The pieces that are not closed already. */
  readonly open: readonly number[];
}

/** For each end, the end that it meets, or `UNMATCHED`. Ends within `rounding` are one point. */
export function matchEnds(ends: Ends, gap: number, rounding: number): Int32Array {
  const { coords, dimension, sizes, open } = ends;
  const partners = new Int32Array(2 * sizes.length).fill(UNMATCHED);
  const isDot = (piece: number): boolean => sizes[piece] <= 2 * rounding;
  const active: number[] = [];
  for (const piece of open) if (!isDot(piece)) active.push(2 * piece, 2 * piece + 1);
  const tree = new KdTree(coords, dimension, active);
  const lone = matchNeighbours(tree, active, (end) => Math.min(gap, sizes[end >> 1] / 2), partners);
  matchNearest(ends, lone, gap, partners);
  // A piece of no length makes no junction; it goes into the path that passes it.
  for (const dot of open.filter(isDot)) {
    const { end } = nearest(tree, 2 * dot, gap, () => true);
    if (end === UNMATCHED) continue;
    const other = partners[end];
    if (other !== UNMATCHED && distanceBetween(coords, other, 2 * dot, dimension) > gap) continue;
    const facing = end % 2 === 0 ? 2 * dot + 1 : 2 * dot;
    if (other !== UNMATCHED) link(partners, other, facing ^ 1);
    link(partners, end, facing);
  }
  return partners;
}

/** Links the ends that have each other, and no third, within reach. Returns those that have none. */
function matchNeighbours(
  tree: KdTree,
  ends: readonly number[],
  reachOf: (end: number) => number,
  partners: Int32Array,
): number[] {
  const only = new Int32Array(partners.length).fill(UNMATCHED);
  const lone: number[] = [];
  for (const end of ends) {
    const reach = reachOf(end);
    let count = 0;
    tree.search(end, reach, (other, distance) => {
      if (other === end || distance > reachOf(other)) return reach;
      only[end] = ++count === 1 ? other : UNMATCHED;
      return count === 1 ? reach : -1;
    });
    if (count === 0) lone.push(end);
  }
  for (const end of ends) if (only[only[end]] === end) partners[end] = only[end];
  return lone;
}

/** Links lone ends across gaps that are long beside their pieces, the nearest first. */
function matchNearest(ends: Ends, lone: number[], gap: number, partners: Int32Array): void {
  const tree = new KdTree(ends.coords, ends.dimension, lone);
  // For a free end: the other end of its chain of pieces, and the sum of their sizes.
  const far = new Int32Array(partners.length);
  const lengths = new Float64Array(partners.length);
  for (const end of lone)
    for (let at = end; at !== UNMATCHED; at = partners[at ^ 1]) {
      far[end] = at ^ 1;
      lengths[end] += ends.sizes[at >> 1];
    }
  // A short stroke has its own ends within the gap too, and is no loop.
  const choiceOf = (end: number): Nearest =>
    nearest(
      tree,
      end,
      gap,
      (other, distance) =>
        other !== end &&
        partners[other] === UNMATCHED &&
        (other !== far[end] || 2 * distance <= lengths[end]),
    );
  const queue = lone
    .map((end) => ({ end, distance: choiceOf(end).distance }))
    .filter(({ distance }) => distance <= gap)
    .sort((a, b) => a.distance - b.distance);
  for (const { end } of queue) {
    const other = partners[end] === UNMATCHED ? choiceOf(end).end : UNMATCHED;
    if (other === UNMATCHED) continue;
    link(partners, end, other);
    const [first, last] = [far[end], far[other]];
    link(far, first, last);
    lengths[first] = lengths[last] = lengths[end] + lengths[other];
  }
}

interface Nearest {
  end: number;
  distance: number;
}

function nearest(
  tree: KdTree,
  centre: number,
  radius: number,
  accepts: (end: number, distance: number) => boolean,
): Nearest {
  const best = { end: UNMATCHED, distance: Infinity };
  tree.search(centre, radius, (end, distance) => {
    if (distance < best.distance && accepts(end, distance)) {
      best.end = end;
      best.distance = distance;
    }
    return best.distance === 0 ? -1 : Math.min(best.distance, radius);
  });
  return best;
}

function link(partners: Int32Array, a: number, b: number): void {
  partners[a] = b;
  partners[b] = a;
}
