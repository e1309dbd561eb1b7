import * as THREE from 'three';
import { NURBSSurface } from 'three/addons/curves/NURBSSurface.js';
import { ParametricGeometry } from 'three/addons/geometries/ParametricGeometry.js';
import { expect, it } from 'vitest';
import { pointOn } from '../../core/test/support/oracle';
import {
  expectForSeeds,
  integer,
  randomPoints,
  randomSpline,
  seeded,
} from '../../core/test/support/random';
import { fromThree, simplifySurface, toThree } from '../src';
import { expectRefusal, steps, v } from './support';

function randomSurface(random, clamped, rational) {
  const [u, w] = [0, 1].map(() => randomSpline(random, { degree: integer(random, 1, 3), clamped }));
  const points = u.points.map(() => randomPoints(random, w.points.length, 3));
  const weights = points.map((row) => row.map(() => (rational ? 0.5 + random() : 1)));
  return {
    degreeU: u.degree,
    degreeV: w.degree,
    knotsU: u.knots,
    knotsV: w.knots,
    points,
    weights,
  };
}

const hostOf = ({ degreeU, degreeV, knotsU, knotsV, points, weights }) =>
  new NURBSSurface(
    degreeU,
    degreeV,
    knotsU,
    knotsV,
    points.map((row, i) =>
      row.map((point, j) => new THREE.Vector4(...point, weights?.[i][j] ?? 1)),
    ),
  );

function pointAt(surface, u, w) {
  const point = v(0, 0, 0);
  surface.getPoint(u, w, point);
  return point;
}

const worst = (a, b) =>
  Math.max(
    ...steps(11).flatMap((u) =>
      steps(13).map((w) => pointAt(a, u, w).distanceTo(pointAt(b, u, w))),
    ),
  );

it('reads the surface that three draws, past unclamped knots too', () => {
  expectForSeeds(40, (random) => {
    const clamped = random() < 0.6;
    const source = hostOf(randomSurface(random, clamped, clamped && random() < 0.7));
    const surface = fromThree(source);
    const size = Math.max(1, ...surface.points.flat(2).map(Math.abs));
    expect(surface.knotsU[surface.degreeU]).toBe(source.knots1[0]);
    expect(worst(source, hostOf(surface))).toBeLessThan(1e-11 * size);
    expect(worst(source, toThree(surface))).toBeLessThan(1e-11 * size);
  });
});

it('writes an unclamped surface so that three draws its domain', () => {
  expectForSeeds(20, (random) => {
    const { degreeU, degreeV, knotsU, knotsV, points, weights } = randomSurface(
      random,
      false,
      true,
    );
    const at = (degree, knots, rows, share) =>
      pointOn(
        { degree, knots, points: rows },
        knots[degree] + share * (knots[rows.length] - knots[degree]),
      );
    const lifted = points.map((row, i) =>
      row.map((point, j) => [...point, 1].map((x) => x * weights[i][j])),
    );
    const [u, w] = [random(), random()];
    const [x, y, z, weight] = at(
      degreeU,
      knotsU,
      lifted.map((row) => at(degreeV, knotsV, row, w)),
      u,
    );
    const surface = toThree({ degreeU, degreeV, knotsU, knotsV, points, weights });
    expect(pointAt(surface, u, w).distanceTo(v(x, y, z).divideScalar(weight))).toBeLessThan(1e-12);
  });
});

it('simplifies a dense surface for ParametricGeometry, within its error at equal (u, v)', () => {
  const knots = Array.from({ length: 36 }, (_, i) => Math.min(Math.max(i, 5), 30));
  const points = steps(29).map((x) => steps(29).map((y) => [x, y, Math.sin(3 * x) * y * y]));
  const source = hostOf({ degreeU: 5, degreeV: 5, knotsU: knots, knotsV: knots, points });
  const { surface, error } = simplifySurface(source, { tolerance: 0.01 });
  expect(Math.max(surface.degree1, surface.degree2)).toBeLessThanOrEqual(3);
  expect(surface.controlPoints.flat().length).toBeLessThan(200);
  expect(worst(source, surface)).toBeLessThanOrEqual(error);
  expect(error).toBeLessThanOrEqual(0.01);
  const { position } = new ParametricGeometry((u, w, target) => surface.getPoint(u, w, target))
    .attributes;
  expect(
    v(0, 0, 0)
      .fromBufferAttribute(position, position.count - 1)
      .distanceTo(pointAt(source, 1, 1)),
  ).toBeLessThan(1e-6);
});

it('names the row or the point that is wrong', () => {
  const [ragged, weightless] = [0, 1].map(() => hostOf(randomSurface(seeded(1), true, true)));
  ragged.controlPoints[1].push(new THREE.Vector4());
  weightless.controlPoints[1][0].w = 0;
  expectRefusal(() => fromThree(ragged), 'invalid-input', /points\[1\]/);
  expectRefusal(() => fromThree(weightless), 'invalid-input', /weights\[1\]\[0\] is 0/);
  expectRefusal(
    () => simplifySurface(new THREE.Path(), { tolerance: 1 }),
    'invalid-input',
    /a NURBSSurface/,
  );
});
