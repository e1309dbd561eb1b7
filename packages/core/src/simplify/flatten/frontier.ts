import type { Report } from '../../curves/options';
import { floats, integers } from '../../numeric/arrays';
import type { Sight, Sightings } from './sight';

/** How many of the farthest places each round goes on from. More save under one vertex in 500. */
const WIDTH = 8;

/** After this many rounds the search starts anew, `UNSETTLED` chords back, where its paths agree. */
const ROUNDS = 256;
const UNSETTLED = 8;

const UNSEEN = -1;

/**
 * A breadth-first search for the fewest chords along a polyline. Round n holds places that n chords
 * reach and fewer do not: vertices, and the farthest point seen on each edge.
 */
export class Frontier implements Sightings {
  private readonly count: number;
  private readonly sight: Sight;
  private readonly report: Report;
  /** The place from which each slot was seen. Slot 2i is vertex i, and 2i − 1 the edge before it. */
  private readonly seenFrom: Int32Array;
  private readonly edgePositions: Float64Array;
  /** For each place: where it is, the one before it, and how many on its path are inside edges. */
  private readonly positions: Float64Array;
  private readonly parents: Int32Array;
  private readonly cuts: Int32Array;
  private size = 0;
  private roundStart = 0;
  private current = 0;
  private topSlot = 0;

  constructor(count: number, sight: Sight, report: Report) {
    this.count = count;
    this.sight = sight;
    this.report = report;
    this.seenFrom = integers(2 * count + 1);
    this.edgePositions = floats(count + 1);
    const room = WIDTH * Math.min(count, ROUNDS) + 1;
    this.positions = floats(room);
    this.parents = integers(room);
    this.cuts = integers(room);
  }

  /** The ends of the chords from `from` to `to`. */
  shortestPath(from: number, to: number): number[] {
    if (to <= Math.floor(from) + 1) return [to];
    const { seenFrom } = this;
    const goal = 2 * Math.ceil(to);
    const ends: number[] = [];
    this.topSlot = goal;
    for (let start = from; ; start = ends[ends.length - 1]) {
      seenFrom.fill(UNSEEN, 2 * Math.floor(start), this.topSlot + 1);
      this.positions[0] = start;
      this.roundStart = this.topSlot = 0;
      this.size = 1;
      for (let round = 0; round < ROUNDS; round++) {
        if (this.advance(goal)) continue;
        this.appendPath(seenFrom[goal], ends);
        ends.push(to);
        return ends;
      }
      this.appendPath(this.roundStart, ends);
      ends.length -= UNSETTLED;
      this.report(start / this.count);
    }
  }

  /** Looks from each place of the last round. Unless the goal was seen, it adds the next round. */
  private advance(goal: number): boolean {
    const { seenFrom, positions, parents, cuts } = this;
    const roundEnd = this.size;
    for (this.current = this.roundStart; this.current < roundEnd; this.current++)
      this.sight.look(positions[this.current], this);
    if (this.topSlot === goal) return false;
    const lowest = 2 * Math.floor(positions[roundEnd - 1]);
    for (let slot = this.topSlot; slot > lowest && this.size < roundEnd + WIDTH; slot--) {
      const parent = seenFrom[slot];
      if (parent < this.roundStart) continue;
      positions[this.size] = slot & 1 ? this.edgePositions[(slot + 1) >> 1] : slot >> 1;
      parents[this.size] = parent;
      cuts[this.size++] = cuts[parent] + (slot & 1);
    }
    this.roundStart = roundEnd;
    return true;
  }

  private appendPath(last: number, ends: number[]): void {
    if (last === 0) return;
    this.appendPath(this.parents[last], ends);
    ends.push(this.positions[last]);
  }

  /** Of equally short paths, the one that keeps more of the input's own vertices wins. */
  vertex(index: number): void {
    const rival = this.seenFrom[2 * index];
    if (
      rival === UNSEEN ||
      (rival >= this.roundStart && this.cuts[this.current] < this.cuts[rival])
    )
      this.claim(2 * index);
  }

  edge(index: number, position: number): void {
    if (this.seenFrom[2 * index - 1] !== UNSEEN && position <= this.edgePositions[index]) return;
    this.edgePositions[index] = position;
    this.claim(2 * index - 1);
  }

  private claim(slot: number): void {
    this.seenFrom[slot] = this.current;
    if (slot > this.topSlot) this.topSlot = slot;
  }
}
