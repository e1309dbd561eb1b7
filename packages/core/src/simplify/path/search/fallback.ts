// Joins two breakpoints with no search, where no fit did: Hermite interpolation with shrinking
// handles. As they vanish the curve becomes the chord, and a chord that is too far is halved, so
// this always ends, with both tangents kept. Short handles bend sharply; it is the last resort.
import { unresolvable } from '../../../input/error';
import { direction, distance, moved } from '../../../numeric/vector';
import type { Vector } from '../../../numeric/vector';
import { copyParameters, doubles } from '../fit/workspace';
import type { Breakpoint, Segment } from '../problem/segment';
import type { Source } from '../problem/source';
import type { Prover } from '../verify/bound';
import { chordError, lineBetween } from '../verify/line';

/** Handles shrink by this factor at each try, so that a few tries span orders of magnitude. */
const SHRINK = 3;

/** A chord must leave this share of the limit to the handles; a smoothed breakpoint leaves more. */
const LEAST_ROOM = 1 / 16;

export function hermiteFallback(
  source: Source,
  prover: Prover,
  [from, to]: readonly [Breakpoint, Breakpoint],
  degree: number,
  limit: number,
): Segment[] {
  const line = lineBetween(source, from, to, limit);
  if (line !== null) return [line];
  const heading = direction(from.point, to.point);
  const start = from.tangent ?? heading ?? to.tangent ?? from.point.map(() => 0);
  const end = to.tangent ?? heading ?? start;
  const innerOf = (handle: number): Vector[] => [
    moved(from.point, start, handle),
    moved(to.point, end, -handle),
  ];
  const room = limit - chordError(source, from, to, limit);
  const least = LEAST_ROOM * limit;
  const positions = doubles();
  positions[0] = from.position;
  positions[1] = to.position;
  const guide = { positions, parameters: copyParameters(doubles(), 1), count: 2 };
  const longest = (distance(from.point, to.point) || least) / (degree === 2 ? 4 : 3);
  for (let handle = longest; ; handle /= SHRINK) {
    const controls = from.point.concat(...innerOf(handle), to.point);
    const segments = prover.prove(controls, degree === 2, from, to, guide, limit);
    if (segments !== null) return segments;
    if (room < least) break;
    if (handle > room / 2) continue;
    const close = alongChords(source, [from, to], innerOf(handle), degree, limit);
    if (close !== null) return close;
    break;
  }
  const position = (from.position + to.position) / 2;
  if (!(position > from.position && position < to.position)) throw unresolvable();
  const middle = source.smoothBreakpoint(position, limit);
  return hermiteFallback(source, prover, [from, middle], degree, limit).concat(
    hermiteFallback(source, prover, [middle, to], degree, limit),
  );
}

/**
 * A cubic, or a pair of quadratics, proven by its chords alone. With each handle put on the end that
 * it belongs to, a segment runs along its chord; so it is within a handle's length of doing that.
 */
function alongChords(
  source: Source,
  [from, to]: readonly [Breakpoint, Breakpoint],
  [early, late]: readonly Vector[],
  degree: number,
  limit: number,
): Segment[] | null {
  const handle = distance(from.point, early);
  const segment = (first: Breakpoint, last: Breakpoint, inner: Vector[]): Segment => ({
    from: first,
    to: last,
    inner,
    error: chordError(source, first, last, limit) + handle,
  });
  const middle = {
    position: (from.position + to.position) / 2,
    point: moved(early, moved(late, early, -1), 0.5),
    tangent: direction(early, late),
  };
  const segments =
    degree === 2
      ? [segment(from, middle, [early]), segment(middle, to, [late])]
      : [segment(from, to, [early, late])];
  return segments.every(({ error }) => error <= limit) ? segments : null;
}
