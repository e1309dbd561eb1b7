import { expect, it } from 'vitest';
import { derivatives, domainOf, elevateDegree, insertKnots, simplifySpline } from '../../../src';
import { breaksOf } from '../../support/oracle';
import { expectForSeeds, integer, randomPoints, randomSpline, seeded } from '../../support/random';
import { STEADY_KINDS, moved, periodicSpline, randomCase, uniformSpline } from './cases';
import { angleBetween, brokenPromises, largestMultiplicity } from './promises';
import { sampled } from './shapes';

it('keeps its promises on awkward input, under any options', () => {
  expectForSeeds(100, (random) => {
    const { curve, options } = randomCase(random);
    expect(brokenPromises(curve, options, simplifySpline(curve, options))).toEqual([]);
  });
});

it('undoes any degree elevation and knot insertion', () => {
  expectForSeeds(300, (random) => {
    const lean = randomSpline(random, {
      degree: integer(random, 1, 5),
      dimension: integer(random, 2, 4),
      rational: false,
      clamped: true,
    });
    const [from, to] = [breaksOf(lean)[0], breaksOf(lean).at(-1)];
    const added = Array.from(
      { length: integer(random, 0, 20) },
      () => from + (to - from) * random(),
    );
    const bloated = insertKnots(elevateDegree(lean, lean.degree + integer(random, 0, 6)), added);
    const options = {
      tolerance: 1e-8,
      degree: lean.degree,
      distance: random() < 0.5 ? 'geometric' : 'parametric',
      effort: 'fast',
    };
    // A full knot may be a gentle kink, which is smoothed at the cost of some points.
    const kinked =
      lean.degree > 1 &&
      breaksOf(lean)
        .slice(1, -1)
        .some((t) => lean.knots.filter((u) => u === t).length === lean.degree);
    expect(simplifySpline(bloated, options).spline.points.length).toBeLessThanOrEqual(
      (kinked ? bloated : lean).points.length,
    );
  });
});

it('keeps a smooth loop closed and as smooth as asked', () => {
  expectForSeeds(100, (random) => {
    const given = integer(random, 4, 7);
    const ring = randomPoints(random, given + integer(random, 1, 6), integer(random, 2, 4));
    const { curve, scale } = moved(random, periodicSpline(given, ring));
    const degree = integer(random, 2, 5);
    const continuity = integer(random, 1, Math.min(degree - 1, 3));
    const options = {
      tolerance: scale * 10 ** (-4 * random()),
      degree,
      continuity,
      effort: random() < 0.5 ? 'best' : 'fast',
    };
    const { spline } = simplifySpline(curve, options);
    const [start, end] = domainOf(spline).map((t) => derivatives(spline, t)[1]);
    expect(largestMultiplicity(spline)).toBeLessThanOrEqual(spline.degree - continuity);
    expect(spline.points.at(-1)).toEqual(spline.points[0]);
    expect(angleBetween(start, end)).toBeLessThan(1e-3);
  });
});

it('lets no knots run together into a kink on smooth, bumpy input', () => {
  expectForSeeds(60, (random) => {
    const bumpy = uniformSpline(
      4,
      sampled(40, (t) => [t + 0.05 * random() ** 4, 0.05 * random() ** 4]),
    );
    const tolerance = 10 ** (-1.5 - 1.5 * random());
    const { spline } = simplifySpline(bumpy, { tolerance, degree: integer(random, 2, 3) });
    // The parameters go by length, and the curve is under 4 long.
    const widths = breaksOf(spline).map((t, i, all) => (i ? t - all[i - 1] : 1));
    expect(Math.min(...widths)).toBeGreaterThan(tolerance / 1000);
  });
});

it('keeps every corner between long legs exactly', () => {
  expectForSeeds(100, (random) => {
    const degree = integer(random, 1, 6);
    // Each leg advances by 1 along x and bows a little, rising and falling in turn.
    const legs = integer(random, 2, 6);
    const points = Array.from({ length: legs * degree + 1 }, (_, i) => {
      const x = i / degree;
      return [x, Math.abs((x % 2) - 1) + (0.2 * random()) / degree];
    });
    const knots = [0, ...points.map((_, i) => Math.floor(i / degree)), ...Array(degree).fill(legs)];
    const { curve, scale } = moved(random, { degree, knots, points });
    const options = {
      tolerance: scale * 10 ** (-1.5 - 2 * random()),
      degree: integer(random, 1, 4),
      distance: random() < 0.5 ? 'geometric' : 'parametric',
    };
    const { spline } = simplifySpline(curve, options);
    for (let leg = 0; leg <= legs; leg++)
      expect(spline.points).toContainEqual(curve.points[leg * degree]);
  });
});

function expectNearWithBudget(random) {
  const steady = random() < 0.5;
  const { curve, options } = randomCase(random, 2.5, steady ? STEADY_KINDS : undefined);
  const maxPoints = Math.max(12, simplifySpline(curve, options).spline.points.length + 2);
  const result = simplifySpline(curve, { ...options, tolerance: undefined, maxPoints });
  expect(result.spline.points.length).toBeLessThanOrEqual(maxPoints);
  if (steady) expect(result.error).toBeLessThan(2 * options.tolerance);
  // The oracle samples to a hundredth of this, and cannot follow an error of rounding size.
  const tolerance = Math.max(result.error, options.tolerance / 100);
  expect(brokenPromises(curve, { ...options, tolerance }, result)).toEqual([]);
}

it('gets about as near with a budget of points as the tolerance that gave that count', () => {
  expectForSeeds(30, expectNearWithBudget);
});

it('does so where one looser tolerance happens to take more points', () => {
  expectNearWithBudget(seeded(-1802868521));
});
