import * as THREE from 'three';
import { describe, expect, it } from 'vitest';
import { expectForSeeds } from '../../core/test/support/random';
import { createLatheGeometry } from '../src';
import { expectRefusal, faceOf, probesOf, trianglesOf, v, volumeOf, washer } from './support';

const dome = (radius) => new THREE.EllipseCurve(0, 0, radius, radius, -Math.PI / 2, Math.PI / 2);

describe('createLatheGeometry', () => {
  it('makes a closed sphere within the tolerance, from a curve or from points', () => {
    expectForSeeds(6, (random) => {
      const [radius, tolerance] = [1 + 4 * random(), 0.02 + 0.1 * random()];
      const profile = random() < 0.5 ? dome(radius) : dome(radius).getPoints(500);
      const geometry = createLatheGeometry(profile, { tolerance });
      const triangles = trianglesOf(geometry);
      const errors = triangles.flatMap(probesOf).map((probe) => Math.abs(probe.length() - radius));
      expect(Math.max(...errors)).toBeLessThanOrEqual(tolerance);
      expect(Math.max(...errors)).toBeGreaterThan(tolerance / 3);
      expect(Math.abs(Math.cbrt((0.75 * volumeOf(geometry)) / Math.PI) - radius)).toBeLessThan(
        tolerance,
      );
      for (const { point, normal } of triangles.flat())
        expect(normal.angleTo(point)).toBeLessThan(0.1);
      for (const triangle of triangles) expect(faceOf(triangle).getArea()).toBeGreaterThan(1e-6);
    });
  });

  it('shades a pole as round where the last edge is parallel to a facet of the profile', () => {
    const geometry = createLatheGeometry(dome(1.15885).getPoints(500), { tolerance: 0.09958 });
    for (const { point, normal } of trianglesOf(geometry).flat())
      expect(normal.angleTo(point)).toBeLessThan(0.01);
  });

  it('has the vertices, faces and u of LatheGeometry', () => {
    const points = [v(1, 0), v(2, 1), v(1.5, 3)];
    const options = { tolerance: 0.01, segments: 5, phiStart: 1, phiLength: 4 };
    const [ours, theirs] = [
      createLatheGeometry(points, options),
      new THREE.LatheGeometry(points, 5, 1, 4),
    ].map((geometry) =>
      trianglesOf(geometry).map((corners) => corners.map(({ point, uv }) => [...point, uv.x])),
    );
    expect(ours).toEqual(theirs);
  });

  it('gives a wall its share of the texture, its own normals, and a sharp foot', () => {
    const cup = new THREE.Path().moveTo(0, 0).lineTo(3, 0).lineTo(3, 10);
    cup.absarc(0, 10, 3, 0, Math.PI / 2);
    const corners = trianglesOf(createLatheGeometry(cup, { tolerance: 0.002 }))
      .filter((triangle) => triangle.some(({ point }) => point.y === 0))
      .flatMap((triangle) => triangle.map((corner) => ({ ...corner, face: faceOf(triangle) })));
    for (const { point, normal, uv, face } of corners) {
      const onFoot = face.getMidpoint(v(0, 0, 0)).y === 0;
      expect(normal.angleTo(onFoot ? v(0, -1, 0) : v(point.x, 0, point.z))).toBeLessThan(1e-3);
      expect(uv.y).toBeCloseTo((Math.hypot(point.x, point.z) + point.y) / cup.getLength(), 3);
    }
  });

  it('closes a torus smoothly, with v from the start of its profile', () => {
    const geometry = createLatheGeometry(new THREE.EllipseCurve(5, 0, 1, 1), { tolerance: 0.02 });
    expect(volumeOf(geometry) / (10 * Math.PI ** 2)).toBeCloseTo(1, 1);
    for (const { point, normal, uv } of trianglesOf(geometry).flat()) {
      const outward = point.clone().sub(v(point.x, 0, point.z).setLength(5));
      expect(normal.angleTo(outward)).toBeLessThan(0.1);
      if (uv.y % 1 === 0) expect(point.length()).toBeCloseTo(6, 5);
    }
  });

  it('does not cross the axis at a waist that is thinner than the tolerance', () => {
    const waist = new THREE.EllipseCurve(3.001, 0, 3, 3, 1.4 * Math.PI, 0.6 * Math.PI, true);
    const { position } = createLatheGeometry(waist, { tolerance: 0.2, phiLength: 1 }).attributes;
    for (let i = 0; i < position.count; i++) expect(position.getZ(i)).toBeGreaterThanOrEqual(0);
  });

  it('refuses what it cannot turn', () => {
    for (const [profile, options, code, message] of [
      [washer(), {}, 'invalid-input', /profile\.holes/],
      [[v(1, 0, 0), v(1, 1, 1)], {}, 'invalid-input', /z of profile is 1/],
      [[v(1, 1), v(1, 1)], {}, 'invalid-input', /length of profile/],
      [dome(1), { segments: 2.5 }, 'invalid-option', /segments is 2.5/],
      [dome(1), { segments: 1e8 }, 'limit-exceeded', /vertices/],
      [dome(1), { phiLength: 0 }, 'invalid-option', /phiLength is 0/],
      [dome(1), { tolerance: 1e-9 }, 'tolerance-unreachable', /single precision/],
    ])
      expectRefusal(
        () => createLatheGeometry(profile, { tolerance: 0.01, ...options }),
        code,
        message,
      );
  });
});
