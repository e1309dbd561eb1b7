// The data of one fit, on flat arrays, and the two hot loops that work on it.
import { floats } from '../../../numeric/arrays';
import type { Vector } from '../../../numeric/vector';
import type { Breakpoint } from '../problem/segment';

/**
 * What is fitted: a Bézier curve, given by its degree, or `PAIR`, the quadratic spline of two equal
 * spans. A pair can turn both ways and leave a plane, which one quadratic cannot.
 */
export type Shape = number;
export const PAIR: Shape = 0;

export interface FitRequest {
  readonly first: number;
  readonly last: number;
  readonly from: Breakpoint;
  readonly to: Breakpoint;
  /** Whether to go on toward the least distance, once the fit is within the limit. */
  readonly thorough: boolean;
}

export interface Fit {
  /** The largest distance of a sample, in limits; Infinity if no such curve has the tangents. */
  readonly errorRatio: number;
  /** The curve, if that distance is within the limit. */
  readonly curve: FittedCurve | null;
}

export interface FittedCurve {
  /** Point after point. */
  readonly controls: readonly number[];
  /** For each sample, the parameter of its foot. */
  readonly parameters: readonly number[];
}

export const NO_FIT: Fit = { errorRatio: Infinity, curve: null };

export interface Workspace {
  readonly dimension: number;
  shape: Shape;
  /** The index of the last control point. */
  top: number;
  /** The samples, point after point; `count` steps of them from the sample `first` on are fitted. */
  coords: Float64Array;
  first: number;
  count: number;
  /** The directions to which the two outer handles are held. */
  startTangent: Vector | null;
  endTangent: Vector | null;
  readonly controls: Float64Array;
  /** For each of the fitted samples, its parameter on the curve and its weight. */
  readonly parameters: number[];
  readonly lawsonWeights: number[];
  /** What `measure` found: the entries named below, then the kernel's normal equations. */
  readonly sums: Float64Array;
}

/** In `sums`: the largest squared distance, the sum of the weights, and the weighted cost. */
export const WORST = 0;
export const TOTAL = 1;
export const COST = 2;
export const EQUATIONS = 3;

export interface Kernel {
  /** How many `sums` it needs. */
  readonly size: number;
  /**
   * Moves the parameter of every `stride`-th sample toward its foot by up to `slides` Newton steps,
   * and fills `sums`. If `lawson` is not 0, each weight is first multiplied by `LEAST_GROWTH` plus
   * `lawson` times the sample's distance. A foot is found when the squared offset along the curve
   * is within `NEAR_FOOT` of the squared distance plus the squared `limit`.
   */
  measure(
    work: Workspace,
    stride: number,
    slides: number,
    tangentWeight: number,
    lawson: number,
    limit: number,
  ): void;
  /** Solves the normal equations with a ridge, moves the inner points, and returns the gain in cost. */
  solve(work: Workspace, ridge: number): number;
}

/** Half the distance along the tangent changes the distance across it only in the second order. */
export const NEAR_FOOT = 0.25;

/** One Newton step for a foot moves by at most this share of the curve, or it may pass a bend. */
export const MOST_SLIDE = 0.2;

/** Keeps a weight from vanishing where the error happens to change its sign. */
export const LEAST_GROWTH = 0.15;

/** Added to a square that may be 0 before dividing by it. */
export const TINY = 1e-300;

export function createWorkspace(dimension: number, maxDegree: number, kernel: Kernel): Workspace {
  const controls = floats((Math.max(maxDegree, 3) + 1) * dimension);
  return {
    dimension,
    shape: PAIR,
    top: 0,
    coords: controls,
    first: 0,
    count: 0,
    startTangent: null,
    endTangent: null,
    controls,
    parameters: doubles(),
    lawsonWeights: doubles(),
    sums: floats(kernel.size),
  };
}

/** A list that V8 stores as packed doubles from the start, as it then does its slices. */
export function doubles(): number[] {
  return [0.5];
}

/** The parameters of so many steps, with those of the two ends. */
export function copyParameters(parameters: number[], count: number): number[] {
  parameters[0] = 0;
  parameters[count] = 1;
  return parameters.slice(0, count + 1);
}

/** The five control points of a pair's two quadratics. */
export function splitPair(controls: readonly number[], dimension: number): number[] {
  const points = controls.slice(0, 2 * dimension);
  for (let at = dimension; at < 2 * dimension; at++)
    points.push(controls[at] + (controls[at + dimension] - controls[at]) / 2);
  for (let at = 2 * dimension; at < 4 * dimension; at++) points.push(controls[at]);
  return points;
}
