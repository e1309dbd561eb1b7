// Seeded random curves, and the runner of property tests that `npm run test:long` scales.
import { appendFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect } from 'vitest';

const { LEANCURVE_SEED = '1', LEANCURVE_SCALE = '1', LEANCURVE_TALLY } = process.env;

/** A generator of numbers in [0, 1). */
export function seeded(seed) {
  let state = seed >>> 0;
  return () => {
    state = (state + 0x9e3779b9) >>> 0;
    let z = Math.imul(state ^ (state >>> 16), 0x85ebca6b);
    z = Math.imul(z ^ (z >>> 13), 0xc2b2ae35);
    return ((z ^ (z >>> 16)) >>> 0) / 2 ** 32;
  };
}

/** Calls `check` with `runs` seeded generators, or more in the long mode. A failure shows its seed. */
export function expectForSeeds(runs, check) {
  let cases = 0;
  const property = fc.property(fc.noShrink(fc.noBias(fc.integer())), (seed) => {
    cases++;
    check(seeded(seed));
  });
  const numRuns = Math.ceil(runs * Number(LEANCURVE_SCALE));
  try {
    fc.assert(property, { seed: Number(LEANCURVE_SEED), numRuns });
  } finally {
    const tally = JSON.stringify({ file: expect.getState().testPath, cases });
    if (LEANCURVE_TALLY) appendFileSync(LEANCURVE_TALLY, `${tally}\n`);
  }
}

export const integer = (random, least, most) => least + Math.floor(random() * (most - least + 1));

export const randomPoints = (random, count, dimension) =>
  Array.from({ length: count }, () => Array.from({ length: dimension }, () => 2 * random() - 1));

/** A connected spline within ±1, with uneven and repeated knots. */
export function randomSpline(random, options = {}) {
  const {
    degree = integer(random, 1, 7),
    dimension = integer(random, 1, 4),
    count = degree + integer(random, 1, 8),
    rational = random() < 0.4,
    clamped = random() < 0.6,
  } = options;
  const knots = [4 * random() - 2];
  for (let i = 1, run = 1; i <= count + degree; i++) {
    const atEnd = i <= degree || i > count;
    const inner = i > degree + 1 && i < count;
    const repeat = atEnd ? clamped : inner && run < degree && random() < 0.25;
    run = repeat ? run + 1 : 1;
    knots.push(knots[i - 1] + (repeat ? 0 : 0.05 + random()));
  }
  const points = randomPoints(random, count, dimension);
  const weights = points.map(() => Math.exp(3 * random() - 1.5));
  return { degree, knots, points, ...(rational && { weights }) };
}

export function deepFreeze(value) {
  if (typeof value === 'object' && value && !Object.isFrozen(value))
    Object.values(Object.freeze(value)).forEach(deepFreeze);
  return value;
}
