// A breakpoint under the noise of a polyline: the point and tangent of the cubic that has the
// polyline's means over four equal boxes of arc length around a sample. Running sums make each mean
// cost one look-up. The boxes double in width while their third difference shows no shape. It fails
// within two limits of the ends of a stretch, where no boxes fit.
import { floats } from '../../../numeric/arrays';
import { pointOf, unit } from '../../../numeric/vector';
import type { Breakpoint } from '../problem/segment';
import type { Samples } from './samples';

/** How far smoothing may move a breakpoint, in limits. The segments need the rest; 0.6 to 0.95 do alike. */
const MOST_SHIFT = 0.85;

/** The widest window is the last whose third difference is within this many limits, as noise can make it. */
const MOST_WAVE = 2;

/** A larger one is no noise that a wider window would average out. From 3 to 10 the counts are alike. */
const SHAPE_WAVE = 5;

export class Smoother {
  private readonly samples: Samples;
  private readonly limit: number;
  /** The integral of the polyline over its length, less its first point, up to each sample. */
  private readonly sums: Float64Array;
  /** That integral at a window's two borders behind and its two ahead; then the best offset and slope. */
  private readonly borders: Float64Array;

  constructor(samples: Samples, limit: number) {
    const { coords, lengths, dimension, last } = samples;
    const sums = (this.sums = floats((last + 1) * dimension));
    this.samples = samples;
    this.limit = limit;
    this.borders = floats(6 * dimension);
    for (let i = 1, at = dimension; i <= last; i++)
      for (let k = 0; k < dimension; k++, at++) {
        const mean = (coords[at] + coords[at - dimension]) / 2 - coords[k];
        sums[at] = sums[at - dimension] + mean * (lengths[i] - lengths[i - 1]);
      }
  }

  /** Null if there is no room for any window. */
  breakpoint(index: number): Breakpoint | null {
    const { samples, sums, borders, limit } = this;
    const { lengths, coords, dimension, positions } = samples;
    const centre = lengths[index];
    const room = Math.min(centre, lengths[samples.last] - centre) / 2;
    const step = Math.min(centre - lengths[index - 1], lengths[index + 1] - centre);
    let width = Math.max(limit, step / 2);
    if (width > room) return null;
    // The outer borders of one window are the inner ones of the next.
    let behind = this.integrate(centre - width, index, 0);
    let ahead = this.integrate(centre + width, index, 2 * dimension);
    let shifted = -1;
    for (let inner = 0, outer = dimension; width <= room; width *= 2) {
      behind = this.integrate(centre - 2 * width, behind, outer);
      ahead = this.integrate(centre + 2 * width, ahead, 2 * dimension + outer);
      const scale = 1 / width;
      let wave = 0;
      let square = 0;
      for (let k = 0, at = index * dimension; k < dimension; k++, at++) {
        const before = borders[inner + k];
        const after = borders[2 * dimension + inner + k];
        const a = (before - borders[outer + k]) * scale;
        const b = (sums[at] - before) * scale;
        const c = (after - sums[at]) * scale;
        const d = (borders[2 * dimension + outer + k] - after) * scale;
        const move = coords[k] - coords[at] + (7 * (b + c) - (a + d)) / 12;
        const third = d - a - 3 * (c - b);
        // The inner borders are spent, and hold this window's offset and slope.
        borders[inner + k] = move;
        borders[2 * dimension + inner + k] = 15 * (c - b) - (d - a);
        square += move * move;
        wave += third * third;
      }
      // Noise moves a sample by one limit at most, and its mean by no more than another.
      square /= limit * limit;
      wave /= limit * limit;
      if (square > 4 || wave > SHAPE_WAVE * SHAPE_WAVE) break;
      if (square <= 1 && wave <= MOST_WAVE * MOST_WAVE) {
        shifted = square;
        for (let k = 0; k < dimension; k++) {
          borders[4 * dimension + k] = borders[inner + k];
          borders[5 * dimension + k] = borders[2 * dimension + inner + k];
        }
      }
      inner = outer;
      outer = dimension - inner;
    }
    const tangent = shifted < 0 ? null : unit(pointOf(borders, 5, dimension));
    if (tangent === null) return null;
    const point = pointOf(coords, index, dimension);
    const share = Math.min(1, MOST_SHIFT / Math.sqrt(shifted));
    for (let k = 0; k < dimension; k++) point[k] += share * borders[4 * dimension + k];
    return { position: positions[index], point, tangent };
  }

  /** Writes the integral up to an arc length to the borders. Returns the edge there, searched outward from `near`. */
  private integrate(length: number, near: number, out: number): number {
    const { coords, lengths, dimension, last } = this.samples;
    let low = near;
    let high = near + 1;
    for (let step = 1; low > 0 && lengths[low] > length; step *= 2) {
      high = low;
      low = Math.max(low - step, 0);
    }
    for (let step = 1; high < last && lengths[high] <= length; step *= 2) {
      low = high;
      high = Math.min(high + step, last);
    }
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (lengths[middle] <= length) low = middle;
      else high = middle;
    }
    const rest = length - lengths[low];
    const half = lengths[high] > lengths[low] ? rest / (2 * (lengths[high] - lengths[low])) : 0;
    for (let k = 0, at = low * dimension; k < dimension; k++, at++) {
      const mean = coords[at] - coords[k] + half * (coords[at + dimension] - coords[at]);
      this.borders[out + k] = this.sums[at] + rest * mean;
    }
    return low;
  }
}
