import type { FlatSpline } from '../../curves/flat-spline';
import type { Net } from '../../curves/net';

/** The cosine of 1°: tangents that agree this well were meant to agree. */
const SAME_DIRECTION = 0.99985;

/** Builds a clamped spline from Bézier pieces, and removes each knot that changes nothing. */
export class SplineBuilder {
  private readonly degree: number;
  private readonly dimension: number;
  private readonly knots: number[];
  private readonly coords: number[] = [];
  /** The points that would replace the old ones, as solved from the left and from the right. */
  private readonly left: Float64Array;
  private readonly right: Float64Array;

  constructor(degree: number, dimension: number, start: number) {
    this.degree = degree;
    this.dimension = dimension;
    this.knots = Array.from({ length: degree + 1 }, () => start);
    this.left = new Float64Array((degree + 1) * dimension);
    this.right = new Float64Array((degree + 1) * dimension);
  }

  /** The width that gives a piece the speed of the end so far, or nothing if it starts with a turn. */
  matchingWidth({ coords: next }: Net, width: number, noise: number): number | undefined {
    const { coords, knots, degree, dimension } = this;
    if (coords.length === 0) return undefined;
    const last = coords.length - dimension;
    let [before, after, dot] = [0, 0, 0];
    for (let k = 0; k < dimension; k++) {
      const arrival = coords[last + k] - coords[last - dimension + k];
      const departure = next[dimension + k] - next[k];
      before += arrival * arrival;
      after += departure * departure;
      dot += arrival * departure;
    }
    if (!(dot > SAME_DIRECTION * Math.sqrt(before * after))) return undefined;
    const lastWidth = knots[knots.length - 1] - knots[knots.length - degree - 2];
    const matched = lastWidth * Math.sqrt(after / before);
    const differs =
      Math.abs(matched - width) * Math.sqrt(Math.min(before, after)) > noise * (matched + width);
    return differs ? matched : width;
  }

  /**
   * Adds a piece up to the parameter `end`, and returns how many derivatives are continuous at its
   * start. The first knot there may go at the cost `kink`, the others at the cost `noise`.
   */
  append(net: Net, end: number, kink: number, noise: number): number {
    const { coords, knots, degree, dimension } = this;
    const first = coords.length === 0;
    if (!first) knots.pop();
    for (let i = first ? 0 : dimension; i < (degree + 1) * dimension; i++)
      coords.push(net.coords[i]);
    for (let i = 0; i <= degree; i++) knots.push(end);
    for (let removed = 0; removed < degree && !first; removed++)
      if (!this.removeLastKnot(removed + 1, removed ? noise : kink)) return removed;
    return Infinity;
  }

  finish(): FlatSpline {
    const { degree, dimension, knots, coords } = this;
    return {
      degree,
      dimension,
      knots: new Float64Array(knots),
      coords: new Float64Array(coords),
      weights: null,
    };
  }

  /**
   * Undoes the insertion of the last inner knot, which made `count` points pᵢ = aᵢ qᵢ + (1 − aᵢ) qᵢ₋₁.
   * That is one equation too many: the one is left out that then misses least, if within `noise`.
   */
  private removeLastKnot(count: number, noise: number): boolean {
    const { coords, knots, degree, dimension, left, right } = this;
    const knot = knots.length - degree - 2;
    const first = knot - degree;
    for (let k = 0; k < dimension; k++) {
      left[k] = coords[(first - 1) * dimension + k];
      right[count * dimension + k] = coords[(first + count) * dimension + k];
    }
    for (let j = 1; j < count; j++) {
      const [a, b] = [this.share(first + j - 1, knot), this.share(first + count - j, knot)];
      for (
        let k = 0, l = j * dimension, r = (count - j) * dimension;
        k < dimension;
        k++, l++, r++
      ) {
        left[l] =
          left[l - dimension] + (coords[(first - 1) * dimension + l] - left[l - dimension]) / a;
        right[r] =
          right[r + dimension] + (coords[first * dimension + r] - right[r + dimension]) / (1 - b);
      }
    }
    let [best, least] = [-1, noise * noise];
    for (let j = 0; j < count; j++) {
      const a = this.share(first + j, knot);
      let square = 0;
      for (let at = j * dimension; at < (j + 1) * dimension; at++)
        square +=
          (left[at] + a * (right[at + dimension] - left[at]) - coords[first * dimension + at]) ** 2;
      if (square <= least) [best, least] = [j, square];
    }
    if (best < 0) return false;
    for (let at = dimension; at < count * dimension; at++)
      coords[(first - 1) * dimension + at] =
        at < (best + 1) * dimension ? left[at] : right[at + dimension];
    for (let at = (first + count - 1) * dimension; at < coords.length - dimension; at++)
      coords[at] = coords[at + dimension];
    for (let k = 0; k < dimension; k++) coords.pop();
    knots[knot] = knots[knot + 1];
    knots.pop();
    return true;
  }

  /** The aᵢ of inserting the knot. */
  private share(i: number, knot: number): number {
    const { knots, degree } = this;
    return (knots[knot] - knots[i]) / (knots[i + degree + 1] - knots[i]);
  }
}
