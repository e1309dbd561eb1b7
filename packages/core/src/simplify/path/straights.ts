import { LONG_LEG } from '../corners';
import type { Source } from './source';
import { distance } from './vector';

/** Joints whose turn has a larger cosine, about a tenth of a degree, continue a straight run. */
const COLLINEAR = 1 - 2e-6;

/** A run is straight if it keeps within this share of the limit of its chord. */
const STRAIGHT = 1 / 16;

/** An edge this many times longer than the next is no sample of the same curve. */
const CONTRAST = 4;

/** Among the edges of a polyline, a shorter run than this many limits may be there by chance. */
const LONG_EDGE = 40;

/** Whole pieces, from joint `from` to joint `to`. */
export interface Run {
  readonly from: number;
  readonly to: number;
}

/**
 * The runs between two joints that were drawn as lines: long, straight, and unlike what they meet.
 * They stay lines, since a curve that ran on into one would bend it.
 */
export function findStraights(source: Source, first: number, last: number, limit: number): Run[] {
  const { chain, joints } = source;
  const lengthOf = (from: number, to: number): number =>
    distance(source.controlPoint(chain.starts[from]), source.controlPoint(chain.starts[to]));
  const standsOut = (length: number, piece: number): boolean =>
    piece < first ||
    piece >= last ||
    !source.isLine(piece) ||
    (length >= LONG_EDGE * limit && length >= CONTRAST * lengthOf(piece, piece + 1));
  const runs: Run[] = [];
  for (let from = first, to = first + 1; from < last; from = to++) {
    if (!source.isLine(from)) continue;
    while (to < last && source.isLine(to) && joints.turnCosine(to) > COLLINEAR) to++;
    const length = lengthOf(from, to);
    if (length < LONG_LEG * limit || !standsOut(length, from - 1) || !standsOut(length, to))
      continue;
    if (to === from + 1 || source.chords.chord(from, to, STRAIGHT * limit) < Infinity)
      runs.push({ from, to });
  }
  return runs;
}
