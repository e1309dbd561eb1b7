// The closed splines of a DXF file, which JSCAD's own importer drops, as an extruded plate.
//   npx jscad jscad/dxf-splines.jscad --file part.dxf --tolerance 0.02 -o part.stl
const { readFileSync } = require('fs');
const { join } = require('path');
const { extrusions } = require('@jscad/modeling');
const DxfParser = require('dxf-parser');
const { toGeom2 } = require('leancurve/jscad');

const CLOSED_OR_PERIODIC = 1 | 2;

const getParameterDefinitions = () => [
  { name: 'file', type: 'text', initial: join(__dirname, '../samples/cam.dxf'), caption: 'DXF' },
  { name: 'tolerance', type: 'float', initial: 0.02, caption: 'Tolerance' },
];

/** @typedef {Record<number, number[]>} Groups An entity's values by their group code. */

/**
 * A reader for dxf-parser that keeps every value. Its own leaves out the weights of a spline.
 * @param {string} type
 */
const readerOf = (type) =>
  class {
    ForEntityName = type;

    /** @param {{ next(): { code: number, value: number } }} scanner */
    parseEntity(scanner) {
      /** @type {Groups} */
      const groups = {};
      for (let group = scanner.next(); group.code !== 0; group = scanner.next())
        (groups[group.code] ??= []).push(group.value);
      return { type, groups };
    }
  };

/**
 * Why a spline cannot be an outline of the plate, if it cannot.
 * @param {Groups} groups
 * @returns {string | undefined}
 */
function faultOf({ 10: xs, 30: zs = [], 70: [flags] = [0] }) {
  if (!xs) return 'has fit points only';
  if (!(flags & CLOSED_OR_PERIODIC)) return 'is open';
  return zs.some((z) => z !== zs[0]) ? 'is not level' : undefined;
}

/** @param {Groups} groups */
function splineOf({ 10: xs, 20: ys, 40: knots, 41: weights, 71: [degree] = [3] }) {
  return { degree, knots, points: xs.map((x, i) => [x, ys[i]]), weights };
}

/** @param {{ file: string, tolerance: number }} parameters */
function main({ file, tolerance }) {
  const parser = new DxfParser();
  const text = readFileSync(file, 'utf8').trim();
  // The parser passes over types that it does not know, so every name gets a reader.
  for (const name of new Set(text.match(/\b[\dA-Z_]*[A-Z][\dA-Z_]*\b/g)))
    if (name !== 'EOF') parser.registerEntityHandler(readerOf(name));
  const splines = [];
  for (const { type, groups } of parser.parseSync(text).entities) {
    if (type !== 'SPLINE') console.log(`Skipped: ${type}`);
    else if (faultOf(groups)) console.log(`Skipped: SPLINE that ${faultOf(groups)}`);
    else splines.push(splineOf(groups));
  }
  if (splines.length === 0) throw new Error(`${file} holds no closed spline with control points.`);

  const plate = toGeom2({ tolerance }, splines);
  console.log(`${splines.length} splines became ${plate.sides.length} vertices.`);
  return extrusions.extrudeLinear({ height: 6 }, plate);
}

module.exports = { getParameterDefinitions, main };
