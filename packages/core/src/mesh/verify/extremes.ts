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
    triangle.toAxes(quadratic, this.local);
    this.walk(quadratic, outlines.segments, from, to, triangle);
    this.addFold(quadratic, outlines.box);
  }

  private walk(
    quadratic: Quadratic,
    segments: Float64Array,
    from: number,
    to: number,
    triangle: FlatTriangle,
  ): void {
    const { local: q, found } = this;
    const { edges } = triangle;
    // prettier-ignore
    const x0 = q[0], xs = q[1], xt = q[2], xss = q[3], xst = q[4], xtt = q[5],
      y0 = q[6], ys = q[7], yt = q[8], yss = q[9], yst = q[10], ytt = q[11],
      z0 = q[12], zs = q[13], zt = q[14], zss = q[15], zst = q[16], ztt = q[17];
    const fromU = quadratic[START];
    const fromV = quadratic[START + 1];
    const byU = quadratic[SCALE];
    const byV = quadratic[SCALE + 1];
    // The height is level at this point, and has an extreme there if it curves the same way all round.
    const determinant = 4 * zss * ztt - zst * zst;
    const levelS = (zst * zt - 2 * ztt * zs) / determinant;
    const levelT = (zst * zs - 2 * zss * zt) / determinant;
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
      const x = x0 + s * (xs + s * xss + t * xst) + t * (xt + t * xtt);
      const y = y0 + s * (ys + s * yss + t * yst) + t * (yt + t * ytt);
      const z = z0 + s * (zs + s * zss + t * zst) + t * (zt + t * ztt);
      // prettier-ignore
      const dss = 2 * s * ds, dst = s * dt + t * ds, dtt = 2 * t * dt, bss = ds * ds, bst = ds * dt, btt = dt * dt;
      const slopeX = ds * xs + dt * xt + dss * xss + dst * xst + dtt * xtt;
      const slopeY = ds * ys + dt * yt + dss * yss + dst * yst + dtt * ytt;
      const slopeZ = ds * zs + dt * zt + dss * zss + dst * zst + dtt * ztt;
      const peak = peakOf(z, slopeZ, bss * zss + bst * zst + btt * ztt);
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
        const bendX = bss * xss + bst * xst + btt * xtt;
        const bendY = bss * yss + bst * yst + btt * ytt;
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
      height = Math.max(height, Math.abs(z0 + (levelS * zs + levelT * zt) / 2));
    let seen = height;
    for (let owner = 0; owner <= INNER; owner++) {
      const distance = (found[owner] = Math.sqrt(found[owner]));
      if (distance > seen) seen = distance;
    }
    found[HEIGHT] = height;
    found[SIDEWAYS] = sideways;
    found[SEEN] = seen;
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
  if (slope * (slope + 2 * bend) >= 0) return atEnds;
  const inside = Math.abs(start - (slope * slope) / (4 * bend));
  return inside > atEnds ? inside : atEnds;
}
