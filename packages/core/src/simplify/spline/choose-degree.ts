// Chooses among the candidates: the input's exact form, and fits of each layout and degree that might win.
import { chainAllowance } from '../../bounds/allowance';
import { createControls, loadSpan } from '../../curves/control-polygon';
import { pointCount, spansOf } from '../../curves/flat-spline';
import { localBudget } from '../../curves/frame';
import { MAX_POINTS } from '../../input/limits';
import { binomials } from '../../numeric/binomial';
import { direction, dot, moved, pointOf } from '../../numeric/vector';
import { exactForm } from './exact/exact-form';
import { fitStretches } from './fit-stretches';
import { PLANS } from './knots/search';
import { checkPolygonSize, cornerPolygon, freePolygon } from './polygons';
import { MAX_FIT_DEGREE } from './problem/options';
import type { Settings } from './problem/options';
import { inWorld } from './problem/result';
import type { Candidate, SimplifySplineResult } from './problem/result';
import { sourceOf } from './problem/source';
import type { Input } from './problem/source';
import type { Source } from './problem/stretch';
import { layoutsOf } from './split/layout';
import type { Layout } from './split/layout';

/** Stretches of at most this many spans on average are quick to fit again. That saves 1.7% at degree 5. */
const FEW_SPANS = 1.5;

/**
 * A lower degree is tried if it seems to need under this fraction of the spans that it has room for. On
 * CAD splines the first finds 98% of what always trying would gain, and the second 80% at a third of the cost.
 */
const WORTH_FEW = 1;
const WORTH_MANY = 0.5;

/** The smallest spline found within the tolerance; nothing if that has over `maxPoints` control points. */
export function chooseSpline(
  input: Input,
  settings: Settings,
  tolerance: number,
  maxPoints: number,
): SimplifySplineResult | undefined {
  const source = sourceOf(input, settings.parametric);
  const { chain } = source;
  const allowance = chainAllowance(
    chain,
    Math.min(settings.degree, Math.max(MAX_FIT_DEGREE, chain.maxDegree)),
  );
  const limit = localBudget(chain.frame, tolerance, allowance);
  const layouts = layoutsOf(source, limit, settings.cornerAngle);

  const exact = exactForm(input, settings, limit, allowance, layouts[0].sides.length > 0);
  let most = Math.min(maxPoints, exact.worthFitting);
  let best: Candidate | undefined;
  const offer = (candidate: Candidate | undefined): void => {
    if (!candidate || pointCount(candidate.spline) > most) return;
    best = candidate;
    most = pointCount(candidate.spline) - 1;
  };
  if (settings.degree === 1 && !source.timed && !source.ends.some(Boolean))
    offer(freePolygon(source, settings, limit));
  else {
    if (settings.degree === 1 && most > MAX_POINTS) checkPolygonSize(source, limit);
    for (const layout of layouts)
      if (layout.corners.length < most) offer(cornerPolygon(source, layout, limit));
    for (const layout of layouts) offer(chooseDegree(source, layout, settings, limit, most));
  }
  if (best) return inWorld(chain.frame, best, allowance);
  return exact.result && exact.result.spline.points.length <= maxPoints ? exact.result : undefined;
}

function chooseDegree(
  source: Source,
  layout: Layout,
  settings: Settings,
  limit: number,
  most: number,
): Candidate | undefined {
  const { effort, report } = settings;
  const plan = PLANS[effort];
  const { corners } = layout;
  const stretches = corners.length + (corners[0] === 0 ? 0 : 1);
  const top = Math.min(settings.degree, MAX_FIT_DEGREE);
  const bottom = Math.max(
    source.timed ? 1 : Math.min(top, 2),
    ...source.ends.map((end) => end?.continuity ?? 1),
  );
  let best: Candidate | undefined;
  const attempt = (degree: number): boolean => {
    // A degree that cannot be as smooth as asked serves only with one span from corner to corner.
    const single = degree <= settings.continuity;
    const maxPoints = single ? Math.min(most, stretches * degree + 1) : most;
    const continuity = Math.min(settings.continuity, degree - 1);
    const fit =
      single && !layout.cornersOnly
        ? undefined
        : fitStretches(source, { degree, continuity, plan, report, layout, limit, maxPoints });
    if (!fit) return false;
    best = fit;
    most = pointCount(fit.spline) - 1;
    return true;
  };
  // A cubic is quick to fit and beats high degrees on jagged input, so it sets the count to beat.
  const cubicFirst = top > 3 && settings.continuity < 3;
  if (cubicFirst && most > 3 * stretches) attempt(3);
  for (let degree = top; degree >= bottom; degree--) {
    const least = stretches * degree + 1;
    if (least > most || (cubicFirst && degree === 3)) continue;
    // What one span of this degree cannot do, one of a lower degree cannot either.
    if (!attempt(degree) && stretches === 1) break;
    const few = most + 1 - least <= (FEW_SPANS - 1) * stretches;
    const worth = few ? WORTH_FEW : effort === 'best' ? WORTH_MANY : 0;
    if (best ? worth === 0 || lowerDegreeLoad(best, limit, source.parametric) >= worth : !few)
      break;
  }
  return best;
}

/**
 * The spans that one degree less seems to need, over those that it has room for. That is low where jags or
 * cuts decide the count. Dropping the top degree of a Bézier span moves it by its top difference / 2²ⁿ⁻¹ (Chebyshev).
 */
function lowerDegreeLoad({ spline }: Candidate, limit: number, parametric: boolean): number {
  const { degree, dimension, knots } = spline;
  const controls = createControls(degree, dimension);
  let needed = 0;
  let room = 0;
  for (const span of spansOf(spline)) {
    loadSpan(controls, spline, span, knots[span], knots[span + 1]);
    const point = (i: number): number[] => pointOf(controls.coords, i, dimension);
    let top = point(0);
    for (let i = 1; i <= degree; i++) top = moved(top, point(i), (-1) ** i * binomials(degree)[i]);
    const chord = parametric ? null : direction(point(0), point(degree));
    if (chord) top = moved(top, chord, -dot(top, chord));
    needed += (Math.hypot(...top) / 2 ** (2 * degree - 1) / limit) ** (1 / degree);
    // A lower degree saves a point at each multiple knot.
    room += knots[span - 1] === knots[span] ? 2 : 1;
  }
  return needed / room;
}
