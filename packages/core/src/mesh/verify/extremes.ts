import { SCALE, SPEED, START } from '../patch/quadratic';
import type { Quadratic } from '../patch/quadratic';
import { EDGE } from './flat-triangle';
import type { FlatTriangle } from './flat-triangle';
import { INNER, SEGMENT } from './outline';
import type { Outlines } from './outline';

// The places in `found`. Before them is, for each owner, a distance that some point of its segments has.
/** The largest height over the plane, either way. */
export const HEIGHT = 4;
/** At least the largest distance within the plane: of a path from its edge, and of all else from the triangle, with a sign. */
export const SIDEWAYS = 5;
/** A distance that some point has. */
export const SEEN = 6;

/** A Jacobian under this fraction of the product of the speeds may be rounding. */
const LEAST_JACOBIAN = 2 ** -40;

/**
 * How far a cell's quadratic gets from a triangle over a region in the cell. Its height over the
 * plane has its extremes in closed form. How far it sticks out sideways is convex, so unless it folds
 * that is greatest on the outline.
 */
export class Extremes {
  readonly found = new Float64Array(7);
  /** The terms of the quadratic, in the triangle's axes. */
  private readonly local = new Float64Array(18);

  /** `outlines.box` encloses the region, whose segments lie between `from` and `to`. */
  find(
    quadratic: Quadratic,
    outlines: Outlines,
    from: number,
    to: number,
    triangle: FlatTriangle,
  ): void {
    const { local: q, found } = this;
    const { segments } = outlines;
    const { edges } = triangle;
    triangle.toAxes(quadratic, q);
    const fromU = quadratic[START];
    const fromV = quadratic[START + 1];
    const byU = quadratic[SCALE];
    const byV = quadratic[SCALE + 1];
    // The height is level at this point, and has an extreme there if it curves the same way all round.
    const determinant = 4 * q[15] * q[17] - q[16] * q[16];
    const levelS = (q[16] * q[14] - 2 * q[17] * q[13]) / determinant;
    const levelT = (q[16] * q[13] - 2 * q[15] * q[14]) / determinant;
    // prettier-ignore
    let height = 0, sideways = -Infinity, winding = 0;
    found[0] = found[1] = found[2] = found[INNER] = 0;
    for (let i = from; i < to; i += SEGMENT) {
      const s = (segments[i] - fromU) * byU - 1;
      const t = (segments[i + 1] - fromV) * byV - 1;
      const endS = (segments[i + 2] - fromU) * byU - 1;
      const endT = (segments[i + 3] - fromV) * byV - 1;
      const owner = segments[i + 4] | 0;
      // Along a segment, a coordinate is start + slope · τ + bend · τ².
      const ds = endS - s;
      const dt = endT - t;
      // prettier-ignore
      const ss = s * s, st = s * t, tt = t * t, dss = 2 * s * ds, dst = s * dt + t * ds, dtt = 2 * t * dt,
        bss = ds * ds, bst = ds * dt, btt = dt * dt;
      const x = q[0] + s * q[1] + t * q[2] + ss * q[3] + st * q[4] + tt * q[5];
      const y = q[6] + s * q[7] + t * q[8] + ss * q[9] + st * q[10] + tt * q[11];
      const z = q[12] + s * q[13] + t * q[14] + ss * q[15] + st * q[16] + tt * q[17];
      const slopeX = ds * q[1] + dt * q[2] + dss * q[3] + dst * q[4] + dtt * q[5];
      const slopeY = ds * q[7] + dt * q[8] + dss * q[9] + dst * q[10] + dtt * q[11];
      const slopeZ = ds * q[13] + dt * q[14] + dss * q[15] + dst * q[16] + dtt * q[17];
      const peak = peakOf(z, slopeZ, bss * q[15] + bst * q[16] + btt * q[17]);
      let off: number;
      let square = peak * peak;
      if (owner === INNER) {
        // The curve lies between its Bézier points, the last of which starts another segment.
        off = triangle.outside(x, y);
        if (off > 0 && z * z + off * off > square) square = z * z + off * off;
        const middle = triangle.outside(x + slopeX / 2, y + slopeY / 2);
        if (middle > off) off = middle;
      } else {
        const at = EDGE * owner;
        // prettier-ignore
        const dx = edges[at + 2], dy = edges[at + 3], px = x - edges[at], py = y - edges[at + 1];
        const bendX = bss * q[3] + bst * q[4] + btt * q[5];
        const bendY = bss * q[9] + bst * q[10] + btt * q[11];
        const beside = py * dx - px * dy;
        const across = peakOf(beside, slopeY * dx - slopeX * dy, bendY * dx - bendX * dy);
        const along = px * dx + py * dy;
        const past =
          peakOf(along, slopeX * dx + slopeY * dy, bendX * dx + bendY * dy) - edges[at + 4];
        const startPast = Math.abs(along) - edges[at + 4];
        const atStart = z * z + beside * beside + (startPast > 0 ? startPast * startPast : 0);
        off = past > 0 ? Math.sqrt(across * across + past * past) : across;
        if (across * across > square) square = across * across;
        if (atStart > square) square = atStart;
      }
      if (peak > height) height = peak;
      if (off > sideways) sideways = off;
      if (square > found[owner]) found[owner] = square;
      if (t > levelT !== endT > levelT && s + (ds * (levelT - t)) / dt > levelS)
        winding += dt > 0 ? 1 : -1;
    }
    if (determinant > 0 && winding !== 0)
      height = Math.max(height, Math.abs(q[12] + (levelS * q[13] + levelT * q[14]) / 2));
    let seen = height;
    for (let owner = 0; owner <= INNER; owner++) {
      const distance = (found[owner] = Math.sqrt(found[owner]));
      if (distance > seen) seen = distance;
    }
    found[HEIGHT] = height;
    found[SIDEWAYS] = sideways;
    found[SEEN] = seen;
    this.addFold(quadratic, outlines.box);
  }

  /**
   * Unless the Jacobian of x and y keeps its sign on the box, the region may fold out past its outline.
   * A point then lies off the mean of the corners by the quadratic terms of their covariance.
   */
  private addFold(quadratic: Quadratic, box: Float64Array): void {
    const q = this.local;
    const halfS = ((box[1] - box[0]) * quadratic[SCALE]) / 2;
    const halfT = ((box[3] - box[2]) * quadratic[SCALE + 1]) / 2;
    const s = (box[0] - quadratic[START]) * quadratic[SCALE] - 1 + halfS;
    const t = (box[2] - quadratic[START + 1]) * quadratic[SCALE + 1] - 1 + halfT;
    // The first and second derivatives in the middle of the box.
    // prettier-ignore
    const xss = 2 * q[3], xst = q[4], xtt = 2 * q[5], yss = 2 * q[9], yst = q[10], ytt = 2 * q[11],
      xs = q[1] + s * xss + t * xst, xt = q[2] + s * xst + t * xtt,
      ys = q[7] + s * yss + t * yst, yt = q[8] + s * yst + t * ytt;
    const change =
      halfS * Math.abs(xs * yst - ys * xst + xss * yt - yss * xt) +
      halfT * Math.abs(xs * ytt - ys * xtt + xst * yt - yst * xt) +
      halfS * halfS * Math.abs(xss * yst - yss * xst) +
      halfS * halfT * Math.abs(xss * ytt - yss * xtt) +
      halfT * halfT * Math.abs(xst * ytt - yst * xtt);
    const speeds =
      (quadratic[SPEED] * quadratic[SPEED + 1]) / (quadratic[SCALE] * quadratic[SCALE + 1]);
    if (Math.abs(xs * yt - ys * xt) > change + LEAST_JACOBIAN * speeds) return;
    for (let at = 3; at <= 9; at += 6)
      this.found[SIDEWAYS] +=
        halfS * (halfS * Math.abs(q[at]) + halfT * Math.abs(q[at + 1])) +
        halfT * halfT * Math.abs(q[at + 2]);
  }
}

/** The largest size of start + slope · τ + bend · τ², for τ from 0 to 1. */
function peakOf(start: number, slope: number, bend: number): number {
  const atStart = Math.abs(start);
  const atEnd = Math.abs(start + slope + bend);
  const atEnds = atStart > atEnd ? atStart : atEnd;
  if (slope > 0 === slope + 2 * bend > 0) return atEnds;
  const inside = Math.abs(start - (slope * slope) / (4 * bend));
  return inside > atEnds ? inside : atEnds;
}
