// Hooks at the ends of a stretch, and spikes of curvature. Wiggles are ruled out by the cone.
import { LEAST_CHORD, allowedCurvature } from '../../../fitting/fairness';
import { direction, distance, pointOf } from '../../../numeric/vector';
import type { Vector } from '../../../numeric/vector';
import type { Candidates } from '../../path/candidates/candidates';
import { withTangent } from '../../path/problem/segment';
import type { Breakpoint, Flaw } from '../../path/problem/segment';
import { endTangent } from '../geometry/geometry';

/** A mended end follows the source's chord over this many limits: half of what `hooks` looks at. */
const MENDED_REACH = 4;

/** But over this share of the stretch at most; or of the way to the next sample, if that is farther. */
const FIRST_SHARE = 1 / 16;

/** An arc along the samples `first` … `last`. */
export interface PlacedArc {
  readonly first: number;
  readonly last: number;
  readonly from: Breakpoint;
  readonly to: Breakpoint;
  readonly bulge: number;
}

/** Whether the arc leaves an end or a corner in a direction that the source does not take there. */
export function hookOf(candidates: Candidates, arc: PlacedArc): Flaw | null {
  const { source, samples, limit } = candidates;
  const { first, last, from, to, bulge } = arc;
  const hooksAt = (end: Breakpoint, other: Breakpoint, sign: number, far: number): boolean => {
    const tangent = endTangent(end.point, other.point, -sign * bulge);
    return source.hooks(end.position, samples.positions[far], tangent, limit);
  };
  if (first === 0 && from.tangent === null && hooksAt(from, to, 1, samples.last))
    return 'start-hook';
  if (last === samples.last && to.tangent === null && hooksAt(to, from, -1, 0)) return 'end-hook';
  return null;
}

/** Whether an arc bends far more sharply than the samples along it and next to it. */
export function spikes(
  { samples }: Candidates,
  { first, last, from, to, bulge }: PlacedArc,
): boolean {
  const curvature = (4 * Math.abs(bulge)) / (distance(from.point, to.point) * (1 + bulge * bulge));
  const [low, high] = [Math.max(first - 1, 0), Math.min(last + 1, samples.last)];
  return high > low + 1 && curvature > allowedCurvature(samples.coords, low, high, 2);
}

/** The breakpoint at a candidate; with the source's direction, if it is a free end of the stretch. */
export function withoutHook(
  { source, samples, limit }: Candidates,
  end: Breakpoint,
  index: number,
): Breakpoint {
  const { coords, lengths, positions, last } = samples;
  if (end.tangent !== null || (index > 0 && index < last)) return end;
  const step = index === 0 ? 1 : -1;
  const reach = Math.min(MENDED_REACH * limit, FIRST_SHARE * lengths[last]);
  let far = index;
  while (far !== last - index && Math.abs(lengths[far + step] - lengths[index]) <= reach)
    far += step;
  const headingTo = (point: Vector): Vector | null => {
    if (distance(end.point, point) <= LEAST_CHORD) return null;
    return index === 0 ? direction(end.point, point) : direction(point, end.point);
  };
  let heading = headingTo(pointOf(coords, far, 2));
  // The source may stand still at first.
  for (let share = FIRST_SHARE; heading === null && share <= 1 && far !== last - index; share *= 2)
    heading = headingTo(
      source.reader.point(positions[far] + share * (positions[far + step] - positions[far])),
    );
  return withTangent(end, heading);
}
