// Keeps the topology of a drawing by local refinement: simplify freely, find the violations, tighten
// the segments at fault, and check only what is new, until none is left. Each round tightens parts
// that have levels left, so the rounds end. A violation with no such part is reported.
import type { Vector } from '../../../numeric/vector';
import type { Outline } from '../borders/network';
import { FINEST_RESOLUTION } from '../geometry/intersect';
import { ROUNDING } from '../geometry/planar-bezier';
import { RTree } from '../geometry/r-tree';
import type { FittedBorder, Part } from './fitted-border';
import { PartIndex } from './part-index';
import { CLEARANCE, changedOrder, collapse, jumpOver, newCrossing, starsOf } from './violations';
import type { BorderEnd, Violation } from './violations';

/** Contacts are resolved to this share of the tolerance, so that the clearance is a thousandth of it. */
const RESOLUTION = 2 ** -12;

/** Parts between two reports of progress, which are a few milliseconds then. */
const REPORT_EVERY = 1024;

/** Errors within this factor are tightened together, so a long ribbon takes few rounds to regain its area. */
const ALIKE = 2;

export class TopologyGuard {
  private readonly borders: readonly FittedBorder[];
  private readonly scale: number;
  private readonly resolution: number;
  private readonly index = new PartIndex();
  private readonly starts: RTree;
  /** For each border, the closed outlines and the junctions that it is part of. */
  private readonly loops = new Map<FittedBorder, Outline[]>();
  private readonly stars = new Map<FittedBorder, BorderEnd[][]>();
  private readonly faulty = new Set<FittedBorder>();
  private readonly givenUp: Violation[] = [];

  /** The tolerance is in the drawing's own units. */
  constructor(
    borders: readonly FittedBorder[],
    outlines: readonly Outline[],
    tolerance: number,
    scale: number,
  ) {
    this.borders = borders;
    this.scale = scale;
    this.resolution = Math.max(RESOLUTION * Math.min(tolerance * scale, 1), FINEST_RESOLUTION);
    const starts: number[] = [];
    for (const { start } of borders) starts.push(start[0], start[1], start[0], start[1]);
    this.starts = new RTree(starts);
    for (const outline of outlines)
      if (outline.closed)
        for (const { border } of outline.uses) addTo(this.loops, borders[border], outline);
    if (borders.some(({ fitted }) => !fitted.chain.closed))
      for (const star of starsOf(borders, scale))
        for (const { border } of star) addTo(this.stars, border, star);
  }

  /** Mends the borders, and returns the places that it could not mend. `tick` gets the round. */
  run(tick: (round: number) => void): Vector[] {
    let fresh = this.borders.flatMap(({ parts }) => parts);
    for (let round = 0; fresh.length > 0; round++) {
      this.check(fresh, round, tick);
      fresh = [...this.faulty].flatMap((border) => {
        tick(round);
        return border.tighten();
      });
      this.faulty.clear();
    }
    const places = new Map<string, Vector>();
    for (const { parts, place } of this.givenUp)
      if (place !== null && !parts.some(({ faulty }) => faulty)) places.set(String(place), place);
    return [...places.values()];
  }

  private check(fresh: readonly Part[], round: number, tick: (round: number) => void): void {
    this.index.add(fresh);

    const changed = new Set<FittedBorder>();
    for (let i = 0; i < fresh.length; i++) {
      const part = fresh[i];
      changed.add(part.border);
      this.checkCrossings(part, round);
      this.checkSides(part);
      part.checkedIn = round;
      for (let j = 0; j < part.curves.length; j++) part.curves[j].forgetHalves();
      if (i % REPORT_EVERY === REPORT_EVERY - 1) tick(round);
    }
    const loops = new Set<Outline>();
    for (const border of changed) {
      for (const star of this.stars.get(border) ?? []) this.blameLoosest(changedOrder(star));
      for (const outline of this.loops.get(border) ?? []) loops.add(outline);
    }
    for (const outline of loops)
      this.blameLoosest(collapse(outline, this.borders, this.scale), ALIKE);
  }

  /** Against all parts but those that have had their turn. A faulty part's successors will have one. */
  private checkCrossings(part: Part, round: number): void {
    if (part.faulty) return;
    const { resolution } = this;
    const near = this.index.near(part, CLEARANCE * resolution + ROUNDING);
    for (let i = 0; i < near.length && !part.faulty; i++) {
      const other = near[i];
      if (other.faulty || other.checkedIn === round) continue;
      this.blameLoosest(newCrossing(part, other, resolution));
    }
  }

  private checkSides(part: Part): void {
    if (part.exact || part.faulty || this.borders.length === 1) return;
    for (let j = 0; j < part.curves.length; j++)
      this.starts.search(part.curves[j], part.border.reachOf(part) + ROUNDING, (index) => {
        const other = this.borders[index];
        if (other !== part.border && !part.faulty) this.blameLoosest(jumpOver(part, other.start));
      });
  }

  /** Marks the part that is farthest from the input, as the likeliest cause, or all within a factor. */
  private blameLoosest(violation: Violation | null, factor = 1): void {
    if (violation === null) return;
    const { parts, lastLevel } = violation;
    const errors = parts.map((part) =>
      part.exact || part.level >= lastLevel ? 0 : part.border.errorOf(part),
    );
    const largest = errors.reduce((most, error) => Math.max(most, error));
    if (largest === 0) this.givenUp.push(violation);
    else
      parts.forEach((part, i) => {
        if (errors[i] * factor < largest) return;
        part.faulty = true;
        this.faulty.add(part.border);
      });
  }
}

function addTo<T>(lists: Map<FittedBorder, T[]>, border: FittedBorder, item: T): void {
  const list = lists.get(border);
  if (list === undefined) lists.set(border, [item]);
  else list.push(item);
}
