import { describe, expect, it } from 'vitest';
import { ArcBound } from '../../../src/bounds/arc';
import { readChain } from '../../../src/chain/chain';
import { polyline } from '../../../src/index';
import { traceOf } from '../../support/oracle';
import { expectForSeeds, integer, randomSpline } from '../../support/random';
import { isWithinFrechet } from '../paths/measures';
import { pick, range, ring } from '../paths/shapes';
import { traceArc } from './promises';

/** The bound for a whole curve, in its own units. */
function boundOf(curve, from, to, bulge, limit) {
  const chain = readChain(curve);
  const { origin, unit } = chain.frame;
  const [start, end] = [from, to].map((point) => point.map((x, k) => (x - origin[k]) / unit));
  return new ArcBound(chain).distance(start, end, bulge, 0, chain.count, limit / unit) * unit;
}

const onCircle = (angle, radius = 1) => ring(1, radius, angle)[0];

describe('ArcBound', () => {
  it('is the sag of facets, to within its slack', () => {
    const facets = polyline(range(13, (i) => onCircle(i / 4)));
    const sag = 1 - Math.cos(1 / 8);
    const bound = (limit) => boundOf(facets, onCircle(0), onCircle(3), Math.tan(3 / 4), limit);
    expect(bound(1.001 * sag)).toBeGreaterThanOrEqual(sag * (1 - 1e-12));
    expect(bound(1.001 * sag)).toBeLessThan(Infinity);
    expect(bound(10 * sag)).toBeLessThan(1.11 * sag);
    expect(bound(0.999 * sag)).toBe(Infinity);
  });

  it('counts a stroke that runs back along the arc, or once more round its circle', () => {
    const along = (...stops) =>
      polyline(
        stops
          .slice(1)
          .flatMap((to, i) => range(501, (j) => onCircle(stops[i] + ((to - stops[i]) * j) / 500))),
      );
    const bound = (curve, limit) => boundOf(curve, onCircle(0), onCircle(2), Math.tan(0.5), limit);
    // Waiting halfway along the part that is drawn three times costs half its length.
    expect(bound(along(0, 1.2, 1, 2), 0.101)).toBeLessThan(Infinity);
    expect(bound(along(0, 1.2, 1, 2), 0.099)).toBe(Infinity);
    for (const lap of [2 * Math.PI, -2 * Math.PI])
      expect(bound(along(0, 2 + lap), 0.9)).toBe(Infinity);
  });

  it('does not let a stroke pass for the arc by crossing the gap between its ends', () => {
    // The arc's far side is 4 from its chord, and the stroke stays on the other side of that.
    for (const bulge of [-4, 4])
      for (const middle of [[0], [0, 0], [-0, 0], [0, -0], [-0.25, 0.75], []]) {
        const side = Math.sign(bulge) / 8;
        const stroke = polyline([[-1, 0], ...middle.map((x) => [x, side]), [1, 0]]);
        expect(boundOf(stroke, [-1, 0], [1, 0], bulge, 3.9)).toBe(Infinity);
      }
  });

  it('keeps its digits for an arc that is nearly straight', () => {
    // A parabola this flat is its arc, so an arc with 0.9 of its height misses it by the rest.
    for (const height of [1e-6, 1e-12]) {
      // prettier-ignore
      const parabola = [[-1, 0], [0, -2 * height], [1, 0]];
      const bound = boundOf(parabola, [-1, 0], [1, 0], 0.9 * height, height) / height;
      expect(bound).toBeGreaterThanOrEqual(0.0999);
      expect(bound).toBeLessThan(0.111);
    }
  });

  it('never understates the Fréchet distance, of unrelated curves either', () => {
    let finite = 0;
    expectForSeeds(200, (random) => {
      const [radius, sweep] = [10 ** (-2 * random()), 11 * (random() - 0.5)];
      const spline = randomSpline(random, { dimension: 2, degree: integer(random, 1, 4) });
      const noise = pick(random, [0.003, 0.03, 0.3]);
      const points = spline.points.map((point, i, all) =>
        onCircle((sweep * i) / (all.length - 1), radius).map((x, k) => x + noise * point[k]),
      );
      const curve = { ...spline, points };
      const [from, to, bulge] = [onCircle(0, radius), onCircle(sweep, radius), Math.tan(sweep / 4)];
      // The least limit that it proves is where an understatement shows.
      let [low, high] = [0, 4];
      for (let i = 0; i < 16; i++)
        if (boundOf(curve, from, to, bulge, (low + high) / 2) < Infinity) high = (low + high) / 2;
        else low = (low + high) / 2;
      const bound = boundOf(curve, from, to, bulge, high * pick(random, [1, 1, 3]));
      if (bound === Infinity) return;
      finite++;
      const slack = bound / 200;
      const arc = [from, ...traceArc(from, to, bulge, slack)];
      expect(isWithinFrechet(traceOf(curve, slack), arc, bound + 2 * slack, false)).toBe(true);
    });
    expect(finite).toBeGreaterThan(150);
  });
});
