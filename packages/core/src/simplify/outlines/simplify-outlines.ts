// Simplifies a drawing as a whole: cut its outlines into borders (borders/), fit each border once,
// tighten where the topology has changed (topology/), and put each outline together again.
import { planarChain, readChain } from '../../chain/chain';
import type { Chain } from '../../chain/chain';
import { invalidInput } from '../../input/error';
import type { BezierPath, Path, PathLike, Point } from '../../input/types';
import { fitChain, worldError } from '../path/fit-path';
import type { PathSettings } from '../path/fit-path';
import { assemble } from './assemble';
import type { ArcPath } from './assemble';
import { heldJoints } from './borders/held';
import { findBorders } from './borders/network';
import type { Network } from './borders/network';
import { readBezierOptions, readOutlineOptions } from './options';
import type {
  OutlineSettings,
  SimplifyOutlinesArcOptions,
  SimplifyOutlinesOptions,
} from './options';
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
  const network = findBorders(chains, settings, scale);
  const borders = fitBorders(network, settings, scale);
  const unresolved = new TopologyGuard(borders, network.outlines, tolerance, scale)
    .run((round) => report(1 - (1 - FIRST_PASS) / 2 ** round))
    .map(([x, y]) => [x / scale, y / scale]);
  report(1);

  let error = 0;
  borders.forEach(({ fitted, segments }, i) => {
    error = Math.max(error, worldError(fitted, segments) + network.borders[i].drift);
  });
  const results = network.outlines.map((outline) => assemble(outline, borders, settings));
  const result = { paths: results, error };
  return unresolved.length > 0 ? { ...result, unresolved } : result;
}

/** The power of two that brings the drawing within ±1. */
function scaleOf(chains: readonly Chain[]): number {
  let size = 0;
  for (const { frame } of chains) size = Math.max(size, Math.max(frame.reach, 1) * frame.unit);
  return 2 ** -Math.ceil(Math.log2(size));
}

function fitBorders(network: Network, settings: PathSettings, scale: number): FittedBorder[] {
  const held = heldJoints(network, settings, scale);
  const { length } = network.borders;
  return network.borders.map(({ chain, drift, room }, i) => {
    const report = (done: number): void => settings.report((FIRST_PASS * (i + done)) / length);
    report(0);
    const tolerance = Math.min(settings.tolerance - drift, room);
    const own = { ...settings, tolerance, held: held[i], report };
    return new FittedBorder(fitChain(chain, own), own, scale);
  });
}
