import { invalidOption } from '../../input/error';
import { checkOptions, readChoice, readDegree } from '../../input/options';
import { arcKind } from '../arcs/arc-kind';
import { readSmooth } from '../arcs/fit-arcs';
import type { PathSettings } from '../path/fit-path';
import { readFitOptions, readPathOptions } from '../path/simplify-path';
import type { SimplifyPathOptions } from '../path/simplify-path';

import type { BorderSettings } from './borders/network';

export interface SimplifyOutlinesOptions extends Omit<SimplifyPathOptions, 'keep'> {
  /** As in `simplifyPath`, but with no `joints`, which belong to one path. */
  readonly keep?: {
    readonly extrema?: boolean;
    /** Each closed path starts where it started. */
    readonly start?: boolean;
  };
  readonly arcs?: false;
}

export interface SimplifyOutlinesArcOptions extends Omit<SimplifyOutlinesOptions, 'arcs'> {
  /** Lines and circular arcs, as in the `path` of `fitArcs`, in place of Bézier segments. */
  readonly arcs?: boolean;
  /** As in `fitArcs`, and only with `arcs`. Default `true`. */
  readonly smooth?: boolean;
}

export interface OutlineSettings extends PathSettings, BorderSettings {
  readonly arcs: boolean;
}

export function readOutlineOptions(options: SimplifyOutlinesArcOptions): OutlineSettings {
  checkOptions(options);
  const arcs = readChoice('arcs', options.arcs ?? false, [true, false]);
  const smooth = readSmooth(options.smooth);
  if (!arcs && !smooth) throw invalidOption('smooth', smooth, 'true, or arcs: true');
  if (!arcs) return readBezierOptions(options);
  if (options.degree !== undefined && readDegree('degree', options.degree) === 1)
    throw invalidOption('degree', 1, '2 or more with arcs: true');
  return outlineSettings(options, readFitOptions(options, arcKind(smooth)), true);
}

/** It does not refer to the arc fitter, so a bundle can leave that out. */
export function readBezierOptions(options: Omit<SimplifyOutlinesOptions, 'arcs'>): OutlineSettings {
  return outlineSettings(options, readPathOptions(options), false);
}

function outlineSettings(
  { keep }: Pick<SimplifyOutlinesOptions, 'keep'>,
  settings: PathSettings,
  arcs: boolean,
): OutlineSettings {
  const { joints } = settings.keep;
  if (joints.length > 0) throw invalidOption('keep.joints', joints, 'none for a set of outlines');
  const startsStay = readChoice('keep.start', keep?.start ?? false, [true, false]);
  return { ...settings, arcs, startsStay };
}
