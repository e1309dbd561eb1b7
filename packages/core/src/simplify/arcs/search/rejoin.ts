// The way out of a dead end of the search, which happens where the source bends about as tightly
// as the limit: a biarc back onto the source. The fallback alone would return there within one
// step, with a jog; on glyphs at a tolerance of 4% of the em this saves 6% of the segments.
import { totalTurning } from '../../../fitting/turning';
import type { Candidates } from '../../path/candidates/candidates';
import { breakpointAfter } from '../../path/search/beam-search';
import type { Node } from '../../path/search/segment-kind';
import { withoutHook } from '../verify/fairness';
import { freeLine } from './edges';
import { arcOrBiarc } from './fallback';
import type { ArcProver } from '../verify/bound';

/** How many candidates are tried. Twice as many save next to nothing. */
const AHEAD = 8;

/** They are this many limits apart at least, or a coarse fit would creep. 0 and 1.5 leave half as many more outliers. */
const SPACING = 0.7;

/** How many nodes a biarc may start from: the dead end and those before it. */
const BEHIND = 4;

/** What passing one more of them is worth, in segments. A radian of needless turning costs one, and the end saves one. */
const PROGRESS = 0.5;

/** The best node at candidate `first` or just beyond, reached from a dead end or in place of it. */
export function rejoin(
  candidates: Candidates,
  prover: ArcProver,
  deadEnd: Node,
  first: number,
): Node | null {
  const { samples, limit, last } = candidates;
  const targets = [first];
  for (let at = first + 1; at <= last && targets.length < AHEAD; at++)
    if (
      at === last ||
      samples.lengths[at] - samples.lengths[targets[targets.length - 1]] >= SPACING * limit
    )
      targets.push(at);
  let best: Node | null = null;
  let least = Infinity;
  let parent: Node | null = deadEnd;
  for (let back = 0, saved = 0; back < BEHIND && parent !== null; back++) {
    const start = breakpointAfter(candidates, parent.segments);
    const from = withoutHook(candidates, start, parent.candidate);
    for (let i = targets.length - 1; i >= 0; i--) {
      const candidate = targets[i];
      const gain = saved + PROGRESS * i + Number(candidate === last);
      if (1 - gain >= least) break;
      const end = candidates.breakpoint(candidate);
      const line = freeLine(candidates, start, end);
      const segments = line
        ? [line]
        : arcOrBiarc(prover, from, withoutHook(candidates, end, candidate), limit);
      if (segments === null) continue;
      const before = Math.max(parent.candidate - 1, 0);
      let excess = -totalTurning(samples.coords, before, Math.min(candidate + 1, last), 2);
      for (const { bulge = 0 } of segments) excess += 4 * Math.atan(Math.abs(bulge));
      const cost = segments.length + Math.max(excess, 0) - gain;
      if (cost < least) [best, least] = [{ candidate, parent, segments }, cost];
    }
    saved += parent.segments.length;
    parent = parent.parent;
  }
  return best;
}
