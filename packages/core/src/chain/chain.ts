import { readPath, readSegment } from '../input/curve';
import { invalidInput } from '../input/error';
import { isPath } from '../input/types';
import type { Curve, CurveLike, Path } from '../input/types';
import { buildChain, negligible } from './builder';
import { planarPathChain } from './planar';
import { loadControls } from '../curves/control-polygon';
import type { ControlPolygon } from '../curves/control-polygon';
import type { Frame } from '../curves/frame';

/**
 * Any curve as connected Bézier pieces on flat arrays, in local coordinates. Neighbours share their
 * joint, so the `coords` of a polyline are just its vertices. A closed chain ends where it starts.
 *
 * A *position* on a chain is a piece's index plus a parameter within it, from 0 to `count`.
 */
export interface Chain {
  readonly dimension: number;
  readonly count: number;
  /** Piece i has the points `starts[i]` … `starts[i + 1]`, both included. */
  readonly starts: Int32Array;
  readonly coords: Float64Array;
  /** Not shared at joints: those of piece i begin at `starts[i] + i`. Null if no piece is rational. */
  readonly weights: Float64Array | null;
  readonly maxDegree: number;
  readonly closed: boolean;
  readonly frame: Frame;
  /**
   * How far the chain may lie from the input, in local units, because gaps were shut, a z dropped,
   * or spans cut out in world coordinates. Add it to the allowance of any bound.
   */
  readonly drift: number;
}

/**
 * Checks a curve, and gives it in plain form and as a chain. Gaps are shut if they are of rounding
 * size or within a thousandth of the tolerance.
 */
export function readCurve(
  input: CurveLike,
  place = 'curve',
  tolerance = 0,
): { curve: Curve; chain: Chain } {
  const chain = isPath(input) ? planarPathChain(input) : null;
  // Only plain arrays are read that way.
  if (chain !== null) return { curve: input as Path, chain };
  const curve = isPath(input) ? readPath(input, place) : readSegment(input, place);
  return { curve, chain: buildChain(curve, place, tolerance) };
}

export function readChain(input: CurveLike, place = 'curve', tolerance = 0): Chain {
  return readCurve(input, place, tolerance).chain;
}

/** The chain in the plane. A z is dropped if it is as small as a gap that `readCurve` shuts. */
export function planarChain(chain: Chain, place: string, tolerance = 0): Chain {
  const { dimension, count, starts, weights, maxDegree, closed } = chain;
  if (dimension === 2) return chain;
  if (dimension !== 3)
    throw invalidInput(
      `The dimension of ${place}`,
      dimension,
      'planar points, [x, y] or [x, y, 0]',
    );
  const { origin, unit, reach } = chain.frame;
  const coords = new Float64Array(2 * (starts[count] + 1));
  let highest = 0;
  for (let i = 0; i <= starts[count]; i++) {
    coords[2 * i] = chain.coords[3 * i];
    coords[2 * i + 1] = chain.coords[3 * i + 1];
    const z = chain.coords[3 * i + 2] * unit + origin[2];
    if (Math.abs(z) > Math.abs(highest)) highest = z;
  }
  if (Math.abs(highest) > negligible(reach * unit, tolerance))
    throw invalidInput(`A z of ${place}`, highest, 'planar points, [x, y] or [x, y, 0]');
  const frame = { origin: origin.slice(0, 2), unit, reach };
  const drift = chain.drift + Math.abs(highest) / unit;
  return { dimension: 2, count, starts, coords, weights, maxDegree, closed, frame, drift };
}

/** Loads piece `index` of the chain. */
export function loadPiece(controls: ControlPolygon, chain: Chain, index: number): void {
  const first = chain.starts[index];
  loadControls(
    controls,
    chain.starts[index + 1] - first,
    chain.coords,
    first,
    chain.weights,
    first + index,
  );
  if (!controls.rational) return;
  // Only the ratios matter, and a piece with equal weights takes the cheaper polynomial route.
  const { weights, degree } = controls;
  controls.rational = false;
  for (let j = 1; j <= degree; j++) if (weights[j] !== weights[0]) controls.rational = true;
}
