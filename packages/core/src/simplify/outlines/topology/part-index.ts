// A spatial index of the parts of a drawing, while some are being replaced.
//
// It is a few static trees of falling size, merged as they fill (the logarithmic method), so a round
// costs what it changes and not the whole drawing. Where many long curves run side by side, as in a
// contour map, the box of each holds most of the others; they are then entered in short, flat cells.
import { floats } from '../../../numeric/arrays';
import { distance } from '../../../numeric/vector';
import { CELL_SIZE, cellsOf, isBeside, queryOf } from '../geometry/cells';
import { RTree, pushBox } from '../geometry/r-tree';
import type { Part } from './fitted-border';

/** A drawing is crowded once its queries meet this many parts each. With room, they meet three: a part and the two beside it. */
const CROWD = 32;

/** A cell is about this many times as long as thick. On nested rings, half as many cells are slower. */
const SLENDERNESS = 128;

/** A half circle takes fewer cells than this. It caps them for a loop, whose chord has no length. */
const MOST_CELLS = 128;

interface Level {
  readonly parts: readonly Part[];
  /** The part of each entry. */
  readonly owners: readonly Part[];
  /** The entries, if the drawing is crowded. If not, they are the parts' curves. */
  readonly cells: Float64Array | null;
  readonly tree: RTree;
}

export class PartIndex {
  private readonly levels: Level[] = [];
  /** The cells of each part, once the drawing has proved crowded. */
  private cells: WeakMap<Part, Float64Array[]> | null = null;
  /** How many more entries the queries so far could have met without being crowded. */
  private room = CROWD * CROWD;
  private queries = 0;

  add(fresh: readonly Part[]): void {
    const { levels } = this;
    let parts = fresh;
    while (levels.length > 0 && levels[levels.length - 1].parts.length <= 2 * parts.length)
      parts = levels.splice(-1)[0].parts.concat(parts);
    parts = parts.filter(({ faulty }) => !faulty);
    levels.push(this.cells === null ? levelOfCurves(parts) : this.levelOfCells(parts));
  }

  /** The parts that may come within the margin of a part, itself included. Some may be faulty. */
  near(part: Part, margin: number): Part[] {
    const { levels } = this;
    if (this.room < 0 && this.cells === null) {
      this.cells = new WeakMap();
      this.add(levels.splice(0).flatMap(({ parts }) => parts));
    }
    const query = ++this.queries;
    const found: Part[] = [];
    for (let level = 0; level < levels.length; level++) {
      const { owners, cells, tree } = levels[level];
      const visit = (i: number): void => {
        const other = owners[i];
        if (other.foundBy !== query) found.push(other);
        other.foundBy = query;
      };
      if (cells === null)
        for (let j = 0; j < part.curves.length; j++) tree.search(part.curves[j], margin, visit);
      else
        for (const own of this.cellsOfPart(part))
          for (let at = 0; at < own.length; at += CELL_SIZE)
            tree.search(queryOf(own, at), margin, (i) => {
              const other = CELL_SIZE * i;
              if (
                !isBeside(own, at, cells, other, margin) &&
                !isBeside(cells, other, own, at, margin)
              )
                visit(i);
            });
    }
    this.room += CROWD - found.length;
    return found;
  }

  private levelOfCells(parts: readonly Part[]): Level {
    const owners: Part[] = [];
    for (const part of parts)
      for (const { length } of this.cellsOfPart(part))
        for (let at = 0; at < length; at += CELL_SIZE) owners.push(part);
    const cells = floats(CELL_SIZE * owners.length);
    let at = 0;
    for (const part of parts)
      for (const own of this.cellsOfPart(part)) {
        cells.set(own, at);
        at += own.length;
      }
    return { parts, owners, cells, tree: new RTree(cells, CELL_SIZE) };
  }

  private cellsOfPart(part: Part): Float64Array[] {
    let cells = this.cells?.get(part);
    if (cells === undefined) {
      // A cell's thickness falls with the square of its length.
      cells = part.curves.map((curve) => {
        const count = Math.ceil((SLENDERNESS * curve.thickness) / distance(curve.start, curve.end));
        return cellsOf(curve, Math.min(count || 1, MOST_CELLS));
      });
      this.cells?.set(part, cells);
    }
    return cells;
  }
}

function levelOfCurves(parts: readonly Part[]): Level {
  const owners: Part[] = [];
  const boxes: number[] = [];
  for (let i = 0; i < parts.length; i++) {
    const { curves } = parts[i];
    for (let j = 0; j < curves.length; j++) {
      owners.push(parts[i]);
      pushBox(boxes, curves[j].box);
    }
  }
  return { parts, owners, cells: null, tree: new RTree(boxes) };
}
