import { noiseFloor } from '../../../features/cusps';
import { copyOf } from '../../../numeric/arrays';
import { findFeet } from '../fit/foot-points';
import { snapToLine } from '../fit/least-squares';
import { createFit, setBreaks, sortIntoSpans, splineOf, worstError } from '../problem/fit';
import { parameterise } from '../problem/sampling';
import type { Stretch } from '../problem/stretch';
import { holdPoint } from '../problem/anchors';
import type { Proven } from './converge';
import type { Search } from './search';

/** Knots round, and a control point with them, by about this many times as much as a point does. */
const KNOT_NOISE = 16;

/**
 * A straight side as one span along its chord. Its two anchors may decide the same control points,
 * so there is none unless they agree, as they do at an even speed.
 */
export function fitLine({ optimiser, prover }: Search, stretch: Stretch): Proven | undefined {
  const { start, end, limit, source } = stretch;
  const fit = createFit(parameterise(stretch, stretch.samples), 1, 0);
  setBreaks(fit, [start.t, end.t]);
  snapToLine(fit);
  const held = copyOf(fit.coords);
  for (let i = 0; i <= start.continuity; i++) holdPoint(splineOf(fit), i, start);
  for (let i = 0; i < held.length; i++)
    if (Math.abs(held[i] - fit.coords[i]) > KNOT_NOISE * noiseFloor(source.chain)) return undefined;
  fit.coords.set(held);
  sortIntoSpans(fit);
  findFeet(fit, optimiser.workspace);
  const error = worstError(fit) <= limit ? prover.prove(fit).error : Infinity;
  return error <= limit ? { fit, error, excessTurn: 0 } : undefined;
}
