// simplifySpline: counts beside the published knot refinement, and growth on long splines.
import { deviation, reduceSpline, simplifySpline } from 'leancurve';
import { sizeOf } from '../data.mjs';
import { isolated, sum, table, time } from '../measure.mjs';

/**
 * A spline in space through waves of several lengths, the same in every run. It has no outer
 * references, so that its source can be sent to another process.
 * @param {number} degree
 * @param {number} count
 * @param {number} seed
 * @returns {import('leancurve').Spline}
 */
function wavy(degree, count, seed) {
  const wave = (/** @type {number} */ i, /** @type {number} */ k) =>
    Math.sin((0.13 + 0.02 * k) * i + seed * k) + 0.2 * Math.sin((0.37 + 0.05 * k) * i + seed);
  return {
    degree,
    knots: Array.from({ length: count + degree + 1 }, (_, i) =>
      Math.min(Math.max(i, degree), count),
    ),
    points: Array.from({ length: count }, (_, i) => [wave(i, 1), wave(i, 2), wave(i, 3)]),
  };
}

/** @type {(share: number) => Record<string, unknown>[]} */
function compare(share) {
  const curves = Array.from({ length: 40 }, (_, seed) => wavy(4 + (seed % 8), 16 + seed, seed));
  const methods = {
    "simplifySpline, 'best'": (curve, options) => simplifySpline(curve, options),
    "simplifySpline, 'fast'": (curve, options) =>
      simplifySpline(curve, { ...options, effort: 'fast' }),
    "simplifySpline, 'parametric'": (curve, options) =>
      simplifySpline(curve, { ...options, distance: 'parametric' }),
    reduceSpline,
  };
  const tolerances = curves.map(({ points }) => share * sizeOf(points));
  return Object.entries(methods).map(([method, simplify]) => {
    const all = () =>
      curves.map((curve, i) => simplify(curve, { tolerance: tolerances[i], degree: 3 }).spline);
    const results = all();
    const measured = results.map(
      (spline, i) =>
        deviation(curves[i], spline, { precision: tolerances[i] / 100 }).lower / tolerances[i],
    );
    return {
      tolerance: share,
      method,
      'points in': sum(curves.map(({ points }) => points.length)),
      'points out': sum(results.map(({ points }) => points.length)),
      'worst error / tolerance': Math.max(...measured),
      'ms a curve': time(all, 300) / curves.length,
    };
  });
}

/** @type {(effort: string) => Record<string, unknown>} */
function growth(effort) {
  const options = { tolerance: 1e-2, effort };
  const [small, large] = [10_000, 100_000].map((count) => wavy(5, count, 1));
  simplifySpline(small, options);
  // Ten short runs for each long one, so that both meet the same garbage collection and noise.
  const [short, long] = [Array(10).fill(small), [large]].map((curves) => {
    const start = performance.now();
    const rounds = effort === 'fast' ? 3 : 1;
    for (let round = 0; round < rounds; round++)
      for (const curve of curves) simplifySpline(curve, options);
    return (performance.now() - start) / curves.length / rounds;
  });
  const { megabytes } = isolated(
    `import { simplifySpline } from 'leancurve';
    simplifySpline((${wavy})(5, 100_000, 1), ${JSON.stringify(options)})`,
  );
  return {
    effort,
    'ms for 10,000': short,
    'ms for 100,000': long,
    ratio: long / short,
    'peak MB': megabytes,
  };
}

export function run() {
  table('40 splines of degree 4 to 11, to cubics', [1e-3, 1e-5].flatMap(compare));
  table('simplifySpline on a long quintic, within 1e-2', ['fast', 'best'].map(growth));
}
