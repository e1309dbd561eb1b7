import { expect, it } from 'vitest';
import { brokenRule } from '../scripts/import-rules.mjs';

const core = 'packages/core/src';

it.each([
  [`${core}/bounds/hull.ts`, '../curves/frame'],
  [`${core}/simplify/spline/knots/removal.ts`, '../fit/optimiser'],
  [`${core}/simplify/spline/choose-degree.ts`, './knots/removal'],
  [`${core}/simplify/path/fit-path.ts`, '../flatten/polygon'],
  [`${core}/index.ts`, './surfaces/public'],
  [`${core}/numeric/dense.ts`, 'ml-matrix'],
  ['packages/three-adapter/src/nurbs.ts', 'three/addons/curves/NURBSCurve.js'],
  ['packages/jscad-adapter/src/simplify.ts', '@leancurve/core'],
  ['packages/three-adapter/src/tube.ts', '@leancurve/core/internal'],
  ['packages/core/test/a.test.ts', 'node:fs'],
  ['examples/src/main.ts', 'leancurve/three'],
])('lets %s import %s', (file, specifier) => {
  expect(brokenRule(file, specifier)).toBeUndefined();
});

it.each([
  [`${core}/curves/frame.ts`, '../bounds/hull', /before it/],
  [`${core}/features/corners.ts`, '..', /before it/],
  [`${core}/features/corners.ts`, '../index', /before it/],
  [
    `${core}/simplify/spline/fit/optimiser.ts`,
    '../knots/removal',
    /core\/simplify\/spline imports/,
  ],
  [`${core}/simplify/spline/fit/optimiser.ts`, '../choose-degree', /before it/],
  [`${core}/simplify/flatten/polygon.ts`, '../path/fit-path', /core\/simplify imports/],
  [`${core}/surfaces/reduce-patch.ts`, '../unlisted/a', /before it/],
  [`${core}/curves/frame.ts`, 'three', /may not depend/],
  [`${core}/curves/frame.ts`, 'node:fs', /may not depend/],
  ['packages/three-adapter/src/tube.ts', '../../core/src/curves/frame', /public entry/],
  ['packages/three-adapter/src/tube.ts', '@leancurve/core/src/curves/frame', /may not depend/],
  ['packages/jscad-adapter/src/simplify.ts', 'three', /may not depend/],
  ['examples/src/main.ts', '../../packages/core/src', /as a user/],
  ['examples/src/main.ts', '@leancurve/core', /as a user/],
  ['examples/src/main.ts', '@leancurve/core/internal', /as a user/],
  ['packages/files/src/index.ts', '@leancurve/core/internal', /may not depend/],
  ['bench/run.mjs', 'leancurve/dist/index.js', /as a user/],
])('stops %s from importing %s', (file, specifier, rule) => {
  expect(brokenRule(file, specifier)).toMatch(rule);
});
