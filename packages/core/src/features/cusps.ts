// Zeros of the velocity: cusps, where all of it vanishes, and extrema, where one coordinate's does.
//
// Each piece is sampled for reversals of the velocity, which bisection then locates. Two reversals
// between neighbouring samples cancel and are missed; the fold between them is then very small.
import type { Chain } from '../chain/chain';
import { degreeOf, splitChain } from '../chain/edit';
import { ChainReader } from '../chain/chain-reader';
import { floats } from '../numeric/arrays';
import { dotAt } from '../numeric/vector';

/** A piece of degree n reverses fewer than 2n times, so this many samples a degree separate them. */
const SAMPLES = 8;

/** Keeps the search off the ends of a piece, where a handle of zero length stops the curve too. */
export const END_MARGIN = 2 ** -20;

/** Moves the samples off round parameters, where symmetric curves have their zeros. */
const SAMPLE_SHIFT = Math.SQRT2 - 1.5;

/** Each halving settles one bit of a double. */
const BISECTIONS = 52;

/** Local lengths up to this are rounding, not shape: some ulps of each of a few steps of arithmetic. */
export function noiseFloor(chain: Chain): number {
  return 16 * Number.EPSILON * (4 + chain.frame.reach) + chain.drift;
}

/** The same curve with each cusp made a joint. A chain with no cusp is returned as it is. */
export function splitAtCusps(chain: Chain): Chain {
  return splitChain(chain, findCusps(chain));
}

/** The ascending positions, inside pieces, at which the curve stops and turns back. */
export function findCusps(chain: Chain): number[] {
  const cusps: number[] = [];
  if (chain.maxDegree === 1) return cusps;
  let reader: ChainReader | undefined;
  for (let piece = 0; piece < chain.count; piece++) {
    if (advances(chain, piece)) continue;
    reader ??= new ChainReader(chain);
    const degree = degreeOf(chain, piece);
    for (const t of velocityReversals(reader, piece, degree)) {
      reader.readPiece(piece, t);
      if (Math.hypot(...reader.velocity) <= degree * noiseFloor(chain)) cusps.push(piece + t);
    }
  }
  return cusps;
}

/** The ascending parameters inside a piece at which its velocity, or that along one axis, reverses. */
export function velocityReversals(
  reader: ChainReader,
  piece: number,
  degree: number,
  axis?: number,
): number[] {
  const { velocity } = reader;
  const first = axis ?? 0;
  const size = axis === undefined ? velocity.length : 1;
  const before = floats(size);
  const reversals: number[] = [];
  const samples = SAMPLES * degree;
  for (let i = 0, low = END_MARGIN; i <= samples; i++) {
    const high = i === 0 ? low : i === samples ? 1 - END_MARGIN : (i + SAMPLE_SHIFT) / samples;
    reader.readPiece(piece, high);
    if (dotAt(velocity, first, velocity, first, size) === 0) continue;
    const reverses = dotAt(before, 0, velocity, first, size) < 0;
    const change = reverses ? before.map((old, k) => velocity[first + k] - old) : null;
    for (let k = 0; k < size; k++) before[k] = velocity[first + k];
    if (change !== null) {
      const along = (t: number): number => {
        reader.readPiece(piece, t);
        return dotAt(velocity, first, change, 0, size);
      };
      reversals.push(bisect(along, low, high));
    }
    low = high;
  }
  return reversals;
}

/** The zero of a function that rises between two parameters. */
function bisect(valueAt: (t: number) => number, low: number, high: number): number {
  let t = low;
  for (let step = 0; step < BISECTIONS; step++) {
    t = (low + high) / 2;
    const value = valueAt(t);
    if (value === 0) break;
    if (value < 0) low = t;
    else high = t;
  }
  return t;
}

/** Whether the control polygon of a piece only moves forward along its chord. */
function advances({ dimension, starts, coords }: Chain, piece: number): boolean {
  const first = starts[piece] * dimension;
  const last = starts[piece + 1] * dimension;
  if (last - first === dimension) return true;
  for (let at = first; at < last; at += dimension) {
    let along = 0;
    let length = 0;
    for (let k = 0; k < dimension; k++) {
      const step = coords[at + dimension + k] - coords[at + k];
      along += step * (coords[last + k] - coords[first + k]);
      length += step * step;
    }
    if (along <= 0 && length > 0) return false;
  }
  return true;
}
