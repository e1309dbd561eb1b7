// Adds samples where a fit could hide its error, and picks among them.
import { PointReader } from '../../../chain/point-reader';
import { copyOf, floats } from '../../../numeric/arrays';
import type { Fit, Parameterised } from '../problem/fit';
import type { Samples } from '../../../fitting/sampling';
import type { Stretch } from '../problem/stretch';
import { interpolate } from '../problem/sampling';
import { parameterAt } from '../problem/source';

/**
 * A slot counts as filled by a sample within this fraction of its width from its middle. It is over a
 * half, so that samples which are already even fill every slot.
 */
const SLOT_REACH = 0.7;

/** A sample whose squared error is under this fraction of the goal's is too low to be beside a peak. */
const LOW_PEAK = 0.5;

/** A peak is worth a sample if it rises by near half of what the goal leaves. A parabola may miss by half. */
const LEAST_GAIN = 0.002;
const GAIN_MARGIN = 1.5;

/** The parameters at which samples are missing, if each span is to have `density` even slots filled. */
export function emptySlots(
  parameters: Float64Array,
  breaks: readonly number[],
  density: number,
): number[] {
  const slots: number[] = [];
  for (let span = 0, i = 1; span < breaks.length - 1; span++) {
    const width = (breaks[span + 1] - breaks[span]) / density;
    const reach = SLOT_REACH * width;
    for (let slot = 0; slot < density; slot++) {
      const middle = breaks[span] + (slot + 0.5) * width;
      while (i < parameters.length - 1 && parameters[i] < middle) i++;
      if (parameters[i] - middle > reach && middle - parameters[i - 1] > reach) slots.push(middle);
    }
  }
  return slots;
}

/** The sites with samples added near the parameters `wanted`. */
export function withSamples(
  { samples: old, stretch, parameters: oldParameters, anchors }: Parameterised,
  wanted: readonly number[],
): Parameterised {
  const { chain, parametric } = stretch.source;
  const reader = new PointReader(chain);
  const { dimension } = chain;
  const added = copyOf(wanted).sort();
  const count = old.count + added.length;
  const positions = floats(count);
  const points = floats(count * dimension);
  const parameters = floats(count);
  for (let i = 0, next = 0, out = 0; i < old.count; i++, out++) {
    const last = i === old.count - 1;
    for (
      ;
      i > 0 && next < added.length && (last || added[next] < oldParameters[i]);
      next++, out++
    ) {
      const t = Math.min(added[next], oldParameters[i]);
      positions[out] = interpolate(oldParameters, old.positions, i, t);
      parameters[out] = parametric
        ? Math.max(
            parameters[out - 1],
            Math.min(parameterAt(stretch.source, positions[out]), oldParameters[i]),
          )
        : t;
      reader.read(positions[out], points, out * dimension);
    }
    positions[out] = old.positions[i];
    parameters[out] = oldParameters[i];
    for (let k = 0; k < dimension; k++) points[out * dimension + k] = old.points[i * dimension + k];
  }
  return { stretch, samples: { count, positions, points }, parameters, anchors };
}

/** About `wanted` of a stretch's samples, or more, evenly picked. The ends are among them. */
export function someSamples({ samples, source }: Stretch, wanted: number): Samples {
  const { dimension } = source.chain;
  const stride = (samples.count / wanted) | 0;
  if (stride < 2) return samples;
  const count = (Math.ceil((samples.count - 1) / stride) | 0) + 1;
  const positions = floats(count);
  const points = floats(count * dimension);
  for (let out = 0; out < count; out++) {
    const i = Math.min(out * stride, samples.count - 1);
    positions[out] = samples.positions[i];
    for (let k = 0; k < dimension; k++)
      points[out * dimension + k] = samples.points[i * dimension + k];
  }
  return { count, positions, points };
}

/** Adds the parameters at which the error probably peaks between samples, at `least` or above. */
export function addHiddenPeaks(
  { parameters, residuals, squares }: Fit,
  least: number,
  peaks: number[],
): void {
  for (let i = 1; i < squares.length - 1; i++) {
    const square = squares[i];
    if (square < LOW_PEAK * least * least || square <= squares[i - 1] || square < squares[i + 1])
      continue;
    // A parabola through the neighbours' offsets in the direction of this one, as shares of it.
    let before = 0;
    let after = 0;
    for (let at = i; at < residuals.length; at += squares.length) {
      before += (residuals[at] * residuals[at - 1]) / square;
      after += (residuals[at] * residuals[at + 1]) / square;
    }
    const left = parameters[i] - parameters[i - 1];
    const right = parameters[i + 1] - parameters[i];
    const rise = (1 - before) / left;
    const fall = (1 - after) / right;
    const slope = (rise * right - fall * left) / (left + right);
    const shift = (slope * (left + right)) / (2 * (rise + fall));
    const gain = (slope * shift) / 2;
    if (gain > LEAST_GAIN && Math.sqrt(square) * (1 + GAIN_MARGIN * gain) > least)
      peaks.push(parameters[i] + shift);
  }
}
