import { roundingAllowance } from '../../curves/frame';
import { checkPointLimit } from '../../curves/limits';
import { splineOf } from './fit';
import { grow } from './grow';
import type { Grown } from './grow';
import { joinParts } from './join';
import type { Candidate, Part } from './join';
import type { Verdict } from './judge';
import type { Source, Stretch } from './problem';
import { Search } from './search';
import type { SearchSettings } from './search';
import { shadow } from './shadow';
import { shrink } from './shrink';
import { inSpace, withDimension } from './source';
import { cutAtCorners } from './stretches';

export interface FitSettings extends SearchSettings {
  readonly corners: readonly number[];
  readonly budget: number;
  /** A fit with more control points than this is of no use. */
  readonly pointLimit: number;
}

/** Growing may overshoot the final number of spans by about this factor. */
const OVERSHOOT = 1.5;

/** A proven spline of one degree, fitted stretch by stretch. Nothing, if it would be over the limit. */
export function fitSource(plain: Source, settings: FitSettings): Candidate | undefined {
  const { degree, order, corners, budget, pointLimit } = settings;
  const { dimension, frame } = plain.chain;
  const source = degree === 3 ? inSpace(plain) : plain;
  const search = new Search(source, settings);
  // Joining smooth parts moves them by rounding, and that has to be proven too.
  const reserve = 2 * roundingAllowance({ ...frame, reach: 0 }, 2 * degree, 2);
  const waiting = cutAtCorners(
    source,
    corners,
    degree,
    order,
    budget - Math.min(reserve, budget / 2),
  ).reverse();
  const parts: Part[] = [];
  let points = 1;
  for (let stretch = waiting.pop(); stretch; stretch = waiting.pop()) {
    const shared = parts.length > 0 ? stretch.start.order : 0;
    const room = pointLimit - points - waiting.length - (degree - 1 - shared);
    search.spanLimit = search.plan.thorough && room > 1 ? OVERSHOOT * room : room;
    const grown = grow(search, stretch);
    if (Array.isArray(grown)) {
      waiting.push(...grown.reverse());
      continue;
    }
    const verdict = finish(search, stretch, grown);
    if (!verdict || verdict.fit.spans > room) return undefined;
    search.spend(verdict.excess);
    const spline = splineOf(verdict.fit);
    // Copies, so that the fit's samples can be freed.
    const coords = withDimension(spline.coords, spline.dimension, dimension).slice();
    parts.push({
      spline: { ...spline, knots: spline.knots.slice(), coords, dimension },
      error: verdict.error,
      start: stretch.start,
    });
    points += verdict.fit.spans + degree - 1 - shared;
    checkPointLimit(points, 'The result');
  }
  const joined = joinParts(parts, frame);
  return joined.error <= budget ? joined : undefined;
}

function finish(
  search: Search,
  stretch: Stretch,
  grown: Exclude<Grown, Stretch[]>,
): Verdict | undefined {
  if (grown === 'too-large') return undefined;
  if (grown === 'failed') return shadow(search, stretch);
  return search.plan.thorough ? shrink(search, grown) : grown;
}
