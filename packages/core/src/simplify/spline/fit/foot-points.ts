// Parameter correction: each sample moves to its nearest point of the fit, by Gauss–Newton steps from
// where it was. The feet keep their order, since the Fréchet distance needs a monotone matching. A
// foot is a local minimum only, so this fails on a fit that is far off.
import { sortIntoSpans, worstError } from '../problem/fit';
import type { Fit } from '../problem/fit';
import { compareAll, compareSamples } from '../kernels/kernels';
import type { Workspace } from '../kernels/workspace';
import { copyOf } from '../../../numeric/arrays';
import { clamp } from '../../../numeric/clamp';
import { lineLength } from '../../../numeric/vector';

/** Newton steps for one foot. Most samples need one, since they start from their last foot. */
const MAX_STEPS = 6;

/** The longest step in s, so that a foot cannot jump to another part of the curve. */
const MAX_STRIDE = 0.5;

/** A step is taken on trust when its second-order effect is below this share of the distance. */
const TRUSTED = 0.01;

/** No fit is rough within this many limits, where a miss may be jitter that no knot removes. */
const ROUGH_LIMITS = 3;

/** From this share of a span away, one foot can run ahead and push all the others into a heap. */
const FAR_SHARE = 0.2;

/** Whether the fit misses by over a share of its mean span, and by well over the limit. */
export function isRough(fit: Fit, share: number): boolean {
  const { coords, spans, stretch } = fit;
  const worst = worstError(fit);
  if (worst <= ROUGH_LIMITS * stretch.limit) return false;
  return (
    worst * spans >
    share * lineLength(coords, 0, spans + stretch.degree - 1, stretch.source.chain.dimension)
  );
}

/**
 * Matches each sample with its nearest point of the fit, in order, and sets the residuals.
 * With `mayBeFar`, the samples of a fit that is far off keep their parameters.
 */
export function findFeet(fit: Fit, workspace: Workspace, mayBeFar = false): void {
  const { firsts, parameters, velocities, spans, stretch } = fit;
  compareAll(fit);
  if (stretch.source.parametric) {
    velocities.fill(0);
    return;
  }
  if (mayBeFar && isRough(fit, FAR_SHARE)) return;
  const last = parameters.length - 1;
  const moves = workspace.terms.reserve(last);
  let ordered = true;
  for (let span = 0; span < spans; span++) {
    const from = Math.max(firsts[span], 1);
    const to = Math.min(firsts[span + 1], last);
    stepFeet(fit, span, from, to, moves);
    for (let i = from; i < to; i++) {
      if (moves[i] !== 0) chaseFoot(fit, span, i, moves);
      if (parameters[i] < parameters[i - 1]) ordered = false;
    }
  }
  if (!ordered) orderFeet(fit);
  holdBack(fit, 0);
  holdBack(fit, last);
  sortIntoSpans(fit);
}

/** Takes each step in a span that can be trusted. The others are left in `moves`, in s. */
function stepFeet(fit: Fit, span: number, first: number, last: number, moves: Float64Array): void {
  const { knots, parameters, residuals, velocities, squares, stretch } = fit;
  const { dimension } = stretch.source.chain;
  const { count } = fit.samples;
  const half = (knots[span + stretch.degree + 1] - knots[span + stretch.degree]) / 2;
  const low = stretch.start.t;
  const high = stretch.end.t;
  // @simd
  for (let i = first; i < last; i++) {
    let along = 0;
    let speed = 0;
    for (let k = 0; k < dimension; k++) {
      const velocity = velocities[k * count + i];
      along += residuals[k * count + i] * velocity;
      speed += velocity * velocity;
    }
    const move = speed > 0 ? along / speed : 0;
    const across = squares[i] - move * along;
    const free = parameters[i] + move * half;
    const taken =
      free >= low &&
      free <= high &&
      move * move * move * along <= TRUSTED * TRUSTED * across + 1e-32
        ? move
        : 0;
    for (let k = 0; k < dimension; k++)
      residuals[k * count + i] -= taken * velocities[k * count + i];
    squares[i] = Math.abs(squares[i] - taken * along);
    parameters[i] += taken * half;
    moves[i] = move - taken;
  }
}

/** Follows a foot whose step is too long to trust. */
function chaseFoot(fit: Fit, span: number, i: number, moves: Float64Array): void {
  const { knots, parameters, spans, stretch } = fit;
  const { degree, start, end } = stretch;
  for (let step = 1; moves[i] !== 0; step++) {
    const half = (knots[span + degree + 1] - knots[span + degree]) / 2;
    const next = clamp(
      parameters[i] + half * clamp(moves[i], -MAX_STRIDE, MAX_STRIDE),
      start.t,
      end.t,
    );
    if (next === parameters[i] || step === MAX_STEPS || !(Math.abs(moves[i]) > 0)) {
      holdBack(fit, i);
      return;
    }
    parameters[i] = next;
    while (span < spans - 1 && next >= knots[span + degree + 1]) span++;
    while (span > 0 && next < knots[span + degree]) span--;
    compareSamples(fit, span, i, i + 1);
    stepFeet(fit, span, i, i + 1, moves);
  }
}

/**
 * Isotonic regression in the maximum norm: each foot goes halfway between the farthest foot up to it
 * and the nearest from it on. A source that goes back by twice the limit can so be followed.
 */
function orderFeet(fit: Fit): void {
  const { knots, parameters, spans, stretch } = fit;
  const { degree } = stretch;
  const nearest = copyOf(parameters);
  for (let i = nearest.length - 2; i > 0; i--) nearest[i] = Math.min(nearest[i], nearest[i + 1]);
  for (let i = 1, span = 0, farthest = parameters[0]; i < nearest.length - 1; i++) {
    farthest = Math.max(farthest, parameters[i]);
    if (farthest === nearest[i]) continue;
    parameters[i] = nearest[i] + (farthest - nearest[i]) / 2;
    while (span < spans - 1 && parameters[i] >= knots[span + degree + 1]) span++;
    compareSamples(fit, span, i, i + 1);
    holdBack(fit, i);
  }
}

/** A sample that an end or its neighbours hold back may not slide, so it pulls along the curve too. */
function holdBack({ velocities, samples }: Fit, i: number): void {
  for (let at = i; at < velocities.length; at += samples.count) velocities[at] = 0;
}
