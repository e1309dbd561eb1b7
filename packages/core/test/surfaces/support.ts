// Surfaces to test with, and measurements from the definitions.
import { awkwardPoints } from '../reduce/support';
import { breaksOf, gapBetween, pointOn } from '../support/oracle';
import { integer, randomSpline } from '../support/random';

export const range = (count) => Array.from({ length: count }, (_, i) => i);
export const transposed = (net) => net[0].map((_, j) => net.map((row) => row[j]));
export const sizesOf = ({ points }) => [points.length, points[0].length];
export const countOf = ({ points }) => points.length * points[0].length;

export const swapped = ({ degreeU, degreeV, knotsU, knotsV, points, weights }) => ({
  degreeU: degreeV,
  degreeV: degreeU,
  knotsU: knotsV,
  knotsV: knotsU,
  points: transposed(points),
  ...(weights && { weights: transposed(weights) }),
});

export const evenKnots = (count, degree) =>
  range(count + degree + 1).map((i) => Math.min(Math.max((i - degree) / (count - degree), 0), 1));

/** The surface whose control points are `at(u, v)` on an even grid. */
export const netSurface = (rows, columns, degree, at) => ({
  degreeU: degree,
  degreeV: degree,
  knotsU: evenKnots(rows, degree),
  knotsV: evenKnots(columns, degree),
  points: range(rows).map((i) => range(columns).map((j) => at(i / (rows - 1), j / (columns - 1)))),
});

/** The surface with the point `combine(a, b)` for each control point of two splines. */
export const productOf = (first, second, combine) => ({
  degreeU: first.degree,
  degreeV: second.degree,
  knotsU: first.knots,
  knotsV: second.knots,
  points: first.points.map((a) => second.points.map((b) => combine(a, b))),
  ...((first.weights || second.weights) && {
    weights: first.points.map((_, i) =>
      second.points.map((_point, j) => (first.weights?.[i] ?? 1) * (second.weights?.[j] ?? 1)),
    ),
  }),
});

/** The first quarters of the unit circle, one between each two `breaks`. */
export function arcOf(breaks = [0, 1, 2, 3, 4]) {
  const [xs, count] = [[1, 1, 0, -1, -1, -1, 0, 1], 2 * breaks.length - 1];
  return {
    degree: 2,
    knots: [breaks[0], ...breaks.flatMap((t) => [t, t]), breaks.at(-1)],
    points: range(count).map((i) => [xs[i % 8], xs[(i + 6) % 8]]),
    weights: range(count).map((i) => (i % 2 ? Math.SQRT1_2 : 1)),
  };
}

/** A profile of [height, radius] points, turned about the z axis along v. */
export const revolved = (profile, circle = arcOf()) =>
  productOf(profile, circle, ([z, r], [x, y]) => [r * x + 0, r * y + 0, z]);

export const sphere = revolved(arcOf([0, 1, 2]));
export const torus = revolved({ ...arcOf(), points: arcOf().points.map(([x, y]) => [x, y + 3]) });

/** The curve along v at a value of u. */
export function lineAt({ degreeU, degreeV, knotsU, knotsV, points, weights }, u) {
  const along = (list, shares?) =>
    pointOn({ degree: degreeU, knots: knotsU, points: list, weights: shares }, u);
  const columns = weights && transposed(weights);
  return {
    degree: degreeV,
    knots: knotsV,
    points: transposed(points).map((list, j) => along(list, columns?.[j])),
    ...(columns && { weights: columns.map((list) => along(list.map((w) => [w]))[0]) }),
  };
}

export const breaksAlongU = ({ degreeU, knotsU, points }) =>
  breaksOf({ degree: degreeU, knots: knotsU, points });

function sitesAlongU(a, b, about) {
  const breaks = [...new Set([a, b].flatMap(breaksAlongU))].sort((x, y) => x - y);
  const steps = Math.max(Math.ceil(about / breaks.length), 2);
  const between = (to, i) => range(steps).map((j) => to - ((to - breaks[i]) * j) / steps);
  return [breaks[0], ...breaks.slice(1).flatMap(between)];
}

/** The largest distance at equal parameters, on a grid of `about` lines each way or more. */
export function sampledGap(a, b, about = 40) {
  const vs = sitesAlongU(swapped(a), swapped(b), about);
  let worst = 0;
  for (const u of sitesAlongU(a, b, about)) {
    const [first, second] = [lineAt(a, u), lineAt(b, u)];
    for (const v of vs) worst = Math.max(worst, gapBetween(pointOn(first, v), pointOn(second, v)));
  }
  return worst;
}

/** The widest angle between the legs of the net's columns that end at one row and start at another. */
export function turnBetween({ points }, before, after) {
  const unit = (from, to) => from.map((x, k) => (to[k] - x) / (gapBetween(from, to) || 1));
  const turns = transposed(points).map((line) =>
    gapBetween(unit(line[before - 1], line[before]), unit(line[after], line[after + 1])),
  );
  return 2 * Math.asin(Math.min(Math.max(...turns) / 2, 1));
}

/** The rows at which a result's derivative along u may jump, with their parameters. */
export const jointsAlongU = ({ degreeU, knotsU, points }) =>
  range(points.length - 1)
    .filter((row) => row > 0 && knotsU[row + 1] === knotsU[row + degreeU])
    .map((row) => ({ row, at: knotsU[row + 1] }));

/** A surface within ±1 with uneven knots, repeated points, folds and slivers, and often a seam or pole. */
export function randomSurface(random, options = {}) {
  const { dimension = integer(random, 1, 4), maxDegree = 5, spread = 1.5 } = options;
  const [first, second] = range(2).map(() => {
    const degree = integer(random, 1, maxDegree);
    return randomSpline(random, { degree, count: degree + integer(random, 1, 3), rational: false });
  });
  const surface = productOf(first, second, () => []);
  const thin = random() < 0.15 ? 1e-7 : 1;
  const points = first.points.map(() =>
    awkwardPoints(random, second.points.length, dimension).map((point) =>
      point.map((x, k) => (k ? x * thin : x)),
    ),
  );
  const weights = points.map((row) => row.map(() => Math.exp(spread * (2 * random() - 1))));
  if (random() < 0.2) points[0] = points[0].map(() => points[0][0].slice());
  if (random() < 0.2) {
    points[points.length - 1] = structuredClone(points[0]);
    weights[points.length - 1] = weights[0].slice();
  }
  const result = { ...surface, points, ...(random() < 0.4 && { weights }) };
  return random() < 0.5 ? result : swapped(result);
}
