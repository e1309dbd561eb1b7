// Cuts a source at its corners and straight sides into the stretches that are fitted one by one. In a
// geometric fit the parameters go by length, so that the speed which two stretches share suits both.
import type { Run } from '../../../features/straight-runs';
import { copyOf, floats } from '../../../numeric/arrays';
import { direction, distanceBetween, lineLength, pointOf } from '../../../numeric/vector';
import { parametricEnd } from '../problem/ends';
import { sampleSource, smoothDerivatives } from '../compiled/entries';
import { speedAt } from '../problem/source';
import { createStretch } from '../problem/stretch';
import type { Anchor, Source, Stretch } from '../problem/stretch';
import { cornerAnchor, imposeEnd, withDerivatives } from '../problem/anchors';
import type { Side } from '../problem/derivatives';
import type { Layout } from './layout';

/** Keeps the parameters of a stretch of no length apart, as a fraction of the mean length. */
const LEAST_LENGTH = 1e-6;

/** The speed at a geometric end may change by this factor either way; a shorter handle is mostly rounding. */
const END_SPEED_RANGE = 16;

/** The same beside a straight side, whose one cubic span runs backward once both speeds pass 3. */
const SIDE_SPEED_RANGE = 2;

/** What the anchors of one source are worked out from. */
interface Cuts {
  readonly source: Source;
  readonly joints: readonly number[];
  /** The side that each stretch lies on, if any. */
  readonly sides: readonly (Run | undefined)[];
  /** The mean parameter per unit of length. */
  readonly pace: number;
  readonly continuity: number;
  readonly limit: number;
}

/** The stretches of a layout. Two that meet at no corner share `continuity` derivatives. */
export function cutAtCorners(
  source: Source,
  layout: Layout,
  degree: number,
  continuity: number,
  limit: number,
): Stretch[] {
  const { chain, timed, breaks } = source;
  const { count, dimension } = chain;
  const corners = new Set(layout.corners);
  const sideEnds = layout.sides.flatMap(({ from, to }) => [from, to % count]);
  const joints = [...new Set([0, count, ...corners, ...sideEnds])].sort((a, b) => a - b);
  const last = joints.length - 1;
  const sides = sidesAt(joints, layout.sides);
  const samples = sides.map((_, i) => sampleSource(source, joints[i], joints[i + 1], limit));
  const own = samples.map(({ points, count: size }, i) =>
    (sides[i] ? distanceBetween : lineLength)(points, 0, size - 1, dimension),
  );
  const least = (LEAST_LENGTH * own.reduce((a, b) => a + b)) / last || 1;
  const lengths = floats(last + 1);
  for (let i = 0; i < last; i++) lengths[i + 1] = lengths[i] + Math.max(own[i], least);
  const pace = (timed ? breaks[count] - breaks[0] : 1) / lengths[last];
  const cuts = { source, joints, sides, pace, continuity, limit };
  const anchors = joints.map((joint, i) => {
    const anchor = cornerAnchor(source, joint, timed ? breaks[joint] : lengths[i] / lengths[last]);
    const isEnd = i === 0 || i === last;
    const isSmooth = continuity > 0 && !corners.has(joint % count) && (chain.closed || !isEnd);
    if (!isSmooth) return isEnd ? endAnchor(cuts, anchor) : anchor;
    const free = !timed && degree > 2 && continuity === 1;
    const smooth = smoothAnchor(cuts, anchor, i, free);
    return isEnd ? seamAnchor(cuts, smooth) : smooth;
  });
  return samples.map((points, i) =>
    createStretch(
      source,
      anchors[i],
      anchors[i + 1],
      degree,
      limit,
      pace,
      points,
      [],
      sides[i] !== undefined,
    ),
  );
}

function sidesAt(joints: readonly number[], sides: readonly Run[]): (Run | undefined)[] {
  const count = joints[joints.length - 1];
  const lapping = sides.find(({ to }) => to > count);
  let next = 0;
  return joints.slice(0, -1).map((joint) => {
    while (sides[next]?.to <= joint) next++;
    if (lapping && joint < lapping.to - count) return lapping;
    return sides[next]?.from <= joint ? sides[next] : undefined;
  });
}

/** A seam, or the end of a side. Where a curve meets a side, the curve may choose the speed if it is `free`. */
function smoothAnchor(
  { source, joints, sides, pace, continuity, limit }: Cuts,
  anchor: Anchor,
  index: number,
  free: boolean,
): Anchor {
  const { coords, starts, dimension, count } = source.chain;
  const before = (index + sides.length - 1) % sides.length;
  const after = index % sides.length;
  const side = sides[before] ?? sides[after];
  const pointAt = (joint: number): number[] =>
    pointOf(coords, starts[joint > count ? joint - count : joint], dimension);
  const along = side && direction(pointAt(side.from), pointAt(side.to));
  if (along) {
    const range = free && !(sides[before] && sides[after]) ? SIDE_SPEED_RANGE : 1;
    // At the speed of the faster neighbour, the slower one would overshoot and have to come back.
    const speed = source.timed
      ? Math.min(speedAt(source, joints[before + 1] - 1, 1), speedAt(source, joints[after], 0)) *
        pace
      : 1;
    const taylor = copyOf([...along, ...along.map((x) => x * speed)]);
    return withDerivatives(anchor, { taylor, scale: pace }, continuity, range);
  }
  const view = (from: number, to: number): Side => ({ from, to: (from + to) / 2 });
  const behind = view(joints[before + 1], joints[before]);
  const ahead = view(joints[after], joints[after + 1]);
  return withDerivatives(
    anchor,
    smoothDerivatives(source, behind, ahead, pace, continuity, limit),
    continuity,
  );
}

/** An end that is no smooth seam. */
function endAnchor({ source, pace }: Cuts, anchor: Anchor): Anchor {
  const { chain, breaks, ends, timed } = source;
  const end = ends[anchor.position === 0 ? 0 : 1];
  if (!end) return anchor;
  const own = timed
    ? parametricEnd(chain, breaks, end.continuity, anchor.position === 0 ? 1 : -1)
    : end;
  const taylor = floats(0);
  const result = withDerivatives(
    anchor,
    { taylor, scale: timed ? own.scale : pace },
    end.continuity,
    end.geometric ? END_SPEED_RANGE : 1,
  );
  if (timed) imposeEnd(result, own, pace);
  else result.taylor.set(end.first, chain.dimension);
  imposeEnd(result, end, pace);
  return result;
}

/** Each side of a smooth seam meets the condition of the other too, as far as its own allows. */
function seamAnchor({ source, pace, continuity }: Cuts, anchor: Anchor): Anchor {
  const [own, other] = anchor.position === 0 ? source.ends : [source.ends[1], source.ends[0]];
  if (!own && !other) return anchor;
  const result = withDerivatives(anchor, anchor, Math.max(continuity, own?.continuity ?? 0));
  const settled = source.ends.some((end) => end?.geometric === false);
  // The first round settles the speed, on which the second derivative depends.
  for (const end of [other, own, other, own]) if (end) imposeEnd(result, end, pace, settled);
  return result;
}
