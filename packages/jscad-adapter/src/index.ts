export type { ColoredPath, CurveSource, Geom2, Geometry, JscadBezier, Path2 } from './geometry';
export { fromJscad } from './from-jscad';
export { toGeom2, toPath2, type ToleranceOptions } from './to-jscad';
export { toProfiles } from './profiles';
export { simplify } from './simplify';
export { fitCurves, type FitCurvesResult } from './fit-curves';
export { reduceBezier, type ReducedBezier } from './reduce-bezier';
