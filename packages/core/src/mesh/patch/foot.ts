import { clamp } from '../../numeric/clamp';
import type { Box, Sampler } from './evaluator';

/** From a start between the ends of an edge, more steps rarely settle where these do not. */
const MAX_STEPS = 8;

/** Keeps a step finite where the tangents are parallel, and shortens no other by much. */
const DAMPING = 1 + 1e-9;

/** Point projection by Gauss–Newton. It finds a near foot, which need not be the nearest. */
export class Foot {
  /** The start, and then the foot. */
  readonly uv = new Float64Array(2);
  /** The point to project. */
  readonly target = new Float64Array(3);
  /** The search has settled at a step under the first of these in space, and the second in (u, v). */
  readonly precision = new Float64Array(2);
  /** The surface, at the last step before the foot. */
  readonly jet = new Float64Array(9);
  /** From the target to the foot. */
  readonly offset = new Float64Array(3);
  /** From the target to the start. */
  readonly start = new Float64Array(3);

  /** Returns whether it has settled. The parameter `held`, 0 or 1, stays as it is; with −1, both are free. */
  find(sampler: Sampler, domain: Box, held: number): boolean {
    const { uv, target, jet, offset, start, precision } = this;
    const enough = precision[0] * precision[0];
    let du = 0;
    let dv = 0;
    for (let step = 1, nearest = Infinity; ; step++) {
      sampler.sampleAt(uv, jet);
      // prettier-ignore
      const x = jet[0] - target[0], y = jet[1] - target[1], z = jet[2] - target[2],
        xu = jet[3], yu = jet[4], zu = jet[5], xv = jet[6], yv = jet[7], zv = jet[8];
      if (step === 1) {
        start[0] = x;
        start[1] = y;
        start[2] = z;
      }
      const away = x * x + y * y + z * z;
      // A step overshoots where the speed rises fast, and beside a fold it can go anywhere.
      if (away > nearest) {
        if (step === MAX_STEPS) return false;
        uv[0] -= du /= 2;
        uv[1] -= dv /= 2;
        continue;
      }
      nearest = away + enough;
      const e = xu * xu + yu * yu + zu * zu;
      const f = xu * xv + yu * yv + zu * zv;
      const g = xv * xv + yv * yv + zv * zv;
      const alongU = -(xu * x + yu * y + zu * z);
      const alongV = -(xv * x + yv * y + zv * z);
      const scale = 1 / (DAMPING * e * g - f * f);
      du = held === 0 ? 0 : held === 1 ? alongU / e : (g * alongU - f * alongV) * scale;
      dv = held === 1 ? 0 : held === 0 ? alongV / g : (e * alongV - f * alongU) * scale;
      const square = e * du * du + 2 * f * du * dv + g * dv * dv;
      const settled = square <= enough && Math.abs(du) + Math.abs(dv) <= precision[1];
      if (!(square < Infinity) || (!settled && step === MAX_STEPS)) return false;
      const u = clamp(uv[0] + du, domain[0], domain[1]);
      const v = clamp(uv[1] + dv, domain[2], domain[3]);
      du = u - uv[0];
      dv = v - uv[1];
      uv[0] = u;
      uv[1] = v;
      if (!settled) continue;
      offset[0] = x + du * xu + dv * xv;
      offset[1] = y + du * yu + dv * yv;
      offset[2] = z + du * zu + dv * zv;
      return true;
    }
  }
}
