// The curves that the topology checks work on, and the measures that their hulls give.
//
// Each outline is simplified in a frame of its own, so curves are compared in world coordinates,
// exactly as they will be returned, times one power of two that brings the drawing within ±1.
import type { Chain } from '../../../chain/chain';
import { createControls, elevateControls, restrictControls } from '../../../curves/control-polygon';
import type { ControlPolygon } from '../../../curves/control-polygon';
import type { Frame } from '../../../curves/frame';
import { pointOf } from '../../../numeric/vector';
import type { Vector } from '../../../numeric/vector';

/** What rounding can do to a coordinate within ±1 in a few operations. */
export const ROUNDING = 4 * Number.EPSILON;

/** A double has this many binary places, so a curve that is halved as often is a point. */
export const MAX_DEPTH = 52;

/** A Bézier curve in the plane, rational if it has weights. */
export class PlanarBezier {
  readonly points: readonly Vector[];
  readonly weights: readonly number[] | null;
  readonly start: Vector;
  readonly end: Vector;
  /** Least x and y, then greatest x and y. */
  readonly box: readonly number[];
  /** Bounds how far the curve gets from its chord. */
  readonly thickness: number;
  private halved: readonly PlanarBezier[] | null = null;

  constructor(points: readonly Vector[], weights: readonly number[] | null = null) {
    this.points = points;
    this.weights = weights;
    this.start = points[0];
    this.end = points[points.length - 1];
    const box = [points[0][0], points[0][1], points[0][0], points[0][1]];
    let thickness = 0;
    for (let j = 1; j < points.length; j++) {
      const x = points[j][0];
      const y = points[j][1];
      if (x < box[0]) box[0] = x;
      if (y < box[1]) box[1] = y;
      if (x > box[2]) box[2] = x;
      if (y > box[3]) box[3] = y;
      if (j + 1 < points.length) thickness = Math.max(thickness, chordDistance(this, points[j]));
    }
    this.box = box;
    this.thickness = thickness;
  }

  /** Kept, since a curve is compared with many. They share their joint exactly. */
  halves(): readonly PlanarBezier[] {
    if (this.halved !== null) return this.halved;
    const early = this.between(0, 0.5);
    const late = this.between(0.5, 1);
    return (this.halved = [early, late.withEnds(early.end, this.end)]);
  }

  /** Frees the halves, which after a close comparison are many times the curve's own size. */
  forgetHalves(): void {
    this.halved = null;
  }

  between(from: number, to: number): PlanarBezier {
    if (from === 0 && to === 1) return this;
    const controls = this.controls();
    restrictControls(controls, from, to);
    return fromControls(controls);
  }

  elevated(degree: number): PlanarBezier {
    const controls = this.controls(degree);
    elevateControls(controls, degree);
    return fromControls(controls);
  }

  /** The same curve with a weight of 1 at each end, by a Möbius change of its parameter. */
  standardForm(): PlanarBezier {
    const { points, weights } = this;
    if (weights === null) return this;
    const degree = weights.length - 1;
    const growth = (weights[degree] / weights[0]) ** (1 / degree);
    return new PlanarBezier(
      points,
      weights.map((weight, j) => weight / weights[0] / growth ** j),
    );
  }

  reversed(): PlanarBezier {
    const { points, weights } = this;
    return new PlanarBezier([...points].reverse(), weights && [...weights].reverse());
  }

  withEnds(start: Vector, end: Vector): PlanarBezier {
    return new PlanarBezier([start, ...this.points.slice(1, -1), end], this.weights);
  }

  controls(maxDegree = this.points.length - 1): ControlPolygon {
    const { points, weights } = this;
    const controls = createControls(maxDegree, 2);
    controls.degree = points.length - 1;
    controls.rational = weights !== null;
    for (let j = 0; j < points.length; j++) {
      controls.coords[2 * j] = points[j][0];
      controls.coords[2 * j + 1] = points[j][1];
      if (weights !== null) controls.weights[j] = weights[j];
    }
    return controls;
  }
}

function fromControls({ degree, coords, rational, weights }: ControlPolygon): PlanarBezier {
  const points: Vector[] = [];
  for (let j = 0; j <= degree; j++) points.push(pointOf(coords, j, 2));
  return new PlanarBezier(points, rational ? Array.from(weights.subarray(0, degree + 1)) : null);
}

/** The local point that starts at `coords[at]`, in the coordinates of the drawing. */
export function scaledPoint(
  { origin, unit }: Frame,
  coords: ArrayLike<number>,
  at: number,
  scale: number,
): Vector {
  return [(coords[at] * unit + origin[0]) * scale, (coords[at + 1] * unit + origin[1]) * scale];
}

export function pieceOf(chain: Chain, piece: number, scale: number): PlanarBezier {
  const { starts, coords, frame } = chain;
  const first = starts[piece];
  const last = starts[piece + 1];
  const points = [scaledPoint(frame, coords, 2 * first, scale)];
  for (let i = first + 1; i <= last; i++) points.push(scaledPoint(frame, coords, 2 * i, scale));
  const weights =
    last > first + 1 ? chain.weights?.subarray(first + piece, last + piece + 1) : null;
  const rational = weights?.some((weight) => weight !== weights[0]);
  return new PlanarBezier(points, weights && rational ? Array.from(weights) : null);
}

/** The chain's own pieces between two positions. */
export function curvesBetween(
  chain: Chain,
  from: number,
  to: number,
  scale: number,
): PlanarBezier[] {
  const curves: PlanarBezier[] = [];
  for (let piece = Math.floor(from); piece < to; piece++)
    curves.push(
      pieceOf(chain, piece, scale).between(Math.max(from - piece, 0), Math.min(to - piece, 1)),
    );
  return curves;
}

/** The distance from a point to the curve's chord. */
export function chordDistance({ start, end }: PlanarBezier, point: Vector): number {
  const x = start[0];
  const y = start[1];
  return segmentDistance(point[0] - x, point[1] - y, end[0] - x, end[1] - y);
}

/** The distance from (x, y) to the line from the origin to (dx, dy). */
export function segmentDistance(x: number, y: number, dx: number, dy: number): number {
  const along = (x * dx + y * dy) / (dx * dx + dy * dy);
  const t = along > 0 ? Math.min(along, 1) : 0;
  return Math.sqrt((x - t * dx) ** 2 + (y - t * dy) ** 2);
}

/** Twice the signed area of a triangle: positive if `point` is left of the line from a to b. */
export function sideOf(a: Vector, b: Vector, point: Vector): number {
  return (b[0] - a[0]) * (point[1] - a[1]) - (b[1] - a[1]) * (point[0] - a[0]);
}

export function isSame(a: Vector, b: Vector): boolean {
  return a[0] === b[0] && a[1] === b[1];
}

/** Whether the control polygon only moves forward along its chord, so that it has no loop. */
export function advances({ points, start, end }: PlanarBezier): boolean {
  const dx = end[0] - start[0];
  const dy = end[1] - start[1];
  for (let j = 1; j < points.length; j++)
    if ((points[j][0] - points[j - 1][0]) * dx + (points[j][1] - points[j - 1][1]) * dy < 0)
      return false;
  return dx !== 0 || dy !== 0;
}
