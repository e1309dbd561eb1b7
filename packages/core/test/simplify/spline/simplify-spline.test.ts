import { describe, expect, it } from 'vitest';
import { derivatives, domainOf, elevateDegree, insertKnots, simplifySpline } from '../../../src';
import { refineKnots } from '../../../src/simplify/spline/knots/insertion';
import { cutSmoothly } from '../../../src/simplify/spline/split/windows';
import { breaksOf, gapBetween, pointOn, sampledHausdorff, traceOf } from '../../support/oracle';
import { seeded } from '../../support/random';
import { periodicSpline, uniformSpline } from './cases';
import { setUp } from './fits';
import { angleBetween, brokenPromises, largestMultiplicity, turningOf } from './promises';
import { circle, coil, cubic, sampled } from './shapes';

function simplified(curve, options) {
  const result = simplifySpline(curve, options);
  expect(brokenPromises(curve, options, result)).toEqual([]);
  return result.spline;
}

describe('the count', () => {
  it('is that of one cubic for a quarter circle at the best known error of 1.96e-4', () => {
    const quarter = {
      degree: 2,
      knots: [0, 0, 0, 1, 1, 1],
      weights: circle.weights.slice(0, 3),
      points: circle.points.slice(0, 3),
    };
    expect(simplified(quarter, { tolerance: 1.96e-4 }).points).toHaveLength(4);
  });

  it('is lowest for best, and for the geometric distance', () => {
    const count = (options) => simplified(coil(2), { tolerance: 1e-4, ...options }).points.length;
    expect(count({})).toBeLessThan(count({ effort: 'fast' }));
    expect(count({})).toBeLessThan(count({ distance: 'parametric' }));
  });

  it('is below the π / √(2 tolerance) edges of a polygon inscribed in a circle', () => {
    const { points } = simplified(circle, { tolerance: 1e-3, degree: 1 });
    expect(points.length - 1).toBeLessThan(Math.PI / Math.sqrt(2e-3) - 1);
  });

  it.each(['best', 'fast'])('is 2 for a straight curve of uneven speed (%s)', (effort) => {
    const line = [0, 0.1, 0.2, 4, 4.5, 4.6, 9].map((x) => [x, 2 * x]);
    expect(simplified(line, { tolerance: 1e-6, effort }).points).toEqual([
      [0, 0],
      [9, 18],
    ]);
  });

  it('is no higher for a higher degree limit, on jagged input', () => {
    const random = seeded(5);
    const jagged = elevateDegree(
      uniformSpline(
        2,
        sampled(30, (t) => [t, 0.05 * random()]),
      ),
      8,
    );
    const count = (degree) => simplified(jagged, { tolerance: 1e-3, degree }).points.length;
    expect(count(6)).toBeLessThanOrEqual(count(3));
  });

  it.each(['best', 'fast'])(
    'is lower with degree 5 than with 3 on a smooth curve (%s)',
    (effort) => {
      const count = (degree) =>
        simplifySpline(coil(1), { tolerance: 1e-7, degree, effort }).spline.points.length;
      expect(count(5)).toBeLessThan(count(3));
    },
  );

  it('falls for a motion in 60 dimensions', () => {
    const poses = sampled(80, (t) => sampled(60, (_, k) => Math.sin(k + (t * k) / 10)));
    expect(
      simplified(uniformSpline(5, poses), { tolerance: 0.01, distance: 'parametric' }).points
        .length,
    ).toBeLessThan(30);
  });

  it('falls to a few for a dense, noisy parabola', () => {
    const random = seeded(1);
    const noisy = uniformSpline(
      1,
      sampled(500, (t) => [t, t * t + 1e-3 * (random() - 0.5)]),
    );
    expect(simplified(noisy, { tolerance: 2e-3 }).points.length).toBeLessThanOrEqual(4);
  });
});

describe('an input that hides a smaller form', () => {
  const bloated = insertKnots(elevateDegree(cubic, 7), [0.05, 0.2, 0.2, 0.55, 0.9]);

  it.each(['geometric', 'parametric'])('gets its knots and degree back (%s)', (distance) => {
    const { spline, error } = simplifySpline(bloated, { tolerance: 1e-7, distance });
    expect(spline.knots).toEqual(cubic.knots);
    spline.points.forEach((point, i) =>
      expect(gapBetween(point, cubic.points[i])).toBeLessThan(1e-11),
    );
    expect(error).toBeLessThan(1e-10);
  });

  it('loses a long run of spare knots in one span of a quintic', () => {
    const lean = {
      degree: 5,
      knots: [...Array(6).fill(0.2758), 0.4289, 1.2415, ...Array(6).fill(2.0298)],
      points: [
        [-0.413, -0.744],
        [0.957, -0.488],
        [0.395, -0.71],
        [-0.97, -0.597],
        [0.227, -0.732],
        [-0.456, 0.765],
        [0.281, 0.178],
        [0.85, -0.042],
      ],
    };
    const added = [
      0.345, 0.4218, 0.4824, 0.4991, 0.5143, 0.6911, 0.7059, 0.7484, 0.8247, 0.8668, 0.9288, 1.0184,
      1.052, 1.3952, 1.5697, 1.5731, 1.6968, 1.7391, 1.7585,
    ];
    const heavy = insertKnots(elevateDegree(lean, 11), added);
    expect(
      simplifySpline(heavy, { tolerance: 1e-8, degree: 5, effort: 'fast' }).spline.knots,
    ).toEqual(lean.knots);
  });

  it('loses the triple knots at which only the speed jumps', () => {
    const stretched = insertKnots(cubic, [0.13, 0.13]);
    const knots = stretched.knots.map((t) => (t < 0.13 ? 0.13 - 5 * (0.13 - t) : t));
    expect(simplifySpline({ ...stretched, knots }, { tolerance: 1e-8 }).spline.points).toHaveLength(
      8,
    );
  });

  it('comes back as a copy with no error if nothing is smaller', () => {
    expect(simplifySpline(cubic, { tolerance: 1e-8 })).toEqual({ spline: cubic, error: 0 });
  });
});

describe('character', () => {
  it('keeps a corner exactly', () => {
    const arch = [
      [0, 0],
      [1, 2],
      [2, 3],
      [3, 2.5],
      [4, 2],
      [5, 0.1],
    ];
    const twice = [...arch, ...arch.slice(1).map(([x, y]) => [x + 5, y])];
    const curve = {
      degree: 5,
      points: twice,
      knots: [...Array(6).fill(0), ...Array(5).fill(1), ...Array(6).fill(2)],
    };
    const spline = simplified(curve, { tolerance: 1e-3 });
    expect(spline.points).toContainEqual([5, 0.1]);
    expect(largestMultiplicity(spline)).toBe(3);
  });

  it('keeps the tip of a cusp', () => {
    const spline = simplified(
      elevateDegree(
        [
          [0, 0],
          [10, 10],
          [0, 10],
          [10, 0],
        ],
        5,
      ),
      { tolerance: 0.01, degree: 2 },
    );
    expect(Math.min(...spline.points.map((point) => gapBetween(point, [5, 7.5])))).toBeLessThan(
      1e-9,
    );
  });

  it('keeps a stroke that doubles back along itself', () => {
    const { points } = simplified(
      uniformSpline(1, [
        [0, 0],
        [5, 0],
        [10, 0],
        [2, 0],
        [8, 0],
      ]),
      { tolerance: 0.1 },
    );
    expect(points).toEqual([
      [0, 0],
      [10, 0],
      [2, 0],
      [8, 0],
    ]);
  });

  it.each([1, 2, 3])('joins a seam with %i continuous derivatives', (continuity) => {
    const ring = periodicSpline(
      6,
      sampled(9, (t) => [Math.cos(5.5 * t) * (2 + t), Math.sin(5.5 * t)]),
    );
    const spline = simplified(ring, { tolerance: 1e-3, degree: 4, continuity });
    const [start, end] = domainOf(spline).map((t) => derivatives(spline, t, continuity));
    expect(spline.points.at(-1)).toEqual(spline.points[0]);
    for (let order = 1; order <= continuity; order++)
      expect(gapBetween(start[order], end[order])).toBeLessThan(1e-7 * Math.hypot(...start[order]));
  });

  it.each([1, 2])('has continuity %i all along a curve that is fitted in parts', (continuity) => {
    const spline = simplified(coil(9), { tolerance: 3e-4, continuity, effort: 'fast' });
    expect(spline.points.length).toBeGreaterThan(100);
    expect(largestMultiplicity(spline)).toBeLessThanOrEqual(3 - continuity);
  });

  it('smooths an input that is less smooth than asked, even if that takes more points', () => {
    expect(largestMultiplicity(simplified(cubic, { tolerance: 1e-4, continuity: 2 }))).toBe(1);
  });

  it('takes gentle vertices for samples of a smooth curve', () => {
    const arc = uniformSpline(
      1,
      sampled(30, (t) => [Math.cos(3 * t), Math.sin(3 * t)]),
    );
    const spline = simplified(arc, { tolerance: 2e-3 });
    expect(spline.degree).toBeGreaterThan(1);
    expect(largestMultiplicity(spline)).toBeLessThan(spline.degree);
  });

  it.each([1e-2, 1e-3, 1e-5])('turns a circle by 2π and no more, at %d', (tolerance) => {
    const spline = simplified(circle, { tolerance });
    expect(turningOf(traceOf(spline, 1e-5), 0)).toBeLessThan(2 * Math.PI + 1e-3);
    expect(angleBetween(derivatives(spline, 0, 1)[1], [0, 1])).toBeLessThan(0.02);
  });

  it('does not ring around corners that are too small to keep', () => {
    const stairs = elevateDegree(
      uniformSpline(
        1,
        sampled(12, (_, i) => [i >> 1, (i + 1) >> 1]),
      ),
      4,
    );
    expect(simplified(stairs, { tolerance: 0.08 }).points.length).toBeLessThan(40);
  });

  it('keeps the timing of a one-dimensional curve', () => {
    const easing = [[0], [0], [3], [-2], [1], [1]];
    const spline = simplified(easing, { tolerance: 1e-4, distance: 'parametric' });
    expect(breaksOf(spline).at(-1)).toBe(1);
    // Σ C(5, i) pᵢ / 32.
    expect(pointOn(spline, 0.5)[0]).toBeCloseTo(16 / 32, 3);
  });
});

describe('units', () => {
  it('change nothing but the scale of the result', () => {
    const scaled = ({ points, ...rest }) => ({
      ...rest,
      points: points.map((p) => p.map((x) => x * 2 ** -30)),
    });
    const { spline, error } = simplifySpline(coil(1), { tolerance: 1e-4 });
    expect(simplifySpline(scaled(coil(1)), { tolerance: 1e-4 * 2 ** -30 })).toEqual({
      spline: scaled(spline),
      error: error * 2 ** -30,
    });
  });
});

describe('maxPoints', () => {
  it('gives a proven error that falls as the budget grows', () => {
    const errors = [4, 6, 9, 14].map((maxPoints) => {
      const { spline, error } = simplifySpline(coil(1), { maxPoints });
      const measured = sampledHausdorff(coil(1), spline, error / 200);
      expect(spline.points.length).toBeLessThanOrEqual(maxPoints);
      expect(measured).toBeLessThanOrEqual(1.01 * error);
      expect(measured).toBeGreaterThan(0.8 * error);
      return error;
    });
    errors.slice(1).forEach((error, i) => expect(error).toBeLessThan(errors[i] / 2));
  });

  it('does as well as the tolerance that gave that count', () => {
    const { spline, error } = simplifySpline(coil(2), { tolerance: 1e-3 });
    expect(simplifySpline(coil(2), { maxPoints: spline.points.length }).error).toBeLessThan(
      1.1 * error,
    );
  });

  it('returns an input that fits', () => {
    expect(simplifySpline(cubic, { maxPoints: 8 })).toEqual({ spline: cubic, error: 0 });
  });

  it('says how many points a smooth loop needs', () => {
    expect(() => simplifySpline(circle, { maxPoints: 2 })).toThrow(
      /maxPoints is 2; expected at least \d/,
    );
  });
});

describe('a long curve', () => {
  it('is cut into even parts at once, though it winds inside a small box', () => {
    const tangle = uniformSpline(
      5,
      sampled(3000, (_, i) => [0.13, 0.15, 0.41].map((pace) => Math.sin(pace * i))),
    );
    const { search, stretch } = setUp(tangle, 3, 'geometric', 0.01);
    const room = { maxSpans: Infinity, spareTurn: 2 };
    const windows = cutSmoothly(stretch, refineKnots(search, stretch, room).windows, 1);
    const spans = windows.map((window) => refineKnots(search, window, room).proven?.fit.spans);
    const even = spans.filter((count) => count >= 20 && count <= 60);
    expect(windows.length).toBeGreaterThan(10);
    expect(even.length).toBeGreaterThan(0.8 * windows.length);
  });
});

describe('progress', () => {
  it('rises to 1', () => {
    const shares = [];
    simplifySpline(coil(12), {
      tolerance: 1e-4,
      effort: 'fast',
      onProgress: (done) => void shares.push(done),
    });
    expect(shares).toEqual([...shares].sort((a, b) => a - b));
    expect(shares.filter((done) => done > 0 && done < 1).length).toBeGreaterThan(1);
    expect(shares.at(-1)).toBe(1);
  });

  it.each([{ tolerance: 1e-4 }, { maxPoints: 9 }, { tolerance: 1e-4, degree: 1 }])(
    'cancels %o',
    (options) => {
      expect(() => simplifySpline(coil(2), { ...options, onProgress: () => false })).toThrow(
        expect.objectContaining({ code: 'cancelled' }),
      );
    },
  );
});

describe('refusals', () => {
  it.each([
    [{}, 'invalid-option', /tolerance is undefined/],
    [{ tolerance: 1, maxPoints: 5 }, 'invalid-option', /both given/],
    [{ maxPoints: 4.5 }, 'invalid-option', /maxPoints is 4.5/],
    [{ tolerance: 1, degree: 0 }, 'invalid-option', /degree is 0/],
    [{ tolerance: 1, degree: 41 }, 'limit-exceeded', /degree is 41/],
    [{ tolerance: 1, continuity: 'C1' }, 'invalid-option', /continuity is "C1"/],
    [{ tolerance: 1, degree: 20, continuity: 15 }, 'invalid-option', /at most 11/],
    [{ tolerance: 1, distance: 'hausdorff' }, 'invalid-option', /"geometric" or "parametric"/],
    [{ tolerance: 1, cornerAngle: 4 }, 'invalid-option', /cornerAngle is 4/],
    [{ tolerance: 1, start: 'G3' }, 'invalid-option', /start is "G3"; expected "C0" or "G1"/],
    [{ tolerance: 1, degree: 1, end: 'G2' }, 'invalid-option', /end is "G2".*no curvature/],
    [{ tolerance: 1e-20 }, 'tolerance-unreachable', /expected at least/],
  ])('%o is %s', (options, code, message) => {
    expect(() => simplifySpline(cubic, options)).toThrow(
      expect.objectContaining({ code, message: expect.stringMatching(message) }),
    );
  });
});
