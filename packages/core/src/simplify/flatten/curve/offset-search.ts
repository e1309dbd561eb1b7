// A polygon that uses the limit on both sides of the curve.
//
// A chord between points of a curve uses the limit on the inner side only. With its ends pushed out
// by the limit it may sag by twice as much, and so be √2 times as long. The search is the
// greedy one. A vertex is pushed for the lines that a curve like the last stretch would need, so
// where the curvature changes sign or size abruptly, the gain is less.
import { ChordBound } from '../../../bounds/chord';
import type { Chain } from '../../../chain/chain';
import { PointReader } from '../../../chain/point-reader';
import { dot, moved } from '../../../numeric/vector';
import type { Vector } from '../../../numeric/vector';
import { FacetAngle } from '../problem/facet-angle';
import { greedySteps, loadOf } from './greedy';
import type { Step } from './greedy';
import { offsetFromLine } from '../problem/survey';
import type { PolygonSettings } from '../problem/settings';

/** How far a vertex is pushed out, in limits. The rest is room for rounding. */
const PUSH = 0.998;

/**
 * An end that moves by this share of its line's length keeps its push. That spares a third of the
 * points read, for 0.2% more lines on glyphs, and up to 1% on very coarse ones.
 */
const SAME_PUSH = 0.2;

/**
 * Pushing gains √2 at best. On 4,000 stretches of glyphs and random splines, chords did better in 2%,
 * and in none whose gain was estimated above this; 1.25 misses seven.
 */
const CLEAR_GAIN = 1.3;

/** The end of a line, `push` away from the chain. */
export interface OffsetStep extends Step {
  readonly point: Vector;
  readonly push: number;
}

/** How the curve stands out at the end of a line, over a chord that is as long. */
interface Bulge {
  readonly from: Step;
  readonly position: number;
  readonly outward: Vector;
  readonly height: number;
}

export class OffsetSearch {
  private readonly chain: Chain;
  private readonly settings: PolygonSettings;
  private readonly bound: ChordBound;
  private readonly reader: PointReader;
  private readonly angle: FacetAngle | null;
  private bulge: Bulge | null = null;

  constructor(chain: Chain, settings: PolygonSettings) {
    const { limit, angleTolerance = Infinity } = settings;
    this.chain = chain;
    this.settings = settings;
    this.bound = new ChordBound(chain);
    this.reader = new PointReader(chain);
    this.angle = angleTolerance < Infinity ? new FacetAngle(chain, limit, angleTolerance) : null;
  }

  /** The vertices from one point of the chain to another, both included; null if the search is stuck. */
  cover(from: number, to: number): OffsetStep[] | null {
    const { chain, settings, reader, angle } = this;
    const start = { position: from, error: 0, load: 0, point: reader.point(from), push: 0 };
    return greedySteps<OffsetStep>(start, to, {
      stepTo: (vertex, position, onCurve) => this.step(vertex, position, onCurve ? position : to),
      angle,
      even: true,
      report: (position) => settings.report(position / chain.count),
    });
  }

  /**
   * The line to a position, whose end is pushed out by the curve's sag there, up to the limit.
   * The end at `last` is not pushed.
   */
  private step(from: OffsetStep, position: number, last: number): OffsetStep {
    const { limit } = this.settings;
    let point = position < last ? this.bound.point(position) : this.reader.point(position);
    let push = 0;
    if (position < last) {
      let { bulge } = this;
      if (
        bulge?.from !== from ||
        Math.abs(position - bulge.position) > SAME_PUSH * (position - from.position)
      )
        bulge = this.bulge = this.bulgeAt(from, position, point, last);
      const { outward, height } = bulge;
      push = Math.min(PUSH * limit, height);
      if (height > 0) point = moved(point, outward, push / height);
    }
    const { error, sag } = this.bound.measure(
      from.point,
      point,
      from.position,
      position,
      limit,
      Infinity,
    );
    // The chord under the line sags by more than it, and may do so, by the mean push.
    const shift = (from.push + push) / 2;
    const load = loadOf(((error > limit ? error : sag) + shift) / (limit + shift), error <= limit);
    return { position, error, load, point, push };
  }

  private bulgeAt(from: Step, position: number, point: Vector, last: number): Bulge {
    const { bound } = this;
    const half = (position - from.position) / 2;
    const ahead = bound.point(Math.min(position + half, last));
    const outward = offsetFromLine(point, bound.point(position - half), ahead);
    return { from, position, outward, height: Math.sqrt(dot(outward, outward)) };
  }
}

/** Whether chords need not be tried in place of these lines, by an estimate of how many they would be. */
export function gainsClearly(steps: readonly OffsetStep[], limit: number): boolean {
  let chords = 0.5;
  for (let i = 1; i < steps.length; i++)
    chords += steps[i].load * Math.sqrt(1 + (steps[i - 1].push + steps[i].push) / (2 * limit));
  return steps.length <= 2 || chords > CLEAR_GAIN * (steps.length - 1);
}
