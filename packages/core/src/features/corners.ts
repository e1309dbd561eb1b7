// Corners: the sharp joints that belong to the drawing, as opposed to its noise.
//
// A corner turns by more than `cornerAngle` and has two long legs, each either free of other sharp
// joints or straight to within the limit. Noise is sharp too, but has no such legs. The test reads
// the control polygon, so the legs of a curve count as long as their handles reach.
import type { Chain } from '../chain/chain';
import { degreeOf } from '../chain/edit';
import { invalidOption } from '../input/error';
import { clamp } from '../numeric/clamp';
import { Joints } from './joints';

/** The default `cornerAngle`, 20°: flattened curves turn by less at each vertex. */
export const CORNER_ANGLE = Math.PI / 9;

/** A leg is long from this many limits on, where noise tilts it by a few degrees at most. */
export const LONG_LEG = 16;

export function readCornerAngle(value: unknown = CORNER_ANGLE): number {
  if (typeof value === 'number' && value >= 0 && value <= Math.PI) return value;
  throw invalidOption('cornerAngle', value, 'an angle in radians, from 0 to π');
}

/** The option's value, or Infinity if there is none. */
export function readAngleTolerance(value: unknown): number {
  if (value === undefined) return Infinity;
  if (typeof value === 'number' && value > 0 && value <= Math.PI) return value;
  throw invalidOption('angleTolerance', value, 'an angle in radians, above 0 and up to π');
}

/**
 * The ascending joints that are corners to keep; 0 stands for the seam of a closed chain.
 * Call `splitAtCusps` first if cusps are to count.
 */
export function findCorners(chain: Chain, limit: number, cornerAngle: number): number[] {
  const joints = new Joints(chain, limit);
  return selectCorners(joints, joints.sharperThan(cornerAngle), limit, cornerAngle);
}

/** The corners among the `sharp` joints, which are all that turn by more than `cornerAngle`. */
export function selectCorners(
  joints: Joints,
  sharp: readonly number[],
  limit: number,
  cornerAngle: number,
): number[] {
  const { starts, count, closed } = joints.chain;
  const { last } = joints;
  const behind = new Leg();
  const ahead = new Leg();
  const corners: number[] = [];
  // Sharp joints on one another's legs see the same corner; the strongest of them stands for it.
  let firstScore = 0;
  let lastScore = 0;
  let lastEnd = 0;
  for (let i = 0; i < sharp.length; i++) {
    const joint = sharp[i];
    const origin = starts[joint];
    const previous =
      i > 0 ? starts[sharp[i - 1]] : closed ? starts[sharp[sharp.length - 1]] - last : 0;
    const next =
      i + 1 < sharp.length ? starts[sharp[i + 1]] : last + (closed ? starts[sharp[0]] : 0);
    if (!behind.follow(joints, origin, -1, origin - previous, limit)) continue;
    if (!ahead.follow(joints, origin, 1, next - origin, limit)) continue;
    const whole =
      origin - behind.end <= degreeOf(joints.chain, (joint || count) - 1) &&
      ahead.end - origin <= degreeOf(joints.chain, joint);
    // Clean legs may curve, so their chords need only confirm the turn of the tangents.
    const clean = behind.end >= previous && ahead.end <= next;
    const explained = clean ? cornerAngle / 2 : cornerAngle + behind.bend + ahead.bend;
    const score = whole
      ? Infinity
      : Math.acos(clamp(joints.cosine(behind.end, origin, ahead.end), -1, 1)) - explained;
    if (!(score > 0)) continue;
    if (
      corners.length > 0 &&
      origin < lastEnd &&
      starts[corners[corners.length - 1]] > behind.end
    ) {
      if (score <= lastScore) continue;
      corners.pop();
    }
    if (corners.length === 0) firstScore = score;
    corners.push(joint);
    lastScore = score;
    lastEnd = ahead.end;
  }
  if (closed && corners.length > 1 && starts[corners[0]] + last < lastEnd) {
    if (lastScore > firstScore) corners.shift();
    else if (lastScore < Infinity) corners.pop();
  }
  return corners;
}

/** The control polygon on one side of a joint, as far as a long leg reaches. */
class Leg {
  /** The first point found that is a long leg away. */
  end = 0;
  /** The angle between chord and tangent of an arc that strays from its chord as far as the leg. */
  bend = 0;

  /**
   * Whether there is a long leg from `origin` in the direction `step`, which is straight if it
   * passes the sharp joint `free` points away.
   *
   * On rough lines this is the hottest code of all features. So it calls nothing, holds x and y in
   * variables, and keeps its indices whole by `| 0`, which together halve its time.
   */
  follow(joints: Joints, origin: number, step: number, free: number, limit: number): boolean {
    const { coords, dimension } = joints.chain;
    const lap = (joints.last * dimension) | 0;
    const pace = (step * dimension) | 0;
    const room = joints.room(origin, step) | 0;
    const o = (origin * dimension) | 0;
    const hasY = dimension > 1 ? 1 : 0;
    const originX = coords[o];
    const originY = coords[o + hasY];
    const limitSquare = limit * limit;
    let reach = 0;
    let end = o;
    let x = 0;
    let y = 0;
    let square = 0;
    while (square < LONG_LEG * LONG_LEG * limitSquare) {
      if (reach === room) return false;
      // Growing strides keep the walk short however densely the curve is sampled.
      const stop = reach < 4 || reach >= free ? room : free | 0;
      reach = (reach + 1 + (reach >> 2)) | 0;
      if (reach > stop) reach = stop;
      const before = end;
      const nearer = square;
      end = wrapped((o + Math.imul(pace, reach)) | 0, lap);
      const u = coords[end] - originX;
      const v = hasY ? coords[end + 1] - originY : 0;
      let along = u * x + v * y;
      square = u * u + v * v;
      x = u;
      y = v;
      for (let k = 2; k < dimension; k++) {
        const z = coords[end + k] - coords[o + k];
        along += z * (coords[before + k] - coords[o + k]);
        square += z * z;
      }
      // Two points within the limit of one chord are nearly in line, which rough legs fail early.
      if (nearer * square - along * along > 2 * limitSquare * (square + nearer) && reach > free)
        return false;
    }
    let stray = 0;
    for (let i = 1; i < reach; i += 1 + (i >> 2)) {
      const at = wrapped((o + Math.imul(pace, i)) | 0, lap);
      const u = coords[at] - originX;
      const v = hasY ? coords[at + 1] - originY : 0;
      let along = u * x + v * y;
      let height = u * u + v * v;
      for (let k = 2; k < dimension; k++) {
        const z = coords[at + k] - coords[o + k];
        along += z * (coords[end + k] - coords[o + k]);
        height += z * z;
      }
      if (along > 0) height -= (along * along) / square;
      if (height > limitSquare && reach > free) return false;
      if (height > stray) stray = height;
    }
    this.end = origin + step * reach;
    this.bend = (4 * Math.sqrt(stray)) / (LONG_LEG * limit);
    return true;
  }
}

function wrapped(at: number, lap: number): number {
  return (at < 0 ? at + lap : at > lap ? at - lap : at) | 0;
}
