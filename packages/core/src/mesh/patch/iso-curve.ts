import { distance, dot, moved } from '../../numeric/vector';
import type { Vector } from '../../numeric/vector';
import type { Patch } from './patch';

/** Bisection alone reaches the spacing of doubles in this many steps. */
const MAX_STEPS = 60;

/** A part of the curve on which the parameter `held` is `at`. It may run either way. */
export class IsoCurve {
  readonly from: number;
  readonly to: number;
  private readonly patch: Patch;
  private readonly held: number;
  private readonly at: number;
  private readonly jet = new Float64Array(9);
  private sampled: { sites: number[]; points: Vector[] } | undefined;

  constructor(patch: Patch, held: number, at: number, from: number, to: number) {
    this.patch = patch;
    this.held = held;
    this.at = at;
    this.from = from;
    this.to = to;
  }

  uvAt(t: number): [number, number] {
    return this.held === 0 ? [this.at, t] : [t, this.at];
  }

  pointAt(t: number): Vector {
    const { jet, held, at } = this;
    this.patch.exact.sample(held ? t : at, held ? at : t, jet);
    return [jet[0], jet[1], jet[2]];
  }

  /** Rising parameters that resolve the curve, with its ends and its middle, and the points there. */
  get samples(): { sites: number[]; points: Vector[] } {
    if (this.sampled) return this.sampled;
    const [low, high] = [Math.min(this.from, this.to), Math.max(this.from, this.to)];
    const inner = this.patch.sites[1 - this.held].filter((t) => t > low && t < high);
    const sites = [...new Set([low, ...inner, (low + high) / 2, high])].sort((a, b) => a - b);
    return (this.sampled = { sites, points: sites.map((t) => this.pointAt(t)) });
  }

  /** Whether the curve is one point, but for `gap`. */
  isCollapsed(gap: number): boolean {
    const start = this.pointAt(this.from);
    const isNear = (point: Vector): boolean => distance(point, start) <= gap;
    return isNear(this.pointAt(this.to)) && this.samples.points.every(isNear);
  }

  /**
   * The parameter of the point that is nearest to `point`, and how far that is. `fraction` is a
   * guess of its place between the ends, which is taken if it is within `enough`.
   */
  nearest(point: Vector, fraction: number, enough: number): { t: number; gap: number } {
    const guess = this.from + fraction * (this.to - this.from);
    let best = { t: guess, gap: distance(this.pointAt(guess), point) };
    if (best.gap <= enough) return best;
    const { sites, points } = this.samples;
    const gaps = points.map((sample) => distance(sample, point));
    gaps.forEach((gap, i) => {
      if (gap > gaps[i - 1] || gap > gaps[i + 1]) return;
      const [low, high] = [sites[i - 1] ?? sites[i], sites[i + 1] ?? sites[i]];
      const found = this.descend(point, low, sites[i], high);
      if (found.gap < best.gap) best = found;
    });
    return best;
  }

  /** Gauss–Newton, with bisection where a step leaves the bracket. */
  private descend(point: Vector, low: number, t: number, high: number): { t: number; gap: number } {
    let best = { t, gap: Infinity };
    for (let step = 0; step < MAX_STEPS; step++) {
      const offset = moved(this.pointAt(t), point, -1);
      const gap = Math.sqrt(dot(offset, offset));
      if (gap < best.gap) best = { t, gap };
      const tangent = Array.from(this.jet.subarray(this.held === 0 ? 6 : 3).subarray(0, 3));
      const slope = dot(offset, tangent);
      if (slope > 0) high = t;
      else if (slope < 0) low = t;
      const next = t - slope / dot(tangent, tangent);
      if (next === t || !(low < high)) break;
      t = next > low && next < high ? next : (low + high) / 2;
    }
    return best;
  }
}
