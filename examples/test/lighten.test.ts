import { deviation } from 'leancurve';
import { describe, expect, it } from 'vitest';
import { downloadsOf } from '../src/scenes/playground/downloads';
import {
  curvesOf as curvesInItems,
  lighten,
  worstDeviation,
} from '../src/scenes/playground/lighten';
import { curvesIn, curvesOf, dxf, read, svg } from './support';

const OPTIONS = { tolerance: 0.01, degree: 3, effort: 'fast' };

describe('the playground’s work', () => {
  it('keeps each curve in its place, with progress that rises to the end', async () => {
    const drawing = await read(
      dxf(['CIRCLE 10 0 20 0 40 5', 'LINE 10 9 20 0 11 9 21 4', 'ARC 10 20 20 0 40 3 50 0 51 200']),
    );
    const shares = [];
    const { items, error } = lighten(
      drawing.items,
      { ...OPTIONS, onProgress: (done) => void shares.push(done) },
      true,
    );
    const [circle, line, arc] = curvesInItems(items);
    expect([circle.closed, circle.segments[0].degree, line.segments.length, arc.degree]).toEqual([
      true,
      3,
      1,
      3,
    ]);
    const worst = worstDeviation(curvesIn(drawing), [circle, line, arc], () => {});
    expect(worst.lower).toBeGreaterThan(0);
    expect(worst.lower).toBeLessThanOrEqual(error);
    expect(error).toBeLessThanOrEqual(OPTIONS.tolerance);
    expect([shares.toSorted((a, b) => a - b), shares.at(-1)]).toEqual([shares, 1]);
  });

  it.each([3, 0.01, 1e-6])(
    'rounds the SVG no further than a tolerance of %d allows',
    async (tolerance) => {
      const drawing = await read(svg('<ellipse cx="31.4159" rx="27.18281" ry="14.14213"/>'));
      const options = { ...OPTIONS, tolerance };
      const result = lighten(drawing.items, options, true);
      const [{ name, blob }] = downloadsOf({ name: 'a.b.svg', drawing }, result, options);
      const [written] = await curvesOf(await blob.text());
      expect(name).toBe('a.b.lean.svg');
      const moved = deviation(written, curvesInItems(result.items)[0]).lower;
      expect(moved + result.error).toBeLessThanOrEqual(tolerance);
    },
  );
});
