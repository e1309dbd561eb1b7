import { simplifySurface as simplifyNet } from '@leancurve/core';
import type { SimplifySurfaceOptions } from '@leancurve/core';
import type { NURBSSurface } from 'three/addons/curves/NURBSSurface.js';
import { isNurbsSurface } from './kinds';
import { nurbsSurfaceOf, readSurface } from './surface';
import { badInput } from './values';

export interface SurfaceResult {
  readonly surface: NURBSSurface;
  /** A proven bound of the distance at equal (u, v), at most the tolerance. */
  readonly error: number;
}

/**
 * A `NURBSSurface` with few control points, bicubic by default, within a distance at equal (u, v).
 *
 * @example
 * const { surface } = simplifySurface(hull, { tolerance: 0.01 });
 * const geometry = new ParametricGeometry((u, v, target) => surface.getPoint(u, v, target), 32, 32);
 */
export function simplifySurface(
  surface: NURBSSurface,
  options: SimplifySurfaceOptions,
): SurfaceResult {
  if (!isNurbsSurface(surface)) throw badInput('surface', surface, 'a NURBSSurface');
  const result = simplifyNet(readSurface(surface, 'surface'), options);
  return { surface: nurbsSurfaceOf(result.surface), error: result.error };
}
