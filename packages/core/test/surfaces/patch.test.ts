import { Matrix, solve } from 'ml-matrix';
import { describe, expect, it } from 'vitest';
import { reduceBezier, reducePatch, split } from '../../src';
import {
  endDerivatives,
  expectClose,
  expectForSeeds,
  expectRefusal,
  expectTightBound,
  pick,
  randomPlacement,
  startDerivatives,
} from '../reduce/support';
import { gapBetween, pointOn } from '../support/oracle';
import { deepFreeze, integer, randomPoints, seeded } from '../support/random';
import { range, transposed } from './support';

const randomNet = (random, m, n, dimension = 3) =>
  range(m + 1).map(() => randomPoints(random, n + 1, dimension));
const reversed = (list) => [...list].reverse();

/** The points of the patch on a grid whose lines crowd toward the edges. */
function gridOf(net, steps) {
  const sites = range(steps + 1).map((i) => Math.sin((i * Math.PI) / 2 / steps) ** 2);
  const along = (rows) => rows.map((row) => sites.map((t) => pointOn(row, t)));
  return along(transposed(along(net))).flat();
}

const choose = (n, k) => (k === 0 ? 1 : (choose(n - 1, k - 1) * n) / k);
const gram = (m, n) =>
  new Matrix(
    range(m + 1).map((i) =>
      range(n + 1).map((j) => (choose(m, i) * choose(n, j)) / choose(m + n, i + j) / (m + n + 1)),
    ),
  );

/** The integrals of the products of the basis functions of two nets. */
const gramOf = (a, b) =>
  gram(a.length - 1, b.length - 1).kroneckerProduct(gram(a[0].length - 1, b[0].length - 1));

describe('reducePatch', () => {
  it.each([
    ['free', 0],
    ['C0', 1],
    ['C1', 2],
  ])('equals a dense least-squares solve with a %s boundary', (boundary, depth) => {
    const net = randomNet(seeded(depth), 7, 6);
    const { points, l2Error } = reducePatch(net, { degreeU: 5, degreeV: 4, boundary });
    const [source, result] = [net, points].map((grid) => new Matrix(grid.flat()));
    const inside = (i, degree) => i >= depth && i <= degree - depth;
    const inner = range(30).filter((i) => inside(Math.floor(i / 5), 5) && inside(i % 5, 4));
    const rim = result.clone();
    for (const i of inner) rim.mulRow(i, 0);
    const [square, mixed] = [gramOf(points, points), gramOf(points, net)];
    const targets = mixed.mmul(source).sub(square.mmul(rim));
    const best = solve(square.selection(inner, inner), targets.subMatrixRow(inner));
    expectClose(result.subMatrixRow(inner).to2DArray(), best.to2DArray(), 1e-9);
    const form = (a, matrix, b) => a.transpose().mmul(matrix).mmul(b).trace();
    const squared =
      form(source, gramOf(net, net), source) -
      2 * form(result, mixed, source) +
      form(result, square, result);
    expectClose(l2Error ** 2, squared, 1e-13);
  });

  it('bounds the error tightly, at any size and place', () =>
    expectForSeeds(25, (random) => {
      const [m, n] = [integer(random, 4, 14), integer(random, 1, 14)];
      const { place, scale, rounding } = randomPlacement(random);
      const net = deepFreeze(randomNet(random, m, n, integer(random, 1, 4)).map(place));
      const options = {
        degreeU: integer(random, 3, m - 1),
        degreeV: integer(random, 3, 14),
        boundary: pick(random, ['free', 'C0', 'C1']),
      };
      const { points, error } = reducePatch(net, options);
      expect([points.length - 1, points[0].length - 1]).toEqual([
        options.degreeU,
        Math.min(options.degreeV, n),
      ]);
      const [a, b] = [gridOf(net, 90), gridOf(points, 90)];
      const measured = Math.max(...a.map((point, i) => gapBetween(point, b[i])));
      expectTightBound(error + rounding, measured, 3 * rounding + 1e-11 * scale);
    }));

  it('keeps a box of six patches watertight to the last bit, however each is turned', () => {
    const random = seeded(7);
    const lattice = range(8).map(() => range(8).map(() => randomPoints(random, 8, 3)));
    const faces = [0, 7].flatMap((side) => [
      lattice[side],
      lattice.map((plane) => plane[side]).reverse(),
      transposed(lattice.map((plane) => plane.map((line) => line[side]))).map(reversed),
    ]);
    for (const boundary of ['C0', 'C1']) {
      const edges = faces.flatMap((face) => {
        const { points } = reducePatch(face, { degreeU: 4, degreeV: 4, boundary });
        return [points, transposed(points)].flatMap((net) => [net[0], net[4]]);
      });
      const names = edges.map((edge) => [edge.join(), reversed(edge).join()].sort()[0]);
      expect(names.map((name) => names.filter((other) => other === name).length)).toEqual(
        Array(24).fill(2),
      );
    }
  });

  it('keeps a smooth seam smooth with a C1 boundary', () => {
    const halves = randomNet(seeded(2), 6, 7).map((row) => split(row, 0.5));
    const [left, right] = [0, 1].map(
      (side) =>
        reducePatch(
          halves.map((pair) => pair[side]),
          { degreeU: 4, degreeV: 3, boundary: 'C1' },
        ).points,
    );
    expectClose(
      left.map((row) => endDerivatives(row, 1)),
      right.map((row) => startDerivatives(row, 1)),
      1e-13,
    );
  });

  it('reduces an edge as a curve, and keeps corners and a pole exactly', () => {
    const net = randomNet(seeded(3), 6, 6);
    net[6].fill([0.1, 0.2, 0.3]);
    const { points } = reducePatch(net, { degreeU: 3, degreeV: 3 });
    expectClose(points[0], reduceBezier(net[0], { degree: 3 }).points, 1e-14);
    expect([points[0][0], points[0][3], points[3]]).toEqual([
      net[0][0],
      net[0][6],
      net[6].slice(3),
    ]);
  });

  it('reduces one direction alone, or none', () => {
    const net = randomNet(seeded(4), 1, 6);
    const { points } = reducePatch(net, { degreeV: 5, boundary: 'C2' });
    expectClose(
      points,
      net.map((row) => reduceBezier(row, { degree: 5, start: 'C2', end: 'C2' }).points),
      1e-13,
    );
    const same = reducePatch(net, { degreeU: 3, degreeV: 6 });
    expect(same).toEqual({ points: net, l2Error: 0, error: 0 });
    expect(same.points[0][0]).not.toBe(net[0][0]);
  });

  it('names the row, the index or the option that is wrong', () => {
    const net = randomNet(seeded(5), 4, 4);
    const withRow = (row) => net.map((own, i) => (i === 2 ? row : own));
    for (const [input, options, code, message] of [
      [
        withRow(net[2].slice(1)),
        {},
        'invalid-input',
        /net\[2\] is an array of length 4; expected a row of 5/,
      ],
      [
        withRow([...net[2].slice(1), [0, NaN, 0]]),
        {},
        'invalid-input',
        /net\[2\]\[4\]\[1\] is NaN/,
      ],
      [withRow(net[2].map(([x]) => [x])), {}, 'invalid-input', /net\[2\]\[0\]/],
      [[net[0]], {}, 'invalid-input', /at least 2 rows/],
      [randomNet(seeded(5), 1, 41), {}, 'limit-exceeded', /1 × 41.*simplifySurface/],
      [net, { degreeV: 2, boundary: 'C1' }, 'invalid-option', /degreeV 2.*at least 3/],
      [net, { degreeU: 3, boundary: 'G1' }, 'invalid-option', /boundary is "G1"/],
    ])
      expectRefusal(() => reducePatch(input, options), code, message);
  });
});
