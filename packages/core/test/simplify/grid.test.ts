// Whole-number control points meet the ties and exact symmetries that random doubles never do.
import { expect, it } from 'vitest';
import { fitArcs, flatten, polyline, simplifyPath, simplifySpline } from '../../src';
import { traceOf } from '../support/oracle';
import { expectForSeeds, integer } from '../support/random';
import { isWithinFrechet } from './paths/measures';
import { pick, range } from './paths/shapes';

function gridCase(random, dimension) {
  const [reach, degree] = [integer(random, 1, 3), pick(random, [1, 1, 2, 3, 4])];
  let last = range(dimension, () => 0);
  const step = () => (last = last.map((x) => x + integer(random, -reach, reach)));
  const segments = range(integer(random, 1, degree === 1 ? 24 : 6), () => [
    last,
    ...range(integer(random, 1, degree), step),
  ]);
  const tolerance = reach * pick(random, [1 / 4, 1 / 2, 1, 2, 10 ** (0.6 - 1.6 * random())]);
  const options = { tolerance, effort: pick(random, ['best', 'fast']) };
  return { curve: { segments, closed: random() < 0.3 }, options };
}

/** Each gives its result as a curve, and its error. */
const CALLS = {
  flatten(curve, options) {
    const { points, error } = flatten(curve, options);
    return [polyline(points.length > 1 ? points : [points[0], points[0]], curve), error];
  },
  simplifyPath(curve, options, random) {
    const { path, error } = simplifyPath(curve, { ...options, degree: integer(random, 1, 4) });
    return [path, error];
  },
  fitArcs(curve, options, random) {
    const { path, error } = fitArcs(curve, { ...options, smooth: random() < 0.6 });
    return [path, error];
  },
  simplifySpline(curve, options, random) {
    const { spline, error } = simplifySpline(curve, { ...options, degree: integer(random, 1, 4) });
    return [spline, error];
  },
};

it.each(Object.keys(CALLS))('%s keeps its bound on a grid', (name) => {
  expectForSeeds(150, (random) => {
    const { curve, options } = gridCase(random, name === 'fitArcs' ? 2 : pick(random, [2, 2, 3]));
    const [result, error] = CALLS[name](curve, options, random);
    expect(error).toBeLessThanOrEqual(options.tolerance);
    const slack = options.tolerance / 200;
    const [before, after] = [curve, result].map((own) => traceOf(own, slack));
    expect(isWithinFrechet(before, after, error + 3 * slack, curve.closed)).toBe(true);
  });
});
