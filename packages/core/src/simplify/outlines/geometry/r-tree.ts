// A packed R-tree: boxes are sorted along a Z-order curve and grouped, level by level.
//
// A query follows a curve and not its box, which is mostly empty if the curve is long: it leaves out
// the nodes beside the curve's fat line, and halves the curve where that is too fat to tell. The tree
// cannot be changed once built, and long slanted entries still fill their own boxes badly.
import { floats, integers } from '../../../numeric/arrays';
import type { Vector } from '../../../numeric/vector';

/** Entries of one node: few enough to test them all, and enough to keep the tree shallow. */
const FAN = 8;

/** Places on the Z-order curve have this many bits, which leaves a double room for the index. */
const KEY_BITS = 28;

/** Something within a box, and within `thickness` of the chord from `start` to `end`. */
export interface Query {
  readonly box: readonly number[];
  readonly start: Vector;
  readonly end: Vector;
  readonly thickness: number;
  halves?(): readonly Query[];
}

/** Finds the boxes that come near a curve. */
export class RTree {
  /** Least x and y, then greatest x and y, of each node. The entries come first, the root last. */
  private readonly boxes: Float64Array;
  /** The index of an entry's box as it was given; for a higher node, its first child. */
  private readonly links: Int32Array;
  private readonly count: number;

  /** Each entry has `stride` numbers, and the first four are its box. */
  constructor(given: ArrayLike<number>, stride = 4) {
    const count = (this.count = given.length / stride);
    const size = count + Math.ceil(Math.max(count - 1, 0) / (FAN - 1));
    const boxes = (this.boxes = floats(4 * size));
    const links = (this.links = integers(size + 1));
    // Curves come in the order of their paths, which is good enough for two levels.
    const order = count > FAN * FAN ? zOrder(given, stride) : null;
    for (let i = 0; i < count; i++) {
      const index = (links[i] = order === null ? i : order[i] % count);
      for (let k = 0; k < 4; k++) boxes[4 * i + k] = given[stride * index + k];
    }
    // Only the first node may have fewer children, so that each later one has its children made.
    links[size] = size - 1;
    for (let node = size - 1; node >= count; node--)
      links[node] = Math.max(links[node + 1] - FAN, 0);
    for (let node = count; node < size; node++) {
      const at = 4 * node;
      boxes[at] = boxes[at + 1] = Infinity;
      boxes[at + 2] = boxes[at + 3] = -Infinity;
      for (let child = 4 * links[node]; child < 4 * links[node + 1]; child += 4) {
        if (boxes[child] < boxes[at]) boxes[at] = boxes[child];
        if (boxes[child + 1] < boxes[at + 1]) boxes[at + 1] = boxes[child + 1];
        if (boxes[child + 2] > boxes[at + 2]) boxes[at + 2] = boxes[child + 2];
        if (boxes[child + 3] > boxes[at + 3]) boxes[at + 3] = boxes[child + 3];
      }
    }
  }

  /** Visits each box that is within the margin of the curve, some more than once, and some others. */
  search(curve: Query, margin: number, visit: (index: number) => void): void {
    const size = this.boxes.length / 4;
    this.descend(curve, margin, visit, Math.max(size - 1, 0), size);
  }

  /** Visits each box that is within the margin of a box, once. */
  searchBox(box: readonly number[], margin: number, visit: (index: number) => void): void {
    // With a chord of no length, the fat line leaves nothing out.
    this.search({ box, start: box, end: box, thickness: 0 }, margin, visit);
  }

  private descend(
    curve: Query,
    margin: number,
    visit: (index: number) => void,
    first: number,
    last: number,
  ): void {
    const { boxes, links } = this;
    const { box, start, end, thickness } = curve;
    const left = box[0] - margin;
    const bottom = box[1] - margin;
    const right = box[2] + margin;
    const top = box[3] + margin;
    const size = (right - left + top - bottom) / 4;
    for (let node = first; node < last; node++) {
      const at = 4 * node;
      const lowX = boxes[at];
      if (lowX > right) continue;
      const highX = boxes[at + 2];
      if (highX < left) continue;
      const lowY = boxes[at + 1];
      if (lowY > top) continue;
      const highY = boxes[at + 3];
      if (highY < bottom) continue;
      const width = (highX - lowX) / 2;
      const height = (highY - lowY) / 2;
      // A box that is not much smaller than the curve's own is seldom beside the fat line.
      if (width + height < size) {
        // The height of the box's centre over the chord, against what box and curve reach that way.
        const dx = end[0] - start[0];
        const dy = end[1] - start[1];
        const centre = dx * (lowY - start[1] + height) - dy * (lowX - start[0] + width);
        const reach = Math.abs(dx) * height + Math.abs(dy) * width;
        if (Math.abs(centre) > reach + (thickness + margin) * Math.sqrt(dx * dx + dy * dy))
          continue;
      }
      if (node < this.count) visit(links[node]);
      else if (curve.halves === undefined || thickness <= width + height + margin)
        this.descend(curve, margin, visit, links[node], links[node + 1]);
      else for (const half of curve.halves()) this.descend(half, margin, visit, node, node + 1);
    }
  }
}

/** Appends a box to those that a tree will be made of. */
export function pushBox(boxes: number[], box: readonly number[]): void {
  boxes.push(box[0], box[1], box[2], box[3]);
}

/** For each box, its place on the curve times their number, plus its index; sorted. */
function zOrder(boxes: ArrayLike<number>, stride: number): Float64Array {
  const count = boxes.length / stride;
  const keys = floats(count);
  for (let axis = 0; axis < 2; axis++) {
    let low = Infinity;
    let high = -Infinity;
    for (let at = axis; at < boxes.length; at += stride) {
      low = Math.min(low, boxes[at] + boxes[at + 2]);
      high = Math.max(high, boxes[at] + boxes[at + 2]);
    }
    const scale = (2 ** (KEY_BITS / 2) - 1) / (high - low);
    for (let i = 0, at = axis; i < count; i++, at += stride)
      keys[i] += spreadBits((boxes[at] + boxes[at + 2] - low) * scale) << axis;
  }
  for (let i = 0; i < count; i++) keys[i] = keys[i] * count + i;
  return keys.sort();
}

/** Moves bit k of a 16-bit number to place 2k. */
function spreadBits(value: number): number {
  let bits = (value | (value << 8)) & 0x00ff00ff;
  bits = (bits | (bits << 4)) & 0x0f0f0f0f;
  bits = (bits | (bits << 2)) & 0x33333333;
  return (bits | (bits << 1)) & 0x55555555;
}
