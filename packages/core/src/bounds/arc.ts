// Bounds the Fréchet distance between a stretch of a planar chain and a circular arc.
//
// It is `ChordBound` bent round the arc. With the origin at the arc's middle, x along it and the
// curvature κ, a point at distance d to the left of the circle has the *height*
// y − κ(x² + y²)/2 = d − κd²/2. This needs no centre, so it stays accurate as κ goes to 0. Along a
// piece of degree n the height is a rational function of degree 2n, and its Bézier coefficients
// bound it. The point's *foot* is the arc length of its radial projection, and the arc's point at
// length s is within √(d² + (1 + |κd|)c²) of it, where c is s − foot or the diameter. So a pointer
// that visits an interval about each foot, and never goes back, is a matching.
import { loadPiece } from '../chain/chain';
import type { Chain } from '../chain/chain';
import { createControls, loadControls, restrictControls } from '../curves/control-polygon';
import type { ControlPolygon } from '../curves/control-polygon';
import { floats } from '../numeric/arrays';
import { binomials } from '../numeric/binomial';
import type { Vector } from '../numeric/vector';

/** The largest bulge that `arcAllowance` covers, a sweep of 331°. A full circle has none. */
export const MAX_BULGE = 8;

/** The share by which a bound under the limit may exceed the true distance, as for Bézier curves. */
const SLACK = 0.1;

/** Heights under this share of the limit are not worth tightening. */
const NEGLIGIBLE = 1 / 64;

/** Halving quarters the gap to the hull, so this is only reached near extreme weights. */
const MAX_DEPTH = 60;

/** Where the curve runs back, cells this deep are short enough that their offset hardly varies. */
const MAX_LAG_DEPTH = 8;

/** Caps the halvings for one piece, which gives up on an arc that only just fits. */
const MAX_HALVINGS = 400;

/**
 * What rounding adds to `chainAllowance` for an arc.
 *
 * In the bound, coordinates about the arc's middle are under 8. Each term of a height is wrong by
 * 8 ε of itself at most. Up to 2.5 radii from there both are under 10, and a distance changes at most
 * twice as fast as its height; farther out, the distance's relative error is the height's. On the way out, an end that moves by
 * δ ≤ 0.71 ε · reach moves an arc of bulge 8 by 4.1 δ, and its control points round twice more.
 */
export function arcAllowance({ frame }: Chain): number {
  return Number.EPSILON * (320 + 10 * frame.reach);
}

export class ArcBound {
  private readonly chain: Chain;
  /** For each depth of halving, a control polygon about the arc's middle. */
  private readonly cells: ControlPolygon[] = [];
  /** For each depth of halving, the numerators of the height's coefficients, then their weights. */
  private readonly heights: Float64Array[] = [];
  private curvature = 0.5;
  private radius = 0.5;
  private limit = 0.5;
  private halvings = 0;
  /** As in `ChordBound`: the least that the pointer has advanced, the farthest foot, the worst lag. */
  private pointer = 0.5;
  private peak = 0.5;
  private setback = 0.5;
  /** The foot at the end of the last cell. */
  private lastFoot = 0.5;
  /** Distances from the circle: a bound of all so far, and one that the curve is known to reach. */
  private highest = 0.5;
  private reached = 0.5;

  constructor(chain: Chain) {
    this.chain = chain;
  }

  /** A bound for the arc against the chain between two positions, or Infinity if none is within `limit`. */
  distance(
    start: Vector,
    end: Vector,
    bulge: number,
    from: number,
    to: number,
    limit: number,
  ): number {
    const dx = end[0] - start[0];
    const dy = end[1] - start[1];
    const chord = Math.sqrt(dx * dx + dy * dy);
    const proper = chord > 1e-100 && Math.abs(bulge) > 1e-100 && Math.abs(bulge) <= MAX_BULGE;
    if (!(proper && from < to)) return Infinity;
    const curvature = (4 * bulge) / (chord * (1 + bulge * bulge));
    const half = (2 * Math.atan(bulge)) / curvature;
    const x = start[0] + (dx + bulge * dy) / 2;
    const y = start[1] + (dy - bulge * dx) / 2;
    this.curvature = curvature;
    this.radius = 1 / Math.abs(curvature);
    this.limit = limit;
    this.pointer = this.peak = -half;
    this.setback = this.highest = 0;
    this.lastFoot = NaN;
    this.reached = NEGLIGIBLE * this.limit;
    const cell = this.cellAt(0);
    const { coords } = cell;
    let gap = 0;
    for (let piece = Math.floor(from); piece < to; piece++) {
      loadPiece(cell, this.chain, piece);
      restrictControls(cell, Math.max(from - piece, 0), Math.min(to - piece, 1));
      for (let i = 0; i <= 2 * cell.degree; i += 2) {
        const along = ((coords[i] - x) * dx + (coords[i + 1] - y) * dy) / chord;
        coords[i + 1] = ((coords[i + 1] - y) * dx - (coords[i] - x) * dy) / chord;
        coords[i] = along;
      }
      if (piece <= from) gap = this.gapTo(-half, coords, 0);
      if (piece + 1 >= to) gap = Math.max(gap, this.gapTo(half, coords, 2 * cell.degree));
      this.halvings = 0;
      if (!(gap <= this.limit && this.visitCell(0))) return Infinity;
    }
    if (!(this.pointer <= half)) return Infinity;
    // A pointer that stays at the farthest foot so far is a matching too.
    const lag = Math.max(this.setback, this.peak - half);
    return Math.min(this.limit, Math.max(gap, this.slant(this.highest, lag)));
  }

  /** Moves the pointer along the cell at a depth, which is halved until that can be done. */
  private visitCell(depth: number): boolean {
    const cell = this.cells[depth];
    const { degree, coords } = cell;
    // The pointer must be at `lead` or beyond when the cell ends, and not beyond `trail` as it starts.
    const endFoot = this.foot(coords, 2 * degree);
    let trail = this.foot(coords, 0);
    let lead = endFoot;
    // Feet jump by a whole turn opposite the arc's middle, also where that is just between two cells.
    const turn = Math.PI * this.radius;
    const jumps = Math.abs(trail - this.lastFoot) >= turn;
    const forward = !jumps && trail <= lead && lead - trail < turn && this.runsForward(cell);
    for (let j = 0; j <= degree && !forward; j++) {
      const foot = this.foot(coords, 2 * j);
      trail = Math.min(trail, foot);
      lead = Math.max(lead, foot);
    }
    // Feet that span half a turn are no convex wedge, and the curve may have any foot.
    const round = jumps || lead - trail >= turn;
    if (round) [trail, lead] = [-turn, turn];
    // A cell that may run back is seen from one place, so it must be short, or the circle small.
    const back = forward ? 0 : lead - trail;
    if (back <= this.limit / 4 || (round && 2 * this.radius <= this.limit)) {
      this.loadHeights(cell);
      const offset = this.largestOffset(2 * degree, 0);
      if (!(offset <= this.limit)) return false;
      const chord = Math.sqrt((this.limit ** 2 - offset ** 2) / (1 + offset / this.radius));
      const reach = chord >= 2 * this.radius ? Infinity : chord;
      if (this.pointer <= trail + reach && back <= 2 * reach) {
        this.pointer = Math.max(this.pointer, lead - reach);
        this.setback = Math.max(this.setback, this.peak - trail, back);
        this.peak = Math.max(this.peak, lead);
        this.lastFoot = endFoot;
        this.highest = Math.max(this.highest, offset);
        return true;
      }
      if (depth > MAX_LAG_DEPTH) return false;
    }
    if (depth === MAX_DEPTH || this.halvings++ >= MAX_HALVINGS) return false;
    if (!(Math.abs(this.offsetOf(this.heightOf(coords, 0))) <= this.limit)) return false;
    const half = this.cellAt(depth + 1);
    for (let side = 0; side < 1; side += 0.5) {
      loadControls(half, degree, coords, 0, cell.rational ? cell.weights : null);
      restrictControls(half, side, side + 0.5);
      if (!this.visitCell(depth + 1)) return false;
    }
    return true;
  }

  /** Whether every leg of the control polygon advances round the centre, seen from every control point. */
  private runsForward({ degree, coords }: ControlPolygon): boolean {
    const { curvature } = this;
    for (let j = 0; j < 2 * degree; j += 2) {
      const dx = coords[j + 2] - coords[j];
      const dy = coords[j + 3] - coords[j + 1];
      for (let i = 0; i <= 2 * degree; i += 2)
        if (dx + curvature * (dy * coords[i] - dx * coords[i + 1]) < 0) return false;
    }
    return true;
  }

  /** The product of two Bézier forms: coefficient k sums the height's polar form over i + j = k. */
  private loadHeights({ degree, coords, weights, rational }: ControlPolygon): void {
    const out = this.heightsAt(0);
    const size = 2 * degree + 1;
    const choose = binomials(degree);
    const chooseTwice = binomials(2 * degree);
    for (let k = 0; k < size; k++) {
      let sum = 0;
      let total = 0;
      for (let i = Math.max(k - degree, 0), j = k - i; i <= j; i++, j--) {
        const weight =
          (i < j ? 2 : 1) * choose[i] * choose[j] * (rational ? weights[i] * weights[j] : 1);
        const product = coords[2 * i] * coords[2 * j] + coords[2 * i + 1] * coords[2 * j + 1];
        sum += weight * (coords[2 * i + 1] + coords[2 * j + 1] - this.curvature * product);
        total += weight;
      }
      out[k] = sum / (2 * chooseTwice[k]);
      out[size + k] = total / chooseTwice[k];
    }
  }

  /** A bound of the distance from the circle, from the heights at a depth. It halves them in place. */
  private largestOffset(degree: number, depth: number): number {
    const row = this.heights[depth];
    const size = degree + 1;
    for (let most = 0; ;) {
      const first = row[0] / row[size];
      let low = first;
      let high = first;
      for (let k = 1; k < size; k++) {
        const height = row[k] / row[size + k];
        if (height < low) low = height;
        if (height > high) high = height;
      }
      const hull = Math.max(this.offsetOf(high), -this.offsetOf(low));
      this.reached = Math.max(this.reached, Math.abs(this.offsetOf(first)));
      if (!(this.reached <= this.limit)) return Infinity;
      const enough = Math.min(Math.max((1 + SLACK) * this.reached, this.highest), this.limit);
      if (hull <= enough || depth === MAX_DEPTH || this.halvings++ >= MAX_HALVINGS)
        return Math.max(most, hull);
      // De Casteljau leaves the second half here, and the first one level down.
      const left = this.heightsAt(depth + 1);
      for (let r = 0; r < size; r++) {
        left[r] = row[0];
        left[size + r] = row[size];
        for (let k = 0; k < degree - r; k++) {
          row[k] = (row[k] + row[k + 1]) / 2;
          row[size + k] = (row[size + k] + row[size + k + 1]) / 2;
        }
      }
      this.reached = Math.max(this.reached, Math.abs(this.offsetOf(row[0] / row[size])));
      most = Math.max(most, this.largestOffset(degree, depth + 1));
    }
  }

  private heightOf(coords: Float64Array, at: number): number {
    return coords[at + 1] - (this.curvature * (coords[at] ** 2 + coords[at + 1] ** 2)) / 2;
  }

  /** The distance to the left of the circle at a height. A coefficient beyond the centre counts as there. */
  private offsetOf(height: number): number {
    const square = 1 - 2 * this.curvature * height;
    const offset = (2 * height) / (1 + Math.sqrt(Math.max(square, 0)));
    // The root loses half its digits near the centre.
    return square < 1 / 4 ? offset * (1 + 2 ** -20) : offset;
  }

  private foot(coords: Float64Array, at: number): number {
    const { curvature } = this;
    return Math.atan2(curvature * coords[at], 1 - curvature * coords[at + 1]) / curvature;
  }

  /** A bound of the distance from a point to the arc's point at a length from its middle. */
  private gapTo(length: number, coords: Float64Array, at: number): number {
    const offset = Math.abs(this.offsetOf(this.heightOf(coords, at)));
    return this.slant(offset, this.foot(coords, at) - length);
  }

  private slant(offset: number, lag: number): number {
    const chord = Math.min(Math.abs(lag), 2 * this.radius);
    return Math.sqrt(offset * offset + (1 + offset / this.radius) * chord * chord);
  }

  private cellAt(depth: number): ControlPolygon {
    return (this.cells[depth] ??= createControls(this.chain.maxDegree, 2));
  }

  private heightsAt(depth: number): Float64Array {
    return (this.heights[depth] ??= floats(4 * this.chain.maxDegree + 2));
  }
}
