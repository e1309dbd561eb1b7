// Points along a stretch of a chain, for a fit to aim at.
//
// The caller sets the density, as even steps. Adaptive subdivision then halves each step that may
// hide shape: one whose chord differs much from what the velocity at either end predicts. A wave
// that leaves and rejoins a step along its chord stays hidden; only the proof of a fit finds that.
import type { Chain } from '../chain/chain';
import { degreeOf } from '../chain/edit';
import { ChainReader } from '../chain/chain-reader';
import { PointReader } from '../chain/point-reader';
import { copyOf, floats } from '../numeric/arrays';
import { distanceBetween } from '../numeric/vector';

/** Enough halvings to reach the limit of a position's precision. */
const MAX_HALVINGS = 50;

/**
 * Heavy weights make a curve rush between two near standstills. Both velocities then miss the chord
 * by just under its length, so this share of its square counts as all of it.
 */
const RUSH = 0.8;

/** Room for the samples of most stretches. */
const FIRST_CAPACITY = 32;

export interface Samples {
  readonly count: number;
  /** Ascending positions on the chain. */
  readonly positions: Float64Array;
  /** Point after point. */
  readonly points: Float64Array;
}

export class Sampler {
  /** The samples so far are at the start of two longer arrays, which a `restart` writes over. */
  count = 0;
  positions = floats(FIRST_CAPACITY);
  points: Float64Array;
  private readonly chain: Chain;
  private limit: number;
  private readonly maxMiss: number;
  private readonly plain: PointReader;
  private reader: ChainReader | undefined;
  /** The velocity at the last sample, while a step is being halved. */
  private readonly velocity: Float64Array;

  /**
   * Starts with the sample at position `from`. A velocity may miss a step's chord by the share
   * `maxMiss` of it, which on an arc is half the turn in radians, or by the `limit`.
   */
  constructor(chain: Chain, from: number, limit: number, maxMiss: number) {
    this.chain = chain;
    this.limit = limit;
    this.maxMiss = maxMiss;
    this.plain = new PointReader(chain);
    this.reader = undefined;
    this.velocity = floats(chain.dimension);
    this.points = floats(FIRST_CAPACITY * chain.dimension);
    this.add(from);
  }

  /** Forgets the samples, and starts another stretch. */
  restart(from: number, limit: number): void {
    this.count = 0;
    this.limit = limit;
    this.add(from);
  }

  /** Goes on to a position in even steps, none of them halved. It may pass joints. */
  followLine(to: number, steps: number): void {
    const from = this.positions[this.count - 1];
    for (let step = 1; step < steps; step++) this.add(from + ((to - from) * step) / steps);
    this.add(to);
  }

  /** Goes on to a position in the same piece, in even steps that are halved where need be. */
  followPiece(to: number, steps: number): void {
    const { chain } = this;
    const piece = this.positions[this.count - 1] | 0;
    const from = this.positions[this.count - 1] - piece;
    const width = (to - piece - from) / steps;
    // By Taylor's theorem no velocity misses by more, which spares most steps the test.
    const most = chain.weights ? Infinity : (accelerationOf(chain, piece) * width * width) / 2;
    for (let step = 1, start = from; step <= steps; step++) {
      const end = step === steps ? to - piece : from + ((to - piece - from) * step) / steps;
      this.add(piece + end);
      if (most > this.limit && most > this.maxMiss * this.lastLength()) {
        this.count -= 1;
        this.subdivide(piece, start, end);
      }
      start = end;
    }
  }

  finish(): Samples {
    const { count, positions, points, chain } = this;
    return {
      count,
      positions: copyOf(positions, count),
      points: copyOf(points, count * chain.dimension),
    };
  }

  private subdivide(piece: number, from: number, to: number): void {
    this.reader ??= new ChainReader(this.chain);
    const { reader } = this;
    reader.readPiece(piece, from);
    this.keepVelocity(reader);
    this.step(reader, piece, from, to, 0);
  }

  private step(reader: ChainReader, piece: number, from: number, to: number, depth: number): void {
    reader.readPiece(piece, to);
    if (depth < MAX_HALVINGS && this.hidesShape(reader, to - from)) {
      this.step(reader, piece, from, (from + to) / 2, depth + 1);
      this.step(reader, piece, (from + to) / 2, to, depth + 1);
    } else {
      this.keepVelocity(reader);
      if (piece + to > this.positions[this.count - 1]) this.add(piece + to);
    }
  }

  private keepVelocity({ velocity }: ChainReader): void {
    for (let k = 0; k < velocity.length; k++) this.velocity[k] = velocity[k];
  }

  /** Whether the step to the reader's point may pass over a turn, or a rush caused by weights. */
  private hidesShape(reader: ChainReader, width: number): boolean {
    const { points, velocity, chain, limit, maxMiss } = this;
    let chord = 0;
    let before = 0;
    let after = 0;
    for (let k = 0, at = (this.count - 1) * chain.dimension; k < chain.dimension; k++, at++) {
      const step = reader.point[k] - points[at];
      chord += step * step;
      before += (width * velocity[k] - step) ** 2;
      after += (width * reader.velocity[k] - step) ** 2;
    }
    const miss = Math.max(before, after);
    if (miss > maxMiss * maxMiss * chord && miss > limit * limit) return true;
    return (
      chain.weights !== null && chord > limit * limit && Math.min(before, after) > RUSH * chord
    );
  }

  private lastLength(): number {
    return distanceBetween(this.points, this.count - 2, this.count - 1, this.chain.dimension);
  }

  private add(position: number): void {
    if (this.count === this.positions.length) {
      this.positions = doubled(this.positions);
      this.points = doubled(this.points);
    }
    this.plain.read(position, this.points, this.count * this.chain.dimension);
    this.positions[this.count] = position;
    this.count += 1;
  }
}

function doubled(values: Float64Array): Float64Array {
  const longer = floats(2 * values.length);
  longer.set(values);
  return longer;
}

/**
 * A bound of the length of a polynomial piece's second derivative, from its control points. For a
 * rational piece it is only the size that one would have with such legs at right angles.
 */
export function accelerationOf(chain: Chain, piece: number): number {
  const { starts, coords, weights, dimension } = chain;
  const degree = degreeOf(chain, piece);
  let most = 0;
  for (let i = starts[piece] + 1; i < starts[piece + 1]; i++) {
    let square = 0;
    for (let at = i * dimension; at < (i + 1) * dimension; at++) {
      const ahead = coords[at + dimension] - coords[at];
      const behind = coords[at] - coords[at - dimension];
      square += weights === null ? (ahead - behind) ** 2 : ahead * ahead + behind * behind;
    }
    most = Math.max(most, square);
  }
  return Math.sqrt(most) * degree * (degree - 1);
}
