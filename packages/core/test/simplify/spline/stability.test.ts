// The count follows the tolerance and the shape, and nothing else.
import { expect, it } from 'vitest';
import { simplifySpline } from '../../../src';
import { expectForSeeds, integer, randomPoints, seeded } from '../../support/random';
import { STEADY_KINDS, periodicSpline, randomCase, uniformSpline } from './cases';

const countOf = (curve, options) => simplifySpline(curve, options).spline.points.length;
const mostBeside = (count) => 1.25 * count + 2;

it('takes hardly more points at a looser tolerance', () => {
  expectForSeeds(80, (random) => {
    const { curve, options } = randomCase(random, 3, STEADY_KINDS);
    const looser = { ...options, tolerance: options.tolerance * (1 + 5 * random() ** 2) };
    expect(countOf(curve, looser)).toBeLessThanOrEqual(mostBeside(countOf(curve, options)));
  });
});

it.each([
  [-805350876, 1.656],
  [Math.imul(1452, 2654435761), 1.3],
])('gets past knots that crowd at a hairpin (%d)', (seed, factor) => {
  const { curve, options } = randomCase(seeded(seed), 3, STEADY_KINDS);
  const looser = { ...options, tolerance: factor * options.tolerance };
  expect(countOf(curve, looser)).toBeLessThanOrEqual(mostBeside(countOf(curve, options)));
});

it('takes hardly more points when the input is moved and scaled', () => {
  expectForSeeds(80, (random) => {
    const { curve, options, scale } = randomCase(random, 3, STEADY_KINDS);
    const [factor, shift] = [10 ** (2 * random() - 1), 20 * scale * (random() - 0.5)];
    const points = curve.points.map((point) => point.map((x) => factor * (x + shift)));
    const count = countOf(
      { ...curve, points },
      { ...options, tolerance: factor * options.tolerance },
    );
    expect(count).toBeLessThanOrEqual(mostBeside(countOf(curve, options)));
  });
});

it.each([1, 2, 5, 20])('takes few points for a loop with a sharp seam, at %d', (tolerance) => {
  const loop = [
    [0, 0],
    [5, 1],
    [7, 3],
    [3, 4],
    [0, 0],
  ];
  expect(countOf(loop, { tolerance })).toBeLessThanOrEqual(5);
});

it('keeps the steps of a staircase while rounding them off would take more points', () => {
  const stairs = uniformSpline(
    1,
    Array.from({ length: 12 }, (_, i) => [i >> 1, (i + 1) >> 1]),
  );
  for (const tolerance of [0.01, 0.07, 0.15])
    expect(countOf(stairs, { tolerance, continuity: 2 })).toBe(12);
});

it('closes a periodic spline exactly at degree 1', () => {
  expectForSeeds(50, (random) => {
    const curve = periodicSpline(integer(random, 1, 4), randomPoints(random, 6, 2));
    const effort = random() < 0.5 ? 'best' : 'fast';
    const distance = random() < 0.7 ? 'geometric' : 'parametric';
    const { points } = simplifySpline(curve, {
      tolerance: 0.01,
      degree: 1,
      effort,
      distance,
    }).spline;
    expect(points.at(-1)).toEqual(points[0]);
  });
});

it.each(['geometric', 'parametric'])(
  'refuses a %s polygon past the limit of points before it makes any',
  (distance) => {
    const wave = uniformSpline(
      3,
      Array.from({ length: 60 }, (_, i) => [i % 2, (i >> 1) % 2]),
    );
    const onProgress = (done) => done === 0;
    expect(() =>
      simplifySpline(wave, { tolerance: 2e-12, degree: 1, distance, onProgress }),
    ).toThrow(expect.objectContaining({ code: 'limit-exceeded' }));
  },
);
