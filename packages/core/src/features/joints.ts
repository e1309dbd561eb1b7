import type { Chain } from '../chain/chain';
import { floats } from '../numeric/arrays';
import { noiseFloor } from './cusps';

/** Points within this share of the limit are one place: their direction is rounding in the data. */
const SAME_PLACE = 1e-6;

/** A computed turn up to this is rounding. */
const NO_TURN = 16 * Number.EPSILON;

/** An angle in the measure of `JointTable.turns`. No straight joint exceeds that of zero. */
export function turnOf(angle: number): number {
  const cosine = Math.cos(angle);
  return 1 - cosine * Math.abs(cosine) + NO_TURN;
}

/** Numbers for each joint, from 0 to the chain's `count`. */
export interface JointTable {
  /**
   * 1 − cos·|cos| of its turn, which needs no root, rises to 2, and starts as the angle squared. It is
   * at least `NO_TURN`, which the ends of an open chain have.
   */
  readonly turns: Float64Array;
  /** The squared length of the leg of the control polygon that starts there. */
  readonly squares: Float64Array;
}

/**
 * Measures a chain's control polygon around its joints. Points are given by their index, which on
 * a closed chain may run up to one lap past either end.
 */
export class Joints {
  readonly chain: Chain;
  /** The index of the last point. */
  readonly last: number;
  /** Points whose squared distance is at most this are one place. */
  readonly tinySquare: number;
  private readonly coords: Float64Array;
  private readonly dimension: number;
  private measured: JointTable | undefined;

  constructor(chain: Chain, limit: number) {
    this.chain = chain;
    this.last = chain.starts[chain.count];
    this.coords = chain.coords;
    this.dimension = chain.dimension;
    this.measured = undefined;
    // A local curve has size 1, and keeps its shape however far the limit exceeds that.
    this.tinySquare = Math.max(SAME_PLACE * Math.min(limit, 1), noiseFloor(chain)) ** 2;
  }

  /** The same point in the first lap. */
  wrap(point: number): number {
    return point < 0 ? point + this.last : point > this.last ? point % this.last : point;
  }

  /** (a − origin) · (b − origin). */
  dot(origin: number, a: number, b: number): number {
    const { coords, dimension, last } = this;
    const o = (origin < 0 || origin > last ? this.wrap(origin) : origin) * dimension;
    const i = (a < 0 || a > last ? this.wrap(a) : a) * dimension;
    const j = (b < 0 || b > last ? this.wrap(b) : b) * dimension;
    if (dimension === 2) {
      const x = coords[o];
      const y = coords[o + 1];
      return (coords[i] - x) * (coords[j] - x) + (coords[i + 1] - y) * (coords[j + 1] - y);
    }
    let sum = 0;
    for (let k = 0; k < dimension; k++)
      sum += (coords[i + k] - coords[o + k]) * (coords[j + k] - coords[o + k]);
    return sum;
  }

  /**
   * The squared distance of a point from the line through two others, free of cancellation.
   * `foot` is the share of the way between them at which it lies.
   */
  squareHeight(
    from: number,
    to: number,
    point: number,
    foot = this.dot(from, to, point) / this.dot(from, to, to) || 0,
  ): number {
    const { coords, dimension } = this;
    const o = this.wrap(from) * dimension;
    const i = this.wrap(to) * dimension;
    const j = this.wrap(point) * dimension;
    let sum = 0;
    for (let k = 0; k < dimension; k++) {
      const across = coords[j + k] - coords[o + k] - foot * (coords[i + k] - coords[o + k]);
      sum += across * across;
    }
    return sum;
  }

  /** How many points there are from `origin` on, in the direction `step`, which is 1 or −1. */
  room(origin: number, step: number): number {
    return this.chain.closed ? this.last : step > 0 ? this.last - origin : origin;
  }

  /** The first point in the direction `step` that is another place, or `origin` if none is. */
  neighbour(origin: number, step: number, room = this.room(origin, step)): number {
    for (let i = 1, at = origin + step; i <= room; i++, at += step)
      if (this.dot(origin, at, at) > this.tinySquare) return at;
    return origin;
  }

  /** The cosine of the turn at `origin` on the way from `before` to `after`. */
  cosine(before: number, origin: number, after: number): number {
    const squares = this.dot(origin, before, before) * this.dot(origin, after, after);
    return squares > 0 ? -this.dot(origin, before, after) / Math.sqrt(squares) : 1;
  }

  /**
   * The cosine of the angle by which the tangent turns at a joint. Where pieces of zero length
   * put several joints in one place, the first has the turn and the others have none.
   */
  turnCosine(joint: number): number {
    const { starts, count } = this.chain;
    const origin = starts[joint];
    const piece = joint === 0 ? count - 1 : joint - 1;
    const before = this.neighbour(origin, -1, starts[piece + 1] - starts[piece]);
    return before === origin ? 1 : this.cosine(before, origin, this.neighbour(origin, 1));
  }

  get table(): JointTable {
    return (this.measured ??= this.measure());
  }

  /** The ascending joints at which the tangent turns by more than the angle. */
  sharperThan(angle: number): number[] {
    const { count } = this.chain;
    const { turns } = this.table;
    const least = turnOf(angle);
    const sharp = new Array<number>(count);
    let size = 0;
    // With no branch, which on rough lines would be mispredicted for half the joints.
    for (let joint = 0; joint < count; joint++) {
      sharp[size] = joint;
      size += +(turns[joint] > least);
    }
    sharp.length = size;
    return sharp;
  }

  private measure(): JointTable {
    const { count, closed, starts } = this.chain;
    const turns = floats(count + 1);
    const squares = floats(count + 1);
    const lastLeftOut =
      this.dimension === 2 ? measurePlanar(this.chain, this.tinySquare, turns, squares) : count - 1;
    for (let joint = 0; joint <= lastLeftOut; joint++) {
      if (turns[joint] > 0) continue;
      const cosine = joint > 0 || closed ? this.turnCosine(joint) : 1;
      turns[joint] = Math.max(1 - cosine * Math.abs(cosine), NO_TURN);
      squares[joint] = this.dot(starts[joint], starts[joint] + 1, starts[joint] + 1);
    }
    turns[count] = turns[0];
    return { turns, squares };
  }
}

/** Fills the table but for the seam and for repeated points. Returns the last joint that it left out. */
function measurePlanar(
  { starts, coords, count }: Chain,
  tinySquare: number,
  turns: Float64Array,
  squares: Float64Array,
): number {
  let lastLeftOut = 0;
  for (let joint = 1; joint < count; joint++) {
    const at = starts[joint] << 1;
    const x = coords[at];
    const y = coords[at + 1];
    const ax = x - coords[at - 2];
    const ay = y - coords[at - 1];
    const bx = coords[at + 2] - x;
    const by = coords[at + 3] - y;
    const before = ax * ax + ay * ay;
    const after = bx * bx + by * by;
    const dot = ax * bx + ay * by;
    squares[joint] = after;
    if (before > tinySquare && after > tinySquare) {
      const turn = 1 - (dot * Math.abs(dot)) / (before * after);
      turns[joint] = turn > NO_TURN ? turn : NO_TURN;
    } else lastLeftOut = joint;
  }
  return lastLeftOut;
}
