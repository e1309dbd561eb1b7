import type { ControlPolygon } from '../curves/control-polygon';
import { floats } from '../numeric/arrays';
import { binomials } from '../numeric/binomial';

/** Halving quarters the gap to the hull, so this is only reached near extreme weights. */
const MAX_DEPTH = 48;

/** Caps the halvings for one piece; what is left then counts with its hull. */
const MAX_HALVINGS = 400;

/** Halving rounds too, but only relative to the difference itself. */
const HALVING_ROUNDING = 1 + 2 ** -36;

/**
 * Bounds the distance of two Bézier pieces at equal parameters.
 *
 * Their difference is a Bézier curve, so its longest control vector bounds it. Parts are halved
 * until that bound is good enough. Callers add `roundingAllowance`, which covers forming the
 * difference.
 */
export class HullBound {
  /** The largest distance that the curves really reach, over all calls. Callers may reset it. */
  reached = 0;
  /** The parameter, within its piece, at which `reached` was last raised. */
  reachedAt = 0;
  private readonly dimension: number;
  /** Nets that wait to be looked at. A point is its coordinates times its weight, then its weight. */
  private stack: Float64Array;
  /** For each waiting control polygon, where its parameters start and how far they reach. */
  private readonly origins = floats(MAX_DEPTH + 1);
  private readonly widths = floats(MAX_DEPTH + 1);

  /** `maxDegree` is the highest degree of either piece. */
  constructor(maxDegree: number, dimension: number) {
    this.dimension = dimension;
    this.stack = floats(4 * (2 * maxDegree + 1) * (dimension + 1));
  }

  /**
   * An upper bound of the distance between `a` and `b`.
   *
   * It is tightened until it is at most `enough`, or within the share `slack` of `reached` and at
   * most `limit`. Once the curves are known to be over `limit` apart, the result is Infinity.
   */
  distance(
    a: ControlPolygon,
    b: ControlPolygon,
    slack: number,
    enough = 0,
    limit = Infinity,
  ): number {
    const rational = a.rational || b.rational;
    const degree = rational ? this.crossDifference(a, b) : this.plainDifference(a, b);
    return this.tighten(degree, slack, enough, limit) * HALVING_ROUNDING;
  }

  /** The lower curve is raised in one step: its point j becomes Σ C(n, i) C(m − n, j − i) pᵢ / C(m, j). */
  private plainDifference(a: ControlPolygon, b: ControlPolygon): number {
    const { dimension, stack } = this;
    const { degree: m, coords: high } = a.degree >= b.degree ? a : b;
    const { degree: n, coords: low } = a.degree >= b.degree ? b : a;
    const own = binomials(n);
    const extra = binomials(m - n);
    const choose = binomials(m);
    const stride = dimension + 1;
    stack.fill(0, 0, (m + 1) * stride);
    for (let i = 0; i <= n; i++)
      for (let j = i; j <= i + m - n; j++) {
        const share = (own[i] * extra[j - i]) / choose[j];
        // @simd
        for (let k = 0; k < dimension; k++) stack[j * stride + k] += share * low[i * dimension + k];
      }
    for (let j = 0; j <= m; j++) {
      // @simd
      for (let k = 0; k < dimension; k++)
        stack[j * stride + k] = high[j * dimension + k] - stack[j * stride + k];
      stack[j * stride + dimension] = 1;
    }
    return m;
  }

  /** With weights v and w, a − b = Σ vᵢwⱼ(aᵢ − bⱼ)BᵢBⱼ / Σ vᵢwⱼBᵢBⱼ, of the summed degree. */
  private crossDifference(a: ControlPolygon, b: ControlPolygon): number {
    const { dimension, stack } = this;
    const degree = a.degree + b.degree;
    const chooseA = binomials(a.degree);
    const chooseB = binomials(b.degree);
    const choose = binomials(degree);
    stack.fill(0, 0, (degree + 1) * (dimension + 1));
    for (let i = 0; i <= a.degree; i++) {
      const first = a.rational ? chooseA[i] * (a.weights[i] / a.weights[0]) : chooseA[i];
      for (let j = 0; j <= b.degree; j++) {
        const second = b.rational ? chooseB[j] * (b.weights[j] / b.weights[0]) : chooseB[j];
        const weight = (first * second) / choose[i + j];
        const at = (i + j) * (dimension + 1);
        // @simd
        for (let k = 0; k < dimension; k++)
          stack[at + k] += weight * (a.coords[i * dimension + k] - b.coords[j * dimension + k]);
        stack[at + dimension] += weight;
      }
    }
    return degree;
  }

  private tighten(degree: number, slack: number, enough: number, limit: number): number {
    const { origins, widths } = this;
    const stride = this.dimension + 1;
    const size = (degree + 1) * stride;
    let upper = 0;
    let halvings = 0;
    origins[0] = 0;
    widths[0] = 1;
    this.reach(0, 0);
    this.reach(size - stride, 1);
    for (let top = 0; top >= 0;) {
      if (this.reached > limit) return Infinity;
      const hull = this.longest(top * size, degree + 1);
      // Not a number: an overflow, or a candidate that is not finite.
      if (!(hull < Infinity)) return Infinity;
      const good = hull <= enough || (hull <= this.reached * (1 + slack) && hull <= limit);
      if (good || widths[top] === 0.5 ** MAX_DEPTH || halvings++ >= MAX_HALVINGS) {
        if (hull > upper) upper = hull;
        top--;
        continue;
      }
      this.halve(top * size, degree);
      widths[top] /= 2;
      widths[top + 1] = widths[top];
      origins[top + 1] = origins[top] + widths[top];
      top++;
      this.reach(top * size, origins[top]);
    }
    return upper;
  }

  private reach(at: number, t: number): void {
    const length = this.longest(at, 1);
    if (length <= this.reached) return;
    this.reached = length;
    this.reachedAt = t;
  }

  /** The length of the longest of `count` control vectors. */
  private longest(at: number, count: number): number {
    const { dimension, stack } = this;
    let most = 0;
    for (let j = 0; j < count; j++, at += dimension + 1) {
      const scale = 1 / stack[at + dimension];
      let square = 0;
      for (let k = 0; k < dimension; k++) {
        const x = stack[at + k] * scale;
        square += x * x;
      }
      most = Math.max(most, square);
    }
    return Math.sqrt(most);
  }

  /** Leaves the first half of the control polygon in its place, and puts the second half after it. */
  private halve(at: number, degree: number): void {
    const stride = this.dimension + 1;
    const size = (degree + 1) * stride;
    if (at + 2 * size > this.stack.length) {
      const larger = floats(2 * this.stack.length);
      larger.set(this.stack);
      this.stack = larger;
    }
    const { stack } = this;
    const last = at + size - stride;
    for (let r = 0; r <= degree; r++) {
      const out = at + size + (degree - r) * stride;
      // @simd
      for (let k = 0; k < stride; k++) stack[out + k] = stack[last + k];
      for (let i = last - stride; i >= at + r * stride; i -= stride)
        // @simd
        for (let k = 0; k < stride; k++)
          stack[i + stride + k] = 0.5 * (stack[i + stride + k] + stack[i + k]);
    }
  }
}
