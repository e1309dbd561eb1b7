// Finds the circular arcs that a polyline was faceted from, so that they come back with their radius.
//
// A search within the tolerance would give some arc near them, and let it run on into its
// neighbours. So a run of equal facets on one circle is fixed beforehand, as a straight side is.
// It must have three facets and bend by more than the limit, which must cover the facets' own sag.
import { MAX_BULGE } from '../../../bounds/arc';
import { distance, pointOf } from '../../../numeric/vector';
import type { Vector } from '../../../numeric/vector';
import { offsetFromArc } from '../../../operations/arc';
import { withTangent } from '../../path/problem/segment';
import type { Breakpoint, Segment } from '../../path/problem/segment';
import type { Source } from '../../path/problem/source';
import { MOST_TURN, ROUNDED, wholeCircle } from './circle';
import { bulgeThrough, endTangent } from '../geometry/geometry';
import type { ArcProver } from '../verify/bound';

/** Two facets fit a circle whatever they are. */
const LEAST_FACETS = 3;

/** Facets of unequal length must be this near one circle, or any short smooth stretch would pass. */
const EXACT = 1 / 256;

/** Neighbouring facets of one run differ in length and turn by this share at most. Their circle decides the rest. */
const ALIKE = 0.25;

/** Facets from joint `from` to joint `to`, and the arc that they were. */
interface Run {
  readonly from: number;
  readonly to: number;
  readonly bulge: number;
}

/** The fixed breakpoints, with the ends of the faceted arcs between them. */
export function fixFacetedArcs(
  prover: ArcProver,
  fixed: Breakpoint[],
  limit: number,
): Breakpoint[] {
  const { source } = prover;
  if (fixed.length === 2 && wholeCircle(prover, fixed[0], fixed[1], limit) !== null) return fixed;
  const stops = [fixed[0]];
  // The bulge of the stretch after each stop, if that is a faceted arc.
  const bulges: (number | undefined)[] = [];
  for (const last of fixed.slice(1)) {
    for (const { from, to, bulge } of findRuns(
      prover,
      stops[stops.length - 1].position,
      last.position,
      limit,
    )) {
      if (from > stops[stops.length - 1].position) stops.push(source.breakpoint(from, null));
      bulges[stops.length - 1] = bulge;
      stops.push(to < last.position ? source.breakpoint(to, null) : last);
    }
    if (stops[stops.length - 1] !== last) stops.push(last);
  }
  if (bulges.length === 0) return fixed;
  const stretches = stops.length - 1;
  const isDrawn = (i: number): boolean =>
    bulges[i] !== undefined ||
    source.chords.chord(stops[i].position, stops[i + 1].position, ROUNDED * limit) < Infinity;
  return stops.map((stop, i) => {
    const seam = i === 0 || i === stretches;
    const [before, after] = [(i + stretches - 1) % stretches, i % stretches];
    if ((seam && !source.chain.closed) || (bulges[before] ?? bulges[after]) === undefined)
      return stop;
    // Two drawn shapes meet as they were drawn. A fitted curve takes the arc's tangent, corners aside.
    const arc = bulges[before] === undefined ? after : before;
    const corner = stop.tangent === null && fixed.includes(stop);
    if (corner || (isDrawn(before) && isDrawn(after))) return withTangent(stop, null);
    const bulge = (arc === before ? 1 : -1) * (bulges[arc] ?? 0);
    return withTangent(stop, endTangent(stops[arc].point, stops[arc + 1].point, bulge));
  });
}

/** The faceted arcs between two joints, in order. */
function findRuns(prover: ArcProver, first: number, last: number, limit: number): Run[] {
  const { source } = prover;
  const runs: Run[] = [];
  const add = (from: number, to: number): boolean => {
    const [start, end] = [source.breakpoint(from, null), source.breakpoint(to, null)];
    const bulge = facetedArc(prover, start, end, limit)?.bulge;
    return bulge !== undefined && runs.push({ from, to, bulge }) > 0;
  };
  if (last - first < LEAST_FACETS || add(first, last)) return runs;
  for (let from = first; from + LEAST_FACETS <= last;) {
    const to = endOfAlike(source, from, last);
    // A facet that a corner cut short still belongs to the arc.
    const [start, end] = [from === first + 1 ? first : from, to === last - 1 ? last : to];
    const found =
      to - from >= LEAST_FACETS && ((end - start > to - from && add(start, end)) || add(from, to));
    from = found ? runs[runs.length - 1].to : Math.max(to - 1, from + 1);
  }
  return runs;
}

/** The joint up to which the lines from a joint on are alike in length and turn. */
function endOfAlike(source: Source, from: number, last: number): number {
  const { coords, starts } = source.chain;
  let to = from;
  for (let ax = 0, ay = 0, before = 0, turnBefore = 0; to < last && source.isLine(to); to++) {
    const at = 2 * starts[to];
    const bx = coords[at + 2] - coords[at];
    const by = coords[at + 3] - coords[at + 1];
    const length = Math.sqrt(bx * bx + by * by);
    if (to > from) {
      if (!(Math.abs(length - before) < ALIKE * length)) break;
      const turn = Math.atan2(ax * by - ay * bx, ax * bx + ay * by);
      if (Math.abs(turn) > MOST_TURN) break;
      if (to > from + 1 && !(Math.abs(turn - turnBefore) < ALIKE * Math.abs(turn))) break;
      turnBefore = turn;
    }
    ax = bx;
    ay = by;
    before = length;
  }
  return to;
}

/** The proven arc, if the stretch between two joints is the facets of one. It ignores their tangents. */
export function facetedArc(
  prover: ArcProver,
  from: Breakpoint,
  to: Breakpoint,
  limit: number,
): Segment | null {
  const { source } = prover;
  const [first, last] = [from.position, to.position];
  if (!(first % 1 === 0 && last % 1 === 0 && last - first >= LEAST_FACETS)) return null;
  for (let piece = first; piece < last; piece++) if (!source.isLine(piece)) return null;
  const bulge = bulgeOfFacets(source, first, last, limit) ?? bulgeOfCut(source, first, last, limit);
  if (bulge === null || (Math.abs(bulge) * distance(from.point, to.point)) / 2 <= limit)
    return null;
  return prover.prove(from, to, bulge, limit);
}

function bulgeOfFacets(source: Source, first: number, last: number, limit: number): number | null {
  const [from, to] = [vertex(source, first), vertex(source, last)];
  const bulge = bulgeThrough(from, vertex(source, (first + last) >> 1), to);
  if (!(Math.abs(bulge) <= MAX_BULGE)) return null;
  let [worst, shortest, longest] = [0, Infinity, 0];
  for (let joint = first + 1, before = from; joint <= last; joint++) {
    const point = vertex(source, joint);
    worst = Math.max(worst, Math.abs(offsetFromArc(from, to, bulge, point)));
    if (!(worst <= ROUNDED * limit)) return null;
    shortest = Math.min(shortest, distance(before, point));
    longest = Math.max(longest, distance(before, point));
    before = point;
  }
  const equal = longest - shortest <= ROUNDED * limit;
  return equal || (worst <= EXACT * limit && last - first > LEAST_FACETS) ? bulge : null;
}

/**
 * Where a boolean operation cut the first or last facet, its new end lies inside the circle. The
 * arc through that end keeps the radius of the whole facets.
 */
function bulgeOfCut(source: Source, first: number, last: number, limit: number): number | null {
  if (last - first < LEAST_FACETS + 2) return null;
  const inner = bulgeOfFacets(source, first + 1, last - 1, limit);
  if (inner === null) return null;
  const [from, start, next, end, to] = [first, first + 1, first + 2, last - 1, last].map((joint) =>
    vertex(source, joint),
  );
  if (Math.max(distance(from, start), distance(end, to)) > distance(start, next) + ROUNDED * limit)
    return null;
  const sine = ((2 * inner) / (1 + inner * inner)) * (distance(from, to) / distance(start, end));
  const minor = sine / (1 + Math.sqrt(1 - sine * sine));
  const through = bulgeThrough(from, vertex(source, (first + last) >> 1), to);
  const bulge = Math.abs(through) > 1 ? 1 / minor : minor;
  // Near a half circle, the ends decide the radius: any other would move the arc's middle far.
  return Math.abs(bulge - through) * distance(from, to) <= limit ? bulge : through;
}

function vertex({ chain }: Source, joint: number): Vector {
  return pointOf(chain.coords, chain.starts[joint], 2);
}
