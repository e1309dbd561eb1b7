import { simplifySpline } from 'leancurve';
import { it } from 'vitest';
import { expectTotal, sets } from './ratchet.mjs';

it.each([
  ['cad', 1e-2, {}, 299],
  ['cad', 1e-3, {}, 382],
  ['cad', 1e-5, {}, 881],
  ['cad', 1e-4, { effort: 'fast' }, 1105],
  ['cad', 1e-4, { distance: 'parametric' }, 728],
  ['cad', 1e-4, { continuity: 2 }, 603],
  ['cad', 1e-3, { degree: 2 }, 437],
  ['cad', 1e-2, { degree: 1 }, 458],
  ['cad', 1e-4, { degree: 5 }, 500],
  ['cad', 1e-4, { start: 'G2', end: 'G1' }, 657],
  ['strokes', 1e-3, {}, 142],
  ['icons', 1e-2, {}, 2201],
  ['coasts', 1e-2, { effort: 'fast' }, 2364],
])('simplifySpline on %s at %d of their size, with %j', (set, fraction, options, recorded) => {
  const count = (curve, size) =>
    simplifySpline(curve, { tolerance: fraction * size, ...options }).spline.points.length;
  expectTotal(sets[set], count, recorded);
});
