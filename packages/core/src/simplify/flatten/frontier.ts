import type { Report } from '../../curves/options';
import { floats, integers } from '../../numeric/arrays';
import type { Sight, Sightings } from './sight';

/** How many of the farthest places each round goes on from. More save under one vertex in 500. */
const WIDTH = 8;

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
  private positions = floats(0);
  private parents = integers(0);
  private cuts = integers(0);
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
  }

  /** The ends of the chords from `from` to `to`. */
  shortestPath(from: number, to: number): number[] {
    if (to <= Math.floor(from) + 1) return [to];
    const { seenFrom } = this;
    const goal = 2 * Math.ceil(to);
    seenFrom.fill(UNSEEN, 2 * Math.floor(from), goal + 1);
    this.size = 1;
    this.makeRoom();
    this.positions[0] = from;
    this.roundStart = this.topSlot = 0;
    for (let round = 1; this.advance(goal); round++)
      if (round % 256 === 0) this.report(this.positions[this.roundStart] / this.count);
    return this.pathTo(seenFrom[goal], to);
  }

  /** Looks from each place of the last round. Unless the goal was seen, it adds the next round. */
  private advance(goal: number): boolean {
    this.makeRoom();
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

  /** Makes room for one more round. The first room is nearly always enough. */
  private makeRoom(): void {
    const { positions, parents, cuts, size } = this;
    if (size + WIDTH <= positions.length) return;
    const room = 2 * Math.max(size, this.count) + WIDTH;
    (this.positions = floats(room)).set(positions);
    (this.parents = integers(room)).set(parents);
    (this.cuts = integers(room)).set(cuts);
  }

  private pathTo(last: number, to: number): number[] {
    const ends = [to];
    for (let place = last; place > 0; place = this.parents[place]) ends.push(this.positions[place]);
    return ends.reverse();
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
