// The handles of a fit: where they start, and the limits that keep them from making hooks and knees.
import { distance } from '../../../numeric/vector';
import type { Vector } from '../../../numeric/vector';
import { ALIGNED } from '../problem/segment';
import { PAIR } from './workspace';
import type { Workspace } from './workspace';

/** A handle is at least this share of the edge, or one limit, so that its tangent shows. */
const LEAST_HANDLE = 0.04;

/** Neither handle of a quadratic is shorter than this share of the other, or it would hide a kink. */
const LEAST_BALANCE = 0.01;

/** How much of its chord the handles of a flat cubic may cover. Its middle then has half its mean speed. */
const MOST_REACH = 4 / 3;

/** Sets a first control polygon that has the tangents; false if there is none. */
export function seedHandles(work: Workspace, from: Vector, to: Vector, length: number): boolean {
  const { controls, top, dimension, startTangent, endTangent } = work;
  // A quadratic that ends where it starts is flat.
  if (top === 2 && distance(from, to) === 0) return false;
  let handle = length / (work.shape === PAIR ? 4 : top);
  if (top === 2 && startTangent !== null && endTangent !== null) {
    handle = meetingDistance(from, startTangent, to, endTangent, length);
    if (!(handle > 0)) return false;
  }
  for (let k = 0; k < dimension; k++) {
    const step = (to[k] - from[k]) / top;
    for (let j = 0; j < top; j++) controls[j * dimension + k] = from[k] + j * step;
    controls[top * dimension + k] = to[k];
    if (endTangent !== null) controls[(top - 1) * dimension + k] = to[k] - handle * endTangent[k];
    if (startTangent !== null) controls[dimension + k] = from[k] + handle * startTangent[k];
  }
  return true;
}

/** Whether a quadratic may have these legs. One of twice the arc's `length` belongs to none near it. */
export function areFairLegs(early: number, late: number, length: number): boolean {
  return early > LEAST_BALANCE * late && late > LEAST_BALANCE * early && early < 2 * length;
}

/** The a with from + a · start + b · end = to, if a and b are fair legs; else NaN. */
function meetingDistance(
  from: Vector,
  start: Vector,
  to: Vector,
  end: Vector,
  length: number,
): number {
  // In terms of the tangents' sum and difference, which are orthogonal, nothing cancels.
  let along = 0;
  let sum = 0;
  for (let k = 0; k < from.length; k++) {
    along += (to[k] - from[k]) * (start[k] + end[k]);
    sum += (start[k] + end[k]) ** 2;
  }
  const mean = along / sum;
  let across = 0;
  let difference = 0;
  for (let k = 0; k < from.length; k++) {
    across += (to[k] - from[k] - mean * (start[k] + end[k])) * (start[k] - end[k]);
    difference += (start[k] - end[k]) ** 2;
  }
  const early = mean + across / difference;
  const late = mean - across / difference;
  if (!areFairLegs(early, late, length)) return NaN;
  let miss = 0;
  for (let k = 0; k < from.length; k++)
    miss += (to[k] - from[k] - early * start[k] - late * end[k]) ** 2;
  return difference > ALIGNED ** 2 && miss <= (ALIGNED * late) ** 2 ? early : NaN;
}

/** Puts the handles back on their tangents, and lengthens any that is too short or backward. */
export function clampHandles(work: Workspace, length: number, limit: number): void {
  const { startTangent, endTangent, top } = work;
  const least = Math.min(LEAST_HANDLE * length, limit);
  if (work.shape === 3) uncrossHandles(work);
  if (startTangent !== null) clampHandle(work, 1, 0, startTangent, least);
  if (endTangent !== null) clampHandle(work, top - 1, top, endTangent, -least);
}

/** `least` is negative for a handle that points against its tangent. */
function clampHandle(
  { controls, dimension }: Workspace,
  handle: number,
  end: number,
  tangent: Vector,
  least: number,
): void {
  let length = 0;
  for (let k = 0; k < dimension; k++)
    length += tangent[k] * (controls[handle * dimension + k] - controls[end * dimension + k]);
  if (end === 0 ? length < least : length > least) length = least;
  for (let k = 0; k < dimension; k++)
    controls[handle * dimension + k] = controls[end * dimension + k] + length * tangent[k];
}

/** On a shallow cubic, handles that pass each other put all its turning in one knee. */
function uncrossHandles({ controls, dimension: size }: Workspace): void {
  let chord = 0;
  let reach = 0;
  let early = 0;
  let late = 0;
  for (let k = 0; k < size; k++) {
    const across = controls[3 * size + k] - controls[k];
    const a = controls[size + k] - controls[k];
    const b = controls[3 * size + k] - controls[2 * size + k];
    chord += across * across;
    reach += (a + b) * across;
    early += a * a;
    late += b * b;
  }
  if (!(reach > MOST_REACH * chord)) return;
  const cosine = reach / (Math.sqrt(chord) * (Math.sqrt(early) + Math.sqrt(late)));
  const scale = (MOST_REACH * chord) / (reach * cosine * cosine);
  for (let k = 0; k < size && scale < 1; k++) {
    controls[size + k] = controls[k] + scale * (controls[size + k] - controls[k]);
    controls[2 * size + k] =
      controls[3 * size + k] + scale * (controls[2 * size + k] - controls[3 * size + k]);
  }
}
