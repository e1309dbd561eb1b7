import { derivatives, evaluate } from 'leancurve';
import { describe, expect, it } from 'vitest';
import {
  curvesIn,
  curvesOf,
  dxf,
  expectNear,
  expectOnCircle,
  read,
  samplesOf,
  verticesOf,
} from './support';

const curveOf = async (...entities) => (await curvesOf(dxf(entities)))[0];
const groups = (code, values) => values.map((value) => `${code} ${value}`).join(' ');
const points = (code, list) => list.map(([x, y]) => `${code} ${x} ${code + 10} ${y}`).join(' ');
const endsOf = (curve) => [samplesOf(curve)[0], samplesOf(curve).at(-1)];

const DIAMOND = [
  [1, 0],
  [0, 1],
  [-1, 0],
  [0, -1],
];

describe('DXF splines', () => {
  it('keeps the weights', async () => {
    const arc = await curveOf(
      `SPLINE 70 12 71 2 ${groups(40, [0, 0, 0, 1, 1, 1])} 10 1 20 0 41 1 10 1 20 1 41 1 10 0 20 1 41 2`,
    );
    expect(arc.weights).toEqual([1, 1, 2]);
    expectOnCircle(arc, [0, 0], 1);
  });

  it('keeps unclamped knots, and closes a periodic spline however it is stored', async () => {
    const knots = [-2, -1, 0, 1, 2, 3, 4, 5, 6];
    const wrapped = [...DIAMOND, ...DIAMOND.slice(0, 2)];
    const expected = { closed: true, segments: [{ degree: 2, knots, points: wrapped }] };
    expect(await curveOf(`SPLINE 70 11 71 2 ${groups(40, knots)} ${points(10, wrapped)}`)).toEqual(
      expected,
    );
    expect(
      await curveOf(`SPLINE 70 2 71 2 ${groups(40, [0, 1, 2, 3, 4])} ${points(10, DIAMOND)}`),
    ).toEqual(expected);
  });

  it('says when a line has to close a spline', async () => {
    const { notes } = await read(
      dxf([`SPLINE 70 1 71 3 ${groups(40, [0, 0, 0, 0, 1, 1, 1, 1])} ${points(10, DIAMOND)}`]),
    );
    expect(notes).toEqual([expect.stringContaining('its ends differ')]);
  });

  it('interpolates fit points with a natural C2 cubic, and says so', async () => {
    const drawing = await read(
      dxf(['SPLINE 71 3 11 0 21 0 11 3 21 4 11 3 21 4 11 3 21 6 11 9 21 6']),
    );
    const [spline] = curvesIn(drawing);
    expect(drawing.notes).toEqual([expect.stringContaining('is interpolated')]);
    expect(spline.knots).toEqual([0, 0, 0, 0, 5, 7, 13, 13, 13, 13]);
    expectNear(evaluate(spline, [0, 5, 7, 13]), [0, 0, 3, 4, 3, 6, 9, 6]);
    for (const t of [5, 7])
      expectNear(derivatives(spline, t - 1e-9, 2), derivatives(spline, t, 2), 7);
    for (const t of [0, 13]) expectNear(derivatives(spline, t, 2)[2], [0, 0]);
  });

  it('follows the end tangents of fit points', async () => {
    const spline = await curveOf('SPLINE 12 0 22 2 13 1 23 0 11 0 21 0 11 3 21 4 11 3 21 6');
    expectNear(
      [0, 7].map((t) => derivatives(spline, t)[1]),
      [0, 1, 1, 0],
    );
  });

  it('closes fit points smoothly', async () => {
    const {
      segments: [spline],
      closed,
    } = await curveOf(`SPLINE 70 1 ${points(11, DIAMOND)}`);
    expect(closed).toBe(true);
    expectNear(derivatives(spline, 0, 2), derivatives(spline, spline.knots.at(-1), 2));
    expectNear(derivatives(spline, 0)[1], [0, 1.5 / Math.SQRT2]);
  });
});

describe('DXF arcs and polylines', () => {
  it('reads an arc across 0° and a whole circle', async () => {
    const arc = await curveOf('ARC 10 1 20 2 40 3 50 270 51 90');
    expectOnCircle(arc, [1, 2], 3);
    expectNear([...endsOf(arc), samplesOf(arc)[8]], [1, -1, 1, 5, 4, 2]);
    const circle = await curveOf('CIRCLE 10 1 20 2 40 3');
    expectOnCircle(circle, [1, 2], 3);
    expectNear([...endsOf(circle), samplesOf(circle)[8]], [4, 2, 4, 2, -2, 2]);
    expect(circle.closed).toBe(true);
  });

  it('mirrors what has the normal −z', async () => {
    const normal = '210 0 220 0 230 -1';
    expectNear(endsOf(await curveOf(`ARC 10 5 20 0 40 1 50 0 51 90 ${normal}`)), [-6, 0, -5, 1]);
    expectOnCircle(await curveOf(`CIRCLE 10 5 20 0 40 1 ${normal}`), [-5, 0], 1);
  });

  it('reads a turned ellipse, in part and whole', async () => {
    const ellipse = 'ELLIPSE 10 1 20 1 11 0 21 4 40 0.5 41 0';
    expectNear(endsOf(await curveOf(`${ellipse} 42 ${Math.PI / 2}`)), [1, 5, -1, 1]);
    const whole = await curveOf(`${ellipse} 42 6.283186`);
    expect(whole.closed).toBe(true);
    for (const [x, y] of samplesOf(whole)) expectNear(((x - 1) / 2) ** 2 + ((y - 1) / 4) ** 2, 1);
  });

  it.each([
    [['LWPOLYLINE 70 1 10 0 20 0 42 0.5 10 8 20 0 42 -2']],
    [['POLYLINE 66 1 70 1', 'VERTEX 10 0 20 0 42 0.5', 'VERTEX 10 8 20 0 42 -2', 'SEQEND']],
  ])('reads the bulges of %j', async (entities) => {
    const { segments, closed } = await curveOf(...entities);
    expect(closed).toBe(true);
    expectOnCircle(segments[0], [4, 3], 5);
    expectOnCircle(segments[1], [4, -3], 5);
    expectNear(
      segments.map((arc) => samplesOf(arc)[8]),
      [4, -2, 4, -8],
    );
  });

  it('keeps heights', async () => {
    const spatial = ['POLYLINE 70 8', 'VERTEX 10 0 20 0 30 1', 'VERTEX 10 1 20 2 30 3', 'SEQEND'];
    expectNear(await verticesOf(dxf(spatial)), [0, 0, 1, 1, 2, 3]);
    expectNear(await verticesOf(dxf(['LWPOLYLINE 38 7 10 0 20 0 10 1 20 2'])), [0, 0, 7, 1, 2, 7]);
  });
});

describe('DXF structure', () => {
  it('expands nested blocks and arrays of them', async () => {
    const blocks = [
      ...['BLOCK 2 Pin 10 1 20 0', 'LINE 10 1 20 0 11 2 21 0', 'ENDBLK'],
      ...['BLOCK 2 Row 10 0 20 0', 'INSERT 2 PIN 10 0 20 0 41 3 70 2 44 5', 'ENDBLK'],
    ];
    const drawing = await read(dxf(['INSERT 2 Row 10 10 20 0 50 90'], { blocks }));
    expectNear(curvesIn(drawing), [10, 0, 10, 3, 10, 5, 10, 8]);
    expect(drawing.units).toBe('mm');
  });

  it('lists all that it skips, and reads the rest', async () => {
    const entities = [
      'LINE 11 1',
      'HATCH 10 0 20 0',
      'HATCH',
      'NEW_KIND',
      'LINE 67 1 11 1',
      'LINE 8 Off 11 1',
      'POLYLINE 70 64',
      `SPLINE 71 3 40 0 40 1 ${points(10, DIAMOND)}`,
      'INSERT 2 Lost',
      'INSERT 2 Loop',
    ];
    const blocks = ['BLOCK 2 Loop 10 0 20 0', 'INSERT 2 Loop', 'ENDBLK'];
    const { items, skipped } = await read(dxf(entities, { blocks, layers: ['LAYER 2 Off 62 -7'] }));
    expect(items.length).toBe(1);
    expect(skipped).toEqual(
      [
        'HATCH (× 2)',
        'NEW_KIND',
        'paper space',
        '"Off" is off',
        'mesh',
        'knots',
        'missing',
        'itself',
      ].map((part) => expect.stringContaining(part)),
    );
  });

  it('reads decimal commas and comments', async () => {
    expectNear(await curveOf('LINE 10 1,5 999 note 20 2 11 3 21 4,25'), [1.5, 2, 3, 4.25]);
  });

  it('ends on an array of blocks that is too large', async () => {
    const blocks = ['BLOCK 2 A 10 0 20 0', 'POINT', 'ENDBLK'];
    await expect(read(dxf(['INSERT 2 A 70 30000 71 30000'], { blocks }))).rejects.toThrow(
      'expands to over',
    );
  });

  it.each([
    [dxf(['LINE 10 1O']), /Line \d+ is "1O"; expected a number/],
    [dxf(['LINE ten 1']), /Line \d+ is "ten"; expected a DXF group code/],
    [dxf(['LINE 11 1']).slice(0, -16), /cut short/],
  ])('names the damage in a file (%#)', async (text, cause) => {
    await expect(read(text)).rejects.toThrow(cause);
  });
});
