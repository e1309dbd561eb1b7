import type { Chain } from '../../chain/chain';
import { checkPointLimit } from '../../input/limits';
import type { Report } from '../../input/options';
import { cutIntoStretches } from './problem/breakpoints';
import type { Stretches } from './problem/breakpoints';
import { createChordSearch } from './chords';
import type { PolygonSettings } from './problem/settings';
import { checkEstimate, farthestFromLine } from './problem/survey';

/** Stretches between two reports of progress. A long stretch also reports by itself. */
const REPORTED = 256;

/** A polyline with its vertices on a chain. */
export interface Polygon extends Stretches {
  /** Where the vertices are on `chain`, from 0 to its `count`. */
  readonly positions: number[];
  readonly error: number;
}

/** Few chords within the limit that meet at every corner and at the ascending joints in `kept`. */
export function inscribePolygon(
  input: Chain,
  settings: PolygonSettings,
  kept: readonly number[] = [],
): Polygon {
  checkEstimate(input, settings.limit, settings.angleTolerance);
  return inscribe(cutIntoStretches(input, settings, kept), settings);
}

export function inscribe(stretches: Stretches, settings: PolygonSettings): Polygon {
  const { chain, seam, breakpoints } = stretches;
  const { limit, effort, report, angleTolerance } = settings;
  const search = createChordSearch(chain, effort, report, angleTolerance);
  const positions = [0];
  let error = 0;
  for (let i = 0; i < breakpoints.length; i++) {
    const from = positions[positions.length - 1];
    checkProgress(chain, i, from, positions.length, report);
    error = Math.max(error, search.cover(from, breakpoints[i], limit, positions));
  }
  const polygon = { chain, seam, breakpoints, positions, error };
  if (!chain.closed || positions.length > 3) return polygon;

  // A loop that is thinner than the limit still gets an inside. Its vertices must then be spread
  // out, not saved, and the greedy path is as good for that.
  if (effort === 'best') return inscribe(stretches, { ...settings, effort: 'fast' });
  const apex = farthestFromLine(chain, positions[1]);
  if (apex === null) return polygon;
  const more = [...new Set([apex, ...breakpoints])].sort((a, b) => a - b);
  return inscribe({ chain, seam, breakpoints: more }, settings);
}

/** Before a stretch: refuses a result that has grown too large, and now and then reports. */
export function checkProgress(
  chain: Chain,
  stretch: number,
  position: number,
  size: number,
  report: Report,
): void {
  checkPointLimit(size, 'The result');
  if (stretch % REPORTED === REPORTED - 1) report(position / chain.count);
}
