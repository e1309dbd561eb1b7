// Cuts a source into the stretches that are fitted one by one.
import { CORNER_ANGLE, LONG_LEG, findCorners } from '../corners';
import { cornerAnchor, smoothDerivatives } from './anchors';
import type { Fit } from './fit';
import type { Anchor, Source, Stretch } from './problem';
import { lineLength, stepLength } from './sampling';

/** A fold this sharp, with legs of this many budgets, cannot be smoothed away: it is a corner too. */
const FOLD_ANGLE = (2 * Math.PI) / 3;
const FOLD_LEG = 2.2;

/** The ascending joints at which the result may have a corner; 0 stands for a sharp seam. */
export function cornersOf(source: Source, budget: number): number[] {
  const sharp = findCorners(source.chain, budget, CORNER_ANGLE);
  const folds = findCorners(source.chain, (budget * FOLD_LEG) / LONG_LEG, FOLD_ANGLE);
  const corners = [...new Set([...sharp, ...folds])].sort((a, b) => a - b);
  return source.parametric ? corners.filter((joint) => !rests(source, joint)) : corners;
}

/** Whether the curve comes to rest on both sides of a joint: a cusp in shape, but smooth in time. */
function rests({ chain }: Source, joint: number): boolean {
  const { coords, dimension, starts, count } = chain;
  const arrival = stepLength(coords, starts[joint || count], dimension);
  return arrival + stepLength(coords, starts[joint] + 1, dimension) <= 4 * chain.drift;
}

/** The stretches between the corners. A smooth seam gets `order` shared derivatives. */
export function cutAtCorners(
  source: Source,
  corners: readonly number[],
  degree: number,
  order: number,
  budget: number,
): Stretch[] {
  const { chain } = source;
  const joints = [0, ...corners.filter((joint) => joint > 0), chain.count];
  const anchors = joints.map((joint) => cornerAnchor(source, joint));
  if (chain.closed && corners[0] !== 0 && order > 0) {
    const last = joints.length - 1;
    const sides = [
      { from: chain.count, to: (chain.count + joints[last - 1]) / 2 },
      { from: 0, to: joints[1] / 2 },
    ] as const;
    const length = lineLength(chain.coords, 0, chain.starts[chain.count], chain.dimension);
    const seam = smoothDerivatives(source, sides, 1 / length, order, budget);
    for (const i of [0, last]) {
      const taylor = seam.taylor.slice();
      taylor.set(anchors[i].taylor);
      anchors[i] = { ...anchors[i], ...seam, taylor };
    }
  }
  return anchors
    .slice(1)
    .map((end, i) => ({ source, start: anchors[i], end, degree, budget, hints: [] }));
}

/** How many samples to each side of a cut are looked at for its derivatives, as a share of a part. */
const CUT_VIEW = 0.1;

/** The stretch of a fit, cut near the parameters `cuts` into parts that share `order` derivatives. */
export function cutSmoothly(
  { parameters, samples, stretch }: Fit,
  cuts: readonly number[],
  hints: readonly number[],
  order: number,
): Stretch[] {
  const { source, budget } = stretch;
  const { positions, points, count } = samples;
  const chosen = [0];
  for (let i = 1, next = 0; i < count - 1 && next < cuts.length; i++) {
    const before = chosen[chosen.length - 1];
    if (
      parameters[i] < cuts[next] ||
      !(parameters[i] > parameters[before] && parameters[i] < stretch.end.t)
    )
      continue;
    if (!(positions[i] > positions[before] && positions[i] < stretch.end.position)) continue;
    chosen.push(i);
    while (cuts[next] <= parameters[i]) next++;
  }
  chosen.push(count - 1);
  const anchors = chosen.map((i, index): Anchor => {
    if (i === 0 || i === count - 1) return i === 0 ? stretch.start : stretch.end;
    const [low, high] = [chosen[index - 1], chosen[index + 1]];
    const length = lineLength(points, low, high, source.chain.dimension);
    const sideTo = (j: number): { from: number; to: number } => ({
      from: positions[i],
      to: positions[i] + CUT_VIEW * (positions[j] - positions[i]),
    });
    const pace = (parameters[high] - parameters[low]) / length;
    return {
      position: positions[i],
      t: parameters[i],
      ...smoothDerivatives(source, [sideTo(low), sideTo(high)], pace, order, budget),
    };
  });
  return anchors.slice(1).map((end, i) => {
    const start = anchors[i];
    // The cut itself is a knot, so the hints next to it are left out.
    const own = hints.filter((position) => position > start.position && position < end.position);
    return {
      ...stretch,
      start,
      end,
      hints: own.slice(i > 0 ? 1 : 0, end === stretch.end ? undefined : -1),
    };
  });
}
