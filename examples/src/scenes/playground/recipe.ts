import { simplifyOutlines, simplifyPath, simplifySpline } from 'leancurve';
import type { Effort, Path, ProgressOptions, Spline } from 'leancurve';

export type Options = { tolerance: number; degree: number; effort: Effort } & ProgressOptions;

// Planar paths go together, so that no new crossing appears between them.
export const lightenPlanar = (paths: Path[], options: Options) => simplifyOutlines(paths, options);

export const lightenSpatial = (path: Path, options: Options) => simplifyPath(path, options);

export const lightenSpline = (spline: Spline, options: Options) => simplifySpline(spline, options);
