// The outline of a region of parameters, as directed segments in any order that add up to closed
// loops. It stands for its segments and for all that they wind around. Unlike a list of corners it
// can fall into several loops, so a concave region is cut into parts that stay inside it.

/** A segment is u and v of its start, u and v of its end, and its owner. */
export const SEGMENT = 5;

/** The owner of a segment is the edge of a face, 0 to 2, whose path it is on, or else this. */
export const INNER = 3;

/** A stack of outlines, each after the one that it was cut from. */
export class Outlines {
  segments = new Float64Array(64 * SEGMENT);
  /** After `enclose`, from and to along u, then along v. */
  readonly box = new Float64Array(4);
  /** After `cut`, where the lower part ends, and where the upper one starts and ends. */
  lowEnd = 0;
  highStart = 0;
  highEnd = 0;
  /** The places along a cut at which the outline crosses it upward, and downward. */
  private readonly ups: number[] = [];
  private readonly downs: number[] = [];

  /** Writes the segments of a path, given as u and v in turn, from `at` on. Returns where they end. */
  write(at: number, path: readonly number[], owner: number, backward: boolean): number {
    this.reserve(at + (SEGMENT * path.length) / 2);
    const { segments } = this;
    const start = backward ? 2 : 0;
    for (let i = 2; i < path.length; i += 2, at += SEGMENT) {
      segments[at + start] = path[i - 2];
      segments[at + start + 1] = path[i - 1];
      segments[at + 2 - start] = path[i];
      segments[at + 3 - start] = path[i + 1];
      segments[at + 4] = owner;
    }
    return at;
  }

  enclose(from: number, to: number): void {
    const { segments, box } = this;
    // prettier-ignore
    let u0 = segments[from], u1 = u0, v0 = segments[from + 1], v1 = v0;
    for (let i = from + SEGMENT; i < to; i += SEGMENT) {
      const u = segments[i];
      const v = segments[i + 1];
      if (u < u0) u0 = u;
      if (u > u1) u1 = u;
      if (v < v0) v0 = v;
      if (v > v1) v1 = v;
    }
    box[0] = u0;
    box[1] = u1;
    box[2] = v0;
    box[3] = v1;
  }

  /** Writes, from `free` on, the parts of an outline up to a parameter line and above it. */
  cut(from: number, to: number, free: number, axis: number, at: number): void {
    // A part has at most a piece of each segment, and a stretch of the line for every two.
    const room = 2 * (to - from);
    this.reserve(free + 2 * room);
    const { segments, ups, downs } = this;
    const other = 1 - axis;
    // prettier-ignore
    let low = free, high = free + room, upCount = 0, downCount = 0;
    for (let i = from; i < to; i += SEGMENT) {
      const startsHigh = segments[i + axis] > at;
      const first = startsHigh ? high : low;
      for (let k = 0; k < SEGMENT; k++) segments[first + k] = segments[i + k];
      if (startsHigh) high += SEGMENT;
      else low += SEGMENT;
      if (startsHigh === segments[i + 2 + axis] > at) continue;
      const second = startsHigh ? low : high;
      for (let k = 2; k < SEGMENT; k++) segments[second + k] = segments[i + k];
      if (startsHigh) low += SEGMENT;
      else high += SEGMENT;
      const lower = startsHigh ? i + 2 : i;
      const upper = startsHigh ? i : i + 2;
      const share =
        (at - segments[lower + axis]) / (segments[upper + axis] - segments[lower + axis]);
      const place =
        segments[lower + other] + share * (segments[upper + other] - segments[lower + other]);
      segments[first + 2 + axis] = segments[second + axis] = at;
      segments[first + 2 + other] = segments[second + other] = place;
      const sorted = startsHigh ? downs : ups;
      let slot = startsHigh ? downCount++ : upCount++;
      for (; slot > 0 && sorted[slot - 1] > place; slot--) sorted[slot] = sorted[slot - 1];
      sorted[slot] = place;
    }
    // Any pairs of crossings would close the parts. Those in order overlap nowhere in opposite directions.
    for (let n = 0; n < upCount; n++, low += SEGMENT, high += SEGMENT) {
      segments[low + axis] = segments[low + 2 + axis] = at;
      segments[high + axis] = segments[high + 2 + axis] = at;
      segments[low + other] = segments[high + 2 + other] = ups[n];
      segments[high + other] = segments[low + 2 + other] = downs[n];
      segments[low + 4] = segments[high + 4] = INNER;
    }
    this.lowEnd = low;
    this.highStart = free + room;
    this.highEnd = high;
  }

  private reserve(size: number): void {
    if (size <= this.segments.length) return;
    const larger = new Float64Array(2 * size);
    larger.set(this.segments);
    this.segments = larger;
  }
}
