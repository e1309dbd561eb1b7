// The first solution: knots are added where the error is, until a proof holds.
import { breaksOf, sizeOf } from '../bounds/surface';
import { CurveError } from '../curves/error';
import { checkPointLimit } from '../curves/limits';
import { largestMagnitude } from '../numeric/dense';
import { gridFor } from './grid';
import { GridFit } from './grid-fit';
import { isAllowed, ownLayout, resized, sourceKnots, spaceOf, spacesOf, spread } from './layout';
import { countOf, prove } from './problem';
import type { Direction, Layout, Problem, Solution } from './problem';

/** Enough to halve a span down to the spacing of doubles, with rounds to spare. */
const MAX_ROUNDS = 80;

/** So many rounds move all knots to even out the errors. Later ones only split, which must converge. */
const SPREADING_ROUNDS = 7;

/** Errors of a coarse fit say little about a fine one, so a span becomes at most this many a round. */
const MAX_GROWTH = 4;

/** Spreading aims this far under a direction's share of the tolerance, as errors never even out fully. */
const AIM = 0.75;

/**
 * A fit converges slowly where the source is less smooth than it. With this many spans for each knot
 * that it takes to match the source there, those knots are worth their place.
 */
const ALIGNING_RATIO = 4;

/** The most that sampling is multiplied by when proofs find errors that the samples missed. */
const MAX_DENSITY = 4;

/** From this many points on, the errors tell whether the result will pass the limit on points. */
const TELLING_COUNT = 4000;

/** A surface within the tolerance, or null if it would need `ceiling` control points or more. */
export function refine(problem: Problem, ceiling: number): Solution | null {
  const { source, directions, budget } = problem;
  const searches = directions.map((direction) => new KnotSearch(direction));
  let [share, density] = [budget / 2, 1];
  for (let round = 0; round < MAX_ROUNDS; round++) {
    problem.pulse();
    const layouts = searches.map((search) => search.layout);
    const spaces = spacesOf(directions, layouts);
    if (countOf(spaces) >= ceiling) return null;
    checkPointLimit(countOf(spaces), 'The result');
    const grid = gridFor(source, spaces, [density, density]);
    const fit = new GridFit(problem, grid, spaces);
    const peak = fit.peak();
    if (Number.isNaN(peak)) break;
    if (peak <= budget) {
      const solution = prove(problem, layouts, fit.surface, peak);
      if (solution) return solution;
      density = Math.min(density * 1.5, MAX_DENSITY);
    }
    const errors = [0, 1].map((axis) =>
      spanErrors(breaksOf(spaces[axis]), grid.sites[axis], fit.errorsAlong(axis)),
    );
    if (countOf(spaces) > TELLING_COUNT && ceiling === Infinity) {
      const [rows, columns] = searches.map((search, axis) => search.forecast(errors[axis], budget));
      checkPointLimit(Math.round(rows * columns), 'The result');
    }
    const worst = errors.map(largestMagnitude);
    // A fit in one direction can magnify the other's error, and samples can miss a peak.
    if (Math.max(...worst) <= share) share = AIM * Math.max(...worst);
    searches.forEach((search, axis) => search.improve(errors[axis], share));
  }
  if (ceiling < Infinity) return null;
  throw new CurveError(
    'tolerance-unreachable',
    `tolerance is ${problem.tolerance * problem.frame.unit}, but the surface changes faster than ` +
      'knots in doubles can follow; expected a larger tolerance, or milder weights and knots.',
  );
}

/** The largest error at the sites of each span. */
function spanErrors(breaks: Float64Array, sites: Float64Array, errors: Float64Array): Float64Array {
  const spans = new Float64Array(breaks.length - 1);
  for (let i = 0, span = 0; i < sites.length; i++) {
    spans[span] = Math.max(spans[span], errors[i]);
    if (sites[i] === breaks[span + 1] && span + 1 < spans.length) spans[++span] = errors[i];
  }
  return spans;
}

/** The layouts that one direction goes through: straight, then curved, then with ever more knots. */
class KnotSearch {
  layout: Layout;
  private readonly direction: Direction;
  private rounds = 0;
  private aligned = false;
  /** The source's own knots, until they have been tried. */
  private own: Layout | null;
  /** What to go on with if they fail. */
  private postponed: Layout | null = null;

  constructor(direction: Direction) {
    const [straight, own] = [{ degree: 1, free: new Float64Array(0) }, ownLayout(direction)];
    this.direction = direction;
    this.own = isAllowed(direction, own) ? own : null;
    this.layout = isAllowed(direction, straight) ? straight : this.curved();
  }

  /** Moves on if an error of the layout's spans is above `share`. */
  improve(errors: Float64Array, share: number): void {
    if (!(largestMagnitude(errors) > share)) return;
    const { direction, own } = this;
    const next = this.postponed ?? this.finer(errors, share);
    const ownIsSmaller = own && sizeOf(spaceOf(direction, own)) <= sizeOf(spaceOf(direction, next));
    [this.layout, this.postponed] = ownIsSmaller ? [own, next] : [next, null];
    if (ownIsSmaller) this.own = null;
  }

  /** A low estimate of the rows needed for errors within `budget`. */
  forecast(errors: Float64Array, budget: number): number {
    const { direction, layout, own } = this;
    if (layout.degree < direction.maxDegree) return errors.length;
    const rows = errors.reduce(
      (sum, error) => sum + (error / budget) ** (1 / (layout.degree + 1)),
      0,
    );
    return own ? Math.min(rows, sizeOf(spaceOf(direction, own))) : rows;
  }

  private curved(): Layout {
    const layout = { degree: this.direction.maxDegree, free: new Float64Array(0) };
    return isAllowed(this.direction, layout) ? layout : resized(this.direction, layout, 1);
  }

  private finer(errors: Float64Array, share: number): Layout {
    const { direction, layout } = this;
    const { degree } = layout;
    if (degree < direction.maxDegree)
      return layout.free.length ? { ...layout, degree: direction.maxDegree } : this.curved();
    // The error of a span falls with the power degree + 1 of its length.
    const loads = errors.map((error) =>
      Math.min(Math.max((error / (AIM * share)) ** (1 / (degree + 1)), 1 / 2), MAX_GROWTH),
    );
    if (this.rounds++ < SPREADING_ROUNDS) {
      const pinned = sourceKnots(direction, degree, 0);
      const wanted = loads.reduce((sum, load) => sum + load);
      this.aligned ||= wanted >= ALIGNING_RATIO * pinned.length;
      const evened = spread(direction, layout, loads, this.aligned ? pinned : new Float64Array(0));
      if (isAllowed(direction, evened)) return evened;
    }
    const breaks = breaksOf(spaceOf(direction, layout));
    // A bad span spoils its neighbours' fit too, so they wait until it is mended.
    const middles = breaks
      .subarray(1)
      .map((end, i) => {
        const beside = Math.max(errors[i - 1] ?? 0, errors[i + 1] ?? 0);
        const middle = breaks[i] + (end - breaks[i]) / 2;
        const inside = middle > breaks[i] && middle < end;
        return inside && errors[i] > Math.max(share, AIM * beside) ? middle : NaN;
      })
      .filter((t) => !Number.isNaN(t));
    return { degree, free: Float64Array.from([...layout.free, ...middles]).sort() };
  }
}
