import { fitArcs } from 'leancurve';
import { it } from 'vitest';
import { expectTotal, sets } from './ratchet.mjs';

it.each([
  ['glyphs', 1e-3, {}, 1566],
  ['glyphs', 1e-3, { effort: 'fast' }, 1677],
  ['glyphs', 1e-3, { smooth: false }, 1412],
  ['glyphs', 1e-4, {}, 2839],
  ['glyphs', 2e-2, {}, 870],
  ['icons', 1e-3, {}, 1773],
  ['icons', 3e-2, {}, 1138],
  ['coasts', 1e-2, {}, 1064],
  ['coasts', 2e-3, {}, 2619],
  ['coasts', 2e-3, { smooth: false }, 2312],
])('fitArcs on %s at %d of their size, with %j', (set, fraction, options, recorded) => {
  const count = (curve, size) =>
    fitArcs(curve, { tolerance: fraction * size, ...options }).bulges.length;
  expectTotal(sets[set], count, recorded);
});
