// Proves how far a fitted edge is from the source, by the Fréchet bound that suits the two.
import { FrechetBound } from '../../../bounds/frechet';
import type { Matching } from '../../../bounds/frechet';
import { PlanarBound } from '../../../bounds/frechet-planar';
import { createControls } from '../../../curves/control-polygon';
import type { ControlPolygon } from '../../../curves/control-polygon';
import { footOnChain } from '../../../fitting/chain-foot';
import { direction, pointOf } from '../../../numeric/vector';
import type { Vector } from '../../../numeric/vector';
import { doubles, splitPair } from '../fit/workspace';
import type { Breakpoint, Segment } from '../problem/segment';
import type { Source } from '../problem/source';

/** Under this local limit, the linear matching of `PlanarBound` needs too many cells on a curve. */
const LEAST_PLANAR_LIMIT = 1e-6;

/** The share by which a general bound may exceed the true distance; it only shows in `error`. */
const SLACK = 0.1;

/** A position within this share of a sampling step of a joint is at the joint. */
const AT_JOINT = 1e-3;

export class Prover {
  private readonly source: Source;
  private readonly degree: number;
  private readonly enough: number;
  private readonly planar: PlanarBound | null;
  private general: { readonly bound: FrechetBound; readonly controls: ControlPolygon } | undefined;

  /** A bound under the share `enough` of the limit is not tightened further. */
  constructor(source: Source, degree: number, enough: number) {
    const { chain } = source;
    const plain = chain.dimension === 2 && chain.weights === null && chain.maxDegree <= 3;
    this.source = source;
    this.degree = degree;
    this.enough = enough;
    this.planar = plain && degree <= 3 ? new PlanarBound(chain) : null;
    this.general = undefined;
  }

  /** The Bézier curve, or the quadratic pair, whose control points run between two breakpoints. */
  prove(
    controls: readonly number[],
    paired: boolean,
    from: Breakpoint,
    to: Breakpoint,
    guide: Matching,
    limit: number,
  ): Segment[] | null {
    if (paired) return this.pair(controls, from, to, guide, limit);
    const segment = this.curve(controls, from, to, guide, limit);
    return segment && [segment];
  }

  private curve(
    controls: readonly number[],
    from: Breakpoint,
    to: Breakpoint,
    guide: Matching,
    limit: number,
  ): Segment | null {
    const error = this.bound(controls, from.position, to.position, guide, limit);
    if (!(error <= limit)) return null;
    const { dimension } = this.source.chain;
    const inner = [pointOf(controls, 1, dimension)];
    for (let j = 2; (j + 1) * dimension < controls.length; j++)
      inner.push(pointOf(controls, j, dimension));
    return { from, to, inner, error };
  }

  /** The guide's parameters run over both quadratics. */
  private pair(
    controls: readonly number[],
    from: Breakpoint,
    to: Breakpoint,
    guide: Matching,
    limit: number,
  ): Segment[] | null {
    const { dimension } = this.source.chain;
    const points = splitPair(controls, dimension);
    const point = pointOf(points, 2, dimension);
    const position = this.middlePosition(point, guide);
    const tangent = direction(pointOf(points, 1, dimension), pointOf(points, 3, dimension));
    if (tangent === null || !(position > from.position && position < to.position)) return null;
    const middle = { position, point, tangent };
    const first = this.curve(points.slice(0, 3 * dimension), from, middle, halfOf(guide, 0), limit);
    const second =
      first && this.curve(points.slice(2 * dimension), middle, to, halfOf(guide, 1), limit);
    return first && second && [first, second];
  }

  /** Where the chain passes the joint of a pair, between the two samples that the guide has around it. */
  private middlePosition(point: Vector, { positions, parameters, count }: Matching): number {
    let next = 1;
    while (next < count - 1 && parameters[next] < 0.5) next++;
    const low = positions[next - 1];
    const high = positions[next];
    const share = (0.5 - parameters[next - 1]) / (parameters[next] - parameters[next - 1]);
    const guess = low + (high - low) * (share > 0 && share < 1 ? share : 0.5);
    const position = footOnChain(this.source.chainReader, point, 0, guess, low, high);
    // A position just beside a joint would leave a stretch of no length if the pair were redone.
    const joint = Math.round(position);
    return Math.abs(position - joint) < AT_JOINT * (high - low) ? joint : position;
  }

  private bound(
    coords: readonly number[],
    from: number,
    to: number,
    guide: Matching,
    limit: number,
  ): number {
    const { chain } = this.source;
    const enough = this.enough * limit;
    if (this.planar !== null && (limit >= LEAST_PLANAR_LIMIT || chain.maxDegree === 1))
      return this.planar.distance(coords, from, to, guide, limit, enough);
    const { bound, controls } = (this.general ??= {
      bound: new FrechetBound(chain, this.degree),
      controls: createControls(this.degree, chain.dimension),
    });
    controls.degree = coords.length / chain.dimension - 1;
    controls.coords.set(coords);
    bound.reached = 0;
    return bound.distance(controls, from, to, guide, limit, SLACK, enough);
  }
}

/** The guide for the first or the second quadratic of a pair. */
function halfOf({ positions, parameters, count }: Matching, half: 0 | 1): Matching {
  const own = doubles();
  for (let i = 0; i < count; i++) own[i] = 2 * parameters[i] - half;
  return { positions, parameters: own, count };
}
