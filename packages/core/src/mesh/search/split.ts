// Refinement by edge splits, worst face first, with Lawson's flips after each.
import { distance } from '../../numeric/vector';
import { NONE, areaOf, extentOf, facesAt, parameterAlong } from '../topology/elements';
import type { Edge, Face } from '../topology/elements';
import { isThin } from '../topology/triangulation';
import type { Edit } from '../topology/triangulation';
import { LOAD, PROVEN, SHIFT } from '../verify/estimate';
import { tooFast } from '../verify/region-bound';
import { flipOf, splitOf } from './edits';
import { legalise } from './flip';
import { leans, measure } from './search';
import type { Search } from './search';

/** A face's sag is at most 4 / 3 of its worst edge's. Under half, that edge is not what is wrong. */
const BLAMED = 1 / 2;

/**
 * From this round on, every other one splits longest edges. Splitting the worst alone can go on for
 * ever beside a longer edge that is straight.
 */
const PATIENCE = 6;

/** A split away from the middle leaves at least this fraction of each face's area in (u, v) to each part. */
const LEAST_PART = 1 / 8;

/** An edge is taken to need as many parts as bring its load to this fraction of the level. */
const PART_LOAD = 0.9;

/**
 * The parts of a side are those of the finished mesh, with this load. Counted stage by stage, those
 * of a cylinder come to 1.5 times the fewest; counted so, to 1.1.
 */
const SIDE_PART_LOAD = 0.95;

/** A quadratic's value in the middle, over that at the thirds. */
const MIDDLE_SHIFT = 9 / 8;

/** Splits an edge of each face with a load over `most`. Returns whether there was one. */
export function splitRound(search: Search, most: number, round: number): boolean {
  const stubborn = round >= PATIENCE && round % 2 === 0;
  const over = search.mesh.faces.filter(({ load }) => !(load <= most));
  // A side that is too far must be split in any case, and flips may then mend the faces beside it.
  const atSides = over.filter((face) => badSideOf(face, most));
  for (const face of (atSides.length ? atSides : over).sort((a, b) => b.load - a.load)) {
    if (face.slot < 0) continue;
    search.checkProgress();
    const side = badSideOf(face, most);
    const edge = side ?? (stubborn ? largest(face, lengthOf) : blamedEdge(face));
    if (!stubborn && splitUpright(search, edge)) continue;
    const edits = halve(search, edge);
    if (!edits.length && side && extentOf(side) <= Number.EPSILON) throw tooFast();
    apply(search, edits);
  }
  return over.length > 0;
}

function badSideOf({ edges }: Face, most: number): Edge | undefined {
  return edges.find((edge) => edge.held !== NONE && loadOf(edge) > most);
}

/**
 * The fallback: longest-edge bisection with no flips, in which faces shrink whatever the surface.
 * The length is that in space and that in (u, v) by turns, as either may be misleading.
 */
export function bisectRound(search: Search, round: number): boolean {
  const over = search.mesh.faces.filter(({ load }) => !(load <= 1));
  for (const face of over) {
    if (face.slot < 0) continue;
    search.checkProgress();
    const edge = badSideOf(face, 1) ?? largest(face, round % 2 ? lengthOf : extentOf);
    // Two sides of one face can be one edge of the mesh. Only a split of the third parts them.
    let edits = halve(search, edge);
    for (const other of face.edges) if (!edits.length) edits = halve(search, other);
    for (const edit of edits) search.mesh.apply(edit);
  }
  return over.length > 0;
}

/** Splits an edge if there is a place for it at which no new face leans. */
export function splitUpright(search: Search, edge: Edge): boolean {
  const { estimate } = edge;
  if (facesAt(edge).some(isThin)) return false;
  // An edge that needs three parts is split at a third, where halving would end with four.
  const aim = edge.held === NONE ? PART_LOAD * search.estimator.level : SIDE_PART_LOAD;
  const parts = Math.max(Math.ceil(Math.sqrt(estimate[LOAD] / aim)), 2);
  const fraction = Math.floor(parts / 2) / parts;
  const u = parameterAlong(edge, fraction, 0);
  const v = parameterAlong(edge, fraction, 1);
  // The foot of the chord's point keeps faces upright in space, and the point in (u, v) there.
  for (let shift = MIDDLE_SHIFT; shift >= 0; shift -= MIDDLE_SHIFT) {
    const uv = [u + shift * estimate[SHIFT], v + shift * estimate[SHIFT + 1]];
    const edits = splitOf(edge, uv, search.estimator.goal.gap);
    if (!edits.length || !isEven(edits[0])) continue;
    for (const { faces } of edits) measure(search, faces);
    if (edits.some(({ faces }) => faces.some(leans))) continue;
    apply(search, edits);
    return true;
  }
  return false;
}

function isEven({ old, faces }: Edit): boolean {
  const area = ({ corners }: Face): number => areaOf(corners[0], corners[1], corners[2]);
  // Each old face becomes two.
  return faces.every((face, i) => area(face) > LEAST_PART * area(old[i >> 1]));
}

/**
 * Halves an edge in (u, v). A thin face gets thinner unless it is its longest edge that is halved, so
 * that goes first (Rivara's longest-edge propagation), or is flipped away.
 */
function halve(search: Search, edge: Edge): Edit[] {
  const thin = facesAt(edge).filter(isThin);
  for (const face of thin) {
    const longest = largest(face, extentOf);
    if (extentOf(longest) > extentOf(edge)) return halve(search, longest);
  }
  const flip = thin.length ? flipOf(edge) : null;
  const middle = [parameterAlong(edge, 1 / 2, 0), parameterAlong(edge, 1 / 2, 1)];
  const edits =
    flip && !flip.faces.some(isThin) ? [flip] : splitOf(edge, middle, search.estimator.goal.gap);
  for (const { faces } of edits) measure(search, faces);
  return edits;
}

function apply(search: Search, edits: readonly Edit[]): void {
  for (const edit of edits) search.mesh.apply(edit);
  for (const { faces } of edits) {
    const rim: Edge[] = [];
    for (const { edges } of faces) rim.push(edges[0]);
    legalise(search, rim);
  }
}

function blamedEdge(face: Face): Edge {
  const worst = largest(face, loadOf);
  return loadOf(worst) > BLAMED * face.load ? worst : largest(face, lengthOf);
}

function loadOf({ estimate }: Edge): number {
  return estimate[estimate[PROVEN] > 1 ? PROVEN : LOAD];
}

function largest({ edges }: Face, size: (edge: Edge) => number): Edge {
  return edges.reduce((most, edge) => (size(edge) > size(most) ? edge : most));
}

function lengthOf({ a, b }: Edge): number {
  return distance(a.position, b.position);
}
