// How far the surface over a region of parameters gets from a triangle, and the region's paths from
// their edges, by branch and bound.
//
// The region is cut along the cells of the quadratic tree, and each cell's remainder is added to the
// extremes of its quadratic. A part that is not good enough goes to smaller cells if the remainder is
// to blame, and is halved if not.
import { CurveError } from '../../input/error';
import { BLUR, ERROR, SPEED } from '../patch/quadratic';
import type { Cell, QuadraticTree } from '../patch/quadratic-tree';
import { Extremes, HEIGHT, SEEN, SIDEWAYS } from './extremes';
import { FlatTriangle } from './flat-triangle';
import { INNER, Outlines } from './outline';

/** A region fails once it has a point within this factor of the limit, as deciding could take long. */
export const SLACK = 1.01;

/** A region with a point this many limits away is not looked at further. */
const HOPELESS = 4;

/** A cell whose roughness is over this fraction of the limit seldom decides, and is passed through. */
const COARSE = 0.1;

/** Once a region has failed, the search needs its distance only within this factor. */
const ROUGH = 1.5;

/** Each pair of halvings quarters the gap to the hull, so no part needs this many. */
const MAX_HALVINGS = 48;

// The places in `largest`, after those of the three paths.
const REACHED = 3;
const BOUND = 4;

export class RegionBound {
  /** What distances are taken to. */
  readonly triangle = new FlatTriangle();
  /** The region's outline goes first in these. */
  readonly outlines = new Outlines();
  /** The largest distance that was seen at a point of each path and of any part, and the largest bound of a part. */
  readonly largest = new Float64Array(5);
  private readonly limit: number;
  private readonly extremes = new Extremes();

  constructor(limit: number) {
    this.limit = limit;
  }

  /** A result within the limit is a bound. One past it is only a rough value of the distance. */
  of(tree: QuadraticTree, end: number): number {
    const { largest } = this;
    for (let i = 0; i <= BOUND; i++) largest[i] = 0;
    this.visit(tree, tree.root, 0, end, end, 0);
    const failed = SLACK * largest[REACHED] > this.limit;
    return (failed ? SLACK * largest[REACHED] : largest[BOUND]) + this.triangle.defect;
  }

  /** Bounds the part whose segments lie between `from` and `to`. Its own parts go from `free` on. */
  // prettier-ignore
  private visit(
    tree: QuadraticTree, cell: Cell, from: number, to: number, free: number, halvings: number,
  ): void {
    const { outlines, limit, largest } = this;
    const { box } = outlines;
    if (largest[REACHED] > HOPELESS * limit) return;
    const coarse = COARSE * Math.max(limit, largest[REACHED]);
    outlines.enclose(from, to);
    for (;;) {
      const { axis, at } = cell;
      if (halvings > 0 || cell.roughness <= coarse) {
        const verdict = this.judge(cell, from, to, halvings);
        if (verdict === 'done') return;
        if (verdict === 'halve') break;
        halvings = 0;
      }
      if (box[2 * axis] < at && box[2 * axis + 1] > at) {
        outlines.cut(from, to, free, axis, at);
        const { lowEnd, highStart, highEnd } = outlines;
        this.visit(tree, tree.child(cell, false), free, lowEnd, highEnd, 0);
        return this.visit(tree, tree.child(cell, true), highStart, highEnd, highEnd, 0);
      }
      cell = tree.child(cell, box[2 * axis + 1] > at);
    }
    // The cut goes across the direction in which the part is longer in space.
    const { quadratic } = cell;
    const axis = (box[1] - box[0]) * quadratic[SPEED] >= (box[3] - box[2]) * quadratic[SPEED + 1] ? 0 : 1;
    outlines.cut(from, to, free, axis, (box[2 * axis] + box[2 * axis + 1]) / 2);
    const { lowEnd, highStart, highEnd } = outlines;
    this.visit(tree, cell, free, lowEnd, highEnd, halvings + 1);
    if (highEnd > highStart) this.visit(tree, cell, highStart, highEnd, highEnd, halvings + 1);
  }

  /** Takes the bound of a part in a cell if that is good enough, or says how to get a better one. */
  private judge(
    cell: Cell,
    from: number,
    to: number,
    halvings: number,
  ): 'done' | 'descend' | 'halve' {
    const { triangle, limit, largest, extremes } = this;
    const { found } = extremes;
    const { quadratic } = cell;
    const error = quadratic[ERROR];
    const blur = quadratic[BLUR];
    const isLeaf = Number.isNaN(cell.at);
    if (blur > limit || (isLeaf && error > limit)) throw tooFast();
    extremes.find(quadratic, this.outlines, from, to, triangle);
    const lift = triangle.liftOf(quadratic);
    const plain = length(found[HEIGHT], found[SIDEWAYS]);
    const remainder = length(found[HEIGHT] + lift, found[SIDEWAYS] + error) - plain;
    const bound = plain + remainder + blur;
    for (let i = 0; i <= INNER; i++) {
      const least = found[i < INNER ? i : SEEN] + blur - remainder;
      if (least > largest[i]) largest[i] = least;
    }
    const reached = largest[REACHED];
    const enough = SLACK * reached > limit ? ROUGH * reached : limit;
    const byRemainder = remainder > plain - found[SEEN];
    if (bound > enough && (byRemainder ? !isLeaf : halvings < MAX_HALVINGS))
      return byRemainder ? 'descend' : 'halve';
    largest[BOUND] = Math.max(largest[BOUND], bound);
    return 'done';
  }
}

export function tooFast(): CurveError {
  return new CurveError(
    'tolerance-unreachable',
    'The surface moves by more than the tolerance in the smallest steps of its parameters; ' +
      'expected a larger tolerance, or weights that are closer together.',
  );
}

/** The distance at a height over the plane and a signed distance within it. */
function length(height: number, outside: number): number {
  return outside > 0 ? Math.sqrt(height * height + outside * outside) : height;
}
