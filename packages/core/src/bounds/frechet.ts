import { loadPiece } from '../chain/chain';
import type { Chain } from '../chain/chain';
import { bernstein } from '../chain/chain-reader';
import { createControls, restrictControls } from '../curves/control-polygon';
import type { ControlPolygon } from '../curves/control-polygon';
import { floats } from '../numeric/arrays';
import { binomials } from '../numeric/binomial';
import { clamp } from '../numeric/clamp';
import { isWithinAllowance } from './allowance';
import { Composer, cubicThrough } from './compose';
import { HullBound } from './hull';

/** Each halving of a cell divides the mismatch of its cubic by 16, so few are ever needed. */
const MAX_DEPTH = 7;

/** Newton steps for one foot point. A poor foot only loosens the bound. */
const FOOT_STEPS = 6;

/** Where a fit matched the source with a piece: a guide for the proof, which does not trust it. */
export interface Matching {
  /** Ascending positions on the chain. */
  readonly positions: ArrayLike<number>;
  /** For each position, the parameter of the piece. */
  readonly parameters: ArrayLike<number>;
  readonly count: number;
  /** Whether no joint may be matched past the parameter of the next position, as where a source goes back. */
  readonly binding?: boolean;
}

/**
 * Bounds the Fréchet distance between a stretch of a chain and a polynomial Bézier piece.
 *
 * Any monotone, onto map u from the stretch to the piece makes max ‖source(s) − piece(u(s))‖ such
 * a bound. Here u is cubic on each *cell*, a part of one source piece, and passes through foot
 * points. The difference is then a Bézier curve with a hull. Callers add `chainAllowance`.
 */
export class FrechetBound {
  /** The largest distance between matched points, over all calls. Callers may reset it. */
  reached = 0;
  /** After a result of Infinity, a position near which the limit was passed. */
  failedAt = 0;
  private readonly chain: Chain;
  private readonly point: Float64Array;
  private readonly hull: HullBound;
  private readonly composer: Composer;
  private readonly source: ControlPolygon;
  private readonly basis: Float64Array;
  private readonly slopes: Float64Array;
  private piece: ControlPolygon;
  private limit = 0;
  private slack = 0;
  private enough = 0;
  /** The distance at the last foot that was found. */
  private gap = 0;

  /** `maxDegree` is the highest degree of the pieces that will be bounded. */
  constructor(chain: Chain, maxDegree: number) {
    const { dimension } = chain;
    this.chain = chain;
    this.point = floats(dimension);
    this.hull = new HullBound(Math.max(chain.maxDegree, 3 * maxDegree), dimension);
    this.composer = new Composer(maxDegree, dimension);
    this.source = createControls(chain.maxDegree, dimension);
    this.piece = createControls(maxDegree, dimension);
    this.basis = floats(maxDegree + 1);
    this.slopes = floats(maxDegree + 1);
  }

  /**
   * An upper bound of the distance between `piece` and the chain from position `from` to `to`, or
   * Infinity if none within `limit` was found. It is tightened until it is at most `enough`, or
   * within about the share `slack` of `reached`.
   */
  distance(
    piece: ControlPolygon,
    from: number,
    to: number,
    guide: Matching,
    limit: number,
    slack: number,
    enough = 0,
  ): number {
    this.failedAt = from;
    if (!(from <= to) || !isWithinAllowance(piece.coords, (piece.degree + 1) * piece.dimension))
      return Infinity;
    this.piece = piece;
    this.limit = limit;
    this.slack = slack;
    this.enough = Math.min(enough, limit);
    const { positions, parameters, count } = guide;
    const { coords, dimension, starts } = this.chain;
    let worst = 0;
    let next = 0;
    let index = Math.min(from | 0, this.chain.count - 1);
    for (let start = from, u0 = 0; ; index++) {
      const end = Math.min(index + 1, to);
      let u1 = 1;
      if (end < to) {
        while (next < count && positions[next] < end) next++;
        const before = next > 0 && positions[next - 1] > start;
        const after = next < count && positions[next] < to;
        const s0 = before ? positions[next - 1] : start;
        const t0 = before ? parameters[next - 1] : u0;
        const s1 = after ? positions[next] : to;
        const t1 = after ? parameters[next] : 1;
        const joint = starts[index + 1] * dimension;
        for (let k = 0; k < dimension; k++) this.point[k] = coords[joint + k];
        const later = next < count && positions[next] > end ? next : next + 1;
        const high = guide.binding && later < count ? clamp(parameters[later], u0, 1) : 1;
        u1 = this.foot(t0 + ((t1 - t0) * (end - s0)) / (s1 - s0), u0, high);
      }
      worst = Math.max(worst, this.cell(index, start - index, end - index, u0, u1, 0));
      if (end === to || worst === Infinity) return worst;
      start = end;
      u0 = u1;
    }
  }

  /** Bounds the part s0 … s1 of source piece `index` against the part u0 … u1 of the piece. */
  private cell(
    index: number,
    s0: number,
    s1: number,
    u0: number,
    u1: number,
    depth: number,
  ): number {
    const { hull, limit, slack } = this;
    this.failedAt = index + (s0 + s1) / 2;
    loadPiece(this.source, this.chain, index);
    restrictControls(this.source, s0, s1);
    this.aim(1 / 3);
    const early = this.foot(u0 + (u1 - u0) / 3, u0, u1);
    this.aim(2 / 3);
    const late = this.foot((early + u1) / 2, early, u1);
    // A foot that is too far on a long cell may just be a poor one; halving gives better guesses.
    if (this.gap > limit && depth >= 2) return Infinity;
    const c1 = clamp(cubicThrough(u0, early, late, u1), u0, u1);
    const c2 = clamp(cubicThrough(u1, late, early, u0), c1, u1);
    this.composer.compose(this.piece, u0, c1, c2, u1);
    hull.reached = 0;
    const enough = Math.max(this.enough, Math.min(this.reached * (1 + slack), limit));
    const bound = hull.distance(this.source, this.composer.controls, slack / 2, enough, limit);
    if (bound <= enough * (1 + 2 ** -30) && bound <= limit) return bound;

    // The worst pair of points may be apart only because the cubic misses their feet.
    const t = hull.reachedAt;
    const mapped =
      (1 - t) * ((1 - t) * ((1 - t) * u0 + 3 * t * c1) + 3 * t * t * c2) + t * t * t * u1;
    this.aim(t);
    this.foot(mapped, u0, u1);
    const real = this.gap;
    if (real > limit && (depth >= 2 || t === 0 || t === 1)) return Infinity;
    if (bound <= limit && (bound <= real * (1 + slack) || depth === MAX_DEPTH)) {
      this.reached = Math.max(this.reached, real);
      return bound;
    }
    if (depth === MAX_DEPTH) return Infinity;
    const s = (s0 + s1) / 2;
    this.aim(0.5);
    const u = this.foot((early + late) / 2, u0, u1);
    const first = this.cell(index, s0, s, u0, u, depth + 1);
    const halves =
      first === Infinity ? first : Math.max(first, this.cell(index, s, s1, u, u1, depth + 1));
    return bound <= limit ? Math.min(bound, halves) : halves;
  }

  /** Sets `point` to the cell's source at t, by Horner's rule on the Bernstein form. */
  private aim(t: number): void {
    const { point } = this;
    const { degree, dimension, coords, rational, weights } = this.source;
    const choose = binomials(degree);
    const s = 1 - t;
    let total = rational ? weights[0] : 1;
    for (let k = 0; k < dimension; k++) point[k] = total * coords[k];
    for (let j = 1, power = t; j <= degree; j++, power *= t) {
      const share = rational ? power * choose[j] * weights[j] : power * choose[j];
      total = total * s + share;
      for (let k = 0; k < dimension; k++)
        point[k] = point[k] * s + share * coords[j * dimension + k];
    }
    if (rational) for (let k = 0; k < dimension; k++) point[k] /= total;
  }

  /** The parameter within `low` … `high` at which the piece is nearest to `point`. */
  private foot(guess: number, low: number, high: number): number {
    const { basis, slopes, point } = this;
    const { degree, dimension, coords } = this.piece;
    let u = clamp(guess, low, high);
    let best = u;
    let least = Infinity;
    for (let step = 0; step < FOOT_STEPS; step++) {
      if (degree !== 3) bernstein(degree, u, basis, slopes);
      const v = 1 - u;
      let square = 0;
      let along = 0;
      let speed = 0;
      for (let k = 0; k < dimension; k++) {
        let offset = point[k];
        let slope = 0;
        if (degree === 3) {
          const b = coords[dimension + k];
          const c = coords[2 * dimension + k];
          const early = v * v * coords[k] + 2 * u * v * b + u * u * c;
          const late = v * v * b + 2 * u * v * c + u * u * coords[3 * dimension + k];
          offset -= v * early + u * late;
          slope = 3 * (late - early);
        } else
          for (let j = 0; j <= degree; j++) {
            offset -= basis[j] * coords[j * dimension + k];
            slope += slopes[j] * coords[j * dimension + k];
          }
        square += offset * offset;
        along += offset * slope;
        speed += slope * slope;
      }
      if (square > least) {
        u = (u + best) / 2;
        continue;
      }
      least = square;
      best = u;
      // An offset along the curve of a hundredth of the distance adds 0.005% to it.
      if (along * along <= 1e-4 * speed * square) break;
      u = clamp(u + along / speed, low, high);
      if (u === best) break;
    }
    this.gap = Math.sqrt(least);
    return best;
  }
}
