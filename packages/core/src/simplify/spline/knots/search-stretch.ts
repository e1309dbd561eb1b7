// The whole search on one stretch. Its input and its result are plain data, so that it can run as WebAssembly.
import type { Anchor, Source, Stretch } from '../problem/stretch';
import type { Proven } from './converge';
import { refineKnots } from './insertion';
import { fitLine } from './line';
import { removeKnots } from './removal';
import { createSearch } from './search';
import type { Room, SearchSettings } from './search';
import type { Windows } from './windows';

/** `'fast'` removes knots only where fairness has multiplied the spans by more than this. */
const FAST_DETOUR = 1.2;

/** What is kept of a proven fit. */
export interface Fitted {
  readonly spans: number;
  readonly knots: Float64Array;
  readonly coords: Float64Array;
  readonly start: Anchor;
  readonly end: Anchor;
  readonly error: number;
  readonly excessTurn: number;
}

/** With none of the three, the stretch needs more spans than there is room for. */
export interface Found {
  readonly fitted: Fitted | undefined;
  /** The stretch is too long to fit at once. */
  readonly windows: Windows | undefined;
  /** Least squares does not get there. */
  readonly failed: boolean;
}

export function searchStretch(
  source: Source,
  stretch: Stretch,
  settings: SearchSettings,
  room: Room,
): Found {
  const search = createSearch(source, settings);
  let proven = stretch.straight ? fitLine(search, stretch) : undefined;
  if (!proven) {
    const refined = refineKnots(search, stretch, room);
    if (refined.outcome !== 'proven') {
      const windows = refined.outcome === 'cut' ? refined.windows : undefined;
      return { fitted: undefined, windows, failed: refined.outcome === 'failed' };
    }
    const least = settings.plan.thorough ? 0 : refined.enough * FAST_DETOUR;
    proven = removeKnots(search, refined.proven, room, least);
  }
  return { fitted: fittedOf(proven), windows: undefined, failed: false };
}

export function fittedOf({ fit, error, excessTurn }: Proven): Fitted {
  const { spans, knots, coords, anchors } = fit;
  return { spans, knots, coords, start: anchors[0], end: anchors[1], error, excessTurn };
}
