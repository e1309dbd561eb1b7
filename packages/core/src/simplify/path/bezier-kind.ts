// Bézier segments for the search: each edge is fitted to the samples, and later checked and proven.
import { headingOf } from '../../features/tangents';
import { totalTurning } from '../../fitting/turning';
import type { Effort } from '../../input/options';
import type { Candidates } from './candidates/candidates';
import { timesOf } from './candidates/samples';
import { BezierFitter } from './fit/bezier-fit';
import { fitParabola } from './fit/parabola';
import { PAIR, doubles } from './fit/workspace';
import type { Fit, FittedCurve, Shape } from './fit/workspace';
import { copySegments, hasForm, withTangent } from './problem/segment';
import type { Breakpoint, Segment, Verdict } from './problem/segment';
import type { Source } from './problem/source';
import { segmentsOf } from './search/edges';
import { hermiteFallback } from './search/fallback';
import type { EdgeRequest, Edges, Proposal, Proposer, SegmentKind } from './search/segment-kind';
import { Prover } from './verify/bound';
import { createLine, flawOf } from './verify/fairness';

/** Higher degrees save little more, and their control points stray far from the curve. */
const MAX_FIT_DEGREE = 7;

/** Gauss–Newton steps for one edge. Twice as many save 0.3% at `'best'`; with two, a circle takes 5 cubics for 3. */
const STEPS = { best: 6, fast: 3 };

/** The share of the limit under which a bound is not tightened. It shows in `error`, not in the count. */
const ENOUGH = { best: 1 / 64, fast: 1 };

/** A hook is mended along the source's chord over this many limits, well within what counts as its end. */
const HEADING_REACH = 3;

/** Polynomial Bézier segments of at most a degree. */
export function bezierKind(maxDegree: number): SegmentKind {
  const degree = Math.min(maxDegree, MAX_FIT_DEGREE);
  return {
    degree,
    smooth: degree > 1,
    copy: (chain, from, to) =>
      hasForm(chain, from.position, to.position, maxDegree) ? copySegments(chain, from, to) : null,
    edgesOn: (source, effort) => new BezierEdges(source, degree, effort),
  };
}

/** Above a cubic, a curve needs two samples a degree; with fewer it swings between them and fails its proof. */
function supportedDegree({ first, last }: EdgeRequest): number {
  return Math.max((last - first) >> 1, 3);
}

class BezierEdges implements Edges {
  readonly single: Proposer;
  readonly pair: Proposer | null;
  private readonly source: Source;
  private readonly degree: number;
  private readonly effort: Effort;
  private readonly fitter: BezierFitter;
  private readonly prover: Prover;
  private readonly line: Float64Array;
  private readonly scratch = doubles();

  constructor(source: Source, degree: number, effort: Effort) {
    const { dimension } = source.chain;
    this.source = source;
    this.degree = degree;
    this.effort = effort;
    this.prover = new Prover(source, degree, ENOUGH[effort]);
    this.fitter = new BezierFitter(dimension, degree, STEPS[effort]);
    this.line = createLine(degree, dimension);
    this.single = (request) => this.propose(request, Math.min(degree, supportedDegree(request)));
    this.pair = degree === 2 ? (request) => this.propose(request, PAIR) : null;
  }

  /**
   * One curve for the whole stretch. A fit has several local minima, so it starts from the chain's
   * own parameters, and at `'best'` from arc length too.
   */
  whole(candidates: Candidates): Segment[] | null {
    const { degree } = this;
    const { samples, last } = candidates;
    const { positions } = samples;
    const thorough = this.effort === 'best';
    if (degree === 2 || (!thorough && positions[last] > Math.floor(positions[0]) + 1)) return null;
    const most = (degree - 1) * Math.PI;
    if (totalTurning(samples.coords, 0, last, samples.dimension, most) > most) return null;
    const from = candidates.breakpoint(0);
    const to = candidates.breakpoint(last);
    const request = { candidates, first: 0, last, from, to, thorough };
    return (
      segmentsOf(this.propose(request, degree, timesOf(this.source, samples))) ??
      (thorough ? segmentsOf(this.propose(request, degree)) : null)
    );
  }

  fallback(from: Breakpoint, to: Breakpoint, limit: number): Segment[] {
    return hermiteFallback(this.source, this.prover, [from, to], this.degree, limit);
  }

  private propose(request: EdgeRequest, shape: Shape, times?: Float64Array): Proposal {
    const { errorRatio, curve } = this.fit(request, shape, times);
    return { errorRatio, verify: curve && (() => this.verifyOrMend(request, shape, curve)) };
  }

  private fit(request: EdgeRequest, shape: Shape, times?: Float64Array): Fit {
    const { samples, limit } = request.candidates;
    const start = request.from.tangent;
    const end = request.to.tangent;
    return shape === 2 && start !== null && end !== null && samples.dimension === 2
      ? fitParabola(samples, request, start, end, limit, this.scratch)
      : this.fitter.fit(samples, request, shape, limit, times);
  }

  /**
   * A fit stops as soon as its samples are within the limit, so one that fails may just be unfinished.
   * It is fitted again: with the tangent held where it hooks, or at `'best'` to the end. This saves 4% of the
   * segments of coastlines.
   */
  private verifyOrMend(request: EdgeRequest, shape: Shape, curve: FittedCurve): Verdict {
    const { candidates, first, last } = request;
    const { limit } = candidates;
    let verdict = this.verify(request, shape, curve);
    for (let { from, to, thorough } = request; verdict.reason !== undefined;) {
      if (verdict.reason === 'start-hook' && from.tangent === null) {
        from = this.unhooked(from, 1, limit);
        if (from.tangent === null) break;
      } else if (verdict.reason === 'end-hook' && to.tangent === null) {
        to = this.unhooked(to, -1, limit);
        if (to.tangent === null) break;
      } else if (this.effort === 'best' && !thorough) thorough = true;
      else break;
      const mended = this.fit({ candidates, first, last, from, to, thorough }, shape).curve;
      if (mended === null) break;
      verdict = this.verify(request, shape, mended);
    }
    return verdict;
  }

  /** An end of a stretch with the direction that the source takes there, on the side `step`. */
  private unhooked(end: Breakpoint, step: number, limit: number): Breakpoint {
    const { joints, chain } = this.source;
    if (!Number.isInteger(end.position)) return end;
    return withTangent(
      end,
      headingOf(joints, chain.starts[end.position], step, HEADING_REACH * limit),
    );
  }

  private verify(
    request: EdgeRequest,
    shape: Shape,
    { controls, parameters }: FittedCurve,
  ): Verdict {
    const { prover, scratch: positions } = this;
    const { candidates, first, from, to } = request;
    const { samples, limit } = candidates;
    const flaw = flawOf(controls, shape, request, this.line);
    if (flaw !== null) return { reason: flaw };
    for (let i = 0; i < parameters.length; i++) positions[i] = samples.positions[first + i];
    const guide = { positions, parameters, count: parameters.length };
    const segments = prover.prove(controls, shape === PAIR, from, to, guide, limit);
    return segments === null ? { reason: 'too-far' } : { segments };
  }
}
