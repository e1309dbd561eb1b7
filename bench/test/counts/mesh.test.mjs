import { tessellate } from 'leancurve';
import { it } from 'vitest';
import { blades } from './blades.mjs';
import { expectTotal } from './ratchet.mjs';

it.each([
  [1e-2, {}, 356],
  [1e-3, {}, 3076],
  [1e-3, { effort: 'fast' }, 3527],
  [1e-2, { angleTolerance: 0.3 }, 1304],
])('tessellate on blades at %d of their size, with %j', (fraction, options, recorded) => {
  const count = (surface, size) =>
    tessellate(surface, { tolerance: fraction * size, ...options }).indices.length / 3;
  expectTotal(blades, count, recorded);
});
