// A quadratic that stands in for the surface on a box of parameters, with a proven remainder. Most of
// that is uneven speed, which lies along the surface, so its part along the normal is bounded apart.
import { writeNormal } from './evaluator';
import type { Interval } from './interval';

/** A remainder along the normal counts this many times one along the surface. At 10, paths stray and proofs take longer. */
export const NORMAL_WEIGHT = 4;

/** The remainder where nothing is known: past any limit, but finite in a square. */
export const UNKNOWN = 1e100;

/** Each cut moves a side by half a unit in the last place of its parameters, and so may 64 in a row. */
const CUT_ROUNDING = 32 * Number.EPSILON;

// The places in a quadratic. It starts with the factors of 1, s, t, s², st and t² for x, y and z in
// turn, with s and t from −1 to 1.
/** Three numbers: the unit normal at the middle of the box, or zeros if there is none. */
export const NORMAL = 18;
/** Bounds of the remainder's length, and of its part along the normal. */
export const ERROR = 21;
export const NORMAL_ERROR = 22;
/** Above 0 if the remainder changes more along u, and below if along v. */
export const LEAN = 23;
/** Two numbers each, for u and v: where the box starts, and the derivative of s or t. */
export const START = 24;
export const SCALE = 26;
/** Two numbers: bounds of the derivatives by u and by v. */
export const SPEED = 28;
/** How far it can move between a side of a region and where rounded cuts put that. */
export const BLUR = 30;

export type Quadratic = number[];

const jet = new Float64Array(9);

/** The quadratic with these 18 factors, and as yet no remainder. */
export function quadraticOf(c: Float64Array, u: Interval, v: Interval): Quadratic {
  const byU = 2 / (u.to - u.from);
  const byV = 2 / (v.to - v.from);
  let speedU = 0;
  let speedV = 0;
  for (let k = 0, at = 0; k < 3; k++, at += 6) {
    jet[3 + k] = c[at + 1];
    jet[6 + k] = c[at + 2];
    speedU += byU * (Math.abs(c[at + 1]) + 2 * Math.abs(c[at + 3]) + Math.abs(c[at + 4]));
    speedV += byV * (Math.abs(c[at + 2]) + 2 * Math.abs(c[at + 5]) + Math.abs(c[at + 4]));
  }
  writeNormal(jet, jet, 0);
  const blur = CUT_ROUNDING * (speedU * Math.max(-u.from, u.to) + speedV * Math.max(-v.from, v.to));
  // prettier-ignore
  return [
    c[0], c[1], c[2], c[3], c[4], c[5], c[6], c[7], c[8], c[9], c[10], c[11],
    c[12], c[13], c[14], c[15], c[16], c[17], jet[0], jet[1], jet[2], 0, 0, 0,
    u.from, v.from, byU, byV, speedU, speedV, blur,
  ];
}

/** The remainder, with that along the surface at its lesser weight. */
export function roughnessOf(quadratic: Quadratic): number {
  return Math.max(quadratic[NORMAL_ERROR], quadratic[ERROR] / NORMAL_WEIGHT);
}

/** A bound of the remainder along a unit vector whose cosine with the normal is given. */
export function errorAlong(quadratic: Quadratic, cosine: number): number {
  const sine = Math.sqrt(Math.abs(1 - cosine * cosine) + 8 * Number.EPSILON);
  return Math.min(quadratic[NORMAL_ERROR] + sine * quadratic[ERROR], quadratic[ERROR]);
}
