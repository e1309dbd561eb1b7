// The published methods: cached operators against a solve for each curve, G against C, and growth.
import { reduceBezier, reduceBezierBatch, reducePatch, reduceSpline } from 'leancurve';
import { Matrix, solve } from 'ml-matrix';
import { table, time } from '../measure.mjs';

/** Points that drift along x and scatter across it, the same in every run. */
const scatter = (count, dimension, seed) =>
  Array.from({ length: count }, (_, i) =>
    Array.from(
      { length: dimension },
      (_, k) => (k ? 0 : i) + 3 * Math.sin((seed * 97 + i * dimension + k) ** 2),
    ),
  );

const choose = (n, k) => (k === 0 ? 1 : (choose(n - 1, k - 1) * n) / k);

/** The integrals of the products of Bernstein polynomials of two degrees. */
const gram = (m, n) =>
  new Matrix(m + 1, n + 1).apply(function (i, j) {
    this.set(i, j, (choose(m, i) * choose(n, j)) / choose(m + n, i + j) / (m + n + 1));
  });

/** The least time for one item, in microseconds. */
const each = (items, work) => (1000 * time(() => items.forEach(work), 300)) / items.length;

function cachedAgainstSolving(from, degree) {
  const curves = Array.from({ length: 2000 }, (_, seed) => scatter(from + 1, 3, seed));
  const data = Float64Array.from(curves.flat(2));
  const options = { from, degree, dimension: 3, start: 'free', end: 'free' };
  // The Gram matrices are built once, so the baseline pays only for its product and its solve.
  const [square, mixed] = [gram(degree, degree), gram(degree, from)];
  const solveOne = (points) => solve(square, mixed.mmul(new Matrix(points))).to2DArray();
  const batch = reduceBezierBatch(data, options);
  if (
    solveOne(curves[0])
      .flat()
      .some((x, i) => Math.abs(x - batch[i]) > 1e-6)
  )
    throw new Error('The batch and the normal equations disagree.');
  const solving = each(curves, solveOne);
  const batched = each([data], (all) => reduceBezierBatch(all, options)) / curves.length;
  return {
    degrees: `${from} to ${degree}`,
    'normal equations, no errors': solving,
    'reduceBezier, with errors': each(curves, (points) => reduceBezier(points, options)),
    reduceBezierBatch: batched,
    'batch speed-up': Math.round(solving / batched),
  };
}

function geometricAgainstParametric(order) {
  const curves = Array.from({ length: 100 }, (_, seed) => scatter(14, 2, seed));
  const runs = [`C${order}`, `C1/G${order}`, `G${order}`].map((ends) => {
    const reduce = (points) => reduceBezier(points, { degree: 8, start: ends, end: ends });
    const logs = curves.map((points) => Math.log(reduce(points).l2Error));
    return {
      ends,
      spent: each(curves, reduce),
      error: Math.exp(logs.reduce((a, b) => a + b) / logs.length),
    };
  });
  return runs.map(({ ends, spent, error }) => ({
    ends,
    'µs a curve': spent,
    'time against C': spent / runs[0].spent,
    'L2 error against C': error / runs[0].error,
  }));
}

function longSpline(count) {
  const knots = Array.from({ length: count + 6 }, (_, i) => Math.min(Math.max(i, 5), count));
  const spline = { degree: 5, knots, points: scatter(count, 3, 1) };
  const reduce = () => reduceSpline(spline, { degree: 3, tolerance: 1e-3 });
  const { spline: result, rounds } = reduce();
  return {
    'points in': count,
    'points out': result.points.length,
    rounds: rounds.length,
    ms: time(reduce),
  };
}

function patch(from) {
  const net = Array.from({ length: from + 1 }, (_, row) => scatter(from + 1, 3, row));
  return {
    degrees: `${from} × ${from}`,
    ms: time(() => reducePatch(net, { degreeU: 3, degreeV: 3 }), 200),
  };
}

export function run() {
  table('Bézier reduction in 3D with free ends, µs a curve', [
    cachedAgainstSolving(7, 3),
    cachedAgainstSolving(13, 8),
  ]);
  table('End conditions, degree 13 to 8', [2, 3].flatMap(geometricAgainstParametric));
  table('reduceSpline, quintic to cubic within 1e-3', [1000, 10_000].map(longSpline));
  table('reducePatch to bicubic', [5, 10, 20].map(patch));
}
