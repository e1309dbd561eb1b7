import { describe, expect, it } from 'vitest';
import { bulgeOf, fitArcs, polyline } from '../../../src/index';
import { traceOf } from '../../support/oracle';
import { deepFreeze, expectForSeeds, seeded } from '../../support/random';
import { angleOf } from '../paths/measures';
import { expectFewJumps } from '../paths/promises';
import {
  KINDS,
  circle,
  loop,
  mapPoints,
  pick,
  randomPlacement,
  range,
  ring,
} from '../paths/shapes';
import { arcsOf, expectPromises, kinksOf } from './promises';

// prettier-ignore
const [arch, wave] = deepFreeze([
  [[0, 0], [1, 3], [4, 3], [6, 0]],
  [[0, 0], [3, 4], [4, -4], [7, 0]],
]);

function fitted(curve, options) {
  const result = fitArcs(curve, options);
  expectPromises(curve, result, options);
  return result;
}

function randomCase(random) {
  const shape = KINDS[pick(random, Object.keys(KINDS))](random, 2);
  const { scale, move } = randomPlacement(random);
  const tolerance = scale * 10 ** (0.5 - 4.5 * random());
  const options = { tolerance, smooth: random() < 0.75, effort: pick(random, ['best', 'fast']) };
  return { curve: mapPoints(shape, move), options };
}

const largestKink = (result) => Math.max(...kinksOf(result).map(({ turn }) => turn));

/** An arc at an end is within 20° of a chord that the curve draws in its first ten tolerances there. */
function expectNoHook(curve, result, tolerance) {
  const arcs = arcsOf(result);
  const line = traceOf(curve, tolerance / 300);
  for (const [[origin, ...points], { bulge }, tangent] of [
    [line, arcs[0], arcs[0].start],
    [line.toReversed(), arcs.at(-1), arcs.at(-1).end.map((x) => -x)],
  ]) {
    const chords = [[0, 0]];
    for (const point of points) {
      const [x, y] = chords.at(-1);
      if (Math.hypot(x, y) > 10 * tolerance) break;
      const [dx, dy] = [point[0] - origin[0] - x, point[1] - origin[1] - y];
      chords.push(...range(8, (i) => [x + (dx * (i + 1)) / 8, y + (dy * (i + 1)) / 8]));
    }
    const turns = chords.map((chord) => angleOf(tangent, chord)).filter((turn) => turn >= 0);
    if (bulge !== 0) expect(Math.min(...turns)).toBeLessThan(Math.PI / 9);
  }
}

describe('fitArcs', () => {
  it('keeps every promise on awkward curves', () => {
    expectForSeeds(150, (random) => {
      const { curve, options } = randomCase(random);
      fitted(random() < 0.5 ? deepFreeze(curve) : curve, options);
    });
  });

  it('ends with a line, not a curl, where a short last piece turns back', () => {
    const { curve, options } = randomCase(seeded(-1504277932));
    expect(fitted(curve, options).bulges.at(-1)).toBe(0);
  });

  it('scales exactly with a power of two', () => {
    expectForSeeds(50, (random) => {
      const { curve, options } = randomCase(random);
      const shrink = (point) => point.map((x) => x * 2 ** -40);
      const tolerance = options.tolerance * 2 ** -40;
      const small = fitArcs(mapPoints(curve, shrink), { ...options, tolerance });
      const { points, bulges } = fitArcs(curve, options);
      expect([small.points, small.bulges]).toEqual([points.map(shrink), bulges]);
    });
  });

  it('gives its own result back no larger, at any tolerance', () => {
    expectForSeeds(60, (random) => {
      const { curve, options } = randomCase(random);
      const { path, bulges } = fitArcs(curve, options);
      const tolerance = options.tolerance * 10 ** (3 * random() - 2);
      expect(fitArcs(path, { tolerance }).bulges.length).toBeLessThanOrEqual(bulges.length);
    });
  });

  it('is tangent-continuous to rounding on a smooth curve, and turns only as it does', () => {
    for (const tolerance of [0.03, 1e-3, 1e-6]) {
      const [convex, inflected] = [arch, wave].map((curve) => fitArcs(curve, { tolerance }));
      expect(Math.max(largestKink(convex), largestKink(inflected))).toBeLessThan(1e-7);
      expect(Math.max(...convex.bulges)).toBeLessThan(0);
      const signs = inflected.bulges.map(Math.sign);
      expect(signs).toEqual(signs.toSorted((a, b) => a - b));
    }
  });

  it('needs hardly more arcs on a spiral than the least that its curvature allows', () => {
    // An arc of length L misses a curve whose curvature grows by k′ by k′L³/125 at best.
    let [x, y] = [0, 0];
    const points = range(4001, (i) => {
      const point = [x, y];
      const angle = ((i + 0.5) / 1000) ** 2 / 2;
      [x, y] = [x + Math.cos(angle) / 1000, y + Math.sin(angle) / 1000];
      return point;
    });
    const least = 4 / Math.cbrt(125 * 1e-5);
    for (const smooth of [true, false])
      expect(fitArcs(polyline(points), { tolerance: 1e-5, smooth }).bulges.length).toBeLessThan(
        1.25 * least,
      );
  });

  it('takes no more arcs with free joints, at a tolerance far below the sampling too', () => {
    for (const tolerance of [1e-2, 1e-5, 1e-8]) {
      const [tangent, free] = [true, false].map(
        (smooth) => fitArcs(wave, { tolerance, smooth }).bulges.length,
      );
      expect(free).toBeLessThanOrEqual(tangent);
      expect(tangent).toBeLessThanOrEqual(1.15 * free + 2);
    }
  });

  it('leaves each end within 20° of the way that the curve does', () => {
    // A flat start before a tight bend invites an arc that swings out.
    // prettier-ignore
    const crook = [[2, 1], [0, 1], [-2, 0.8], [0, -0.2], [4, 0], [20, 0.5]];
    for (const curve of [crook, crook.toReversed()])
      for (const tolerance of [0.03, 0.06, 0.1, 0.2])
        expectNoHook(curve, fitted(curve, { tolerance }), tolerance);
  });

  // prettier-ignore
  it.each([
    ['a loop that is nearly a circle', polyline([[0.03, 0.013], [-0.038, -0.132], [-0.127, -0.161], [-0.121, -0.239], [-0.208, -0.319], [-0.101, -0.29], [0.057, -0.3], [0.03, 0.013]]), 0.192],
    ['a curve that stands still at its end', { segments: [[[0.518, 0.025], [0.518, 0.025], [0.703, 0.438], [0.306, -0.016]], range(2, () => [0.306, -0.016])] }, 0.1245],
  ])('does so on %s', (_, curve, tolerance) => {
    for (const effort of ['best', 'fast'])
      expectNoHook(curve, fitted(curve, { tolerance, effort }), tolerance);
  });

  it('does so on awkward curves too', () => {
    expectForSeeds(100, (random) => {
      const shape = KINDS[pick(random, Object.keys(KINDS))](random, 2);
      const curve = shape.segments ? { segments: shape.segments } : shape;
      const tolerance = 10 ** (-0.5 - 2 * random());
      const options = {
        tolerance,
        smooth: random() < 0.75,
        effort: pick(random, ['best', 'fast']),
      };
      expectNoHook(curve, fitArcs(curve, options), tolerance);
    });
  });

  it('does so on a line that starts the wrong way, whatever its heading', () => {
    for (const heading of range(60, (i) => i / 10)) {
      const along = (t) => [t * Math.cos(heading), t * Math.sin(heading)];
      const line = polyline([0.21, 0.36, 0.41, -0.6, 0.34, 0.33, 0.21].map(along));
      expectNoHook(line, fitted(line, { tolerance: 0.26 }), 0.26);
    }
  });

  it.each([538, 1179, 1183, 1397, 1516])('does not creep at a coarse tolerance (%d)', (seed) => {
    const { curve, options } = randomCase(seeded(Math.imul(seed, 2654435761)));
    expectFewJumps(
      (factor) =>
        fitArcs(curve, { ...options, tolerance: factor * options.tolerance }).bulges.length,
    );
  });

  it('takes hardly more segments at a looser tolerance', () => {
    expectForSeeds(100, (random) => {
      const curve = KINDS[pick(random, ['spline', 'bezier', 'sliver'])](random, 2);
      const tolerance = 10 ** (-2 - 2 * random());
      const [tight, loose] = [1, 1 + random()].map(
        (factor) => fitArcs(curve, { tolerance: factor * tolerance }).bulges.length,
      );
      expect(loose).toBeLessThanOrEqual(1.25 * tight + 2);
    });
  });

  it('keeps a nearly straight arc an arc, and takes a line where one fits', () => {
    // prettier-ignore
    const flat = [[0, 0], [0.5, 2e-9], [1, 0]];
    const { bulges, error } = fitArcs(flat, { tolerance: 1e-11 });
    expect(bulges).toHaveLength(1);
    expect(bulges[0] / -2e-9).toBeCloseTo(1, 3);
    expect(error).toBeLessThan(2e-12);
    expect(fitArcs(flat, { tolerance: 2e-9 }).bulges).toEqual([0]);
  });

  it('makes two half arcs of an exact circle, and of one drawn with cubics', () => {
    const quarter = (turns) =>
      [
        [2, 0],
        [2, 1.1046],
        [1.1046, 2],
        [0, 2],
      ].map((point) => range(turns, () => 0).reduce(([x, y]) => [-y, x], point));
    for (const curve of [circle(2), { segments: range(4, quarter), closed: true }]) {
      const result = fitted(curve, { tolerance: 1e-3 });
      expect(result.bulges).toEqual([1, 1].map((bulge) => expect.closeTo(bulge, 14)));
      expect(arcsOf(result)[0].radius).toBeCloseTo(2, 12);
      for (const segment of result.path.segments) expect(bulgeOf(segment)).toBeCloseTo(1, 12);
    }
  });

  it('keeps a smooth seam smooth, and an inside for a loop thinner than the tolerance', () => {
    const oval = loop(ring(400, 1).map(([x, y]) => [2 * x, y]));
    expect(largestKink(fitted(oval, { tolerance: 1e-3 }))).toBeLessThan(1e-7);
    expect(fitted(loop(ring(40, 1)), { tolerance: 5 }).bulges).toEqual([1, 1]);
  });

  it('reads a z of zero and a small gap, and names what is wrong', () => {
    const tolerance = 0.01;
    const lifted = arch.map((point) => [...point, 0]);
    expect(fitArcs(lifted, { tolerance }).bulges).toEqual(fitArcs(arch, { tolerance }).bulges);
    // prettier-ignore
    const gapped = { segments: [[[0, 0], [1, 0]], [[1, 5e-6], [1, 1]]] };
    expect(fitArcs(gapped, { tolerance }).error).toBeGreaterThanOrEqual(5e-6);
    expect(() => fitArcs(lifted.with(1, [1, 3, 1]), { tolerance })).toThrow('A z of curve is 1');
    expect(() => fitArcs(arch, { tolerance, smooth: 1 })).toThrow('smooth is 1');
    expect(() => fitArcs(arch)).toThrow('options is undefined');
    expect(() => fitArcs(arch, { tolerance: 1e-15 })).toThrow('below what doubles can prove');
    expect(() => fitArcs(arch, { tolerance, onProgress: () => false })).toThrow('onProgress');
  });
});
