import { describe, expect, it } from 'vitest';
import { derivatives, elevateDegree, polyline, simplifySpline, split } from '../../../src';
import { fitFallback } from '../../../src/simplify/spline/knots/fallback';
import { splineOf } from '../../../src/simplify/spline/problem/fit';
import { inWorld } from '../../../src/simplify/spline/problem/result';
import { gapBetween } from '../../support/oracle';
import { expectForSeeds, integer, randomPoints, randomSpline, seeded } from '../../support/random';
import { moved, periodicSpline, pick } from './cases';
import { setUp } from './fits';
import { endsOf, frameAt } from './measures';
import { brokenPromises } from './promises';
import { circle, coil, cubic } from './shapes';

const CONDITIONS = ['C0', 'G1', 'G2', 'C1', 'C2'];

function expectNear(found, wanted, floor) {
  expect(gapBetween(found, wanted)).toBeLessThan(1e-5 * (Math.hypot(...wanted) + floor));
}

function expectEnds(curve, spline, { start = 'C0', end = 'C0' }, size = 1) {
  [start, end].forEach(([kind, order], i) => {
    const [given, found] = [curve, spline].map((own) => endsOf(own)[i]);
    if (order === '0') return;
    if (kind === 'C') {
      expect(endsOf(spline)).toEqual(endsOf(curve));
      for (let r = 1; r <= Number(order); r++)
        expectNear(derivatives(spline, found, r)[r], derivatives(curve, given, r)[r], size);
      return;
    }
    expectNear(frameAt(spline, found).tangent, frameAt(curve, given).tangent, 0);
    if (order === '2')
      expectNear(frameAt(spline, found).bend, frameAt(curve, given).bend, 1 / size);
  });
}

function randomOptions(random, scale) {
  const degree = pick(random, [1, 2, 3, 3, 3, 5]);
  const conditions = CONDITIONS.filter((condition) => Number(condition[1]) <= degree);
  return {
    tolerance: scale * 10 ** (-Math.min(3.5, 1.5 * degree) * random()),
    degree,
    continuity: integer(random, 1, 2),
    distance: pick(random, ['geometric', 'geometric', 'parametric']),
    effort: pick(random, ['best', 'fast']),
    start: pick(random, conditions),
    end: pick(random, conditions),
  };
}

describe('end conditions', () => {
  it('hold on any spline, under any options', () => {
    expectForSeeds(100, (random) => {
      const { curve, scale } = moved(
        random,
        randomSpline(random, { dimension: integer(random, 2, 4) }),
        2,
      );
      const options = randomOptions(random, scale);
      const result = simplifySpline(curve, options);
      expect(brokenPromises(curve, options, result)).toEqual([]);
      expectEnds(curve, result.spline, options, scale);
    });
  });

  function expectSmoothSeam(random) {
    const curve = periodicSpline(5, randomPoints(random, integer(random, 6, 9), 2));
    const options = { ...randomOptions(random, 0.1), degree: integer(random, 2, 4) };
    const { spline } = simplifySpline(curve, options);
    expectEnds(curve, spline, options);
    const [start, end] = endsOf(spline).map((t) => derivatives(spline, t, 1)[1]);
    expectNear(start, end, 0);
  }

  it('hold at a smooth seam, which stays smooth', () => {
    expectForSeeds(40, expectSmoothSeam);
  });

  it('do so with one parametric and one geometric, where the curve nearly stops', () => {
    expectSmoothSeam(seeded(-1501336165));
  });

  it('keep two halves of an edge tangent when they are simplified one by one', () => {
    const options = { tolerance: 0.05, start: 'G1', end: 'G1' };
    const [first, second] = split(coil(2), 7.3).map((half) => simplifySpline(half, options).spline);
    expectNear(frameAt(first, 1).tangent, frameAt(second, 0).tangent, 0);
  });

  it('leave the speeds free: one cubic is within 2.8e-4 of a quarter circle with G1 ends', () => {
    const [quarter] = split(circle, 1);
    const { spline } = simplifySpline(quarter, { tolerance: 2.8e-4, start: 'G1', end: 'G1' });
    expect(spline.points).toHaveLength(4);
    expect(spline.points[1][0]).toBe(1);
    expect(spline.points[1][1]).toBeCloseTo((4 / 3) * Math.tan(Math.PI / 8), 2);
  });

  it.each(['G2', 'C2'])('hold in the exact form (%s)', (condition) => {
    const options = { tolerance: 1e-8, start: condition, end: condition };
    const { spline } = simplifySpline(elevateDegree(cubic, 6), options);
    expect(spline.points).toHaveLength(cubic.points.length);
    expectEnds(cubic, spline, options);
  });

  it.each(['G2', 'C2'])('hold in the fallback (%s)', (condition) => {
    const options = { start: condition, end: condition };
    const { search, stretch } = setUp(coil(1), 3, 'geometric', 0.01, options);
    const { fit, error } = fitFallback(search, stretch, { maxSpans: Infinity, spareTurn: 2 });
    expectEnds(
      coil(1),
      inWorld(stretch.source.chain.frame, { spline: splineOf(fit), error }, 0).spline,
      options,
    );
  });

  it('hold with a budget of points', () => {
    const options = { maxPoints: 8, start: 'G2', end: 'G1' };
    expectEnds(coil(1), simplifySpline(coil(1), options).spline, options);
  });

  it('keep a flat arc from becoming its chord', () => {
    const arc = [
      [0, 0],
      [1, 0.01],
      [2, 0.01],
      [3, 0.01],
      [4, 0],
    ];
    expect(simplifySpline(arc, { tolerance: 0.1 }).spline.points).toHaveLength(2);
    expectEnds(arc, simplifySpline(arc, { tolerance: 0.1, start: 'G1' }).spline, { start: 'G1' });
  });

  it('take the tangent past a handle of no length', () => {
    const eased = [
      [0, 0],
      [0, 0],
      [1, 1],
      [2, 1],
      [3, -1],
      [4, 0],
    ];
    const { points } = simplifySpline(eased, { tolerance: 0.01, start: 'G1' }).spline;
    expect(points[1][0]).toBeGreaterThan(0);
    expect(points[1][1]).toBeCloseTo(points[1][0], 12);
    // Its curvature is infinite there, and only the same derivatives give the same shape.
    expectEnds(eased, simplifySpline(eased, { tolerance: 0.01, start: 'G2' }).spline, {
      start: 'C2',
    });
  });

  it('are refused where they have no meaning', () => {
    const line = polyline([
      [0, 0],
      [1, 1],
    ]);
    expect(() => simplifySpline(line, { tolerance: 1, end: 'C1' })).toThrow(
      /end is "C1".*for a path/,
    );
    expect(() =>
      simplifySpline(
        [
          [1, 1],
          [1, 1],
        ],
        { tolerance: 1, start: 'G1' },
      ),
    ).toThrow(/no tangent/);
  });
});
