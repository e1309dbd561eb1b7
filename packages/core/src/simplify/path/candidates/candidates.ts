// The places where a segment may end: each sample offers one breakpoint.
import { classifyJoint } from '../../../features/tangents';
import { direction, pointOf, unit } from '../../../numeric/vector';
import type { Breakpoint } from '../problem/segment';
import type { Source } from '../problem/source';
import type { Samples } from './samples';
import { Smoother } from './smoother';

/** Two steps along a curve that are this many limits long may stray from it by about one. */
const COARSE = 16;

/** A search asks again for about this many breakpoints near its front. Older ones are freed. */
const REMEMBERED = 64;

/** How far a segment may be from the source. Lines get less where they would flatten a closed curve. */
export interface Limits {
  readonly curve: number;
  readonly line: number;
}

export class Candidates {
  readonly source: Source;
  readonly samples: Samples;
  /** The index of the last candidate. */
  readonly last: number;
  readonly limit: number;
  readonly lineLimit: number;
  readonly cornerAngle: number;
  private readonly smooth: boolean;
  private readonly ends: readonly [Breakpoint, Breakpoint];
  private readonly recent: (Breakpoint | undefined)[];
  private smoother: Smoother | undefined;

  /** Unless they are `smooth`, the inner breakpoints are the samples themselves, with no tangents. */
  constructor(
    source: Source,
    samples: Samples,
    ends: readonly [Breakpoint, Breakpoint],
    limits: Limits,
    cornerAngle: number,
    smooth: boolean,
  ) {
    this.source = source;
    this.samples = samples;
    this.last = samples.last;
    this.limit = limits.curve;
    this.lineLimit = limits.line;
    this.cornerAngle = cornerAngle;
    this.smooth = smooth;
    this.ends = ends;
    this.recent = new Array<Breakpoint | undefined>(Math.min(samples.last, REMEMBERED));
    this.smoother = undefined;
  }

  /** It is worked out when a search first asks for it. */
  breakpoint(index: number): Breakpoint {
    if (index === 0 || index === this.last) return this.ends[index === 0 ? 0 : 1];
    const known = this.recent[index % REMEMBERED];
    if (known?.position === this.samples.positions[index]) return known;
    return (this.recent[index % REMEMBERED] = this.create(index));
  }

  /** The breakpoint for passing a candidate smoothly, whatever the chain does there. */
  smoothed(index: number): Breakpoint | null {
    return (this.smoother ??= new Smoother(this.samples, this.limit)).breakpoint(index);
  }

  private create(index: number): Breakpoint {
    const { source, samples, limit, cornerAngle } = this;
    const { positions, coords, lengths, dimension } = samples;
    const position = positions[index];
    const point = pointOf(coords, index, dimension);
    if (!this.smooth) return { position, point, tangent: null };
    const piece = Math.floor(position);
    if (position > piece) {
      const smoothed = source.isLine(piece) ? this.smoothed(index) : null;
      if (smoothed !== null) return smoothed;
      const tangent =
        unit(source.reader.velocity(piece, position - piece)) ??
        direction(pointOf(coords, index - 1, dimension), pointOf(coords, index + 1, dimension));
      return { position, point, tangent };
    }
    const { type, tangent } = classifyJoint(source.joints, piece, limit, cornerAngle);
    // Between the samples of a large curve, their polyline is too far from it to be smoothed instead.
    const curved = !source.isLine(piece - 1) || !source.isLine(piece);
    const coarse = curved && lengths[index + 1] - lengths[index - 1] > COARSE * limit;
    return (type === 'sample' && !coarse && this.smoothed(index)) || { position, point, tangent };
  }
}
