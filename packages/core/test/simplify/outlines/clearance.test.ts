import { describe, expect, it } from 'vitest';
import { readChain } from '../../../src/chain/chain';
import { polyline } from '../../../src/index';
import { areClear } from '../../../src/simplify/outlines/topology/clearance';
import { copySegments } from '../../../src/simplify/path/problem/segment';
import { pointOf } from '../../../src/numeric/vector';
import { expectForSeeds, integer } from '../../support/random';
import { crossingsOf } from '../paths/measures';
import { loop, range, ring } from '../paths/shapes';

/** Whether polylines within ±16 are clear, each as its own fit. */
function isClear(paths, tolerance) {
  const fits = paths.map((path) => {
    const chain = readChain(path);
    const [first, last] = [0, chain.count].map((position) => ({
      position,
      point: pointOf(chain.coords, position, 2),
    }));
    return { chain, segments: copySegments(chain, first, last) };
  });
  return areClear(fits, 1 / 16, tolerance);
}

// prettier-ignore
const box = (x, y, width, height) => loop([[x, y], [x + width, y], [x + width, y + height], [x, y + height]]);

describe('the clearance of polygons', () => {
  it('needs two tolerances between polygons, side by side or nested', () => {
    for (const other of [box(7, 0, 6, 6), box(0, 7, 6, 6), box(-1, -1, 8, 8)]) {
      expect(isClear([box(0, 0, 6, 6), other], 0.49)).toBe(true);
      expect(isClear([box(0, 0, 6, 6), other], 0.5)).toBe(false);
    }
  });

  it('lets a line pass close to itself, but not touch or fold', () => {
    // prettier-ignore
    const hairpin = (gap) => polyline([[0, 0], [9, 0], [9, 1], [5, gap]]);
    expect(isClear([hairpin(0.01)], 0.1)).toBe(true);
    expect(isClear([hairpin(0)], 0.1)).toBe(false);
    expect(isClear([polyline([0, 9, 5].map((x) => [x, x]))], 0.1)).toBe(false);
  });

  it('leaves a loop that the tolerance could turn inside out to the guard', () => {
    expect(isClear([box(0, 0, 9, 0.5)], 0.1)).toBe(true);
    expect(isClear([box(0, 0, 9, 0.5)], 0.15)).toBe(false);
  });

  it('holds for nearly all polygons that cross nowhere, and for no others', () => {
    const verdicts = [];
    expectForSeeds(300, (random) => {
      const rings = range(integer(random, 1, 3), () => {
        const [x, y] = [4 * random(), 4 * random()];
        return ring(integer(random, 3, 9), 1).map(([u, v]) => [x + u + random(), y + v + random()]);
      });
      const crossings = crossingsOf(rings.map((points) => [...points, points[0]]));
      const clear = isClear(rings.map(loop), 1e-9);
      if (crossings > 0) expect(clear).toBe(false);
      else verdicts.push(clear);
    });
    // A spike that nearly folds is left to the guard.
    expect(verdicts.filter(Boolean).length).toBeGreaterThan(0.99 * verdicts.length);
  });
});
