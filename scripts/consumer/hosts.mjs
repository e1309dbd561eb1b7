// Runs with both hosts installed.
import assert from 'node:assert/strict';
import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);

for (const load of [(name) => import(name), require]) {
  const { CurveError } = await load('leancurve');
  const { simplifyCurve } = await load('leancurve/three');
  const { simplify } = await load('leancurve/jscad');

  const { CatmullRomCurve3, LineCurve3, Vector3 } = await load('three');
  const straight = new CatmullRomCurve3([0, 1, 2, 3].map((x) => new Vector3(x, 2 * x, 0)));
  assert.ok(simplifyCurve(straight, { tolerance: 0.01 }).curve instanceof LineCurve3);
  assert.throws(() => simplifyCurve(straight, { tolerance: 0 }), CurveError);

  const { geometries, primitives } = require('@jscad/modeling');
  const disc = simplify({ tolerance: 0.01 }, primitives.circle({ radius: 1, segments: 500 }));
  geometries.geom2.validate(disc);
  assert.ok(disc.sides.length < 30);
  assert.throws(() => simplify({ tolerance: 0 }, disc), CurveError);
}
assert.equal(
  typeof require('./node_modules/leancurve/dist/web/leancurve.js').core.flatten,
  'function',
);
