// Measures the simplifiers on a user's own curves.
import { CurveError, deviation, flatten, polyline, simplifyPath, simplifySpline } from 'leancurve';
import { sizeOf } from './data.mjs';
import { sum, table } from './measure.mjs';

/** @typedef {import('leancurve').Curve} Curve */
/** @typedef {{ name: string, curve: Curve, size: number }} Case */

/** Tolerances, as shares of each curve's size. */
const SHARES = [1e-2, 1e-3, 1e-4];

/** Each gives its result and that result's count. */
const METHODS = {
  'simplifySpline, control points': (curve, options) => {
    const { spline } = simplifySpline(curve, options);
    return [spline, spline.points.length];
  },
  'simplifyPath, segments': (curve, options) => {
    const { path } = simplifyPath(curve, options);
    return [path, path.segments.length];
  },
  'flatten, vertices': (curve, options) => {
    const { points } = flatten(curve, options);
    const line = points.length > 1 ? points : [points[0], points[0]];
    return [polyline(line, { closed: 'segments' in curve && curve.closed }), points.length];
  },
};

/** @type {(curve: Curve) => (readonly number[])[]} A joint of a path is listed once. */
function pointsOf(curve) {
  const points = (curve.segments ?? [curve]).flatMap((segment, i) =>
    (segment.points ?? segment).slice(i ? 1 : 0),
  );
  return curve.closed && String(points[0]) === String(points.at(-1)) ? points.slice(1) : points;
}

/** @type {(curve: Curve) => string} */
function kindOf(curve) {
  if (Array.isArray(curve)) return 'Bézier';
  if (!curve.segments) return 'spline';
  const straight = curve.segments.every((segment) => (segment.degree ?? segment.length - 1) === 1);
  return `${curve.closed ? 'closed ' : ''}${straight ? 'polyline' : 'path'}`;
}

/** @type {(cases: Case[], method: string, options: { share: number, effort: string }, refusals: Set<string>) => object} */
function measure(cases, method, { share, effort }, refusals) {
  let [curves, before, after, worst, spent] = [0, 0, 0, 0, 0];
  for (const { name, curve, size } of cases)
    try {
      const tolerance = share * size;
      const start = performance.now();
      const [result, count] = METHODS[method](curve, { tolerance, effort });
      spent += performance.now() - start;
      worst = Math.max(
        worst,
        deviation(curve, result, { precision: tolerance / 100 }).lower / tolerance,
      );
      [curves, before, after] = [curves + 1, before + pointsOf(curve).length, after + count];
    } catch (error) {
      if (!(error instanceof CurveError)) throw error;
      refusals.add(`${name}: ${error.message}`);
    }
  return {
    tolerance: share,
    method,
    effort,
    curves,
    'points in': before,
    out: after,
    'worst error / tolerance': worst,
    ms: spent,
  };
}

/**
 * Prints what was read and what each method makes of it, and returns the library's refusals.
 * @param {import('./read-curves.mjs').CurveFile[]} files
 * @returns {string[]}
 */
export function measureFiles(files) {
  table(
    'Curves read',
    files.map(({ name, curves }) => ({
      file: name,
      curves: curves.length,
      as: [...new Set(curves.map(kindOf))].join(', '),
      points: sum(curves.map((curve) => pointsOf(curve).length)),
    })),
  );
  const cases = files.flatMap(({ name, curves }) =>
    // A curve that is one point has no size, and any tolerance does for it.
    curves.map((curve, i) => ({
      name: `${name}, curve ${i + 1}`,
      curve,
      size: sizeOf(pointsOf(curve)) || 1,
    })),
  );
  const refusals = new Set();
  const rows = SHARES.flatMap((share) =>
    Object.keys(METHODS).flatMap((method) => {
      const taken = cases.filter(
        ({ curve }) => !(curve.segments && method.startsWith('simplifySpline')),
      );
      if (taken.length === 0) return [];
      return ['best', 'fast'].map((effort) => measure(taken, method, { share, effort }, refusals));
    }),
  );
  table("One pass, at shares of the diagonal of each curve's control points", rows);
  return [...refusals];
}
