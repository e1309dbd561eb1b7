export type { SimplifySplineResult } from './result';
export { simplifySpline, type SimplifySplineOptions } from './simplify-spline';
