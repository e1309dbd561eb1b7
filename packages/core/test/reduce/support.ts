import { expect } from 'vitest';
import { CurveError } from '../../src';
import { gapBetween, pointOn } from '../support/oracle';
import { integer, randomPoints } from '../support/random';

export { expectForSeeds } from '../support/random';

export const column = (values) => values.map((x) => [x]);

export const pick = (random, choices) => choices[integer(random, 0, choices.length - 1)];

/** `'free'` for 0, then `'C0'`, `'C1'`, … */
export const endOfCount = (count) => (count ? `C${count - 1}` : 'free');

export function expectClose(actual, expected, slack) {
  const [got, wanted] = [actual, expected].map((value) => [value].flat(3));
  expect(got.length).toBe(wanted.length);
  expect(
    got.reduce((most, x, i) => Math.max(most, Math.abs(x - wanted[i])), 0),
  ).toBeLessThanOrEqual(slack);
}

export function expectRefusal(call, code, message) {
  expect(call).toThrow(CurveError);
  expect(call).toThrow(expect.objectContaining({ code, message: expect.stringMatching(message) }));
}

/** `error` is at least the measured distance and within 5% of it, but for `rounding`. */
export function expectTightBound(error, measured, rounding = 1e-11) {
  expect(error).toBeGreaterThanOrEqual(measured * (1 - 1e-12));
  expect(error).toBeLessThanOrEqual(1.05 * measured + rounding);
}

/** Points within ±1 that are often repeated, on one line, or at rest at an end. */
export function awkwardPoints(random, count, dimension) {
  const points = randomPoints(random, count, dimension);
  const kind = integer(random, 0, 7);
  const copy = (to, from) => (points[to] = points[from].slice());
  if (kind === 0) copy(1, 0);
  if (kind === 1) for (let i = 1; i < Math.min(count - 1, 4); i++) copy(count - 1 - i, count - 1);
  if (kind === 2) for (let i = 1; i < count; i++) if (random() < 0.4) copy(i, i - 1);
  if (kind === 3) copy(count - 1, 0);
  return kind === 4 ? points.map(([x]) => points[0].map((y) => x * y)) : points;
}

/** A map that scales by 1e-9 to 1e9 and may move far from the origin, with the rounding that it causes. */
export function randomPlacement(random) {
  const scale = 10 ** integer(random, -9, 9);
  const distance = pick(random, [0, 0, 3, -1e6]);
  return {
    scale,
    rounding: scale * 2e-15 * Math.abs(distance),
    place: (points) => points.map((point) => point.map((x) => (x + distance) * scale)),
  };
}

/** The weighted L2 distance by the midpoint rule after t = sin²θ, which takes the weight's poles away. */
export function sampledL2(a, b, alpha = 0, beta = 0, steps = 1000) {
  let sum = 0;
  for (let i = 0; i < steps; i++) {
    const t = Math.sin(((i + 0.5) * Math.PI) / 2 / steps) ** 2;
    sum +=
      (1 - t) ** (alpha + 0.5) * t ** (beta + 0.5) * gapBetween(pointOn(a, t), pointOn(b, t)) ** 2;
  }
  return Math.sqrt((sum * Math.PI) / steps);
}

/** The point and the derivatives of a Bézier curve at t = 0, up to `order`. */
export function startDerivatives(points, order) {
  if (order < 0) return [];
  const degree = points.length - 1;
  const hodograph = points
    .slice(1)
    .map((point, i) => point.map((x, k) => degree * (x - points[i][k])));
  return [points[0], ...startDerivatives(degree ? hodograph : [points[0].map(() => 0)], order - 1)];
}

export const endDerivatives = (points, order) =>
  startDerivatives([...points].reverse(), order).map((vector, r) =>
    vector.map((x) => x * (-1) ** r),
  );

/** No array or object of the result is one of the input's, or occurs in it twice. */
export function expectUnshared(result, input) {
  const partsOf = (value) =>
    typeof value === 'object' && value ? [value, ...Object.values(value).flatMap(partsOf)] : [];
  const [own, given] = [partsOf(result), new Set(partsOf(input))];
  expect(own.some((part) => given.has(part))).toBe(false);
  expect(new Set(own).size).toBe(own.length);
}
