import type { BezierPath, Point, SimplifyOutlinesOptions } from '@leancurve/core';
import { simplifyBezierOutlines } from '@leancurve/core/internal';
import { Path, Shape } from 'three';
import type { ShapePath } from 'three';
import type { StrokeStyle } from 'three/addons/loaders/SVGLoader.js';
import { samplingTolerance, withinBudget } from '../budget';
import type { Accuracy } from '../budget';
import { readFills, readStrokes } from '../convert/drawing';
import type { Drawing, Outlines, Paint } from '../convert/drawing';
import { readLoops, readOutline } from '../convert/from-three';
import type { ThreePath } from '../convert/from-three';
import { fillPlanar } from '../convert/to-three';
import { badOption } from '../values';
import { copySettings } from './settings';

interface DrawingResult extends Accuracy {
  /** As in `simplifyOutlines`: absent, unless a crossing near these places could not be undone. */
  readonly unresolved?: Point[];
}

export interface SimplifyShapesResult extends DrawingResult {
  /** Those from a `ShapePath` have its `color` and `userData`. */
  readonly shapes: (Shape & Paint)[];
  /** The paths of an SVG with `fill="none"`, as they were given. `simplifyStrokes` takes them. */
  readonly unfilled: ShapePath[];
}

export interface SimplifyStrokesResult<Data = unknown> extends DrawingResult {
  /** One for each subpath, with the stroke's `color` and its path's `userData`. */
  readonly strokes: (Path & Required<Paint> & { userData: Data })[];
}

/**
 * Shapes with few segments within a distance, as one drawing, by `simplifyOutlines`: holes stay in
 * their shapes, and neighbours keep a common border. A `ShapePath` stands for the shapes that it
 * fills, and the result of `SVGLoader` for all of its paths.
 *
 * three samples the curves of the result again, which adds an error of its own. For a mesh within
 * the tolerance use `degree: 1`, or `createExtrudeGeometry`.
 *
 * @example
 * const { shapes } = simplifyShapes(font.generateShapes('Hello'), { tolerance: 0.1, degree: 1 });
 * const geometry = new ShapeGeometry(shapes);
 */
export function simplifyShapes(
  shapes: Outlines | readonly Outlines[],
  options: SimplifyOutlinesOptions,
): SimplifyShapesResult {
  const sampling = samplingTolerance(options);
  const { shapes: sources, unfilled } = readFills(shapes);
  const loops = readLoops(sources, sampling);
  const { paths, ...figures } = simplifyDrawing([...loops.values()], options);
  const simplified = new Map([...loops.keys()].map((source, i) => [source, paths[i]]));
  const redrawn = <T extends Path>(source: Path, result: T): T => {
    const path = simplified.get(source);
    return copySettings(source, path ? fillPlanar(result, path) : result);
  };
  const results = sources.map((source) => {
    const shape = redrawn(source, new Shape());
    shape.holes = source.holes.map((hole) => redrawn(hole, new Path()));
    return shape;
  });
  return { shapes: results, unfilled, ...figures };
}

/**
 * The lines of a drawing with few segments within a distance, open where they are open. It takes
 * every subpath, but for those of an SVG that have a fill and no stroke.
 *
 * @example
 * const { strokes } = simplifyStrokes(new SVGLoader().parse(text), { tolerance: 0.1, degree: 1 });
 * const lines = strokes.map((stroke) => new BufferGeometry().setFromPoints(stroke.getPoints()));
 */
export function simplifyStrokes(
  svg: { readonly paths: readonly ShapePath[] },
  options: SimplifyOutlinesOptions,
): SimplifyStrokesResult<{ style: StrokeStyle }>;
export function simplifyStrokes(
  paths: Drawing | readonly Drawing[],
  options: SimplifyOutlinesOptions,
): SimplifyStrokesResult;
export function simplifyStrokes(
  paths: Drawing | readonly Drawing[],
  options: SimplifyOutlinesOptions,
): SimplifyStrokesResult {
  const sampling = samplingTolerance(options);
  const sources = readStrokes(paths);
  const read = sources.map((source, i) => readOutline(source, `strokes[${i}]`, sampling, false));
  const { paths: simplified, ...figures } = simplifyDrawing(read, options);
  const strokes = sources.map((source, i) =>
    copySettings(source, fillPlanar(new Path(), simplified[i])),
  );
  return { strokes, ...figures } as SimplifyStrokesResult;
}

export function simplifyDrawing(
  paths: readonly ThreePath[],
  options: SimplifyOutlinesOptions,
): DrawingResult & { readonly paths: readonly BezierPath[] } {
  // The arc fitter would add 7 kB, gzipped, to the bundle of every page that draws shapes.
  if (options.arcs)
    throw badOption(
      'arcs',
      options.arcs,
      'none here; for arcs use simplifyOutlines, between fromThree and toThree',
    );
  const sampled = paths.some((path) => path.sampled);
  return withinBudget(options, sampled, (rest) => simplifyBezierOutlines(paths, rest));
}
