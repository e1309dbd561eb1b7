import fc from 'fast-check';
import { expect, it } from 'vitest';
import { elevateDegree, insertKnots, simplifySpline } from '../../../src';
import { breaksOf } from '../../support/oracle';
import { integer, randomSpline, seeded } from '../../support/random';
import { randomCase } from './cases';
import { brokenPromises } from './promises';

it('keeps its promises on awkward input, under any options', () => {
  fc.assert(
    fc.property(fc.noShrink(fc.noBias(fc.nat())), (seed) => {
      const { curve, options } = randomCase(seeded(seed));
      expect(brokenPromises(curve, options, simplifySpline(curve, options))).toEqual([]);
    }),
    { seed: 1, numRuns: 200 },
  );
}, 60000);

it('undoes any degree elevation and knot insertion', () => {
  fc.assert(
    fc.property(fc.noShrink(fc.noBias(fc.nat())), (seed) => {
      const random = seeded(seed);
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
    }),
    { seed: 2, numRuns: 300 },
  );
}, 60000);
