// The rounds of the beam search for arcs: one arc to the end if there is one, or else the best joint.
//
// Joints are ranked by looking one arc ahead, so a beam of one is nearly always enough. It fails
// before a tight bend, where the arc that gets farthest has cut in too far to make the turn. A round
// that gains little therefore widens the beam, to the joints that the round before it passed over,
// and if they do no better it goes back onto the source.
import type { Candidates } from '../../path/candidates/candidates';
import type { Breakpoint } from '../../path/problem/segment';
import { breakpointAfter } from '../../path/search/beam-search';
import type { Node, Rounds } from '../../path/search/segment-kind';
import { proposeArc, verifyArc } from './edges';
import type { ArcEffort } from './effort';
import { withoutHook } from '../verify/fairness';
import { bulgeFrom } from '../geometry/geometry';
import { JointSearch } from './joint-search';
import type { Joint } from './joint-search';
import { rejoin } from './rejoin';
import type { ArcProver } from '../verify/bound';

/**
 * A round gains little if the next arc gets farther by under this share of the last one's length.
 * Widening every round saves 0.7% of the arcs of glyphs, for four times the proofs.
 */
const LITTLE = 0.1;

/** Two arcs that together are under this many limits long are likely a detour round a bad joint. */
const CREEP = 4;

/** A proven step from a node, with the rank of its joint and the joints that ranked lower. */
interface Step {
  readonly node: Node;
  readonly rank: number;
  readonly others: Joint[];
}

export class ArcRounds implements Rounds {
  private readonly candidates: Candidates;
  private readonly prover: ArcProver;
  private readonly smooth: boolean;
  private readonly effort: ArcEffort;
  /** The end of the stretch. A free one gets the source's tangent once an arc has hooked there. */
  private goal: Breakpoint;
  private search: JointSearch | undefined;
  private previous: Step | null = null;
  /** Whether a joint of the step at hand was refused for a hook at the start. */
  private hooked = false;

  constructor(candidates: Candidates, prover: ArcProver, smooth: boolean, effort: ArcEffort) {
    this.candidates = candidates;
    this.prover = prover;
    this.smooth = smooth;
    this.effort = effort;
    this.goal = candidates.breakpoint(candidates.last);
    this.search = undefined;
  }

  next(node: Node): Node | null {
    const { previous, candidates } = this;
    const enough = previous === null ? 0 : expectedRank(previous, candidates.last);
    let best = this.stepFrom(node);
    const tried = [node.candidate];
    for (const others = previous?.others ?? []; others.length > 0;) {
      if ((best !== null && best.rank >= enough) || tried.length === this.effort.width) break;
      const joint = takeBest(others);
      if (node.parent === null || tried.includes(joint.candidate)) continue;
      const sibling = this.nodeAt(node.parent, joint);
      if (sibling === null) continue;
      tried.push(joint.candidate);
      const step = this.stepFrom(sibling);
      if (step !== null && (best === null || step.rank > best.rank)) best = step;
    }
    if (best === null || best.rank < enough || this.creeps(node, best)) {
      // A biarc is no dearer than the step and the arc after it, if it gets as far.
      const least = Math.min(Math.floor(best?.rank ?? 0), candidates.last);
      const rejoined = rejoin(candidates, this.prover, node, Math.max(least, node.candidate + 1));
      if (rejoined !== null) best = { node: rejoined, rank: rejoined.candidate, others: [] };
    }
    this.previous = best;
    return best && best.node;
  }

  private creeps({ candidate }: Node, { rank }: Step): boolean {
    const { samples, last, limit } = this.candidates;
    const length = samples.lengths[Math.floor(Math.min(rank, last))] - samples.lengths[candidate];
    return rank < Infinity && length < CREEP * limit;
  }

  private stepFrom(parent: Node): Step | null {
    const { candidates, prover } = this;
    const { last } = candidates;
    const from = breakpointAfter(candidates, parent.segments);
    const verdict = proposeArc(
      prover,
      candidates,
      parent.candidate,
      last,
      from,
      this.goal,
    ).verify?.();
    if (verdict?.segments)
      return {
        node: { candidate: last, parent, segments: verdict.segments },
        rank: Infinity,
        others: [],
      };
    if (verdict?.reason === 'end-hook') {
      this.goal = withoutHook(candidates, this.goal, last);
      this.search = undefined;
    }
    this.hooked = false;
    const step = this.bestJoint(parent, from);
    // If the directions that get farthest from a free start are hooks, those that are left are poor.
    if (parent.candidate > 0 || from.tangent !== null || (step !== null && !this.hooked))
      return step;
    const mended = this.bestJoint(parent, withoutHook(candidates, from, 0));
    return step === null || (mended !== null && mended.rank > step.rank) ? mended : step;
  }

  private bestJoint(parent: Node, from: Breakpoint): Step | null {
    this.search ??= new JointSearch(this.candidates, this.goal, this.smooth, this.effort);
    const others = this.search.jointsAfter(from, parent.candidate);
    while (others.length > 0) {
      const joint = takeBest(others);
      const node = this.nodeAt(parent, joint);
      if (node !== null) return { node, rank: joint.rank, others };
    }
    return null;
  }

  /** The node at a joint, if the arc to it is proven. */
  private nodeAt(parent: Node, { start, candidate, position, end, free }: Joint): Node | null {
    const from = breakpointAfter(this.candidates, parent.segments);
    const tangent = free ? null : [end.tx, end.ty];
    const to = { position, point: [end.x, end.y], tangent };
    const bulge = bulgeFrom(from.point, [start.tx, start.ty], to.point);
    const { segments, reason } = verifyArc(this.prover, this.candidates, {
      first: parent.candidate,
      last: candidate,
      from,
      to,
      bulge,
    });
    if (reason === 'start-hook') this.hooked = true;
    return segments ? { candidate, parent, segments } : null;
  }
}

/** Removes the joint of the highest rank. Most rounds need only that one, so a sort would be wasted. */
function takeBest(joints: Joint[]): Joint {
  let best = joints[0];
  for (let i = 1; i < joints.length; i++) if (joints[i].rank > best.rank) best = joints[i];
  // The pattern search comes back to joints that it has tried.
  let kept = 0;
  for (let i = 0; i < joints.length; i++)
    if (joints[i] !== best && joints[i].end.x !== best.end.x) joints[kept++] = joints[i];
  joints.length = kept;
  return best;
}

/** The rank under which the round after a step gains little. With the end in sight, it must be an arc nearer. */
function expectedRank({ node, rank }: Step, last: number): number {
  if (rank >= last) return Math.floor(rank) + 1;
  return Math.min(rank + Math.max(LITTLE * (rank - node.candidate), 1), last);
}
