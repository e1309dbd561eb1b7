import type { Chain } from '../chain/chain';
import { clamp } from '../numeric/clamp';
import { isWithinAllowance } from './allowance';
import type { Matching } from './frechet';

/** Each halving quarters a cell's mismatch. Deeper than this, `FrechetBound` is the better tool. */
const MAX_DEPTH = 12;

/** A cell is halved while its bound is this factor above what the curves really reach; it only shows in `error`. */
const LOOSE = 1.25;

/** But only this often, which divides the excess by 16. */
const TIGHTENINGS = 2;

/** Newton steps for one foot point. A poor foot only loosens the bound. */
const FOOT_STEPS = 6;

/** An offset along the piece of 3% of the distance adds 0.05% to it. */
const NEAR_FOOT = 1e-3;

/**
 * What rounding can add to the bound, for each unit of S, the largest coordinates of the two cubics
 * added together. In units of ε/2 · S, for one coordinate:
 *
 * - The power coefficients are at most 1, 6, 12 and 8 times S, and wrong by 0, 12, 36 and 22.
 * - Horner's rule adds at most 1 + 3·6 + 5·12 + 6·8, so a value is wrong by under 200.
 * - A slope is wrong by at most 150 + 6·54, and counts for a third of the cell: under 160.
 * - The few sums, slides, means and squares after that are of terms within 4 S: under 150.
 *
 * The ends of the cells and the slides are whatever doubles they came out as: they choose the
 * matching, and any monotone one will do. That makes 512 ε/2 for each of two coordinates.
 */
const ROUNDING = 256 * Math.SQRT2 * Number.EPSILON;

/** Makes V8 store a field or an array as doubles from the start. */
const DOUBLE = 0.5;

/**
 * `FrechetBound` for the common case, on scalars: a planar polynomial chain and a piece, both of
 * degree 3 at most.
 *
 * The matching is linear between foot points. On such a cell the difference of the curves is a
 * cubic, whose control points follow from its values and slopes at the two ends. Along a line the
 * matching may also speed up and slow down, so only the offsets across the line count. It works in
 * the power basis, which `chainAllowance` does not cover, so a bound includes its own `ROUNDING`.
 */
export class PlanarBound {
  private readonly chain: Chain;
  /** The piece, then the source piece, as cubics in powers of the parameter, x before y. */
  private readonly powers = [DOUBLE, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0];
  /** The ends of the cells that wait: a source parameter, a piece parameter and a depth each. */
  private readonly stack = [DOUBLE];
  /** Squared distances: the limit, one that will do, the bound so far, and the most really reached. */
  private enough = DOUBLE;
  private limit = DOUBLE;
  private worst = DOUBLE;
  private reached = DOUBLE;

  constructor(chain: Chain) {
    this.chain = chain;
  }

  /** As in `FrechetBound`. The piece is its control points, one after the other. */
  distance(
    piece: readonly number[],
    from: number,
    to: number,
    guide: Matching,
    limit: number,
    enough: number,
  ): number {
    const { powers } = this;
    const { starts, coords } = this.chain;
    const { positions, parameters, count } = guide;
    let size = 0;
    for (let i = 0; i < piece.length; i++) size = Math.max(size, Math.abs(piece[i]));
    const rounding = ROUNDING * (size + 1);
    if (!(limit > rounding && isWithinAllowance(piece))) return Infinity;
    const top = piece.length - 2;
    for (let k = 0; k < 2; k++)
      load(powers, 4 * k, top >> 1, piece[k], piece[k + 2], piece[top + k - 2], piece[top + k]);
    const least = Math.max(enough, rounding);
    this.limit = (limit - rounding) * (limit - rounding);
    this.worst = 0;
    this.reached = 0;
    this.enough = least * least;
    for (let index = Math.floor(from), start = from, u0 = 0, next = 0; start < to; index++) {
      const degree = starts[index + 1] - starts[index];
      for (
        let out = 8, at = 2 * starts[index], last = at + 2 * degree;
        out < 16;
        out += 4, at++, last++
      )
        load(powers, out, degree, coords[at], coords[at + 2], coords[last - 2], coords[last]);
      const end = Math.min(index + 1, to);
      let u1 = 1;
      if (end < to) {
        while (next < count - 1 && positions[next] < end) next++;
        const s0 = next > 0 ? positions[next - 1] : from;
        const t0 = next > 0 ? parameters[next - 1] : 0;
        const guess = t0 + ((parameters[next] - t0) * (end - s0)) / (positions[next] - s0);
        u1 = this.foot(1, guess, u0, 1);
      }
      if (!this.walk(start - index, end - index, u0, u1, degree === 1)) return Infinity;
      start = end;
      u0 = u1;
    }
    return from < to ? Math.min(Math.sqrt(this.worst) + rounding, limit) : Infinity;
  }

  /** Bounds the source piece over s0 … end against the piece over u0 … last, cell by cell. */
  private walk(s0: number, end: number, u0: number, last: number, line: boolean): boolean {
    const { powers: c, stack, limit } = this;
    stack[0] = end;
    stack[1] = last;
    stack[2] = 0;
    // At the start of the cell: the difference, and the slopes of the piece and of the source.
    let x0 = value(c, 0, u0) - value(c, 8, s0);
    let y0 = value(c, 4, u0) - value(c, 12, s0);
    let px0 = slope(c, 0, u0);
    let py0 = slope(c, 4, u0);
    let sx0 = slope(c, 8, s0);
    let sy0 = slope(c, 12, s0);
    for (let top = 0; top >= 0;) {
      const s1 = stack[top];
      const u1 = stack[top + 1];
      const depth = stack[top + 2];
      const ds = (s1 - s0) / 3;
      const du = (u1 - u0) / 3;
      const x3 = value(c, 0, u1) - value(c, 8, s1);
      const y3 = value(c, 4, u1) - value(c, 12, s1);
      const px1 = slope(c, 0, u1);
      const py1 = slope(c, 4, u1);
      const sx1 = slope(c, 8, s1);
      const sy1 = slope(c, 12, s1);
      let x1 = x0 + du * px0 - ds * sx0;
      let y1 = y0 + du * py0 - ds * sy0;
      let x2 = x3 - du * px1 + ds * sx1;
      let y2 = y3 - du * py1 + ds * sy1;
      if (line) {
        // The line's inner control points slide, in thirds of the cell, and stay in order.
        const x = ds * c[9];
        const y = ds * c[13];
        const scale = 1 / (x * x + y * y + 1e-300);
        const early = clamp((x1 * x + y1 * y) * scale, -1, 2);
        const late = clamp((x2 * x + y2 * y) * scale, early - 1, 1);
        x1 -= early * x;
        y1 -= early * y;
        x2 -= late * x;
        y2 -= late * y;
      }
      const ends = Math.max(x0 * x0 + y0 * y0, x3 * x3 + y3 * y3);
      if (!(ends <= limit)) return false;
      // The hull of the two halves, which is four times closer than the cell's own.
      const bound = Math.max(
        ends,
        square(x0 + x1, y0 + y1) / 4,
        square(x0 + 2 * x1 + x2, y0 + 2 * y1 + y2) / 16,
        square(x1 + 2 * x2 + x3, y1 + 2 * y2 + y3) / 16,
        square(x2 + x3, y2 + y3) / 4,
      );
      if (ends > this.reached) this.reached = ends;
      const tight = bound <= this.enough || bound <= LOOSE * LOOSE * this.reached;
      if (bound <= limit && (tight || depth >= TIGHTENINGS)) {
        if (bound > this.worst) this.worst = bound;
        s0 = s1;
        u0 = u1;
        x0 = x3;
        y0 = y3;
        px0 = px1;
        py0 = py1;
        sx0 = sx1;
        sy0 = sy1;
        top -= 3;
        continue;
      }
      if (depth === MAX_DEPTH) return false;
      stack[top + 2] = depth + 1;
      top += 3;
      stack[top] = (s0 + s1) / 2;
      stack[top + 1] = this.foot((s0 + s1) / 2, (u0 + u1) / 2, u0, u1);
      stack[top + 2] = depth + 1;
    }
    return true;
  }

  /** The parameter within `low` … `high` at which the piece is about nearest to a source point. */
  private foot(s: number, guess: number, low: number, high: number): number {
    const { powers: c } = this;
    const x = value(c, 8, s);
    const y = value(c, 12, s);
    let u = clamp(guess, low, high);
    let best = u;
    let least = Infinity;
    for (let step = 0; step < FOOT_STEPS; step++) {
      const ex = x - value(c, 0, u);
      const ey = y - value(c, 4, u);
      const gap = square(ex, ey);
      if (gap >= least) {
        u = (u + best) / 2;
        continue;
      }
      least = gap;
      best = u;
      const vx = slope(c, 0, u);
      const vy = slope(c, 4, u);
      const along = ex * vx + ey * vy;
      const speed = vx * vx + vy * vy;
      if (along * along <= NEAR_FOOT * speed * (gap + this.enough)) break;
      u = clamp(u + along / speed, low, high);
      if (u === best) break;
    }
    return best;
  }
}

/** One coordinate in powers of the parameter, from its first two and last two control points. */
function load(
  c: number[],
  at: number,
  degree: number,
  p: number,
  q: number,
  r: number,
  s: number,
): void {
  const a = q - p;
  const b = degree === 3 ? r - q : s - r;
  c[at] = p;
  c[at + 1] = degree * a;
  c[at + 2] = (degree === 3 ? 3 : 1) * (b - a);
  c[at + 3] = degree === 3 ? s - r - 2 * b + a : 0;
}

function square(x: number, y: number): number {
  return x * x + y * y;
}

function value(c: readonly number[], at: number, t: number): number {
  return c[at] + t * (c[at + 1] + t * (c[at + 2] + t * c[at + 3]));
}

function slope(c: readonly number[], at: number, t: number): number {
  return c[at + 1] + t * (2 * c[at + 2] + 3 * t * c[at + 3]);
}
