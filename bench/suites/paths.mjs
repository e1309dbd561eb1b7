// Paths, flattening and outlines beside paper.js, fit-curve, cubic2quad and simplify-js.
import { createRequire } from 'node:module';
import { deviation, flatten, polyline, simplifyOutlines, simplifyPath } from 'leancurve';
import { coastlines, glyphs, icons, sizeOf } from '../data.mjs';
import { isolated, sum, table, time } from '../measure.mjs';

const require = createRequire(import.meta.url);
const [cubic2quad, fitCurve, simplifyJs, paper] = [
  'cubic2quad',
  'fit-curve',
  'simplify-js',
  'paper/dist/paper-core.js',
].map((name) => require(name));

/** @typedef {import('leancurve').BezierPath} BezierPath */
/** @typedef {{ curve: BezierPath, ring: number[][], size: number }} Case `ring` repeats its first point. */
/**
 * @typedef {object} Tool
 * @property {(item: Case, tolerance: number) => unknown} run What is timed.
 * @property {(result: unknown) => number[][][]} segments Its result as Bézier segments.
 */

/** @type {(points: number[][]) => Case} */
const ringCase = (points) => ({
  curve: polyline(points, { closed: true }),
  ring: [...points, points[0]],
  size: sizeOf(points),
});

/** @type {(values: number[]) => number[][]} */
const pairs = (values) => values.flatMap((y, i) => (i % 2 ? [[values[i - 1], y]] : []));

/** @type {(call: (item: Case, options: object) => unknown, segments: Tool['segments']) => Record<string, Tool>} */
const ours = (call, segments) =>
  Object.fromEntries(
    ['fast', 'best'].map((effort) => [
      `leancurve, ${effort}`,
      { run: (item, tolerance) => call(item, { tolerance, effort }), segments },
    ]),
  );

/** @type {Record<string, Tool>} */
const TO_QUADRATICS = {
  cubic2quad: {
    run: ({ curve }, tolerance) =>
      curve.segments.map((s) =>
        s.length === 4 ? cubic2quad(...s[0], ...s[1], ...s[2], ...s[3], tolerance) : s,
      ),
    segments: (parts) =>
      parts.flatMap((part) =>
        Array.isArray(part[0])
          ? [part]
          : pairs(part).flatMap((_, i, all) => (i % 2 ? [all.slice(i - 1, i + 2)] : [])),
      ),
  },
  ...ours(
    ({ curve }, options) => simplifyPath(curve, { ...options, degree: 2 }),
    ({ path }) => path.segments,
  ),
};

/** @type {Record<string, Tool>} Both peers take the square of the distance. */
const TO_CUBICS = {
  'fit-curve': { run: ({ ring }, tolerance) => fitCurve(ring, tolerance ** 2), segments: (s) => s },
  'paper.js': {
    run({ ring, size }, tolerance) {
      // Its epsilons are absolute and made for pixels.
      const scale = 1000 / size;
      const path = new paper.Path({
        segments: ring.map(([x, y]) => [x * scale, y * scale]),
        insert: false,
      });
      path.simplify((tolerance * scale) ** 2);
      return { path, scale };
    },
    segments: ({ path, scale }) =>
      path.curves.map(({ values }) => pairs(values.map((x) => x / scale))),
  },
  ...ours(
    ({ ring }, options) => simplifyPath(polyline(ring, { closed: true }), options),
    ({ path }) => path.segments,
  ),
};

/** @type {Record<string, Tool>} */
const TO_LINES = {
  'simplify-js': {
    run: ({ ring }, tolerance) =>
      simplifyJs(
        ring.map(([x, y]) => ({ x, y })),
        tolerance,
        true,
      ),
    segments: (points) => polyline(points.map(({ x, y }) => [x, y])).segments,
  },
  ...ours(
    ({ ring }, options) => flatten(polyline(ring, { closed: true }), options),
    ({ points }) => polyline(points, { closed: true }).segments,
  ),
};

/**
 * One row for each tool, with ratios to the first.
 * @param {string} data
 * @param {Case[]} cases
 * @param {number} share The tolerance as a share of each case's size.
 * @param {Record<string, Tool>} tools
 * @returns {object[]}
 */
function compare(data, cases, share, tools) {
  const rows = Object.entries(tools).map(([tool, { run, segments }]) => {
    const runAll = () => cases.map((item) => run(item, share * item.size));
    const results = runAll().map(segments);
    const loads = cases.map(({ curve, size }, i) => {
      const result = { segments: results[i], closed: true };
      return deviation(curve, result, { precision: (share * size) / 100 }).lower / (share * size);
    });
    return {
      tool,
      count: sum(results.map((result) => result.length)),
      loads,
      ms: time(runAll, 700),
    };
  });
  return rows.map(({ tool, count, loads, ms }) => ({
    data,
    tolerance: share,
    tool,
    segments: count,
    'against first': count / rows[0].count,
    'worst error / tolerance': Math.max(...loads),
    'curves over it': `${loads.filter((load) => load > 1).length} of ${cases.length}`,
    ms,
    'time against first': ms / rows[0].ms,
  }));
}

/** @type {(degree: number, sets: BezierPath[][], tolerance: number) => object} */
function guarded(degree, sets, tolerance) {
  const options = { tolerance, degree };
  const count = (paths) => sum(paths.map(({ segments }) => segments.length));
  const together = () => sets.flatMap((paths) => simplifyOutlines(paths, options).paths);
  const apart = () => sets.flat().map((path) => simplifyPath(path, options).path);
  return {
    degree,
    simplifyOutlines: count(together()),
    'simplifyPath alone': count(apart()),
    'time against alone': time(together) / time(apart),
  };
}

const WAVE = `const input = (n) => Array.from({ length: n }, (_, i) => [i / 20, 3 * Math.sin(i / 37) + Math.sin(i / 11.3)]);`;
const WASHERS = `const input = (n) => Array.from({ length: n }, (_, i) => lean.polyline(Array.from({ length: 40 }, (_, j) => {
  const [cell, a] = [i >> 1, (j * Math.PI) / 20];
  const r = (i % 2 ? 0.95 : 1) * (1 + 0.2 * Math.sin(3 * a + cell));
  return [(cell % 70) * 2.5 + r * Math.cos(a), Math.floor(cell / 70) * 2.5 + r * Math.sin(a)];
}), { closed: true }));`;

/**
 * A call on a size and on a tenth of it, each in a process of its own and less that process's start.
 * @type {(name: string, setup: string, call: string, size: number) => object}
 */
function growth(name, setup, call, size) {
  const runs = (n) =>
    isolated(
      `import * as lean from 'leancurve'; ${setup} for (const n of [${size / 100}, ${n}]) ${call}`,
    );
  const [idle, small, large] = [2, size / 10, size].map(runs);
  const ms = large.milliseconds - idle.milliseconds;
  return {
    call: name,
    size,
    ms: Math.round(ms),
    'against a tenth': ms / (small.milliseconds - idle.milliseconds),
    'peak MB': Math.round(large.megabytes),
  };
}

export function run() {
  paper.setup(new paper.Size(1, 1));
  const letters = ['Regular', 'It', 'Black'].flatMap((style) => glyphs(undefined, style));
  const contours = letters.flatMap(({ contours }) =>
    contours.map((curve) => ({ curve, size: 1000 })),
  );
  const coasts = coastlines()
    .filter(({ length }) => length >= 100 && length <= 1000)
    .map(ringCase);
  const logos = icons()
    .flatMap(({ contours }) =>
      contours.map((contour) => flatten(contour, { tolerance: 5e-4 }).points),
    )
    .filter(({ length }) => length >= 40)
    .map(ringCase);
  const onRings = (tools) =>
    [1e-2, 1e-3].flatMap((share) => [
      ...compare('coastlines', coasts, share, tools),
      ...compare('flattened icons', logos, share, tools),
    ]);

  table(
    'Cubic glyphs to quadratics, lines included',
    [1e-3, 2.5e-4].flatMap((share) => compare('Source Sans 3', contours, share, TO_QUADRATICS)),
  );
  table('Polylines to cubics', onRings(TO_CUBICS));
  table('Polylines to fewer lines', onRings(TO_LINES));
  const sets = letters.map((letter) => letter.contours);
  table(
    'Glyphs at a fortieth of the em, in segments',
    [1, 3].map((degree) => guarded(degree, sets, 25)),
  );
  table('Growth and memory, building the input included', [
    growth(
      'flatten, points',
      WAVE,
      'lean.flatten(lean.polyline(input(n)), { tolerance: 0.01 })',
      1e6,
    ),
    growth(
      'simplifyPath, points',
      WAVE,
      'lean.simplifyPath(lean.polyline(input(n)), { tolerance: 0.01 })',
      1e6,
    ),
    growth(
      'simplifyOutlines, outlines',
      WASHERS,
      'lean.simplifyOutlines(input(n), { tolerance: 0.05 })',
      1e4,
    ),
  ]);
}
