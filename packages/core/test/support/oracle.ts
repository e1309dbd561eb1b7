// Measures curves from the definitions, by sampling. Shares no code with the library.

export const gapBetween = (a, b) => Math.hypot(...a.map((x, k) => x - b[k]));

export const asSpline = (curve) =>
  Array.isArray(curve)
    ? {
        degree: curve.length - 1,
        knots: [...curve.map(() => 0), ...curve.map(() => 1)],
        points: curve,
      }
    : curve;

/** The distinct knots of the domain. */
export function breaksOf(curve) {
  const { degree, knots, points } = asSpline(curve);
  return [...new Set(knots.slice(degree, points.length + 1))];
}

/** Σ wᵢNᵢPᵢ / Σ wᵢNᵢ, with the basis from its recursive definition. */
export function pointOn(curve, t) {
  const { degree, knots, points, weights } = asSpline(curve);
  const end = knots[points.length];
  let span = degree;
  while (knots[span + 1] <= t && knots[span + 1] < end) span++;
  let basis = [1];
  for (let r = 1; r <= degree; r++) {
    const lower = basis;
    basis = [];
    for (let j = 0, i = span - r; j <= r; j++, i++) {
      const rising = j > 0 ? (lower[j - 1] * (t - knots[i])) / (knots[i + r] - knots[i]) : 0;
      const falling =
        j < r ? (lower[j] * (knots[i + r + 1] - t)) / (knots[i + r + 1] - knots[i + 1]) : 0;
      basis.push(rising + falling);
    }
  }
  const shares = basis.map((value, j) => value * (weights?.[span - degree + j] ?? 1));
  const total = shares.reduce((sum, share) => sum + share);
  return points[0].map((_, k) =>
    shares.reduce((sum, share, j) => sum + (share / total) * points[span - degree + j][k], 0),
  );
}

const spread = (breaks, steps) => [
  breaks[0],
  ...breaks
    .slice(1)
    .flatMap((to, i) =>
      Array.from({ length: steps }, (_, j) => to - ((to - breaks[i]) * (steps - 1 - j)) / steps),
    ),
];

/** The largest sampled distance at equal parameters, over the domain of `b`. */
export function sampledParametric(a, b, steps = 64) {
  const own = breaksOf(b);
  const inside = breaksOf(a).filter((t) => t > own[0] && t < own.at(-1));
  const breaks = [...new Set([...own, ...inside])].sort((x, y) => x - y);
  return spread(breaks, steps).reduce(
    (worst, t) => Math.max(worst, gapBetween(pointOn(a, t), pointOn(b, t))),
    0,
  );
}

export function gapToEdge(point, from, to) {
  let along = 0;
  let length = 0;
  let square = 0;
  for (let k = 0; k < point.length; k++) {
    along += (point[k] - from[k]) * (to[k] - from[k]);
    length += (to[k] - from[k]) ** 2;
  }
  const t = length > 0 ? Math.min(1, Math.max(0, along / length)) : 0;
  for (let k = 0; k < point.length; k++)
    square += (point[k] - from[k] - t * (to[k] - from[k])) ** 2;
  return Math.sqrt(square);
}

/** Points on any curve whose polyline follows it to about `slack`. A closed path gets its closing line. */
export function traceOf(curve, slack) {
  const line = [];
  for (const segment of curve.segments ?? [curve]) {
    const follow = (t0, p0, t1, p1, depth) => {
      const probes = [0.02, 0.5, 0.2, 0.8, 0.98].map((share) =>
        pointOn(segment, t0 + (t1 - t0) * share),
      );
      if (depth > 40 || probes.every((p) => gapToEdge(p, p0, p1) <= 0.7 * slack))
        return line.push(p1);
      follow(t0, p0, t0 + (t1 - t0) * 0.5, probes[1], depth + 1);
      follow(t0 + (t1 - t0) * 0.5, probes[1], t1, p1, depth + 1);
    };
    const { degree } = asSpline(segment);
    // Weights can hide a whole turn right beside a knot.
    const beside = (t, i, all) =>
      i && segment.weights
        ? [1e-5, 1e-4, 1e-3, 3e-3, 0.01, 0.02, 0.04, 0.07].flatMap((share) => [
            all[i - 1] + share * (t - all[i - 1]),
            t - share * (t - all[i - 1]),
          ])
        : [];
    const even = spread(breaksOf(segment), degree === 1 ? 1 : 4 * degree);
    const sites = [...even, ...(degree > 1 ? breaksOf(segment).flatMap(beside) : [])].sort(
      (a, b) => a - b,
    );
    const points = sites.map((t) => pointOn(segment, t));
    line.push(points[0]);
    for (let i = 1; i < sites.length; i++)
      follow(sites[i - 1], points[i - 1], sites[i], points[i], 0);
  }
  return curve.closed ? [...line, line[0]] : line;
}

/** The farthest that a vertex or an edge's middle of one polyline lies from the other. */
function farthest(from, to, floor) {
  let [worst, near] = [floor, 0];
  const edges = to.length - 1;
  const middles = (p, i) => (i ? [p.map((x, k) => (x + from[i - 1][k]) / 2), p] : [p]);
  const points = from.flatMap(middles);
  // Each new worst costs a search of all edges, so sparse passes come near the largest first.
  for (const stride of [512, 64, 8, 1])
    for (let n = 0; n < points.length; n += stride) {
      let least = Infinity;
      // Spreading out from the last match ends most searches at once.
      for (let step = 0, first = near; step < edges && least > worst; step++) {
        const i = (first + edges + (step % 2 ? (step + 1) / 2 : -step / 2)) % edges;
        const gap = gapToEdge(points[n], to[i], to[i + 1]);
        if (gap < least) [least, near] = [gap, i];
      }
      worst = Math.max(worst, least);
    }
  return worst;
}

/** The two-sided Hausdorff distance, sampled. It can be too high by about twice `slack`. */
export function sampledHausdorff(a, b, slack) {
  const [first, second] = [traceOf(a, slack), traceOf(b, slack)];
  return Math.max(farthest(first, second, slack), farthest(second, first, slack));
}
