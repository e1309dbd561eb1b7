import { describe, expect, it } from 'vitest';
import { bernsteinSeries } from '../../src/mesh/patch/interval';
import { ERROR, NORMAL, NORMAL_ERROR } from '../../src/mesh/patch/quadratic';
import { QuadraticTree } from '../../src/mesh/patch/quadratic-tree';
import { INNER, Outlines, SEGMENT } from '../../src/mesh/verify/outline';
import { RegionBound } from '../../src/mesh/verify/region-bound';
import { expectForSeeds, integer } from '../support/random';
import { randomSurface, range } from '../surfaces/support';
import { dot, minus, norm, patchOf, surfacePoint, toSegment, toTriangle } from './support';

function treeOf({ degreeU, degreeV, knotsU, knotsV, points, weights }, limit) {
  const spaces = [
    { degree: degreeU, knots: new Float64Array(knotsU) },
    { degree: degreeV, knots: new Float64Array(knotsV) },
  ];
  const flat = points.flatMap((row, i) => row.flatMap((p, j) => [...p, weights?.[i][j] ?? 1]));
  return new QuadraticTree({ spaces, points: new Float64Array(flat) }, limit);
}

describe('the quadratics', () => {
  it('have series that grow rounding by at most degree + 1, as the allowance assumes', () => {
    expect(bernsteinSeries(2)[1]).toEqual([1 / 4, 0, -1 / 4]);
    for (let degree = 1; degree <= 40; degree++)
      for (const series of bernsteinSeries(degree))
        expect(series.reduce((sum, x) => sum + Math.abs(x), 0)).toBeLessThanOrEqual(
          (degree + 1) * series[0],
        );
  });

  it('stay within their remainders, over many spans or a part of one', () => {
    expectForSeeds(100, (random) => {
      const surface = randomSurface(random, { dimension: 3, maxDegree: 6 });
      const tree = treeOf(surface, 0.01);
      let cell = tree.root;
      for (let depth = 0; depth < 40 && cell.quadratic[ERROR] > 1e-6; depth++) {
        const { u, v, quadratic: q } = cell;
        let [past, pastNormal] = [-Infinity, -Infinity];
        for (let i = 0; i < 12; i++) {
          const [s, t] =
            i < 4 ? [(i & 2) - 1, 2 * (i & 1) - 1] : range(2).map(() => 2 * random() - 1);
          const uv = [[u, s], [v, t]].map(([{ from, to }, x]) => (from * (1 - x) + to * (1 + x)) / 2); // prettier-ignore
          const powers = [1, s, t, s * s, s * t, t * t];
          const point = range(3).map((k) =>
            powers.reduce((sum, x, n) => sum + x * q[6 * k + n], 0),
          );
          const remainder = minus(surfacePoint(surface, uv), point);
          past = Math.max(past, norm(remainder) - q[ERROR]);
          pastNormal = Math.max(
            pastNormal,
            Math.abs(dot(remainder, q.slice(NORMAL))) - q[NORMAL_ERROR],
          );
        }
        expect(Math.max(past, pastNormal)).toBeLessThan(1e-12);
        cell = tree.child(cell, random() < 0.5);
      }
      expect(cell.quadratic[ERROR]).toBeLessThan(1e-4);
    });
  });
});

it('cuts a concave outline into parts that stay inside it', () => {
  const outlines = new Outlines();
  const horseshoe = [0, 0, 3, 0, 3, 2, 2, 2, 2, 0.5, 1, 0.5, 1, 2, 0, 2, 0, 0];
  const end = outlines.write(0, horseshoe, 0, false);
  outlines.cut(0, end, end, 1, 1);
  const cutsOf = (from, to) =>
    range((to - from) / SEGMENT)
      .map((i) => Array.from(outlines.segments.subarray(from + SEGMENT * i).subarray(0, SEGMENT)))
      .filter((segment) => segment[4] === INNER)
      .map((segment) => [segment[0], segment[2]]);
  expect(cutsOf(end, outlines.lowEnd)).toEqual([[1, 0], [3, 2]]); // prettier-ignore
  expect(cutsOf(outlines.highStart, outlines.highEnd)).toEqual([[0, 1], [2, 3]]); // prettier-ignore
});

it('bounds a region from a triangle and its sides from their edges, within 5%, folded or not', () => {
  expectForSeeds(100, (random) => {
    const [rows, columns] = range(2).map(() => integer(random, 2, 4));
    const noise = (size) => size * (random() - 0.5);
    const [warp, height] = range(2).map(() => 3 * random() ** 3);
    const points = range(rows).map((i) =>
      range(columns).map((j) => [i / rows + noise(warp), j / columns + noise(warp), noise(height)]),
    );
    const surface = patchOf(
      points,
      random() < 0.5 && points.map((row) => row.map(() => 1 + noise(1))),
    );
    const uvs = range(3).map(() => [random(), random()]);
    const corners = uvs.map((uv) => surfacePoint(surface, uv));
    const steps = 40;
    let measured = 1e-6;
    for (let i = 0; i <= steps; i++)
      for (let j = 0; i + j <= steps; j++) {
        const shares = [i, j, steps - i - j];
        const uv = [0, 1].map((k) =>
          shares.reduce((sum, x, n) => sum + (x * uvs[n][k]) / steps, 0),
        );
        const point = surfacePoint(surface, uv);
        const side = shares.indexOf(0);
        const [a, b] = [corners[(side + 1) % 3], corners[(side + 2) % 3]];
        measured = Math.max(
          measured,
          side < 0 ? toTriangle(point, corners) : toSegment(point, a, b),
        );
      }
    const boundAt = (limit) => {
      const bound = new RegionBound(limit);
      bound.triangle.set(...corners);
      const write = (at, i) =>
        bound.outlines.write(at, [...uvs[(i + 1) % 3], ...uvs[(i + 2) % 3]], i, false);
      return bound.of(treeOf(surface, limit), range(3).reduce(write, 0));
    };
    const bound = boundAt(1.05 * measured);
    expect(bound).toBeLessThanOrEqual(1.05 * measured);
    if (measured === 1e-6) return;
    expect(bound).toBeGreaterThan(measured - 1e-12);
    expect(boundAt(0.999 * measured)).toBeGreaterThan(0.999 * measured);
  });
});
