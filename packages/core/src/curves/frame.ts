import { CurveError } from '../input/error';

/**
 * Local coordinates, (world − origin) / unit, in which a curve lies within ±1.
 *
 * The change is exact for the points that the frame was made from, there and back: the unit is a
 * power of two, and an axis is shifted only if all its values are within a factor of two of each
 * other, where subtraction does not round (Sterbenz). Any other axis already reaches near zero.
 */
export interface Frame {
  readonly origin: readonly number[];
  readonly unit: number;
  /** The largest world coordinate, in local units. It decides how a result rounds on the way out. */
  readonly reach: number;
}

/** Keeps 1 / unit finite and the rounding of results relative. */
const SMALLEST_UNIT = 2 ** -960;

/** The frame of one or more flat lists of points. */
export function frameOf(dimension: number, ...lists: readonly Float64Array[]): Frame {
  const origin: number[] = [];
  let extent = 0;
  let magnitude = 0;
  for (let k = 0; k < dimension; k++) {
    let low = Infinity;
    let high = -Infinity;
    for (let list = 0; list < lists.length; list++) {
      const coords = lists[list];
      for (let i = k; i < coords.length; i += dimension) {
        const x = coords[i];
        if (x < low) low = x;
        if (x > high) high = x;
      }
    }
    const shift = low > 0 && high <= 2 * low ? low : high < 0 && low >= 2 * high ? high : 0;
    origin.push(shift);
    extent = Math.max(extent, high - shift, shift - low);
    magnitude = Math.max(magnitude, high, -low);
  }
  // A single place has no size of its own; the spacing of doubles there stands in.
  const size = Math.max(extent, magnitude * Number.EPSILON, SMALLEST_UNIT);
  const unit = 2 ** Math.ceil(Math.log2(size));
  return { origin, unit, reach: magnitude / unit };
}

/** Changes flat world points to local ones, in place. */
export function localize({ origin, unit }: Frame, coords: Float64Array): void {
  const scale = 1 / unit;
  const dimension = origin.length;
  for (let k = 0; k < dimension; k++) {
    const shift = +origin[k];
    for (let i = k, end = coords.length; i < end; i += dimension)
      coords[i] = (coords[i] - shift) * scale;
  }
}

/** The world point for the local point that starts at `coords[at]`. */
export function worldPoint(
  { origin, unit }: Frame,
  coords: ArrayLike<number>,
  at: number,
): number[] {
  if (origin.length === 2)
    return [coords[at] * unit + origin[0], coords[at + 1] * unit + origin[1]];
  const point: number[] = [];
  for (let k = 0; k < origin.length; k++) point.push(coords[at + k] * unit + origin[k]);
  return point;
}

/** The world points for `count` local points that start at `coords[at]`. */
export function worldPoints(
  frame: Frame,
  coords: ArrayLike<number>,
  at: number,
  count: number,
): number[][] {
  const points: number[][] = [];
  for (let i = 0; i < count; i++)
    points.push(worldPoint(frame, coords, at + i * frame.origin.length));
  return points;
}

/**
 * What rounding can add to a distance bound between local curves whose degrees add up to `degrees`
 * and whose coordinates lie within ±`size`.
 *
 * A bound passes each coordinate through at most four rounds of convex combinations a degree (two
 * to cut out a piece, two to restrict or multiply it), each wrong by at most 4 ε · size. The other
 * term is the one rounding of a result on its way to world coordinates.
 */
export function roundingAllowance(frame: Frame, degrees: number, size = 1): number {
  return (
    Number.EPSILON * Math.sqrt(frame.origin.length) * (16 * (degrees + 1) * size + frame.reach)
  );
}

/** A search needs room above the allowance, which a bound can never get under. */
const LEAST_ROOM = 4;

/**
 * How much of a world tolerance is left for a local bound after the allowance. A bound b within it
 * gives the world error (b + allowance) · unit, which is within the tolerance.
 */
export function localBudget(frame: Frame, tolerance: number, allowance: number): number {
  const local = tolerance / frame.unit;
  if (local < LEAST_ROOM * allowance) {
    const least = (1.1 * LEAST_ROOM * allowance * frame.unit).toPrecision(2);
    throw new CurveError(
      'tolerance-unreachable',
      `tolerance is ${tolerance}, below what doubles can prove for this input; expected at least ${least}.`,
    );
  }
  // The cap keeps squares of the budget finite; local curves are far smaller than it.
  return Math.min((local - allowance) * (1 - 4 * Number.EPSILON), 1e6);
}
