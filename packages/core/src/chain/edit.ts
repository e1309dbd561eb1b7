import { loadPiece } from './chain';
import type { Chain } from './chain';
import { roundingAllowance } from '../curves/frame';
import { createControls, restrictControls } from '../curves/control-polygon';

/** The same curve with a joint at each of the ascending positions, which lie inside pieces. */
export function splitChain(chain: Chain, positions: readonly number[]): Chain {
  if (positions.length === 0) return chain;
  const { dimension, maxDegree } = chain;
  const count = chain.count + positions.length;
  let points = chain.starts[chain.count] + 1;
  for (const position of positions) points += degreeOf(chain, Math.floor(position));
  const starts = new Int32Array(count + 1);
  const coords = new Float64Array(points * dimension);
  const weights = chain.weights && new Float64Array(points + count).fill(1);
  const controls = createControls(maxDegree, dimension);
  for (let piece = 0, cut = 0, from = 0, out = 0; out < count; out++) {
    const inside = cut < positions.length && positions[cut] < piece + 1;
    const to = inside ? positions[cut++] - piece : 1;
    loadPiece(controls, chain, piece);
    restrictControls(controls, from, to);
    for (let i = 0; i < (controls.degree + 1) * dimension; i++)
      coords[starts[out] * dimension + i] = controls.coords[i];
    if (weights && controls.rational)
      weights.set(controls.weights.subarray(0, controls.degree + 1), starts[out] + out);
    starts[out + 1] = starts[out] + controls.degree;
    from = inside ? to : 0;
    if (!inside) piece++;
  }
  const drift = chain.drift + roundingAllowance({ ...chain.frame, reach: 0 }, maxDegree) / 2;
  return { ...chain, count, starts, coords, weights, drift };
}

/** The same closed curve, starting at another joint. */
export function rotateChain(chain: Chain, joint: number): Chain {
  if (joint === 0) return chain;
  const { dimension, count, maxDegree, closed, frame, drift } = chain;
  const first = chain.starts[joint];
  const last = chain.starts[count];
  let { starts } = chain;
  if (last !== count * maxDegree) {
    starts = new Int32Array(count + 1);
    for (let i = 0; i < count; i++)
      starts[i + 1] = starts[i] + degreeOf(chain, (i + joint) % count);
  }
  const coords = rotated(chain.coords, first * dimension, last * dimension);
  const weights = chain.weights && rotated(chain.weights, first + joint, last + count);
  return { dimension, count, starts, coords, weights, maxDegree, closed, frame, drift };
}

export function degreeOf({ starts }: Chain, piece: number): number {
  return starts[piece + 1] - starts[piece];
}

/** The values from index `first` on, going round with the period. */
function rotated(values: Float64Array, first: number, period: number): Float64Array {
  // Not from `floats`: a result may keep this chain, which would keep a block of dead arrays alive.
  const out = new Float64Array(values.length);
  out.set(values.subarray(first, period));
  out.set(values.subarray(0, out.length - period + first), period - first);
  return out;
}
