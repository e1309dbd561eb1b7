// A user's curves, from a folder of JSON files.
import { readFileSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { polyline, validateCurve } from 'leancurve';

/** @typedef {import('leancurve').Curve} Curve */
/** @typedef {{ name: string, curves: Curve[] }} CurveFile */

/** A longer list of points cannot be a Bézier curve, so it is a polyline. */
const MAX_BEZIER_POINTS = 41;

/** The newest version of the playground's downloads. */
const VERSION = 1;

/** @type {(bytes: Uint8Array) => string} JSON starts with ASCII, so UTF-16 shows even with no mark. */
function decode(bytes) {
  const encoding =
    bytes[0] === 0xff || bytes[1] === 0
      ? 'utf-16le'
      : bytes[0] === 0xfe || bytes[0] === 0
        ? 'utf-16be'
        : 'utf-8';
  return new TextDecoder(encoding).decode(bytes);
}

/** @type {(text: string) => Record<string, unknown>} */
function parseJson(text) {
  try {
    return JSON.parse(text);
  } catch (error) {
    const reason = text.includes('\uFFFD')
      ? 'save it as UTF-8'
      : error.message.replace(/\s+/g, ' ');
    throw new Error(`It is not valid JSON: ${reason}.`, { cause: error });
  }
}

/** @type {(value: unknown) => boolean} */
const isPointList = (value) =>
  Array.isArray(value) && Array.isArray(value[0]) && !Array.isArray(value[0][0]);

/** @type {(value: Record<string, unknown>) => Curve} */
function curveOf(value) {
  if (isPointList(value) && value.length > MAX_BEZIER_POINTS) return polyline(value);
  if (value?.points && Object.keys(value).every((key) => !/^(degree|knots|weights)/i.test(key)))
    return polyline(value.points, { closed: value.closed });
  validateCurve(value);
  return value;
}

/**
 * One curve, a list of curves, or `{ curves }` as the playground saves it. A curve is a Bézier curve,
 * a spline or a path as the library takes them, or `{ points, closed }` for a polyline.
 * @param {Uint8Array} bytes
 * @returns {Curve[]}
 */
export function parseCurves(bytes) {
  const data = parseJson(decode(bytes));
  if (data?.format === 'leancurve-curves' && data.version !== VERSION)
    throw new Error(`"version" is ${JSON.stringify(data.version)}; expected ${VERSION}.`);
  const content = data?.curves ?? data;
  const values = Array.isArray(content) && !isPointList(content) ? content : [content];
  if (values.length === 0) throw new Error('It holds no curves.');
  return values.map((value, i) => {
    try {
      return curveOf(value);
    } catch (error) {
      throw new Error(`Curve ${i + 1}: ${error.message}`, { cause: error });
    }
  });
}

/**
 * Every .json file in a folder or below it, or one file. Each that cannot be read gives a problem.
 * @param {string} path
 * @returns {{ files: CurveFile[], problems: string[] }}
 */
export function readCurves(path) {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats) return { files: [], problems: [`${path} does not exist.`] };
  // Hidden files, such as the ._name.json that macOS adds, are no curves.
  const names = stats.isDirectory()
    ? readdirSync(path, { recursive: true }).filter(
        (name) => /\.json$/i.test(name) && !/(^|[\\/])\./.test(name),
      )
    : [''];
  const files = [];
  const problems = names.length === 0 ? [`${path} holds no .json file.`] : [];
  for (const name of names.sort())
    try {
      files.push({ name: name || path, curves: parseCurves(readFileSync(join(path, name))) });
    } catch (error) {
      problems.push(`${join(path, name)}: ${error.message}`);
    }
  return { files, problems };
}
