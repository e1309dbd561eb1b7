// One Bézier curve through two breakpoints, toward the least largest distance from the samples.
//
// It minimises Σ wᵢ (aᵢ² + τ bᵢ²) over the inner control points, where aᵢ and bᵢ are a sample's offsets
// across and along the curve at its foot point. With a small `tangentWeight` τ this is tangent-distance
// minimisation: Gauss–Newton steps in which the samples slide almost for free. Lawson's iteration
// multiplies each wᵢ by its distance, which leads from least squares toward the minimax fit.
//
// It finds a local minimum, from one first parameterisation, and sees nothing between the samples.
import { clamp } from '../../../numeric/clamp';
import type { Samples } from '../candidates/samples';
import type { Breakpoint } from '../problem/segment';
import { generalKernel } from './general';
import { clampHandles, seedHandles } from './handles';
import { carryParameters, startParameters } from './parameters';
import { planarKernel } from './planar';
import {
  COST,
  NO_FIT,
  PAIR,
  TINY,
  TOTAL,
  WORST,
  copyParameters,
  createWorkspace,
  doubles,
} from './workspace';
import type { Fit, FitRequest, Kernel, Shape, Workspace } from './workspace';

/** A fit stops this far under the limit: the distance peaks between the samples. */
const GOAL = 0.98;

/** About how far samples may slide in one step, as a share of the edge. A third of it costs 0.6% more segments. */
const SLIDE = 0.15;

/** The range of `tangentWeight`: from what doubles resolve, to what a short, rough edge needs. */
const LEAST_TANGENT_WEIGHT = 1e-12;
const MOST_TANGENT_WEIGHT = 0.2;

/** Newton steps toward one foot in one pass. Nine feet in ten need none. */
const SLIDES = 3;

/** A ridge of this share of the tangential cost settles what too few samples leave open. */
const RIDGE = 1e-4;

/** The first two steps look at about this many samples: from 4 to 8 do alike. */
const FEW = 6;

/**
 * The mean squared distance that a step predicts is about a lower bound of the largest one. A fit is
 * given up when it is over the squared limit: by this factor on the few samples, by the next on all of
 * them at first, and after that at all. A few times the patience saves 0.2% of the segments.
 */
const FEW_DOUBT = 4;
const FIRST_DOUBT = 1.5;

/** A fit starts from the one before it if they differ by this share of the samples at most. */
const NEIGHBOUR = 0.25;

export class BezierFitter {
  private readonly kernel: Kernel;
  private readonly work: Workspace;
  private readonly steps: number;
  /** The control points of the closest fit so far. */
  private readonly best = doubles();
  /** Where the last fit started, if the workspace still has the feet of all its samples. */
  private settled: Breakpoint | null = null;
  private samples: Samples | null = null;

  /** A fit takes up to `steps` Gauss–Newton steps on all of its samples. */
  constructor(dimension: number, maxDegree: number, steps: number) {
    this.kernel =
      dimension === 2 && maxDegree <= 3 ? planarKernel : generalKernel(dimension, maxDegree);
    this.work = createWorkspace(dimension, maxDegree, this.kernel);
    this.steps = steps;
  }

  /** The first parameters go with `times`, one for each sample; or else with the last fit or arc length. */
  fit(
    samples: Samples,
    request: FitRequest,
    shape: Shape,
    limit: number,
    times?: Float64Array,
  ): Fit {
    const { work } = this;
    const { first, last, from, to } = request;
    const before =
      this.settled === from && work.shape === shape && this.samples === samples ? work.count : 0;
    const length = samples.lengths[last] - samples.lengths[first];
    this.settled = null;
    this.samples = samples;
    setUp(work, samples, request, shape);
    if (!seedHandles(work, from.point, to.point, length)) return NO_FIT;
    // Two tangents leave a quadratic no freedom.
    const rigid = shape === 2 && from.tangent !== null && to.tangent !== null;
    const warm = !times && Math.abs(work.count - before) <= NEIGHBOUR * work.count;
    if (warm) carryParameters(work, samples.lengths, before);
    else startParameters(work, times ?? samples.lengths);
    if (!rigid && !this.approach(warm, length, limit))
      return { errorRatio: Math.max(Math.sqrt(work.sums[WORST]) / limit, 1), curve: null };
    const goal = request.thorough ? 0 : GOAL * limit;
    const distance = this.iterate(rigid ? 0 : this.steps, length, limit, goal);
    this.settled = from;
    return this.result(distance / limit);
  }

  /** Least squares on a few samples, and from a cold start one sliding step. False if that shows no hope. */
  private approach(warm: boolean, length: number, limit: number): boolean {
    const { kernel, work } = this;
    const stride = Math.max(Math.floor(work.count / FEW), 1);
    kernel.measure(work, stride, 0, 1, 0, limit);
    this.step(1, length, limit);
    if (warm || stride === 1) return true;
    const tangentWeight = tangentWeightFor(limit, length);
    kernel.measure(work, stride, SLIDES, tangentWeight, 0, limit);
    return this.step(tangentWeight, length, limit) <= FEW_DOUBT;
  }

  /** The least largest distance in so many steps. It stops at `goal`, or when `limit` is out of reach. */
  private iterate(steps: number, length: number, limit: number, goal: number): number {
    const { kernel, work, best } = this;
    let least = Infinity;
    for (let step = 0; ; step++) {
      const tangentWeight = tangentWeightFor(
        step === 0 ? limit : Math.min(least, 4 * limit),
        length,
      );
      kernel.measure(work, 1, SLIDES, tangentWeight, step === 0 ? 0 : 1 / limit, limit);
      const worst = Math.sqrt(work.sums[WORST]);
      if (worst < least) {
        least = worst;
        for (let i = 0; i < (work.top + 1) * work.dimension; i++) best[i] = work.controls[i];
      }
      if (step === steps || least <= goal) return least;
      if (!(this.step(tangentWeight, length, limit) <= (step === 0 ? FIRST_DOUBT : 1)))
        return least;
    }
  }

  /** One step from the last measurement. Returns the mean squared distance that it predicts, in limits. */
  private step(tangentWeight: number, length: number, limit: number): number {
    const { kernel, work } = this;
    const { sums } = work;
    const gain = kernel.solve(work, RIDGE * tangentWeight * sums[TOTAL] + TINY);
    clampHandles(work, length, limit);
    return (sums[COST] - gain) / (sums[TOTAL] * limit * limit);
  }

  private result(errorRatio: number): Fit {
    if (!(errorRatio <= 1)) return { errorRatio, curve: null };
    const { top, dimension, count, parameters } = this.work;
    const controls = this.best.slice(0, (top + 1) * dimension);
    return { errorRatio, curve: { controls, parameters: copyParameters(parameters, count) } };
  }
}

function setUp(
  work: Workspace,
  { coords }: Samples,
  { first, last, from, to }: FitRequest,
  shape: Shape,
): void {
  work.shape = shape;
  work.top = shape === PAIR ? 3 : shape;
  work.coords = coords;
  work.first = first;
  work.count = last - first;
  work.startTangent = from.tangent;
  work.endTangent = to.tangent;
}

/** The weight at which sliding by `SLIDE` of the length costs as much as the distance. */
function tangentWeightFor(distance: number, length: number): number {
  const ratio = distance / (SLIDE * length);
  return clamp(ratio * ratio, LEAST_TANGENT_WEIGHT, MOST_TANGENT_WEIGHT);
}
