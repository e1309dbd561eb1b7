// Fits a source in one degree and one layout: stretch by stretch, and then joined.
import { checkPointLimit } from '../../input/limits';
import { searchStretch } from './compiled/entries';
import { fitFallback } from './knots/fallback';
import { createSearch } from './knots/search';
import type { SearchSettings } from './knots/search';
import { fittedOf } from './knots/search-stretch';
import type { Fitted } from './knots/search-stretch';
import type { Candidate } from './problem/result';
import { inSpace, withDimension } from './problem/source';
import type { Anchor, Source, Stretch } from './problem/stretch';
import { withDerivatives } from './problem/anchors';
import { joinParts, joinRounding } from './split/join';
import type { Part } from './split/join';
import type { Layout } from './split/layout';
import { cutAtCorners } from './split/stretches';
import { cutSmoothly } from './split/windows';

export interface FitSettings extends SearchSettings {
  readonly layout: Layout;
  readonly limit: number;
  /** A fit with more control points than this is of no use. */
  readonly maxPoints: number;
}

/** Refining may overshoot the final number of spans by this factor. Removal seldom takes back more. */
const OVERSHOOT = 1.5;

/**
 * The radians of needless turning in a whole result, which stay under a loop's π, and what each stretch
 * adds. A stretch leaves what it does not use to those after it.
 */
const SPARE_TURN = 2;
const STRETCH_TURN = 0.03;

/** Past this many points each part gets arrays of its own, so that the search's blocks can be freed. */
const SHARED_POINTS = 1000;

/** What the stretches have used so far. */
interface Tally {
  /** The control points of the result, with one span for each stretch that is still to fit. */
  points: number;
  spareTurn: number;
}

/** A proven spline. Nothing, if it would have too many points. */
export function fitStretches(plain: Source, settings: FitSettings): Candidate | undefined {
  const { degree, continuity, layout, limit } = settings;
  const { dimension, frame } = plain.chain;
  const source = inSpace(plain);
  // Joining smooth parts moves them by rounding, and that has to be proven too.
  const reserve = Math.min(2 * joinRounding(frame, degree, 2), limit / 2);
  const stretches = cutAtCorners(source, layout, degree, continuity, limit - reserve);
  const tally = { points: degree + 1 + pointsAdded(stretches), spareTurn: SPARE_TURN };
  const parts: Part[][] = stretches.map(() => []);
  // The curves come first, and the sides then take the speeds that those have chosen.
  for (const straight of [false, true])
    for (let i = 0; i < stretches.length; i++) {
      if (stretches[i].straight !== straight) continue;
      // A seam that is shared has the parts at the far end for its neighbours.
      const before = parts[i - 1] ?? (source.ends[0] ? undefined : parts.at(-1));
      const after = parts[i + 1] ?? (source.ends[1] ? undefined : parts[0]);
      const stretch = straight
        ? atSpeeds(stretches[i], before?.at(-1)?.end, after?.[0]?.start)
        : stretches[i];
      const fitted = fitStretch(stretch, settings, tally, dimension);
      if (!fitted) return undefined;
      parts[i] = fitted;
    }
  const joined = joinParts(parts.flat(), frame);
  return joined.error <= limit ? joined : undefined;
}

/** The control points that cuts between the stretches cost. */
function pointsAdded(stretches: readonly Stretch[]): number {
  return stretches.reduce(
    (sum, { degree, start }, i) => sum + (i > 0 ? degree - start.continuity : 0),
    0,
  );
}

function atSpeeds(side: Stretch, before: Anchor | undefined, after: Anchor | undefined): Stretch {
  const fix = (own: Anchor, other: Anchor | undefined): Anchor =>
    withDerivatives(own, own.speedRange > 1 && other ? other : own, own.continuity);
  const { source, degree, limit, finest, samples, hints, straight } = side;
  // Spelt out, since a spread would give it another hidden class and slow every reader of a stretch.
  return {
    source,
    start: fix(side.start, before),
    end: fix(side.end, after),
    degree,
    limit,
    finest,
    samples,
    hints,
    straight,
  };
}

function fitStretch(
  whole: Stretch,
  settings: FitSettings,
  tally: Tally,
  dimension: number,
): Part[] | undefined {
  const { source } = whole;
  const parts: Part[] = [];
  const waiting = [whole];
  for (let stretch = waiting.pop(); stretch; stretch = waiting.pop()) {
    const spans = 1 + settings.maxPoints - tally.points;
    if (spans < 1) return undefined;
    const room = {
      maxSpans: settings.plan.thorough && spans > 1 ? OVERSHOOT * spans : spans,
      spareTurn: tally.spareTurn,
    };
    const found = searchStretch(source, stretch, settings, room);
    if (found.windows) {
      const windows = cutSmoothly(stretch, found.windows, settings.continuity);
      tally.points += pointsAdded(windows);
      for (let i = windows.length - 1; i >= 0; i--) waiting.push(windows[i]);
      continue;
    }
    const fallback = found.failed && fitFallback(createSearch(source, settings), stretch, room);
    const fitted = fallback ? fittedOf(fallback) : found.fitted;
    if (!fitted || fitted.spans > spans) return undefined;
    tally.points += fitted.spans - 1;
    tally.spareTurn += STRETCH_TURN - fitted.excessTurn;
    checkPointLimit(tally.points, 'The result');
    parts.push(partOf(fitted, stretch, dimension, tally.points > SHARED_POINTS));
  }
  return parts;
}

function partOf(
  fitted: Fitted,
  { degree, source }: Stretch,
  dimension: number,
  detach: boolean,
): Part {
  const own = (values: Float64Array): Float64Array => (detach ? values.slice() : values);
  const ownAnchor = (anchor: Anchor): Anchor =>
    detach ? { ...anchor, taylor: own(anchor.taylor) } : anchor;
  const coords = own(withDimension(fitted.coords, source.chain.dimension, dimension));
  return {
    spline: { degree, dimension, knots: own(fitted.knots), coords, weights: null },
    error: fitted.error,
    start: ownAnchor(fitted.start),
    end: ownAnchor(fitted.end),
  };
}
