import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { polyline } from 'leancurve';
import { expect, it, onTestFinished } from 'vitest';
import { parseCurves } from '../read-curves.mjs';

// prettier-ignore
const points = [[0, 0], [1, 2], [2, 0]];
const spline = { degree: 2, knots: [0, 0, 0, 1, 1, 1], points };
const parse = (data) => parseCurves(Buffer.from(JSON.stringify(data)));

it('reads each form of a file', () => {
  const long = Array.from({ length: 42 }, (_, i) => [i, i * i]);
  expect(parse(points)).toEqual([points]);
  expect(parse(long)).toEqual([polyline(long)]);
  expect(parse([points, spline, { segments: [points] }])).toEqual([
    points,
    spline,
    { segments: [points] },
  ]);
  expect(parse({ points, closed: true })).toEqual([polyline(points, { closed: true })]);
  expect(parse({ format: 'leancurve-curves', version: 1, curves: [spline] })).toEqual([spline]);
});

it('reads UTF-8 and UTF-16, with or without a byte-order mark', () => {
  for (const text of [JSON.stringify(spline), `\uFEFF${JSON.stringify(spline)}`])
    for (const bytes of [
      Buffer.from(text),
      Buffer.from(text, 'utf16le'),
      Buffer.from(text, 'utf16le').swap16(),
    ])
      expect(parseCurves(bytes)).toEqual([spline]);
});

it('does not take a spline with a field missing for a polyline, or guess at a newer format', () => {
  expect(() => parse([spline, { degree: 2, points }])).toThrow(
    /Curve 2: curve\.knots is undefined/,
  );
  expect(() => parse({ format: 'leancurve-curves', version: 2, curves: [] })).toThrow(
    /"version" is 2/,
  );
  expect(() => parse([])).toThrow(/no curves/);
});

it('measures the good files of a folder, and fails for the others by name', () => {
  const folder = mkdtempSync(join(tmpdir(), 'leancurve-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, 'triangle.json'), JSON.stringify({ points, closed: true }));
  writeFileSync(join(folder, 'cut.json'), '[[0, 0], [1');
  const script = fileURLToPath(new URL('../run.mjs', import.meta.url));
  const { status, stdout, stderr } = spawnSync(process.execPath, [script, '--curves', folder], {
    encoding: 'utf8',
  });
  expect(stdout).toMatch(/triangle\.json +\| 1 +\| closed polyline +\| 3/);
  expect(stdout).toMatch(/flatten, vertices +\| best +\| 1 +\| 3 +\| 3 /);
  expect([status, stderr]).toEqual([1, expect.stringContaining('cut.json')]);
});
