import { domainOf, evaluate } from 'leancurve';
import { expect } from 'vitest';
import { pointsOf, segmentsOf } from '../src/files/drawing';
import { readDrawing } from '../src/files/read';

export const read = (content) => readDrawing(new Blob([content]));

export const curvesIn = (drawing) => drawing.items.flatMap(({ curves }) => curves);

export const curvesOf = async (content) => curvesIn(await read(content));

/** The vertices of a file's one polyline. */
export async function verticesOf(content) {
  const [curve, ...others] = await curvesOf(content);
  expect(others).toEqual([]);
  return pointsOf(curve).filter((_, i) => i === 0 || i % 2);
}

export function samplesOf(curve, steps = 16) {
  return segmentsOf(curve).flatMap((segment) => {
    const [from, to] = domainOf(segment);
    const at = (_, i) => (i === steps ? to : from + ((to - from) * i) / steps);
    return evaluate(segment, Array.from({ length: steps + 1 }, at));
  });
}

export function expectNear(actual, expected, digits = 9) {
  expect([actual].flat(3)).toEqual([expected].flat(3).map((x) => expect.closeTo(x, digits)));
}

export function expectOnCircle(curve, centre, radius) {
  for (const point of samplesOf(curve))
    expectNear(Math.hypot(...point.map((x, k) => x - centre[k])), radius);
}

/** DXF text from entities, each written as "TYPE code value code value …". */
export function dxf(entities, { blocks = [], layers = [] } = {}) {
  const records = (list) => list.flatMap((record) => ['0', ...record.split(' ')]);
  const section = (name, list) => records([`SECTION 2 ${name}`, ...list, 'ENDSEC']);
  const lines = [
    ...section('HEADER 9 $INSUNITS 70 4', []),
    ...section('TABLES', [`TABLE 2 LAYER 70 ${layers.length}`, ...layers, 'ENDTAB']),
    ...section('BLOCKS', blocks),
    ...section('ENTITIES', entities),
    ...records(['EOF']),
  ];
  return `${lines.join('\n')}\n`;
}

export const svg = (body, attributes = 'viewBox="0 0 100 50"') =>
  `<svg xmlns="http://www.w3.org/2000/svg" ${attributes}>\n${body}\n</svg>\n`;
