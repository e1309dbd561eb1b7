// Degree 1 of the simplifiers: a polygon whose vertices need not lie on the curve.
import type { Chain } from '../../chain/chain';
import { PointReader } from '../../chain/point-reader';
import type { Vector } from '../../numeric/vector';
import { cutIntoStretches } from './problem/breakpoints';
import type { Stretches } from './problem/breakpoints';
import { createChordSearch } from './chords';
import type { ChordSearch } from './chords';
import { OffsetSearch, gainsClearly } from './curve/offset-search';
import { checkProgress, inscribe } from './polygon';
import { checkEstimate } from './problem/survey';
import type { PolygonSettings } from './problem/settings';

/** A vertex in local coordinates. */
export interface Vertex {
  /** The position on the chain that it stands for. */
  readonly position: number;
  readonly point: Vector;
  /** A proven bound for the line that ends here. */
  readonly error: number;
}

export interface FittedPolygon {
  /** The input chain, which has a new start if it is closed. */
  readonly chain: Chain;
  /** From position 0 to the chain's `count`. */
  readonly vertices: Vertex[];
}

/** As `inscribePolygon`, but `'best'` pushes the vertices of curves out where that saves lines. */
export function fitPolygon(
  input: Chain,
  settings: PolygonSettings,
  kept: readonly number[] = [],
): FittedPolygon {
  const { limit, effort, angleTolerance } = settings;
  const pushes = effort === 'best' && input.maxDegree > 1;
  checkEstimate(input, pushes ? 2 * limit : limit, angleTolerance);
  const stretches = cutIntoStretches(input, settings, kept);
  const { chain } = stretches;
  const vertices = pushes ? offsetVertices(stretches, settings) : null;
  // Under four lines mean a loop about as thin as the limit, whose inside they might lose.
  if (vertices !== null && !(chain.closed && vertices.length <= 4)) return { chain, vertices };
  const { positions, error } = inscribe(stretches, settings);
  return { chain, vertices: verticesAt(chain, positions, error) };
}

function offsetVertices({ chain, breakpoints }: Stretches, settings: PolygonSettings): Vertex[] {
  const { limit, effort, report, angleTolerance } = settings;
  const search = new OffsetSearch(chain, settings);
  let chords: ChordSearch | undefined;
  const reader = new PointReader(chain);
  const vertices = [{ position: 0, point: reader.point(0) as Vector, error: 0 }];
  for (let i = 0, from = 0; i < breakpoints.length; from = breakpoints[i++]) {
    const to = breakpoints[i];
    checkProgress(chain, i, from, vertices.length, report);
    if (isOwnLine(chain, from, to)) {
      vertices.push({ position: to, point: reader.point(to), error: 0 });
      continue;
    }
    const steps = search.cover(from, to);
    let found: readonly Vertex[] = steps ?? [];
    if (steps === null || !gainsClearly(steps, limit)) {
      const ends = [from];
      chords ??= createChordSearch(chain, effort, report, angleTolerance);
      const error = chords.cover(from, to, limit, ends);
      if (steps === null || ends.length <= found.length) found = verticesAt(chain, ends, error);
    }
    for (let j = 1; j < found.length; j++) vertices.push(found[j]);
  }
  return vertices;
}

/** The vertices of chords whose largest distance from the chain is known. */
function verticesAt(chain: Chain, positions: readonly number[], error: number): Vertex[] {
  const reader = new PointReader(chain);
  return positions.map((position, i) => ({
    position,
    point: reader.point(position),
    error: i === 0 || isOwnLine(chain, positions[i - 1], position) ? 0 : error,
  }));
}

/** Whether the chain between two positions is part of one of its lines. */
function isOwnLine({ starts }: Chain, from: number, to: number): boolean {
  const piece = Math.floor(from);
  return to <= piece + 1 && starts[piece + 1] - starts[piece] === 1;
}
