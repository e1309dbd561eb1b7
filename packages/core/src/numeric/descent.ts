import { addScaled, dot, largestMagnitude } from './dense';

/** Returns the value at `x` and writes the gradient. Infinity marks a place that is not allowed. */
export type Objective = (x: Float64Array, gradient: Float64Array) => number;

/** Steps remembered. More of them gain little on objectives that change between short runs. */
const MEMORY = 8;

/** The share of the predicted fall that a step must deliver (Armijo). */
const SUFFICIENT_FALL = 1e-4;

/** A step this much shorter than proposed means a wall or a minimum. */
const SHORTEST_STEP = 1e-3;

interface Step {
  readonly move: Float64Array;
  readonly change: Float64Array;
  readonly curvature: number;
}

/**
 * Goes downhill from `start` by limited-memory BFGS while `goOn` allows another evaluation, and
 * returns the lowest place found. No variable moves by more than `stride` in one step.
 */
export function descend(
  objective: Objective,
  start: Float64Array,
  stride: number,
  goOn: () => boolean,
): Float64Array {
  const steps: Step[] = [];
  let x = start;
  let gradient = new Float64Array(x.length);
  let value = objective(x, gradient);
  while (value < Infinity) {
    const uphill = newtonDirection(gradient, steps);
    const longest = largestMagnitude(uphill);
    const slope = dot(uphill, gradient);
    if (!(slope > 0)) break;
    const full = steps.length ? Math.min(1, stride / longest) : stride / longest / 4;
    const [next, nextGradient] = [x.slice(), gradient.slice()];
    for (let length = full; ; length /= 3) {
      if (length < full * SHORTEST_STEP || !goOn()) return x;
      next.set(x);
      addScaled(next, -length, uphill);
      const reached = objective(next, nextGradient);
      if (!(reached <= value - SUFFICIENT_FALL * length * slope)) continue;
      value = reached;
      break;
    }
    const move = addScaled(next.slice(), -1, x);
    const change = addScaled(nextGradient.slice(), -1, gradient);
    const curvature = dot(move, change);
    if (curvature > 0 && steps.push({ move, change, curvature }) > MEMORY) steps.shift();
    [x, gradient] = [next, nextGradient];
  }
  return x;
}

/** The gradient times the inverse Hessian that the steps imply (the two-loop recursion). */
function newtonDirection(gradient: Float64Array, steps: readonly Step[]): Float64Array {
  const direction = gradient.slice();
  if (!steps.length) return direction;
  const shares: number[] = [];
  for (let i = steps.length - 1; i >= 0; i--) {
    shares[i] = dot(steps[i].move, direction) / steps[i].curvature;
    addScaled(direction, -shares[i], steps[i].change);
  }
  const last = steps[steps.length - 1];
  addScaled(direction, last.curvature / dot(last.change, last.change) - 1, direction);
  steps.forEach(({ move, change, curvature }, i) =>
    addScaled(direction, shares[i] - dot(change, direction) / curvature, move),
  );
  return direction;
}
