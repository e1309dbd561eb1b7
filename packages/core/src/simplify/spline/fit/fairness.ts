// The spans of a fit that hook or spike, by the tests that all fitters share. Free knots run together
// to mimic a tight bend with a kink, so the optimiser asks at every step, and not only the verifier.
import { createControls, loadSpan } from '../../../curves/control-polygon';
import type { ControlPolygon } from '../../../curves/control-polygon';
import { SPIKE_DEPTH, allowedCurvature, hooks, spikes } from '../../../fitting/fairness';
import { Sampler } from '../../../fitting/sampling';
import type { Samples } from '../../../fitting/sampling';
import { floats } from '../../../numeric/arrays';
import { distanceBetween, dotAt } from '../../../numeric/vector';
import { splineOf } from '../problem/fit';
import type { Fit } from '../problem/fit';
import { speedAt } from '../problem/source';
import type { Anchor, Source, Stretch } from '../problem/stretch';

/** A close look at the source halves steps down to about this half turn, and this fraction of the limit. */
const CLOSE_TURN = 0.2;
const CLOSE_SIZE = 1e-3;

/**
 * A steady speed changes by less than these factors: from sample to sample, at a joint, and to the speed of an
 * anchor. Curvature goes with its inverse square, and following a jump at a joint takes knots that nearly meet.
 */
const STEADY_STEP = 2;
const STEADY_JOINT = 1.01;
const STEADY_ANCHOR = 1.5;

/** It remembers what it has measured of the source, and nothing of any fit. */
export class Fairness {
  private readonly controls: ControlPolygon;
  private readonly handle: Float64Array;
  private sampled: { readonly of: Samples; readonly allowed: number } | undefined;
  private closeUp: { readonly of: Stretch; readonly allowed: number } | undefined;

  constructor({ chain }: Source, degree: number) {
    this.controls = createControls(degree, chain.dimension);
    this.handle = floats(chain.dimension);
    this.sampled = undefined;
    this.closeUp = undefined;
  }

  /** The first span if the start hooks, and the last if the end does. An anchor's own tangent is no hook. */
  hookedSpans(fit: Fit): number[] {
    const { spans, stretch } = fit;
    const { start, end, degree } = stretch;
    const last = spans + degree - 1;
    const found: number[] = [];
    if (start.continuity === 0 && this.hooks(fit, start.position, end.position, 0, 1))
      found.push(0);
    if (end.continuity === 0 && this.hooks(fit, end.position, start.position, last, last - 1))
      found.push(spans - 1);
    return found.length > 0 && this.lookClosely(stretch) === Infinity ? [] : found;
  }

  /** The spans that bend far more sharply than the source does anywhere on the stretch. */
  spikedSpans(fit: Fit, depth = SPIKE_DEPTH): number[] {
    const { knots, samples, spans, stretch } = fit;
    const { degree, source } = stretch;
    const { dimension } = source.chain;
    const { controls } = this;
    if (!this.sampled || this.sampled.of !== samples)
      this.sampled = { of: samples, allowed: allowedBy(tracedSource(fit), source) };
    const found: number[] = [];
    for (let span = 0; span < spans && degree > 1; span++) {
      if (curvatureBound(fit, span) <= this.sampled.allowed) continue;
      loadSpan(
        controls,
        splineOf(fit),
        span + degree,
        knots[span + degree],
        knots[span + degree + 1],
      );
      if (!spikes(controls.coords, 0, degree, dimension, this.sampled.allowed, depth)) continue;
      const allowed = this.lookClosely(stretch);
      if (allowed < Infinity && spikes(controls.coords, 0, degree, dimension, allowed, depth))
        found.push(span);
    }
    return found;
  }

  /** The curvature that is allowed with the hairpins counted that the samples pass over; Infinity if any is. */
  private lookClosely(stretch: Stretch): number {
    if (!this.closeUp || this.closeUp.of !== stretch)
      this.closeUp = {
        of: stretch,
        allowed: isSteady(stretch) ? allowedBy(closeSamples(stretch), stretch.source) : Infinity,
      };
    return this.closeUp.allowed;
  }

  private hooks(
    { coords, stretch }: Fit,
    from: number,
    to: number,
    index: number,
    next: number,
  ): boolean {
    const { handle } = this;
    const { chain, reader } = stretch.source;
    for (let k = 0; k < handle.length; k++)
      handle[k] = coords[next * handle.length + k] - coords[index * handle.length + k];
    return hooks(chain, reader, from, to, handle, stretch.limit);
  }
}

/**
 * The line that a fit has to follow: its samples, and one more step along the tangent of each smooth
 * anchor. Where that is not the source's tangent, the fit has a kink to round off.
 */
export function tracedSource({ samples, stretch }: Fit): Float64Array {
  const { points, count } = samples;
  const { start, end, source } = stretch;
  if (start.continuity + end.continuity === 0) return points;
  const { dimension } = source.chain;
  const traced = floats((count + 2) * dimension);
  traced.set(points, dimension);
  stepAlong(start, traced, 1, -1, dimension);
  stepAlong(end, traced, count, 1, dimension);
  return traced;
}

/** Sets the point one `step` from point `at`, as far from it as the one on its other side. */
function stepAlong(
  anchor: Anchor,
  traced: Float64Array,
  at: number,
  step: number,
  dimension: number,
): void {
  const speed = speedOf(anchor, dimension);
  const factor = (step * distanceBetween(traced, at, at - step, dimension)) / speed;
  for (let k = 0; k < dimension; k++)
    traced[(at + step) * dimension + k] =
      traced[at * dimension + k] + (speed > 0 ? factor * anchor.taylor[dimension + k] : 0);
}

/** By (parameter − t) / scale; zero at a corner. */
function speedOf({ taylor, continuity }: Anchor, dimension: number): number {
  return continuity > 0 ? Math.sqrt(dotAt(taylor, dimension, taylor, dimension, dimension)) : 0;
}

function allowedBy(points: Float64Array, { chain, size }: Source): number {
  return allowedCurvature(
    points,
    0,
    ((points.length / chain.dimension) | 0) - 1,
    chain.dimension,
    size,
  );
}

function closeSamples({ source: { chain }, start, end, limit }: Stretch): Float64Array {
  const sampler = new Sampler(chain, start.position, CLOSE_SIZE * limit, CLOSE_TURN);
  for (let piece = start.position | 0; piece < end.position; piece++)
    sampler.followPiece(Math.min(piece + 1, end.position), chain.maxDegree);
  return sampler.finish().points;
}

/**
 * A quick pass for most spans: κ = |S′ × S″| / |S′|³, with each derivative split along and across the
 * velocity at the middle, and each part bounded by its coefficients.
 */
function curvatureBound({ polynomials, stretch }: Fit, span: number): number {
  const { degree } = stretch;
  const { dimension } = stretch.source.chain;
  const linear = (span * (degree + 1) + 1) * dimension;
  let speed = Math.sqrt(dotAt(polynomials, linear, polynomials, linear, dimension));
  const scale = 1 / speed;
  let drift = 0;
  let push = 0;
  let bend = 0;
  for (let a = 2, at = linear + dimension; a <= degree; a++, at += dimension) {
    const along = Math.abs(scale * dotAt(polynomials, linear, polynomials, at, dimension));
    const across = Math.sqrt(
      Math.abs(dotAt(polynomials, at, polynomials, at, dimension) - along * along),
    );
    speed -= a * along;
    drift += a * across;
    push += a * (a - 1) * along;
    bend += a * (a - 1) * across;
  }
  return speed > 0 ? (bend * speed + push * drift) / (speed * speed * speed) : Infinity;
}

/** A fit that keeps the source's timing is free to be fair only if that speed neither jumps nor nearly stops. */
function isSteady({ source, samples, start, end }: Stretch): boolean {
  if (!source.timed) return true;
  if (!keepsSpeed(source, start, start.position | 0)) return false;
  if (!keepsSpeed(source, end, (Math.ceil(end.position) | 0) - 1)) return false;
  for (let i = 1; i < samples.count; i++) {
    const piece = Math.min(samples.positions[i - 1] | 0, source.chain.count - 1);
    const from = samples.positions[i - 1] - piece;
    const to = samples.positions[i] - piece;
    if (!isNear(speedAt(source, piece, from), speedAt(source, piece, to), STEADY_STEP))
      return false;
    if (
      from === 0 &&
      i > 1 &&
      piece > 0 &&
      !isNear(speedAt(source, piece - 1, 1), speedAt(source, piece, 0), STEADY_JOINT)
    )
      return false;
  }
  return true;
}

function keepsSpeed(source: Source, anchor: Anchor, piece: number): boolean {
  if (anchor.continuity === 0) return true;
  const held = speedOf(anchor, source.chain.dimension) / anchor.scale;
  return isNear(held, speedAt(source, piece, anchor.position - piece), STEADY_ANCHOR);
}

function isNear(a: number, b: number, factor: number): boolean {
  return a < factor * b && b < factor * a;
}
