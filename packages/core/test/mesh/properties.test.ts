import { describe, expect, it } from 'vitest';
import { elevateDegree, insertKnots, split, tessellate } from '../../src';
import { pick } from '../reduce/support';
import { deepFreeze, expectForSeeds, integer, seeded } from '../support/random';
import { arcOf, randomSurface, range, revolved, swapped } from '../surfaces/support';
import {
  countOf,
  cubeOf,
  domainOf,
  edgesOf,
  expectUpright,
  expectWatertight,
  expectWithinError,
  facesOf,
  minus,
  norm,
  normalOf,
  patchOf,
  reversed,
  surfacePoint,
  verticesOf,
} from './support';

const mapPoints = (surface, map) => ({
  ...surface,
  points: surface.points.map((row) => row.map(map)),
});

/** Repeated and collinear control points can leave a random surface without any. */
function hasArea(surface) {
  const [[u0, u1], [v0, v1]] = domainOf(surface);
  const at = (s, t) => surfacePoint(surface, [u0 + s * (u1 - u0), v0 + t * (v1 - v0)]);
  const step = 1e-5;
  return [0.13, 0.41, 0.67, 0.89].some((s, i) => {
    const t = [0.6, 0.1, 0.9, 0.3][i];
    return norm(normalOf([at(s, t), at(s + step, t), at(s, t + step)])) > 0.01 * step * step;
  });
}

/** A smooth height field over an uneven net, which may be rational. */
function randomSheet(random) {
  const [rows, columns] = range(2).map(() => integer(random, 2, 7));
  const noise = (size) => size * (random() - 0.5);
  const height = pick(random, [0, 0.1, 1]);
  const points = range(rows).map((i) =>
    range(columns).map((j) => [(i + noise(0.4)) / rows, (j + noise(0.4)) / columns, noise(height)]),
  );
  return patchOf(points, random() < 0.5 && points.map((row) => row.map(() => 1 + noise(0.6))));
}

/** Applies an exact operation on curves to each row of a surface. */
function alongV(surface, operation) {
  const { degreeV, knotsV, points, weights } = surface;
  const rows = points.map((row, i) =>
    operation({ degree: degreeV, knots: knotsV, points: row, weights: weights?.[i] }),
  );
  return {
    ...surface,
    degreeV: rows[0].degree,
    knotsV: rows[0].knots,
    points: rows.map((row) => row.points),
    weights: rows.map((row) => row.weights ?? row.points.map(() => 1)),
  };
}

/** The same shape as a Bézier patch, in another form or in two pieces. */
function disguised(random, patch) {
  const turned = pick(random, [patch, swapped(patch), reversed(patch), swapped(reversed(patch))]);
  const at = turned.knotsV[0] + 0.2 + 0.6 * random();
  const ratio = 0.5 + random();
  const faster = (row) => ({ ...row, weights: row.points.map((_, j) => ratio ** j) });
  return pick(random, [
    () => [turned],
    () => [alongV(turned, (row) => elevateDegree(row, row.degree + 1))],
    () => [alongV(turned, (row) => insertKnots(row, [at]))],
    () => [alongV(turned, faster)],
    () => [0, 1].map((half) => alongV(turned, (row) => split(row, at)[half])),
  ])();
}

describe.each(['best', 'fast'])('tessellate with effort %s', (effort) => {
  it('keeps its bound on surfaces with folds, slivers, seams and poles', () => {
    expectForSeeds(12, (random) => {
      const surface = randomSurface(random, { dimension: integer(random, 2, 3), maxDegree: 4 });
      if (!hasArea(surface)) return;
      const tolerance = 0.03 * 10 ** random();
      const mesh = tessellate(deepFreeze(surface), { tolerance, effort });
      expect(mesh.error).toBeLessThanOrEqual(tolerance);
      expectWithinError(surface, mesh);
      const vertices = verticesOf(mesh);
      for (const { position, normal, uv } of vertices) {
        expect(norm(minus(position, surfacePoint(surface, uv)))).toBeLessThan(1e-9);
        expect(norm(normal)).toBeCloseTo(1, 6);
      }
      for (const face of facesOf(mesh)) {
        const [a, b, c] = face.map((i) => vertices[i].uv);
        expect((b[0] - a[0]) * (c[1] - a[1])).toBeGreaterThan((b[1] - a[1]) * (c[0] - a[0]));
      }
    });
  });

  it('keeps its bound on nets of whole numbers, with their ties and exact folds', () => {
    expectForSeeds(8, (random) => {
      const [rows, columns, height] = [
        integer(random, 2, 4),
        integer(random, 2, 4),
        integer(random, 0, 2),
      ];
      const point = () => [2, 2, height].map((reach) => integer(random, -reach, reach));
      const surface = patchOf(range(rows).map(() => range(columns).map(point)));
      if (!hasArea(surface)) return;
      const tolerance = pick(random, [1 / 16, 1 / 4, 1]);
      const mesh = tessellate(surface, { tolerance, effort });
      expect(mesh.error).toBeLessThanOrEqual(tolerance);
      expectWithinError(surface, mesh);
    });
  });

  it('keeps its bound on smooth sheets, as one upright disc', () => {
    expectForSeeds(12, (random) => {
      const surface = randomSheet(random);
      const tolerance = 3e-4 * 100 ** random();
      const mesh = tessellate(surface, { tolerance, effort });
      expect(mesh.error).toBeLessThanOrEqual(tolerance);
      expectWithinError(surface, mesh);
      expectUpright(mesh);
      expect(verticesOf(mesh).length - edgesOf(mesh).length + countOf(mesh)).toBe(1);
    });
  });

  it('closes a solid whose patches differ in direction, degree, knots, speed and extent', () => {
    expectForSeeds(15, (random) => {
      const [bulge, phase] = [random(), 6 * random()];
      const solid = cubeOf(integer(random, 1, 4), (...p) => {
        const scale = 1 + 0.15 * Math.sin(phase + 2 * p[0] + 3 * p[1] * p[2]);
        return p.map((x) => (scale * x) / Math.hypot(...p) ** bulge);
      });
      const patches = solid.flatMap((patch) => disguised(random, patch));
      expectWatertight(tessellate(patches, { tolerance: 3e-3 * 1000 ** random(), effort }));
    });
  });

  it('closes a solid of revolution whose parts have their seams at different angles', () => {
    expectForSeeds(15, (random) => {
      const count = integer(random, 1, 4);
      const radius = () => 0.5 + random();
      const joints = range(count + 1).map((i) => [i, i % count ? radius() : 0]);
      const parts = range(count).map((i) => {
        const points = [joints[i], [i + random(), radius()], joints[i + 1]];
        const [cos, sin] = ((angle) => [Math.cos(angle), Math.sin(angle)])(6 * random());
        const part = revolved({ degree: 2, knots: [0, 0, 0, 1, 1, 1], points }, arcOf());
        const turned = mapPoints(part, ([x, y, z]) => [cos * x - sin * y, sin * x + cos * y, z]);
        return pick(random, [turned, swapped(turned), reversed(turned)]);
      });
      expectWatertight(tessellate(parts, { tolerance: 0.01 * 1000 ** random(), effort }));
    });
  });
});

it.each([
  ['slivers in a row', 195, 3, 'best', 0.1],
  ['slivers along a crease', 210, 3, 'fast', 0.1],
  ['a foot past the side of a pole', 250, 2, 'fast', 0.1],
  ['a side that doubles back', 676, 2, 'fast', 1],
  ['two sides of a face that are one edge', 700, 2, 'fast', 0.1],
])('meshes a folded surface with %s', (_, seed, dimension, effort, scale) => {
  const random = seeded(seed);
  const surface = randomSurface(random, { dimension, maxDegree: 4 });
  const tolerance = 0.03 * scale * 10 ** random();
  const mesh = tessellate(surface, { tolerance, effort });
  expect(mesh.error).toBeLessThanOrEqual(tolerance);
  expectWithinError(surface, mesh);
});

it('gives the same mesh in units that differ by a power of two, and a like one anywhere', () => {
  expectForSeeds(10, (random) => {
    const surface = randomSheet(random);
    const mesh = tessellate(surface, { tolerance: 1e-3 });
    const scale = 2 ** integer(random, -300, 300);
    const scaled = mapPoints(surface, (point) => point.map((x) => x * scale));
    const knotsU = surface.knotsU.map((knot) => knot / scale);
    const again = tessellate({ ...scaled, knotsU }, { tolerance: 1e-3 * scale });
    expect(again.positions.map((x) => x / scale)).toEqual(mesh.positions);
    const moved = mapPoints(surface, (point) => point.map((x) => 3 * x + 1e6));
    const others = [
      tessellate(moved, { tolerance: 3e-3 }),
      tessellate(surface, { tolerance: 1.2e-3 }),
    ];
    for (const other of others)
      expect(countOf(other)).toBeLessThanOrEqual(1.25 * countOf(mesh) + 6);
  });
});
