// Derivatives under noise, as a Savitzky–Golay filter takes them: from the widest polynomial that follows
// the source around a place. Beside a kink the window shrinks until the kink is within the limit.
import { collectGarbage, floats } from '../../../numeric/arrays';
import { factorBanded, solveBanded } from '../../../numeric/banded';
import type { Anchor, Source } from './stretch';
import { sampleSource, stepLength } from './sampling';
import { parameterAt } from './source';

/** The local fit must stay within this share of the limit, so that both sides have room left. */
const ROOM = 0.5;

/**
 * Each try looks at this fraction of the one before, which cuts a quartic's miss 13-fold. The count
 * reaches the limit of doubles.
 */
const NARROWING = 0.6;
const MAX_TRIES = 80;

/** The local fit has at least this degree, so that its slope is that of a curve and not of a chord. */
const LEAST_DEGREE = 4;

/** The points of one side: enough for noise to average out in each group, which a quartic's misses do not. */
const SIDE_POINTS = 64;
const GROUPS = 8;

/** High powers that the points cannot tell apart stay near zero. */
const RIDGE = 1e-12;

export type Derivatives = Pick<Anchor, 'taylor' | 'scale'>;

/** One side of a smooth anchor: from the anchor's position as far as it may be looked at. */
export interface Side {
  readonly from: number;
  readonly to: number;
}

/**
 * The derivatives up to `continuity` for a place where two fits join smoothly. They are those of the
 * widest polynomial that follows the source there, so noise below the limit does not tilt them.
 * `pace` is the result's parameter per unit of length, for geometric fits.
 */
export function smoothDerivatives(
  source: Source,
  behind: Side,
  ahead: Side,
  pace: number,
  continuity: number,
  limit: number,
): Derivatives {
  const { dimension } = source.chain;
  source.reader.read(ahead.from);
  const taylor = floats((continuity + 1) * dimension);
  taylor.set(source.reader.point);
  const views = [
    look(source, behind.from, behind.to, taylor, pace, limit),
    look(source, ahead.from, ahead.to, taylor, pace, limit),
  ];
  for (let attempt = 0; attempt < MAX_TRIES; attempt++) {
    collectGarbage();
    const scale = Math.max(views[0].width, views[1].width);
    if (!(scale > 0)) break;
    const degree = Math.max(continuity, LEAST_DEGREE);
    const fitted = fitPolynomial(source, views, scale, degree, ROOM * limit);
    if (fitted) {
      for (let i = dimension; i < taylor.length; i++) taylor[i] = fitted[i];
      return { taylor, scale };
    }
    for (let side = 0; side < views.length; side++) {
      const { from, to, width } = views[side];
      if (width > NARROWING * scale)
        views[side] = look(source, from, from + NARROWING * (to - from), taylor, pace, limit);
    }
  }
  // The source stands still here.
  return { taylor, scale: 1 };
}

/** Points of the source on one side of an anchor. */
interface View extends Side {
  /** The result's parameters, from the anchor's. */
  readonly offsets: number[];
  /** The points, from the anchor's, one after the other. */
  readonly vectors: number[];
  /** The size of the last offset. */
  readonly width: number;
}

function look(
  source: Source,
  from: number,
  to: number,
  centre: Float64Array,
  pace: number,
  limit: number,
): View {
  const { dimension } = source.chain;
  const offsets: number[] = [];
  const vectors: number[] = [];
  if (from === to) return { from, to, offsets, vectors, width: 0 };
  const { count, points, positions } = sampleSource(
    source,
    Math.min(from, to),
    Math.max(from, to),
    limit,
  );
  const stride = Math.ceil(count / SIDE_POINTS) | 0;
  for (let step = 1, length = 0; step < count; step++) {
    const i = to > from ? step : count - 1 - step;
    length += stepLength(points, to > from ? i : i + 1, dimension);
    if ((count - 1 - step) % stride !== 0) continue;
    offsets.push(
      source.timed
        ? parameterAt(source, positions[i]) - parameterAt(source, from)
        : Math.sign(to - from) * pace * length,
    );
    for (let k = 0; k < dimension; k++) vectors.push(points[i * dimension + k] - centre[k]);
  }
  return { from, to, offsets, vectors, width: Math.abs(offsets[offsets.length - 1]) };
}

/** The coefficients of 1 … xᵈᵉᵍʳᵉᵉ in the least-squares fit, if no group of points misses it by over `limit` on average. */
function fitPolynomial(
  { chain }: Source,
  views: readonly View[],
  scale: number,
  degree: number,
  limit: number,
): Float64Array | undefined {
  const { dimension } = chain;
  const size = degree + 1;
  const matrix = floats(size * size);
  const values = floats(size * dimension);
  const moments = floats(2 * degree + 1);
  // The anchor's own point.
  moments[0] = 1;
  for (let side = 0; side < views.length; side++) {
    const { offsets, vectors } = views[side];
    for (let p = 0; p < offsets.length; p++) {
      const x = offsets[p] / scale;
      for (let i = 0, power = 1; i <= 2 * degree; i++, power *= x) {
        moments[i] += power;
        if (i < size)
          for (let k = 0; k < dimension; k++)
            values[i * dimension + k] += power * vectors[p * dimension + k];
      }
    }
  }
  for (let i = 0; i < size; i++)
    for (let j = 0; j <= i; j++) matrix[(i + 1) * degree + j] = moments[i + j];
  for (let i = 2; i < size; i++) matrix[(i + 1) * degree + i] += RIDGE;
  if (!factorBanded(matrix, size, degree)) return undefined;
  solveBanded(matrix, size, degree, values, dimension);
  const miss = floats(dimension);
  for (let side = 0; side < views.length; side++)
    for (let group = 0; group < GROUPS; group++) {
      const { offsets, vectors } = views[side];
      const first = ((group * offsets.length) / GROUPS) | 0;
      const last = (((group + 1) * offsets.length) / GROUPS) | 0;
      miss.fill(0);
      for (let p = first; p < last; p++)
        for (let k = 0; k < dimension; k++) {
          const x = offsets[p] / scale;
          let value = 0;
          for (let i = degree; i >= 0; i--) value = value * x + values[i * dimension + k];
          miss[k] += (value - vectors[p * dimension + k]) / (last - first);
        }
      let square = 0;
      for (let k = 0; k < dimension; k++) square += miss[k] * miss[k];
      if (!(square <= limit * limit)) return undefined;
    }
  return values;
}
