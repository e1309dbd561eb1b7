// The stated errors against whole-number arithmetic, where rounding is all or much of the error.
import { describe, expect, it } from 'vitest';
import {
  elevateDegree,
  flatten,
  insertKnots,
  polyline,
  reduceBezier,
  reduceBezierSegmented,
  reducePatch,
  reduceSpline,
  reduceSplineLossless,
  simplifyPath,
  simplifySpline,
  simplifySurface,
} from '../../src';
import { pick } from '../reduce/support';
import { asSpline } from '../support/oracle';
import { expectForSeeds, integer, randomPoints, randomSpline } from '../support/random';
import { arePointsExactlyWithin, isExactlyWithin } from '../support/rational';
import { evenKnots, productOf, randomSurface, range, transposed } from '../surfaces/support';

/** So far out that doubles are about 1e-3 of a curve's size apart. */
const VERY_FAR = 3e12;

function placement(random, distances = [0, 1.5, -1e6, VERY_FAR]) {
  const [scale, distance] = [10 ** integer(random, -9, 9), pick(random, distances)];
  const place = (points) => points.map((point) => point.map((x) => (x + distance) * scale));
  return { place, placed: (spline) => ({ ...spline, points: place(spline.points) }) };
}

/** The result at the least tolerance that `simplify` accepts, which its refusal names. */
function atFloor(simplify) {
  let refusal;
  try {
    simplify(Number.MIN_VALUE);
  } catch (error) {
    refusal = error;
  }
  expect(refusal?.code).toBe('tolerance-unreachable');
  const tolerance = Number(/at least ([\d.e+-]*\d)/.exec(refusal.message)[1]);
  const result = simplify(tolerance);
  expect(result.error).toBeLessThanOrEqual(tolerance);
  return result;
}

const smallSpline = (random, options = {}) => {
  const degree = options.degree ?? integer(random, 2, 4);
  return randomSpline(random, { degree, count: degree + integer(random, 1, 3), ...options });
};

const patchSurface = (points) => {
  const [degreeU, degreeV] = [points.length - 1, points[0].length - 1];
  const [knotsU, knotsV] = [degreeU, degreeV].map((degree) => evenKnots(degree + 1, degree));
  return { degreeU, degreeV, knotsU, knotsV, points };
};

const BELOW_HALF = 0.5 - 2 ** -54;

describe('the exact checks', () => {
  const [arch, chord] = [[[0, 0], [1, 1], [2, 0]], [[0, 0], [2, 0]]]; // prettier-ignore

  it('tell a known distance from the double below it', () => {
    for (const check of [isExactlyWithin, arePointsExactlyWithin]) {
      expect(check(insertKnots(arch, [0.25, 0.75]), chord, 0.5)).toBe(true);
      expect(check(insertKnots(arch, [0.25, 0.75]), chord, BELOW_HALF)).toBe(false);
    }
  });

  it('do so for a rational surface', () => {
    // With the weight 3 the middle of each arch is 3/4 high, and so the dome is 9/16.
    const heavy = { ...asSpline([[0], [1], [0]]), weights: [1, 3, 1] };
    const dome = productOf(heavy, heavy, ([a], [b]) => [a * b]);
    const floor = patchSurface([[[0], [0]], [[0], [0]]]); // prettier-ignore
    expect(isExactlyWithin(dome, floor, 9 / 16)).toBe(true);
    expect(isExactlyWithin(dome, floor, 9 / 16 - 2 ** -53)).toBe(false);
  });
});

describe('the parametric bound holds exactly', () => {
  it('for reduceBezier, also where the error is only rounding', () =>
    expectForSeeds(100, (random) => {
      const { place } = placement(random);
      const degree = integer(random, 3, 7);
      const from = degree + integer(random, 1, 8);
      const shape = randomPoints(random, pick(random, [degree, from]) + 1, integer(random, 1, 3));
      const source = place(elevateDegree(shape, from));
      const [start, end] = range(2).map(() => pick(random, ['free', 'C0', 'C1', 'G1']));
      const { points, error } = reduceBezier(source, { degree, start, end });
      expect(isExactlyWithin(source, points, error)).toBe(true);
    }));

  it('for reduceBezierSegmented at the least tolerance', () =>
    expectForSeeds(30, (random) => {
      const far = random() < 0.5;
      const { place } = placement(random, [far ? VERY_FAR : 0]);
      const source = place(elevateDegree(randomPoints(random, far ? 7 : 4, 2), 6));
      const { segments, breaks, error } = atFloor((tolerance) =>
        reduceBezierSegmented(source, { degree: 3, at: [0.3], tolerance }),
      );
      const knots = [0, ...breaks, 1].flatMap((t) => [t, t, t, t]);
      expect(isExactlyWithin(source, { degree: 3, knots, points: segments.flat() }, error)).toBe(
        true,
      );
    }));

  it('for the lossless reduction', () =>
    expectForSeeds(30, (random) => {
      const low = smallSpline(random, { rational: false });
      const source = placement(random).placed(elevateDegree(low, low.degree + 2));
      const { spline, error } = reduceSplineLossless(source);
      expect(isExactlyWithin(source, spline, error)).toBe(true);
    }));

  it.each([
    ['reduceSpline', false, (source, tolerance) => reduceSpline(source, { degree: 3, tolerance })],
    [
      'simplifySpline',
      true,
      (source, tolerance) =>
        simplifySpline(source, { tolerance, distance: 'parametric', effort: 'fast' }),
    ],
  ])('for %s at the least tolerance, far from the origin', (_, rational, simplify) =>
    expectForSeeds(15, (random) => {
      const source = placement(random, [VERY_FAR]).placed(
        smallSpline(random, { degree: 4, rational }),
      );
      const { spline, error } = atFloor((tolerance) => simplify(source, tolerance));
      expect(isExactlyWithin(source, spline, error)).toBe(true);
    }),
  );
});

describe('the patch bound holds exactly', () => {
  it('for reducePatch, also where the error is only rounding', () =>
    expectForSeeds(30, (random) => {
      const size = pick(random, [4, 6]);
      const raise = (net) => transposed(net.map((row) => elevateDegree(row, 5)));
      const shape = raise(raise(range(size).map(() => randomPoints(random, size, 2))));
      const net = shape.map(placement(random).place);
      const boundary = pick(random, ['free', 'C0', 'C1']);
      const { points, error } = reducePatch(net, { degreeU: 3, degreeV: 3, boundary });
      expect(isExactlyWithin(patchSurface(net), patchSurface(points), error)).toBe(true);
    }));

  it('for simplifySurface at the least tolerance, far from the origin', () =>
    expectForSeeds(8, (random) => {
      const shape = randomSurface(random, { maxDegree: 4, dimension: 2, spread: 0.5 });
      const source = {
        ...shape,
        points: shape.points.map(placement(random, [4 * VERY_FAR]).place),
      };
      const { surface, error } = atFloor((tolerance) =>
        simplifySurface(source, { tolerance, effort: 'fast' }),
      );
      expect(isExactlyWithin(source, surface, error)).toBe(true);
    }));

  it('for simplifySurface where the error is only rounding, under weights that cancel', () =>
    expectForSeeds(10, (random) => {
      const profile = elevateDegree(
        smallSpline(random, { degree: 2, dimension: 2, rational: false }),
        4,
      );
      const flat = productOf(
        profile,
        { ...asSpline([[0], [0], [0]]), weights: [1, 1e-9, 1e9] },
        (point) => point,
      );
      const source = { ...flat, points: flat.points.map(placement(random, [0, 1.5]).place) };
      const { surface, error } = atFloor((tolerance) =>
        simplifySurface(source, { tolerance, effort: 'fast' }),
      );
      expect(isExactlyWithin(source, surface, error)).toBe(true);
    }));
});

const flattened = (source, tolerance, effort) => {
  const { points, error } = flatten(source, { tolerance, effort });
  return { curve: polyline(points), error };
};
const fitted = (source, tolerance, effort) => {
  const { spline, error } = simplifySpline(source, { tolerance, effort });
  return { curve: spline, error };
};
const fittedPath = (source, tolerance, effort) => {
  const { path, error } = simplifyPath(source, { tolerance, effort });
  return { curve: path, error };
};

describe.each([
  ['chord bound of flatten', flattened, 1],
  ['geometric bound of simplifySpline', fitted, 3],
  // Near the origin the floor takes a thousand segments, which are slow to check exactly.
  ['geometric bound of simplifyPath', fittedPath, 3, [-1e7, VERY_FAR]],
])('the %s holds at exact points', (_, simplify, degree, distances?) => {
  const expectHoldsAtFloor = (source, effort) => {
    const { curve, error } = atFloor((tolerance) => simplify(source, tolerance, effort));
    expect(arePointsExactlyWithin(source, curve, error)).toBe(true);
  };

  it('at the least tolerance, far from the origin', () =>
    expectForSeeds(8, (random) => {
      const shape = smallSpline(random, { dimension: integer(random, 2, 3) });
      expectHoldsAtFloor(
        placement(random, [VERY_FAR]).placed(shape),
        pick(random, ['best', 'fast']),
      );
    }));

  it('where the error is only rounding', () =>
    expectForSeeds(15, (random) => {
      const raised = elevateDegree(randomPoints(random, degree + 1, integer(random, 2, 3)), 5);
      const shape = insertKnots(raised, [random()]);
      expectHoldsAtFloor(
        placement(random, distances).placed(shape),
        pick(random, ['best', 'fast']),
      );
    }));
});
