import { stalledSpans, wiggles } from './fairness';
import { breaksOf, worstError } from './fit';
import type { Fit } from './fit';
import type { Search } from './search';
import { emptySlots, hiddenPeaks } from './samples';

/** A fit aims at this share of the budget; the rest is for the proof's own slack. */
export const AIM = 0.995;

/** How often samples are added where the error was missed, before the fit is given up. */
const MAX_EXCHANGES = 5;

/** A span whose samples have slid away needs this many again before it is believed. */
const LEAST_DENSITY = 4;

export interface Verdict {
  /** The fit as it was left. */
  readonly fit: Fit;
  /** Its proven distance, or Infinity if it is refused. */
  readonly error: number;
  /** If it was refused with all samples in reach, the spans to blame, where those are known. */
  readonly suspects: readonly number[];
}

/** Improves a fit until it is fair and proven to be within the budget, or clearly will not be. */
export function judge({ optimiser, prover }: Search, fit: Fit, steps: number): Verdict {
  const { budget } = fit.stretch;
  const goal = AIM * budget;
  let suspects: number[] = [];
  for (let round = 0; round < MAX_EXCHANGES; round++) {
    fit = optimiser.improve(fit, goal, steps);
    if (worstError(fit) > goal) break;
    const missed = [
      ...hiddenPeaks(fit, goal),
      ...emptySlots(fit.parameters, breaksOf(fit), LEAST_DENSITY),
    ];
    if (missed.length > 0)
      fit = optimiser.add(
        fit,
        missed.sort((a, b) => a - b),
      );
    if (worstError(fit) > goal) continue;
    suspects = stalledSpans(fit);
    if (suspects.length > 0 || wiggles(fit)) break;
    const error = prover.distance(fit);
    if (error <= budget) return { fit, error, suspects };
    suspects = prover.failures.map(({ span }) => span);
    fit = optimiser.add(
      fit,
      prover.failures.map(({ t }) => t).sort((a, b) => a - b),
    );
    if (worstError(fit) <= goal && round > 0) break;
  }
  return { fit, error: Infinity, suspects };
}
