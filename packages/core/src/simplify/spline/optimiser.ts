import { stalledSpans } from './fairness';
import { findFeet } from './feet';
import { createFit, setBreaks, sortIntoSpans, worstError } from './fit';
import type { Fit } from './fit';
import { solveControlPoints } from './least-squares';
import { proposeStep } from './newton';
import { areUsable } from './problem';
import { emptySlots, startParameters, withSamples } from './samples';
import { Workspace } from './workspace';

/** Levenberg's damping, in mean squared errors: its start, its floor, and how it follows success. */
const FIRST_DAMPING = 2;
const LEAST_DAMPING = 1e-4;
const DAMPING_FALL = 3;
const DAMPING_RISE = 8;

/** Steps of plain least squares, which move the knots fastest, before reweighting starts. */
const PLAIN_STEPS = 5;

/** No fit is given up before this many steps, nor while this many more at its pace would do. */
const LEAST_STEPS = 3;
const PATIENCE = 8;

/** A minimax fit ends about this far above the weighted mean error. */
const MINIMAX_GAP = 1.05;

/** A refused step leaves this share of the pace. */
const REFUSED_PACE = 0.8;

/** No emphasis falls to zero in one step, or stays there, since the peaks move with the knots. */
const EMPHASIS_SOFTNESS = 0.05;
const LEAST_EMPHASIS = 0.1;

/** Improves fits with a given number of spans. */
export class Optimiser {
  /** The weighted root mean square error of the last fit. No nearby fit has a maximum far below it. */
  level = 0;
  readonly workspace: Workspace;
  private readonly density: number;
  private damping = 1;

  constructor(degree: number, dimension: number, density: number) {
    this.workspace = new Workspace(degree, dimension);
    this.density = density;
  }

  add(fit: Fit, added: readonly number[], fresh = false): Fit {
    const result = withSamples(fit, added);
    if (fresh) startParameters(result);
    else {
      sortIntoSpans(result);
      findFeet(result, this.workspace.kernels);
    }
    return result;
  }

  /** The least-squares fit over other breaks, at the parameters that `fit` gives its samples. */
  refit(fit: Fit, breaks: readonly number[], fresh = false): Fit | undefined {
    if (!areUsable(breaks, fit.stretch)) return undefined;
    const slots = emptySlots(fit.parameters, breaks, this.density);
    const { stretch, samples, parameters } = slots.length > 0 ? this.add(fit, slots, fresh) : fit;
    const result = createFit(
      stretch,
      { ...samples, emphasis: new Float64Array(samples.count).fill(1) },
      breaks.length - 1,
    );
    setBreaks(result, breaks);
    result.parameters.set(parameters);
    sortIntoSpans(result);
    this.damping = FIRST_DAMPING;
    this.weigh(result);
    if (!solveControlPoints(result, this.workspace)) return undefined;
    findFeet(result, this.workspace.kernels);
    return worstError(result) < Infinity ? result : undefined;
  }

  /** The fit over `breaks`, with the samples' parameters set anew and the breaks moved along. */
  restart(fit: Fit, breaks: readonly number[]): Fit | undefined {
    const seed = createFit(fit.stretch, fit.samples, 1);
    startParameters(seed);
    const [old, fresh] = [fit.parameters, seed.parameters];
    const moved = [breaks[0]];
    for (let j = 1, i = 1; j < breaks.length - 1; j++) {
      while (i < old.length - 1 && old[i] <= breaks[j]) i++;
      const t =
        fresh[i - 1] +
        ((fresh[i] - fresh[i - 1]) * (breaks[j] - old[i - 1])) / (old[i] - old[i - 1]);
      if (t > moved[moved.length - 1] && t < fit.stretch.end.t) moved.push(t);
    }
    return this.refit(seed, [...moved, fit.stretch.end.t], true);
  }

  /**
   * Takes steps until the largest error is at most `goal`, or the steps run out, or the error falls
   * too slowly to get there. `fit` may be overwritten.
   */
  improve(fit: Fit, goal: number, steps: number): Fit {
    let trial: Fit | undefined;
    let pace = 1;
    for (let step = 0; step < steps; step++) {
      const worst = worstError(fit);
      if (worst <= goal) break;
      if (step >= PLAIN_STEPS) this.emphasise(fit, worst);
      const total = this.weigh(fit);
      const before = this.weighted(fit);
      this.level = Math.sqrt(before / total);
      if (
        step >= LEAST_STEPS &&
        Math.log((this.level * MINIMAX_GAP) / goal) > pace * Math.min(PATIENCE, steps - step)
      )
        break;
      trial ??= createFit(fit.stretch, fit.samples, fit.spans);
      let after = Infinity;
      if (
        proposeStep(fit, trial, (this.damping * before) / fit.spans, this.workspace) &&
        solveControlPoints(trial, this.workspace)
      ) {
        const stalls = stalledSpans(trial).length;
        if (stalls === 0 || stalls <= stalledSpans(fit).length) {
          findFeet(trial, this.workspace.kernels);
          after = this.weighted(trial);
        }
      }
      if (after < before) {
        [fit, trial] = [trial, fit];
        this.damping = Math.max(this.damping / DAMPING_FALL, LEAST_DAMPING);
        const gain = Math.log(before / after) / 2;
        pace = step === 0 ? gain : (pace + gain) / 2;
      } else {
        this.damping *= DAMPING_RISE;
        pace *= REFUSED_PACE;
      }
    }
    return fit;
  }

  /** Lawson's rule: each sample's emphasis grows with its error. */
  private emphasise({ samples, squares }: Fit, worst: number): void {
    const { emphasis, count } = samples;
    let total = 0;
    for (let i = 0; i < count; i++)
      total += emphasis[i] *= Math.sqrt(squares[i]) / worst + EMPHASIS_SOFTNESS;
    for (let i = 0; i < count; i++) emphasis[i] = (emphasis[i] * count) / total + LEAST_EMPHASIS;
  }

  /** Spans count alike, however many samples they have. Returns the total weight. */
  private weigh(fit: Fit): number {
    const { count, emphasis } = fit.samples;
    const weights = this.workspace.weights.reserve(count);
    let total = 0;
    for (let span = 0, i = 0; span < fit.spans; span++) {
      const last = fit.firsts[span + 1];
      const share = 1 / Math.max(last - i, this.density);
      for (; i < last; i++) total += weights[i] = share * emphasis[i];
    }
    return total;
  }

  private weighted({ squares }: Fit): number {
    const weights = this.workspace.weights.data;
    let sum = 0;
    for (let i = 0; i < squares.length; i++) sum += weights[i] * squares[i];
    return sum;
  }
}
