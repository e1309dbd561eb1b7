import { PAIR } from './fit';
import type { Shape } from './fit';
import type { Samples } from './samples';

/** A segment may turn by this factor more than the samples that it replaces, plus `SLACK` radians. */
const EXCESS = 1.1;
const SLACK = 0.1;

/** Beyond its end samples a smooth curve turns on a little, by at most this many radians. */
const END_TURN = 0.3;

/** Chords for each degree by which a curve's turning is measured. */
const LOOKS = 4;

/** Whether a net has a loop, hook or wave that the samples from `first` to `last` lack. */
export function wiggles(
  net: readonly number[],
  shape: Shape,
  samples: Samples,
  first: number,
  last: number,
): boolean {
  const { dimension, coords, positions } = samples;
  const top = net.length / dimension - 1;
  if (isPlainArc(net, top, dimension)) return false;
  const atEnd = (index: number, inward: number): number => {
    const at = index > 0 && index < positions.length - 1 ? index : index + inward;
    return last - first > 1
      ? Math.min(turning(coords, at - 1, at + 1, dimension) / 2, END_TURN)
      : 0;
  };
  const own = turning(coords, first, last, dimension) + atEnd(first, 1) + atEnd(last, -1);
  const allowed = EXCESS * own + SLACK;
  // A curve turns no more than its control polygon, and a quadratic exactly as much.
  if (turning(net, 0, top, dimension) <= allowed) return false;
  if (shape === PAIR || top === 2) return true;
  const trace = traceOf(net, top, dimension);
  return turning(trace, 0, trace.length / dimension - 1, dimension) > allowed;
}

/** Whether the net of a quadratic or cubic bends one way only, and by under a right angle at a time. */
function isPlainArc(net: readonly number[], top: number, dimension: number): boolean {
  if (top > 3) return false;
  let ab = 0;
  let bc = 0;
  let ac = 0;
  let bb = 0;
  for (let k = 0; k < dimension; k++) {
    const a = net[dimension + k] - net[k];
    const b = net[2 * dimension + k] - net[dimension + k];
    const c = top === 3 ? net[3 * dimension + k] - net[2 * dimension + k] : b;
    ab += a * b;
    bc += b * c;
    ac += a * c;
    bb += b * b;
  }
  // (a × b) · (b × c), by Lagrange's identity.
  return ab > 0 && bc > 0 && (top === 2 || ab * bc >= ac * bb);
}

/** The sum of the angles by which a polyline turns between two of its points. */
function turning(coords: readonly number[], first: number, last: number, size: number): number {
  let total = 0;
  for (let i = first + 1, before = first; i < last; i++) {
    let along = 0;
    let behind = 0;
    let ahead = 0;
    for (let k = 0; k < size; k++) {
      const a = coords[i * size + k] - coords[before * size + k];
      const b = coords[(i + 1) * size + k] - coords[i * size + k];
      along += a * b;
      behind += a * a;
      ahead += b * b;
    }
    if (ahead === 0) continue;
    if (behind > 0)
      total += Math.acos(Math.min(Math.max(along / Math.sqrt(behind * ahead), -1), 1));
    before = i;
  }
  return total;
}

/** Points of a Bézier curve, with the first and last very near the ends to catch a hook there. */
function traceOf(net: readonly number[], top: number, dimension: number): number[] {
  const steps = LOOKS * top;
  const trace: number[] = [];
  const row: number[] = [];
  for (let step = -1; step <= steps + 1; step++) {
    const t = step < 0 ? 0 : step > steps ? 1 : 1e-4 + ((1 - 2e-4) * step) / steps;
    for (let k = 0; k < dimension; k++) {
      for (let j = 0; j <= top; j++) row[j] = net[j * dimension + k] - net[k];
      for (let r = top; r > 0; r--) for (let j = 0; j < r; j++) row[j] += t * (row[j + 1] - row[j]);
      trace.push(row[0]);
    }
  }
  return trace;
}
