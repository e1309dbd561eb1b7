// The build renames properties, inlines constants and prunes ml-matrix. None of that may show.
import { createRequire } from 'node:module';
import * as imported from 'leancurve';
import { describe, expect, it, vi } from 'vitest';
import * as source from '../packages/core/src/index.ts';

// prettier-ignore
const quintic = [[0, 0], [1, 3], [2, -1], [3, 2], [4, 2], [5, 0]];
const cubic = quintic.slice(0, 4);
const spline = { degree: 4, knots: [0, 0, 0, 0, 0, 1, 3, 3, 3, 3, 3], points: quintic };
const rational = {
  ...spline,
  points: quintic.map(([x, y]) => [x, y, x * y]),
  weights: [1, 2, 1, 3, 1, 1],
};
const ring = (radius, x = 0) =>
  Array.from({ length: 60 }, (_, i) => [x + radius * Math.cos(i / 10), radius * Math.sin(i / 10)]);
const rings = [ring(3), ring(2.99), ring(1, 2)].map((r) => source.polyline(r, { closed: true }));
const net = quintic.map(([x, z]) => quintic.map(([y, w]) => [x, y, (z * w) / 4]));
const surface = { degreeU: 4, degreeV: 4, knotsU: spline.knots, knotsV: spline.knots, points: net };
const tolerance = 0.02;
const arc = source.fitArcs(cubic, { tolerance }).path;

/** For each function, the arguments of some calls. */
const CALLS = {
  bulgeOf: [[arc.segments[0]]],
  derivativeSpline: [[spline, 1]],
  derivatives: [[rational, 0.5, 2]],
  deviation: [[quintic, spline]],
  discreteDistance: [[quintic, cubic]],
  dividedDifferences: [[spline, 2]],
  domainOf: [[spline]],
  elevateDegree: [[spline, 5]],
  evaluate: [[rational, 0.5]],
  fitArcs: [
    [quintic, { tolerance }],
    [rings[0], { tolerance, smooth: false }],
  ],
  flatten: [
    [rational, { tolerance, angleTolerance: 0.2 }],
    [rings[0], { maxPoints: 9 }],
  ],
  insertKnots: [[spline, [2]]],
  isDegreeReducible: [[spline]],
  joinPaths: [[source.split(spline, 2), { gap: 0.1 }]],
  l2Distance: [[quintic, cubic]],
  lowestDegree: [[quintic, { tolerance: 0.5 }]],
  polyline: [[quintic, { closed: true }]],
  predictL2Error: [[quintic, { degree: 3 }]],
  reduceBezier: [
    [quintic, { degree: 3, alpha: 0.5, start: 'C1' }],
    [quintic, { degree: 4, start: 'G2', end: 'G1' }],
  ],
  reduceBezierBatch: [[Float64Array.from(quintic.flat()), { from: 5, degree: 3, dimension: 2 }]],
  reduceBezierSegmented: [[quintic, { degree: 3, tolerance }]],
  reducePatch: [[net, { degreeU: 3, degreeV: 3 }]],
  reduceSpline: [[spline, { degree: 3, tolerance }]],
  reduceSplineLossless: [[source.elevateDegree(spline, 5)]],
  simplifyOutlines: [{ degree: 1 }, { keep: { start: true } }, { arcs: true }].map((options) => [
    rings,
    { tolerance, ...options },
  ]),
  simplifyPath: [
    [rational, { tolerance, start: 'G1' }],
    [rings[0], { tolerance, degree: 2, keep: { extrema: true, joints: [3] } }],
  ],
  simplifySpline: [
    [rational, { tolerance, end: 'G2' }],
    [spline, { tolerance, distance: 'parametric', degree: 2 }],
    [rings[0], { tolerance, degree: 1 }],
    [quintic, { maxPoints: 6, effort: 'fast' }],
  ],
  simplifySurface: [[surface, { tolerance }]],
  split: [[rational, 2]],
  tessellate: [[surface, { tolerance: 0.1, angleTolerance: 1 }]],
  toBeziers: [[rational]],
  toSvgPath: [[arc, { digits: 3 }]],
  validateCurve: [[rational]],
  validateSurface: [[surface]],
};

/** A copy whose objects note each key that is read, and so would notice a renamed option. */
function watched(value, keys) {
  if (typeof value !== 'object' || ArrayBuffer.isView(value)) return value;
  if (Array.isArray(value)) return value.map((item) => watched(item, keys));
  const fields = Object.entries(value).map(([key, item]) => [key, watched(item, keys)]);
  return new Proxy(Object.fromEntries(fields), { get: (own, key) => (keys.add(key), own[key]) });
}

function outcome(library, name, args) {
  const keys = new Set();
  return { result: library[name](...watched(args, keys)), keys };
}

describe.each([
  ['import', imported],
  ['require', createRequire(import.meta.url)('leancurve')],
])('the package, by %s', (_, built) => {
  it('has these functions, and an error that shows its name', () => {
    expect(Object.keys(built).sort()).toEqual(['CurveError', ...Object.keys(CALLS)].sort());
    expect(built.CurveError.name).toBe('CurveError');
  });

  it('searches for a spline in WebAssembly', () => {
    // The fallback gives the same results, but clears its arrays with this method.
    const fill = vi.spyOn(Float64Array.prototype, 'fill');
    const count = (library) => {
      fill.mockClear();
      library.simplifySpline(quintic, { tolerance: 1e-5 });
      return fill.mock.calls.length;
    };
    const [compiled, plain] = [count(built), count(source)];
    fill.mockRestore();
    expect(compiled).toBeLessThan(plain / 20);
  });

  it.each(Object.entries(CALLS))('reads and returns in %s what the source does', (name, calls) => {
    for (const args of calls)
      expect(outcome(built, name, args)).toStrictEqual(outcome(source, name, args));
  });
});
