export type { ControlNet } from './net';
export { reducePatch, type ReducePatchOptions, type ReducePatchResult } from './patch';
export {
  simplifySurface,
  type SimplifySurfaceOptions,
  type SimplifySurfaceResult,
} from './simplify';
export { validateSurface, type Surface } from './surface';
