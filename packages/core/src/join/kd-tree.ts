import { distanceBetween } from '../numeric/vector';

/** A range of this many points is scanned; splitting it further costs more than it saves. */
const LEAF = 8;

/** Sees a point within the radius, and returns the radius to go on with; a negative one stops. */
export type Visitor = (point: number, distance: number) => number;

/**
 * A static k-d tree over some points of a flat list. Unlike a grid it needs no cell size, so it
 * stays fast when the radius is far larger or smaller than the points' spacing.
 */
export class KdTree {
  private readonly coords: Float64Array;
  private readonly dimension: number;
  /** The middle of each range splits it, along the axis that `axes` has at the same place. */
  private readonly order: Int32Array;
  private readonly axes: Int32Array;

  constructor(coords: Float64Array, dimension: number, points: readonly number[]) {
    this.coords = coords;
    this.dimension = dimension;
    this.order = Int32Array.from(points);
    this.axes = new Int32Array(points.length);
    this.build(0, points.length);
  }

  /** Visits the points within a radius of point `centre` of the list, near ones early. */
  search(centre: number, radius: number, visit: Visitor): void {
    this.descend(0, this.order.length, centre, radius, visit);
  }

  private descend(
    low: number,
    high: number,
    centre: number,
    radius: number,
    visit: Visitor,
  ): number {
    const { coords, dimension, order } = this;
    if (high - low <= LEAF) {
      for (let i = low; i < high; i++) {
        const distance = distanceBetween(this.coords, order[i], centre, this.dimension);
        if (distance <= radius) radius = visit(order[i], distance);
      }
      return radius;
    }
    const middle = (low + high) >> 1;
    const axis = this.axes[middle];
    const offset = coords[centre * dimension + axis] - coords[order[middle] * dimension + axis];
    const below = offset < 0;
    radius = this.descend(below ? low : middle + 1, below ? middle : high, centre, radius, visit);
    if (Math.abs(offset) > radius) return radius;
    radius = this.descend(middle, middle + 1, centre, radius, visit);
    return this.descend(below ? middle + 1 : low, below ? high : middle, centre, radius, visit);
  }

  private build(low: number, high: number): void {
    if (high - low <= LEAF) return;
    const middle = (low + high) >> 1;
    this.axes[middle] = this.widestAxis(low, high);
    this.select(low, high - 1, middle, this.axes[middle]);
    this.build(low, middle);
    this.build(middle + 1, high);
  }

  private widestAxis(low: number, high: number): number {
    const { coords, dimension, order } = this;
    let widest = 0;
    for (let k = 0, width = 0; k < dimension; k++) {
      let least = Infinity;
      let most = -Infinity;
      for (let i = low; i < high; i++) {
        const x = coords[order[i] * dimension + k];
        if (x < least) least = x;
        if (x > most) most = x;
      }
      if (most - least > width) [widest, width] = [k, most - least];
    }
    return widest;
  }

  /** Hoare's quickselect: no point before `nth` is larger along the axis, and none after it smaller. */
  private select(first: number, last: number, nth: number, axis: number): void {
    const { coords, dimension, order } = this;
    for (let round = 1; first < last; round++) {
      // A fixed place for the pivot is quadratic on ends that follow a circle or a zigzag.
      const place = first + Math.floor(((round * Math.SQRT2) % 1) * (last - first));
      const pivot = coords[order[place] * dimension + axis];
      let i = first;
      let j = last;
      while (i <= j) {
        while (coords[order[i] * dimension + axis] < pivot) i++;
        while (coords[order[j] * dimension + axis] > pivot) j--;
        if (i > j) break;
        const point = order[i];
        order[i++] = order[j];
        order[j--] = point;
      }
      if (j < nth) first = i;
      if (nth < i) last = j;
    }
  }
}
