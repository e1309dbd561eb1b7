import { describe, expect, it } from 'vitest';
import { writeCurveJson } from '../src/files/json';
import { curvesIn, curvesOf, read } from './support';

// Users hold files like this one. It is never edited: a new version gets a sample of its own.
const VERSION_1 = `{"format":"leancurve-curves","version":1,"yAxis":"down","units":"mm","tolerance":0.1,"error":0.0975,"curves":[
{"segments":[[[0,0],[4,0]],[[4,0],[5,1],[5,3],[0,0]]],"closed":true},
{"degree":2,"knots":[0,0,0,1,1,1],"points":[[1,0],[1,1],[0,1]],"weights":[1,1,2]},
[[0,0],[1,2],[2,0]]
]}
`;

const pairs = (...values) => values.flatMap((y, i) => (i % 2 ? [[values[i - 1], y]] : []));

const PATH = { segments: [pairs(0, 0, 4, 0), pairs(4, 0, 5, 1, 5, 3, 0, 0)], closed: true };
const SPLINE = {
  degree: 2,
  knots: [0, 0, 0, 1, 1, 1],
  points: pairs(1, 0, 1, 1, 0, 1),
  weights: [1, 1, 2],
};
const BEZIER = pairs(0, 0, 1, 2, 2, 0);

describe('curve JSON, version 1', () => {
  it('is read', async () => {
    const drawing = await read(VERSION_1);
    expect(curvesIn(drawing)).toEqual([PATH, SPLINE, BEZIER]);
    expect(drawing).toMatchObject({ yAxis: 'down', units: 'mm', skipped: [] });
  });

  it('is written', () => {
    const file = { yAxis: 'down', units: 'mm', tolerance: 0.1, error: 0.0975 };
    expect(writeCurveJson({ ...file, curves: [PATH, SPLINE, BEZIER] })).toBe(VERSION_1);
  });

  it('needs only its format, version and curves, and may have other fields', async () => {
    const text = '{"format":"leancurve-curves","version":1,"by":"me","curves":[[[0,0,1],[1,2,3]]]}';
    const drawing = await read(text);
    expect([drawing.yAxis, curvesIn(drawing).flat(2)]).toEqual(['up', [0, 0, 1, 1, 2, 3]]);
  });

  it.each([
    ['"version":1', '"version":2', 'has format version 2, and this release reads up to version 1'],
    ['"version":1', '"version":"1"', '"version" is "1"; expected a whole number'],
    ['"version":1,', '', '"version" is missing'],
    ['leancurve-curves', 'other', '"format" is "other"; expected "leancurve-curves"'],
    ['"down"', '"left"', '"yAxis" is "left"'],
    ['[0,0,0,1,1,1]', '[0,1]', /Curve 2: .*knots/],
    ['[[0,0],[1,2],[2,0]]', '[[0],[1]]', 'Curve 3 has 1 coordinates a point'],
    [']}\n', '', 'not valid JSON'],
  ])('is refused with %s changed to %s', async (from, to, cause) => {
    await expect(read(VERSION_1.replace(from, to))).rejects.toThrow(cause);
  });
});

describe('the library’s own data', () => {
  it.each([
    [BEZIER, [BEZIER]],
    [SPLINE, [SPLINE]],
    [PATH, [PATH]],
    [
      [BEZIER, SPLINE],
      [BEZIER, SPLINE],
    ],
    [{ spline: SPLINE, error: 1 }, [SPLINE]],
    [{ paths: [PATH], error: 1 }, [PATH]],
  ])('is read (%#)', async (data, curves) => {
    expect(await curvesOf(JSON.stringify(data))).toEqual(curves);
  });

  it('says how it reads a bare list of points', async () => {
    const long = await read(JSON.stringify(Array.from({ length: 42 }, (_, i) => [i, i % 2])));
    expect([curvesIn(long)[0].segments.length, long.notes[0]]).toEqual([
      41,
      expect.stringContaining('as a polyline'),
    ]);
    expect((await read(JSON.stringify(BEZIER))).notes[0]).toContain('as one Bézier curve');
  });

  it('reads a list of { x, y } as a polyline, and says what other JSON lacks', async () => {
    const [path] = await curvesOf('[{"x":1,"y":2},{"x":3,"y":4}]');
    expect(path.segments).toEqual([pairs(1, 2, 3, 4)]);
    await expect(read('{"type":"LineString"}')).rejects.toThrow('holds no curve; expected');
  });

  it('lifts planar curves that stand among spatial ones', async () => {
    expect((await curvesOf('[[[1,2],[3,4]],[[0,0,0],[1,1,1]]]'))[0].flat()).toEqual([
      1, 2, 0, 3, 4, 0,
    ]);
  });
});
