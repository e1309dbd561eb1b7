import { deviation } from 'leancurve';
import type { Curve, Deviation, Path, Spline } from 'leancurve';
import { isPath, pointsOf, segmentsOf } from '../../files/drawing';
import type { Item } from '../../files/drawing';
import { lightenPlanar, lightenSpatial, lightenSpline } from './recipe';
import type { Options } from './recipe';

export interface Lightened {
  readonly items: readonly Item[];
  readonly error: number;
}

export function curvesOf(items: readonly Item[]): Curve[] {
  return items.flatMap(({ curves }) => curves);
}

/** Each curve in its place, simplified as a spline, as a path in space or with the planar paths. */
export function lighten(items: readonly Item[], options: Options, keepSplines: boolean): Lightened {
  const all = curvesOf(items);
  // The outlines of an SVG belong together, and SVG has no splines to keep.
  const candidates = keepSplines ? curvesOf(items.filter(({ paint }) => !paint)) : [];
  const splines = new Set(candidates.filter(soleSpline));
  const planar = pointsOf(all[0])[0].length === 2;
  const together = planar ? all.filter((curve) => !splines.has(curve)) : [];
  const alone = planar ? [...splines] : all;

  const part = (done: number, size: number): Options => ({
    ...options,
    onProgress: (share) => options.onProgress?.((done + share * size) / all.length),
  });
  const outlines = lightenPlanar(together.map(asPath), part(0, together.length));
  const results = new Map<Curve, Curve>(together.map((curve, i) => [curve, outlines.paths[i]]));
  let { error } = outlines;
  alone.forEach((curve, i) => {
    const own = part(together.length + i, 1);
    const result = splines.has(curve)
      ? lightenSpline(soleSpline(curve)!, own)
      : lightenSpatial(asPath(curve), own);
    const closed = isPath(curve) && curve.closed;
    if ('path' in result) results.set(curve, result.path);
    else results.set(curve, closed ? { segments: [result.spline], closed } : result.spline);
    error = Math.max(error, result.error);
  });
  const replaced = (item: Item): Item => ({
    ...item,
    curves: item.curves.map((curve) => results.get(curve)!),
  });
  return { items: items.map(replaced), error };
}

export function worstDeviation(
  before: readonly Curve[],
  after: readonly Curve[],
  onProgress: (done: number) => void,
): Deviation {
  return before
    .map((curve, i) =>
      deviation(curve, after[i], {
        onProgress: (share) => onProgress((i + share) / before.length),
      }),
    )
    .reduce((worst, next) => (next.lower > worst.lower ? next : worst));
}

function soleSpline(curve: Curve): Spline | undefined {
  const segments = segmentsOf(curve);
  return segments.length === 1 && 'knots' in segments[0] ? segments[0] : undefined;
}

function asPath(curve: Curve): Path {
  return isPath(curve) ? curve : { segments: [curve] };
}
