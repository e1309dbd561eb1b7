// One quadratic for a box with knots inside, from those of its two parts: their least-squares
// projection. Its remainder is theirs, plus how far they are from it. So a triangle that lies over many
// smooth spans meets few cells.
import type { Interval } from './interval';
import {
  ERROR,
  LEAN,
  NORMAL,
  NORMAL_ERROR,
  SCALE,
  UNKNOWN,
  errorAlong,
  quadraticOf,
  roughnessOf,
} from './quadratic';
import type { Quadratic } from './quadratic';

export class QuadraticMerger {
  private readonly factors = new Float64Array(18);

  /** The parts lie one after the other along `axis`. Below, s is that direction and t the other. */
  merge(low: Quadratic, high: Quadratic, axis: number, u: Interval, v: Interval): Quadratic {
    const { factors } = this;
    const [s, t, ss, tt] = axis ? [2, 1, 5, 3] : [1, 2, 3, 5];
    const { from, to } = axis ? v : u;
    factors.fill(0);
    for (let side = 0; side < 2; side++) {
      const part = side ? high : low;
      // The part's own variable σ is s = middle + half · σ.
      const half = 2 / (part[SCALE + axis] * (to - from));
      const middle = side ? 1 - half : half - 1;
      for (let at = 0; at < 18; at += 6) {
        // The part's share of the means of the function, and of it times s and times s² − 1 / 3.
        const mean = half * (part[at] + part[at + ss] / 3);
        const tilt = (half * half * part[at + s]) / 3;
        const square = half * half * half * (part[at] / 3 + part[at + ss] / 5);
        const bend = (45 / 4) * ((middle * middle - 1 / 3) * mean + 2 * middle * tilt + square);
        factors[at] += mean - bend / 3;
        factors[at + s] += 3 * (middle * mean + tilt);
        factors[at + ss] += bend;
        factors[at + t] += half * part[at + t];
        factors[at + 4] += half * (3 * middle * part[at + t] + half * part[at + 4]);
        factors[at + tt] += half * part[at + tt];
      }
    }
    const whole = quadraticOf(factors, u, v);
    for (let side = 0; side < 2; side++) {
      const part = side ? high : low;
      const half = 2 / (part[SCALE + axis] * (to - from));
      const middle = side ? 1 - half : half - 1;
      // The difference on the part, as Chebyshev factors.
      for (let at = 0; at < 18; at += 6) {
        const slope = whole[at + s] + middle * whole[at + ss];
        const bendS = (half * half * whole[at + ss] - part[at + ss]) / 2;
        const bendT = (whole[at + tt] - part[at + tt]) / 2;
        factors[at] = whole[at] + middle * slope - part[at] + bendS + bendT;
        factors[at + 1] = half * (slope + middle * whole[at + ss]) - part[at + s];
        factors[at + 2] = whole[at + t] + middle * whole[at + 4] - part[at + t];
        factors[at + 3] = bendS;
        factors[at + 4] = half * whole[at + 4] - part[at + 4];
        factors[at + 5] = bendT;
      }
      addRemainder(whole, part, factors);
    }
    // Where most of the remainder is that of a part, it is mended as that part would be.
    const rougher = roughnessOf(low) > roughnessOf(high) ? low : high;
    whole[LEAN] = 2 * roughnessOf(rougher) > roughnessOf(whole) ? rougher[LEAN] : axis ? -1 : 1;
    return whole;
  }
}

function addRemainder(whole: Quadratic, part: Quadratic, difference: Float64Array): void {
  // prettier-ignore
  const nx = whole[NORMAL], ny = whole[NORMAL + 1], nz = whole[NORMAL + 2];
  let error = part[ERROR];
  let height = errorAlong(part, nx * part[NORMAL] + ny * part[NORMAL + 1] + nz * part[NORMAL + 2]);
  for (let n = 0; n < 6; n++) {
    // prettier-ignore
    const x = difference[n], y = difference[6 + n], z = difference[12 + n];
    error += Math.sqrt(x * x + y * y + z * z);
    height += Math.abs(x * nx + y * ny + z * nz);
  }
  whole[ERROR] = error < UNKNOWN ? Math.max(whole[ERROR], error) : UNKNOWN;
  whole[NORMAL_ERROR] = error < UNKNOWN ? Math.max(whole[NORMAL_ERROR], height) : UNKNOWN;
}
