import { describe, expect, it } from 'vitest';
import { simplifySurface } from '../../src';
import { expectUnshared, pick, randomPlacement } from '../reduce/support';
import { gapBetween, pointOn } from '../support/oracle';
import { deepFreeze, expectForSeeds, integer } from '../support/random';
import {
  breaksAlongU,
  countOf,
  jointsAlongU,
  lineAt,
  randomSurface,
  sampledGap,
  swapped,
} from './support';

const endsOf = (list) => [list[0], list.at(-1)];
const same = (a, b) => JSON.stringify(a) === JSON.stringify(b);
const isClamped = ({ degreeU, knotsU }) => knotsU[0] === knotsU[degreeU];

function randomOptions(random, effort) {
  const [degreeU, degreeV] = [0, 1].map(() => pick(random, [1, 2, 3, 3, 3, 4, 6]));
  const finest = effort === 'best' ? 1.3 : Math.min(degreeU, degreeV, 3) / 2 + 1;
  return { degreeU, degreeV, effort, tolerance: 10 ** (0.3 - (finest + 0.3) * random()) };
}

/** What must hold along u: the domain, the degree, seams, poles, and no kink where there was none. */
function expectDirectionKept(source, result, maxDegree) {
  expect(result.degreeU).toBeLessThanOrEqual(maxDegree);
  expect(result.knotsU.length).toBe(result.points.length + result.degreeU + 1);
  expect(endsOf(breaksAlongU(result))).toEqual(endsOf(breaksAlongU(source)));
  if (maxDegree > 1) {
    const joints = jointsAlongU(source).map(({ at }) => at);
    if (source.degreeU > 1) for (const { at } of jointsAlongU(result)) expect(joints).toContain(at);
  }
  if (!isClamped(source)) return;
  const [before, after] = [source, result].map(({ points }) => endsOf(points));
  if (same(...before) && (!source.weights || same(...endsOf(source.weights))))
    expect(after[1]).toEqual(after[0]);
  before.forEach((edge, side) => {
    if (edge.every((point) => same(point, edge[0])))
      expect(after[side]).toEqual(after[side].map(() => after[side][0]));
  });
}

describe('simplifySurface', () => {
  it.each([
    ['fast', 150],
    ['best', 15],
  ])('keeps every promise with effort %s, at any size and place', (effort, runs) =>
    expectForSeeds(runs, (random) => {
      const { scale, rounding, place } = randomPlacement(random);
      const shape = randomSurface(random);
      const [stretch, offset] = [10 ** integer(random, -6, 6), pick(random, [0, 0, 1e5])];
      const knotsU = shape.knotsU.map((t) => (t + offset) * stretch);
      const source = deepFreeze({ ...shape, knotsU, points: shape.points.map(place) });
      const relative = randomOptions(random, effort);
      const options = deepFreeze({ ...relative, tolerance: relative.tolerance * scale });
      const { surface, error } = simplifySurface(source, options);

      const noise = 1e-14 * scale + 4 * rounding;
      expect(error).toBeLessThanOrEqual(options.tolerance);
      expect(sampledGap(source, surface, 20)).toBeLessThanOrEqual(error + noise);
      expect(surface).not.toHaveProperty('weights');
      expectUnshared(surface, source);
      expectDirectionKept(source, surface, options.degreeU);
      expectDirectionKept(swapped(source), swapped(surface), options.degreeV);
      if (!source.weights && source.degreeU <= options.degreeU && source.degreeV <= options.degreeV)
        expect(countOf(surface)).toBeLessThanOrEqual(countOf(source));
      if (isClamped(source) && isClamped(swapped(source)))
        expect(endsOf(surface.points).map(endsOf)).toEqual(endsOf(source.points).map(endsOf));
      for (const u of endsOf(breaksAlongU(source)))
        for (const v of endsOf(breaksAlongU(swapped(source)))) {
          const corners = [source, surface].map((each) => pointOn(lineAt(each, u), v));
          expect(gapBetween(...corners)).toBeLessThanOrEqual(10 * noise);
        }
    }),
  );

  it('gives the same result again, and in units that differ by a power of two', () =>
    expectForSeeds(20, (random) => {
      const source = randomSurface(random);
      const options = randomOptions(random, random() < 0.2 ? 'best' : 'fast');
      const scale = 2 ** integer(random, -200, 200);
      const scaled = (surface) => ({
        ...surface,
        knotsV: surface.knotsV.map((t) => t / scale),
        points: surface.points.map((row) => row.map((point) => point.map((x) => x * scale))),
      });
      const { surface, error } = simplifySurface(source, options);
      expect(
        simplifySurface(scaled(source), { ...options, tolerance: options.tolerance * scale }),
      ).toEqual({ surface: scaled(surface), error: error * scale });
    }));

  it('needs as many points for a surface that is turned, moved and reversed, but for ties', () =>
    expectForSeeds(20, (random) => {
      const source = randomSurface(random, { dimension: 2 });
      const options = randomOptions(random, 'fast');
      const [cos, sin] = [Math.cos(1), Math.sin(1)];
      const turn = ([x, y]) => [cos * x - sin * y + 50, sin * x + cos * y];
      const other = {
        ...source,
        knotsU: source.knotsU.map((t) => -t).reverse(),
        points: source.points.map((row) => row.map(turn)).reverse(),
        weights: source.weights && [...source.weights].reverse(),
      };
      const [a, b] = [source, other].map((each) => countOf(simplifySurface(each, options).surface));
      expect(Math.max(a / b, b / a)).toBeLessThanOrEqual(1.5);
    }));

  it('follows weights that differ by a factor of a million', () =>
    expectForSeeds(10, (random) => {
      const source = randomSurface(random, { maxDegree: 3, spread: 7 });
      const { surface, error } = simplifySurface(source, { tolerance: 0.05, effort: 'fast' });
      expect(error).toBeLessThanOrEqual(0.05);
      expect(sampledGap(source, surface, 20)).toBeLessThanOrEqual(error);
    }));
});
