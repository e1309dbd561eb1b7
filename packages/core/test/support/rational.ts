// Distances between curves or surfaces in whole numbers, with no rounding at all.
// Shares no code with the library. Points are homogeneous, (w · x, …, w), so a common factor never
// matters and nothing is divided. A net is `net[i][j]`, and a curve is a net of one column.
import { asSpline } from './oracle';

/** A double as [whole, shift], for whole / 2 ** shift. */
function dyadic(x) {
  let shift = 0;
  for (; !Number.isInteger(x); shift++) x *= 2;
  return [BigInt(x), shift];
}

/** A function that scales any of the numbers to a whole one, all by the same factor. */
function wholeScale(numbers) {
  const most = numbers.reduce((shift, x) => Math.max(shift, dyadic(x)[1]), 0);
  return (x) => dyadic(x)[0] << BigInt(most - dyadic(x)[1]);
}

const transposed = (net) => net[0].map((_, j) => net.map((row) => row[j]));
const choose = (n, k) => (k ? (choose(n - 1, k - 1) * BigInt(n)) / BigInt(k) : 1n);
const mix = (a, p, b, q) => p.map((x, k) => a * x + b * q[k]);
const squareOf = (vector) => vector.reduce((sum, x) => sum + x * x, 0n);

function asSurface(shape) {
  if ('degreeU' in shape) return shape;
  const { degree, knots, points, weights } = asSpline(shape);
  const [column, shares] = [points, weights].map((list) => list?.map((entry) => [entry]));
  return {
    degreeU: degree,
    degreeV: 0,
    knotsU: knots,
    knotsV: [0, 1],
    points: column,
    weights: shares,
  };
}

function homogeneous({ points, weights }, whole) {
  const wholeWeight = wholeScale(weights?.flat() ?? []);
  return points.map((row, i) =>
    row.map((point, j) => {
      const weight = weights ? wholeWeight(weights[i][j]) : 1n;
      return [...point.map((x) => whole(x) * weight), weight];
    }),
  );
}

/** The coefficients of (1 − t)ⁿ⁻ⁱ tⁱ for a spline over `from` … `to`, by de Boor's blossom. */
function pieceOf(points, degree, knots, from, to) {
  const span = knots.findLastIndex((knot) => knot <= from);
  const whole = wholeScale([from, to, ...knots.slice(span - degree, span + degree + 1)]);
  return Array.from({ length: degree + 1 }, (_, i) => {
    let level = points.slice(span - degree, span + 1);
    for (let r = 1; r <= degree; r++) {
      const [t, above] = [whole(r <= i ? to : from), level];
      const ends = above
        .slice(1)
        .map((_point, j) => [knots[span - degree + r + j], knots[span + 1 + j]].map(whole));
      const common = ends.reduce((product, [left, right]) => product * (right - left), 1n);
      level = ends.map(([left, right], j) => {
        const factor = common / (right - left);
        return mix(factor * (right - t), above[j], factor * (t - left), above[j + 1]);
      });
    }
    return level[0].map((x) => x * choose(degree, i));
  });
}

/** The intervals between the knots of the surfaces, within the domain of the last. */
function intervalsOf(surfaces, side) {
  const { [`knots${side}`]: knots, [`degree${side}`]: degree } = surfaces.at(-1);
  const breaks = [...new Set(surfaces.flatMap((surface) => surface[`knots${side}`]))]
    .filter((t) => t >= knots[degree] && t <= knots.at(-1 - degree))
    .sort((a, b) => a - b);
  return breaks.slice(1).map((to, i) => [breaks[i], to]);
}

function cellsOf(surface, whole, us, vs) {
  const { degreeU, degreeV, knotsU, knotsV } = surface;
  const columns = transposed(homogeneous(surface, whole));
  return us.flatMap(([u0, u1]) => {
    const strip = transposed(columns.map((line) => pieceOf(line, degreeU, knotsU, u0, u1)));
    return vs.map(([v0, v1]) => strip.map((row) => pieceOf(row, degreeV, knotsV, v0, v1)));
  });
}

/** a − b for two homogeneous points. */
const gapOf = (a, b) => [...mix(b.at(-1), a.slice(0, -1), -a.at(-1), b), a.at(-1) * b.at(-1)];

const isShort = (gap, limit) => squareOf(gap.slice(0, -1)) <= (limit * gap.at(-1)) ** 2n;

function differenceOf(a, b) {
  const net = Array.from({ length: a.length + b.length - 1 }, () => []);
  for (const [i, rowA] of a.entries())
    for (const [r, rowB] of b.entries())
      rowA.forEach((p, j) =>
        rowB.forEach((q, c) => {
          const sum = net[i + r][j + c];
          net[i + r][j + c] = sum ? mix(1n, sum, 1n, gapOf(p, q)) : gapOf(p, q);
        }),
      );
  return net;
}

/** The first half along the first index: (1 − t, t) becomes (2 (1 − t) + t, t). */
function firstHalf(net) {
  const rows = [...net];
  for (let pass = rows.length - 1; pass > 0; pass--)
    for (let i = 1; i <= pass; i++) rows[i] = rows[i].map((p, j) => mix(1n, p, 1n, rows[i - 1][j]));
  return rows.map((row, i) => row.map((p) => p.map((x) => x << BigInt(rows.length - 1 - i))));
}

/** Halves until the hull is within the limit or a corner is not, so that either answer is proven. */
function staysWithin(net, limit, depth = 0) {
  if (net.flat().every((gap) => isShort(gap, limit))) return true;
  const corners = [net[0], net.at(-1)].flatMap((row) => [row[0], row.at(-1)]);
  if (!corners.every((gap) => isShort(gap, limit))) return false;
  if (depth > 200) throw new Error('The maximum is too near the limit to decide.');
  return [net, [...net].reverse()].every((side) =>
    staysWithin(transposed(firstHalf(side)), limit, depth + 1),
  );
}

/** Whether two curves, or two surfaces, are within `limit` at all equal parameters of the second. */
export function isExactlyWithin(first, second, limit) {
  const surfaces = [first, second].map(asSurface);
  const whole = wholeScale([limit, ...surfaces.flatMap(({ points }) => points.flat(2))]);
  const [us, vs] = ['U', 'V'].map((side) => intervalsOf(surfaces, side));
  const [a, b] = surfaces.map((surface) => cellsOf(surface, whole, us, vs));
  return a.every((cell, i) => staysWithin(differenceOf(cell, b[i]), whole(limit)));
}

function exactPoint(piece, t) {
  const [part, shift] = dyadic(t);
  const rest = (1n << BigInt(shift)) - part;
  return piece.reduce((sum, point, i) => mix(rest, sum, part ** BigInt(i), point));
}

/** The parameters at which a piece comes nearest to a point, by doubles: they only suggest witnesses. */
function nearParameters(piece, point, steps) {
  const gaps = piece.map((other) => gapOf(other, point));
  const most = gaps.flat().reduce((bits, x) => Math.max(bits, x.toString(16).length * 4), 0);
  const net = gaps.map((gap) => gap.map((x) => Number(x >> BigInt(Math.max(most - 400, 0)))));
  const distance = (t) => {
    const sum = net.reduce((total, gap, i) => mix(1 - t, total, t ** i, gap));
    return Math.hypot(...sum.slice(0, -1)) / sum.at(-1);
  };
  const coarse = Array.from({ length: steps + 1 }, (_, i) => distance(i / steps));
  return coarse.flatMap((value, i) => {
    if (value >= coarse[i - 1] || value > coarse[i + 1]) return [];
    let [low, high] = [Math.max(i - 1, 0) / steps, Math.min(i + 1, steps) / steps];
    while (high - low > 1e-15) {
      const third = (high - low) / 3;
      if (distance(low + third) < distance(high - third)) high -= third;
      else low += third;
    }
    return [i / steps, low];
  });
}

/** Whether each of `steps` + 1 points on every piece of either curve is within `limit` of the other. */
export function arePointsExactlyWithin(first, second, limit, steps = 8) {
  const curves = [first, second].map((curve) => (curve.segments ?? [curve]).map(asSurface));
  const whole = wholeScale([limit, ...curves.flat().flatMap(({ points }) => points.flat(2))]);
  const [a, b] = curves.map((parts) =>
    parts.flatMap((part) =>
      cellsOf(part, whole, intervalsOf([part], 'U'), [[0, 1]]).map((cell) => cell.flat()),
    ),
  );
  const covers = (pieces, others) => {
    let near = 0;
    const reaches = (point, fineness) =>
      others.some((_, step) => {
        const other = others[(near + step) % others.length];
        const found = nearParameters(other, point, fineness).some((t) =>
          isShort(gapOf(exactPoint(other, t), point), whole(limit)),
        );
        if (found) near += step;
        return found;
      });
    const sites = Array.from({ length: steps + 1 }, (_, i) => i / steps);
    // At a fold two branches can lie within one coarse step.
    const isCovered = (point) => reaches(point, 32) || reaches(point, 8192);
    return pieces.every((piece) => sites.every((t) => isCovered(exactPoint(piece, t))));
  };
  return covers(a, b) && covers(b, a);
}
