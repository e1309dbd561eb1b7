import { direction, distance, dot } from '../../../numeric/vector';
import { ALIGNED } from '../problem/segment';
import type { Breakpoint, Segment } from '../problem/segment';
import type { Source } from '../problem/source';

/** The straight line between two breakpoints, if it has their tangents and is within the limit. */
export function lineBetween(
  source: Source,
  from: Breakpoint,
  to: Breakpoint,
  limit: number,
): Segment | null {
  if (!isAligned(from, to)) return null;
  if (!isOnOneLine(source, from, to) && bulges(source, from, to, limit)) return null;
  const error = chordError(source, from, to, limit);
  return error <= limit ? { from, to, inner: [], error } : null;
}

/** A proven bound of the chord's distance from the source, if that is within the limit. */
export function chordError(
  source: Source,
  from: Breakpoint,
  to: Breakpoint,
  limit: number,
): number {
  if (!isOnOneLine(source, from, to))
    return source.chords.line(from.point.concat(to.point), from.position, to.position, limit);
  return Math.max(
    distance(from.point, source.reader.point(from.position)),
    distance(to.point, source.reader.point(to.position)),
  );
}

function isOnOneLine(source: Source, from: Breakpoint, to: Breakpoint): boolean {
  const piece = Math.floor(from.position);
  return to.position <= piece + 1 && source.isLine(piece);
}

/** Most stretches are far from straight, which their middle shows. */
function bulges(source: Source, from: Breakpoint, to: Breakpoint, limit: number): boolean {
  const middle = source.reader.point((from.position + to.position) / 2);
  let square = 0;
  let along = 0;
  let length = 0;
  for (let k = 0; k < middle.length; k++) {
    const offset = middle[k] - from.point[k];
    const chord = to.point[k] - from.point[k];
    square += offset * offset;
    along += offset * chord;
    length += chord * chord;
  }
  // The difference cancels, so it says nothing under a few ulps of its terms.
  return square * (1 - 1e-14) - (along * along) / length > limit * limit;
}

/** Whether the chord between two breakpoints has the tangents that they ask for. */
function isAligned(from: Breakpoint, to: Breakpoint): boolean {
  if (from.tangent === null && to.tangent === null) return true;
  if (from.tangent !== null && to.tangent !== null && dot(from.tangent, to.tangent) < 1 - ALIGNED)
    return false;
  const heading = direction(from.point, to.point);
  return (
    heading !== null &&
    (from.tangent === null || distance(heading, from.tangent) <= ALIGNED) &&
    (to.tangent === null || distance(heading, to.tangent) <= ALIGNED)
  );
}
