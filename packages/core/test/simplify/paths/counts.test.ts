// The search is a heuristic, so its count may jump a little where the input changes a little.
import { expect, it } from 'vitest';
import { polyline, simplifyPath } from '../../../src/index';
import { traceOf } from '../../support/oracle';
import { expectForSeeds, seeded } from '../../support/random';
import { areaOf } from './measures';
import { expectFewJumps } from './promises';
import { KINDS, loop, mapPoints, pick, randomCase, range, ring } from './shapes';

const countOf = (curve, options) => simplifyPath(curve, options).path.segments.length;

const randomOptions = (random) => ({
  degree: pick(random, [1, 2, 2, 3, 3, 3, 5]),
  effort: pick(random, ['best', 'fast']),
});

it('never takes many more segments at a looser tolerance', () => {
  expectForSeeds(300, (random) => {
    const { curve, tolerance } = randomCase(random);
    const options = randomOptions(random);
    const looser = tolerance * pick(random, [1.01, 1.3, 2, 5, 30]);
    expect(countOf(curve, { ...options, tolerance: looser })).toBeLessThanOrEqual(
      1.25 * countOf(curve, { ...options, tolerance }) + 2,
    );
  });
});

it('never takes many more segments when the input is moved or scaled', () => {
  expectForSeeds(300, (random) => {
    const curve = pick(random, Object.values(KINDS))(random, pick(random, [1, 2, 2, 2, 3]));
    const options = { ...randomOptions(random), tolerance: 10 ** (0.5 - 4 * random()) };
    const [scale, shift] = [10 ** (8 * random() - 4), pick(random, [0, 1, 1000]) * random()];
    const placed = mapPoints(curve, (point) => point.map((x) => (x + shift) * scale));
    const counts = [
      countOf(curve, options),
      countOf(placed, { ...options, tolerance: options.tolerance * scale }),
    ];
    expect(Math.max(...counts)).toBeLessThanOrEqual(1.25 * Math.min(...counts) + 2);
  });
});

it.each([
  ['a dead end, whose tangent allows only wiggles', 1196, { degree: 5, effort: 'fast' }],
  ['a dead end in a beam of four', 2051, { degree: 3 }],
  ['a hook at each try for the end', 216, { degree: 2, effort: 'fast' }],
  ['a hairpin between two samples', 745, { degree: 2 }],
  ['a loop that is smaller than the tolerance', 2719, { degree: 2 }],
])('takes no more at %s', (_, seed, options) => {
  const { curve, tolerance } = randomCase(seeded(Math.imul(seed, 2654435761)));
  expectFewJumps((factor) => countOf(curve, { ...options, tolerance: factor * tolerance }));
});

it('gives a thin loop an inside with few curves, and not with a tighter tolerance', () => {
  for (const width of [0.1, 1e-3, 1e-6])
    for (const degree of [2, 3]) {
      const sliver = loop(ring(54, 1, 0.3).map(([x, y]) => [x, width * y]));
      const { path } = simplifyPath(sliver, { tolerance: 0.7, degree, effort: 'fast' });
      expect(path.segments.length).toBeLessThanOrEqual(3);
      expect(areaOf(traceOf(path, width / 100))).toBeGreaterThan(width / 10);
    }
});

it('does not take noise for the error of a quadratic that is long enough', () => {
  const random = seeded(1);
  const stroke = range(400, (i) => [i / 400, (i / 400) ** 2 + 0.014 * (random() - 0.5)]);
  expect(
    countOf(polyline(stroke), { tolerance: 0.01, degree: 2, effort: 'fast' }),
  ).toBeLessThanOrEqual(2);
});
