import { createFit } from './fit';
import type { Fit, Samples } from './fit';
import type { Source } from './problem';

/** The fewest samples that a stretch starts with. */
const LEAST_SAMPLES = 12;

/** A step of the first sampling is halved while it is this many times the piece's mean step. */
const UNEVEN_STEP = 3;

/** Enough halvings to reach the limit of a position's precision. */
const MAX_HALVINGS = 50;

/** An edge of a polyline gets a sample in its middle if a curve would bulge by this share of the budget. */
const NOTABLE_BULGE = 0.03;

/** A slot counts as filled by a sample within this share of its width from its middle. */
const SLOT_REACH = 0.7;

/** Samples that show every piece of the source between two positions. */
export function sampleSource(source: Source, from: number, to: number, budget: number): Samples {
  const { chain, reader } = source;
  const { dimension } = chain;
  const positions: number[] = [];
  const points: number[] = [];
  const push = (position: number): void => {
    reader.read(position);
    positions.push(position);
    for (let k = 0; k < dimension; k++) points.push(reader.point[k]);
  };
  const pushUpTo = (position: number, longest: number, depth: number): void => {
    push(position);
    if (depth === MAX_HALVINGS || !(stepLength(points, positions.length - 1, dimension) > longest))
      return;
    positions.pop();
    points.length -= dimension;
    pushUpTo((positions[positions.length - 1] + position) / 2, longest, depth + 1);
    pushUpTo(position, longest, depth + 1);
  };
  const least = Math.ceil(LEAST_SAMPLES / (Math.ceil(to) - Math.floor(from)));
  push(from);
  for (let piece = Math.floor(from); piece < to; piece++) {
    const [start, end] = [Math.max(piece, from), Math.min(piece + 1, to)];
    const degree = chain.starts[piece + 1] - chain.starts[piece];
    const own =
      degree > 1
        ? Math.max(2, Math.ceil(degree / 2))
        : bulge(source, piece) > NOTABLE_BULGE * budget
          ? 2
          : 1;
    const steps = Math.max(least, own);
    // Only weights can crowd a piece's whole shape into a sliver of its parameters.
    const longest = chain.weights ? (UNEVEN_STEP * polygonLength(source, piece)) / steps : Infinity;
    for (let j = 1; j <= steps; j++)
      pushUpTo(j === steps ? end : start + ((end - start) * j) / steps, longest, 0);
  }
  const count = positions.length;
  return {
    count,
    positions: new Float64Array(positions),
    points: new Float64Array(points),
    emphasis: new Float64Array(count).fill(1),
  };
}

/** The distance of point `i` from the one before it. */
export function stepLength(points: ArrayLike<number>, i: number, dimension: number): number {
  let square = 0;
  for (let at = i * dimension; at < (i + 1) * dimension; at++)
    square += (points[at] - points[at - dimension]) ** 2;
  return Math.sqrt(square);
}

export function polygonLength({ chain }: Pick<Source, 'chain'>, piece: number): number {
  let length = 0;
  for (let i = chain.starts[piece] + 1; i <= chain.starts[piece + 1]; i++)
    length += stepLength(chain.coords, i, chain.dimension);
  return length;
}

/** About how far a smooth curve through a polyline's vertices leaves the edge `piece`. */
function bulge({ chain }: Source, piece: number): number {
  const { coords, dimension, starts, count } = chain;
  let most = 0;
  for (let i = Math.max(starts[piece], 1); i <= starts[piece + 1] && i < starts[count]; i++) {
    let square = 0;
    for (let at = i * dimension; at < (i + 1) * dimension; at++)
      square += (coords[at - dimension] - 2 * coords[at] + coords[at + dimension]) ** 2;
    most = Math.max(most, square);
  }
  return Math.sqrt(most) / 8;
}

/** The source's own parameter at a position. */
export function parameterAt({ breaks }: Source, position: number): number {
  const piece = Math.floor(position);
  return piece === position
    ? breaks[piece]
    : breaks[piece] + (position - piece) * (breaks[piece + 1] - breaks[piece]);
}

/** Sets the first parameters of the samples: the source's own, or by length. */
export function startParameters({ parameters, samples, stretch }: Fit): void {
  const { source, start, end } = stretch;
  const last = samples.count - 1;
  parameters[0] = 0;
  for (let i = 1; i <= last; i++)
    parameters[i] = parameters[i - 1] + stepLength(samples.points, i, source.chain.dimension);
  const length = parameters[last];
  for (let i = 1; i < last; i++) {
    const t = source.parametric
      ? parameterAt(source, samples.positions[i])
      : start.t + (end.t - start.t) * (length > 0 ? parameters[i] / length : i / last);
    parameters[i] = Math.max(start.t, Math.min(end.t, t));
  }
  parameters[0] = start.t;
  parameters[last] = end.t;
}

/** The parameters at which samples are missing, if each span is to have `density` even slots filled. */
export function emptySlots(
  parameters: Float64Array,
  breaks: readonly number[],
  density: number,
): number[] {
  const slots: number[] = [];
  for (let span = 0, i = 1; span < breaks.length - 1; span++) {
    const width = (breaks[span + 1] - breaks[span]) / density;
    for (let slot = 0; slot < density; slot++) {
      const middle = breaks[span] + (slot + 0.5) * width;
      while (i < parameters.length - 1 && parameters[i] < middle) i++;
      if (Math.min(parameters[i] - middle, middle - parameters[i - 1]) > SLOT_REACH * width)
        slots.push(middle);
    }
  }
  return slots;
}

/** The same curve, with samples added near the ascending parameters `added`. */
export function withSamples(fit: Fit, added: readonly number[]): Fit {
  const { samples: old, stretch } = fit;
  const { reader, chain, parametric } = stretch.source;
  const { dimension } = chain;
  const count = old.count + added.length;
  const samples: Samples = {
    count,
    positions: new Float64Array(count),
    points: new Float64Array(count * dimension),
    emphasis: new Float64Array(count),
  };
  const result = createFit(stretch, samples, fit.spans);
  const { positions, points, emphasis } = samples;
  for (let i = 0, next = 0, out = 0; i < old.count; i++, out++) {
    for (; i > 0 && next < added.length && added[next] < fit.parameters[i]; next++, out++) {
      const share =
        (added[next] - fit.parameters[i - 1]) / (fit.parameters[i] - fit.parameters[i - 1]);
      positions[out] = old.positions[i - 1] + share * (old.positions[i] - old.positions[i - 1]);
      emphasis[out] = old.emphasis[i - 1] + share * (old.emphasis[i] - old.emphasis[i - 1]);
      result.parameters[out] = parametric
        ? parameterAt(stretch.source, positions[out])
        : added[next];
      reader.read(positions[out]);
      for (let k = 0; k < dimension; k++) points[out * dimension + k] = reader.point[k];
    }
    positions[out] = old.positions[i];
    emphasis[out] = old.emphasis[i];
    result.parameters[out] = fit.parameters[i];
    for (let k = 0; k < dimension; k++) points[out * dimension + k] = old.points[i * dimension + k];
  }
  result.knots.set(fit.knots);
  result.coords.set(fit.coords);
  result.basis.set(fit.basis);
  result.polynomials.set(fit.polynomials);
  return result;
}

/** The parameters at which the error probably peaks between samples, at `least` or above. */
export function hiddenPeaks(
  { parameters, residuals, squares, stretch }: Fit,
  least: number,
): number[] {
  const { dimension } = stretch.source.chain;
  const peaks: number[] = [];
  for (let i = 1; i < squares.length - 1; i++) {
    const square = squares[i];
    if (square < 0.5 * least * least || square <= squares[i - 1] || square < squares[i + 1])
      continue;
    // A parabola through the neighbours' offsets in the direction of this one, as shares of it.
    let [before, after] = [0, 0];
    for (let at = i * dimension; at < (i + 1) * dimension; at++) {
      before += (residuals[at] * residuals[at - dimension]) / square;
      after += (residuals[at] * residuals[at + dimension]) / square;
    }
    const left = parameters[i] - parameters[i - 1];
    const right = parameters[i + 1] - parameters[i];
    const [rise, fall] = [(1 - before) / left, (1 - after) / right];
    const slope = (rise * right - fall * left) / (left + right);
    const shift = (slope * (left + right)) / (2 * (rise + fall));
    const gain = (slope * shift) / 2;
    if (gain > 0.002 && Math.sqrt(square) * (1 + 1.5 * gain) > least)
      peaks.push(parameters[i] + shift);
  }
  return peaks;
}
