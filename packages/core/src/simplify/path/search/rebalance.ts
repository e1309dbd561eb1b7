// Spends the slack that the search left on looks, with no more segments. Farthest-first leaves a
// short segment at the end of a stretch, and takes every kink that it is offered. One pass from the
// end back moves each joint toward equal errors and tries to smooth it; it does not seek the best.
import type { Candidates } from '../candidates/candidates';
import { breakpointAfter } from './beam-search';
import { proposeEdge, segmentsOf } from './edges';
import type { Edge } from './edges';
import type { Edges, Node } from './segment-kind';
import { largestError, withTangent } from '../problem/segment';
import type { Breakpoint, Segment } from '../problem/segment';
import { angleBetween, direction, distance, moved, unit } from '../../../numeric/vector';
import type { Vector } from '../../../numeric/vector';

/** A joint is moved when the error after it is under this share of the error before it: a quarter less length. */
const UNEVEN = 0.5;

/** Bisection steps in moving one joint, which settle it to a tenth of a segment. */
const TRIES = 3;

/** A kink under this angle reads as a flaw in a smooth curve, not as a corner; few sharper ones can be smoothed. */
const FLAW = Math.PI / 3;

/** A handle under this share of its chord, a quarter of an arc's, hides a kink and does not remove it. */
const FAIR_HANDLE = 0.08;

/** A route as its candidates, and the segments that arrive at each. */
interface Stage {
  candidate: number;
  segments: readonly Segment[];
}

export function rebalance(
  candidates: Candidates,
  edges: Edges,
  route: readonly Node[],
  smooth: boolean,
): Stage[] {
  const stages = route.map(({ candidate, segments }): Stage => ({ candidate, segments }));
  const rebalancer = new Rebalancer(candidates, edges, stages);
  for (let i = stages.length - 2; i > 0; i--) {
    rebalancer.balance(i);
    if (smooth) rebalancer.smooth(i);
  }
  return stages;
}

/** A breakpoint, and the candidate whose position it has. */
interface Joint {
  readonly candidate: number;
  readonly breakpoint: Breakpoint;
}

class Rebalancer {
  private readonly candidates: Candidates;
  private readonly edges: Edges;
  private readonly stages: Stage[];

  constructor(candidates: Candidates, edges: Edges, stages: Stage[]) {
    this.candidates = candidates;
    this.edges = edges;
    this.stages = stages;
  }

  /** Moves a joint back until the two stages at it have about the same error: a third fewer stubs. */
  balance(i: number): void {
    const { candidates, stages } = this;
    const [before, here, after] = [stages[i - 1], stages[i], stages[i + 1]];
    const error = largestError(here.segments);
    if (largestError(after.segments) > UNEVEN * error || isLine(here)) return;
    if (turnAt(here, after) > FLAW) return;
    let least = error / candidates.limit;
    let best: [Edge, Edge, number] | null = null;
    let low = before.candidate + ((here.candidate - before.candidate) >> 2);
    for (let high = here.candidate, tries = 0; tries < TRIES && high - low > 1; tries++) {
      const candidate = (low + high) >> 1;
      const joint = { candidate, breakpoint: candidates.breakpoint(candidate) };
      const late = this.propose(i + 1, joint, this.endOf(i + 1), true);
      const early = late.verify && this.propose(i, this.endOf(i - 1), joint, true);
      const errorRatio = Math.max(late.errorRatio, early?.errorRatio ?? 0);
      if (early?.verify && errorRatio < least && (late.isLine || !isLine(after))) {
        least = errorRatio;
        best = [early, late, candidate];
      }
      if (late.errorRatio >= errorRatio || early === null) low = candidate;
      else high = candidate;
    }
    if (best !== null) this.adopt(i, segmentsOf(best[0]), segmentsOf(best[1]), best[2]);
  }

  /** Gives a slight kink one tangent, at its candidate or beside it, if both stages still fit: a seventh fewer kinks. */
  smooth(i: number): void {
    const { candidates, stages } = this;
    const [before, here, after] = [stages[i - 1], stages[i], stages[i + 1]];
    const kink = breakpointAfter(candidates, here.segments);
    if (kink.tangent !== null || (isLine(here) && isLine(after))) return;
    const [arriving, leaving] = tangentsAt(here, after);
    if (arriving === null || leaving === null || turnAt(here, after) > FLAW) return;
    const tangent = isLine(here)
      ? arriving
      : isLine(after)
        ? leaving
        : unit(moved(arriving, leaving, 1));
    const joints: Joint[] = [{ candidate: here.candidate, breakpoint: withTangent(kink, tangent) }];
    for (const shift of isLine(here) || isLine(after) ? [] : [0, -1, 1, -2, 2]) {
      const candidate = here.candidate + shift;
      const inside = candidate > before.candidate && candidate < after.candidate;
      const breakpoint = inside ? candidates.smoothed(candidate) : null;
      if (breakpoint !== null) joints.push({ candidate, breakpoint });
    }
    for (const joint of joints) {
      const early = segmentsOf(this.propose(i, this.endOf(i - 1), joint, false));
      const late = early && segmentsOf(this.propose(i + 1, joint, this.endOf(i + 1), false));
      const fair = early && late && hasFairHandles(early[early.length - 1], late[0]);
      if (fair) return this.adopt(i, early, late, joint.candidate);
    }
  }

  private adopt(
    i: number,
    early: Segment[] | null,
    late: Segment[] | null,
    candidate: number,
  ): void {
    if (early === null || late === null) return;
    this.stages[i] = { candidate, segments: early };
    this.stages[i + 1].segments = late;
  }

  private endOf(i: number): Joint {
    const stage = this.stages[i];
    return {
      candidate: stage.candidate,
      breakpoint: breakpointAfter(this.candidates, stage.segments),
    };
  }

  /** An edge in place of stage `i`, with no more segments. */
  private propose(i: number, start: Joint, end: Joint, thorough: boolean): Edge {
    return proposeEdge(this.edges, this.stages[i].segments.length > 1 ? 2 : 1, {
      candidates: this.candidates,
      first: start.candidate,
      last: end.candidate,
      from: start.breakpoint,
      to: end.breakpoint,
      thorough,
    });
  }
}

function isLine({ segments }: Stage): boolean {
  return segments[0].inner.length === 0;
}

function tangentsAt({ segments }: Stage, after: Stage): [Vector | null, Vector | null] {
  const { from, inner, to } = segments[segments.length - 1];
  const next = after.segments[0];
  return [
    direction(inner[inner.length - 1] ?? from.point, to.point),
    direction(to.point, next.inner[0] ?? next.to.point),
  ];
}

function turnAt(here: Stage, after: Stage): number {
  if (after.segments[0].from.tangent !== null) return 0;
  const [arriving, leaving] = tangentsAt(here, after);
  return arriving && leaving ? angleBetween(arriving, leaving) : Math.PI;
}

function hasFairHandles(early: Segment, late: Segment): boolean {
  const isFair = (handle: Vector | undefined, end: Vector): boolean =>
    !handle || distance(handle, late.from.point) >= FAIR_HANDLE * distance(end, late.from.point);
  return isFair(early.inner.at(-1), early.from.point) && isFair(late.inner[0], late.to.point);
}
