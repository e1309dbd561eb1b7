// Hooks and spikes of curvature. Both come from a handle that shrinks or turns while the distance
// stays small, so neither the error nor the total turning shows them. Both tests compare a fit with
// what the source does, and neither is a proof: the source is known by its samples only.
import type { Chain } from '../chain/chain';
import type { ChainReader } from '../chain/chain-reader';
import { floats } from '../numeric/arrays';

/** An end is judged over this many limits, where noise within the limit tilts a chord by under 15°. */
const HOOK_REACH = 8;
const HOOK_COSINE = Math.cos(Math.PI / 12);

/** The walk to that reach starts this near to the end, in pieces, and each step is twice as long. */
const FIRST_STEP = 2 ** -16;

/** A chord of rounding size, in local coordinates, has no direction. */
export const LEAST_CHORD = 1e-13;

/** Halvings of the step that passes the reach. */
const REACH_HALVINGS = 4;

/** A fit may bend this many times as sharply as its source: one cubic on a half circle needs 1.5. */
const SPIKE_RATIO = 3;

/** Local curves are at most this wide on each axis. */
const LOCAL_SIZE = 2;

/** Curvature is looked at down to a 32nd of a piece, and only where its hull leaves a doubt. */
export const SPIKE_DEPTH = 5;

/**
 * Whether `tangent`, which points from position `from` of the chain toward `to`, is over 15° from
 * every chord that the source draws from there in its first few limits. A zero tangent hooks.
 */
export function hooks(
  { dimension }: Chain,
  reader: ChainReader,
  from: number,
  to: number,
  tangent: ArrayLike<number>,
  limit: number,
): boolean {
  let range = Math.abs(to - from);
  const origin = floats(dimension);
  reader.read(from);
  origin.set(reader.point);
  let moves = false;
  let near = 0;
  let far = Infinity;
  for (let step = FIRST_STEP, halvings = 0; near < range && halvings <= REACH_HALVINGS;) {
    step = Math.min(step, range);
    reader.read(from + Math.sign(to - from) * step);
    let along = 0;
    let chord = 0;
    let speed = 0;
    for (let k = 0; k < dimension; k++) {
      const offset = reader.point[k] - origin[k];
      along += offset * tangent[k];
      chord += offset * offset;
      speed += tangent[k] * tangent[k];
    }
    const inReach = chord <= (HOOK_REACH * limit) ** 2;
    if (chord > LEAST_CHORD * LEAST_CHORD && (inReach || !moves)) {
      if (along > HOOK_COSINE * Math.sqrt(chord * speed)) return false;
      moves = true;
    }
    // A piece that stands still has nothing to show, and the short first steps are for the next.
    if (!moves && step === 1 && range > 1) {
      from += Math.sign(to - from);
      range--;
      near = 0;
      step = FIRST_STEP;
      continue;
    }
    if (inReach) near = step;
    else far = step;
    if (far < Infinity) halvings++;
    step = far < Infinity ? (near + far) / 2 : 2 * step;
  }
  return moves;
}

/**
 * The highest curvature that a fit of the samples `first` … `last` may have. Three samples bend no
 * more than a smooth source between them; at a kink they bend more the closer they are, so a fit
 * that is fine enough to follow the kink is always allowed to. A bend as wide as the curve's `size` is
 * never a spike.
 */
export function allowedCurvature(
  coords: ArrayLike<number>,
  first: number,
  last: number,
  dimension: number,
  size = LOCAL_SIZE,
): number {
  let most = 1 / size;
  let behind = 0;
  for (let a = first, b = first, c = first + 1; c <= last; c++) {
    let square = 0;
    let along = 0;
    for (let k = 0; k < dimension; k++) {
      const middle = coords[b * dimension + k];
      const step = coords[c * dimension + k] - middle;
      square += step * step;
      along += step * (middle - coords[a * dimension + k]);
    }
    if (square === 0) continue;
    const ahead = Math.sqrt(square);
    if (behind > 0) {
      // 2 sin(turn / 2), less what the rounding of the points and of the cosine explains.
      const turn = Math.sqrt(Math.max(2 - (2 * along) / (ahead * behind) - 1e-15, 0));
      most = Math.max(most, (2 * (turn - 1e-14 / Math.min(ahead, behind))) / (ahead + behind));
    }
    a = b;
    b = c;
    behind = ahead;
  }
  return SPIKE_RATIO * most;
}

/** The diagonal of the box around some points. */
export function diagonalOf(coords: Float64Array, dimension: number): number {
  let square = 0;
  for (let k = 0; k < dimension; k++) {
    let low = Infinity;
    let high = -Infinity;
    for (let i = k; i < coords.length; i += dimension) {
      if (coords[i] < low) low = coords[i];
      if (coords[i] > high) high = coords[i];
    }
    square += (high - low) ** 2;
  }
  return Math.sqrt(square);
}

/** Whether the Bézier curve whose first control point is `first` has a curvature over `most`. */
export function spikes(
  controls: ArrayLike<number>,
  first: number,
  degree: number,
  dimension: number,
  most: number,
  maxDepth = SPIKE_DEPTH,
): boolean {
  if (degree < 2 || isSurelyGentle(controls, first * dimension, degree, dimension, most))
    return false;
  const size = (degree + 1) * dimension;
  const stack = floats((maxDepth + 1) * size);
  for (let i = 0; i < size; i++) stack[i] = controls[first * dimension + i];
  return spikesWithin(stack, 0, degree, dimension, most, maxDepth);
}

/** The same for the piece at `stack[at]`, which is halved onto the room after it. */
function spikesWithin(
  stack: Float64Array,
  at: number,
  degree: number,
  dimension: number,
  most: number,
  halvings: number,
): boolean {
  const next = at + (degree + 1) * dimension;
  for (; !isSurelyGentle(stack, at, degree, dimension, most); halvings--) {
    if (bendsAtEnd(stack, at, dimension, degree, most)) return true;
    if (bendsAtEnd(stack, at + degree * dimension, -dimension, degree, most)) return true;
    if (halvings === 0) return false;
    // De Casteljau: the second half stays in place, and the first goes on top of the stack.
    for (let round = 0; round <= degree; round++) {
      for (let k = 0; k < dimension; k++) stack[next + round * dimension + k] = stack[at + k];
      for (let i = at; i < at + (degree - round) * dimension; i++)
        stack[i] = (stack[i] + stack[i + dimension]) / 2;
    }
    if (spikesWithin(stack, next, degree, dimension, most, halvings - 1)) return true;
  }
  return false;
}

/** κ ≤ |S″| / |S′|², with the largest second difference and the least advance along the chord. */
function isSurelyGentle(
  coords: ArrayLike<number>,
  at: number,
  degree: number,
  dimension: number,
  most: number,
): boolean {
  let advance = Infinity;
  let bend = 0;
  let chord = 0;
  for (let i = 0, own = at; i < degree; i++) {
    let along = 0;
    let square = 0;
    for (let k = 0; k < dimension; k++, own++) {
      const step = coords[own + dimension] - coords[own];
      const whole = coords[at + degree * dimension + k] - coords[at + k];
      along += step * whole;
      if (i === 0) chord += whole * whole;
      else square += (step - coords[own] + coords[own - dimension]) ** 2;
    }
    advance = Math.min(advance, along);
    bend = Math.max(bend, square);
  }
  return advance > 0 && (degree - 1) * Math.sqrt(bend) * chord <= most * degree * advance * advance;
}

/** κ = (n − 1) / n · height of the third control point over the handle / handle². */
function bendsAtEnd(
  coords: Float64Array,
  at: number,
  step: number,
  degree: number,
  most: number,
): boolean {
  let handle = 0;
  let along = 0;
  let next = 0;
  for (let i = at; i < at + Math.abs(step); i++) {
    const a = coords[i + step] - coords[i];
    const b = coords[i + 2 * step] - coords[i + step] - a;
    handle += a * a;
    along += a * b;
    next += b * b;
  }
  // A height of rounding size is none, however short the handle.
  const height = Math.sqrt(next - (along * along) / handle) - 1e-15 - 1e-7 * Math.sqrt(next);
  return (degree - 1) * height > most * degree * handle;
}
