// The source itself in its smallest form: no degree and no knot that it does not need.
import { loadPiece } from '../../curves/chain';
import type { Chain } from '../../curves/chain';
import type { FlatSpline } from '../../curves/flat-spline';
import { createNet } from '../../curves/net';
import type { Net } from '../../curves/net';
import { SplineBuilder } from './spline-builder';

export interface Lossless {
  readonly spline: FlatSpline;
  /** The spline's parameter at each joint of the chain. */
  readonly breaks: Float64Array;
  /** For each inner joint, how many derivatives are continuous there; Infinity if all are. */
  readonly smoothness: Float64Array;
}

export interface Leeway {
  /** How far a step may move the curve and still count as exact. */
  readonly noise: number;
  /** How far a joint whose tangents nearly agree may move to make them agree. */
  readonly kink: number;
  /** Whether a piece's parameters may be scaled to give it the speed of the piece before. */
  readonly stretch: boolean;
}

/** Matching speeds stops where it would stretch the parameters by more than this in all. */
const MAX_STRETCH = 1e4;

/** The chain as a spline of at most `degree`, if one holds it. It is a proposal, with no bound yet. */
export function losslessSpline(
  chain: Chain,
  sourceBreaks: Float64Array,
  degree: number,
  { noise, kink, stretch }: Leeway,
): Lossless | undefined {
  const needed = neededDegree(chain, degree, noise);
  if (needed > degree) return undefined;
  const net = createNet(chain.maxDegree, chain.dimension);
  const builder = new SplineBuilder(needed, chain.dimension, sourceBreaks[0]);
  const breaks = sourceBreaks.slice();
  const smoothness = new Float64Array(chain.count);
  for (let piece = 0, scale = 1; piece < chain.count; piece++) {
    loadPiece(net, chain, piece);
    while (net.degree > needed) lowerNet(net);
    const width = sourceBreaks[piece + 1] - sourceBreaks[piece];
    const matched = builder.matchingWidth(net, scale * width, noise);
    if (
      stretch &&
      matched &&
      matched !== scale * width &&
      matched < MAX_STRETCH * width &&
      matched > width / MAX_STRETCH
    )
      scale = matched / width;
    if (scale !== 1 || breaks[piece] !== sourceBreaks[piece])
      breaks[piece + 1] = breaks[piece] + scale * width;
    if (!(breaks[piece + 1] > breaks[piece])) return undefined;
    smoothness[piece] = builder.append(
      net,
      breaks[piece + 1],
      matched && needed > 1 ? kink : noise,
      noise,
    );
  }
  return { spline: builder.finish(), breaks, smoothness };
}

/** The lowest degree that holds every piece, or any above `most` once that is passed. */
function neededDegree(chain: Chain, most: number, noise: number): number {
  if (chain.weights) return Infinity;
  const net = createNet(chain.maxDegree, chain.dimension);
  let needed = 1;
  for (let piece = 0; piece < chain.count && needed <= most && needed < chain.maxDegree; piece++) {
    loadPiece(net, chain, piece);
    while (net.degree > needed) if (lowerNet(net) > noise) needed = net.degree + 1;
  }
  return needed;
}

/**
 * Undoes one degree elevation, pᵢ = (i qᵢ₋₁ + (n − i) qᵢ) / n, from each end to the middle, where
 * both recurrences are stable. Returns how far they disagree there.
 */
function lowerNet(net: Net): number {
  const { coords, dimension, degree: n } = net;
  const middle = (n - 1) >> 1;
  let square = 0;
  for (let k = 0; k < dimension; k++) {
    for (let i = 1, at = dimension + k; i <= middle; i++, at += dimension)
      coords[at] += (i * (coords[at] - coords[at - dimension])) / (n - i);
    for (let i = n - 1, at = i * dimension + k; i > middle; i--, at -= dimension)
      coords[at] += ((n - i) * (coords[at] - coords[at + dimension])) / i;
    const at = middle * dimension + k;
    square += (coords[at + dimension] - coords[at]) ** 2;
    if (middle > 0) coords[at] = (coords[at] + coords[at + dimension]) / 2;
    for (let i = at + dimension; i < n * dimension; i += dimension)
      coords[i] = coords[i + dimension];
  }
  net.degree--;
  return Math.sqrt(square);
}
