import type { Chain } from '../../chain/chain';
import { degreeOf, rotateChain } from '../../chain/edit';
import { noiseFloor } from '../../features/cusps';
import { sharpestKink } from '../../features/tangents';
import type { Limits } from './candidates/candidates';
import { NOTHING } from './problem/collector';
import type { Collector } from './problem/collector';
import type { Breakpoint } from './problem/segment';
import { Source } from './problem/source';
import { StretchFitter } from './search/fit-stretch';
import type { FitSettings } from './search/fit-stretch';
import type { SegmentKind } from './search/segment-kind';
import { fixBreakpoints } from './split/breakpoints';
import type { Pins } from './split/pins';

/** Stretches between two reports of progress, which are a few milliseconds then. */
const REPORT_EVERY = 256;

/** An error within this many times the rounding of a chain shows that it has no width. */
const FLAT = 64;

/** A flat result is tried again just under its error. Any less takes more segments than a tighter tolerance does. */
const NEXT_LIMIT = 0.9;

/** Collects few curved segments for a whole chain. Returns it, with a new start if it is closed. */
export function fitCurves<Item>(
  out: Collector<Item>,
  input: Chain,
  pins: Pins,
  limit: number,
  settings: FitSettings,
): Chain {
  const { source, fixed } = cutChain(input, pins, limit, settings);
  const { chain } = source;
  const fitter = new StretchFitter(source, settings);
  for (let limits = { curve: limit, line: limit }; ;) {
    for (let i = 1; i < fixed.length; i++) {
      fitOrCopy(out, fitter, fixed[i - 1], fixed[i], limits, settings.kind);
      if (i % REPORT_EVERY === 0) settings.report(fixed[i].position / chain.count);
    }
    // A closed curve that is thinner than the tolerance still gets a result with an inside.
    if (!chain.closed || out.points > 2 || out.error <= FLAT * noiseFloor(chain)) return chain;
    // Curves in place of lines nearly always give it one. Only if lines stay, all is tightened.
    const line = NEXT_LIMIT * Math.min(out.error, limits.line);
    limits = { curve: out.error > limits.line ? NEXT_LIMIT * out.error : limits.curve, line };
    out.rollBack(NOTHING);
  }
}

/** The fixed breakpoints from end to end. A closed chain is turned to start at one. */
function cutChain(
  chain: Chain,
  pins: Pins,
  limit: number,
  settings: FitSettings,
): { source: Source; fixed: Breakpoint[] } {
  const { kind, cornerAngle } = settings;
  let source = new Source(chain, limit);
  let fixed = fixBreakpoints(source, pins, limit, cornerAngle);
  if (fixed.length === 0) {
    // A free seam goes where the result is likely to have a joint anyway: 1.5% of coarse islands.
    const seamAt = (joint: number): Pins => new Map([[joint, {}]]);
    const seam = sharpestKink(source.joints, limit, cornerAngle) ?? 0;
    const cut = cutChain(chain, seamAt(seam), limit, settings);
    if (cut.fixed.length === 2) return cut;
    return cutChain(cut.source.chain, seamAt(cut.fixed[1].position), limit, settings);
  }
  const seam = fixed[0].position;
  if (seam > 0) source = new Source(rotateChain(chain, seam), limit);
  if (seam > 0 || !kind.smooth)
    fixed = fixed.map(({ position, point, tangent }) => ({
      position: position - seam,
      point,
      tangent: kind.smooth ? tangent : (pins.get(position)?.tangent ?? null),
    }));
  if (chain.closed) fixed.push(source.breakpoint(chain.count, fixed[0].tangent));
  return { source, fixed: kind.fix?.(source, fixed, limit) ?? fixed };
}

/** Fits a stretch, or copies it if it is of the kind and the fit is no lighter. */
function fitOrCopy<Item>(
  out: Collector<Item>,
  fitter: StretchFitter,
  from: Breakpoint,
  to: Breakpoint,
  limits: Limits,
  kind: SegmentKind,
): void {
  const { chain } = fitter.source;
  const before = out.tally();
  fitter.coverInto(out, from, to, limits);
  const found = out.count - before.count;
  const points = out.points - before.points;
  if (points === 1) return;
  const pieces = to.position - from.position;
  // A fit of one piece between corners is no better than the piece, unless its degree is lower.
  const refit =
    pieces === 1 &&
    from.tangent === null &&
    to.tangent === null &&
    points >= degreeOf(chain, from.position);
  // Several rational pieces may be one arc.
  const copy =
    found > pieces || refit || chain.weights !== null ? kind.copy(chain, from, to) : null;
  if (copy === null || copy.length > found) return;
  out.rollBack(before);
  out.add(copy);
}
