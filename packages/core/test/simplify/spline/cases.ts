// Seeded inputs and options for simplifySpline, of the kinds that break fitters.
import { asSpline } from '../../support/oracle';
import { deepFreeze, integer, randomPoints, randomSpline } from '../../support/random';

export const pick = (random, choices) => choices[integer(random, 0, choices.length - 1)];

export const uniformSpline = (degree, points) => ({
  degree,
  points,
  knots: Array.from({ length: points.length + degree + 1 }, (_, i) =>
    Math.max(0, Math.min(i, points.length) - degree),
  ),
});

export const periodicSpline = (degree, ring) => ({
  degree,
  points: [...ring, ...ring.slice(0, degree)],
  knots: Array.from({ length: ring.length + 2 * degree + 1 }, (_, i) => i),
});

function wave(random, count, dimension, noise) {
  const terms = randomPoints(random, dimension, 4);
  return Array.from({ length: count }, (_, i) =>
    terms.map(
      ([a, b, c, d]) =>
        a * Math.sin((8 * b * i) / count + 3 * c) + (d * i) / count + noise * (random() - 0.5),
    ),
  );
}

const KINDS = {
  random: (random) => randomSpline(random),
  bezier: (random) => asSpline(randomPoints(random, integer(random, 2, 25), integer(random, 1, 5))),
  smooth: (random) =>
    uniformSpline(
      integer(random, 1, 9),
      wave(random, integer(random, 12, 60), integer(random, 2, 3), 0),
    ),
  noisy: (random) =>
    uniformSpline(
      integer(random, 1, 3),
      wave(random, integer(random, 20, 120), integer(random, 2, 3), 10 ** (-1 - 3 * random())),
    ),
  periodic(random) {
    const degree = integer(random, 1, 6);
    return periodicSpline(
      degree,
      randomPoints(random, degree + integer(random, 2, 6), integer(random, 2, 3)),
    );
  },
  weights(random) {
    const spline = randomSpline(random, { dimension: 2, rational: true });
    return { ...spline, weights: spline.weights.map(() => 10 ** (6 * random())) };
  },
  repeats(random) {
    const spline = randomSpline(random, { dimension: integer(random, 2, 3) });
    const { points } = spline;
    for (let i = 1; i < points.length; i++) if (random() < 0.5) points[i] = points[i - 1];
    return spline;
  },
  // Back and forth along a line, exactly or as a sliver.
  fold(random) {
    const spline = randomSpline(random, { dimension: 2 });
    const width = random() < 0.4 ? 0 : 10 ** (-1 - 7 * random());
    return { ...spline, points: spline.points.map(([x, y]) => [x, width * y]) };
  },
  crowdedKnots(random) {
    const spline = randomSpline(random, { dimension: 2, clamped: true });
    let t = 0;
    const step = (i) =>
      i && spline.knots[i] > spline.knots[i - 1] ? 10 ** (-7 * random() ** 2) : 0;
    return { ...spline, knots: spline.knots.map((_, i) => (t += step(i))) };
  },
  cusp: (random) =>
    asSpline(
      [
        [0, 0],
        [1, 1],
        [0, 1],
        [1, 0],
      ].map(([x, y]) => [x + 10 ** (-20 * random()) * random(), y]),
    ),
};

/** Those whose count follows the tolerance. The manual names slivers and rushing parameters as limits. */
export const STEADY_KINDS = ['random', 'bezier', 'smooth', 'noisy', 'periodic', 'cusp'];

export function moved(random, spline, farthest = 6) {
  const scale = random() < 0.5 ? 1 : 10 ** (18 * random() - 9);
  const shift = random() < 0.25 ? 10 ** (farthest * random()) : 0;
  const [cos, sin] = ((angle) => [Math.cos(angle), Math.sin(angle)])(
    random() < 0.5 ? 0 : 7 * random(),
  );
  const turn = (p) =>
    p.length < 2 ? p : [cos * p[0] - sin * p[1], sin * p[0] + cos * p[1], ...p.slice(2)];
  const curve = {
    ...spline,
    points: spline.points.map((p) => turn(p).map((x) => (x + shift) * scale)),
  };
  return { curve: random() < 0.5 ? curve : reversed(curve), scale };
}

export const reversed = ({ degree, knots, points, weights }) => ({
  degree,
  knots: knots.map((t) => 0 - t).reverse(),
  points: [...points].reverse(),
  ...(weights && { weights: [...weights].reverse() }),
});

export function randomCase(random, digits = 4, kinds = Object.keys(KINDS)) {
  const kind = pick(random, kinds);
  const { curve, scale } = moved(random, KINDS[kind](random));
  const degree = pick(random, [1, 2, 3, 3, 3, 3, 4, 5, 7]);
  const options = {
    tolerance: scale * 10 ** (0.5 - (0.5 + Math.min(digits, 2.5 * degree)) * random()),
    degree,
    continuity: pick(random, [0, 1, 1, 1, 2, 3]),
    distance: pick(random, ['geometric', 'geometric', 'parametric']),
    effort: pick(random, ['best', 'fast']),
  };
  return { kind, curve: deepFreeze(curve), options, scale };
}
