import { expect, it } from 'vitest';
import { deviation, flatten, simplifyOutlines, simplifyPath } from '../../../src/index';
import { sampledHausdorff } from '../../support/oracle';
import { expectForSeeds, integer, randomSpline, seeded } from '../../support/random';
import { circle as unitCircle } from '../spline/shapes';

const circle = (radius) => {
  const points = unitCircle.points.map((point) => point.map((x) => radius * x));
  return { segments: [{ ...unitCircle, points }], closed: true };
};

it.each([1e-2, 1e-4])(
  'gives a circle about the fewest lines that fit in a band of %f',
  (tolerance) => {
    const fewest = Math.PI / Math.acos((1 - tolerance) / (1 + tolerance));
    const { path } = simplifyPath(circle(1), { tolerance, degree: 1 });
    expect(path.segments.length).toBeLessThanOrEqual(1.01 * fewest + 2);
  },
);

function expectFewProvenLines(random) {
  const spline = randomSpline(random, { degree: integer(random, 2, 5) });
  const tolerance = 10 ** (-1 - 1.5 * random());
  const { path, error } = simplifyPath(spline, { tolerance, degree: 1 });
  expect(error).toBeLessThanOrEqual(tolerance);
  expect(sampledHausdorff(spline, path, tolerance / 200)).toBeLessThanOrEqual(
    error + tolerance / 100,
  );
  expect(path.segments.length).toBeLessThan(flatten(spline, { tolerance }).points.length);
}

it('proves the error of lines whose ends lie beside the curve, and needs no more than flatten', () => {
  expectForSeeds(60, expectFewProvenLines);
});

it('takes chords for a long stretch on which pushing gains nothing', () => {
  expectFewProvenLines(seeded(1619889515));
});

it('pushes no outline across a close neighbour', () => {
  const { paths } = simplifyOutlines([circle(1), circle(0.995)], { tolerance: 0.01, degree: 1 });
  const side = ([a, b], p) =>
    Math.sign((b[0] - a[0]) * (p[1] - a[1]) - (b[1] - a[1]) * (p[0] - a[0]));
  for (const edge of paths[0].segments)
    for (const [vertex] of paths[1].segments) expect(side(edge, vertex)).toBe(1);
  expect(deviation(circle(1), paths[0]).lower).toBeLessThanOrEqual(0.01);
});
