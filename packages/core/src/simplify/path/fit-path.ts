import { chainAllowance } from '../../bounds/allowance';
import type { Chain } from '../../chain/chain';
import { localBudget } from '../../curves/frame';
import { findCusps } from '../../features/cusps';
import { Joints } from '../../features/joints';
import { headingOf } from '../../features/tangents';
import { pointOf } from '../../numeric/vector';
import type { Vector } from '../../numeric/vector';
import { fitCurves } from './fit-curves';
import { pinChain } from './split/pins';
import type { Held, KeepOptions } from './split/pins';
import { NOTHING, segmentCollector } from './problem/collector';
import type { Collector } from './problem/collector';
import { largestError } from './problem/segment';
import type { Breakpoint, Cover, Segment } from './problem/segment';
import { fitLines } from './offset-polygon';
import type { FitSettings } from './search/fit-stretch';
import type { SegmentKind } from './search/segment-kind';

/** `'C0'` keeps an end's point, and `'G1'` its direction too. */
export type PathEnd = 'C0' | 'G1';

export interface PathSettings extends FitSettings {
  readonly tolerance: number;
  readonly keep: Required<KeepOptions>;
  readonly start: PathEnd;
  readonly end: PathEnd;
  /** Overrides what the chain itself would give at these joints. At degree 1 they are plain pins. */
  readonly held?: Held;
}

/** How a result is to be read. */
export interface Fitting {
  /** The chain that its breakpoints' positions refer to. */
  readonly chain: Chain;
  readonly limit: number;
  readonly allowance: number;
}

/** A simplified curve, still in local coordinates. */
export type FittedPath = Fitting & Cover;

export function fitChain(input: Chain, settings: PathSettings): FittedPath {
  const out = segmentCollector();
  const { chain, limit, allowance } = fitInto(out, input, settings, []);
  return { chain, limit, allowance, segments: out.items };
}

/** Fits into an empty collector. `joints` are those of the chain that `keep.joints` names. */
export function fitInto<Item>(
  out: Collector<Item>,
  input: Chain,
  settings: PathSettings,
  joints: readonly number[],
): Fitting {
  // Cutting the chain at cusps and pins adds at most as much again.
  const allowance =
    2 * chainAllowance(input, settings.kind.degree) + (settings.kind.allowance?.(input) ?? 0);
  const limit = localBudget(input.frame, settings.tolerance, allowance);
  const lines = settings.kind.degree === 1;
  const cusps = lines ? [] : findCusps(input);
  const held = heldOf(input, limit, settings);
  const { chain: cut, pins } = pinChain(
    input,
    cusps,
    { joints, extrema: settings.keep.extrema },
    held,
    limit,
  );
  let chain: Chain;
  if (lines) {
    const polygon = fitLines(
      cut,
      [...pins.keys()].sort((a, b) => a - b),
      limit,
      settings,
    );
    out.add(polygon.segments);
    chain = polygon.chain;
  } else chain = fitCurves(out, cut, pins, limit, settings);
  // Only a cusp inside a piece can have made the result larger than an input of the asked form.
  const larger = out.count > input.count && !settings.keep.extrema;
  const copy = larger ? copyChain(input, settings.kind) : null;
  if (copy === null) return { chain, limit, allowance };
  out.rollBack(NOTHING);
  out.add(copy);
  return { chain: input, limit, allowance };
}

/** The joints that the caller holds, and the ends that keep their tangents. A closed chain has no ends. */
export function heldOf(chain: Chain, limit: number, { start, end, held = [] }: PathSettings): Held {
  if (chain.closed || (start === 'C0' && end === 'C0')) return held;
  const joints = new Joints(chain, limit);
  const ends: [number, Vector | null][] = [];
  if (start === 'G1') ends.push([0, headingOf(joints, 0, 1)]);
  if (end === 'G1') ends.push([chain.count, headingOf(joints, joints.last, -1)]);
  return [...ends, ...held];
}

/** The proven error in the curve's own units. */
export function worldError(
  { chain, allowance }: Fitting,
  segments: readonly Pick<Segment, 'error'>[],
): number {
  return (largestError(segments) + allowance) * chain.frame.unit;
}

/** The whole chain as it is, or null if it is not of the kind. */
export function copyChain(chain: Chain, kind: SegmentKind): Segment[] | null {
  const { coords, starts, count, dimension } = chain;
  const endAt = (position: number): Breakpoint => ({
    position,
    point: pointOf(coords, starts[position], dimension),
    tangent: null,
  });
  return kind.copy(chain, endAt(0), endAt(count));
}
