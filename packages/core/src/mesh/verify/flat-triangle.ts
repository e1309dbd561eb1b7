import { distance } from '../../numeric/vector';
import type { Vector } from '../../numeric/vector';
import { NORMAL, errorAlong } from '../patch/quadratic';
import type { Quadratic } from '../patch/quadratic';

/** Where the x, y and z axes and the origin start in a frame. */
const [X, Y, Z, ORIGIN] = [0, 3, 6, 9];

/** Where there is no normal to keep to, at least one of these is far from the x axis. */
const SPARE_UPS = [[0, 0, 1], [0, 1, 0]]; // prettier-ignore

/** An edge is x and y of its middle, those of its direction, and half its length. */
export const EDGE = 5;

/**
 * A triangle in axes of its own: its longest side runs from the origin along x, and its third corner
 * has y ≥ 0 and z = 0. It may be a segment or a point.
 */
export class FlatTriangle {
  readonly frame = new Float64Array(12);
  /** Each lies opposite the corner of the same index, in the order given to `set`. */
  readonly edges = new Float64Array(3 * EDGE);
  /** The base's length, the third corner, one over the lengths of the other sides, and the defect. */
  private readonly shape = new Float64Array(6);

  /** How far the third corner is from where the axes put it. Only rounding makes it more than 0. */
  get defect(): number {
    return this.shape[5];
  }

  /** `first` is the index of the corner a. */
  set(a: Vector, b: Vector, c: Vector, first = 0): void {
    const { frame, shape } = this;
    const base = distance(a, b);
    if (base < distance(b, c) || base < distance(c, a)) return this.set(b, c, a, first + 1);
    for (let k = 0; k < 3; k++) {
      frame[ORIGIN + k] = a[k];
      frame[X + k] = base > 0 ? (b[k] - a[k]) / base : k === 0 ? 1 : 0;
      frame[Y + k] = c[k] - a[k];
    }
    unitCross(frame, X, Y, Z);
    // There may be no normal, or one of mostly rounding that lies along x. Then any other will do.
    for (let i = 0; !(unitCross(frame, Z, X, Y) > 1 / 2) && i < 2; i++) frame.set(SPARE_UPS[i], Z);
    unitCross(frame, X, Y, Z);
    // prettier-ignore
    let x = 0, y = 0, z = 0;
    for (let k = 0; k < 3; k++) {
      x += (c[k] - a[k]) * frame[X + k];
      y += (c[k] - a[k]) * frame[Y + k];
      z += (c[k] - a[k]) * frame[Z + k];
    }
    shape[5] = Math.abs(z) + Math.max(-y, 0);
    y = Math.max(y, 0);
    shape[0] = base;
    shape[1] = x;
    shape[2] = y;
    shape[4] = this.setEdge(first, base, x, y);
    shape[3] = this.setEdge((first + 1) % 3, 0, x, y);
    this.setEdge((first + 2) % 3, 0, base, 0);
  }

  /** The edge from a point of the x axis to (x, y). Returns one over its length. */
  private setEdge(index: number, start: number, x: number, y: number): number {
    const { edges } = this;
    const length = Math.sqrt((x - start) * (x - start) + y * y);
    const scale = 1 / (length || 1);
    edges[EDGE * index] = (start + x) / 2;
    edges[EDGE * index + 1] = y / 2;
    edges[EDGE * index + 2] = length ? (x - start) * scale : 1;
    edges[EDGE * index + 3] = y * scale;
    edges[EDGE * index + 4] = length / 2;
    return scale;
  }

  /** Writes the terms of a quadratic in the triangle's axes. */
  toAxes(terms: Quadratic, out: Float64Array): void {
    const { frame } = this;
    for (let i = 0; i < 6; i++) {
      const x = i ? terms[i] : terms[0] - frame[ORIGIN];
      const y = i ? terms[6 + i] : terms[6] - frame[ORIGIN + 1];
      const z = i ? terms[12 + i] : terms[12] - frame[ORIGIN + 2];
      out[i] = x * frame[0] + y * frame[1] + z * frame[2];
      out[6 + i] = x * frame[3] + y * frame[4] + z * frame[5];
      out[12 + i] = x * frame[6] + y * frame[7] + z * frame[8];
    }
  }

  /** A bound of a quadratic's remainder along z. */
  liftOf(quadratic: Quadratic): number {
    const { frame } = this;
    let cosine = 0;
    for (let k = 0; k < 3; k++) cosine += quadratic[NORMAL + k] * frame[Z + k];
    return errorAlong(quadratic, cosine);
  }

  /** The signed distance in the plane, which is convex: negative inside. Near a corner it may be more. */
  outside(x: number, y: number): number {
    const { shape } = this;
    const left = (y * shape[1] - x * shape[2]) * shape[3];
    const right = ((x - shape[0]) * shape[2] + y * (shape[0] - shape[1])) * shape[4];
    const upper = left > right ? left : right;
    if (y > 0 && upper < 0) return -y > upper ? -y : upper;
    // Off the triangle, the distance to any of its sides is at least that to the triangle.
    return this.toSide(x, y);
  }

  /** The distance to the side that a point lies below or above. */
  private toSide(x: number, y: number): number {
    const { shape } = this;
    const start = y <= 0 || x < shape[1] ? 0 : shape[0];
    const dx = y <= 0 ? shape[0] : shape[1] - start;
    const dy = y <= 0 ? 0 : shape[2];
    const along = (x - start) * dx + y * dy;
    const square = dx * dx + dy * dy;
    const t = along <= 0 ? 0 : along >= square ? 1 : along / square;
    return Math.sqrt((x - start - t * dx) * (x - start - t * dx) + (y - t * dy) * (y - t * dy));
  }
}

/** Writes the cross product of two vectors of a frame, made a unit, and returns the length that it had. */
function unitCross(frame: Float64Array, a: number, b: number, to: number): number {
  const x = frame[a + 1] * frame[b + 2] - frame[a + 2] * frame[b + 1];
  const y = frame[a + 2] * frame[b] - frame[a] * frame[b + 2];
  const z = frame[a] * frame[b + 1] - frame[a + 1] * frame[b];
  const length = Math.sqrt(x * x + y * y + z * z);
  frame[to] = x / length;
  frame[to + 1] = y / length;
  frame[to + 2] = z / length;
  return length;
}
