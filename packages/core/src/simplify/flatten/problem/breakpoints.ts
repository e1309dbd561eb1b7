// The vertices that a polygon must have, whatever the search does between them.
import type { Chain } from '../../../chain/chain';
import { degreeOf, rotateChain } from '../../../chain/edit';
import { LONG_LEG, selectCorners } from '../../../features/corners';
import { findCusps } from '../../../features/cusps';
import { Joints } from '../../../features/joints';
import { RunFinder } from '../../../features/straight-runs';
import { integers } from '../../../numeric/arrays';
import { markFacetBreaks } from './facet-angle';
import type { PolygonSettings } from './settings';

/** A chain, cut into the stretches that are covered one by one. */
export interface Stretches {
  /** The input chain, started at its joint `seam` if it is closed. */
  readonly chain: Chain;
  readonly seam: number;
  /** The ascending positions on `chain` at which the stretches end. The last is its `count`. */
  readonly breakpoints: readonly number[];
}

/** Cuts a chain at its cusps, its `fixedJoints` and the joints in `kept`. */
export function cutIntoStretches(
  input: Chain,
  settings: PolygonSettings,
  kept: readonly number[],
): Stretches {
  const { count, closed } = input;
  const joints = new Joints(input, settings.limit);
  const fixed = fixedJoints(joints, settings);
  for (let i = 0; i < kept.length; i++) fixed[kept[i] % count] = 1;
  let seam = closed ? fixed.indexOf(1) : 0;
  if (seam < 0) seam = outermostJoint(joints);
  const chain = rotateChain(input, seam);
  const breakpoints = findCusps(chain);
  const cusps = breakpoints.length;
  for (let joint = seam + 1; joint < count; joint++)
    if (fixed[joint]) breakpoints.push(joint - seam);
  breakpoints.push(count);
  if (cusps > 0) breakpoints.sort((a, b) => a - b);
  return { chain, seam, breakpoints };
}

/** A 1 for each joint that must be a vertex: corners, ends of straight sides, and kinks that show. */
function fixedJoints(
  joints: Joints,
  { limit, cornerAngle, angleTolerance = Infinity }: PolygonSettings,
): Int32Array {
  const { count, maxDegree } = joints.chain;
  const fixed = integers(count);
  const corners = selectCorners(joints, joints.sharperThan(cornerAngle), limit, cornerAngle);
  for (let i = 0; i < corners.length; i++) fixed[corners[i]] = 1;
  new RunFinder(joints, limit, cornerAngle, corners).find((from, to) => {
    fixed[from % count] = fixed[to % count] = 1;
  });
  if (maxDegree > 1) markLineEnds(fixed, joints, limit);
  if (angleTolerance < Infinity) markFacetBreaks(fixed, joints, limit, angleTolerance);
  return fixed;
}

/**
 * Among curves, chords end anywhere, and one that ran on past a long line would tilt it. So its
 * joint is a vertex if it meets a curve, or another line at a bend that needs a vertex anyway.
 */
function markLineEnds(fixed: Int32Array, joints: Joints, limit: number): void {
  const { chain } = joints;
  const { count, closed, starts } = chain;
  const long = (LONG_LEG * limit) ** 2;
  for (let joint = closed ? 0 : 1; joint < count; joint++) {
    const at = starts[joint];
    const lineBefore = degreeOf(chain, (joint + count - 1) % count) === 1;
    const lineAfter = degreeOf(chain, joint) === 1;
    const besideLong =
      (lineBefore && joints.dot(at, at - 1, at - 1) >= long) ||
      (lineAfter && joints.dot(at, at + 1, at + 1) >= long);
    if (!besideLong) continue;
    if (lineBefore !== lineAfter || joints.squareHeight(at - 1, at + 1, at) > limit * limit)
      fixed[joint] = 1;
  }
}

/** A start for a polygon with no corner, which saves 1.5% on coasts. A smooth curve keeps its own. */
function outermostJoint(joints: Joints): number {
  const { count, maxDegree } = joints.chain;
  let outermost = 0;
  for (let joint = 1, most = 0; joint < count && maxDegree === 1; joint++) {
    const square = joints.dot(0, joint, joint);
    if (square <= most) continue;
    most = square;
    outermost = joint;
  }
  return outermost;
}
