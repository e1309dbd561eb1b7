import { createRequire } from 'node:module';
import { polyline, simplifyOutlines } from 'leancurve';
import { it } from 'vitest';
import { expectTotal, sets } from './ratchet.mjs';

const require = createRequire(import.meta.url);
const world = require('world-atlas/countries-50m.json');

const ringsOf = (points) => points.map((ring) => polyline(ring, { closed: true }));

const drawings = {
  ...sets,
  /** The countries between the Rhine and the Black Sea, in degrees. */
  map() {
    const rings = require('topojson-client')
      .feature(world, world.objects.countries)
      .features.flatMap(({ geometry: { type, coordinates } }) =>
        type === 'Polygon' ? coordinates : coordinates.flat(),
      )
      .filter((ring) => ring.every(([x, y]) => x > 5 && x < 30 && y > 41 && y < 56));
    return [{ curve: ringsOf(rings), size: 30 }];
  },
  contours() {
    const level = (k) =>
      Array.from({ length: 300 + k }, (_, i) => {
        const angle = (2 * Math.PI * (i + k / 3)) / (300 + k);
        const radius = 1 + Math.sin(3 * angle) / 10 + (k * (2 + Math.sin(2 * angle))) / 1400;
        return [radius * Math.cos(angle), radius * Math.sin(angle)];
      });
    return [{ curve: ringsOf(Array.from({ length: 30 }, (_, k) => level(k))), size: 1 }];
  },
};

it.each([
  ['map', 2e-3, { degree: 1 }, 699],
  ['map', 2e-3, {}, 308],
  ['map', 2e-3, { arcs: true }, 591],
  ['contours', 0.01, { degree: 1 }, 2277],
  ['contours', 0.01, {}, 268],
  ['glyphOutlines', 1e-3, { degree: 1 }, 3588],
  ['glyphOutlines', 0.025, { degree: 1 }, 1141],
  ['glyphOutlines', 0.025, {}, 422],
  ['iconOutlines', 0.03, { degree: 1 }, 1363],
  ['iconOutlines', 0.03, {}, 660],
])('simplifyOutlines on %s at %d of their size, with %j', (set, fraction, options, recorded) => {
  const count = (curve, size) =>
    simplifyOutlines(curve, { tolerance: fraction * size, ...options }).paths.flatMap(
      (path) => path.segments,
    ).length;
  expectTotal(drawings[set], count, recorded);
});
