// How densely a stretch is sampled. The samples are what fits aim at, and where segments may end.
import { degreeOf } from '../../../chain/edit';
import { Sampler, accelerationOf } from '../../../fitting/sampling';
import { checkPointLimit } from '../../../input/limits';
import { floats } from '../../../numeric/arrays';
import { distanceBetween } from '../../../numeric/vector';
import type { Source } from '../problem/source';

export interface Sampling {
  /** About how many samples a curve gets for each segment that will fit it. */
  readonly density: number;
  /** Dense polylines are thinned to this share of the limit. */
  readonly thinning: number;
  /** An edge over this many limits gets a sample inside, so that no fit bulges. */
  readonly longEdge: number;
}

/** An edge that is this many times longer still gets three: as many as a cubic has freedom to bulge. */
const VERY_LONG = 3;

/** A piece that bends by less than this many limits keeps within a fifth of one of its chord. */
const FLAT_BEND = 1 / 4;

/**
 * Samples are never sparser than for a limit of this share of the curve's size. Too few understate
 * its turns, so fair edges are refused and a looser tolerance takes more segments.
 */
const COARSEST = 1 / 128;

/** A step along a curve turns by twice this many radians at most. */
const MAX_MISS = 1 / 3;

/** A close look is for this share of the limit. */
const CLOSE = 1 / 64;

export interface Samples {
  readonly dimension: number;
  /** The index of the last sample. The arrays may be longer. */
  readonly last: number;
  readonly positions: Float64Array;
  /** Point after point. */
  readonly coords: Float64Array;
  /** The length of the polyline through the samples, up to each. */
  readonly lengths: Float64Array;
}

/** Samples one stretch after another, into the same arrays. */
export class StretchSampler {
  private readonly source: Source;
  private readonly degree: number;
  private readonly sampling: Sampling;
  private readonly sampler: Sampler;
  private readonly ends: Float64Array;
  private lengths: Float64Array;

  /** `degree` is that of the result. */
  constructor(source: Source, degree: number, sampling: Sampling) {
    this.source = source;
    this.degree = degree;
    this.sampling = sampling;
    this.sampler = new Sampler(source.chain, 0, 0, MAX_MISS);
    this.ends = floats(2 * source.chain.dimension);
    this.lengths = floats(this.sampler.positions.length);
  }

  /** The samples between two positions. They hold until the next call. */
  sample(from: number, to: number, asked: number): Samples {
    const { source } = this;
    const limit = Math.min(asked, COARSEST * source.size || asked);
    this.sampler.restart(from, limit);
    if (source.chain.maxDegree === 1 && source.chain.weights === null) {
      const vertices: number[] = [];
      source.thinner.cover(from, to, this.sampling.thinning * limit, vertices);
      for (let i = 0; i < vertices.length; i++)
        this.followEdge(i > 0 ? vertices[i - 1] : from, vertices[i], limit);
    } else
      for (let piece = Math.floor(from); piece < to; piece++)
        this.followPiece(piece, Math.max(from, piece), Math.min(piece + 1, to), limit);
    return this.distinct();
  }

  private followEdge(from: number, to: number, limit: number): void {
    const { ends, source } = this;
    const { dimension } = source.chain;
    source.reader.read(from, ends);
    source.reader.read(to, ends, dimension);
    const length = distanceBetween(ends, 0, 1, dimension) / (this.sampling.longEdge * limit);
    this.sampler.followLine(to, length > VERY_LONG ? 4 : length > 1 ? 2 : 1);
  }

  private followPiece(piece: number, from: number, to: number, limit: number): void {
    const { chain } = this.source;
    if (this.source.isLine(piece) && chain.weights === null)
      return this.followEdge(from, to, limit);
    const bend = accelerationOf(chain, piece) / (6 * limit);
    const segments = expectedSegments(bend, this.degree);
    checkPointLimit(Math.floor(segments * (to - from)), 'The result');
    const least = bend < FLAT_BEND ? 1 : degreeOf(chain, piece);
    this.sampler.followPiece(
      to,
      Math.ceil(Math.max(this.sampling.density * segments, least) * (to - from)),
    );
  }

  /** Drops each sample that repeats the one before it, since an edge of no length has no direction. */
  private distinct(): Samples {
    const { count, positions, points } = this.sampler;
    const { dimension } = this.source.chain;
    const { tinySquare } = this.source.joints;
    if (this.lengths.length < count) this.lengths = floats(positions.length);
    const { lengths } = this;
    let last = 0;
    for (let i = 1; i < count; i++) {
      let step = distanceBetween(points, last, i, dimension);
      if (step * step > tinySquare || (last === 0 && i === count - 1)) last++;
      else if (i < count - 1) continue;
      // The end itself stays, in place of the sample that it repeats.
      else step = distanceBetween(points, last - 1, i, dimension);
      lengths[last] = lengths[last - 1] + step;
      if (last === i) continue;
      positions[last] = positions[i];
      points.copyWithin(last * dimension, i * dimension, (i + 1) * dimension);
    }
    return { dimension, last, positions, coords: points, lengths };
  }
}

/** Samples that show the bends which are too small for those of a search. */
export function closeSamples(source: Source, from: number, to: number, limit: number): Samples {
  const sampler = new StretchSampler(source, 3, { density: 1, thinning: 1, longEdge: Infinity });
  return sampler.sample(from, to, CLOSE * Math.min(limit, COARSEST * source.size));
}

/**
 * About how many segments a piece needs that bends by so many limits. The error of a quadratic falls
 * with the third power of its length, and that of a cubic with the fifth in space. The factors are
 * rough; they only set the density.
 */
function expectedSegments(bend: number, degree: number): number {
  return degree === 2 ? 0.4 * Math.cbrt(bend) : 0.6 * bend ** 0.2;
}

/** When each sample is passed, if curved pieces are timed so that the speed never jumps. */
export function timesOf(source: Source, { positions, last }: Samples): Float64Array {
  const speed = (piece: number, t: number): number =>
    Math.hypot(...source.reader.velocity(piece, t));
  const times = floats(last + 1);
  for (let i = 1, pace = 1; i <= last; i++) {
    const at = positions[i - 1];
    if (i > 1 && Number.isInteger(at) && !source.isLine(at))
      pace *= speed(at, 0) / speed(at - 1, 1);
    times[i] = times[i - 1] + pace * (positions[i] - at);
  }
  return times;
}
