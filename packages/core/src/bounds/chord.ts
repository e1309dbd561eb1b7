import type { Chain } from '../chain/chain';
import { PointReader } from '../chain/point-reader';
import type { Vector } from '../numeric/vector';
import { GeneralChordBound } from './chord-general';
import { cubicDistance, cubicPoint, cubicsOf, polylineHeight } from './chord-planar';
import type { LineDistance } from './chord-planar';

/**
 * Bounds the Fréchet distance between a stretch of a chain and a straight line, in closed form where
 * that decides. Callers add `chainAllowance`.
 */
export class ChordBound {
  private readonly chain: Chain;
  private readonly planarLines: boolean;
  private readonly cubics: Float64Array | null;
  private readonly reader: PointReader;
  private readonly general: GeneralChordBound;

  constructor(chain: Chain) {
    const { dimension, maxDegree, weights } = chain;
    const plain = dimension === 2 && weights === null;
    this.chain = chain;
    this.planarLines = plain && maxDegree === 1;
    this.cubics = plain && maxDegree > 1 && maxDegree <= 3 ? cubicsOf(chain) : null;
    this.reader = new PointReader(chain);
    this.general = new GeneralChordBound(chain, this.reader);
  }

  /**
   * A bound for the chord between two positions, or Infinity if none within `ceiling` was found.
   * `limit` is the scale of distances that matter; a higher ceiling tells by how much a chord misses.
   */
  chord(from: number, to: number, limit: number, ceiling = limit): number {
    if (this.planarLines) {
      const height = polylineHeight(this.chain.coords, from, to);
      if (height < Infinity) return height <= ceiling ? height : Infinity;
    }
    return this.measure(this.point(from), this.point(to), from, to, limit, ceiling).error;
  }

  /** The chain's point at a position, to within rounding. */
  point(position: number): number[] {
    return this.cubics ? cubicPoint(this.cubics, position) : this.reader.point(position);
  }

  /** A bound within the limit for a line whose ends, given one after the other, need not lie on the chain. */
  line(ends: readonly number[], from: number, to: number, limit: number): number {
    const { dimension } = this.chain;
    const start = ends.slice(0, dimension);
    return this.measure(start, ends.slice(dimension), from, to, limit, limit).error;
  }

  /** The same with any ceiling, and with the sag. */
  measure(
    start: Vector,
    end: Vector,
    from: number,
    to: number,
    limit: number,
    ceiling: number,
  ): LineDistance {
    return (
      (this.cubics && cubicDistance(this.cubics, from, to, start, end, ceiling)) ||
      this.general.measure(start, end, from, to, limit, ceiling)
    );
  }
}
