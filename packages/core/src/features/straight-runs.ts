// Straight sides: the parts of a curve that were drawn as lines, and that every simplifier keeps whole.
//
// A run is a row of straight pieces that turns far less inside than at both ends. That test has no
// scale of its own, so it finds a side whose vertices were rounded, and does not find one in the
// samples of a smooth curve, whose turns change gradually. A run is a side if it is long, lies on
// its chord, and has at each end a corner, a curve or a much shorter edge.
//
// It reads what is there: the steps of a traced bitmap are sides too, if each is one long edge or
// they are higher than noise.
import { copyOf } from '../numeric/arrays';
import { selectCorners } from './corners';
import { noiseFloor } from './cusps';
import { turnOf } from './joints';
import type { Joints } from './joints';

/** A side is at least this many limits long. A shorter run may be there by chance. */
const LONG_SIDE = 20;

/** Lengths, or turns, that differ by this factor are not samples of one smooth curve. */
const CONTRAST = 8;

/** The same for squares, less a margin so that rounding does not decide a ratio of exactly 8. */
const SQUARE_CONTRAST = CONTRAST * CONTRAST * (1 - 2 ** -20);

/** A run may stray this many limits from its chord: enough for rounded vertices, and not to be seen. */
const STRAY = 1 / 16;

/** An edge that is a side by itself may lie this many limits off the line that replaces it. */
const EXACT = 1e-7;

/** A curved piece is a line if it strays by this share of its length: a few single-precision ulps. */
const PIECE_STRAY = 2 ** -22;

/** One long edge ends at a turn over this angle, 70°, however short the next: as in a thin rectangle. */
const SQUARE_ANGLE = 1.22;

/**
 * A step of this many limits, in this many edges, fits in the band about one line. Reading it as noise
 * saves a tenth of the cubics on pen strokes in whole pixels.
 */
const STEP_HEIGHT = 2;
const STEP_EDGES = 3;

/** Stands for a turn at which any run may end; it is above all real ones. */
const CLEAR_END = 4;

/** Whole pieces, from joint `from` to joint `to`. */
export interface Run {
  readonly from: number;
  /** On a closed chain, the last run may pass the seam and so end beyond the chain's `count`. */
  readonly to: number;
}

/**
 * The straight sides of a chain, ascending and without overlap. Each is within a tenth of the limit
 * of its chord, and exactly on it if it is a single line.
 */
export function findStraightRuns(
  joints: Joints,
  limit: number,
  cornerAngle: number,
  corners = selectCorners(joints, joints.sharperThan(cornerAngle), limit, cornerAngle),
): Run[] {
  const { count } = joints.chain;
  const runs: Run[] = [];
  const early: Run[] = [];
  new RunFinder(joints, limit, cornerAngle, corners).find((from, to) => {
    if (from < count) runs.push({ from, to });
    else early.push({ from: from - count, to: to - count });
  });
  return early.concat(runs);
}

/** Joints and pieces are counted on into a second lap. */
export class RunFinder {
  private readonly joints: Joints;
  private readonly count: number;
  private readonly limit: number;
  private readonly cornerTurn: number;
  private readonly squareTurn: number;
  private readonly longSquare: number;
  private readonly rounding: number;
  /** As in `JointTable`, but `CLEAR_END` at the chain's ends, at corners and beside curves. */
  private readonly turns: Float64Array;
  /** The squared length of each piece, or −1 if it is curved. */
  private readonly squares: Float64Array;

  constructor(joints: Joints, limit: number, cornerAngle: number, corners: readonly number[]) {
    const { count, closed, maxDegree, starts } = joints.chain;
    this.joints = joints;
    this.count = count;
    this.limit = limit;
    this.cornerTurn = turnOf(cornerAngle);
    this.squareTurn = turnOf(Math.max(cornerAngle, SQUARE_ANGLE));
    this.longSquare = (LONG_SIDE * limit) ** 2;
    this.rounding = noiseFloor(joints.chain);
    const { table } = joints;
    const turns = (this.turns = copyOf(table.turns));
    const squares = (this.squares = maxDegree === 1 ? table.squares : copyOf(table.squares));
    if (!closed) turns[0] = CLEAR_END;
    for (let i = 0; i < corners.length; i++) turns[corners[i]] = CLEAR_END;
    for (let piece = 0; piece < count && maxDegree > 1; piece++) {
      if (starts[piece + 1] - starts[piece] === 1) continue;
      squares[piece] = this.squareIfStraight(piece);
      if (squares[piece] < 0) turns[piece] = turns[(piece + 1) % count] = CLEAR_END;
    }
    turns[count] = turns[0];
  }

  /** Visits the sides in one lap from the sharpest joint, which no run passes. */
  find(visit: (from: number, to: number) => void): void {
    const { turns, count } = this;
    let first = 0;
    for (let joint = 1; joint < count && turns[first] < CLEAR_END; joint++)
      if (turns[joint] > turns[first]) first = joint;
    // The last side is held back: one on the same line, which only a tiny fold parts from it, is the same side.
    let start = -1;
    let end = -1;
    for (let from = first; (from = this.nextStart(from)) < first + count;) {
      const at = from < count ? from : from - count;
      const straighter = turns[at + 1] * SQUARE_CONTRAST < turns[at];
      const to = straighter ? this.longestRun(from, first + count) : from + 1;
      if (this.isSide(from, to) || (to > from + 1 && this.holdsSide(from, to))) {
        if (
          start < 0 ||
          end + 1 !== from ||
          !this.liesOnChord(start, to, EXACT * this.limit, from - 2)
        ) {
          if (start >= 0) visit(start, end);
          start = from;
        }
        end = to;
      }
      from = to;
    }
    if (start >= 0) visit(start, end);
  }

  /** Skips, up to the last piece of a lap, those that are short and start no run. */
  private nextStart(from: number): number {
    const { turns, squares } = this;
    const longSquare = +this.longSquare;
    const count = this.count | 0;
    const lap = from < count ? 0 : count;
    let at = (from - lap) | 0;
    while (
      at < count - 1 &&
      squares[at] < longSquare &&
      turns[at + 1] * SQUARE_CONTRAST >= turns[at]
    )
      at++;
    return at + lap;
  }

  /** The end of the longest straight run from a joint that is long enough to matter, or the next joint. */
  private longestRun(from: number, last: number): number {
    const start = this.turns[this.wrap(from)];
    let end = from + 1;
    let inner = this.turns[this.wrap(end)];
    for (let to = end + 1; to <= last && inner * SQUARE_CONTRAST < start; to++) {
      const turn = this.turns[this.wrap(to)];
      if (inner * SQUARE_CONTRAST < turn && this.isStraight(from, to)) end = to;
      if (turn > inner) inner = turn;
    }
    return end;
  }

  private isStraight(from: number, to: number): boolean {
    return (
      this.squareLength(from, to) >= this.longSquare &&
      this.liesOnChord(from, to, STRAY * this.limit) &&
      (!this.holdsSide(from, to) || this.liesOnChord(from, to, EXACT * this.limit))
    );
  }

  private holdsSide(from: number, to: number): boolean {
    for (let piece = from; piece < to; piece++) if (this.isSide(piece, piece + 1)) return true;
    return false;
  }

  /** Whether a straight run, or any single piece, is a side. */
  private isSide(from: number, to: number): boolean {
    const square = to === from + 1 ? this.squares[this.wrap(from)] : this.squareLength(from, to);
    return (
      square >= this.longSquare &&
      this.endsClearly(from, to, square) &&
      this.endsClearly(to, from, square)
    );
  }

  /** Whether a corner, a curve or a much shorter edge is beyond the `end` of a run from `start`. */
  private endsClearly(end: number, start: number, square: number): boolean {
    const step = end > start ? 1 : -1;
    const single = end - start === step;
    // A repeated point is no edge, so the first one of some length decides.
    for (let at = end; ; at += step) {
      const turn = this.turns[this.wrap(at)];
      if (turn === CLEAR_END || (single && turn > this.squareTurn)) return true;
      const next = this.squares[this.wrap(step > 0 ? at : at - 1)];
      if (next <= this.joints.tinySquare) continue;
      if (next * SQUARE_CONTRAST > square) return false;
      return single || turn <= this.cornerTurn || !this.stepsAside(at, start);
    }
  }

  /** Whether the run from `start` takes a tiny step aside at its `end`, and then goes on as before. */
  private stepsAside(end: number, start: number): boolean {
    const { joints } = this;
    const step = Math.sign(end - start);
    const [first, last] = [this.pointAt(start), this.pointAt(end)];
    const room = Math.min(joints.room(last, step), STEP_EDGES + 1);
    for (let i = 1, before = 0; i <= room; i++) {
      const at = last + step * i;
      const height = Math.sqrt(joints.squareHeight(first, last, at));
      if (height > STEP_HEIGHT * this.limit) break;
      const onward = joints.dot(first, last, at) > joints.dot(first, last, at - step);
      if (onward && height <= before + STRAY * this.limit && i > 1) return true;
      before = height;
    }
    return false;
  }

  /** The squared length of a piece of higher degree if it is a line, or else −1. */
  private squareIfStraight(piece: number): number {
    const { joints } = this;
    const first = joints.chain.starts[piece];
    const last = joints.chain.starts[piece + 1];
    const square = joints.dot(first, last, last);
    // Most curves leave their chord at once, which this cheaper but coarser height shows.
    const along = joints.dot(first, first + 1, last);
    const height = this.squares[piece] - (along * along) / square;
    if (height > PIECE_STRAY * square + this.rounding) return -1;
    const stray = Math.min(PIECE_STRAY * Math.sqrt(square), STRAY * this.limit);
    return this.liesOnChord(piece, piece + 1, stray) ? square : -1;
  }

  /**
   * Whether the control points between two joints, those from joint `first` on, keep within `stray`
   * of the chord and hardly go back along it. The curve then does the same.
   */
  private liesOnChord(from: number, to: number, stray: number, first = from): boolean {
    const { joints } = this;
    const start = this.pointAt(from);
    const end = this.pointAt(to);
    const square = joints.dot(start, end, end);
    const setback = STRAY * this.limit * Math.sqrt(square);
    const allowed = Math.max(stray, this.rounding) ** 2;
    for (let at = this.pointAt(first) + 1, peak = 0; at <= end; at++) {
      const along = joints.dot(start, end, at);
      if (along < peak - setback) return false;
      if (joints.squareHeight(start, end, at, along / square || 0) > allowed) return false;
      if (along > peak) peak = along;
    }
    return true;
  }

  /** The same joint or piece in the first lap. */
  private wrap(joint: number): number {
    const { count } = this;
    return joint >= 0 && joint < count ? joint : (joint + count) % count;
  }

  private squareLength(from: number, to: number): number {
    const end = this.pointAt(to);
    return this.joints.dot(this.pointAt(from), end, end);
  }

  /** The index of a joint's control point. */
  private pointAt(joint: number): number {
    const { count } = this;
    const { starts } = this.joints.chain;
    if (joint < 0) return starts[joint + count] - starts[count];
    return joint > count ? this.pointAt(joint - count) + starts[count] : starts[joint];
  }
}
