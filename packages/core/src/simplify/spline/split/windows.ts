import { lineLength } from '../../../numeric/vector';
import { parameterise } from '../problem/sampling';
import { createStretch } from '../problem/stretch';
import type { Anchor, Stretch } from '../problem/stretch';
import { smoothDerivatives } from '../compiled/entries';
import type { Windows } from '../knots/windows';
import type { Side } from '../problem/derivatives';

/** The derivatives at a cut are taken from this fraction of the window on each side: about two spans. */
const CUT_VIEW = 0.1;

/** The parts of a stretch, which share `continuity` derivatives. Each gets its share of the hints. */
export function cutSmoothly(
  stretch: Stretch,
  { samples, chosen, hints }: Windows,
  continuity: number,
): Stretch[] {
  const { source, limit, start, end, degree } = stretch;
  const { positions, points, count } = samples;
  const { dimension } = source.chain;
  const { parameters } = parameterise(stretch, samples);
  const pace = (end.t - start.t) / lineLength(points, 0, count - 1, dimension);
  const anchors = chosen.map((i, index): Anchor => {
    if (i === 0 || i === count - 1) return i === 0 ? start : end;
    const side = (j: number): Side => ({
      from: positions[i],
      to: positions[i] + CUT_VIEW * (positions[j] - positions[i]),
    });
    const { taylor, scale } = smoothDerivatives(
      source,
      side(chosen[index - 1]),
      side(chosen[index + 1]),
      pace,
      continuity,
      limit,
    );
    return { position: positions[i], t: parameters[i], continuity, taylor, scale, speedRange: 1 };
  });
  let passed = 0;
  return chosen.slice(1).map((to, i) => {
    const from = chosen[i];
    const first = passed;
    while (hints[passed] < positions[to]) passed++;
    const own = {
      count: to - from + 1,
      positions: positions.subarray(from, to + 1),
      points: points.subarray(from * dimension, (to + 1) * dimension),
    };
    // A cut is a knot itself, so it replaces the hint after it.
    const ownHints = hints.slice(i > 0 ? first + 1 : first, passed);
    return createStretch(
      source,
      anchors[i],
      anchors[i + 1],
      degree,
      limit,
      pace,
      own,
      ownHints,
      false,
    );
  });
}
