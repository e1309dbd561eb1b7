import { expect, it } from 'vitest';
import { proposeStep } from '../../../src/simplify/spline/fit/gauss-newton';
import { solveControlPoints } from '../../../src/simplify/spline/fit/least-squares';
import { breaksOf, createFit } from '../../../src/simplify/spline/problem/fit';
import { expectForSeeds, integer, randomPoints } from '../../support/random';
import { uniformSpline } from './cases';
import { setUp } from './fits';
import { sampled } from './shapes';

function stepFrom(fit, damping, workspace) {
  const trial = createFit({ ...fit, parameters: fit.parameters.slice() }, fit.spans, 0);
  expect(proposeStep(fit, trial, damping, workspace)).toBe(true);
  expect(solveControlPoints(trial, workspace)).toBe(true);
  return trial;
}

const largestGap = (a, b) => Math.max(...Array.from(a, (x, i) => Math.abs(x - b[i])));

it('takes the same step with the cubic kernels as with the general ones', () => {
  const moves = [];
  expectForSeeds(30, (random) => {
    const dimension = 3;
    const waves = randomPoints(random, dimension, 2);
    const points = sampled(20, (t) =>
      waves.map(([a, b], k) => (k ? Math.sin(5 * a * t + b) : 3 * t)),
    );
    const positions = sampled(integer(random, 2, 6), (_, i) => 1 + 2 * i + random());
    // An axis of zeros changes nothing but the kernels.
    const [unrolled, plain] = [points, points.map((point) => [...point, 0])].map((own) => {
      const { search, stretch } = setUp(uniformSpline(5, own), 3, 'geometric', 1e-4);
      const fit = search.optimiser.restart(stretch, stretch.samples, positions);
      const trial = stepFrom(fit, 1e-6, search.optimiser.workspace);
      moves.push(largestGap(trial.knots, fit.knots));
      return trial;
    });
    for (const field of ['knots', 'parameters'])
      expect(largestGap(unrolled[field], plain[field])).toBeLessThan(1e-8);
    for (const field of ['coords', 'polynomials'])
      expect(
        largestGap(
          unrolled[field],
          plain[field].filter((_, i) => i % 4 < 3),
        ),
      ).toBeLessThan(1e-8);
  });
  expect(moves.filter((move) => move > 1e-6).length).toBeGreaterThan(0.9 * moves.length);
});

// The source differs from a spline on the fit's knots by a finite difference in each knot. Only the
// true Jacobian recovers that difference to second order.
it('finds knots that were moved a little, in one step', () => {
  expectForSeeds(60, (random) => {
    const degree = integer(random, 2, 6);
    const spans = integer(random, 2, 6);
    const points = randomPoints(random, spans + degree, integer(random, 2, 4));
    const { search, stretch } = setUp(uniformSpline(degree, points), degree, 'parametric', 1e-6);
    const moved = Array.from(
      { length: spans - 1 },
      (_, i) => i + 1 + (random() < 0.5 ? -1e-4 : 1e-4),
    );
    const fit = search.optimiser.restart(stretch, stretch.samples, moved);
    const found = breaksOf(stepFrom(fit, 1e-18, search.optimiser.workspace));
    expect(
      largestGap(
        found,
        found.map((_, i) => i),
      ),
    ).toBeLessThan(1e-6);
  });
});
