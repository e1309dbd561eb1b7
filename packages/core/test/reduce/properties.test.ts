// The promises that all reductions and exact operations share.
import { describe, expect, it } from 'vitest';
import * as core from '../../src';
import { asSpline, breaksOf, gapBetween, pointOn, sampledParametric } from '../support/oracle';
import { deepFreeze, expectForSeeds, integer, randomSpline } from '../support/random';
import { awkwardPoints, expectClose, expectUnshared, pick, randomPlacement } from './support';

function awkwardSpline(random, options) {
  const spline = randomSpline(random, options);
  const thin = random() < 0.15 ? 1e-8 : 1;
  const points = awkwardPoints(random, spline.points.length, spline.points[0].length);
  return { ...spline, points: points.map((point) => point.map((x, k) => (k ? x * thin : x))) };
}

const mapped = (curve, map) =>
  Array.isArray(curve) ? map(curve) : { ...curve, points: map(curve.points) };
const bezier = (random) => awkwardPoints(random, integer(random, 3, 14), integer(random, 2, 4));
const polynomial = (random) =>
  awkwardSpline(random, { rational: false, dimension: integer(random, 2, 4) });
const inside = (random, curve) => {
  const breaks = breaksOf(curve);
  return breaks[0] + (0.01 + 0.98 * random()) * (breaks.at(-1) - breaks[0]);
};

/** Each has a maker of inputs, and a call that gives the result's control points and error. */
const reductions = [
  [
    'reduceBezier',
    bezier,
    (curve, degree) => core.reduceBezier(curve, { degree, start: 'C1', end: 'C1' }),
  ],
  [
    'reduceBezierSegmented',
    bezier,
    (curve, degree) => {
      const result = core.reduceBezierSegmented(curve, { degree, at: [0.25, 0.75] });
      return { ...result, points: result.segments.flat() };
    },
  ],
  [
    'reduceSpline',
    polynomial,
    (curve, degree) => {
      const { spline, error } = core.reduceSpline(curve, { degree });
      return { ...spline, error };
    },
  ],
];

describe.each(reductions)('%s', (_, make, reduce) => {
  it('is repeatable, shares nothing with a frozen input, and ignores extra fields', () =>
    expectForSeeds(40, (random) => {
      const [source, degree] = [make(random), integer(random, 3, 7)];
      const result = reduce(
        deepFreeze(Object.assign(structuredClone(source), { name: 'a' })),
        degree,
      );
      const again = reduce(source, degree);
      expect(again).toEqual(result);
      expectUnshared(again.points, [source, result]);
      expect(again.points.length).toBeLessThanOrEqual(3 * asSpline(source).points.length);
    }));

  it('changes by rounding only when the curve is turned, reversed, scaled and moved', () =>
    expectForSeeds(60, (random) => {
      const [source, degree] = [make(random), integer(random, 3, 7)];
      const { scale, rounding, place } = randomPlacement(random);
      const [cos, sin] = [Math.cos, Math.sin].map((f) => f(degree));
      const move = (points) =>
        place(
          points
            .map(([x, y, ...rest]) => [cos * x - sin * y, sin * x + cos * y, ...rest])
            .reverse(),
        );
      const moved = mapped(source, move);
      if (source.knots) moved.knots = source.knots.map((t) => -t).reverse();
      const [plain, other] = [source, moved].map((curve) => reduce(curve, degree));
      const slack = 1e-10 * scale + 1e3 * rounding;
      expectClose(other.points, move(plain.points), slack);
      expectClose(other.error, plain.error * scale, 0.02 * other.error + slack);
    }));
});

describe('the exact operations', () => {
  it.each([
    ['split', (curve, random) => core.split(curve, inside(random, curve))],
    [
      'insertKnots',
      (curve, random) => [core.insertKnots(curve, [inside(random, curve), inside(random, curve)])],
    ],
    [
      'elevateDegree',
      (curve, random) => [core.elevateDegree(curve, curve.degree + integer(random, 0, 3))],
    ],
    [
      'toBeziers',
      (curve) => {
        const breaks = breaksOf(curve);
        return core
          .toBeziers(curve)
          .map(asSpline)
          .map((piece, i) => ({ ...piece, knots: piece.knots.map((end) => breaks[i + end]) }));
      },
    ],
  ])('%s keeps the curve, its ends and its joints, at any size, place and weight', (_, apply) =>
    expectForSeeds(60, (random) => {
      const { scale, rounding, place } = randomPlacement(random);
      const shape = awkwardSpline(random, {});
      const [stretch, power] = [10 ** integer(random, -9, 9), pick(random, [1, 1, 12])];
      const source = deepFreeze({
        ...mapped(shape, place),
        knots: shape.knots.map((t) => t * stretch),
        weights: shape.weights?.map((weight) => weight ** power),
      });
      const parts = apply(source, random);
      const slack = 1e-13 * scale + 10 * rounding;
      expectUnshared(parts, source);
      parts.forEach((part, i) => {
        expect(sampledParametric(source, part, 4)).toBeLessThanOrEqual(slack);
        if (i > 0)
          expect(gapBetween(part.points[0], parts[i - 1].points.at(-1))).toBeLessThanOrEqual(slack);
      });
      expect(() => core.validateCurve({ segments: parts })).not.toThrow();
      if (source.knots[0] !== source.knots[source.degree]) return;
      expect(parts[0].points[0]).toEqual(source.points[0]);
      expect(parts.at(-1).points.at(-1)).toEqual(source.points.at(-1));
    }),
  );

  it('evaluate and derivatives give the point of the definition, at any size and place', () =>
    expectForSeeds(100, (random) => {
      const { scale, rounding, place } = randomPlacement(random);
      const source = deepFreeze(mapped(awkwardSpline(random, {}), place));
      const t = pick(random, [inside(random, source), ...breaksOf(source)]);
      for (const point of [core.evaluate(source, t), core.derivatives(source, t, 2)[0]])
        expectClose(point, pointOn(source, t), 1e-13 * scale + 10 * rounding);
    }));
});
