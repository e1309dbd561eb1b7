export type { ControlNet } from './net';
export { reducePatch, type ReducePatchOptions, type ReducePatchResult } from './patch';
