// The fewest segments through the candidates, as a shortest path in the graph of edges that fit
// (Imai–Iri). The graph is too dear to build, so this is a beam search: round n keeps only the few
// best nodes that n edges reach.
//
// Going on from several nodes matters because the error is not monotone in the length, and because
// the farthest candidate often has an awkward tangent. The count is not proven to be the least.
import type { Candidates } from '../candidates/candidates';
import type { Breakpoint, Segment } from '../problem/segment';
import type { Edges, Node, Rounds } from './segment-kind';

/** Rounds between two reports of progress, which are a few milliseconds then. */
const REPORT_EVERY = 64;

/** The nodes from the first candidate to the last. */
export function beamSearch(
  candidates: Candidates,
  rounds: Rounds,
  edges: Edges,
  report: (candidate: number) => void,
): Node[] {
  let best: Node = { candidate: 0, parent: null, segments: [] };
  for (let round = 1; best.candidate < candidates.last; round++) {
    best = rounds.next(best) ?? fallbackFrom(best, candidates, edges);
    if (round % REPORT_EVERY === 0) report(best.candidate);
  }
  const route: Node[] = [];
  for (let node: Node | null = best; node !== null; node = node.parent) route.push(node);
  return route.reverse();
}

/** Where the edges start that follow these segments from the first candidate. */
export function breakpointAfter(candidates: Candidates, segments: readonly Segment[]): Breakpoint {
  return segments.length > 0 ? segments[segments.length - 1].to : candidates.breakpoint(0);
}

function fallbackFrom(parent: Node, candidates: Candidates, edges: Edges): Node {
  const candidate = parent.candidate + 1;
  const from = breakpointAfter(candidates, parent.segments);
  const segments = edges.fallback(from, candidates.breakpoint(candidate), candidates.limit);
  return { candidate, parent, segments };
}
