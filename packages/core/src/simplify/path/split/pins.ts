import { spansOf } from '../../../curves/flat-spline';
import type { Chain } from '../../../chain/chain';
import { splitChain } from '../../../chain/edit';
import { invalidOption } from '../../../input/error';
import { readChoice, readInteger } from '../../../input/options';
import { isBezier, isPath } from '../../../input/types';
import type { Curve } from '../../../input/types';
import { END_MARGIN } from '../../../features/cusps';
import { findExtrema } from '../../../features/extrema';
import type { Vector } from '../../../numeric/vector';

/** What must stay a joint of the result, exactly where it is. */
export interface KeepOptions {
  /** Indices into the path's `segments`; each pins the start of that segment. */
  readonly joints?: readonly number[];
  /**
   * Pins the points where a coordinate is at a peak or a trough that stands out by more than the
   * tolerance. A smooth one gets an exactly horizontal or vertical tangent, as fonts need.
   */
  readonly extrema?: boolean;
}

/** A joint that must be a breakpoint. */
export interface Pin {
  /** The axis along which it is an extremum. */
  readonly level?: number;
  /** Its unit tangent, or null for a corner, if that is not left to the chain. */
  readonly tangent?: Vector | null;
}

export type Pins = ReadonlyMap<number, Pin>;

/** Joints of a chain that must be breakpoints, each with its unit tangent, or null for a corner. */
export type Held = Iterable<readonly [joint: number, tangent: Vector | null]>;

export function readKeep(keep: unknown = {}): Required<KeepOptions> {
  if (typeof keep !== 'object' || keep === null || Array.isArray(keep))
    throw invalidOption('keep', keep, 'an object such as { joints: [2], extrema: true }');
  const { joints = [], extrema = false }: KeepOptions = keep;
  if (!Array.isArray(joints)) throw invalidOption('keep.joints', joints, 'an array of indices');
  return {
    joints,
    extrema: extrema !== false && readChoice('keep.extrema', extrema, [true, false]),
  };
}

/** The chain with a joint at each of its cusps and each pinned point, and the pins on it. `keep.joints` are the chain's. */
export function pinChain(
  input: Chain,
  cusps: readonly number[],
  keep: Required<KeepOptions>,
  held: Held,
  limit: number,
): { chain: Chain; pins: Pins } {
  const pins = new Map<number, Pin>();
  const cuts = keep.extrema ? chooseCuts(input, cusps, limit, pins) : cusps;
  for (const joint of keep.joints) if (!pins.has(joint)) pins.set(joint, {});
  for (const [joint, tangent] of held) pins.set(joint, { tangent });
  if (pins.size === 0) return { chain: splitChain(input, cuts), pins };
  const shifted = new Map<number, Pin>();
  let before = 0;
  for (const [position, pin] of [...pins].sort((a, b) => a[0] - b[0])) {
    while (cuts[before] < position) before++;
    const joint = Math.ceil(position) + before;
    shifted.set(input.closed && position === input.count ? 0 : joint, pin);
  }
  return { chain: splitChain(input, cuts), pins: shifted };
}

/** The joints of the chain at which the chosen segments start. */
export function chosenJoints(curve: Curve, indices: readonly number[]): number[] {
  if (indices.length === 0) return [];
  const firsts = [0];
  for (const segment of isPath(curve) ? curve.segments : [curve])
    firsts.push(firsts[firsts.length - 1] + (isBezier(segment) ? 1 : spansOf(segment).length));
  return Array.from(
    indices,
    (index, i) => firsts[readInteger(`keep.joints[${i}]`, index, 0, firsts.length - 1)],
  );
}

/** Pins the positions of the extrema, and returns them with the cusps if they are inside pieces. */
function chooseCuts(
  chain: Chain,
  cusps: readonly number[],
  limit: number,
  pins: Map<number, Pin>,
): number[] {
  const cuts = new Set(cusps);
  for (let axis = 0; axis < chain.dimension; axis++)
    for (const position of findExtrema(chain, axis, limit)) {
      if (cusps.some((cusp) => Math.abs(cusp - position) < END_MARGIN)) continue;
      pins.set(position, { level: axis });
      if (!Number.isInteger(position)) cuts.add(position);
    }
  return [...cuts].sort((a, b) => a - b);
}
