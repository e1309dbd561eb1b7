import { describe, expect, it } from 'vitest';
import {
  derivatives,
  domainOf,
  elevateDegree,
  evaluate,
  insertKnots,
  split,
  toBeziers,
} from '../../src';
import { breaksOf, gapBetween, pointOn, sampledParametric } from '../support/oracle';
import { deepFreeze, expectForSeeds, integer, randomSpline } from '../support/random';

const expectForSplines = (check) =>
  expectForSeeds(200, (random) => {
    const spline = deepFreeze(randomSpline(random));
    const [from, to] = domainOf(spline);
    check(spline, () => from + (to - from) * (0.001 + 0.998 * random()), random);
  });

const quarterCircle = {
  degree: 2,
  knots: [0, 0, 0, 1, 1, 1],
  points: [
    [1, 0],
    [1, 1],
    [0, 1],
  ],
  weights: [1, Math.SQRT1_2, 1],
};

describe('evaluate and derivatives', () => {
  it('agree with the definition, at knots too', () => {
    expectForSplines((spline, parameter) => {
      const sites = [parameter(), ...breaksOf(spline)];
      evaluate(spline, sites).forEach((point, i) =>
        expect(gapBetween(point, pointOn(spline, sites[i]))).toBeLessThan(1e-13),
      );
    });
  });

  it('give each derivative as the slope of the one below it', () => {
    expectForSplines((spline) => {
      const [from, to] = breaksOf(spline);
      const [t, step] = [0.6 * from + 0.4 * to, 1e-6 * (to - from)];
      const [before, at, after] = [t - step, t, t + step].map((x) => derivatives(spline, x, 3));
      expect(gapBetween(at[0], pointOn(spline, t))).toBeLessThan(1e-13);
      for (let r = 1; r <= 3; r++) {
        const slope = after[r - 1].map((x, k) => (x - before[r - 1][k]) / (2 * step));
        expect(gapBetween(at[r], slope)).toBeLessThan(
          1e-5 * (1 + Math.hypot(...at[r], ...at[r - 1])),
        );
      }
    });
  });

  it('give a rational circle the curvature 1', () => {
    const [point, [dx, dy], [ddx, ddy]] = derivatives(quarterCircle, 0.3, 2);
    expect(Math.hypot(...point)).toBeCloseTo(1, 14);
    expect((dx * ddy - dy * ddx) / Math.hypot(dx, dy) ** 3).toBeCloseTo(1, 13);
  });

  it('refuse a parameter outside the domain', () => {
    expect(() => evaluate(quarterCircle, 1.5)).toThrow(
      "t is 1.5; expected a parameter in the curve's domain, 0 to 1.",
    );
    expect(() => evaluate(quarterCircle, [0, NaN])).toThrow('t[1] is NaN');
  });
});

describe('exact operations', () => {
  it('split keeps the curve and its parameters, at a knot too', () => {
    expectForSplines((spline, parameter) => {
      for (const t of [parameter(), ...breaksOf(spline).slice(1, -1)]) {
        const parts = split(spline, t);
        expect(parts.map(domainOf)).toEqual([
          [domainOf(spline)[0], t],
          [t, domainOf(spline)[1]],
        ]);
        for (const part of parts) expect(sampledParametric(spline, part, 4)).toBeLessThan(1e-13);
      }
    });
  });

  it('split gives the halves of a parabola', () => {
    expect(
      split(
        [
          [0, 0],
          [1, 2],
          [2, 0],
        ],
        0.5,
      ),
    ).toEqual([
      [
        [0, 0],
        [0.5, 1],
        [1, 1],
      ],
      [
        [1, 1],
        [1.5, 1],
        [2, 0],
      ],
    ]);
  });

  it('insertKnots keeps the curve', () => {
    expectForSplines((spline, parameter) => {
      const twice = parameter();
      const refined = insertKnots(spline, [
        twice,
        parameter(),
        twice,
        ...breaksOf(spline).slice(1, -1),
      ]);
      expect(refined.knots.filter((knot) => knot === twice)).toHaveLength(2);
      expect(sampledParametric(spline, refined, 4)).toBeLessThan(1e-13);
    });
  });

  it('insertKnots refuses a knot more often than the order', () => {
    expect(() => insertKnots(quarterCircle, [0.5, 0.5, 0.5, 0.5])).toThrow(
      'no knot more than 3 times',
    );
  });

  it('elevateDegree keeps the curve and its smoothness', () => {
    expectForSplines((spline, _, random) => {
      const steps = integer(random, 0, 3);
      const raised = elevateDegree(spline, spline.degree + steps);
      expect(raised.degree).toBe(spline.degree + steps);
      expect(raised.points).toHaveLength(
        spline.points.length + steps * (breaksOf(spline).length - 1),
      );
      expect(sampledParametric(spline, raised, 4)).toBeLessThan(1e-13);
    });
  });

  it('elevateDegree keeps a jump at a knot of full multiplicity', () => {
    const steps = { degree: 1, knots: [0, 0, 1, 1, 2, 2], points: [[0], [2], [10], [14]] };
    expect(elevateDegree(steps, 2).points).toEqual([[0], [1], [2], [10], [12], [14]]);
  });

  it('toBeziers gives each span', () => {
    expectForSplines((spline) => {
      const breaks = breaksOf(spline);
      const pieces = toBeziers(spline);
      expect(pieces).toHaveLength(breaks.length - 1);
      pieces.forEach((piece, i) =>
        expect(
          gapBetween(pointOn(piece, 0.3), pointOn(spline, 0.7 * breaks[i] + 0.3 * breaks[i + 1])),
        ).toBeLessThan(1e-13),
      );
    });
  });
});
