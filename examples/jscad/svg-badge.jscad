// The paths of an SVG file, imported finely by JSCAD, then simplified and extruded.
//   npx jscad jscad/svg-badge.jscad --file logo.svg --tolerance 0.05 -o badge.stl
const { readFileSync } = require('fs');
const { extrusions, geometries, measurements, transforms } = require('@jscad/modeling');
const { deserialize } = require('@jscad/svg-deserializer');
const { toGeom2 } = require('leancurve/jscad');

/** In millimetres. */
const WIDTH = 60;

/** JSCAD limits the angle between segments, not the distance, so this only makes its error small. */
const IMPORT_SEGMENTS = 256;

const ICON = require.resolve('bootstrap-icons/icons/puzzle.svg');

const getParameterDefinitions = () => [
  { name: 'file', type: 'text', initial: ICON, caption: 'SVG file' },
  { name: 'tolerance', type: 'float', initial: 0.05, caption: 'Tolerance (mm)' },
];

/** @param {{ file: string, tolerance: number }} parameters */
function main({ file, tolerance }) {
  const options = { output: 'geometry', target: 'path', segments: IMPORT_SEGMENTS };
  const imported = deserialize(options, readFileSync(file, 'utf8'));
  if (imported.length === 0) throw new Error(`${file} holds no path.`);
  const [low, high] = measurements.measureAggregateBoundingBox(imported);
  const scale = WIDTH / (high[0] - low[0]);
  const paths = [transforms.scale([scale, scale], imported)].flat();

  // An outline inside another becomes a hole.
  const badge = toGeom2({ tolerance }, paths);
  const before = paths.flatMap(geometries.path2.toPoints).length;
  console.log(`${before} vertices became ${badge.sides.length}.`);
  return extrusions.extrudeLinear({ height: 3 }, badge);
}

module.exports = { getParameterDefinitions, main };
