// Greedy knot removal: take out the rows or columns whose loss raises the least-squares error least
// for the points it saves, and let the optimiser bring the rest back within the tolerance. The number
// taken at once halves after each failure. It stops at a local minimum, or when its work is spent.
import { removalCost } from '../../curves/removal-cost';
import type { Report } from '../../input/options';
import { transpose } from '../../numeric/dense';
import { GridFit } from '../fit/grid-fit';
import { gridFor, sitesFor } from '../grid/grid';
import { countOf, sizeOf } from '../input/flat-surface';
import type { SplineSpace } from '../input/flat-surface';
import type { Direction, Layout, Problem, Solution } from '../problem/problem';
import { freeIndices, isAllowed, resized, spaceOf, spacesOf } from './layout';
import { optimise } from './optimise';
import type { Work } from './optimise';

/** The numbers that a search may visit, whatever the surface: a few seconds' worth. */
const BASE_WORK = 1e8;

/**
 * And the passes over the source that it may add, so that time grows linearly with large surfaces.
 * They save a fifth of the points for a sheet of 400 × 400. One removal takes about as many, so a
 * result too large for them is left as it is.
 */
const PASSES = 40;

/**
 * The base is spent only if it pays for this many passes, which take one try through all its stages.
 * With 70, a patch of 279 × 424 took eight times as long and lost no point.
 */
const PASSES_OF_A_TRY = 150;

/** The share of a direction's knots that the first attempt takes out. */
const FIRST_CUT = 0.2;

/** Layouts for both directions that differ from a solution's along `axis`. */
interface Move {
  readonly axis: number;
  readonly layouts: readonly Layout[];
}

export function removeKnots(problem: Problem, first: Solution, report: Report): Solution {
  const { source, dimension } = problem;
  const passOver = (spaces: readonly SplineSpace[]): number =>
    spaces.reduce(
      (size, space, axis) => size * sitesFor(source.spaces[axis], space, 1).length,
      dimension,
    );
  const pass = passOver(first.surface.spaces);
  const sourcePass = Math.min(pass, passOver(source.spaces));
  if (pass > sourcePass + BASE_WORK / PASSES_OF_A_TRY) return first;
  const total = BASE_WORK + PASSES * sourcePass;
  const work = { left: total };
  let best = first;
  // How many knots to take out at once; 0 once a direction has failed to lose a single row.
  const cuts = first.layouts.map(({ free }) => Math.ceil(FIRST_CUT * free.length) || 1);
  while (work.left > 0 && cuts[0] + cuts[1] > 0) {
    report(1 - work.left / total);
    const moves = [0, 1].flatMap((axis) => smaller(problem, best, axis, cuts[axis]));
    const ranked = rank(problem, best, moves, work);
    if (!ranked.length) break;
    const { axis } = ranked[0];
    let found: Solution | null = null;
    for (const move of ranked) {
      if (move.axis !== axis) continue;
      found = optimise(problem, move.layouts, work);
      if (found || work.left <= 0 || cuts[axis] > 1) break;
    }
    if (found) best = found;
    const firstCut = Math.ceil(FIRST_CUT * best.layouts[axis].free.length) || 1;
    cuts[axis] = found ? Math.min(cuts[axis], firstCut) : cuts[axis] >> 1;
  }
  return best;
}

/**
 * Ways to lose up to `cut` rows: drop the least useful knots, space fewer alike, or lower the degree.
 * On 20 CAD faces the first saves 4% of the points, and the second 2%.
 */
function smaller(
  { directions, dimension }: Problem,
  from: Solution,
  axis: number,
  cut: number,
): Move[] {
  if (cut === 0) return [];
  const [direction, layout] = [directions[axis], from.layouts[axis]];
  const { coords, spaces } = from.surface;
  const net = axis === 0 ? coords : transpose(coords, sizeOf(spaces[0]), dimension);
  const options: Layout[] = [];
  if (layout.free.length) options.push(resized(direction, layout, -cut));
  if (layout.free.length > 1) options.push(withoutKnots(direction, layout, net, dimension, cut));
  if (cut === 1) options.push({ ...layout, degree: layout.degree - 1 });
  return options.map((option) => ({ axis, layouts: replaced(from.layouts, axis, option) }));
}

/**
 * The layout without up to `count` free knots that matter least to `net`, whose rows follow this
 * direction. Near neighbours do not go together, since each counts on the other.
 */
function withoutKnots(
  direction: Direction,
  layout: Layout,
  net: Float64Array,
  dimension: number,
  count: number,
): Layout {
  const { degree, free } = layout;
  const { knots } = spaceOf(direction, layout);
  const costs = Array.from(freeIndices(direction, layout), (index) =>
    removalCost(knots, degree, index, net, dimension),
  );
  const removed = new Set<number>();
  for (const i of costs.map((_, j) => j).sort((a, b) => costs[a] - costs[b])) {
    if (removed.size === count) break;
    if (![-2, -1, 1, 2].some((offset) => removed.has(i + offset))) removed.add(i);
  }
  return { degree, free: free.filter((_, i) => !removed.has(i)) };
}

function replaced(layouts: readonly Layout[], axis: number, layout: Layout): Layout[] {
  return layouts.map((old, i) => (i === axis ? layout : old));
}

/** The moves that are allowed and save points, those first whose error grows least for what they save. */
function rank(problem: Problem, from: Solution, moves: readonly Move[], work: Work): Move[] {
  const { source, directions } = problem;
  const errorOf = (layouts: readonly Layout[]): number => {
    const spaces = spacesOf(directions, layouts);
    const grid = gridFor(source, spaces);
    work.left -= grid.samples[0].length;
    return new GridFit(problem, grid, spaces).peak();
  };
  const before = errorOf(from.layouts);
  return moves
    .filter(({ layouts }) => layouts.every((layout, axis) => isAllowed(directions[axis], layout)))
    .map((move) => {
      const saving = 1 - countOf(spacesOf(directions, move.layouts)) / countOf(from.surface.spaces);
      return { move, price: saving > 0 ? (errorOf(move.layouts) - before) / saving : NaN };
    })
    .filter(({ price }) => price < Infinity)
    .sort((a, b) => a.price - b.price)
    .map(({ move }) => move);
}
