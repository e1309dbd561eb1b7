import { describe, expect, it } from 'vitest';
import { insertKnots, polyline } from '../../src';
import { FrechetBound } from '../../src/bounds/frechet';
import { boundParametric } from '../../src/bounds/parametric';
import { readChain } from '../../src/chain/chain';
import { packPoints, packSpline } from '../../src/curves/flat-spline';
import { localize } from '../../src/curves/frame';
import { createControls, loadControls } from '../../src/curves/control-polygon';
import { breaksOf, pointOn, sampledHausdorff, sampledParametric } from '../support/oracle';
import { expectForSeeds, integer, randomPoints, randomSpline } from '../support/random';

const NO_GUIDE = { positions: [], parameters: [], count: 0 };

function geometric(source, points, limit = Infinity) {
  const chain = readChain(source);
  const [coords, degree] = [packPoints(points), points.length - 1];
  localize(chain.frame, coords);
  const net = createControls(degree, chain.dimension);
  loadControls(net, degree, coords, 0);
  const { unit } = chain.frame;
  return (
    unit *
    new FrechetBound(chain, degree).distance(net, 0, chain.count, NO_GUIDE, limit / unit, 0.01)
  );
}

describe('the parametric bound', () => {
  it('is never below a dense measurement, and within its slack of it', () => {
    expectForSeeds(200, (random) => {
      const a = randomSpline(random);
      const other = randomSpline(random, { dimension: a.points[0].length });
      const [own, target] = [breaksOf(other), breaksOf(a)];
      const scale = (0.999 * (target.at(-1) - target[0])) / (own.at(-1) - own[0]);
      const b = { ...other, knots: other.knots.map((t) => target[0] + (t - own[0]) * scale) };
      const bound = boundParametric(packSpline(a), packSpline(b), 0.01, 0);
      const measured = sampledParametric(a, b);
      expect(bound).toBeGreaterThanOrEqual(measured);
      expect(bound).toBeLessThan(1.02 * measured);
    });
  });

  it('finds a bump of known height, and reports it for its span only', () => {
    const flat = { degree: 1, knots: [0, 0, 2, 2], points: [[0], [0]] };
    const bump = { degree: 2, knots: [0, 0, 0, 1, 1, 2, 2, 2], points: [[0], [0], [0], [1], [0]] };
    const spanBounds = new Float64Array(5);
    boundParametric(packSpline(flat), packSpline(bump), 1e-6, 0, Infinity, spanBounds);
    expect(spanBounds[2]).toBe(0);
    expect(spanBounds[4]).toBeCloseTo(0.5, 6);
  });

  it('is Infinity past its limit', () => {
    const [a, b] = [
      [[0], [0]],
      [[0], [1], [0]],
    ].map(packSpline);
    expect(boundParametric(a, b, 0.5, 0, 0.49)).toBe(Infinity);
    expect(boundParametric(a, b, 0.5, 0, 0.51)).toBeLessThanOrEqual(0.51);
  });
});

describe('the geometric bound', () => {
  it('is never below the measured Hausdorff distance of unrelated curves', () => {
    expectForSeeds(100, (random) => {
      const source = randomSpline(random, { count: 8 });
      const piece = randomPoints(random, integer(random, 2, 6), source.points[0].length);
      expect(geometric(source, piece)).toBeGreaterThanOrEqual(
        sampledHausdorff(source, piece, 1e-3) - 2e-3,
      );
    });
  });

  it('is close to it for near curves with different parameters', () => {
    expectForSeeds(12, (random) => {
      const arch = [0, 1, 2, 3].map((i) => [i + 0.5 * random(), random(), random()]);
      // Weights in geometric progression change the speed, not the shape.
      const ratio = 0.5 + 2 * random();
      const weights = arch.map((_, i) => ratio ** i);
      const source = insertKnots(
        { degree: 3, knots: [0, 0, 0, 0, 1, 1, 1, 1], points: arch, weights },
        [random()],
      );
      const piece = arch.map((point, i) => point.map((x) => x + (i % 3 ? 1e-3 * random() : 0)));
      const measured = sampledHausdorff(source, piece, 1e-6);
      const bound = geometric(source, piece, 1e-2);
      expect(bound).toBeGreaterThanOrEqual(measured - 2e-6);
      expect(bound).toBeLessThan(1.03 * measured + 2e-6);
    });
  });

  it('counts the edges of a polyline, not only its vertices', () => {
    const parabola = [
      [-1, 0],
      [0, 2],
      [1, 0],
    ];
    const chords = polyline([0, 0.25, 0.5, 0.75, 1].map((t) => pointOn(parabola, t)));
    // y = 1 − x² rises 1/16 over the chord from x = 0 to 1/2, whose slope is −1/2.
    const ratio = geometric(chords, parabola) / (1 / 16 / Math.hypot(1, 0.5));
    expect(ratio).toBeGreaterThanOrEqual(1);
    expect(ratio).toBeLessThan(1.02);
  });

  it('sees a stroke that doubles back along a line', () => {
    const stroke = polyline([
      [0, 0],
      [10, 0],
      [2, 0],
      [12, 0],
    ]);
    const line = [
      [0, 0],
      [12, 0],
    ];
    expect(geometric(stroke, line)).toBeGreaterThanOrEqual(4);
    expect(geometric(stroke, line, 3.9)).toBe(Infinity);
  });
});
