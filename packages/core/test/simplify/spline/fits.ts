// Inner stages of simplifySpline, set up as the search sets them up.
import { PLANS, createSearch } from '../../../src/simplify/spline/knots/search';
import { readSettings } from '../../../src/simplify/spline/problem/options';
import { readInput, sourceOf } from '../../../src/simplify/spline/problem/source';
import { cutAtCorners } from '../../../src/simplify/spline/split/stretches';

/** A curve with no corner as one stretch, and a search for it. The limit is in local units. */
export function setUp(curve, degree, distance, limit, options = {}) {
  const source = sourceOf(readInput(curve, readSettings(options)), distance === 'parametric');
  const continuity = Math.min(1, degree - 1);
  const search = createSearch(source, { degree, continuity, plan: PLANS.fast, report() {} });
  const [stretch] = cutAtCorners(source, { corners: [], sides: [] }, degree, continuity, limit);
  return { search, stretch };
}
