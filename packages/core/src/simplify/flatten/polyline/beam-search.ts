// The fewest chords along a polyline, as a shortest path in the graph of all chords that fit
// (Imai and Iri), found by beam search.
//
// Round n holds nodes that n chords reach and fewer do not: vertices, and the farthest point reached
// on each edge. Only the farthest few go on to the next round, which keeps the time linear and can
// miss a path that falls behind first.
import type { Report } from '../../../input/options';
import { floats, integers } from '../../../numeric/arrays';
import type { Goal, Reach, Successors } from './reach';

/** How many of the farthest nodes each round goes on from. On coasts and strokes, 4 lose up to 1% and 16 gain 0.3%. */
const WIDTH = 8;

/**
 * After this many rounds the search starts anew, `UNSETTLED` chords back, where its paths agree.
 * So it stays in a small part of its memory, however long the polyline is.
 */
const ROUNDS = 128;
const UNSETTLED = 8;

/** Nodes count from `START`, so that fresh memory reads as unseen. */
const UNSEEN = 0;
const START = 1;

export class BeamSearch implements Successors {
  private readonly count: number;
  private readonly reach: Reach;
  private readonly report: Report;
  /** The node from which each slot was seen: 2i for vertex `base` + i, 2i − 1 for the edge to it. */
  private readonly seenFrom: Int32Array;
  private readonly edgePositions: Float64Array;
  /** For each node: where it is, the one before it, and how many on its path are inside edges. */
  private readonly positions: Float64Array;
  private readonly parents: Int32Array;
  private readonly cuts: Int32Array;
  private base = 0;
  private roundStart = 0;
  private topSlot = 0;

  constructor(count: number, reach: Reach, report: Report) {
    const room = START + 1 + WIDTH * Math.min(count, ROUNDS);
    this.count = count;
    this.reach = reach;
    this.report = report;
    this.seenFrom = integers(2 * count + 1);
    this.edgePositions = floats(count + 1);
    this.positions = floats(room);
    this.parents = integers(room);
    this.cuts = integers(room);
  }

  /** The ends of the chords from `from` to the goal. */
  shortestPath(from: number, goal: Goal): number[] {
    const ends: number[] = [];
    for (let start = from; !this.search(start, goal, ends); start = ends[ends.length - 1]) {
      ends.length -= UNSETTLED;
      this.report(start / this.count);
    }
    return ends;
  }

  /** Appends the path to the goal and returns true, or else the path to the farthest node. */
  private search(from: number, goal: Goal, ends: number[]): boolean {
    this.seenFrom.fill(UNSEEN, 0, this.topSlot + 1);
    this.base = Math.floor(from);
    this.positions[START] = from;
    this.roundStart = START;
    this.topSlot = 0;
    this.reach.farthest(from, goal, this, START);
    const goalSlot = 2 * (Math.ceil(goal.to) - this.base);
    for (let round = 0, size = START + 1; round < ROUNDS && this.topSlot < goalSlot; round++)
      size = this.advance(goal, size);
    const found = this.topSlot === goalSlot;
    this.appendPath(found ? this.seenFrom[goalSlot] : this.roundStart, ends);
    if (found) ends.push(goal.to);
    return found;
  }

  /** Adds a round of nodes from `first` on, farthest first, and looks from each. Returns its end. */
  private advance(goal: Goal, first: number): number {
    const { seenFrom, positions, parents, cuts, base, roundStart: roundBefore } = this;
    const lowest = 2 * ((positions[first - 1] | 0) - base);
    let node = (this.roundStart = first);
    for (let slot = this.topSlot, ahead = 0; slot > lowest && node < first + WIDTH; slot--) {
      const parent = seenFrom[slot];
      if (parent < roundBefore) continue;
      positions[node] = slot & 1 ? this.edgePositions[(slot + 1) >> 1] : base + (slot >> 1);
      parents[node] = parent;
      cuts[node] = cuts[parent] + (slot & 1);
      const farthest = this.reach.farthest(positions[node], goal, this, node++);
      // Once a node reaches less far than the one ahead of it, those behind seldom help: leaving them
      // out saves a third of the work on coasts and strokes, for 0.3% more vertices at most.
      if (farthest < ahead) break;
      ahead = farthest;
    }
    return node;
  }

  private appendPath(last: number, ends: number[]): void {
    if (last === START) return;
    this.appendPath(this.parents[last], ends);
    ends.push(this.positions[last]);
  }

  /** Of equally short paths, the one that keeps more of the input's own vertices wins. */
  vertex(node: number, index: number): void {
    const slot = 2 * (index - this.base);
    const rival = this.seenFrom[slot];
    if (rival === UNSEEN || (rival >= this.roundStart && this.cuts[node] < this.cuts[rival]))
      this.claim(node, slot);
  }

  edge(node: number, index: number, position: number): void {
    const at = index - this.base;
    if (this.seenFrom[2 * at - 1] !== UNSEEN && position <= this.edgePositions[at]) return;
    this.edgePositions[at] = position;
    this.claim(node, 2 * at - 1);
  }

  private claim(node: number, slot: number): void {
    this.seenFrom[slot] = node;
    if (slot > this.topSlot) this.topSlot = slot;
  }
}
