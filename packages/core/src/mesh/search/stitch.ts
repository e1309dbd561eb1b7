// Finds where patches meet, by geometry alone: sides may run either way, at any speed, and one may
// meet several. Coinciding vertices are welded, and a side that passes through a vertex is split
// there. Then edges are split until any two between the same points are one curve. Sides are compared
// at samples; a false match would show in the proof, and a missed one leaves the model open.
import { distance } from '../../numeric/vector';
import type { IsoCurve } from '../patch/iso-curve';
import {
  NONE,
  Vertex,
  curveBetween,
  facesAt,
  isBoundary,
  parameterAlong,
  spokesOf,
} from '../topology/elements';
import type { Edge } from '../topology/elements';
import { PointList } from '../topology/point-list';
import { fan } from '../topology/triangulation';
import type { Triangulation } from '../topology/triangulation';
import { edgesBetween, hasCollapsed, isSamePoint, weld } from '../topology/welds';
import { vertexOn } from './edits';

/** A torus takes four rounds. Only sides that double back on themselves can go on. */
const MAX_ROUNDS = 8;

export function stitch(mesh: Triangulation, gap: number, checkProgress: () => void): void {
  const curves = new Map<Edge, IsoCurve>();
  const curveOf = (edge: Edge): IsoCurve => {
    if (!curves.has(edge)) curves.set(edge, curveBetween(edge.a, edge.b, edge.held));
    return curves.get(edge)!;
  };
  // Each round asks again, of the edges that it has not split.
  const verdicts = new Map<Edge, Map<Edge, boolean>>();
  const areOne = (edge: Edge, other: Edge): boolean => {
    const known = verdicts.get(edge)?.get(other) ?? verdicts.get(other)?.get(edge);
    const verdict = known ?? coincide(curveOf(edge), curveOf(other), gap);
    verdicts.set(edge, (verdicts.get(edge) ?? new Map<Edge, boolean>()).set(other, verdict));
    return verdict;
  };
  const stitching = { mesh, gap, curveOf, areOne, checkProgress };
  let points = weldCorners(mesh, gap);
  for (let round = 0; round < MAX_ROUNDS; round++) {
    splitAtPoints(stitching, new PointList(points));
    const count = mesh.faces.length;
    if (round + 1 < MAX_ROUNDS) points = splitAmbiguous(stitching);
    if (mesh.faces.length === count) return;
  }
}

interface Stitching {
  readonly mesh: Triangulation;
  readonly gap: number;
  readonly curveOf: (edge: Edge) => IsoCurve;
  readonly areOne: (edge: Edge, other: Edge) => boolean;
  readonly checkProgress: () => void;
}

/** Returns one vertex for each point. */
function weldCorners(mesh: Triangulation, gap: number): Vertex[] {
  const corners = [...new Set(mesh.faces.flatMap((face) => face.corners))];
  const list = new PointList(corners);
  const points = new Set<Vertex>();
  for (const vertex of corners) {
    const first = [...list.near(vertex.position, gap)].find((other) => points.has(other));
    if (first) weld(vertex, first);
    else points.add(vertex);
  }
  return [...points];
}

/** Splits each side at the points that it passes through. */
function splitAtPoints({ mesh, gap, curveOf, checkProgress }: Stitching, points: PointList): void {
  const sides = edgesOf(mesh).filter(isBoundary);
  for (const edge of sides) {
    checkProgress();
    const { a, b, held } = edge;
    const curve = curveOf(edge);
    for (const point of points.beside(curve.samples.points, gap)) {
      if ([a, b].some(({ position }) => distance(position, point.position) <= gap)) continue;
      const found = curve.nearest(point.position, 1 / 2, gap);
      const vertex = found.gap <= gap && new Vertex(a.patch, curve.uvAt(found.t), 1 << held);
      if (!vertex || !splitAt(mesh, edge, vertex)) continue;
      weld(vertex, point);
      sides.push(...spokesOf(vertex).filter(isBoundary));
      break;
    }
  }
}

/** Halves loops, and edges whose ends do not tell them from another. Returns the new points on sides. */
function splitAmbiguous({ mesh, gap, curveOf, areOne }: Stitching): Vertex[] {
  const added: Vertex[] = [];
  /** Sides that will get a copy of a new vertex. */
  const waiting = new Set<Edge>();
  for (const edge of edgesOf(mesh)) {
    const { a, b, held } = edge;
    if ((!a.copies && !b.copies) || waiting.has(edge)) continue;
    const boundary = isBoundary(edge);
    const others = edgesBetween(a, b).filter(
      (other) => other !== edge && (!boundary || isBoundary(other)),
    );
    const mates = others.filter((other) => boundary && areOne(edge, other));
    const ambiguous = isSamePoint(a, b)
      ? held === NONE || !curveOf(edge).isCollapsed(gap)
      : others.length > mates.length && (boundary || !facesAt(edge).some(hasCollapsed));
    const vertex =
      ambiguous &&
      vertexOn(
        edge,
        [0, 1].map((k) => parameterAlong(edge, 1 / 2, k)),
      );
    if (!vertex || !splitAt(mesh, edge, vertex) || !boundary) continue;
    added.push(vertex);
    for (const mate of mates) waiting.add(mate);
  }
  return added;
}

function coincide(first: IsoCurve, second: IsoCurve, gap: number): boolean {
  const liesOn = (curve: IsoCurve, other: IsoCurve): boolean => {
    const { from, to, samples } = curve;
    const along = distance(curve.pointAt(from), other.pointAt(other.from)) <= 2 * gap;
    return samples.sites.every((t, i) => {
      const fraction = (along ? t - from : to - t) / (to - from);
      return other.nearest(samples.points[i], fraction, gap).gap <= gap;
    });
  };
  return liesOn(first, second) && liesOn(second, first);
}

function splitAt(mesh: Triangulation, edge: Edge, vertex: Vertex): boolean {
  const edit = fan(facesAt(edge), edge, vertex);
  if (edit) mesh.apply(edit);
  return edit !== null;
}

function edgesOf({ faces }: Triangulation): Edge[] {
  return [...new Set(faces.flatMap(({ edges }) => edges))];
}
