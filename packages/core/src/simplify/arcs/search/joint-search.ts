// Where the arc from a breakpoint should end.
//
// An arc leaves with the tangent that the one before it arrived with, and has two free numbers: its
// curvature and its length. Holding joints to the source's tangents, as biarc methods do, wastes
// one of them: on a spiral that takes 1.46 times as many arcs. So a joint may lie beside the source
// and have any tangent. The farthest joint is then a poor one, since it heads out of the limit.
// Joints are ranked by how far the *next* arc gets, and found by a pattern search on that rank.
import { floats } from '../../../numeric/arrays';
import { clamp } from '../../../numeric/clamp';
import { pointOf } from '../../../numeric/vector';
import type { Candidates } from '../../path/candidates/candidates';
import type { Breakpoint } from '../../path/problem/segment';
import { Cone } from '../geometry/cone';
import type { ArcEffort } from './effort';
import { Ending } from './ending';
import { curvatureTo, endTangent, poseOf, project, turned } from '../geometry/geometry';
import type { Pose } from '../geometry/geometry';
import { fitArc } from '../geometry/single';
import { trackOf } from '../geometry/track';
import type { Track } from '../geometry/track';

/** Arcs keep within this share of the limit from the samples; at 14 samples an arc, they peak 2% higher between. */
const MARGIN = 0.97;

/** Joints are sought on this last share of the way that a start's arcs get. The best is near 0.8. */
const WINDOW = 0.5;

/** The pattern's first step across the interval of curvatures. With its halves, it stops just short of the edge. */
const SPREAD = 0.26;

/** The step between the directions tried from a free joint, as a share of the widest of use. From 0.15 to 0.6, counts change by 0.5%. */
const FAN_STEP = 0.3;

/** What a joint's rank exceeds the last sample by, if one or two more arcs end the stretch. Their room is added. */
const ONE_MORE = 3;
const TWO_MORE = 1;

/** An arc that fits the samples, from a pose to the joint that stands for a candidate. */
export interface Joint {
  readonly start: Pose;
  readonly candidate: number;
  /** On the chain, at the candidate or before the next. */
  readonly position: number;
  readonly end: Pose;
  /** Whether the next arc may leave in any direction. */
  readonly free: boolean;
  /** The sample that the next arc reaches, or more if the end is in sight. */
  readonly rank: number;
}

export class JointSearch {
  private readonly candidates: Candidates;
  private readonly smooth: boolean;
  private readonly effort: ArcEffort;
  private readonly track: Track;
  private readonly goal: Breakpoint;
  private readonly ending: Ending | null;
  /** The arcs from the pose at hand, and from the joint that is being ranked. */
  private readonly cone: Cone;
  private readonly ahead: Cone;
  private readonly target = floats(2);

  constructor(candidates: Candidates, goal: Breakpoint, smooth: boolean, effort: ArcEffort) {
    const { samples, limit } = candidates;
    const track = trackOf(samples);
    const { point, tangent } = goal;
    this.goal = goal;
    this.candidates = candidates;
    this.smooth = smooth;
    this.effort = effort;
    this.track = track;
    this.ending = tangent && new Ending(track, MARGIN * limit, point, tangent);
    this.cone = new Cone(track, MARGIN * limit, 1);
    this.ahead = new Cone(track, MARGIN * limit, 1);
  }

  /** The joints that were tried after a breakpoint at candidate `first`, in no order. */
  jointsAfter(from: Breakpoint, first: number): Joint[] {
    const { cone } = this;
    const { point, tangent } = from;
    const joints: Joint[] = [];
    const pose = tangent ? poseOf(point, tangent) : cone.aim(point[0], point[1], first).pose;
    cone.sweep(pose, first);
    const step = FAN_STEP * cone.leeway();
    if (tangent === null) this.offerFreeCandidates(from, first, joints);
    this.searchFrom(pose, first, joints);
    // If the next joint is free too, other directions save 0.1% on glyphs and take three times as long.
    const fan = tangent === null && this.smooth ? this.effort.fan : 0;
    for (let i = 0; i < 2 * fan && !this.isSettled(joints); i++) {
      const fanned = turned(pose, step * (i % 2 === 0 ? -1 - i / 2 : (i + 1) / 2));
      cone.sweep(fanned, first);
      this.searchFrom(fanned, first, joints);
    }
    return joints;
  }

  /** Between two free joints, an arc can end exactly on the source. Offers the two farthest. */
  private offerFreeCandidates(from: Breakpoint, first: number, joints: Joint[]): void {
    const { track, candidates } = this;
    const far = Math.min(this.cone.end + 1, track.last - 1);
    for (let at = far; at > far - WINDOW * (far - first) && joints.length < 2; at--) {
      if (!this.isFree(at)) continue;
      const to = {
        position: candidates.samples.positions[at],
        point: pointOf(track.coords, at, 2),
        tangent: null,
      };
      const fit = fitArc(track.coords, first, at, from, to, candidates.limit);
      if (fit === null || !(fit.error <= MARGIN * candidates.limit)) continue;
      const start = poseOf(from.point, endTangent(from.point, to.point, -fit.bulge));
      const end = poseOf(to.point, endTangent(from.point, to.point, fit.bulge));
      this.offer(
        { start, candidate: at, position: to.position, end, free: true },
        1 - fit.error / candidates.limit,
        joints,
      );
    }
  }

  /** The pattern search, over the sample and the curvature's place in the interval that `cone` has there. */
  private searchFrom(start: Pose, first: number, joints: Joint[]): void {
    const { cone, track, effort } = this;
    const biarc = this.ending?.biarc(start, first, cone);
    if (biarc) {
      const rank = track.last + ONE_MORE + biarc.room;
      const position = this.candidates.samples.positions[biarc.sample];
      joints.push({ start, candidate: biarc.sample, position, end: biarc.pose, free: false, rank });
    }
    if (this.isSettled(joints)) return;
    const far = Math.min(cone.end, track.last - 1);
    const near = Math.max(Math.floor(far - WINDOW * (far - first)), first + 1);
    const best = { rank: -1, sample: far, place: 0.5 };
    const improves = (sample: number, place: number): boolean => {
      const rank =
        sample >= first + 1 && sample <= far ? this.probe(start, sample, place, joints) : -1;
      if (!(rank > best.rank)) return false;
      best.rank = rank;
      best.sample = sample;
      best.place = place;
      return true;
    };
    let stride = Math.max(Math.ceil((far - near) / effort.probes), 1);
    for (let at = far - (stride >> 1); at >= near; at -= stride) improves(at, 0.5);
    for (let at = far; this.smooth && at >= near; at--) if (this.isFree(at)) improves(at, 0.5);
    for (let i = 0, spread = SPREAD; i < effort.refinements && !this.isSettled(joints); i++) {
      const { sample, place } = best;
      stride /= 2;
      if (!improves(sample + stride, place)) improves(sample - stride, place);
      if (!improves(best.sample, place + spread)) improves(best.sample, place - spread);
      spread /= 2;
    }
  }

  /** Offers the arc to a place among the samples, with the curvature at a place in its interval. Returns its rank. */
  private probe(start: Pose, at: number, place: number, joints: Joint[]): number {
    const { cone, target } = this;
    const { samples, source, limit } = this.candidates;
    const before = Math.floor(at);
    const after = Math.ceil(at);
    const low = cone.low(after);
    const high = cone.high(after);
    if (!(low <= high)) return -1;
    const { positions } = samples;
    const position = positions[before] + (at - before) * (positions[after] - positions[before]);
    source.reader.read(position, target);
    const x = target[0];
    const y = target[1];
    // A kink of the source stays where it is, if it can.
    const kink = this.smooth && at === before && this.isFree(at);
    const curvature = kink
      ? clamp(curvatureTo(start, x, y), low, high)
      : low + place * (high - low);
    const end = project(start, curvature, x, y);
    // The cone knows nothing of a sample within the margin of its start, whose foot may lie behind it.
    const behind = (end.x - start.x) * start.tx + (end.y - start.y) * start.ty <= 0;
    if (behind && Math.hypot(x - start.x, y - start.y) < 2 * limit) return -1;
    const arc = { start, candidate: before, position, end, free: kink || !this.smooth };
    return this.offer(arc, cone.room(after, curvature), joints);
  }

  /** Ranks the joint of an arc that has so much room, and keeps it unless it is a dead end. */
  private offer(arc: Omit<Joint, 'rank'>, room: number, joints: Joint[]): number {
    const { ahead, track, goal } = this;
    const { start, candidate, position, end, free } = arc;
    if (!free) ahead.sweep(end, candidate);
    let rank = free ? ahead.aim(end.x, end.y, candidate).reach : ahead.reach;
    if (rank < candidate + 1) return -1;
    let direct = -1;
    if (free && rank >= track.last - 1) {
      const from = { position, point: [end.x, end.y], tangent: null };
      const fit = fitArc(track.coords, candidate, track.last, from, goal, this.candidates.limit);
      if (fit !== null) direct = MARGIN - fit.error / this.candidates.limit;
    } else if (!free && goal.tangent === null)
      direct = ahead.room(track.last, curvatureTo(end, goal.point[0], goal.point[1]));
    const biarc = free ? null : this.ending?.biarc(end, candidate, ahead);
    if (direct >= 0) rank = track.last + ONE_MORE + Math.min(direct, room);
    else if (biarc) rank = track.last + TWO_MORE + Math.min(biarc.room, room);
    joints.push({ start, candidate, position, end, free, rank });
    return rank;
  }

  /** Whether a joint is one arc from the end, which none can beat. */
  private isSettled(joints: readonly Joint[]): boolean {
    const ending = this.track.last + ONE_MORE;
    for (let i = 0; i < joints.length; i++) if (joints[i].rank >= ending) return true;
    return false;
  }

  private isFree(sample: number): boolean {
    const { candidates } = this;
    if (!this.smooth) return true;
    const atJoint = Number.isInteger(candidates.samples.positions[sample]);
    return atJoint && candidates.breakpoint(sample).tangent === null;
  }
}
