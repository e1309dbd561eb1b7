import type { Effort, Report } from '../../../input/options';
import { Fairness } from '../fit/fairness';
import { Optimiser } from '../fit/optimiser';
import type { Source, Stretch } from '../problem/stretch';
import { Prover } from '../verify/bound';
import type { Tests } from '../verify/verify';

/** How hard a search tries. */
interface Plan {
  /** Whether it looks for the very fewest spans. */
  readonly thorough: boolean;
  /** Samples for each span of a cubic. */
  readonly density: number;
  /** The share by which a bound may exceed the true distance. */
  readonly slack: number;
  /** Optimiser steps before the spans are counted, and for a fit that may be the last. */
  readonly growSteps: number;
  readonly steps: number;
  /** The share of the predicted spans to try: fewer if optimising will make up for them. */
  readonly spanFactor: number;
  /** What sliding adds to the power with which the error falls. */
  readonly slidingGain: number;
}

/**
 * On CAD splines, `'best'` takes up to 2% more points with 10 steps, and up to 1% more with one step
 * before counting; its density and span factor hardly change the count. The slacks keep `error` near
 * the true distance.
 */
export const PLANS: Readonly<Record<Effort, Plan>> = {
  best: {
    thorough: true,
    density: 7,
    slack: 0.05,
    growSteps: 2,
    steps: 20,
    spanFactor: 0.8,
    slidingGain: 1,
  },
  fast: {
    thorough: false,
    density: 4,
    slack: 0.2,
    growSteps: 0,
    steps: 0,
    spanFactor: 1.15,
    slidingGain: 0,
  },
};

export interface SearchSettings {
  readonly degree: number;
  /** How many derivatives are continuous where two fits join smoothly. */
  readonly continuity: number;
  readonly plan: Plan;
  readonly report: Report;
}

/** What the steps of a search over one source share. */
export interface Search extends Tests {
  readonly optimiser: Optimiser;
  readonly plan: Plan;
  /** The error of a span falls with this power of its length. */
  readonly convergenceOrder: number;
  readonly report: Report;
}

/** What the stretches before one have left for it. */
export interface Room {
  /** A stretch is given up when it needs more spans than this. */
  readonly maxSpans: number;
  /** The radians by which it may turn more than its source explains. */
  readonly spareTurn: number;
}

export function createSearch(source: Source, { degree, plan, report }: SearchSettings): Search {
  const fairness = new Fairness(source, degree);
  return {
    fairness,
    optimiser: new Optimiser(source, degree, fairness, (plan.density * (degree + 1) + 3) >> 2),
    prover: new Prover(source, degree, plan.slack),
    plan,
    convergenceOrder: degree + 1 + (source.parametric || degree === 1 ? 0 : plan.slidingGain),
    report,
  };
}

/** Tells the caller that the work has reached a stretch. */
export function reportAt({ report }: Search, { source, start }: Stretch): void {
  report(start.position / source.chain.count);
}
