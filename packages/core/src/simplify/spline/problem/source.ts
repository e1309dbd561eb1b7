import { loadPiece, readCurve } from '../../../chain/chain';
import type { Chain } from '../../../chain/chain';
import { splitChain } from '../../../chain/edit';
import { ChainReader } from '../../../chain/chain-reader';
import { createControls, elevateControls } from '../../../curves/control-polygon';
import { spansOf } from '../../../curves/flat-spline';
import type { FlatSpline } from '../../../curves/flat-spline';
import { findCusps, noiseFloor } from '../../../features/cusps';
import { diagonalOf } from '../../../fitting/fairness';
import { invalidOption } from '../../../input/error';
import { isBezier, isPath } from '../../../input/types';
import type { Bezier, Curve, CurveLike, Spline } from '../../../input/types';
import { copyOf, floats } from '../../../numeric/arrays';
import { dotAt } from '../../../numeric/vector';
import { readEnd } from './ends';
import type { End } from './ends';
import type { Settings } from './options';
import type { Source } from './stretch';

/** A checked input: its pieces, its own parameter at each joint, and what is kept at its two ends. */
export interface Input {
  readonly curve: Curve;
  readonly chain: Chain;
  readonly breaks: Float64Array;
  readonly ends: readonly (End | undefined)[];
}

export function readInput(given: CurveLike, { start, end }: Settings, tolerance = 0): Input {
  const { curve, chain: open } = readCurve(given, 'curve', tolerance);
  if (isPath(curve))
    for (const [name, condition] of [
      ['start', start],
      ['end', end],
    ])
      if (condition === 'C1' || condition === 'C2')
        throw invalidOption(name, condition, '"C0", "G1" or "G2" for a path');
  const segments = isPath(curve) ? curve.segments : [curve];
  const chain = closeIfEndsMeet(
    open,
    !isClamped(segments[0]) || !isClamped(segments[segments.length - 1]),
  );
  const breaks = copyOf(isPath(curve) ? pathBreaks(segments, chain.count) : breaksOf(curve));
  return {
    curve,
    chain,
    breaks,
    ends: [readEnd(chain, breaks, start, 1), readEnd(chain, breaks, end, -1)],
  };
}

function breaksOf(segment: Bezier | Spline): number[] {
  if (isBezier(segment)) return [0, 1];
  const { knots, points } = segment;
  return spansOf(segment)
    .map((span) => knots[span])
    .concat(knots[points.length]);
}

/** Segment i runs from i to i + 1, and so does an implied closing line after the last. */
function pathBreaks(segments: readonly (Bezier | Spline)[], pieces: number): number[] {
  const breaks = [0];
  segments.forEach((segment, index) => {
    const own = breaksOf(segment);
    for (let i = 1; i < own.length; i++)
      breaks.push(index + (own[i] - own[0]) / (own[own.length - 1] - own[0]));
  });
  if (breaks.length === pieces) breaks.push(segments.length + 1);
  return breaks;
}

/** A spline has no flag for it: it is closed if its ends differ by rounding at most. */
function closeIfEndsMeet(chain: Chain, computedEnds: boolean): Chain {
  const { coords, dimension } = chain;
  const last = coords.length - dimension;
  let square = 0;
  for (let k = 0; k < dimension; k++) square += (coords[last + k] - coords[k]) ** 2;
  const gap = Math.sqrt(square);
  if (gap > noiseFloor(chain)) return chain;
  if (!computedEnds) return changed(chain, chain.dimension, coords, true, chain.drift);
  coords.copyWithin(last, 0, dimension);
  return changed(chain, dimension, coords, true, chain.drift + gap);
}

/** Spelt out, since a spread would give the chain another hidden class and slow its readers. */
export function changed(
  chain: Chain,
  dimension: number,
  coords: Float64Array,
  closed: boolean,
  drift: number,
): Chain {
  const { count, starts, weights, maxDegree, frame } = chain;
  return { dimension, count, starts, coords, weights, maxDegree, closed, frame, drift };
}

export function isClamped(segment: Bezier | Spline): boolean {
  if (isBezier(segment)) return true;
  const { degree, knots, points } = segment;
  return knots[0] === knots[degree] && knots[points.length] === knots[points.length + degree];
}

/** The same curve in three dimensions if it has fewer, which is what the compiled code takes. */
export function inSpace(source: Source): Source {
  const { dimension, coords, closed, drift } = source.chain;
  if (dimension >= 3) return source;
  const chain = changed(source.chain, 3, withDimension(coords, dimension, 3), closed, drift);
  return createSource(chain, source.breaks, source.parametric, source.ends);
}

/** The points with axes dropped, or added as zeros. */
export function withDimension(coords: Float64Array, from: number, to: number): Float64Array {
  if (from === to) return coords;
  const count = coords.length / from;
  const result = floats(count * to);
  for (let i = 0; i < count; i++)
    for (let k = 0; k < Math.min(from, to); k++) result[i * to + k] = coords[i * from + k];
  return result;
}

/** For a geometric fit the cusps become joints. In time a cusp is smooth. */
export function sourceOf(input: Input, parametric: boolean): Source {
  const { ends } = input;
  const cusps = parametric ? [] : findCusps(input.chain);
  const chain = splitChain(input.chain, cusps);
  const breaks =
    cusps.length > 0
      ? copyOf([...input.breaks, ...cusps.map((cusp) => parameterAt(input, cusp))]).sort()
      : input.breaks;
  return createSource(chain, breaks, parametric, ends);
}

function createSource(
  chain: Chain,
  breaks: Float64Array,
  parametric: boolean,
  ends: Input['ends'],
): Source {
  return {
    chain,
    reader: new ChainReader(chain),
    breaks,
    size: diagonalOf(chain.coords, chain.dimension),
    parametric,
    spline: parametric ? chainSpline(chain, breaks) : undefined,
    timed: parametric || ends.some((end) => end?.geometric === false),
    ends,
  };
}

/** The input's own parameter at a position. */
export function parameterAt({ breaks }: Source | Input, position: number): number {
  const piece = position | 0;
  return piece === position
    ? breaks[piece]
    : breaks[piece] + (position - piece) * (breaks[piece + 1] - breaks[piece]);
}

/** The speed within a piece, by the input's own parameter. */
export function speedAt({ reader, breaks, chain }: Source, piece: number, t: number): number {
  reader.readPiece(piece, t);
  const { velocity } = reader;
  return (
    Math.sqrt(dotAt(velocity, 0, velocity, 0, chain.dimension)) /
    (breaks[piece + 1] - breaks[piece])
  );
}

/** The chain as a spline of its highest degree, with every knot of full multiplicity. */
export function chainSpline(chain: Chain, breaks: Float64Array): FlatSpline {
  const { count, dimension, maxDegree: degree } = chain;
  const order = degree + 1;
  const knots = floats((count + 1) * order);
  const coords = floats(count * order * dimension);
  const weights = chain.weights && floats(count * order);
  const controls = createControls(degree, dimension);
  for (let i = 0; i < knots.length; i++) knots[i] = breaks[Math.floor(i / order)];
  for (let piece = 0; piece < count; piece++) {
    loadPiece(controls, chain, piece);
    elevateControls(controls, degree);
    for (let i = 0; i < order * dimension; i++)
      coords[piece * order * dimension + i] = controls.coords[i];
    for (let i = 0; weights && i < order; i++)
      weights[piece * order + i] = controls.rational ? controls.weights[i] : 1;
  }
  return { degree, dimension, knots, coords, weights };
}
