// Minimax fitting for a fixed number of spans: Levenberg–Marquardt on the weighted squared distance,
// with Lawson's iteratively reweighted least squares to even out the peaks. Lawson's rule converges
// only linearly, so a fit is given up as soon as its rate shows that it will not reach the goal.
import { isWithinAllowance } from '../../../bounds/allowance';
import { copyOf, floats, totalOf } from '../../../numeric/arrays';
import type { Fairness } from './fairness';
import { findFeet } from './foot-points';
import { createFit, onSamples, setBreaks, sortIntoSpans, worstError } from '../problem/fit';
import type { Fit, Parameterised } from '../problem/fit';
import {
  fairControlPoints,
  snapToSchoenberg,
  solveControlPoints,
  solveWithRidge,
} from './least-squares';
import { proposeStep } from './gauss-newton';
import { areUsable, usableBreaks } from '../problem/stretch';
import type { Samples } from '../../../fitting/sampling';
import type { Source, Stretch } from '../problem/stretch';
import { emptySlots, withSamples } from './samples';
import { lookUp, parameterise } from '../problem/sampling';
import { irregularSpans } from './regularity';
import { Workspace } from '../kernels/workspace';

/**
 * The Levenberg–Marquardt damping, in mean squared errors: its start, its floor, and how it follows
 * success. On CAD splines a start of 2 takes 7% more steps and one of 0.5 takes 1% more points, as does a fall of 6.
 */
const FIRST_DAMPING = 6;
const LEAST_DAMPING = 1e-4;
const DAMPING_FALL = 3;
const DAMPING_RISE = 8;

/**
 * Steps of plain least squares, which move the knots fastest, before reweighting. With 3, CAD splines
 * take 0.6% more points.
 */
const PLAIN_STEPS = 5;

/**
 * No fit is given up before this many steps, nor while this many more at its rate would do. On CAD
 * splines a second step for all gains nothing, and a patience of 2 or 3 costs up to 0.5%.
 */
const LEAST_STEPS = 1;
const PATIENCE = 4;

/**
 * A minimax fit ends at least this far above the weighted mean error. Assuming 1.05 takes a tenth more
 * steps for the same count, and 1.5 gives up too soon, at 0.7% of the points.
 */
const MINIMAX_GAP = 1.2;

/** A refused step leaves this fraction of the rate. With 0.8 the same count takes 7% more steps. */
const REFUSED_RATE = 0.6;

/**
 * No weight falls to zero in one step, or stays there, since the peaks move with the knots. Both are
 * small beside the mean of 1.
 */
const LAWSON_SOFTNESS = 0.05;
const LEAST_LAWSON_WEIGHT = 0.1;

/** A step is checked for spikes in quarters of a span. The verifier looks closer. */
const GUARD_DEPTH = 2;

/** A fit after some steps. */
export interface Improved {
  readonly fit: Fit;
  /** Its weighted root mean square error, or 0 with no step. No nearby fit has a maximum far below it. */
  readonly rmsError: number;
}

/** Improves fits with a given number of spans. */
export class Optimiser {
  readonly workspace: Workspace;
  /** Samples for each span. */
  readonly density: number;
  private readonly fairness: Fairness;

  constructor(source: Source, degree: number, fairness: Fairness, density: number) {
    this.fairness = fairness;
    this.workspace = new Workspace(degree, source.chain.dimension);
    this.density = density;
  }

  /** The same curve, measured at more samples: those near the parameters `added`. */
  add(fit: Fit, added: readonly number[]): Fit {
    const result = onSamples(fit, withSamples(fit, added));
    sortIntoSpans(result);
    findFeet(result, this.workspace);
    return result;
  }

  /** The least-squares fit over other breaks, at the parameters that `fit` gives its samples. */
  refit(fit: Fit, wanted: readonly number[], snapRadius = 0): Fit | undefined {
    const { stretch, samples, parameters, anchors } = fit;
    const breaks = usableBreaks(wanted, stretch);
    const slots = emptySlots(parameters, breaks, this.density);
    const sites =
      slots.length > 0
        ? this.add(fit, slots)
        : { stretch, samples, parameters: copyOf(parameters), anchors };
    return this.solve(sites, breaks, snapRadius);
  }

  /** The least-squares fit with the samples' parameters set anew, and inner knots at the positions. */
  restart(
    stretch: Stretch,
    samples: Samples,
    positions: readonly number[],
    snapRadius = 0,
  ): Fit | undefined {
    const sites = parameterise(stretch, samples);
    const inner = lookUp(samples.positions, sites.parameters, positions);
    const breaks = usableBreaks(inner, stretch);
    const slots = emptySlots(sites.parameters, breaks, this.density);
    return this.solve(
      slots.length > 0 ? parameterise(stretch, withSamples(sites, slots).samples) : sites,
      breaks,
      snapRadius,
    );
  }

  /** A copy of the fit that gives up some nearness for fairness; see `fairControlPoints`. */
  smooth(fit: Fit, strength: number): Fit | undefined {
    const { stretch, samples, parameters, anchors } = fit;
    const copy = createFit(
      { stretch, samples, parameters: copyOf(parameters), anchors },
      fit.spans,
      fit.damping,
      copyOf(fit.lawsonWeights),
    );
    copy.knots.set(fit.knots);
    copy.coords.set(fit.coords);
    copy.firsts.set(fit.firsts);
    copy.basis.set(fit.basis);
    copy.polynomials.set(fit.polynomials);
    this.weigh(copy);
    if (!fairControlPoints(copy, this.workspace, strength)) return undefined;
    findFeet(copy, this.workspace);
    return copy;
  }

  private solve(
    sites: Parameterised,
    breaks: readonly number[],
    snapRadius: number,
  ): Fit | undefined {
    if (!areUsable(breaks, sites.stretch)) return undefined;
    const fit = createFit(sites, breaks.length - 1, FIRST_DAMPING);
    setBreaks(fit, breaks);
    sortIntoSpans(fit);
    this.weigh(fit);
    const { workspace } = this;
    if (
      !(solveControlPoints(fit, workspace) && isWithinAllowance(fit.coords)) &&
      !solveWithRidge(fit, workspace)
    )
      return undefined;
    if (snapRadius > 0) snapToSchoenberg(fit, snapRadius * sites.stretch.limit);
    findFeet(fit, workspace, true);
    return worstError(fit) < Infinity ? fit : undefined;
  }

  /**
   * Takes steps until the largest error is at most `goal`, or the steps run out, or the error falls
   * too slowly to get there. `fit` may be overwritten.
   */
  improve(fit: Fit, goal: number, steps: number): Improved {
    const { stretch, samples } = fit;
    let trial: Fit | undefined;
    let rate = 1;
    let rmsError = 0;
    let faults = -1;
    let { damping } = fit;
    // A polyline gains by reweighting alone, so it is not judged before that has started.
    const leastSteps = LEAST_STEPS + (stretch.degree === 1 ? 2 * PLAIN_STEPS : 0);
    for (let step = 0; step < steps; step++) {
      const worst = worstError(fit);
      if (worst <= goal) break;
      if (step >= PLAIN_STEPS) this.reweigh(fit, worst);
      const total = this.weigh(fit);
      const before = this.weighted(fit);
      rmsError = Math.sqrt(before / total);
      if (
        step >= leastSteps &&
        Math.log((rmsError * MINIMAX_GAP) / goal) > rate * Math.min(PATIENCE, steps - step)
      )
        break;
      trial ??= createFit(
        { stretch, samples, parameters: floats(samples.count), anchors: fit.anchors },
        fit.spans,
        damping,
        fit.lawsonWeights,
      );
      let after = Infinity;
      if (
        proposeStep(fit, trial, (damping * before) / fit.spans, this.workspace) &&
        solveControlPoints(trial, this.workspace)
      ) {
        findFeet(trial, this.workspace);
        after = this.weighted(trial);
      }
      if (after < before) {
        const own = this.faultsOf(trial);
        if (own > 0 && faults < 0) faults = this.faultsOf(fit);
        if (own > 0 && own > faults) after = Infinity;
        else faults = own;
      }
      if (after < before) {
        const old: Fit = fit;
        fit = trial;
        trial = old;
        damping = Math.max(damping / DAMPING_FALL, LEAST_DAMPING);
        const gain = Math.log(before / after) / 2;
        rate = step === 0 ? gain : (rate + gain) / 2;
      } else {
        damping *= DAMPING_RISE;
        rate *= REFUSED_RATE;
      }
    }
    fit.damping = damping;
    return { fit, rmsError };
  }

  /** No step may add to these. */
  private faultsOf(fit: Fit): number {
    const { fairness } = this;
    return (
      irregularSpans(fit).length +
      fairness.spikedSpans(fit, GUARD_DEPTH).length +
      fairness.hookedSpans(fit).length
    );
  }

  /** Lawson's rule: each sample's weight grows with its error. */
  private reweigh({ samples, squares, lawsonWeights }: Fit, worst: number): void {
    const { count } = samples;
    // @simd
    for (let i = 0; i < count; i++)
      lawsonWeights[i] *= Math.sqrt(squares[i]) / worst + LAWSON_SOFTNESS;
    const scale = count / totalOf(lawsonWeights);
    // @simd
    for (let i = 0; i < count; i++)
      lawsonWeights[i] = lawsonWeights[i] * scale + LEAST_LAWSON_WEIGHT;
  }

  /** Spans count alike, however many samples they have. Returns the total weight. */
  private weigh(fit: Fit): number {
    const { lawsonWeights } = fit;
    const weights = this.workspace.weights.reserve(lawsonWeights.length);
    let total = 0;
    for (let span = 0, i = 0; span < fit.spans; span++) {
      const last = fit.firsts[span + 1];
      const share = 1 / Math.max(last - i, this.density);
      for (; i < last; i++) {
        weights[i] = share * lawsonWeights[i];
        total += weights[i];
      }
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
