import { MAX_BULGE, arcAllowance } from '../../../bounds/arc';
import type { Chain } from '../../../chain/chain';
import { pointOf } from '../../../numeric/vector';
import { arcOfPieces } from '../../../operations/arc';
import type { Breakpoint, Segment } from '../../path/problem/segment';
import { Source } from '../../path/problem/source';
import { bulgeThrough } from '../geometry/geometry';
import { ArcProver, segmentOf } from '../verify/bound';

/** The arc through three points that are off a circle by its defect strays by twice that, and the piece by once more. */
const PART_DEFECT = 3;

/** The chain between two breakpoints on it, if it is all lines and exact arcs. Pieces on one circle are merged. */
export function copyArcs(chain: Chain, first: Breakpoint, last: Breakpoint): Segment[] | null {
  const [low, high] = [Math.ceil(first.position), Math.floor(last.position)];
  if (low > high) return copyPart(chain, first, last);
  const jointAt = (position: number): Breakpoint =>
    position === first.position
      ? first
      : position === last.position
        ? last
        : { position, point: pointOf(chain.coords, chain.starts[position], 2), tangent: null };
  const segments = copyPart(chain, first, jointAt(low));
  if (segments === null) return null;
  // Pieces that sweep too far for one bulge are halved, so a circle comes back as two half arcs.
  const add = (start: number, end: number): boolean => {
    const arc = arcOfPieces(chain, start, end);
    if (arc === null || Math.abs(arc.bulge) > MAX_BULGE)
      return end > start + 1 && add(start, (start + end) >> 1) && add((start + end) >> 1, end);
    segments.push(segmentOf(jointAt(start), jointAt(end), arc.bulge, arc.defect));
    return true;
  };
  for (let start = low, end = start + 1; start < high; start = end++) {
    while (end < high && arcOfPieces(chain, end - 1, end + 1) !== null) end++;
    if (!add(start, end)) return null;
  }
  const rest = copyPart(chain, jointAt(high), last);
  return rest && segments.concat(rest);
}

/** The same within one piece. A part of an arc is proven anew, since its ends are not the arc's own. */
function copyPart(chain: Chain, from: Breakpoint, to: Breakpoint): Segment[] | null {
  if (from.position === to.position) return [];
  const piece = Math.floor(from.position);
  const arc = arcOfPieces(chain, piece, piece + 1);
  if (arc === null) return null;
  const source = new Source(chain, 0);
  const middle = source.reader.point((from.position + to.position) / 2);
  const bulge = arc.bulge && bulgeThrough(from.point, middle, to.point);
  const limit = PART_DEFECT * (arc.defect + arcAllowance(chain));
  const segment = new ArcProver(source).prove(from, to, bulge, limit);
  return segment && [segment];
}
