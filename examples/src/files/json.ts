// Curve JSON. Users keep these files: a field of a released version keeps its meaning, and a change
// that an older release would misread needs a higher JSON_VERSION, with the older ones still read.
import { CurveError, polyline, validateCurve } from 'leancurve';
import type { Bezier, Curve } from 'leancurve';
import { FileError, mapCurve, pointsOf } from './drawing';
import type { Drawing } from './drawing';

const JSON_FORMAT = 'leancurve-curves';
const JSON_VERSION = 1;

/** More control points than this make a degree that the library refuses. */
const MAX_BEZIER_POINTS = 41;

export interface CurveFile {
  readonly yAxis: Drawing['yAxis'];
  readonly units?: string;
  readonly tolerance: number;
  readonly error: number;
  readonly curves: readonly Curve[];
}

type Fields = Readonly<Record<string, unknown>>;

/** One line for each curve. */
export function writeCurveJson({ curves, yAxis, units, tolerance, error }: CurveFile): string {
  const head = { format: JSON_FORMAT, version: JSON_VERSION, yAxis, units, tolerance, error };
  const body = curves.map((curve) => JSON.stringify(curve)).join(',\n');
  return `${JSON.stringify(head).slice(0, -1)},"curves":[\n${body}\n]}\n`;
}

/** Reads a downloaded file, or the library's own data: a curve, a list of curves, or a result. */
export function readCurveJson(text: string): Drawing {
  const data = parse(text);
  if (isFields(data) && ('format' in data || 'version' in data)) return readVersioned(data);
  const bare = isFields(data)
    ? (data.curves ?? data.paths ?? data.path ?? data.spline ?? data)
    : data;
  if (isFields(bare) && !('knots' in bare || 'degree' in bare || 'segments' in bare))
    throw new FileError(
      'The JSON holds no curve; expected "curves", a path with "segments", a spline with "knots", ' +
        'or a list of points.',
    );
  if (Array.isArray(bare) && bare.every(isFields) && bare.length > 0 && 'x' in bare[0]) {
    const points = bare.map(({ x, y, z }) => (z === undefined ? [x, y] : [x, y, z])) as Bezier;
    const path = explained('The list', () => polyline(points));
    return drawingOf([path], 'A list of { x, y } is read as a polyline.');
  }
  if (!isPointList(bare)) return drawingOf(Array.isArray(bare) ? bare : [bare]);
  if (bare.length > MAX_BEZIER_POINTS)
    return drawingOf(
      [explained('The list', () => polyline(bare))],
      'A list of points too long for a Bézier curve is read as a polyline.',
    );
  return drawingOf(
    [bare],
    'A bare list of points is read as one Bézier curve. For a polyline, give them as a table.',
  );
}

function parse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new FileError(`The file is not valid JSON: ${(error as Error).message}`);
  }
}

function isFields(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function isPointList(value: unknown): value is Bezier {
  return Array.isArray(value) && Array.isArray(value[0]) && !Array.isArray(value[0][0]);
}

function readVersioned({ format, version, yAxis = 'up', units, curves }: Fields): Drawing {
  const refuse = (name: string, value: unknown, expected: string): FileError =>
    new FileError(
      `"${name}" is ${JSON.stringify(value)?.slice(0, 40) ?? 'missing'}; expected ${expected}.`,
    );
  if (format !== JSON_FORMAT) throw refuse('format', format, `"${JSON_FORMAT}"`);
  if (typeof version !== 'number' || !Number.isInteger(version) || version < 1)
    throw refuse('version', version, 'a whole number from 1 up');
  if (version > JSON_VERSION)
    throw new FileError(
      `The file has format version ${version}, and this release reads up to version ` +
        `${JSON_VERSION}. Open it in a newer release of leancurve.`,
    );
  if (yAxis !== 'up' && yAxis !== 'down') throw refuse('yAxis', yAxis, '"up" or "down"');
  if (units !== undefined && typeof units !== 'string') throw refuse('units', units, 'text');
  if (!Array.isArray(curves)) throw refuse('curves', curves, 'a list of curves');
  return { ...drawingOf(curves), yAxis, units };
}

function explained<T>(place: string, call: () => T): T {
  try {
    return call();
  } catch (error) {
    throw error instanceof CurveError ? new FileError(`${place}: ${error.message}`) : error;
  }
}

function drawingOf(values: readonly unknown[], ...notes: string[]): Drawing {
  const curves = values as readonly Curve[];
  const dimensions = curves.map((curve, i) => {
    explained(`Curve ${i + 1}`, () => validateCurve(curve));
    const { length } = pointsOf(curve)[0];
    if (length === 2 || length === 3) return length;
    throw new FileError(`Curve ${i + 1} has ${length} coordinates a point; expected 2 or 3.`);
  });
  const mixed = new Set(dimensions).size > 1;
  if (mixed) notes.push('The planar curves among the spatial ones lie at z = 0.');
  const lift = (curve: Curve): Curve => mapCurve(curve, ([x, y, z = 0]) => [x, y, z]);
  const items = curves.map((curve) => ({ curves: [mixed ? lift(curve) : curve] }));
  return { items, yAxis: 'up', notes, skipped: [] };
}
