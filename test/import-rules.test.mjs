import { expect, it } from 'vitest';
import { brokenRule } from '../scripts/import-rules.mjs';

const core = 'packages/core/src';

it.each([
  [`${core}/bounds/hull.ts`, '../curves/net'],
  [`${core}/simplify/spline/fit.ts`, '../corners'],
  [`${core}/index.ts`, './surfaces/public'],
  [`${core}/numeric/dense.ts`, 'ml-matrix'],
  ['packages/three-adapter/src/nurbs.ts', 'three/addons/curves/NURBSCurve.js'],
  ['packages/jscad-adapter/src/simplify.ts', '@leancurve/core'],
  ['packages/core/test/a.test.ts', 'node:fs'],
  ['examples/src/main.ts', 'leancurve/three'],
])('lets %s import %s', (file, specifier) => {
  expect(brokenRule(file, specifier)).toBeUndefined();
});

it.each([
  [`${core}/curves/net.ts`, '../bounds/hull', /before it/],
  [`${core}/simplify/corners.ts`, '..', /before it/],
  [`${core}/simplify/corners.ts`, '../index', /before it/],
  [`${core}/surfaces/net.ts`, '../unlisted/a', /before it/],
  [`${core}/curves/net.ts`, 'three', /may not depend/],
  [`${core}/curves/net.ts`, 'node:fs', /may not depend/],
  ['packages/three-adapter/src/tube.ts', '../../core/src/curves/net', /public entry/],
  ['packages/three-adapter/src/tube.ts', '@leancurve/core/src/curves/net', /may not depend/],
  ['packages/jscad-adapter/src/simplify.ts', 'three', /may not depend/],
  ['examples/src/main.ts', '../../packages/core/src', /as a user/],
  ['examples/src/main.ts', '@leancurve/core', /as a user/],
  ['bench/run.mjs', 'leancurve/dist/index.js', /as a user/],
])('stops %s from importing %s', (file, specifier, rule) => {
  expect(brokenRule(file, specifier)).toMatch(rule);
});
