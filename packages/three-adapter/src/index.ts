export { fromThree, type FromThreeOptions, type ThreePath, type ThreeShape } from './from-three';
export { toThree, type ToThreeOptions } from './to-three';
export { NURBSCurve2 } from './nurbs-curve2';
export {
  simplifyCurve,
  type CurveResult,
  type SimplifyCurveOptions,
  type SimplifyToNurbsOptions,
} from './simplify-curve';
export { simplifyShapes, type SimplifyShapesResult } from './simplify-shapes';
export { simplifySurface, type SurfaceResult } from './simplify-surface';
export { reduceCurve, type ReduceCurveOptions, type ReduceCurveResult } from './reduce-curve';
export { flattenCurve } from './flatten-curve';
export { createTubeGeometry, type TubeOptions } from './tube';
