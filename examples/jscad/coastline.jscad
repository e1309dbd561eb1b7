// A coastline from Natural Earth, simplified and extruded.
//   npx jscad jscad/coastline.jscad --country Iceland --tolerance 0.2 -o iceland.stl
const { readFileSync } = require('fs');
const { extrusions, geometries } = require('@jscad/modeling');
const { simplify } = require('leancurve/jscad');
const { feature } = require('topojson-client');

// The CLI makes `require` read any JSON file as a model.
const world = JSON.parse(readFileSync(require.resolve('world-atlas/countries-10m.json'), 'utf8'));

const { geom2 } = geometries;

/** Of the longer side, in millimetres. */
const LENGTH = 120;

const getParameterDefinitions = () => [
  { name: 'country', type: 'text', initial: 'Iceland', caption: 'Country' },
  { name: 'tolerance', type: 'float', initial: 0.2, caption: 'Tolerance (mm)' },
];

/**
 * The country's longest outline, in longitude and latitude.
 * @param {string} name
 * @returns {number[][]}
 */
function mainland(name) {
  const country = world.objects.countries.geometries.find((one) => one.properties.name === name);
  if (!country) throw new Error(`The atlas has no country "${name}". Names are in English.`);
  const { type, coordinates } = feature(world, country).geometry;
  const rings = type === 'Polygon' ? coordinates : coordinates.flat();
  return rings.reduce((longest, ring) => (ring.length > longest.length ? ring : longest));
}

/**
 * Counter-clockwise and in millimetres, true to scale at the middle latitude.
 * @param {number[][]} ring
 * @returns {number[][]}
 */
function project(ring) {
  // Longitudes are taken from the first point's, as a coast may cross the date line.
  const xs = ring.map(([x]) => ((x - ring[0][0] + 540) % 360) - 180);
  const ys = ring.map(([, y]) => y);
  const [west, south, north] = [Math.min(...xs), Math.min(...ys), Math.max(...ys)];
  const squeeze = Math.cos(((south + north) * Math.PI) / 360);
  const scale = LENGTH / Math.max((Math.max(...xs) - west) * squeeze, north - south);
  return xs.map((x, i) => [(x - west) * squeeze * scale, (ys[i] - south) * scale]).reverse();
}

/** @param {{ country: string, tolerance: number }} parameters */
function main({ country, tolerance }) {
  const coast = geom2.fromPoints(project(mainland(country)));
  const lean = simplify({ tolerance }, coast);
  console.log(`${coast.sides.length} vertices became ${lean.sides.length}.`);
  return extrusions.extrudeLinear({ height: 4 }, lean);
}

module.exports = { getParameterDefinitions, main };
