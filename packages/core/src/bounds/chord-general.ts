import { loadPiece } from '../chain/chain';
import type { Chain } from '../chain/chain';
import { createControls, loadControls, restrictControls } from '../curves/control-polygon';
import type { ControlPolygon } from '../curves/control-polygon';
import type { PointReader } from '../chain/point-reader';
import { distance, moved } from '../numeric/vector';
import type { Vector } from '../numeric/vector';
import { LEAST_SQUARE } from './chord-planar';
import type { LineDistance } from './chord-planar';

/** The share by which a bound may exceed the true distance. It costs half as much in chords. */
const SLACK = 0.004;

/** Halving quarters the gap to the hull, so this is only reached near extreme weights. */
const MAX_DEPTH = 60;

/** Caps the halvings for one piece; what is left then counts with its hull. */
const MAX_HALVINGS = 2000;

/**
 * `ChordBound` for any degree, dimension and weights, and for strokes that double back.
 *
 * A point at height h over the line is within the limit of an interval of it, ±√(limit² − h²) about
 * its foot. The distance is within the limit if a pointer can visit these intervals in order without
 * going back. By convexity the vertices decide for a polyline, and the control points for a curve.
 */
export class GeneralChordBound {
  private readonly chain: Chain;
  /** Those of the line being bounded. The direction has length 1, or 0 if the line is a point. */
  private start: Vector = [];
  private direction: Vector = [];
  private readonly reader: PointReader;
  /** One control polygon for each depth of halving, made when first needed. */
  private readonly levels: ControlPolygon[] = [];
  private ceilingSquare = 0;
  /** A squared height or length too small to be worth a halving. */
  private negligible = 0;
  private halvings = 0;
  /** The least that the pointer must have advanced. */
  private pointer = 0;
  /** The farthest foot so far, and the most that a later one fell behind it. */
  private peak = 0;
  private setback = 0;
  /** Squared heights: a bound of all so far, and one that the curve is known to reach. */
  private highest = 0;
  private reached = 0;

  constructor(chain: Chain, reader: PointReader) {
    this.chain = chain;
    this.reader = reader;
  }

  measure(
    start: Vector,
    end: Vector,
    from: number,
    to: number,
    limit: number,
    ceiling: number,
  ): LineDistance {
    const { reader } = this;
    const gap = Math.max(distance(start, reader.point(from)), distance(end, reader.point(to)));
    const own = distance(start, end);
    const length = own * own > LEAST_SQUARE ? own : 0;
    this.start = start;
    this.direction = moved(end, start, -1).map((x) => (length > 0 ? x / length : 0));
    this.ceilingSquare = ceiling * ceiling;
    this.negligible = (SLACK * limit) ** 2;
    this.pointer = this.peak = this.setback = this.highest = 0;
    // The middle is usually near the highest point, which spares halving the low parts.
    const { coords } = this.levelAt(0);
    reader.read((from + to) / 2, coords);
    const sag = Math.sqrt((this.reached = this.heightOf(coords, 0, this.footOf(coords, 0))));
    const within =
      gap <= ceiling &&
      (this.chain.maxDegree === 1
        ? this.visit(this.chain.coords, Math.floor(from) + 1, to)
        : this.pieces(from, to));
    if (!within || this.pointer > length) return { error: Infinity, sag };
    // A pointer that stays at the farthest foot so far is a matching too.
    const lag = Math.max(this.setback, this.peak - length);
    return { error: Math.max(gap, Math.min(ceiling, Math.sqrt(this.highest + lag * lag))), sag };
  }

  private pieces(from: number, to: number): boolean {
    const controls = this.levelAt(0);
    for (let piece = Math.floor(from); piece < to; piece++) {
      loadPiece(controls, this.chain, piece);
      restrictControls(controls, Math.max(from - piece, 0), Math.min(to - piece, 1));
      this.halvings = 0;
      if (!this.cell(0)) return false;
    }
    return true;
  }

  /** Visits the control polygon at a depth, halved until its hull is a tight bound. */
  private cell(depth: number): boolean {
    const controls = this.levels[depth];
    const { degree, dimension, coords } = controls;
    let hull = 0;
    let low = Infinity;
    let high = -Infinity;
    let forward = true;
    let backward = true;
    for (let j = 0; j <= degree; j++) {
      const foot = this.footOf(coords, j * dimension);
      const height = this.heightOf(coords, j * dimension, foot);
      if (j === 0 || j === degree) this.reached = Math.max(this.reached, height);
      hull = Math.max(hull, height);
      if (foot < high) forward = false;
      if (foot > low) backward = false;
      low = Math.min(low, foot);
      high = Math.max(high, foot);
    }
    if (this.reached > this.ceilingSquare) return false;
    const { negligible } = this;
    const tight = hull <= this.reached * (1 + 2 * SLACK) || hull <= negligible;
    const ordered = forward || backward || (high - low) ** 2 <= negligible;
    if (
      degree === 1 ||
      (tight && ordered) ||
      depth === MAX_DEPTH ||
      this.halvings++ >= MAX_HALVINGS
    )
      return this.visit(coords, 0, degree + 1);
    const half = this.levelAt(depth + 1);
    loadControls(half, degree, coords, 0, controls.rational ? controls.weights : null);
    restrictControls(half, 0, 0.5);
    if (!this.cell(depth + 1)) return false;
    loadControls(half, degree, coords, 0, controls.rational ? controls.weights : null);
    restrictControls(half, 0.5, 1);
    return this.cell(depth + 1);
  }

  private levelAt(depth: number): ControlPolygon {
    return (this.levels[depth] ??= createControls(this.chain.maxDegree, this.chain.dimension));
  }

  /** How far along the line a point lies. */
  private footOf(coords: Float64Array, at: number): number {
    const { start, direction } = this;
    let foot = 0;
    for (let k = 0; k < start.length; k++) foot += (coords[at + k] - start[k]) * direction[k];
    return foot;
  }

  /** The squared height of a point over its foot. */
  private heightOf(coords: Float64Array, at: number, foot: number): number {
    const { start, direction } = this;
    let height = 0;
    for (let k = 0; k < start.length; k++) {
      const offset = coords[at + k] - start[k] - foot * direction[k];
      height += offset * offset;
    }
    return height;
  }

  /** Moves the pointer into the interval of each point from `first` to before `end`, if it has not passed it. */
  private visit(coords: Float64Array, first: number, end: number): boolean {
    const { dimension } = this.chain;
    for (let i = first; i < end; i++) {
      const foot = this.footOf(coords, i * dimension);
      const height = this.heightOf(coords, i * dimension, foot);
      const reach = Math.sqrt(this.ceilingSquare - height);
      if (!(this.pointer <= foot + reach)) return false;
      if (foot - reach > this.pointer) this.pointer = foot - reach;
      if (height > this.highest) this.highest = height;
      if (foot > this.peak) this.peak = foot;
      else if (this.peak - foot > this.setback) this.setback = this.peak - foot;
    }
    return true;
  }
}
