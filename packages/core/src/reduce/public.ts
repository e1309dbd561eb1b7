export { reduceBezier, type ReduceBezierOptions, type ReduceBezierResult } from './bezier';
export type { EndCondition, ParametricCondition } from './ends';
export type { WeightOptions } from './weight';
