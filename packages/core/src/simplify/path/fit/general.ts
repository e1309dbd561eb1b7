// The kernel for any degree and dimension.
import { bernstein } from '../../../chain/chain-reader';
import { floats } from '../../../numeric/arrays';
import { factorBanded, solveBanded } from '../../../numeric/banded';
import { clamp } from '../../../numeric/clamp';
import type { Vector } from '../../../numeric/vector';
import {
  COST,
  EQUATIONS,
  LEAST_GROWTH,
  MOST_SLIDE,
  NEAR_FOOT,
  PAIR,
  TINY,
  TOTAL,
  WORST,
} from './workspace';
import type { Kernel, Workspace } from './workspace';

interface Scratch {
  /** At the last evaluated sample: the basis, its slopes, the curve's velocity, and the offset to the sample. */
  readonly basis: Float64Array;
  readonly slopes: Float64Array;
  readonly velocity: Float64Array;
  readonly offset: Float64Array;
  /** The normal equations of the inner points' coordinates, stored as a full band. */
  readonly matrix: Float64Array;
  readonly gradient: Float64Array;
  readonly move: Float64Array;
}

export function generalKernel(dimension: number, maxDegree: number): Kernel {
  const points = Math.max(maxDegree, 3) + 1;
  const size = (points - 2) * dimension;
  const scratch = {
    basis: floats(points),
    slopes: floats(points),
    velocity: floats(dimension),
    offset: floats(dimension),
    matrix: floats(size * size),
    gradient: floats(size),
    move: floats(size),
  };
  return {
    size: EQUATIONS,
    measure: (work, stride, slides, tangentWeight, lawson, limit) =>
      measure(scratch, work, stride, slides, tangentWeight, lawson, limit),
    solve: (work, ridge) => solve(scratch, work, ridge),
  };
}

function measure(
  scratch: Scratch,
  work: Workspace,
  stride: number,
  slides: number,
  tangentWeight: number,
  lawson: number,
  limit: number,
): void {
  const { parameters, lawsonWeights, sums, dimension } = work;
  const { offset, velocity } = scratch;
  const near = NEAR_FOOT * limit * limit;
  sums.fill(0);
  scratch.matrix.fill(0);
  scratch.gradient.fill(0);
  for (let i = (stride + 1) >> 1, before = 0, shift = 0; i < work.count; i += stride) {
    let u = clamp(parameters[i] + shift, before, 1);
    let square = 0;
    let along = 0;
    let slowness = 0;
    for (let tries = slides; ; tries--) {
      evaluate(scratch, work, work.first + i, u);
      square = along = 0;
      let speed = TINY;
      for (let k = 0; k < dimension; k++) {
        square += offset[k] * offset[k];
        along += offset[k] * velocity[k];
        speed += velocity[k] * velocity[k];
      }
      slowness = along * along <= speed * (near + NEAR_FOOT * square) ? 1 / speed : 0;
      if (slowness > 0 || tries === 0) break;
      u = clamp(u + clamp(along / speed, -MOST_SLIDE, MOST_SLIDE), before, 1);
    }
    shift = u - parameters[i];
    parameters[i] = before = u;
    const across = Math.abs(square - along * along * slowness);
    if (lawson > 0) lawsonWeights[i] *= LEAST_GROWTH + lawson * Math.sqrt(across);
    const free = (1 - tangentWeight) * slowness;
    sums[WORST] = Math.max(sums[WORST], across);
    sums[TOTAL] += lawsonWeights[i];
    sums[COST] += lawsonWeights[i] * (square - free * along * along);
    gather(scratch, work, lawsonWeights[i], free, along);
  }
}

function solve({ matrix, gradient, move }: Scratch, work: Workspace, ridge: number): number {
  const { controls, dimension, top, startTangent, endTangent } = work;
  const size = (top - 1) * dimension;
  for (let i = 0; i < size; i++) matrix[(i + 1) * (size - 1) + i] += ridge;
  if (startTangent !== null) hold(matrix, gradient, size, 0, startTangent);
  if (endTangent !== null) hold(matrix, gradient, size, size - dimension, endTangent);
  if (!factorBanded(matrix, size, size - 1)) return 0;
  move.set(gradient);
  solveBanded(matrix, size, size - 1, move, 1);
  let gain = 0;
  for (let i = 0; i < size; i++) {
    controls[dimension + i] += move[i];
    gain += move[i] * gradient[i];
  }
  return gain;
}

function evaluate(
  { basis, slopes, offset, velocity }: Scratch,
  { controls, coords, dimension, shape, top }: Workspace,
  sample: number,
  u: number,
): void {
  if (shape === PAIR) pairBasis(u, basis, slopes);
  else bernstein(top, u, basis, slopes);
  for (let k = 0; k < dimension; k++) {
    let rest = coords[sample * dimension + k];
    let slope = 0;
    for (let j = 0; j <= top; j++) {
      rest -= basis[j] * controls[j * dimension + k];
      slope += slopes[j] * controls[j * dimension + k];
    }
    offset[k] = rest;
    velocity[k] = slope;
  }
}

/** Adds the last evaluated sample, with the metric weight · (I − free · v vᵀ). */
function gather(
  { matrix, gradient, basis, offset, velocity }: Scratch,
  { dimension, top }: Workspace,
  weight: number,
  free: number,
  along: number,
): void {
  const band = (top - 1) * dimension - 1;
  for (let j = 1, row = 0; j < top; j++)
    for (let k = 0; k < dimension; k++, row++) {
      const share = weight * basis[j];
      const slide = free * velocity[k];
      gradient[row] += share * (offset[k] - slide * along);
      for (let i = 1, column = 0; i <= j; i++)
        for (let l = 0; l < dimension && column <= row; l++, column++)
          matrix[(row + 1) * band + column] +=
            share * basis[i] * ((k === l ? 1 : 0) - slide * velocity[l]);
    }
}

/** Projects the equations of the point whose unknowns start at `first` onto a tangent, so that it moves along that only. */
function hold(
  matrix: Float64Array,
  gradient: Float64Array,
  size: number,
  first: number,
  tangent: Vector,
): void {
  const { length } = tangent;
  const at = (i: number, j: number): number => (Math.max(i, j) + 1) * (size - 1) + Math.min(i, j);
  let own = 0;
  let pull = 0;
  for (let column = 0; column < size; column++) {
    let along = 0;
    for (let k = 0; k < length; k++) along += tangent[k] * matrix[at(first + k, column)];
    if (column >= first && column < first + length) {
      own += tangent[column - first] * along;
      pull += tangent[column - first] * gradient[column];
    } else for (let k = 0; k < length; k++) matrix[at(first + k, column)] = tangent[k] * along;
  }
  for (let k = 0; k < length; k++) {
    gradient[first + k] = tangent[k] * pull;
    for (let l = 0; l <= k; l++) matrix[at(first + k, first + l)] = k === l ? own : 0;
  }
}

/** The quadratic B-splines with one knot, at a half, and their derivatives. */
function pairBasis(u: number, basis: Float64Array, slopes: Float64Array): void {
  const sign = u < 0.5 ? 1 : -1;
  const end = u < 0.5 ? 0 : 3;
  const t = Math.min(u, 1 - u);
  basis[end] = (1 - 2 * t) ** 2;
  basis[end + sign] = t * (4 - 6 * t);
  basis[end + 2 * sign] = 2 * t * t;
  slopes[end] = sign * (8 * t - 4);
  slopes[end + sign] = sign * (4 - 12 * t);
  slopes[end + 2 * sign] = sign * 4 * t;
  basis[3 - end] = slopes[3 - end] = 0;
}
