import { describe, expect, it } from 'vitest';
import { reduceBezier, reduceBezierBatch } from '../../src';
import { integer } from '../support/random';
import {
  awkwardPoints,
  endOfCount,
  expectClose,
  expectForSeeds,
  expectRefusal,
  pick,
  randomPlacement,
} from './support';

describe('reduceBezierBatch', () => {
  it('gives the points of reduceBezier, with kept ends exact', () =>
    expectForSeeds(150, (random) => {
      const [from, dimension] = [integer(random, 2, 16), integer(random, 1, 7)];
      const degree = integer(random, 1, from - 1);
      const head = integer(random, 0, Math.min(degree + 1, 3));
      const tail = integer(random, 0, Math.min(degree + 1 - head, 3));
      const options = {
        degree,
        start: endOfCount(head),
        end: endOfCount(tail),
        beta: pick(random, [0, -0.5]),
      };
      const { place, scale, rounding } = randomPlacement(random);
      const curves = [0, 1, 2].map(() => place(awkwardPoints(random, from + 1, dimension)));
      const data = Float64Array.from(curves.flat(2));
      const result = [...reduceBezierBatch(data, { ...options, from, dimension })];
      expectClose(
        result,
        curves.map((points) => reduceBezier(points, options).points),
        rounding + 1e-11 * scale,
      );
      if (head) expect(result.slice(0, dimension)).toEqual(curves[0][0]);
      if (tail) expect(result.slice(-dimension)).toEqual(curves[2][from]);
      expect([...data]).toEqual(curves.flat(2));
    }));

  it('copies data that needs no reduction, and accepts none', () => {
    const data = Float64Array.of(1, 2, 4);
    const copy = reduceBezierBatch(data, { from: 2, degree: 5, dimension: 1 });
    expect(copy).toEqual(data);
    expect(copy.buffer).not.toBe(data.buffer);
    expect(
      reduceBezierBatch(new Float64Array(0), { from: 5, degree: 3, dimension: 2 }).length,
    ).toBe(0);
  });

  it('names a number that is not finite, wherever it is', () => {
    for (const degree of [1, 2, 3, 4])
      for (let i = 20; i < 40; i++) {
        const data = new Float64Array(40).fill(i % 2 ? NaN : -Infinity, i, i + 1);
        const call = () => reduceBezierBatch(data, { from: 4, degree, dimension: 4 });
        expectRefusal(call, 'invalid-input', new RegExp(`data\\[${i}\\], in curve 1`));
      }
  });

  it('refuses data and options that do not fit', () => {
    const options = { from: 3, degree: 2, dimension: 1 };
    const refuse = (data, more, code, message) =>
      expectRefusal(() => reduceBezierBatch(data, { ...options, ...more }), code, message);
    refuse([1, 2, 3, 4], {}, 'invalid-input', /a Float64Array/);
    refuse(null, {}, 'invalid-input', /data is null/);
    refuse(new Float64Array(5), {}, 'invalid-input', /multiple of 4/);
    refuse(new Float64Array(4), { start: 'G1' }, 'invalid-option', /start is "G1"/);
    refuse(new Float64Array(4), { start: 'C2' }, 'invalid-option', /at least 3/);
    refuse(Float64Array.of(-1e308, 1e308, 1e308, -1e308), {}, 'limit-exceeded', /too large/);
  });
});
