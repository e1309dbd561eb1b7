// Seeded curves of the kinds that break fitters, all within about ±2, and ways to place them.
import { polyline } from '../../../src/index';
import { breaksOf, pointOn } from '../../support/oracle';
import { integer, randomPoints, randomSpline } from '../../support/random';

export const pick = (random, choices) => choices[integer(random, 0, choices.length - 1)];
export const range = (count, at) => Array.from({ length: count }, (_, i) => at(i));
const add = (a, b, factor = 1) => a.map((x, k) => x + factor * b[k]);

/** Points around the origin, with the radius as a function of the angle. */
export const ring = (count, radius, start = 0) =>
  range(count, (i) => {
    const angle = start + (2 * Math.PI * i) / count;
    const r = typeof radius === 'number' ? radius : radius(angle);
    return [r * Math.cos(angle), r * Math.sin(angle)];
  });

export const loop = (points) => polyline(points, { closed: true });

export function circle(radius) {
  const points = ring(8, (angle) => radius / Math.max(...ring(1, 1, angle)[0].map(Math.abs)));
  const weights = range(9, (i) => (i % 2 ? Math.SQRT1_2 : 1));
  const knots = [0, 0, 0, 1, 1, 2, 2, 3, 3, 4, 4, 4];
  const spline = { degree: 2, knots, points: [...points, points[0]], weights };
  return { segments: [spline], closed: true };
}

function sampled(random, dimension, count) {
  const spline = randomSpline(random, { dimension, degree: 3, count: integer(random, 4, 7) });
  const [low, high] = [breaksOf(spline)[0], breaksOf(spline).at(-1)];
  return range(count, (i) => pointOn(spline, low + ((high - low) * i) / (count - 1)));
}

function walk(random, dimension, step) {
  let at = range(dimension, () => 0);
  return range(integer(random, 3, 60), () => (at = add(at, at.map(step))));
}

function mixedPath(random, dimension) {
  let [last] = randomPoints(random, 1, dimension);
  let before = null;
  const segments = range(integer(random, 1, 6), () => {
    const size = pick(random, [1, 1, 0.3, 0.01, 1e-5, 0]);
    const steps = randomPoints(random, pick(random, [1, 1, 2, 3, 3, 3, 5]), dimension);
    const points = [last, ...steps.map((step) => add(last, step, size))];
    if (before && random() < 0.5) points[1] = add(last, add(last, before, -1), random());
    if (random() < 0.15) points[1] = last;
    [before, last] = points.slice(-2);
    return points;
  });
  return { segments, closed: random() < 0.4 };
}

const lines = (random, points) => polyline(points, { closed: random() < 0.4 });
const inPlane = (points, dimension) => points.map((p) => range(dimension, (k) => p[k] ?? 0));

export const KINDS = {
  spline: (random, dimension) => randomSpline(random, { dimension }),
  bezier: (random, dimension) => randomPoints(random, integer(random, 2, 12), dimension),
  mixed: mixedPath,
  heavy(random, dimension) {
    const spline = randomSpline(random, { dimension, degree: integer(random, 1, 3) });
    return { ...spline, weights: spline.points.map(() => 10 ** (3 * random())) };
  },
  flattened: (random, dimension) =>
    lines(random, sampled(random, dimension, integer(random, 5, 300))),
  noisy(random, dimension) {
    const size = 10 ** (-1.5 - 2 * random());
    const points = sampled(random, dimension, integer(random, 20, 200));
    return lines(
      random,
      points.map((p) => add(p, randomPoints(random, 1, dimension)[0], size)),
    );
  },
  rough: (random, dimension) =>
    lines(
      random,
      walk(random, dimension, () => (random() - 0.5) / 3),
    ),
  pixels: (random, dimension) =>
    lines(
      random,
      walk(random, dimension, () => integer(random, -1, 1) / 8),
    ),
  fold(random, dimension) {
    const [axis, across] = randomPoints(random, 2, dimension);
    const width = pick(random, [0, 1e-9, 1e-4, 1e-2]);
    const points = range(integer(random, 3, 8), () =>
      add(
        axis.map(
          (
            (t) => (x) =>
              x * t
          )(2 * random() - 1),
        ),
        across,
        width * random(),
      ),
    );
    return random() < 0.5 ? points : lines(random, points);
  },
  cusp(random, dimension) {
    const off = pick(random, [0, 1e-8, 1e-3, -1e-3, 0.05]);
    // prettier-ignore
    return inPlane([[0, 0], [1 + off, 1], [0, 1], [1, 0]], dimension);
  },
  sliver(random, dimension) {
    const width = 10 ** (-6 * random());
    const points = ring(integer(random, 3, 60), 1, random()).map(([x, y]) => [x, y * width]);
    return loop(inPlane(points, dimension));
  },
};

/** The curve with `move` applied to each control point. */
export function mapPoints(curve, move) {
  if (Array.isArray(curve)) return curve.map(move);
  if (!curve.segments) return { ...curve, points: curve.points.map(move) };
  return { ...curve, segments: curve.segments.map((segment) => mapPoints(segment, move)) };
}

export function reversed(curve) {
  if (Array.isArray(curve)) return curve.toReversed();
  if (curve.segments) return { ...curve, segments: curve.segments.map(reversed).reverse() };
  const { degree, knots, points, weights } = curve;
  const mirror = knots.map((knot) => -knot).reverse();
  return { degree, knots: mirror, points: points.toReversed(), weights: weights?.toReversed() };
}

/** A rotation, a scale from 1e-9 to 1e9, and sometimes a shift of up to a million sizes. */
export function randomPlacement(random) {
  const scale = random() < 0.5 ? 1 : 10 ** (18 * random() - 9);
  const shift = random() < 0.3 ? 10 ** (6 * random()) : 0;
  const angle = random() < 0.5 ? 0 : 7 * random();
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const turn = ([x, y, ...rest]) =>
    y === undefined ? [x] : [cos * x - sin * y, sin * x + cos * y, ...rest];
  return { scale, move: (point) => turn(point).map((x) => (x + shift) * scale) };
}

/** A curve of any kind in any place, with a tolerance that suits it. */
export function randomCase(random) {
  const kind = pick(random, Object.keys(KINDS));
  const shape = KINDS[kind](random, pick(random, [1, 2, 2, 2, 2, 3, 3, 4]));
  const { scale, move } = randomPlacement(random);
  const curve = mapPoints(random() < 0.5 ? shape : reversed(shape), move);
  return { kind, curve, tolerance: scale * 10 ** (0.5 - 4.5 * random()) };
}
