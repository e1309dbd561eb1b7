// What the search needs to know of a kind of segment: Bézier curves of a degree, or circular arcs.
// The search is a shortest path through the candidates; a kind supplies the edges of that graph.
import type { Chain } from '../../../chain/chain';
import type { Effort } from '../../../input/options';
import type { Candidates } from '../candidates/candidates';
import type { Breakpoint, Segment, Verdict } from '../problem/segment';
import type { Source } from '../problem/source';

export interface SegmentKind {
  /** The degree of a fitted segment; 2 for arcs. It sets the sampling and the rounding allowance. */
  readonly degree: number;
  /** Whether segments share their tangent where the source is smooth. If not, all joints are free. */
  readonly smooth: boolean;
  /** Samples for each segment, in place of the search's own numbers. */
  readonly density?: Readonly<Record<Effort, number>>;
  /** What the kind's bound and the rounding of its results add to the allowance, in local units. */
  allowance?(chain: Chain): number;
  /** The chain itself between two breakpoints on it, or null if it has pieces of another kind. */
  copy(chain: Chain, from: Breakpoint, to: Breakpoint): Segment[] | null;
  /** Adds to the breakpoints that a result must have, or changes their tangents. All are joints. */
  fix?(source: Source, fixed: Breakpoint[], limit: number): Breakpoint[];
  edgesOn(source: Source, effort: Effort): Edges;
}

/** The edges that a kind offers on one source. The search adds the straight line by itself. */
export interface Edges {
  /** Edges of one segment. */
  readonly single: Proposer;
  /** Edges of two segments, for tangents that one cannot have: a quadratic pair, or a biarc. */
  readonly pair: Proposer | null;
  /** Proven segments for a whole stretch that was likely drawn as they are. Tried before a search. */
  whole(candidates: Candidates): Segment[] | null;
  /** Proven segments between two neighbouring candidates that no edge joins. It must not fail. */
  fallback(from: Breakpoint, to: Breakpoint, limit: number): Segment[];
  /** Another way to make the rounds on one stretch, where the farthest node is not the best. */
  rounds?(candidates: Candidates): Rounds;
}

export interface Rounds {
  /** The best node that one more round reaches beyond the best of the last, or null if none. */
  next(best: Node): Node | null;
}

/** A candidate that the search has reached, and how. */
export interface Node {
  readonly candidate: number;
  readonly parent: Node | null;
  /** The proven segments from the parent to here. */
  readonly segments: readonly Segment[];
}

export type Proposer = (request: EdgeRequest) => Proposal;

/** Asks for an edge along the samples `first` … `last` of the candidates, within their limit. */
export interface EdgeRequest {
  readonly candidates: Candidates;
  readonly first: number;
  readonly last: number;
  /** Where the edge before this one ended. */
  readonly from: Breakpoint;
  readonly to: Breakpoint;
  /** Whether to go on toward the least distance, once the fit is within the limit. */
  readonly thorough: boolean;
}

/** A fit to the samples. Proofs are dear, so the search verifies only the edges that it keeps. */
export interface Proposal {
  /** The sampled distance in limits; Infinity if no edge of this kind has the tangents. */
  readonly errorRatio: number;
  /** Checks fairness and proves the distance. Null if the samples already rule the edge out. */
  readonly verify: (() => Verdict) | null;
}
