import { CurveError } from '@leancurve/core';
import type { ProgressOptions } from '@leancurve/core';
import { has, isGeom2, isJscadBezier, isPath2 } from './geometry';
import type { Nested } from './geometry';

function kindOf(value: unknown): string {
  if (has(value, 'polygons')) return 'a geom3';
  if (isGeom2(value)) return 'a geom2';
  if (isPath2(value)) return 'a path2';
  if (isJscadBezier(value)) return 'a curves.bezier';
  if (Array.isArray(value)) return `[${value.slice(0, 4).map(kindOf).join(', ')}]`;
  if (typeof value === 'string') return JSON.stringify(value.slice(0, 40));
  if (typeof value === 'function') return 'a function';
  return typeof value === 'object' && value !== null ? 'an object' : String(value);
}

export function refuse(place: string, value: unknown, expected: string): CurveError {
  const hint = has(value, 'polygons') ? ' Work on the outline, before it is extruded.' : '';
  return new CurveError(
    'invalid-input',
    `${place} is ${kindOf(value)}; expected ${expected}.${hint}`,
  );
}

/** The items of nested arrays. A list of points is one item, a Bézier curve. */
export function itemsOf<T>(nested: readonly Nested<T>[]): T[] {
  const isList = (value: unknown): value is readonly Nested<T>[] =>
    Array.isArray(value) && typeof value[0] !== 'number' && typeof value[0]?.[0] !== 'number';
  return nested.flatMap((item) => (isList(item) ? itemsOf(item) : [item]));
}

/** Checks that the options come first and that something follows them. */
export function readArguments<T>(options: unknown, nested: readonly Nested<T>[]): T[] {
  const misplaced = has(options, 'transforms') || has(options, 'points');
  if (typeof options !== 'object' || options === null || Array.isArray(options) || misplaced)
    throw new CurveError(
      'invalid-option',
      `The first argument is ${kindOf(options)}; expected the options.`,
    );
  if (nested.length === 0) throw refuse('The second argument', undefined, 'a geometry or a curve');
  return itemsOf(nested);
}

/** JSCAD's idiom: one result for one item, and an array for any other number. */
export function oneOrMany<T>(results: T[]): T | T[] {
  return results.length === 1 ? results[0] : results;
}

/** The options for one of several calls, whose progress then adds up to 1. */
export function forPart<T extends ProgressOptions>(options: T, index: number, count: number): T {
  const { onProgress } = options;
  if (typeof onProgress !== 'function') return options;
  return { ...options, onProgress: (done: number) => onProgress((index + done) / count) };
}
