// A twisted blade, lofted through Bézier profiles whose degree is first reduced from 12.
//   npx jscad jscad/loft.jscad --degree 8 --tolerance 0.05 -o blade.stl
const { curves, extrusions, geometries, maths } = require('@jscad/modeling');
const { reduceBezier, toProfiles } = require('leancurve/jscad');

const { extrudeFromSlices, slice } = extrusions;
const { mat4 } = maths;

/** In millimetres and radians. */
const SPAN = 120;
const TWIST = 0.7;
const STATIONS = 9;

/** A section of chord 1, from the trailing edge over the top, round the nose and back. */
const XS = [1, 0.86, 0.68, 0.47, 0.24, -0.02, -0.22, -0.02, 0.24, 0.47, 0.68, 0.86, 1];
const YS = [0, 0.04, 0.1, 0.13, 0.2, 0.19, 0.01, -0.14, -0.09, -0.02, -0.02, 0, 0];

const getParameterDefinitions = () => [
  { name: 'degree', type: 'int', initial: 8, caption: 'Degree' },
  { name: 'tolerance', type: 'float', initial: 0.05, caption: 'Tolerance (mm)' },
];

/** @param {number} share How far along the blade, from 0 at the root to 1 at the tip. */
function section(share) {
  const chord = 40 + 30 * share - 50 * share ** 2;
  const thickness = chord * (1.4 - 0.7 * share);
  return curves.bezier.create(XS.map((x, i) => [(x - 0.35) * chord, YS[i] * thickness]));
}

/** @param {{ degree: number, tolerance: number }} parameters */
function main({ degree, tolerance }) {
  const shares = Array.from({ length: STATIONS }, (_, i) => i / (STATIONS - 1));
  // G1 keeps the directions at the trailing edge, and so its angle.
  const reduced = reduceBezier({ degree, start: 'G1', end: 'G1' }, shares.map(section));
  const error = Math.max(...reduced.map((curve) => curve.error));
  console.log(`Degree ${XS.length - 1} became ${degree}, within ${error.toPrecision(3)} mm.`);

  // Slices with unequal numbers of sides would multiply the polygons.
  const profiles = toProfiles({ tolerance }, reduced);
  /** @type {(progress: number, i: number) => object} */
  const callback = (progress, i) => {
    const lift = mat4.fromTranslation(mat4.create(), [0, 0, SPAN * progress]);
    const outline = slice.fromSides(geometries.geom2.toSides(profiles[i]));
    return slice.transform(mat4.rotateZ(lift, lift, TWIST * progress), outline);
  };
  return extrudeFromSlices({ numberOfSlices: STATIONS, callback }, profiles[0]);
}

module.exports = { getParameterDefinitions, main };
