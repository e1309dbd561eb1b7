import { frameOf, localize } from '../curves/frame';
import { copyOf, floats, integers } from '../numeric/arrays';
import { MAX_POINTS } from '../input/limits';
import { isCoordinate } from '../input/numbers';
import type { Chain } from './chain';
import type { Bezier, PathLike } from '../input/types';

/**
 * Whether a value is an array that a tuned loop may read. Once a loop has met a frozen array, V8
 * reads all arrays in it several times more slowly, so frozen input is kept to the general code.
 */
export function isPlain(value: unknown): value is readonly unknown[] {
  return Array.isArray(value) && Object.isExtensible(value);
}

/**
 * Checks and reads the most common input in one pass: planar segments of degree 3 at most that meet
 * exactly, at the seam too. Anything else gives null, and takes the general way with its messages.
 */
export function planarPathChain({ segments, closed }: PathLike): Chain | null {
  if (!isPlain(segments) || !isPlain(segments[0]) || !isPlain(segments[0][0])) return null;
  if (segments.length >= MAX_POINTS || (closed !== undefined && typeof closed !== 'boolean'))
    return null;
  const count = segments.length;
  let last = 0;
  let maxDegree = 1;
  for (let i = 0; i < count; i++) {
    const segment = segments[i];
    if (!Array.isArray(segment) || segment.length < 2 || segment.length > 4) return null;
    last += segment.length - 1;
    if (segment.length > maxDegree + 1) maxDegree = segment.length - 1;
  }
  if (last >= MAX_POINTS) return null;
  const coords = floats(2 * (last + 1));
  const starts = integers(count + 1);
  let before: unknown;
  let left = Infinity;
  let right = -Infinity;
  let bottom = Infinity;
  let top = -Infinity;
  for (let i = 0, at = 0; i < count; i++) {
    const segment = segments[i] as Bezier;
    for (let j = i > 0 && segment[0] === before ? 1 : 0; j < segment.length; j++) {
      const point: unknown = segment[j];
      if (!Array.isArray(point) || point.length !== 2) return null;
      const x: unknown = point[0];
      const y: unknown = point[1];
      if (typeof x !== 'number' || typeof y !== 'number') return null;
      if (!(x >= left && x <= right && y >= bottom && y <= top)) {
        if (!isCoordinate(x) || !isCoordinate(y)) return null;
        if (x < left) left = x;
        if (x > right) right = x;
        if (y < bottom) bottom = y;
        if (y > top) top = y;
      }
      if (j > 0 || i === 0) {
        coords[at++] = x;
        coords[at++] = y;
      } else if (x !== coords[at - 2] || y !== coords[at - 1]) return null;
      before = point;
    }
    starts[i + 1] = (at >> 1) - 1;
  }
  if (closed && (coords[0] !== coords[2 * last] || coords[1] !== coords[2 * last + 1])) return null;
  const frame = frameOf(2, copyOf([left, bottom, right, top]));
  localize(frame, coords);
  return {
    dimension: 2,
    count,
    starts,
    coords,
    weights: null,
    maxDegree,
    closed: closed === true,
    frame,
    drift: 0,
  };
}
