import { factorBanded, solveBanded } from '../../numeric/banded';
import { binomials } from '../../numeric/binomial';
import type { FlatSpline } from '../../curves/flat-spline';
import { splineOf } from './fit';
import type { Fit } from './fit';
import type { Anchor, Source } from './problem';
import { parameterAt, sampleSource, stepLength } from './sampling';

/** The local fit must stay within this share of the budget, so that both sides have room left. */
const ROOM = 0.5;

/** Each try looks at this share of the one before; the count reaches the limit of doubles. */
const NARROWING = 0.6;
const MAX_TRIES = 80;

/** The local fit has at least this degree, so that its slope is that of a curve and not of a chord. */
const LEAST_DEGREE = 4;

/** Enough points for a local fit; more are passed over. */
const MAX_POINTS = 64;

/** An end or a corner: the result passes through the joint, in any direction. */
export function cornerAnchor({ chain }: Source, joint: number, t: number): Anchor {
  const at = chain.starts[joint] * chain.dimension;
  return {
    position: joint,
    t,
    order: 0,
    taylor: chain.coords.slice(at, at + chain.dimension),
    scale: 1,
  };
}

/** Sets a control point next to an anchor: the blossom of the Taylor polynomial at its knots. */
export function holdPoint(
  { coords, knots, degree, dimension }: FlatSpline,
  index: number,
  anchor: Anchor,
): void {
  const { order, taylor } = anchor;
  const stride = taylor.length / (order + 1);
  for (let k = 0; k < dimension; k++) coords[index * dimension + k] = taylor[k];
  if (order === 0) return;
  const symmetric = Array.from({ length: order + 1 }, (_, r): number => (r === 0 ? 1 : 0));
  for (let j = 1; j <= degree; j++)
    for (let r = order; r > 0; r--)
      symmetric[r] += (symmetric[r - 1] * (knots[index + j] - anchor.t)) / anchor.scale;
  for (let r = 1; r <= order; r++)
    for (let k = 0; k < dimension; k++)
      coords[index * dimension + k] +=
        (taylor[r * stride + k] * symmetric[r]) / binomials(degree)[r];
}

/** Sets the control points that the anchors decide. */
export function holdEnds(fit: Fit): void {
  const { degree, start, end } = fit.stretch;
  const spline = splineOf(fit);
  for (let i = 0; i <= start.order; i++) holdPoint(spline, i, start);
  for (let i = 0; i <= end.order; i++) holdPoint(spline, fit.spans + degree - 1 - i, end);
}

/** One side of a smooth anchor: from the anchor's position as far as it may be looked at. */
export interface Side {
  readonly from: number;
  readonly to: number;
}

/**
 * The derivatives up to `order` for a place where two fits join smoothly. They are those of the
 * widest polynomial that follows the source there, so noise below the budget does not tilt them.
 * `pace` is the result's parameter per unit of length, for geometric fits.
 */
export function smoothDerivatives(
  source: Source,
  sides: readonly [Side, Side],
  pace: number,
  order: number,
  budget: number,
): Pick<Anchor, 'order' | 'taylor' | 'scale'> {
  const { dimension } = source.chain;
  source.reader.read(sides[1].from);
  const centre = source.reader.point.slice();
  const taylor = new Float64Array((order + 1) * dimension);
  taylor.set(centre);
  const reaches = sides.map(({ from, to }) => to - from);
  for (let attempt = 0; attempt < MAX_TRIES; attempt++) {
    const views = sides.map(({ from }, i) =>
      look(source, from, from + reaches[i], centre, pace, budget),
    );
    const widths = views.map((view) => Math.abs(view[view.length - 1].offset));
    const scale = Math.max(...widths);
    if (!(scale > 0)) break;
    const fitted = fitPolynomial(views.flat(), scale, Math.max(order, LEAST_DEGREE), ROOM * budget);
    if (fitted) {
      taylor.set(fitted.subarray(0, order * dimension), dimension);
      return { order, taylor, scale };
    }
    widths.forEach((width, i) => (reaches[i] *= width > NARROWING * scale ? NARROWING : 1));
  }
  // The source stands still here.
  return { order, taylor, scale: 1 };
}

interface Sight {
  /** The result's parameter, from the anchor. */
  readonly offset: number;
  /** The source's point, from the anchor. */
  readonly vector: Float64Array;
}

function look(
  source: Source,
  from: number,
  to: number,
  centre: Float64Array,
  pace: number,
  budget: number,
): Sight[] {
  const { dimension } = source.chain;
  if (from === to) return [{ offset: 0, vector: new Float64Array(dimension) }];
  const { count, points, positions } = sampleSource(
    source,
    Math.min(from, to),
    Math.max(from, to),
    budget,
  );
  const stride = Math.ceil(count / MAX_POINTS);
  const sights: Sight[] = [];
  for (let step = 1, length = 0; step < count; step++) {
    const i = to > from ? step : count - 1 - step;
    length += stepLength(points, to > from ? i : i + 1, dimension);
    if ((count - 1 - step) % stride !== 0) continue;
    const offset = source.parametric
      ? parameterAt(source, positions[i]) - parameterAt(source, from)
      : Math.sign(to - from) * pace * length;
    sights.push({ offset, vector: centre.map((x, k) => points[i * dimension + k] - x) });
  }
  return sights;
}

/** The coefficients of x … xᵈᵉᵍʳᵉᵉ in the least-squares fit, if it misses no point by over `limit`. */
function fitPolynomial(
  sights: readonly Sight[],
  scale: number,
  degree: number,
  limit: number,
): Float64Array | undefined {
  const dimension = sights[0].vector.length;
  const band = degree - 1;
  const matrix = new Float64Array(degree * degree);
  const values = new Float64Array(degree * dimension);
  for (const { offset, vector } of sights) {
    const x = offset / scale;
    for (let i = 0, row = x; i < degree; i++, row *= x) {
      for (let j = 0, column = x; j <= i; j++, column *= x)
        matrix[(i + 1) * band + j] += row * column;
      for (let k = 0; k < dimension; k++) values[i * dimension + k] += row * vector[k];
    }
  }
  // High powers that the points cannot tell apart stay near zero.
  for (let i = 1; i < degree; i++) matrix[(i + 1) * band + i] += 1e-12;
  if (!factorBanded(matrix, degree, band)) return undefined;
  solveBanded(matrix, degree, band, values, dimension);
  for (const { offset, vector } of sights) {
    let square = 0;
    for (let k = 0; k < dimension; k++) {
      let value = 0;
      for (let i = degree - 1; i >= 0; i--)
        value = (value + values[i * dimension + k]) * (offset / scale);
      square += (value - vector[k]) ** 2;
    }
    if (!(square <= limit * limit)) return undefined;
  }
  return values;
}
