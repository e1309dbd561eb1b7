// The proof of a fit, span by span. Its samples only guide the matching of the Fréchet bound.
import { isWithinAllowance } from '../../../bounds/allowance';
import { FrechetBound } from '../../../bounds/frechet';
import { boundParametric } from '../../../bounds/parametric';
import type { FlatSpline } from '../../../curves/flat-spline';
import { createControls, loadSpan } from '../../../curves/control-polygon';
import type { ControlPolygon } from '../../../curves/control-polygon';
import { footOnChain } from '../../../fitting/chain-foot';
import { floats } from '../../../numeric/arrays';
import { splineOf, worstError } from '../problem/fit';
import type { Fit } from '../problem/fit';
import type { Source } from '../problem/stretch';
import { interpolate } from '../problem/sampling';

/** A bound is not tightened below this fraction of the limit, nor into the rounding of a local point. */
const NEGLIGIBLE = 1e-6;
const ROUNDING = 1e-14;

export interface Proof {
  /** An upper bound of the local distance, or Infinity if none within the limit was found. */
  readonly error: number;
  /** The spans in which the limit was passed, and for each a parameter near the place. */
  readonly spans: readonly number[];
  readonly parameters: readonly number[];
}

/** Proves how far fits are from their source. */
export class Prover {
  private readonly frechet: FrechetBound;
  private readonly slack: number;
  private readonly controls: ControlPolygon;

  /** `slack` is the share by which a bound may exceed the true distance. */
  constructor(source: Source, degree: number, slack: number) {
    this.frechet = new FrechetBound(source.chain, degree);
    this.slack = slack;
    this.controls = createControls(degree, source.chain.dimension);
  }

  prove(fit: Fit): Proof {
    const enough = Math.min(
      fit.stretch.limit,
      Math.max(worstError(fit) * (1 + this.slack), NEGLIGIBLE * fit.stretch.limit, ROUNDING),
    );
    const { spline } = fit.stretch.source;
    return spline
      ? this.parametric(fit, spline, enough)
      : this.geometric(fit, this.frechet, enough);
  }

  private parametric(fit: Fit, source: FlatSpline, enough: number): Proof {
    const { limit, degree } = fit.stretch;
    const spanBounds = floats(fit.spans + degree);
    const bound = boundParametric(source, splineOf(fit), this.slack, enough, limit, spanBounds);
    const spans: number[] = [];
    const parameters: number[] = [];
    for (let span = degree; span < fit.spans + degree; span++) {
      if (spanBounds[span] <= limit) continue;
      spans.push(span - degree);
      parameters.push((fit.knots[span] + fit.knots[span + 1]) / 2);
    }
    const error = bound <= limit && isWithinAllowance(fit.coords) ? bound : Infinity;
    return { error, spans, parameters };
  }

  private geometric(fit: Fit, bound: FrechetBound, enough: number): Proof {
    const { knots, parameters, samples, spans, stretch } = fit;
    const { degree, limit } = stretch;
    const spline = splineOf(fit);
    const { controls } = this;
    const guide = {
      positions: floats(samples.count),
      parameters: floats(samples.count),
      count: 0,
      binding: true,
    };
    const failed: number[] = [];
    const places: number[] = [];
    let worst = 0;
    bound.reached = 0;
    for (let span = degree, i = 1, from = stretch.start.position; span < spans + degree; span++) {
      const start = knots[span];
      const end = knots[span + 1];
      loadSpan(controls, spline, span, start, end);
      guide.count = 0;
      for (; i < samples.count - 1 && parameters[i] < end; i++) {
        guide.positions[guide.count] = samples.positions[i];
        guide.parameters[guide.count] = (parameters[i] - start) / (end - start);
        guide.count += 1;
      }
      const to =
        span === spans + degree - 1
          ? stretch.end.position
          : Math.max(from, sourceFoot(fit, i, end, controls.coords));
      const own = bound.distance(controls, from, to, guide, limit, this.slack, enough);
      if (own === Infinity) {
        failed.push(span - degree);
        places.push(parameterNear(fit, bound.failedAt, i));
      }
      worst = Math.max(worst, own);
      from = to;
    }
    return {
      error: isWithinAllowance(fit.coords) ? worst : Infinity,
      spans: failed,
      parameters: places,
    };
  }
}

/** The position, between samples `i − 1` and `i`, that is nearest to the last point of `controls`. */
function sourceFoot(
  { parameters, samples, stretch }: Fit,
  i: number,
  t: number,
  controls: Float64Array,
): number {
  const { reader, chain } = stretch.source;
  const { positions } = samples;
  const guess = interpolate(parameters, positions, i, t);
  const last = stretch.degree * chain.dimension;
  return footOnChain(reader, controls, last, guess, positions[i - 1], positions[i]);
}

/** The fit's parameter for a position before sample `i`. */
function parameterNear({ parameters, samples }: Fit, position: number, i: number): number {
  const { positions } = samples;
  while (i > 1 && positions[i - 1] > position) i--;
  return interpolate(positions, parameters, i, position);
}
