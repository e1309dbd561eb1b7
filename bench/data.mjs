// Real curves from npm packages, as plain data.
import { readFileSync, readdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

const require = createRequire(import.meta.url);

/** @typedef {{ segments: number[][][], closed: boolean }} Contour */

/** @type {(name: string, path: string) => string} */
const fileOf = (name, path) => join(dirname(require.resolve(`${name}/package.json`)), path);

/**
 * The diagonal of the points' bounding box.
 * @param {readonly (readonly number[])[]} points
 * @returns {number}
 */
export function sizeOf(points) {
  const extent = (/** @type {number} */ k) =>
    points.reduce((most, p) => Math.max(most, p[k]), -Infinity) -
    points.reduce((least, p) => Math.min(least, p[k]), Infinity);
  return Math.hypot(...points[0].map((_, k) => extent(k)));
}

/**
 * Natural Earth's coastlines as rings of longitude and latitude, the first point not repeated.
 * @param {'10m' | '50m' | '110m'} [scale]
 * @returns {number[][][]}
 */
export function coastlines(scale = '50m') {
  const world = require(`world-atlas/land-${scale}.json`);
  const [{ geometry }] = require('topojson-client').feature(world, world.objects.land).features;
  const wraps = (/** @type {number[][]} */ ring) => ring.some(([x]) => Math.abs(x) > 179.9);
  return geometry.coordinates
    .map(([outer]) => outer.slice(0, -1))
    .filter((ring) => ring.length > 2 && !wraps(ring));
}

/**
 * The closed contours of SVG path data. Arcs become cubics.
 * @param {string} data
 * @returns {Contour[]}
 */
function contoursOf(data) {
  /** @type {Contour[]} */
  const contours = [];
  require('svgpath')(data)
    .abs()
    .unshort()
    .unarc()
    .iterate(([command, ...values], _, x, y) => {
      if (command === 'M') contours.push({ segments: [], closed: true });
      if ('MZz'.includes(command)) return;
      const flat = command === 'H' ? [values[0], y] : command === 'V' ? [x, values[0]] : values;
      const points = flat.flatMap((value, i) => (i % 2 ? [[flat[i - 1], value]] : []));
      contours.at(-1).segments.push([[x, y], ...points]);
    });
  return contours.filter(({ segments }) => segments.length > 0);
}

/**
 * Glyphs of Source Sans 3, a cubic font, on an em of 1000 with y pointing up.
 * @param {string} [text]
 * @param {string} [style] Such as 'Regular', 'It' or 'Black'.
 * @param {'otf' | 'ttf'} [format] With 'ttf', the font's quadratic edition.
 * @returns {{ name: string, contours: Contour[] }[]}
 */
export function glyphs(
  text = 'ABCDGJOPQRSUabcdefghjmnopqrstuy0235689&@?§',
  style = 'Regular',
  format = 'otf',
) {
  const bytes = readFileSync(
    fileOf('source-sans', `${format.toUpperCase()}/SourceSans3-${style}.${format}`),
  );
  const font = require('opentype.js').parse(new Uint8Array(bytes).buffer);
  const words = ({ type, x1, y1, x2, y2, x, y }) =>
    [type, x1, y1, x2, y2, x, y].filter((word) => word !== undefined);
  return [...text].map((name) => ({
    name,
    contours: contoursOf(font.charToGlyph(name).path.commands.flatMap(words).join(' ')),
  }));
}

/**
 * Glyphs in the typeface format that three's `Font` reads, each an em wide.
 * @param {{ name: string, contours: Contour[] }[]} source
 * @returns {object}
 */
export function typeface(source) {
  // After its letter, a command gives its end point and then its handles.
  const command = (/** @type {number[][]} */ points) => [
    'lqb'[points.length - 2],
    points.at(-1),
    points.slice(1, -1),
  ];
  const outline = (/** @type {Contour} */ { segments }) => [
    'm',
    segments[0][0],
    segments.map(command),
  ];
  const entries = source.map(({ name, contours }) => [
    name,
    { ha: 1000, o: contours.map(outline).flat(Infinity).join(' ') },
  ]);
  const metrics = { resolution: 1000, boundingBox: { yMin: 0, yMax: 1000 }, underlineThickness: 0 };
  return { ...metrics, glyphs: Object.fromEntries(entries) };
}

/**
 * Every `step`-th of the Bootstrap icons, 16 units wide.
 * @param {number} [step]
 * @returns {{ name: string, contours: Contour[] }[]}
 */
export function icons(step = 40) {
  const folder = fileOf('bootstrap-icons', 'icons');
  return readdirSync(folder)
    .sort()
    .filter((_, i) => i % step === 0)
    .map((name) => {
      const paths = readFileSync(join(folder, name), 'utf8').matchAll(/ d="([^"]+)"/g);
      return { name, contours: [...paths].flatMap(([, data]) => contoursOf(data)) };
    });
}
