// Whether a fitted edge is as fair as the samples that it replaces: no wiggle, hook or spike of
// curvature. A distance shows none of these. The tests are on samples, so they are no proofs.
import { turnOf } from '../../../features/joints';
import { allowedCurvature, spikes } from '../../../fitting/fairness';
import { EXTRA_TURN, totalTurning } from '../../../fitting/turning';
import { floats } from '../../../numeric/arrays';
import { binomials } from '../../../numeric/binomial';
import { clamp } from '../../../numeric/clamp';
import { moved, pointOf } from '../../../numeric/vector';
import type { Vector } from '../../../numeric/vector';
import type { Candidates } from '../candidates/candidates';
import { closeSamples } from '../candidates/samples';
import { PAIR, splitPair } from '../fit/workspace';
import type { Shape } from '../fit/workspace';
import type { Breakpoint, Flaw } from '../problem/segment';

/** Radians that a segment may turn beyond `EXTRA_TURN`, so that it can replace straight samples. */
const SLACK = 0.02;

/** At an end of the stretch, a smooth curve turns on beyond its last two samples: by half a step. */
const END_TURN = 0.2;

/** Chords for each degree by which a curve's turning is measured; it inflects under twice a degree. */
const CHORDS = 3;

/** The first and last of those chords are this short, to catch a hook at an end. */
const END_CHORD = 1e-4;

/** The samples `first` … `last` of the candidates, and the breakpoints at their ends. */
interface Along {
  readonly candidates: Candidates;
  readonly first: number;
  readonly last: number;
  readonly from: Breakpoint;
  readonly to: Breakpoint;
}

/** Room for the points by which `flawOf` follows a curve of a degree. */
export function createLine(degree: number, dimension: number): Float64Array {
  return floats((CHORDS * degree + 5) * dimension);
}

export function flawOf(
  controls: readonly number[],
  shape: Shape,
  along: Along,
  line: Float64Array,
): Flaw | null {
  if (shape === 2 && along.from.tangent && along.to.tangent && isEvenArc(controls)) return null;
  if (wiggles(controls, shape, along, line)) return 'wiggle';
  return hookOf(controls, along) ?? (hasSpike(controls, shape, along) ? 'spike' : null);
}

/**
 * Whether a quadratic turns by under a right angle, on legs within a factor of √3. It then bends at
 * most 2.4 times as sharply as any curve with its tangents must. Most quadratics pass this short way.
 */
function isEvenArc(controls: readonly number[]): boolean {
  const dimension = controls.length / 3;
  let early = 0;
  let late = 0;
  let along = 0;
  for (let k = 0; k < dimension; k++) {
    const a = controls[dimension + k] - controls[k];
    const b = controls[2 * dimension + k] - controls[dimension + k];
    early += a * a;
    late += b * b;
    along += a * b;
  }
  return along > 0 && early <= 3 * late && late <= 3 * early;
}

/** Whether the edge leaves an end or a corner in a direction that the source does not take there. */
function hookOf(
  controls: readonly number[],
  { candidates, first, last, from, to }: Along,
): Flaw | null {
  const { dimension, last: end } = candidates.samples;
  if (
    first === 0 &&
    from.tangent === null &&
    hooksAt(candidates, from, pointOf(controls, 1, dimension), end)
  )
    return 'start-hook';
  if (last < end || to.tangent !== null) return null;
  const handle = pointOf(controls, controls.length / dimension - 2, dimension);
  return hooksAt(candidates, to, handle, 0) ? 'end-hook' : null;
}

function hooksAt(
  { source, samples, limit }: Candidates,
  end: Breakpoint,
  handle: Vector,
  far: number,
): boolean {
  const tangent = moved(handle, end.point, -1);
  return source.hooks(end.position, samples.positions[far], tangent, limit);
}

/** Whether the edge bends far more sharply than the samples do, within its own length of it. */
function hasSpike(
  controls: readonly number[],
  shape: Shape,
  { candidates, first, last }: Along,
): boolean {
  const { samples, source, cornerAngle } = candidates;
  const { dimension, coords, positions } = samples;
  const cornerTurn = turnOf(cornerAngle);
  // A sharp joint of the source has no highest curvature.
  for (let i = Math.max(first, 1); i <= last && i < samples.last; i++)
    if (Number.isInteger(positions[i]) && source.joints.table.turns[positions[i]] > cornerTurn)
      return false;
  const points = shape === PAIR ? splitPair(controls, dimension) : controls;
  let peak = shape > 2 ? 0 : peakCurvature(points, 0, dimension);
  if (shape === PAIR) peak = Math.max(peak, peakCurvature(points, 2 * dimension, dimension));
  const exceeds = (most: number): boolean =>
    shape > 2 ? spikes(points, 0, shape, dimension, most) : peak > most;
  const before = Math.max(first - 1, 0);
  const after = Math.min(last + 1, samples.last);
  const low = Math.max(before - (last - first), 0);
  const high = Math.min(after + (last - first), samples.last);
  // The cheapest first: its own samples are nearly always enough.
  return (
    exceeds(allowedCurvature(coords, before, after, dimension, source.size)) &&
    exceeds(allowedCurvature(coords, low, high, dimension, source.size)) &&
    exceeds(closeCurvature(candidates, low, high))
  );
}

/** The curvature that is allowed between two samples, with the hairpins that the samples pass over. */
function closeCurvature({ source, samples, limit }: Candidates, low: number, high: number): number {
  const { positions, dimension } = samples;
  const close = closeSamples(source, positions[low], positions[high], limit);
  const turns = floats(close.last);
  totalTurning(close.coords, 0, close.last, dimension, Infinity, 0, turns);
  // One that is still too small to be followed is a cusp.
  for (let i = 0; i < turns.length; i++) if (turns[i] > Math.PI / 2) return Infinity;
  return allowedCurvature(close.coords, 0, close.last, dimension, source.size);
}

/** With the first leg a and the change d to the second, a quadratic has κ = |a × d| / 2|a + t d|³. */
function peakCurvature(controls: readonly number[], at: number, dimension: number): number {
  let aa = 0;
  let ad = 0;
  let dd = 0;
  for (let i = at; i < at + dimension; i++) {
    const a = controls[i + dimension] - controls[i];
    const d = controls[i + 2 * dimension] - controls[i + dimension] - a;
    aa += a * a;
    ad += a * d;
    dd += d * d;
  }
  const t = clamp(-ad / dd, 0, 1);
  const slowest = aa + t * (2 * ad + t * dd);
  // An area of rounding size is none, however short the handle.
  return Math.sqrt((aa * (dd * (1 - 1e-14) - 1e-30) - ad * ad) / (4 * slowest * slowest * slowest));
}

/**
 * Whether a control polygon has a loop, hook or wave that its samples lack. The turns from
 * and into the samples on either side count too: a bulge between two kinks deepens both.
 */
function wiggles(
  controls: readonly number[],
  shape: Shape,
  { candidates, first, last, from, to }: Along,
  line: Float64Array,
): boolean {
  const { dimension, coords } = candidates.samples;
  const top = controls.length / dimension - 1;
  const before = Math.max(first - 1, 0);
  const after = Math.min(last + 1, candidates.last);
  const kinked = (before < first && from.tangent === null) || (after > last && to.tangent === null);
  if (!kinked && isPlainArc(controls, top, dimension)) return false;
  // The turns at its two candidates are shared with the neighbours, so half of them earns excess.
  const shared =
    totalTurning(coords, before, first + 1, dimension) +
    totalTurning(coords, last - 1, after, dimension);
  const ends = Number(before === first) + Number(after === last);
  const own = totalTurning(coords, first, last, dimension);
  const allowed = own + shared + EXTRA_TURN * (own + shared / 2) + SLACK + END_TURN * ends;
  // A curve turns no more than its control polygon, and a quadratic exactly as much.
  for (let i = 0; i < controls.length; i++) line[dimension + i] = controls[i];
  for (let end = top + 1; ; end = trace(controls, top, dimension, line)) {
    for (let k = 0, at = end * dimension; k < dimension; k++, at++) {
      line[k] =
        line[dimension + k] + (coords[before * dimension + k] - coords[first * dimension + k]);
      line[at + dimension] =
        line[at] + (coords[after * dimension + k] - coords[last * dimension + k]);
    }
    if (totalTurning(line, 0, end + 1, dimension, allowed) <= allowed) return false;
    if (shape < 3 || end > top + 1) return true;
  }
}

/** Whether the control polygon of a quadratic or cubic bends one way only, and by under a right angle at a time. */
function isPlainArc(controls: readonly number[], top: number, dimension: number): boolean {
  if (top > 3) return false;
  let ab = 0;
  let bc = 0;
  let ac = 0;
  let bb = 0;
  for (let k = 0; k < dimension; k++) {
    const a = controls[dimension + k] - controls[k];
    const b = controls[2 * dimension + k] - controls[dimension + k];
    const c = top === 3 ? controls[3 * dimension + k] - controls[2 * dimension + k] : b;
    ab += a * b;
    bc += b * c;
    ac += a * c;
    bb += b * b;
  }
  // (a × b) · (b × c), by Lagrange's identity.
  return ab > 0 && bc > 0 && (top === 2 || ab * bc >= ac * bb);
}

/** Writes points of a Bézier curve, less its first, to the line from index 1 on. Returns the last index. */
function trace(
  controls: readonly number[],
  top: number,
  dimension: number,
  line: Float64Array,
): number {
  const steps = CHORDS * top;
  const choose = binomials(top);
  const width = (1 - 2 * END_CHORD) / steps;
  for (let step = -1, out = dimension; step <= steps + 1; step++) {
    const t = clamp(END_CHORD + width * step, 0, 1);
    for (let k = 0; k < dimension; k++) {
      let value = 0;
      for (let j = 1, power = t; j <= top; j++, power *= t)
        value = value * (1 - t) + choose[j] * power * (controls[j * dimension + k] - controls[k]);
      line[out++] = value;
    }
  }
  return steps + 3;
}
