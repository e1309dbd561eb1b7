// One arc as an edge of the search: proposed from the samples, then checked and proven.
import type { Candidates } from '../../path/candidates/candidates';
import type { Breakpoint, Segment, Verdict } from '../../path/problem/segment';
import type { Proposal } from '../../path/search/segment-kind';
import { lineBetween } from '../../path/verify/line';
import { hookOf, spikes } from '../verify/fairness';
import type { PlacedArc } from '../verify/fairness';
import { fitArc } from '../geometry/single';
import type { ArcProver } from '../verify/bound';

/** The arc between two breakpoints, along the samples `first` … `last`. */
export function proposeArc(
  prover: ArcProver,
  candidates: Candidates,
  first: number,
  last: number,
  from: Breakpoint,
  to: Breakpoint,
): Proposal {
  const { samples, limit } = candidates;
  const fit = fitArc(samples.coords, first, last, from, to, limit);
  const errorRatio = (fit?.error ?? Infinity) / limit;
  if (fit === null || !(errorRatio <= 1)) return { errorRatio, verify: null };
  const arc = { first, last, from, to, bulge: fit.bulge };
  return {
    errorRatio,
    // An arc from the cone cannot spike, but this one has whatever curvature its ends ask for.
    verify: () =>
      spikes(candidates, arc) ? { reason: 'spike' } : verifyArc(prover, candidates, arc),
  };
}

/** Between free joints, a line takes an arc's place if it will do. */
export function freeLine(
  { source, lineLimit }: Candidates,
  from: Breakpoint,
  to: Breakpoint,
): Segment | null {
  const free = from.tangent === null && to.tangent === null;
  return free ? lineBetween(source, from, to, lineLimit) : null;
}

export function verifyArc(prover: ArcProver, candidates: Candidates, arc: PlacedArc): Verdict {
  const { from, to, bulge } = arc;
  const line = freeLine(candidates, from, to);
  if (line !== null) return { segments: [line] };
  const segment = prover.prove(from, to, bulge, candidates.limit);
  if (segment === null) return { reason: 'too-far' };
  const reason = hookOf(candidates, arc);
  return reason === null ? { segments: [segment] } : { reason };
}
