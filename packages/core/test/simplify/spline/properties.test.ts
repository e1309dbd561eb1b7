import { expect, it } from 'vitest';
import { elevateDegree, insertKnots, simplifySpline } from '../../../src';
import { breaksOf } from '../../support/oracle';
import { expectForSeeds, integer, randomSpline } from '../../support/random';
import { randomCase } from './cases';
import { brokenPromises } from './promises';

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
