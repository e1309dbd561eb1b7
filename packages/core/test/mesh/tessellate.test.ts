import { describe, expect, it } from 'vitest';
import { tessellate } from '../../src';
import { expectRefusal } from '../reduce/support';
import { seeded } from '../support/random';
import {
  arcOf,
  evenKnots,
  netSurface,
  productOf,
  range,
  revolved,
  sphere,
  torus,
} from '../surfaces/support';
import {
  angleOf,
  countOf,
  cubeOf,
  edgesOf,
  expectUpright,
  expectWatertight,
  expectWithinError,
  minus,
  norm,
  normalOf,
  patchOf,
  surfacePoint,
  surfaceToMesh,
  verticesOf,
  volumeOf,
} from './support';

const polygon = (points) => ({ degree: 1, knots: evenKnots(points.length, 1), points });
const extruded = (profile) => productOf(profile, polygon([[0], [5]]), ([x, y], [z]) => [x, y, z]);
const cylinder = extruded(arcOf());
const can = revolved(polygon([[2, 0], [2, 1], [0, 1], [0, 0]])); // prettier-ignore

/** The turn across each edge between two triangles. */
const turnsOf = (mesh) =>
  edgesOf(mesh).flatMap((uses) =>
    uses.length === 2 ? [angleOf(normalOf(uses[0].triangle), normalOf(uses[1].triangle))] : [],
  );

describe.each(['best', 'fast'])('tessellate with effort %s', (effort) => {
  it.each([1e-2, 1e-6])('makes two triangles of any flat quadrilateral at %d', (tolerance) => {
    const corners = [[[0, 0], [0, 1]], [[3, 0], [2, 2]]]; // prettier-ignore
    const tilted = corners.map((row) => row.map(([x, y]) => [x, 0.6 * y, 0.8 * y - x]));
    const uneven = [0, 0.05, 0.3, 1].map((x) => [0, 0.7, 1].map((y) => [x, y]));
    const weights = [[1, 2], [0.5, 3]]; // prettier-ignore
    for (const flat of [
      patchOf(corners),
      patchOf(tilted),
      patchOf(uneven),
      patchOf(corners, weights),
    ])
      expect(countOf(tessellate(flat, { tolerance, effort }))).toBe(2);
  });

  it('needs no vertex inside a flat ring', () => {
    const ring = revolved(polygon([[0, 0.5], [0, 1]])); // prettier-ignore
    const radii = verticesOf(tessellate(ring, { tolerance: 1e-3, effort })).map(({ position }) =>
      norm(position),
    );
    expect(radii.filter((radius) => radius > 0.501 && radius < 0.999).length).toBeLessThan(
      radii.length / 10,
    );
  });

  it.each([1e-2, 1e-3, 1e-4])(
    'runs triangles along the whole length of a cylinder at %d',
    (tolerance) => {
      const mesh = tessellate(cylinder, { tolerance, effort });
      const inner = verticesOf(mesh).filter(({ position }) => position[2] % 5);
      expect(inner.length).toBeLessThan(2 + countOf(mesh) / 50);
      // A chord within the tolerance spans at most 2 acos(1 − tolerance) of the circle.
      const fewest = (2 * Math.PI) / Math.acos(1 - tolerance);
      expect(countOf(mesh)).toBeLessThan(1.25 * fewest);
    },
  );

  it('closes a sphere, with the radius as its normal even at the poles', () => {
    const mesh = tessellate(sphere, { tolerance: 2e-3, effort });
    expectWatertight(mesh);
    expectUpright(mesh);
    expectWithinError(sphere, mesh);
    const vertices = verticesOf(mesh);
    expect(vertices.map(({ position }) => position)).toContainEqual([0, 0, 1]);
    for (const { position, normal } of vertices)
      expect(norm(minus(normal, position))).toBeLessThan(1e-6);
    expect(volumeOf(mesh)).toBeGreaterThan((4 / 3) * Math.PI * (1 - mesh.error) ** 3);
  });

  it.each([0.02, 1, 100])('closes a sphere and a torus at %d', (tolerance) => {
    expectWatertight(tessellate(sphere, { tolerance, effort }));
    expectWatertight(tessellate(torus, { tolerance, effort }), 0);
  });

  it('splits the normals along creases', () => {
    const mesh = tessellate(can, { tolerance: 0.01, effort });
    expectWatertight(mesh);
    expectUpright(mesh);
    const rim = verticesOf(mesh).filter(({ position: [x, y, z] }) => z === 2 && (x || y));
    const upward = rim.filter(({ normal }) => normal[2] === 1);
    const outward = rim.filter(({ position: [x, y], normal }) => angleOf(normal, [x, y, 0]) < 1e-6);
    expect([upward.length, outward.length]).toEqual([rim.length / 2, rim.length / 2]);
  });

  it('gives each triangle at the tip of a cone the normal of its own slope', () => {
    const mesh = tessellate(revolved(polygon([[1, 0], [0, 1]])), { tolerance: 0.01, effort }); // prettier-ignore
    for (const { normal } of verticesOf(mesh)) expect(normal[2]).toBeCloseTo(Math.SQRT1_2, 6);
    expect(edgesOf(mesh).filter((uses) => uses.length === 1).length).toBe(countOf(mesh));
  });

  it.each([
    ['sphere', sphere],
    ['torus', torus],
    ['cylinder', cylinder],
  ])('limits the turn across each edge of a %s', (_, surface) => {
    const turns = turnsOf(tessellate(surface, { tolerance: 1, angleTolerance: 0.3, effort }));
    expect(Math.max(...turns)).toBeLessThanOrEqual(0.3);
    expect(Math.max(...turns)).toBeGreaterThan(0.15);
  });

  it('lets a kink turn by more than the angle tolerance', () => {
    const roof = extruded(polygon([[0, 0], [1, 0], [2, 0.1]])); // prettier-ignore
    expect(countOf(tessellate(roof, { tolerance: 1, angleTolerance: 0.01, effort }))).toBe(4);
    expect(countOf(tessellate(roof, { tolerance: 1, effort }))).toBe(2);
  });

  it('finds a bump of one control point in a large net', () => {
    const surface = netSurface(45, 30, 3, (u, v) => [u, v, 0]);
    surface.points[37][11][2] = 0.01;
    const mesh = tessellate(surface, { tolerance: 1e-3, effort });
    const top = surfacePoint(surface, [36 / 42, 10 / 27]);
    expect(top[2]).toBeCloseTo(0.01 * (2 / 3) ** 2, 12);
    expect(surfaceToMesh(surface, mesh, 24, [top])).toBeLessThanOrEqual(mesh.error);
    expect(countOf(mesh)).toBeLessThan(150);
  });

  it('finds a spike that heavy weights hide between the samples', () => {
    const points = [[0, 0], [0, 1], [0, 0], [1, 0]]; // prettier-ignore
    const spike = extruded({
      degree: 3,
      knots: evenKnots(4, 3),
      points,
      weights: [1, 1e6, 1e12, 1e12],
    });
    const mesh = tessellate(spike, { tolerance: 0.01, effort });
    // At u = 1e-6 the first three points pull in the ratio 1 : 3 : 3.
    expect(surfaceToMesh(spike, mesh, 4, [[0, 3 / 7, 2.5]])).toBeLessThan(0.0101);
    expect(countOf(mesh)).toBeLessThan(250);
  });

  it('smooths noise that is under the tolerance', () => {
    const random = seeded(1);
    const rough = netSurface(40, 40, 1, (u, v) => [u, v, 0.004 * random()]);
    const mesh = tessellate(rough, { tolerance: 0.005, effort });
    expect(countOf(mesh)).toBeLessThan(10);
    expectWithinError(rough, mesh);
  });
});

describe('tessellate', () => {
  it('states an error within a tenth of the true one', () => {
    const mesh = tessellate(sphere, { tolerance: 0.02 });
    expect(mesh.error).toBeLessThan(1.1 * surfaceToMesh(sphere, mesh, 150));
  });

  it('comes within 60% of the fewest triangles for a sphere', () => {
    // An equilateral triangle within t of the unit sphere has an area of at most 3√3 t / 2.
    const fewest = (4 * Math.PI) / (1.5 * Math.sqrt(3) * 1e-3);
    expect(countOf(tessellate(sphere, { tolerance: 1e-3 }))).toBeLessThan(1.6 * fewest);
  });

  it('makes twelve triangles of a cube, and says which surface each is from', () => {
    const mesh = tessellate(
      cubeOf(1, (...point) => point),
      { tolerance: 1e-6 },
    );
    expectWatertight(mesh);
    expect(Array.from(mesh.starts)).toEqual([0, 6, 12, 18, 24, 30, 36]);
    expect(Math.abs(volumeOf(mesh))).toBeCloseTo(8, 12);
  });

  it('keeps two patches apart inside the border that they share', () => {
    const pillow = [1, -1].map((side) =>
      patchOf(range(3).map((i) => range(3).map((j) => [i, j, i === 1 && j === 1 ? side : 0]))),
    );
    expectWatertight(tessellate(pillow, { tolerance: 10 }));
  });

  it('gives three surfaces the same vertices along the curve that they share', () => {
    const arch = [[0, 0, 0], [1, 0, 1], [2, 0, 0]]; // prettier-ignore
    const fins = [1, -1, 3].map((y, k) => patchOf(arch.map((p) => [p, [p[0], y, p[2] * (k + 2)]])));
    const along = edgesOf(tessellate(fins, { tolerance: 1e-3 })).filter(
      ([{ from, to }]) => from[1] === 0 && to[1] === 0,
    );
    expect(new Set(along.map((uses) => uses.length))).toEqual(new Set([3]));
  });

  it('joins sides within the gap, and counts it in the error', () => {
    const apart = (width) =>
      cubeOf(1, (...point) => point).map((patch, i) =>
        i ? patch : patchOf(patch.points.map((row) => row.map(([x, y, z]) => [x + width, y, z]))),
      );
    const openEdges = (mesh) => edgesOf(mesh).filter((uses) => uses.length === 1).length;
    expect(openEdges(tessellate(apart(1e-7), { tolerance: 0.01 }))).toBe(0);
    expect(openEdges(tessellate(apart(1e-3), { tolerance: 0.01 }))).toBe(8);
    const joined = tessellate(apart(1e-3), { tolerance: 0.01, gap: 2e-3 });
    expect(openEdges(joined)).toBe(0);
    expect(joined.error).toBeGreaterThanOrEqual(0.999e-3);
  });

  it('closes the seam of a periodic surface, and gives uvs in its domain', () => {
    const ring = range(13).map((i) => [Math.cos(i * 0.2 * Math.PI), Math.sin(i * 0.2 * Math.PI)]);
    const mesh = tessellate(extruded({ degree: 3, knots: range(17), points: ring }), {
      tolerance: 0.01,
    });
    const open = edgesOf(mesh).filter((uses) => uses.length === 1);
    expect(open.filter(([{ from, to }]) => from[2] !== to[2])).toEqual([]);
    const us = verticesOf(mesh).map(({ uv }) => uv[0]);
    expect([Math.min(...us), Math.max(...us)]).toEqual([3, 13]);
  });

  it('makes no empty triangle where two sides in a row are collapsed', () => {
    const points = range(3).map((i) =>
      range(3).map((j) => (i && j ? [i, j, i * j - 1] : [0, 0, 0])),
    );
    const mesh = tessellate(patchOf(points), { tolerance: 0.01 });
    expectWithinError(patchOf(points), mesh);
    expect(edgesOf(mesh).filter(([{ from, to }]) => String(from) === String(to))).toEqual([]);
  });

  it('gives an empty mesh for no surfaces', () => {
    const { positions, indices, error } = tessellate([], { tolerance: 1 });
    expect([positions.length, indices.length, error]).toEqual([0, 0, 0]);
  });

  it('reports rising progress up to 1, and stops when told', () => {
    const shares = [];
    tessellate(sphere, { tolerance: 0.005, onProgress: (done) => void shares.push(done) });
    expect(shares).toEqual([...shares].sort((a, b) => a - b));
    expect(new Set(shares).size).toBeGreaterThan(4);
    expect(shares.at(-1)).toBe(1);
    for (const from of [0, 0.1, 0.8]) {
      const onProgress = (done) => done < from;
      expectRefusal(
        () => tessellate(sphere, { tolerance: 0.005, onProgress }),
        'cancelled',
        /onProgress/,
      );
    }
  });

  it.each([{ tolerance: 1e-6 }, { tolerance: 1e-11 }, { tolerance: 1, angleTolerance: 1e-4 }])(
    'refuses the huge mesh for %j before a hundredth of the work',
    (options) => {
      const onProgress = (done) => done < 0.01;
      expectRefusal(
        () => tessellate(sphere, { ...options, onProgress }),
        'limit-exceeded',
        /limit is 1000000/,
      );
    },
  );

  const torn = { ...patchOf(range(4).map((i) => [[i, 0], [i, 1]])), degreeU: 1, knotsU: [0, 0, 1, 1, 2, 2] }; // prettier-ignore

  it.each([
    [null, /surface is null/],
    [[sphere, { ...sphere, degreeU: 0 }], /surfaces\[1\].degreeU is 0/],
    [patchOf(range(2).map((i) => range(2).map((j) => [i, j, 0, 1]))), /2 or 3 coordinates/],
    [[sphere, torn], /surfaces\[1\] has a gap of 1 at u = 1/],
    [patchOf(range(2).map(() => range(2).map(() => [1, 2, 3]))), /surface has no area/],
    [
      [sphere, patchOf(range(2).map((i) => range(2).map(() => [i, 0, 0])))],
      /surfaces\[1\] has no area/,
    ],
  ])('names what is wrong with the input (%#)', (surfaces, message) => {
    expectRefusal(() => tessellate(surfaces, { tolerance: 0.1 }), 'invalid-input', message);
  });

  it.each([
    [undefined, 'invalid-option', /options is undefined/],
    [{}, 'invalid-option', /tolerance is undefined/],
    [{ tolerance: 1, angleTolerance: 10 }, 'invalid-option', /angleTolerance is 10/],
    [{ tolerance: 1, gap: 0.5 }, 'invalid-option', /gap is 0.5; expected .* 0.25/],
    [{ tolerance: 1, effort: 'quick' }, 'invalid-option', /effort is "quick"/],
    [{ tolerance: 1e-15 }, 'tolerance-unreachable', /expected at least/],
  ])('refuses the options %j', (options, code, message) => {
    expectRefusal(() => tessellate(sphere, options), code, message);
  });

  it('refuses a surface that jumps between neighbouring doubles', () => {
    const surface = extruded({ ...arcOf([0, 1]), weights: [1, 1e30, 1] });
    expectRefusal(
      () => tessellate(surface, { tolerance: 0.01 }),
      'tolerance-unreachable',
      /smallest step/,
    );
  });
});
