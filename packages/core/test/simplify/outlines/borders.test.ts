import { describe, expect, it } from 'vitest';
import { polyline, simplifyOutlines, simplifyPath } from '../../../src/index';
import { gapBetween, traceOf } from '../../support/oracle';
import { deepFreeze, expectForSeeds, seeded } from '../../support/random';
import { areaOf, isInside, jointsOf } from '../paths/measures';
import { expectSound } from '../paths/promises';
import { circle, loop, mapPoints, pick, range, reversed, ring } from '../paths/shapes';
import { backward, cutAt, expectTiling, linesThrough, ownersOf, randomMap, sharedBy } from './maps';

/** From [0, 0] to [0, 1]. */
const river = range(65, (i) => [i % 64 && Math.sin((i * Math.PI) / 16) / 8, i / 64]);
const banks = (west, east) => [
  { segments: [...west, ...linesThrough([[0, 1], [-1, 1], [-1, 0], [0, 0]])], closed: true },
  { segments: [...backward(east), ...linesThrough([[0, 0], [1, 0], [1, 1], [0, 1]])], closed: true },
]; // prettier-ignore
const verticesOf = ({ segments }) => [...segments.map(([start]) => start), segments.at(-1).at(-1)];
const rounded = (segments) =>
  segments.map((points) => points.map((p) => p.map((x) => Math.round(x * 1e9) + 0)));
const countAlone = (curve, options) => simplifyPath(curve, options).path.segments.length;

describe('shared borders', () => {
  function expectSameMap(random) {
    const noise = pick(random, [0, 1e-15, 1e-7]);
    const { paths, junctions } = deepFreeze(randomMap(random, noise));
    const options = {
      tolerance: 10 ** (0.5 - 3 * random()),
      degree: pick(random, [1, 2, 3]),
      effort: pick(random, ['best', 'fast']),
    };
    const result = simplifyOutlines(paths, options);
    expect(result.unresolved).toBeUndefined();
    expectTiling(result.paths, 2, 1e-5);
    const vertices = result.paths.flatMap(verticesOf);
    for (const junction of junctions)
      expect(Math.min(...vertices.map((at) => gapBetween(at, junction)))).toBeLessThanOrEqual(
        noise * 2,
      );
    result.paths.forEach((path, i) => {
      expectSound(paths[i], path, result.error, options);
      const [before, after] = [paths[i], path].map((own) => areaOf(traceOf(own, 1e-3)));
      expect(after / before).toBeGreaterThan(0.24);
    });
  }

  it('tile a map without gap, overlap or crossing, and keep its junctions', () => {
    expectForSeeds(30, expectSameMap);
  });

  it("do so where a junction's tangent would lead one border across another", () => {
    expectSameMap(seeded(1853412795));
  });

  describe.each([1, 2, 3])('at degree %d', (degree) => {
    const options = { tolerance: 0.01, degree };
    const lines = linesThrough(river);
    const sharedOf = (paths, owners = 2) =>
      rounded(sharedBy(owners, simplifyOutlines(paths, options).paths));
    const alone = () => rounded(simplifyPath(polyline(river), options).path.segments);

    it('are simplified as the border alone would be, in either direction', () => {
      const [west, east] = banks(lines, lines);
      expect(sharedOf([west, reversed(east)])).toEqual(alone());
      expect(sharedOf([west, east])).toEqual(alone());
    });

    it('have any number of owners, open paths among them', () => {
      const road = polyline([[0, -1], ...river, [0, 2]]);
      expect(sharedOf([...banks(lines, lines), road, polyline(river)], 4)).toEqual(alone());
    });

    it('cost nothing for the extra vertices of one side', () => {
      const dense = lines.flatMap((line) => cutAt(line, 0.3));
      expect(sharedOf(banks(dense, lines))).toHaveLength(alone().length);
      expect(sharedOf(banks(lines, dense))).toHaveLength(alone().length);
    });

    it.each([
      ['in single precision', Math.fround],
      ['to six digits', (x) => Number(x.toFixed(6))],
    ])('are found in a copy that was rounded %s', (_, round) => {
      const [west, east] = banks(lines, lines).map((path) =>
        mapPoints(path, ([x, y]) => [x + 0.1, y + 0.1]),
      );
      expect(sharedOf([west, mapPoints(east, (point) => point.map(round))])).toHaveLength(
        alone().length,
      );
    });

    it.each([
      ['polygon', loop(ring(90, 1)), loop(ring(90, 1, (14 * Math.PI) / 90).reverse())],
      [
        'circle',
        circle(1),
        mapPoints(circle(1), ([x, y]) => [0.6 * x + 0.8 * y, 0.8 * x - 0.6 * y]),
      ],
    ])('join an island to the hole that it fills, a %s', (_, hole, island) => {
      const { paths } = simplifyOutlines([hole, island], options);
      expectTiling(paths, 2, 1e-5);
      expect(paths[0].segments.length).toBeLessThanOrEqual(countAlone(hole, options) + 1);
      expect(paths.map((path) => Math.sign(areaOf(traceOf(path, 1e-3))))).toEqual([1, -1]);
    });

    it('are found in a curve that one side has cut up and raised in degree', () => {
      const curve = [[0, 0], [0.4, 0.3], [0, 1]]; // prettier-ignore
      const raised = [[0, 0], [0.8 / 3, 0.2], [0.8 / 3, 1.6 / 3], [0, 1]]; // prettier-ignore
      expect(sharedOf(banks(cutAt(raised, 0.37), [curve]))).toHaveLength(
        countAlone(curve, options),
      );
    });

    it('leave a straight side on its line where a junction cuts it near its end', () => {
      // The short part is 3 tolerances long, and ends in a rounding that would take it in.
      const rounding = range(33, (i) => [1 + Math.sin(i / 40) / 5, (1 - Math.cos(i / 40)) / 5]);
      const plate = loop([[0, 0], ...rounding, [0, 1]]);
      const { paths } = simplifyOutlines([plate, loop([[0.97, 0], [0.5, 0], [0.5, -1]])], options); // prettier-ignore
      const flat = paths[0].segments.filter((points) => points.every(([, y]) => y === 0));
      expect(flat.map((points) => points.map(([x]) => x)).sort()).toEqual([[0, 0.5], [0.5, 0.97], [0.97, 1]]); // prettier-ignore
    });

    it('keep a corner that is just past a junction', () => {
      const quarter = loop([[0, 0], ...ring(400, 1).slice(0, 101)]); // prettier-ignore
      const { paths } = simplifyOutlines([quarter, polyline([[0.995, 0], [0.995, -1]])], options); // prettier-ignore
      expect(verticesOf(paths[0])).toContainEqual([1, 0]);
    });

    it('keep apart two ways between the same junctions', () => {
      const way = (bow) => polyline(range(21, (i) => [i / 20, bow * i * (20 - i)]));
      const { paths } = simplifyOutlines([way(1e-5), way(-1e-5)], options);
      expect(sharedBy(2, paths)).toEqual([]);
    });

    it('keep an island on its side of the shore that it touches', () => {
      // prettier-ignore
      const paths = [
        loop([[0, 0], [1, 0], [1, 1], [0.6, 1], [0.52, 0.992], [0.502, 0.992], [0.5, 1], [0, 1]]),
        loop([[0.5, 1], [0.504, 0.996], [0.506, 0.998]]),
      ];
      const [shore] = simplifyOutlines(paths, options).paths;
      expect(isInside([0.504, 0.9975], traceOf(shore, 1e-6))).toBe(false);
    });
  });

  it.each([
    ['polygon', loop(ring(120, 1))],
    ['circle', circle(1)],
  ])('leave a %s smooth through the junctions on it', (_, round) => {
    const spokes = [7, 50, 93].map((i) => polyline([[0, 0], ring(120, 1)[i]])); // prettier-ignore
    const { paths } = simplifyOutlines([round, ...spokes], { tolerance: 0.01 });
    expect(Math.max(...jointsOf(paths[0]).map(({ turn }) => turn))).toBeLessThan(1e-9);
    for (const spoke of paths.slice(1))
      expect(verticesOf(paths[0])).toContainEqual(verticesOf(spoke)[1]);
  });

  it('count in the error how far a copy was moved', () => {
    const square = (x) => loop([[x, 0], [x + 1, 0], [x + 1, 1], [x, 1]]); // prettier-ignore
    const { paths, error } = simplifyOutlines([square(0), square(1 + 1e-6)], { tolerance: 0.01 });
    expect(sharedBy(2, paths)).toHaveLength(1);
    expect(error).toBeGreaterThanOrEqual(1e-6);
  });

  it('are not made of a thin wall, however loose the tolerance', () => {
    const { paths } = simplifyOutlines(
      [1, 0.9999].map((r) => loop(ring(12, r))),
      { tolerance: 10 },
    );
    expect(ownersOf(paths).every(({ count }) => count === 1)).toBe(true);
  });

  it('are found on an enclave that is far smaller than the tolerance', () => {
    const speck = ring(30, (angle) => 1e-7 * (2 + Math.sin(3 * angle)));
    const rings = [ring(4, 1), speck, [...speck.slice(7), ...speck.slice(0, 7)].reverse()];
    const { paths } = simplifyOutlines(rings.map(loop), { tolerance: 0.01, degree: 1 });
    expectTiling(paths.slice(1), 2, 1e-12);
  });

  it('give each owner arrays of its own', () => {
    const { paths } = simplifyOutlines([polyline(river), polyline(river)], { tolerance: 0.01 });
    expect(paths[0]).toEqual(paths[1]);
    expect(paths[0].segments[0][0]).not.toBe(paths[1].segments[0][0]);
  });
});
