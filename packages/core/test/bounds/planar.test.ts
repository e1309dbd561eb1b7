import { describe, expect, it } from 'vitest';
import { elevateDegree, polyline, split } from '../../src';
import { PlanarBound } from '../../src/bounds/frechet-planar';
import { readChain } from '../../src/chain/chain';
import { isWithinFrechet } from '../simplify/paths/measures';
import { pick, range } from '../simplify/paths/shapes';
import { pointOn, sampledHausdorff, traceOf } from '../support/oracle';
import { expectForSeeds, integer, randomPoints, seeded } from '../support/random';
import { arePointsExactlyWithin } from '../support/rational';

/** The bound alone, with no allowance, and with an even guide unless one is given. */
function planar(source, piece, limit, parameterAt = (share) => share) {
  const chain = readChain(source);
  const { origin, unit } = chain.frame;
  const local = piece.flatMap((point) => point.map((x, k) => (x - origin[k]) / unit));
  const count = chain.count + 1;
  const guide = {
    positions: range(count, (i) => i),
    parameters: range(count, (i) => parameterAt(i / chain.count)),
    count,
  };
  return unit * new PlanarBound(chain).distance(local, 0, chain.count, guide, limit / unit, 0);
}

function randomPath(random) {
  let [last] = randomPoints(random, 1, 2);
  const segments = range(integer(random, 1, 5), () => {
    const points = [last, ...randomPoints(random, integer(random, 1, 3), 2)];
    last = points.at(-1);
    return points;
  });
  return { segments };
}

describe('the planar bound', () => {
  it('is never below the Fréchet distance of unrelated curves, whatever the guide', () => {
    expectForSeeds(150, (random) => {
      const [source, piece] = [randomPath(random), randomPoints(random, integer(random, 3, 4), 2)];
      const bound = planar(source, piece, 10, random() < 0.5 ? () => 3 * random() - 1 : undefined);
      expect(bound).toBeLessThanOrEqual(10);
      const [a, b] = [source, piece].map((curve) => traceOf(curve, 1e-4));
      expect(isWithinFrechet(a, b, bound + 2e-4, false)).toBe(true);
    });
  });

  it('stops halving a cell whose foot stays at its start', () => {
    const random = seeded(-1172246961);
    const [source, piece] = [randomPath(random), randomPoints(random, integer(random, 3, 4), 2)];
    const guide = random() < 0.5 ? () => 3 * random() - 1 : undefined;
    // No two points of the square are farther apart.
    expect(planar(source, piece, 10, guide)).toBeLessThanOrEqual(2 * Math.SQRT2 + 1e-9);
  });

  it('proves a limit just over the distance of near curves, and none under it', () => {
    expectForSeeds(30, (random) => {
      const arch = range(4, (i) => [i + 0.5 * random(), random()]);
      const source =
        random() < 0.5
          ? { segments: split(arch, 0.1 + 0.8 * random()) }
          : polyline(range(41, (i) => pointOn(arch, (i / 40) ** 1.2)));
      const piece = arch.map((point, i) => point.map((x) => x + (i % 3 ? 0.01 * random() : 0)));
      const measured = sampledHausdorff(source, piece, 1e-7);
      expect(planar(source, piece, 1.02 * measured + 1e-6)).toBeLessThan(Infinity);
      expect(planar(source, piece, measured - 1e-6)).toBe(Infinity);
    });
  });

  it('sees a stroke that doubles back along a line', () => {
    const stroke = polyline([0, 10, 2, 12].map((x) => [x, 0]));
    const piece = [0, 4, 8, 12].map((x) => [x, 0]);
    expect(planar(stroke, piece, 3.9)).toBe(Infinity);
    expect(planar(stroke, piece, 9)).toBeLessThanOrEqual(9);
  });

  it('holds in exact arithmetic where the distance is only rounding', () => {
    expectForSeeds(60, (random) => {
      const source = [[-1, -1], ...randomPoints(random, integer(random, 1, 3), 2)];
      const nudge = pick(random, [0, 2 ** -53, 2 ** -48]);
      const piece = elevateDegree(source, 3).map((point) =>
        point.map((x) => x + nudge * (random() - 0.5)),
      );
      const bound = planar(source, piece, 1e-9);
      expect(bound).toBeLessThan(1e-12);
      expect(arePointsExactlyWithin(source, piece, bound)).toBe(true);
    });
  });

  it('refuses a piece that is too large for the allowance', () => {
    // prettier-ignore
    const [line, far] = [[[0, 0], [1, 0]], [[0, 0], [0.5, 9], [1, 0]]];
    expect(planar(line, far, 100)).toBe(Infinity);
  });
});
