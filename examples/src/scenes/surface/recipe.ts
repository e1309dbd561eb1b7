import { simplifySurface, type SimplifySurfaceOptions, type Surface } from 'leancurve';

export function lighten(surface: Surface, options: SimplifySurfaceOptions) {
  const { tolerance, degreeU, degreeV, effort, onProgress } = options;
  return simplifySurface(surface, { tolerance, degreeU, degreeV, effort, onProgress });
}
