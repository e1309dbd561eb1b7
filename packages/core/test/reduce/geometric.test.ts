import { describe, expect, it } from 'vitest';
import { reduceBezier } from '../../src';
import { sampledParametric } from '../support/oracle';
import { integer, randomPoints, seeded } from '../support/random';
import {
  awkwardPoints,
  endDerivatives,
  expectClose,
  expectForSeeds,
  expectTightBound,
  pick,
  randomPlacement,
  startDerivatives,
} from './support';

const ENDS = ['free', 'C0', 'C1', 'C2', 'C3', 'G1', 'G2', 'G3', 'C1/G2', 'C1/G3'];

const drifting = (random, count, dimension) =>
  randomPoints(random, count, dimension).map(([x, ...rest], i) => [
    i + 2 * x,
    ...rest.map((y) => 4 * y),
  ]);

/** The derivatives of P ∘ φ, by the chain rule. */
function composed([point, d1, d2, d3], [a, b = 0, c = 0], order) {
  const mix = (x, y, z) => point.map((_, k) => x * d1[k] + y * d2[k] + z * d3[k]);
  return [point, mix(a, 0, 0), mix(b, a * a, 0), mix(c, 3 * a * b, a ** 3)].slice(0, order + 1);
}

/** The first control points of a curve of the given degree with these derivatives at 0. */
function leadingPoints(derivatives, degree) {
  if (derivatives.length === 0) return [];
  const points = [derivatives[0]];
  for (const step of leadingPoints(derivatives.slice(1), degree - 1))
    points.push(points.at(-1).map((x, k) => x + step[k] / degree));
  return points;
}

/** The least error for the given continuity parameters, through prescribed boundary points. */
function errorAt(points, degree, lambda, mu) {
  const start = leadingPoints(composed(startDerivatives(points, 3), lambda, lambda.length), degree);
  const backward = composed(endDerivatives(points, 3), mu, mu.length).map((vector, r) =>
    vector.map((x) => x * (-1) ** r),
  );
  return reduceBezier(points, { degree, start, end: leadingPoints(backward, degree).reverse() })
    .l2Error;
}

describe('reduceBezier with G ends', () => {
  it('meets every pair of conditions with the parameters that it returns', () => {
    const random = seeded(5);
    for (const start of ENDS)
      for (const end of ENDS) {
        const points = drifting(random, 14, integer(random, 1, 4));
        const [alpha, beta] = [0, 1].map(() => pick(random, [0, -0.5, 0.5]));
        const result = reduceBezier(points, {
          degree: integer(random, 7, 10),
          start,
          end,
          alpha,
          beta,
        });
        for (const [name, parameters, derivativesOf] of [
          [start, result.lambda, startDerivatives],
          [end, result.mu, endDerivatives],
        ]) {
          const order = name === 'free' ? -1 : Number(name.at(-1));
          expect(parameters.length).toBe(Math.max(order, 0));
          expectClose(
            derivativesOf(result.points, order),
            composed(derivativesOf(points, 3), parameters, order),
            1e-7,
          );
          if (order > 0 && name[0] === 'C') expect(parameters[0]).toBe(1);
          if (name[0] === 'G') expect(parameters[0]).toBeGreaterThanOrEqual(1e-4);
        }
        expectTightBound(result.error, sampledParametric(points, result.points, 200));
      }
  });

  it('has G ≤ hybrid ≤ C in error, at any degree, size and place', () =>
    expectForSeeds(60, (random) => {
      const from = integer(random, 8, 40);
      const points = randomPlacement(random).place(
        awkwardPoints(random, from + 1, integer(random, 1, 4)),
      );
      const [k, l] = [integer(random, 2, 3), integer(random, 2, 3)];
      const options = { degree: integer(random, k + l + 1, from - 1), alpha: 3 * random() - 0.99 };
      const errorOf = (start, end) =>
        reduceBezier(points, { ...options, start: start + k, end: end + l }).l2Error;
      const [geometric, half, hybrid] = [
        errorOf('G', 'G'),
        errorOf('C1/G', 'G'),
        errorOf('C1/G', 'C1/G'),
      ];
      expect(geometric).toBeLessThanOrEqual(half);
      expect(half).toBeLessThanOrEqual(hybrid);
      expect(hybrid).toBeLessThanOrEqual(errorOf('C', 'C'));
    }));

  it('finds parameters that no others beat, near or far', () =>
    expectForSeeds(12, (random) => {
      const points = drifting(random, 12, integer(random, 2, 3));
      const [start, end] = [0, 1].map(() => pick(random, ['G1', 'G2', 'G3']));
      const { lambda, mu, l2Error } = reduceBezier(points, { degree: 8, start, end });
      expectClose(errorAt(points, 8, lambda, mu) / l2Error, 1, 1e-8);
      for (let trial = 0; trial < 60; trial++) {
        const reach = 10 ** (-4 * random());
        const shake = (values) =>
          values.map((x, i) =>
            Math.max(x + reach * 5 ** i * (2 * random() - 1), i ? -Infinity : 1e-4),
          );
        expect(errorAt(points, 8, shake(lambda), shake(mu))).toBeGreaterThan(l2Error * (1 - 1e-9));
      }
    }));

  it('matches the closed form for one free speed', () => {
    // The best quadratic for 0, 1, 1, 3 has the middle point (3 + 3 − 3) / 4, and 2 · ¾ = λ · 3.
    const { points, lambda } = reduceBezier([[0], [1], [1], [3]], { degree: 2, start: 'G1' });
    expectClose([points, lambda], [0, 0.75, 3, 0.5], 1e-12);
  });

  it('holds a speed at minSpeed where the best tangent would point backward', () => {
    const hook = [[0], [-0.1], [5], [5], [5], [-0.1], [0]];
    const options = { degree: 3, start: 'G1', end: 'G1' };
    const { lambda, mu } = reduceBezier(hook, options);
    expectClose([lambda, mu], [1e-4, 1e-4], 1e-15);
    const bounded = reduceBezier(hook, { ...options, minSpeed: [0.5, 0.25] });
    expectClose(
      [bounded.lambda, bounded.mu, bounded.points],
      [0.5, 0.25, 0, -0.1, -0.05, 0],
      1e-14,
    );
  });

  it('keeps a vanishing derivative at zero, and with G2 also the direction of leaving', () => {
    const points = drifting(seeded(3), 10, 2);
    points[1] = points[0].slice();
    const [first, second] = ['G1', 'G2'].map((start) => reduceBezier(points, { degree: 5, start }));
    expect(first).toEqual(reduceBezier(points, { degree: 5, start: 'C1' }));
    expect(second.points[1]).toEqual(points[0]);
    const [heading, wanted] = [second.points, points].map(([a, , b]) =>
      Math.atan2(b[1] - a[1], b[0] - a[0]),
    );
    expectClose(heading, wanted, 1e-6);
    expect(second.l2Error).toBeLessThan(reduceBezier(points, { degree: 5, start: 'C2' }).l2Error);
  });

  it('does not steer by a leg that is only rounding', () => {
    const points = drifting(seeded(3), 10, 2);
    points[1] = [points[0][0] * (1 + Number.EPSILON), points[0][1]];
    expect(reduceBezier(points, { degree: 5, start: 'G1' }).lambda).toEqual([1]);
  });

  it('does not depend on units, place or direction', () =>
    expectForSeeds(20, (random) => {
      const points = drifting(random, 12, 3);
      const { place, scale } = randomPlacement(random);
      const plain = reduceBezier(points, { degree: 7, start: 'G3', end: 'G2', alpha: 0.5 });
      const moved = reduceBezier(place(points).reverse(), {
        degree: 7,
        start: 'G2',
        end: 'G3',
        beta: 0.5,
      });
      expectClose([...moved.points].reverse(), place(plain.points), 1e-5 * scale);
    }));
});
