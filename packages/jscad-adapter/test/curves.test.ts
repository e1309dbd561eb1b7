import { describe, expect, it } from 'vitest';
import { gapBetween, pointOn, sampledHausdorff } from '../../core/test/support/oracle';
import {
  deepFreeze,
  expectForSeeds,
  integer,
  randomPoints,
  randomSpline,
  seeded,
} from '../../core/test/support/random';
import { fitCurves, fromJscad, reduceBezier, toGeom2, toPath2, toProfiles } from '../src';
import { HOSTS, blob, expectRefusal, gap, loop, nurbsCircle } from './support';

const SITES = Array.from({ length: 101 }, (_, i) => i / 100);

describe.each(HOSTS)(
  'JSCAD %s',
  (_, { colors, curves, extrusions, geometries, maths, measurements, primitives }) => {
    const { bezier } = curves;
    const { geom2, geom3, path2 } = geometries;
    const valueAt = (t, curve) => [bezier.valueAt(t, curve)].flat();

    function randomBezier(random, dimension = integer(random, 0, 4)) {
      const points = randomPoints(random, integer(random, 5, 12), dimension || 1);
      return deepFreeze(bezier.create(dimension ? points : points.flat()));
    }

    it('reads a curves.bezier of any degree and dimension', () => {
      expectForSeeds(40, (random) => {
        const [source, t] = [randomBezier(random), random()];
        expect(
          gapBetween(pointOn(fromJscad(source)[0].segments[0], t), valueAt(t, source)),
        ).toBeLessThan(1e-13);
      });
    });

    it('reduces one to what bezier.create would give, within its error', () => {
      expectForSeeds(40, (random) => {
        const source = randomBezier(random);
        const { error, ...result } = reduceBezier({ degree: 3, start: 'C1' }, source);
        expect(result).toEqual(bezier.create(result.points));
        expect([result.points.length, result.pointType]).toEqual([4, source.pointType]);
        expect(
          Math.max(...SITES.map((t) => gapBetween(valueAt(t, source), valueAt(t, result)))),
        ).toBeLessThanOrEqual(error);
        expect(
          gapBetween(...[source, result].map((curve) => [bezier.tangentAt(0, curve)].flat())),
        ).toBeLessThan(1e-12);
      });
    });

    it('fits cubics to one in 3D', () => {
      const source = randomBezier(seeded(1), 3);
      const { paths, error } = fitCurves({ tolerance: 0.01 }, source);
      expect(sampledHausdorff(source.points, paths[0], 1e-5)).toBeLessThanOrEqual(error + 2e-5);
    });

    describe('toPath2', () => {
      it('brings in any planar NURBS within the tolerance', () => {
        expectForSeeds(30, (random) => {
          const spline = deepFreeze(randomSpline(random, { dimension: 2 }));
          const path = toPath2({ tolerance: 0.01 }, spline);
          path2.validate(path);
          const points = path2.toPoints(path);
          const drawn = { segments: points.slice(1).map((to, i) => [points[i], to]) };
          expect(sampledHausdorff(spline, drawn, 1e-4)).toBeLessThanOrEqual(0.0102);
        });
      });

      it('closes a curve whose ends meet, as fromPoints does', () => {
        const path = toPath2({ tolerance: 0.01 }, nurbsCircle(1));
        expect(path).toEqual(path2.fromPoints({}, [...path.points, path.points[0]]));
        expect(path.points).toHaveLength(Math.ceil(Math.PI / Math.acos(0.99)));
      });

      it('drops a z of 0, and refuses any other', () => {
        const line = (z) =>
          bezier.create([
            [0, 0, 0],
            [1, 1, z],
          ]);
        expect(toPath2({ tolerance: 1 }, line(0)).points.flat()).toEqual([0, 0, 1, 1]);
        expectRefusal(() => toPath2({ tolerance: 1 }, line(2)), 'invalid-input', /is \[1, 1, 2\]/);
        expectRefusal(
          () => toPath2({ tolerance: 1 }, blob(seeded(1), 1)),
          'limit-exceeded',
          /polyline/,
        );
      });
    });

    describe('toGeom2', () => {
      it('makes holes by nesting, whichever way the outlines run', () => {
        const reversed = (spline) => ({ ...spline, points: spline.points.toReversed() });
        const circles = [
          nurbsCircle(4),
          reversed(nurbsCircle(5)),
          nurbsCircle(2),
          reversed(nurbsCircle(1, [9, 0])),
        ];
        const shape = toGeom2({ tolerance: 1e-3 }, circles);
        geom2.validate(shape);
        const solid = extrusions.extrudeLinear({ height: 1 }, shape);
        geom3.validate(solid);
        expect(measurements.measureVolume(solid) / Math.PI).toBeCloseTo(25 - 16 + 4 + 1, 1);
      });

      it('joins loose pieces in any order and direction, across small gaps', () => {
        expectForSeeds(10, (random) => {
          const rings = [blob(random, 10, 30), blob(random, 4, 12)];
          const nudged = (point) => point.map((x) => x + 1e-4 * random());
          const pieces = rings
            .flatMap((ring) => ring.map((to, i) => [ring.at(i - 1), nudged(to)]))
            .map((line) => (random() < 0.5 ? line.toReversed() : path2.fromPoints({}, line)))
            .sort(() => random() - 0.5);
          const shape = toGeom2({ tolerance: 1e-3 }, pieces);
          geom2.validate(shape);
          const [outer, hole] = rings.map((ring) =>
            measurements.measureArea(geom2.fromPoints(ring)),
          );
          expect(Math.abs(measurements.measureArea(shape) - (outer - hole))).toBeLessThan(0.1);
        });
      });

      it('closes a curve that is still open, but refuses a stray line and a branch', () => {
        // prettier-ignore
        const [arch, base, bow] = [[[0, 0], [1, 3], [2, 0]], [[2, 0], [0, 0]], [[0, 0], [1, -1], [2, 0]]];
        const options = { tolerance: 1e-3 };
        expect(measurements.measureArea(toGeom2(options, arch))).toBeCloseTo(2, 2);
        for (const [pieces, given, code, message] of [
          [[nurbsCircle(9), base], {}, 'invalid-input', /line from \[2, 0\] to \[0, 0\]/],
          [[arch, base, bow], {}, 'invalid-input', /meet at \[0, 0\]/],
          [[arch], { gap: -1 }, 'invalid-option', /gap is -1/],
          [[arch], { tolerance: -1 }, 'invalid-option', /tolerance is -1/],
        ])
          expectRefusal(() => toGeom2({ ...options, ...given }, pieces), code, message);
      });

      it('takes back what fitCurves gives, with its colour', () => {
        const source = colors.colorize(
          [1, 0, 0],
          primitives.ellipse({ radius: [9, 4], segments: 400 }),
        );
        const { paths, error } = fitCurves({ tolerance: 0.01 }, source);
        const shape = toGeom2({ tolerance: 0.01 }, paths);
        expect(shape.color).toEqual(source.color);
        expect(gap(loop(geom2.toPoints(shape)), loop(geom2.toPoints(source)))).toBeLessThanOrEqual(
          error + 0.01,
        );
      });
    });

    describe('toProfiles', () => {
      function loft(profiles) {
        const { slice } = extrusions;
        const callback = (_, i) =>
          slice.transform(
            maths.mat4.fromTranslation([], [0, 0, 10 * i]),
            slice.fromSides(geom2.toSides(profiles[i])),
          );
        const numberOfSlices = profiles.length;
        return extrusions.extrudeFromSlices({ numberOfSlices, callback }, callback(0, 0));
      }

      it('gives end caps with no empty triangle, though many vertices share a slanted side', () => {
        const polygons = [5, 7].map((segments) => primitives.circle({ radius: 6, segments }));
        const profiles = toProfiles({ tolerance: 0.01 }, polygons[0], nurbsCircle(5), polygons[1]);
        const areas = loft(profiles).polygons.map(geometries.poly3.measureArea);
        expect(Math.min(...areas)).toBeGreaterThan(1e-12);
      });

      it('gives equal counts within the tolerance, which loft to a valid solid', () => {
        expectForSeeds(5, (random) => {
          const outlines = [
            nurbsCircle(5),
            loop(blob(random, 8).reverse()),
            primitives.square({ size: 6 }),
          ];
          const profiles = toProfiles({ tolerance: 0.05 }, outlines);
          const count = profiles[0].sides.length;
          profiles.forEach((profile, i) => {
            expect(profile.sides).toHaveLength(count);
            expect(measurements.measureArea(profile)).toBeGreaterThan(0);
            const exact = i < 2 ? outlines[i] : loop(geom2.toPoints(outlines[i]));
            expect(gap(exact, loop(geom2.toPoints(profile)))).toBeLessThanOrEqual(0.05);
          });
          const solid = loft(profiles);
          geom3.validate(solid);
          expect(solid.polygons.length).toBeLessThanOrEqual(6 * count);
        });
      });

      it('refuses a profile with a hole or with no area', () => {
        const two = geom2.create([1, 2].flatMap((radius) => primitives.circle({ radius }).sides));
        expectRefusal(() => toProfiles({ tolerance: 0.1 }, two), 'invalid-input', /has 2 outlines/);
        expectRefusal(
          () =>
            toProfiles({ tolerance: 0.1 }, [
              [0, 0],
              [1, 1],
            ]),
          'invalid-input',
          /no area/,
        );
      });
    });
  },
);
