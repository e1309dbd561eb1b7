import { simplifyOutlines } from '@leancurve/core';
import * as THREE from 'three';
import { LineGeometry } from 'three/addons/lines/LineGeometry.js';
import { SVGLoader } from 'three/addons/loaders/SVGLoader.js';
import { describe, expect, it } from 'vitest';
import {
  createTubeGeometry,
  flattenCurve,
  fromThree,
  reduceCurve,
  simplifyCurve,
  simplifyShapes,
  simplifyStrokes,
  toThree,
} from '../src';
import { readLoops } from '../src/convert/from-three';
import { Helix, drawn, expectRefusal, gap, lineThrough, parseSvg, v, washer } from './support';

const options = { tolerance: 0.05, degree: 1 };

const hostShapes = (path) =>
  THREE.REVISION === '160' ? SVGLoader.createShapes(path) : path.toShapes();

const areasOf = (shapes) =>
  shapes
    .map((shape) =>
      [shape, ...shape.holes].map((loop) => THREE.ShapeUtils.area(loop.getPoints(60))),
    )
    .map(([outer, ...holes]) => [outer, ...holes.sort((a, b) => a - b)])
    .sort((a, b) => a[0] - b[0]);

describe('the result of SVGLoader', () => {
  const ring = (r, sweep = 1, x = 0) =>
    `M${x - r} 0A${r} ${r} 0 0 ${sweep} ${x + r} 0A${r} ${r} 0 0 ${sweep} ${x - r} 0Z`;

  it.each([
    ['evenodd', ring(9) + ring(7) + ring(5) + ring(3)],
    ['evenodd', ring(2, 0, 4) + ring(1, 1, -4) + ring(9) + ring(3, 0, 20)],
    ['nonzero', ring(9) + ring(7, 0) + ring(5) + ring(3, 0)],
    ['nonzero', ring(5, 1) + ring(9, 0)],
  ])('is filled as the loader fills it, by the rule %s', (rule, data) => {
    const drawing = parseSvg(`<path fill-rule="${rule}" d="${data}"/>`);
    const { shapes } = simplifyShapes(drawing, { tolerance: 1e-3 });
    const near = (area) => expect.closeTo(area, 0);
    const expected = areasOf(hostShapes(drawing.paths[0]));
    expect(areasOf(shapes)).toEqual(expected.map((areas) => areas.map(near)));
  });

  it('has no hole where the nonzero rule fills both sides of a loop', () => {
    const { shapes } = simplifyShapes(parseSvg(`<path d="${ring(9) + ring(5)}"/>`), options);
    expect(shapes.map(({ holes }) => holes.length)).toEqual([0]);
  });

  it('gets no corner where an arc misses its end by rounding', () => {
    const slot = parseSvg(
      '<path d="m1.854 14.854 13-13a.5.5 0 0 0-.708-.708l-13 13a.5.5 0 0 0 .708.708Z"/>',
    );
    const [{ segments }] = readLoops(hostShapes(slot.paths[0]), 1e-4).values();
    expect(segments.map((segment) => segment.degree ?? 1)).toEqual([1, 2, 1, 2]);
  });

  const drawing = parseSvg(`
    <path id="red" fill="#f00" d="${ring(9) + ring(3, 0, 20)}"/>
    <path id="wire" fill="none" stroke="blue" d="M0 20C10 40 30 0 40 20M0 50H9V59Z"/>
    <circle id="both" fill="lime" stroke="currentColor" cx="50" r="5"/>`);
  const labels = (paths) => paths.map(({ userData, color }) => [userData.node.id, color.getHex()]);

  it('keeps the colour and user data of each path, and fills no stroke', () => {
    const { shapes, unfilled } = simplifyShapes(drawing, options);
    expect(labels(shapes)).toEqual([
      ['red', 0xff0000],
      ['red', 0xff0000],
      ['both', 0x00ff00],
    ]);
    expect(shapes[0].color).not.toBe(drawing.paths[0].color);
    expect(unfilled).toEqual([drawing.paths[1]]);
    expect(labels(simplifyShapes(shapes, options).shapes)).toEqual(labels(shapes));
  });

  it('gives its strokes, open where they are, in a form that the loader can widen', () => {
    const { strokes, error } = simplifyStrokes(drawing, options);
    expect(labels(strokes)).toEqual([
      ['wire', 0x0000ff],
      ['wire', 0x0000ff],
      ['both', 0x00ff00],
    ]);
    const sources = drawing.paths.slice(1).flatMap(({ subPaths }) => subPaths);
    strokes.forEach((stroke, i) => {
      expect(gap(drawn(sources[i]), drawn(stroke, 1))).toBeLessThan(error + 1e-3);
      const band = SVGLoader.pointsToStroke(stroke.getPoints(), stroke.userData.style);
      expect(band.attributes.position.array.every(Number.isFinite)).toBe(true);
    });
    expect(strokes[0].getPoints().at(-1)).toEqual(v(40, 20));
    expectRefusal(
      () => simplifyStrokes([new THREE.Shape()], options),
      'invalid-input',
      /paths\[0\]/,
    );
  });
});

it('gives neighbouring shapes one border', () => {
  const { paths } = parseSvg(`
    <path d="M0 0C9 9 -9 20 0 30H-20V0Z"/><path d="M0 30C-9 20 9 9 0 0H20V30Z"/>`);
  const [west, east] = simplifyShapes(paths, options).shapes.map(
    (shape) =>
      new Set(
        shape
          .getPoints()
          .filter(({ x }) => Math.abs(x) < 10)
          .map(({ x, y }) => `${x} ${y}`),
      ),
  );
  expect(west).toEqual(east);
  expect(west.size).toBeLessThan(15);
});

it('holds a segment above degree 3 in a NURBSCurve2', () => {
  // prettier-ignore
  const quintic = [[0, 0], [1, 9], [2, -3], [3, 6], [4, 6], [5, 0]];
  const source = toThree({ segments: [quintic], closed: true, holes: [] });
  const [shape] = simplifyShapes(source, { tolerance: 1e-6, degree: 5 }).shapes;
  expect(shape.curves.map(({ type }) => type).sort()).toEqual(['LineCurve', 'NURBSCurve2']);
  expect(gap(drawn(source), drawn(shape))).toBeLessThan(1e-3);
});

it("refuses arcs, and names a way to three's own lines and arcs", () => {
  const arcs = { tolerance: 0.01, arcs: true };
  expectRefusal(
    () => simplifyShapes(washer(), arcs),
    'invalid-option',
    /arcs is true.*simplifyOutlines/,
  );
  const outline = fromThree(washer());
  const [outer, ...holes] = simplifyOutlines([outline, ...outline.holes], arcs).paths;
  const shape = toThree({ ...outer, holes });
  for (const curve of shape.curves)
    expect(curve.isLineCurve || curve.xRadius === curve.yRadius).toBe(true);
  expect(new Set(shape.curves.map(({ type }) => type))).toEqual(
    new Set(['LineCurve', 'EllipseCurve']),
  );
  expect(gap(drawn(washer()), drawn(shape, 40))).toBeLessThan(0.011);
  for (const { xRadius } of shape.holes[0].curves) expect(xRadius).toBeCloseTo(1.5, 9);
});

describe('polylines', () => {
  const points = new Helix().getPoints(400).map((point) => v(...[...point].map(Math.fround)));
  const line = () => new THREE.BufferGeometry().setFromPoints(points);
  const exact = lineThrough(points.map((point) => point.toArray()));

  it.each([
    ['vectors', points],
    ["a Line's geometry", line()],
    ["a Line2's geometry", new LineGeometry().setPositions(points.flatMap((p) => p.toArray()))],
  ])('are read from %s', (_, source) => {
    expect(fromThree(source).segments[0].points).toEqual(exact.segments[0].points);
    const { curve, error, segments } = simplifyCurve(source, { tolerance: 0.01 });
    expect(segments).toBeLessThan(10);
    expect(gap(exact, drawn(curve))).toBeLessThan(error + 1e-4);
    expect(flattenCurve(source, { tolerance: 0.01 }).at(-1)).toEqual(points.at(-1));
    expect(createTubeGeometry(source, { tolerance: 0.01, radius: 0.1 }).index.count).toBeLessThan(
      9000,
    );
  });

  it('follow the index and the draw range, and keep two dimensions', () => {
    const part = line().setIndex([9, 5, 3, 1, 0]);
    part.setDrawRange(1, 3);
    expect(fromThree(part).segments[0].points).toEqual([5, 3, 1].map((i) => points[i].toArray()));
    expect(flattenCurve([v(0, 0), v(1, 0), v(2, 0)], options)).toEqual([v(0, 0), v(2, 0)]);
  });

  it('are not meshes, loose lines or lists of numbers', () => {
    for (const [source, message] of [
      [new THREE.BoxGeometry(), /BoxGeometry; expected the geometry of one line/],
      [new THREE.EdgesGeometry(new THREE.BoxGeometry()), /one line/],
      [new THREE.BufferGeometry().setFromPoints([v(0, 0, 0)]), /vertex count of curve is 1/],
      [[v(0, 0, 0), v(1, 1)], /curve\[1\]\.z is undefined/],
      [[v(0, 0), v(1, 1, 1)], /curve\[0\]\.z is undefined/],
      [[1, 2], /curve\[0\] is 1/],
    ])
      expectRefusal(() => simplifyCurve(source, options), 'invalid-input', message);
    expectRefusal(() => reduceCurve(points, { degree: 1 }), 'invalid-input', /use simplifyCurve/);
  });
});
