// Simplifies a drawing as a whole: cut its outlines into borders (borders/), fit each border once,
// tighten where the topology has changed (topology/), and put each outline together again.
import { planarChain, readChain } from '../../chain/chain';
import type { Chain } from '../../chain/chain';
import { invalidInput } from '../../input/error';
import type { BezierPath, Path, PathLike, Point } from '../../input/types';
import { fitChain, worldError } from '../path/fit-path';
import type { FittedPath, PathSettings } from '../path/fit-path';
import type { Cover } from '../path/problem/segment';
import { assemble } from './assemble';
import type { ArcPath } from './assemble';
import { heldJoints } from './borders/held';
import { findBorders } from './borders/network';
import type { Outline } from './borders/network';
import { readBezierOptions, readOutlineOptions } from './options';
import type {
  OutlineSettings,
  SimplifyOutlinesArcOptions,
  SimplifyOutlinesOptions,
} from './options';
import { areClear } from './topology/clearance';
import { FittedBorder } from './topology/fitted-border';
import { TopologyGuard } from './topology/guard';

export interface SimplifyOutlinesResult<P extends Path = BezierPath> {
  /** One for each input path, in the same order. */
  readonly paths: P[];
  /** The largest of their proven bounds. */
  readonly error: number;
  /**
   * Absent unless the result may have a crossing, or another change of topology, that tightening
   * could not undo. It then has a point near each. That takes curves which all but touch.
   */
  readonly unresolved?: Point[];
}

/** The share of the progress that goes to the first fit of each border. The guard mostly takes less. */
const FIRST_PASS = 0.8;

/**
 * `simplifyPath` for a set of planar outlines that must stay fit to fill or extrude. Neighbours get
 * the very same segments along a border that they share. Each outline keeps its winding and what it
 * is inside of, none collapses, and no crossing is added, unless `unresolved` says so.
 *
 * @example
 * const ring = (r) => Array.from({ length: 99 }, (_, i) => [r * Math.cos(i / 16), r * Math.sin(i / 16)]);
 * const washer = [ring(10), ring(9.9).reverse()].map((points) => polyline(points, { closed: true }));
 * const { paths } = simplifyOutlines(washer, { tolerance: 0.5, degree: 1 });
 */
export function simplifyOutlines(
  paths: readonly PathLike[],
  options: SimplifyOutlinesOptions,
): SimplifyOutlinesResult;
/** The same in lines and circular arcs, if `arcs` is true. `bulgeOf` gives each segment's bulge. */
export function simplifyOutlines(
  paths: readonly PathLike[],
  options: SimplifyOutlinesArcOptions,
): SimplifyOutlinesResult<ArcPath>;
// Repeated, since `ReturnType` and `Parameters` read the last overload.
export function simplifyOutlines(
  paths: readonly PathLike[],
  options: SimplifyOutlinesOptions,
): SimplifyOutlinesResult;
export function simplifyOutlines(
  paths: readonly PathLike[],
  options: SimplifyOutlinesArcOptions,
): SimplifyOutlinesResult<ArcPath> {
  return fitOutlines(paths, readOutlineOptions(options));
}

/** `simplifyOutlines` without `arcs`, so that a bundle of it holds no arc fitter. */
export function simplifyBezierOutlines(
  paths: readonly PathLike[],
  options: SimplifyOutlinesOptions,
): SimplifyOutlinesResult {
  return fitOutlines(paths, readBezierOptions(options)) as SimplifyOutlinesResult;
}

function fitOutlines(
  paths: readonly PathLike[],
  settings: OutlineSettings,
): SimplifyOutlinesResult<ArcPath> {
  const { tolerance, report } = settings;
  if (!Array.isArray(paths)) throw invalidInput('paths', paths, 'an array of paths');
  const chains = Array.from(paths, (path: PathLike, i) =>
    planarChain(readChain(path, `paths[${i}]`, tolerance), `paths[${i}]`, tolerance),
  );
  const scale = scaleOf(chains);
  // Polygons are cheap, and mostly so far apart that each can stay as it is fitted alone.
  const hopeful = settings.kind.degree === 1 && !settings.startsStay;
  const alone = hopeful
    ? chains.map((chain, i) => fitChain(chain, shareOf(settings, i, chains.length)))
    : [];
  const { outlines, fits, error, unresolved } =
    hopeful && areClear(alone, scale, tolerance)
      ? asTheyAre(alone)
      : fitTogether(chains, alone, settings, scale);
  report(1);
  const result = { paths: outlines.map((outline) => assemble(outline, fits, settings)), error };
  return unresolved.length > 0 ? { ...result, unresolved } : result;
}

/** Outlines, and the fit of each of their borders. */
interface Drawing {
  readonly outlines: readonly Outline[];
  readonly fits: readonly Cover[];
  readonly error: number;
  readonly unresolved: Point[];
}

function asTheyAre(fits: readonly FittedPath[]): Drawing {
  return {
    outlines: fits.map(({ chain }, border) => ({
      uses: [{ border, reversed: false }],
      closed: chain.closed,
    })),
    fits,
    error: fits.reduce((most, fitted) => Math.max(most, worldError(fitted, fitted.segments)), 0),
    unresolved: [],
  };
}

/** `alone` may have a fit for each chain, which serves if that meets no other and has room. */
function fitTogether(
  chains: readonly Chain[],
  alone: readonly FittedPath[],
  settings: OutlineSettings,
  scale: number,
): Drawing {
  const { tolerance, report } = settings;
  const network = findBorders(chains, settings, scale);
  const held = heldJoints(network, settings, scale);
  const known = new Map(alone.map((fitted, i) => [chains[i], fitted]));
  const borders = network.borders.map(({ chain, drift, room }, i, { length }) => {
    const own = {
      ...shareOf(settings, i, length),
      tolerance: Math.min(tolerance - drift, room),
      held: held[i],
    };
    const fitted = own.tolerance === tolerance ? known.get(chain) : undefined;
    return new FittedBorder(fitted ?? fitChain(chain, own), own, scale);
  });
  const unresolved = new TopologyGuard(borders, network.outlines, tolerance, scale)
    .run((round) => report(1 - (1 - FIRST_PASS) / 2 ** round))
    .map(([x, y]) => [x / scale, y / scale]);
  let error = 0;
  const fits = borders.map(({ fitted, segments }, i) => {
    error = Math.max(error, worldError(fitted, segments) + network.borders[i].drift);
    return { chain: fitted.chain, segments };
  });
  return { outlines: network.outlines, fits, error, unresolved };
}

/** The power of two that brings the drawing within ±1. */
function scaleOf(chains: readonly Chain[]): number {
  let size = 0;
  for (const { frame } of chains) size = Math.max(size, Math.max(frame.reach, 1) * frame.unit);
  return 2 ** -Math.ceil(Math.log2(size));
}

/** Reports that one of some first fits starts, and gives the settings with its share of the progress. */
function shareOf(settings: PathSettings, index: number, count: number): PathSettings {
  const report = (done: number): void => settings.report((FIRST_PASS * (index + done)) / count);
  report(0);
  return { ...settings, report };
}
