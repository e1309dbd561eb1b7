// The parts below the search, which a result alone would not show to be wrong.
import { describe, expect, it } from 'vitest';
import { readChain } from '../../../src/chain/chain';
import { unit } from '../../../src/numeric/vector';
import { bezierKind } from '../../../src/simplify/path/bezier-kind';
import { BezierFitter } from '../../../src/simplify/path/fit/bezier-fit';
import { fitParabola } from '../../../src/simplify/path/fit/parabola';
import { PAIR } from '../../../src/simplify/path/fit/workspace';
import { largestError, toWorldPath } from '../../../src/simplify/path/problem/segment';
import { Source } from '../../../src/simplify/path/problem/source';
import { gapBetween, pointOn, sampledHausdorff } from '../../support/oracle';
import { expectForSeeds, integer, randomPoints } from '../../support/random';
import { angleOf, jointsOf } from './measures';
import { expectSound } from './promises';
import { pick, range } from './shapes';

const minus = (a, b) => a.map((x, k) => x - b[k]);

/** Fits 30 points of a curve, with or without its end tangents. */
function fitTo(curve, shape, held, limit) {
  const { samples, request } = problemOf(curve, held);
  return new BezierFitter(samples.dimension, 3, 6).fit(samples, request, shape, limit);
}

function problemOf(curve, held) {
  const points = curve.points ?? curve;
  const line = range(31, (i) => pointOn(curve, i / 30));
  const lengths = [0];
  for (let i = 1; i <= 30; i++) lengths.push(lengths[i - 1] + gapBetween(line[i - 1], line[i]));
  const dimension = points[0].length;
  const samples = {
    dimension,
    last: 30,
    positions: Float64Array.from(line, (_, i) => i / 30),
    coords: Float64Array.from(line.flat()),
    lengths: Float64Array.from(lengths),
  };
  const from = {
    position: 0,
    point: line[0],
    tangent: held[0] ? unit(minus(points[1], points[0])) : null,
  };
  const to = {
    position: 1,
    point: line[30],
    tangent: held[1] ? unit(minus(points.at(-1), points.at(-2))) : null,
  };
  return { samples, request: { first: 0, last: 30, from, to, thorough: true } };
}

const randomArch = (random, count) =>
  range(count, (i) => [
    i / count + 0.1 * random(),
    Math.sin((Math.PI * i) / (count - 1)) * (0.2 + 0.03 * random()),
  ]);

describe('the fit of one edge', () => {
  it('is the same by the planar kernel as by the general one', () => {
    expectForSeeds(100, (random) => {
      const arch = randomArch(random, 5);
      const [shape, held] = [pick(random, [2, 3, PAIR]), [random() < 0.5, random() < 0.5]];
      const planar = fitTo(arch, shape, held, 0.1);
      const general = fitTo(
        arch.map((point) => [...point, 0]),
        shape,
        held,
        0.1,
      );
      expect(general.errorRatio / planar.errorRatio).toBeCloseTo(1, 6);
    });
  });

  it('is, between two tangents, the quadratic that has them, with its true distance', () => {
    expectForSeeds(30, (random) => {
      const arch = randomArch(random, 4);
      const { samples, request } = problemOf(arch, [true, true]);
      const { from, to } = request;
      const { errorRatio, curve } = fitParabola(samples, request, from.tangent, to.tangent, 1, []);
      const points = range(3, (j) => curve.controls.slice(2 * j, 2 * j + 2));
      expect(angleOf(minus(points[1], points[0]), from.tangent)).toBeLessThan(1e-9);
      expect(angleOf(minus(points[2], points[1]), to.tangent)).toBeLessThan(1e-9);
      expect(errorRatio / sampledHausdorff(arch, points, 1e-6)).toBeCloseTo(1, 0.5);
    });
  });

  it('comes near the least largest distance that is known for a quarter circle', () => {
    const quarter = { degree: 2, knots: [0, 0, 0, 1, 1, 1], points: [[1, 0], [1, 1], [0, 1]], weights: [1, Math.SQRT1_2, 1] }; // prettier-ignore
    const { errorRatio } = fitTo(quarter, 3, [true, true], 1e-3);
    // The best cubic with these tangents strays by 1.96e-4, and the textbook one by 2.73e-4.
    expect(errorRatio).toBeGreaterThan(0.19);
    expect(errorRatio).toBeLessThan(0.22);
  });
});

describe('the fallback', () => {
  it('joins any two tangents smoothly within the limit', () => {
    expectForSeeds(100, (random) => {
      const dimension = integer(random, 2, 3);
      const curve = randomPoints(random, integer(random, 2, 6), dimension);
      const chain = readChain(curve);
      const [degree, limit] = [integer(random, 2, 3), 10 ** (1 - 4 * random())];
      const source = new Source(chain, limit);
      const tangents = randomPoints(random, 2, dimension).map(unit);
      const [from, to] = tangents.map((tangent, position) => source.breakpoint(position, tangent));
      const segments = bezierKind(degree).edgesOn(source, 'best').fallback(from, to, limit);
      const path = toWorldPath(chain, segments);
      const { unit: scale } = chain.frame;
      expectSound(curve, path, largestError(segments) * scale, {
        tolerance: limit * scale,
        degree,
      });
      const points = path.segments.flat();
      expect(angleOf(minus(points[1], points[0]), tangents[0])).toBeLessThan(1e-6);
      expect(angleOf(minus(points.at(-1), points.at(-2)), tangents[1])).toBeLessThan(1e-6);
      for (const { turn } of jointsOf(path)) expect(turn).toBeLessThan(1e-6);
    });
  });
});
