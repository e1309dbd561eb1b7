// What steers the search: a face's distance from two samples on each edge. Each sample is the foot
// of a point of the chord, so uneven speed does not count. A cubic through the two gives the edge's
// sag, and the quadratic with the three sags gives the face's. It is blind to all detail between the
// samples, so only a proof lets a face into the result.
import { clamp } from '../../numeric/clamp';
import { writeNormal } from '../patch/evaluator';
import { Foot } from '../patch/foot';
import type { Patch } from '../patch/patch';
import { TreeSampler } from '../patch/quadratic-tree';
import { NONE, parameterAlong, parameterOf } from '../topology/elements';
import type { Edge, Face } from '../topology/elements';
import { hasCollapsed } from '../topology/welds';

/** What is asked of each face, in local units. */
export interface Goal {
  /** The tolerance less the rounding allowance. */
  readonly limit: number;
  readonly allowance: number;
  /** Points this close are one point. */
  readonly gap: number;
  /** Infinity if there is none. */
  readonly angleTolerance: number;
}

// The places in an edge's estimate.
/** The sag over the limit. */
export const LOAD = 0;
/** The load that a failed proof has found along it, if any. */
export const PROVEN = 1;
/** Three numbers: from the chord to the surface, at the peak, over the limit. */
const SAG = 2;
/** Three numbers: the surface's normal near the middle. */
export const NORMAL = 5;
/** Four numbers: the derivatives of the load by u and v of the end a, and then of b. */
export const SLOPES = 8;
/** The sag along the normal, with its sign, over the limit. */
export const HEIGHT = 12;
/** Two numbers: how far the feet lie from the straight line in (u, v), on average. */
export const SHIFT = 13;

/** The quadratics may be off by this fraction of the errors that are compared. */
const ACCURACY = 0.08;

/**
 * An edge that sags by over this fraction of its chord may wind around the surface, where its sag
 * stops growing with its length. It counts as a half circle, so that flips do not favour it.
 */
const WINDING_SAG = 0.2;

/** A face may lean by 30° from the best of the normals at its edges. */
const LEAST_FACING = Math.cos(Math.PI / 6);

/**
 * Where the surface folds or comes to a cusp, no size of face meets an angle tolerance. Faces under
 * this size, in a model of size 1, are let off.
 */
const SMALLEST_TURNING_FACE = 2 ** -11;

export class Estimator {
  readonly goal: Goal;
  /** The load that the search is working at, from 1 up. Coarse meshes need no fine quadratics. */
  readonly level: number;
  /** After `estimateFace`, the derivative of its distance by the load of each edge. */
  readonly weights = new Float64Array(3);
  private readonly samplers: TreeSampler[] = [];
  private readonly foot = new Foot();
  /** For each of the two samples its offset, then the surface's normal at each, then `SHIFT`. */
  private readonly samples = new Float64Array(14);

  constructor(goal: Goal, level: number) {
    this.goal = goal;
    this.level = level;
  }

  estimateEdge(edge: Edge): void {
    const { samples } = this;
    const { position: a, jet: atA } = edge.a;
    const { position: b, jet: atB } = edge.b;
    this.sample(edge);
    // prettier-ignore
    const px = samples[0], py = samples[1], pz = samples[2], qx = samples[3], qy = samples[4], qz = samples[5];
    const first = Math.sqrt(px * px + py * py + pz * pz);
    const second =
      (px * qx + py * qy + pz * qz < 0 ? -1 : 1) * Math.sqrt(qx * qx + qy * qy + qz * qz);
    // With x = 2t − 1, the cubic is (1 − x²)(even + odd · x). Its peak is a root of its derivative.
    const even = (9 / 16) * (first + second);
    const odd = (27 / 16) * (second - first);
    const sign = even < 0 ? -1 : 1;
    const x = odd ? odd / (even + sign * Math.sqrt(even * even + 3 * odd * odd)) : 0;
    const scale = ((9 / 16) * (1 - x * x)) / this.goal.limit;
    const byFirst = scale * (1 - 3 * x);
    const bySecond = scale * (1 + 3 * x);
    const load = sign * (byFirst * first + bySecond * second);
    // prettier-ignore
    const sagX = byFirst * px + bySecond * qx, sagY = byFirst * py + bySecond * qy, sagZ = byFirst * pz + bySecond * qz;
    // prettier-ignore
    const nx = samples[6] + samples[9], ny = samples[7] + samples[10], nz = samples[8] + samples[11];
    const unit = 1 / (Math.sqrt(nx * nx + ny * ny + nz * nz) || 1);
    // An end that moves takes the chord's two points along, by two thirds and by one third.
    const p = first ? (-sign * byFirst) / (3 * first) : 0;
    const q = second ? (-sign * bySecond) / (3 * second) : 0;
    // prettier-ignore
    const ax = 2 * p * px + q * qx, ay = 2 * p * py + q * qy, az = 2 * p * pz + q * qz,
      bx = p * px + 2 * q * qx, by = p * py + 2 * q * qy, bz = p * pz + 2 * q * qz,
      dx = b[0] - a[0], dy = b[1] - a[1], dz = b[2] - a[2];
    const chord = (load * this.goal.limit) / WINDING_SAG;
    const winds = chord * chord > dx * dx + dy * dy + dz * dz;
    // prettier-ignore
    edge.estimate = [
      winds ? Math.max(load, this.lengthOf(edge) / (Math.PI * this.goal.limit)) : load, 0,
      sagX, sagY, sagZ, nx * unit, ny * unit, nz * unit,
      ax * atA[3] + ay * atA[4] + az * atA[5], ax * atA[6] + ay * atA[7] + az * atA[8],
      bx * atB[3] + by * atB[4] + bz * atB[5], bx * atB[6] + by * atB[7] + bz * atB[8],
      unit * (nx * sagX + ny * sagY + nz * sagZ), samples[12], samples[13],
    ];
  }

  /** Sets the face's load and tilt, and returns the load of its distance alone. */
  estimateFace(face: Face): number {
    const { corners, edges } = face;
    const { weights, goal } = this;
    const a = corners[0].position;
    const b = corners[1].position;
    const c = corners[2].position;
    // prettier-ignore
    const px = b[0] - a[0], py = b[1] - a[1], pz = b[2] - a[2], qx = c[0] - a[0], qy = c[1] - a[1], qz = c[2] - a[2];
    let x = py * qz - pz * qy;
    let y = pz * qx - px * qz;
    let z = px * qy - py * qx;
    const size = Math.sqrt(Math.max(px * px + py * py + pz * pz, qx * qx + qy * qy + qz * qz));
    const area = Math.sqrt(x * x + y * y + z * z);
    const scale = area > goal.allowance * size ? 1 / area : 0;
    x *= scale;
    y *= scale;
    z *= scale;
    // prettier-ignore
    let worst = 0, facing = -Infinity;
    for (let i = 0; i < 3; i++) {
      const { estimate } = edges[i];
      weights[i] = x * estimate[SAG] + y * estimate[SAG + 1] + z * estimate[SAG + 2];
      if (estimate[LOAD] > edges[worst].estimate[LOAD]) worst = i;
      const nx = estimate[NORMAL];
      const ny = estimate[NORMAL + 1];
      const nz = estimate[NORMAL + 2];
      if (nx || ny || nz) facing = Math.max(facing, x * nx + y * ny + z * nz);
    }
    const atEdge = edges[worst].estimate[LOAD];
    const inner = innerPeak(weights);
    if (!(inner > atEdge)) for (let i = 0; i < 3; i++) weights[i] = i === worst ? 1 : 0;
    const peak = inner > atEdge ? inner : atEdge;
    const judged = facing > -Infinity && (scale > 0 || !hasCollapsed(face));
    face.tilt = judged && size > goal.limit ? (1 - facing) / (1 - LEAST_FACING) : 0;
    face.load = peak;
    if (goal.angleTolerance < Infinity && scale > 0 && size > SMALLEST_TURNING_FACE)
      face.load = Math.max(peak, this.turnLoad(face, x, y, z));
    face.blind = face.load > peak;
    return peak;
  }

  /**
   * Two faces that each lie within half the angle tolerance of the normal at their common edge lie
   * within all of it of each other. The square makes it grow with a face's size as distances do.
   */
  private turnLoad({ corners, edges }: Face, x: number, y: number, z: number): number {
    const normals = this.samples;
    const { exact } = corners[0].patch;
    let most = 0;
    for (let i = 0; i < 3; i++) {
      const edge = edges[i];
      const [u, v] = [parameterAlong(edge, 1 / 2, 0), parameterAlong(edge, 1 / 2, 1)];
      const { uv } = corners[i];
      exact.sample(u, v, exact.jet, edge.held === 0 && uv[0] < u, edge.held === 1 && uv[1] < v);
      if (!writeNormal(exact.jet, normals, 0)) continue;
      most = Math.max(most, (normals[0] - x) ** 2 + (normals[1] - y) ** 2 + (normals[2] - z) ** 2);
    }
    return most / (2 * Math.sin(this.goal.angleTolerance / 4)) ** 2;
  }

  /** The length of an edge's straight line in (u, v), from the speeds at its thirds. */
  private lengthOf(edge: Edge): number {
    const { exact } = edge.a.patch;
    const { jet } = exact;
    const [du, dv] = [0, 1].map((k) => parameterAlong(edge, 1, k) - parameterAlong(edge, 0, k));
    let length = 0;
    for (const fraction of [1 / 3, 2 / 3]) {
      exact.sample(parameterAlong(edge, fraction, 0), parameterAlong(edge, fraction, 1), jet);
      length += Math.hypot(...[3, 4, 5].map((k) => du * jet[k] + dv * jet[3 + k])) / 2;
    }
    return length;
  }

  /** Finds the feet of the points at a third and at two thirds of the chord. */
  private sample({ a, b, held }: Edge): void {
    const { foot, samples } = this;
    const { uv, target, offset, precision, jet } = foot;
    const { patch, position: from } = a;
    const { domain } = patch;
    const to = b.position;
    // Across a side, the offset along the surface counts in full, which the quadratics know less well.
    const sampler = held === NONE ? this.samplerOf(patch) : patch.exact;
    const fromU = parameterOf(a, b, 0);
    const fromV = parameterOf(a, b, 1);
    const du = parameterOf(b, a, 0) - fromU;
    const dv = parameterOf(b, a, 1) - fromV;
    const reach = (Math.abs(du) + Math.abs(dv)) / 4;
    precision[0] = this.level * this.goal.limit;
    precision[1] = reach;
    // The second foot is about as far from its start as the first, if that is near.
    let shiftU = 0;
    let shiftV = 0;
    samples[12] = samples[13] = 0;
    for (let at = 0, fraction = 1 / 3; at < 6; at += 3, fraction = 2 / 3) {
      const u = fromU + fraction * du;
      const v = fromV + fraction * dv;
      uv[0] = clamp(u + shiftU, domain[0], domain[1]);
      uv[1] = clamp(v + shiftV, domain[2], domain[3]);
      target[0] = from[0] + fraction * (to[0] - from[0]);
      target[1] = from[1] + fraction * (to[1] - from[1]);
      target[2] = from[2] + fraction * (to[2] - from[2]);
      if (foot.find(sampler, domain, held)) {
        shiftU = uv[0] - u;
        shiftV = uv[1] - v;
        samples[12] += shiftU / 2;
        samples[13] += shiftV / 2;
        if (Math.abs(shiftU) + Math.abs(shiftV) > reach) shiftU = shiftV = 0;
      } else {
        uv[0] = u;
        uv[1] = v;
        sampler.sampleAt(uv, jet);
        for (let k = 0; k < 3; k++) offset[k] = jet[k] - target[k];
      }
      samples[at] = offset[0];
      samples[at + 1] = offset[1];
      samples[at + 2] = offset[2];
      writeNormal(jet, samples, 6 + at);
    }
  }

  samplerOf({ index, tree }: Patch): TreeSampler {
    const { limit, allowance } = this.goal;
    return (this.samplers[index] ??= new TreeSampler(
      tree,
      Math.max(ACCURACY * this.level * limit, allowance / 4),
    ));
  }
}

/**
 * The inner extreme of the quadratic that is zero at the corners and has these values midway along
 * the edges, or 0 if it has none. It is the circumradius squared of an acute triangle, in the metric
 * of the curvature. Where there is one, the values are replaced by its derivatives by them.
 */
function innerPeak(sags: Float64Array): number {
  const sign = sags[0] < 0 ? -1 : 1;
  const p = sign * sags[0];
  const q = sign * sags[1];
  const r = sign * sags[2];
  if (!(p < q + r && q < r + p && r < p + q)) return 0;
  const a = p * (q + r - p);
  const b = q * (r + p - q);
  const c = r * (p + q - r);
  const scale = 4 / ((a + b + c) * (a + b + c));
  sags[0] = scale * b * c;
  sags[1] = scale * c * a;
  sags[2] = scale * a * b;
  return (4 * p * q * r) / (a + b + c);
}
