import { describe, expect, it } from 'vitest';
import { flatten, polyline } from '../../../src/index';
import { breaksOf, gapBetween, pointOn } from '../../support/oracle';
import { deepFreeze, expectForSeeds } from '../../support/random';
import { expectCharacter, expectSound, roundingOf } from '../paths/promises';
import { circle, loop, mapPoints, pick, randomCase, range, ring } from '../paths/shapes';

/** The point for one of `flatten`'s parameters. */
function pointAt(curve, parameter) {
  if (!curve.segments) return pointOn(curve, parameter);
  const ends = (segment) => [breaksOf(segment)[0], breaksOf(segment).at(-1)];
  const [first, last] = [curve.segments[0], curve.segments.at(-1)];
  const closing = [pointOn(last, ends(last)[1]), pointOn(first, ends(first)[0])];
  const segment = curve.segments[Math.floor(parameter)] ?? closing;
  const [low, high] = ends(segment);
  return pointOn(segment, low + (high - low) * (parameter % 1));
}

describe('flatten', () => {
  it('keeps every promise on awkward curves, with each vertex at its parameter', () => {
    expectForSeeds(200, (random) => {
      const { curve, tolerance } = deepFreeze(randomCase(random));
      const options = { tolerance, effort: pick(random, ['best', 'fast']) };
      const { points, parameters, error } = flatten(curve, options);
      const line = points.length > 1 ? points : [points[0], points[0]];
      const path = polyline(line, { closed: curve.closed });
      const traces = expectSound(curve, path, error, { tolerance, degree: 1 });
      expectCharacter(curve, path, traces, { tolerance, degree: 1 });
      expect(parameters).toEqual(parameters.toSorted((a, b) => a - b));
      const gaps = points.map((point, i) => gapBetween(point, pointAt(curve, parameters[i])));
      // A seam that is open by a thousandth of the tolerance is shut, which moves the curve as far.
      const seam = curve.closed
        ? gapBetween(pointAt(curve, 0), pointAt(curve, curve.segments.length))
        : 0;
      const moved = seam <= tolerance / 1000 ? seam : 0;
      expect(Math.max(...gaps)).toBeLessThanOrEqual(moved + 1e4 * roundingOf(traces.input));
    });
  });

  it.each([1e-2, 1e-3, 1e-5])('gives a circle the fewest chords that sag by %d', (tolerance) => {
    const fewest = Math.ceil(Math.PI / Math.acos(1 - tolerance));
    const { length } = flatten(circle(1), { tolerance }).points;
    expect(length).toBeGreaterThanOrEqual(fewest);
    expect(length).toBeLessThanOrEqual(Math.ceil(1.01 * fewest));
  });

  it.each(['best', 'fast'])('finds the corners of a densely sampled square (%s)', (effort) => {
    const corners = ring(4, 1);
    const side = (a, i) =>
      range(50, (j) => a.map((x, k) => x + ((corners[(i + 1) % 4][k] - x) * j) / 50));
    const points = corners.flatMap(side);
    const square = loop([...points.slice(17), ...points.slice(0, 17)]);
    const result = flatten(square, { tolerance: 0.01, effort });
    expect(result.points).toEqual([...corners.slice(1), corners[0]]);
    expect(result.parameters).toEqual([33, 83, 133, 183]);
  });

  it.each([2, 3])('keeps a stroke that doubles back, in %d dimensions', (dimension) => {
    const points = [0, 10, 2, 12].map((x) => range(dimension, () => x));
    expect(flatten(polyline(points), { tolerance: 0.5 }).points).toEqual(points);
  });

  it('leaves a loop that is smaller than the tolerance an inside', () => {
    expect(flatten(circle(1), { tolerance: 50 }).points.length).toBeGreaterThanOrEqual(3);
  });

  it('makes the edges of a coarse circle equally long', () => {
    const { points } = flatten(circle(1), { tolerance: 0.1 });
    const lengths = points.map((point, i) => gapBetween(point, points.at(i - 1)));
    expect(Math.max(...lengths) / Math.min(...lengths)).toBeLessThan(1.1);
  });

  it('reads short knots and null weights, and counts a small gap in the error', () => {
    // prettier-ignore
    const arch = [[0, 0], [1, 2], [2, 0]];
    const spline = { degree: 2, knots: [0, 0, 1, 1], points: arch, weights: null };
    expect(flatten(spline, { tolerance: 0.01 }).points).toEqual(
      flatten({ degree: 2, knots: [0, 0, 0, 1, 1, 1], points: arch }, { tolerance: 0.01 }).points,
    );
    // prettier-ignore
    const segments = [[[0, 0], [1, 0]], [[1, 5e-6], [1, 1]]];
    expect(flatten({ segments }, { tolerance: 0.01 }).error).toBeGreaterThanOrEqual(5e-6);
  });

  it('can be cancelled in a line that is all corners', () => {
    const saw = polyline(range(2000, (i) => [i, i % 2]));
    const onProgress = (done) => done === 1;
    expect(() => flatten(saw, { tolerance: 0.01, onProgress })).toThrow(/returned false/);
  });

  it('scales exactly with a power of two', () => {
    expectForSeeds(40, (random) => {
      const { curve, tolerance } = randomCase(random);
      const grow = (point) => point.map((x) => x * 2 ** 40);
      expect(flatten(mapPoints(curve, grow), { tolerance: tolerance * 2 ** 40 }).points).toEqual(
        flatten(curve, { tolerance }).points.map(grow),
      );
    });
  });
});
