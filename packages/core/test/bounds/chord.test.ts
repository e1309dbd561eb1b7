import { ok } from 'node:assert/strict';
import { describe, expect, it } from 'vitest';
import { ChordBound } from '../../src/bounds/chord';
import { readChain } from '../../src/chain/chain';
import { polyline } from '../../src/index';
import { isWithinFrechet } from '../simplify/paths/measures';
import { pointOn } from '../support/oracle';
import { expectForSeeds, integer, randomPoints, seeded } from '../support/random';

/** The bound in the curve's own units, for the chord or for the line between two given `ends`. */
function boundOf(curve, from, to, limit, ends) {
  const chain = readChain(curve);
  const { origin, unit } = chain.frame;
  const bound = new ChordBound(chain);
  if (!ends) return unit * bound.chord(from, to, limit / unit);
  const [start, end] = ends.map((point) => point.map((x, k) => (x - origin[k]) / unit));
  return unit * bound.line([...start, ...end], from, to, limit / unit);
}

/** Up to three pieces that mostly run along the first axis, so that many stretches are near a line. */
function randomPath(random) {
  const dimension = [1, 2, 2, 2, 3][integer(random, 0, 4)];
  const highest = [1, 3, 3, 5][integer(random, 0, 3)];
  const [drift, rational] = [2 * random(), random() < 0.2];
  let last = randomPoints(random, 1, dimension)[0];
  const segments = Array.from({ length: integer(random, 1, 3) }, () => {
    const degree = integer(random, 1, highest);
    const points = [last];
    for (const step of randomPoints(random, degree, dimension))
      points.push((last = last.map((x, k) => x + (step[k] + (k ? 0 : drift)) / degree)));
    const knots = [...points.map(() => 0), ...points.map(() => 1)];
    const weights = points.map(() => 0.5 + random());
    return rational ? { degree, knots, points, weights } : points;
  });
  return { segments };
}

/** Points of a path between two positions, with every joint, within 1e-4 of it. */
function traceBetween({ segments }, from, to) {
  return segments.flatMap((segment, piece) => {
    const [low, high] = [Math.max(from - piece, 0), Math.min(to - piece, 1)];
    const at = (_, i) => pointOn(segment, low + ((high - low) * i) / 300);
    return low < high ? Array.from({ length: 301 }, at) : [];
  });
}

function expectTightBound(random) {
  const path = randomPath(random);
  const { length } = path.segments;
  const positions = [length * random(), length * random()].sort((a, b) => a - b);
  const [from, to] = random() < 0.3 ? [0, length] : positions;
  const trace = traceBetween(path, from, to);
  const limit = 10 ** (-1.5 * random());
  const shaken = (point) => point.map((x) => x + limit * (random() - 0.5));
  const ends = random() < 0.5 ? [trace[0], trace.at(-1)].map(shaken) : undefined;
  const line = ends ?? [trace[0], trace.at(-1)];
  const bound = boundOf(path, from, to, limit, ends);
  if (bound === Infinity) ok(!isWithinFrechet(trace, line, 0.98 * limit - 1e-4), 'it is tight');
  else ok(bound <= limit && isWithinFrechet(trace, line, bound + 1e-4), 'it is a bound');
}

describe('ChordBound', () => {
  it('bounds the Fréchet distance to chords and other lines, and refuses none with room to spare', () => {
    expectForSeeds(400, expectTightBound);
  });

  it('is tight where a curve doubles back nearer to the line than it is elsewhere', () => {
    expectTightBound(seeded(-1961400507));
  });

  it('is within half a percent of the sag of a parabola', () => {
    // prettier-ignore
    const parabola = [[-1, 1], [0, -1], [1, 1]];
    // On y = x², the chord over a width w lies w² / 4 above the curve.
    const sag = 0.6 ** 2 / 4 / Math.hypot(1, 0.2);
    const bound = boundOf(parabola, 0.4, 0.7, 0.1);
    expect(bound).toBeGreaterThanOrEqual(sag - 1e-15);
    expect(bound).toBeLessThanOrEqual(1.005 * sag);
  });

  it('needs half the length by which a stroke doubles back', () => {
    const stroke = polyline([0, 6, 4, 10].map((x) => [x, 0]));
    expect(boundOf(stroke, 0, 3, 0.999)).toBe(Infinity);
    expect(boundOf(stroke, 0, 3, 1.001)).toBe(1.001);
  });
});
