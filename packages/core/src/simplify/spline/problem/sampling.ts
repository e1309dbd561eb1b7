// The first samples of a stretch, and their parameters.
import { Sampler } from '../../../fitting/sampling';
import { floats } from '../../../numeric/arrays';
import { distanceBetween } from '../../../numeric/vector';
import { clamp } from '../../../numeric/clamp';
import type { Parameterised } from './fit';
import type { Samples } from '../../../fitting/sampling';
import { parameterAt } from './source';
import type { Source, Stretch } from './stretch';

/** The fewest samples that a stretch starts with: two for each peak of the error of one cubic. */
const LEAST_SAMPLES = 12;

/** A step is halved while the velocity at an end of it misses the chord by as much as its length. */
const MAX_MISS = 1;

/**
 * An edge of a polyline gets a sample in its middle if a curve would bulge by this fraction of the
 * limit. Less stays within the slack of a proof.
 */
const NOTABLE_BULGE = 0.03;

/** Samples that show every piece of the source between two positions. */
export function sampleSource(source: Source, from: number, to: number, limit: number): Samples {
  const { chain } = source;
  const sampler = new Sampler(chain, from, limit, MAX_MISS);
  const least = Math.ceil(LEAST_SAMPLES / (Math.ceil(to) - Math.floor(from)));
  for (let piece = from | 0; piece < to; piece++) {
    const degree = chain.starts[piece + 1] - chain.starts[piece];
    const own =
      degree > 1
        ? Math.max(2, Math.ceil(degree / 2))
        : bulge(source, piece) > NOTABLE_BULGE * limit
          ? 2
          : 1;
    sampler.followPiece(Math.min(piece + 1, to), Math.max(least, own));
  }
  return sampler.finish();
}

/** The distance of point `i` from the one before it. */
export function stepLength(points: Float64Array, i: number, dimension: number): number {
  return distanceBetween(points, i - 1, i, dimension);
}

/** About how far a smooth curve through a polyline's vertices leaves the edge `piece`. */
function bulge({ chain }: Source, piece: number): number {
  const { coords, dimension, starts, count } = chain;
  let most = 0;
  for (let i = Math.max(starts[piece], 1); i <= starts[piece + 1] && i < starts[count]; i++) {
    let square = 0;
    for (let k = 0, at = i * dimension; k < dimension; k++, at++)
      square += (coords[at - dimension] - 2 * coords[at] + coords[at + dimension]) ** 2;
    most = Math.max(most, square);
  }
  return Math.sqrt(most) / 8;
}

/** The samples with their first parameters: the source's own, or by length. */
export function parameterise(stretch: Stretch, samples: Samples): Parameterised {
  const { source, start, end } = stretch;
  const parameters = floats(samples.count);
  const last = samples.count - 1;
  for (let i = 1; i <= last && !source.timed; i++)
    parameters[i] = parameters[i - 1] + stepLength(samples.points, i, source.chain.dimension);
  const length = parameters[last];
  for (let i = 1; i < last; i++) {
    const t = source.timed
      ? parameterAt(source, samples.positions[i])
      : start.t + (end.t - start.t) * (length > 0 ? parameters[i] / length : i / last);
    parameters[i] = t < start.t ? start.t : t > end.t ? end.t : t;
  }
  parameters[0] = start.t;
  parameters[last] = end.t;
  return { stretch, samples, parameters, anchors: [start, end] };
}

/** The table's value for a key, between its entries `i − 1` and `i`. */
export function interpolate(
  keys: Float64Array,
  table: Float64Array,
  i: number,
  key: number,
): number {
  const share = (key - keys[i - 1]) / (keys[i] - keys[i - 1]);
  return table[i - 1] + (table[i] - table[i - 1]) * clamp(share, 0, 1);
}

/** Reads the ascending `values` off a table whose `keys` never descend, along straight lines. */
export function lookUp(
  keys: Float64Array,
  table: Float64Array,
  values: readonly number[],
): number[] {
  const found: number[] = [];
  for (let j = 0, i = 1; j < values.length; j++) {
    while (i < keys.length - 1 && keys[i] <= values[j]) i++;
    found.push(interpolate(keys, table, i, values[j]));
  }
  return found;
}
