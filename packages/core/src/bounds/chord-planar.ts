// The common cases of `ChordBound` in closed form: planar polynomial stretches. If their feet on the
// line only move forward, matching each point with its foot gives the largest height as the distance.
import type { Chain } from '../chain/chain';
import { floats } from '../numeric/arrays';
import type { Vector } from '../numeric/vector';

/** Products of a smaller squared length may lose digits; the line is then a point, well within any allowance. */
export const LEAST_SQUARE = 1e-100;

export interface LineDistance {
  /** A proven bound of the Fréchet distance, or Infinity if that is above the ceiling. */
  readonly error: number;
  /** An estimate of the largest height away from the ends, which a gap at an end would hide in `error`. */
  readonly sag: number;
}

/** For the chord between two positions on a planar polyline with no weights. Infinity if a foot goes back. */
export function polylineHeight(coords: Float64Array, from: number, to: number): number {
  const first = (from | 0) << 1;
  const last = Math.ceil(to) << 1;
  const after = from - (first >> 1);
  const before = (last >> 1) - to;
  const x = coords[first] + after * (coords[first + 2] - coords[first]);
  const y = coords[first + 1] + after * (coords[first + 3] - coords[first + 1]);
  const dx = coords[last] + before * (coords[last - 2] - coords[last]) - x;
  const dy = coords[last + 1] + before * (coords[last - 1] - coords[last + 1]) - y;
  const square = dx * dx + dy * dy;
  let foot = 0;
  let height = 0;
  for (let at = first + 2; at < last; at += 2) {
    const along = (coords[at] - x) * dx + (coords[at + 1] - y) * dy;
    if (along < foot) return Infinity;
    foot = along;
    const across = Math.abs((coords[at] - x) * dy - (coords[at + 1] - y) * dx);
    if (across > height) height = across;
  }
  return foot <= square && square > LEAST_SQUARE ? height / Math.sqrt(square) : Infinity;
}

/**
 * Planar pieces up to degree 3, all written as cubics: eight numbers each, the first point and the
 * three legs. One more row has the last point. With one form for all, the loops below have no rare
 * branch, which would throw out their optimised code in the middle of a first call.
 */
export function cubicsOf({ count, starts, coords }: Chain): Float64Array {
  const cubics = floats(8 * count + 8);
  for (let piece = 0; piece <= count; piece++) {
    const i = 2 * starts[piece];
    const j = piece < count ? 2 * starts[piece + 1] : i;
    for (let k = 0, at = 8 * piece; k < 2; k++, at++) {
      const first = (cubics[at] = coords[i + k]);
      if (j === i) continue;
      const a = (cubics[at + 2] = ((coords[i + k + 2] - first) * (j - i)) / 6);
      const c = (cubics[at + 6] = ((coords[j + k] - coords[j + k - 2]) * (j - i)) / 6);
      cubics[at + 4] = coords[j + k] - first - a - c;
    }
  }
  return cubics;
}

/** The point at a position, to within rounding. */
export function cubicPoint(cubics: Float64Array, position: number): number[] {
  const piece = position | 0;
  const i = 8 * piece;
  const t = position - piece;
  const c = t * t * t;
  const b = t * t * (3 - 2 * t);
  const a = 3 * t * (1 - t) + c;
  return [
    cubics[i] + a * cubics[i + 2] + b * cubics[i + 4] + c * cubics[i + 6],
    cubics[i + 1] + a * cubics[i + 3] + b * cubics[i + 5] + c * cubics[i + 7],
  ];
}

/**
 * For any line and such cubics. It is null if feet that go back, or lie beyond the line,
 * leave open whether the distance is within the ceiling.
 *
 * Foot and height are cubics in a piece's parameter, whose Bernstein coefficients are the feet and
 * heights of its control points. An error in a root of the height's slope changes the height there
 * only in second order, so the rounding is that of one evaluation.
 */
export function cubicDistance(
  cubics: Float64Array,
  from: number,
  to: number,
  start: Vector,
  end: Vector,
  ceiling: number,
): LineDistance | null {
  const x = start[0];
  const y = start[1];
  const dx = end[0] - x;
  const dy = end[1] - y;
  const square = dx * dx + dy * dy;
  if (!(square > LEAST_SQUARE)) return null;
  // Feet, heights and their changes are all times the line's length.
  let inner = 0;
  let startHeight = 0;
  let startFoot = 0;
  let endHeight = 0;
  let endFoot = 0;
  let setback = 0;
  for (let piece = from | 0; piece < to; piece++) {
    const i = 8 * piece;
    const ox = cubics[i] - x;
    const oy = cubics[i + 1] - y;
    const ax = cubics[i + 2];
    const ay = cubics[i + 3];
    const bx = cubics[i + 4];
    const by = cubics[i + 5];
    const cx = cubics[i + 6];
    const cy = cubics[i + 7];
    const low = from > piece ? from - piece : 0;
    const high = to < piece + 1 ? to - piece : 1;

    const fa = ax * dx + ay * dy;
    const fb = bx * dx + by * dy;
    const fc = cx * dx + cy * dy;
    if (fa < 0 || fb < 0 || fc < 0) setback += fall(fa, fb, fc, low, high);

    const h = oy * dx - ox * dy;
    const ha = ay * dx - ax * dy;
    const hb = by * dx - bx * dy;
    const hc = cy * dx - cx * dy;
    // Of the two forms of the quadratic formula, each zero of the slope takes the one that does not cancel.
    const root = Math.sqrt(hb * hb - ha * hc);
    const q = ha < hb ? ha - hb - root : ha - hb + root;
    const s = ha / q;
    const t = q / (ha - hb - hb + hc);
    if (s > low && s < high) inner = Math.max(inner, Math.abs(h + rise(ha, hb, hc, s)));
    if (t > low && t < high) inner = Math.max(inner, Math.abs(h + rise(ha, hb, hc, t)));
    if (piece > from) inner = Math.max(inner, Math.abs(h));
    else {
      startHeight = h + rise(ha, hb, hc, low);
      startFoot = ox * dx + oy * dy + rise(fa, fb, fc, low);
    }
    if (piece + 1 >= to) {
      endHeight = h + rise(ha, hb, hc, high);
      endFoot = ox * dx + oy * dy + rise(fa, fb, fc, high) - square;
    }
  }
  startHeight *= startHeight;
  endHeight *= endHeight;
  const endGap = Math.max(startFoot * startFoot + startHeight, endFoot * endFoot + endHeight);
  // Each point is matched with the farthest foot so far, within the line.
  const lag = Math.max(0, -startFoot, endFoot) + setback;
  const highest = Math.max(inner * inner, startHeight, endHeight);
  const error = Math.sqrt(Math.max(endGap, highest + lag * lag) / square);
  const sag = inner / Math.sqrt(square);
  if (error <= ceiling) return { error, sag };
  return Math.max(endGap, highest) < ceiling * ceiling * square ? null : { error: Infinity, sag };
}

/** How much a cubic has changed at t, if its Bernstein coefficients differ by a, b and c. */
function rise(a: number, b: number, c: number, t: number): number {
  const s = 1 - t;
  return t * (3 * s * (a + t * b) + t * t * (a + b + c));
}

/** A bound of how far that cubic falls between two parameters: how far its control polygon there does. */
function fall(a: number, b: number, c: number, low: number, high: number): number {
  const left = a + low * (b - a);
  const right = b + low * (c - b);
  const first = left + low * (right - left);
  const middle = left + high * (right - left);
  const last = a + high * (2 * (b - a) + high * (a - 2 * b + c));
  return (low - high) * (Math.min(first, 0) + Math.min(middle, 0) + Math.min(last, 0));
}
