import { frameOf, localize } from '../../curves/frame';
import type { Frame } from '../../curves/frame';
import { invalidInput } from '../../input/error';
import { sitesFor } from '../../surfaces/grid/grid';
import { localSurface } from '../../surfaces/input/surface';
import type { Surface } from '../../surfaces/input/surface';
import { findFeatures, jointRows } from '../../surfaces/problem/features';
import type { FeatureScales } from '../../surfaces/problem/features';
import { Evaluator } from './evaluator';
import type { Box } from './evaluator';
import { QuadraticTree } from './quadratic-tree';

/** One surface of a model. Its points and its parameters are both in local coordinates. */
export interface Patch {
  /** Its place among the surfaces. */
  readonly index: number;
  readonly domain: Box;
  /** The frames of u and of v. */
  readonly frames: readonly Frame[];
  /** For each direction, the parameters of its creases. */
  readonly creases: readonly (readonly number[])[];
  /** For each direction, parameters that resolve the surface's detail. */
  readonly sites: readonly Float64Array[];
  readonly exact: Evaluator;
  readonly tree: QuadraticTree;
}

/** The flat points of a surface in space. A planar one lies at z = 0. */
export function packInSpace({ points }: Surface, place: string): Float64Array {
  const [first] = points[0];
  if (first.length !== 2 && first.length !== 3)
    throw invalidInput(`${place}.points[0][0]`, first, 'a point of 2 or 3 coordinates');
  const coords = new Float64Array(3 * points.length * points[0].length);
  points.forEach((row, i) =>
    row.forEach((point, j) => coords.set(point, 3 * (i * row.length + j))),
  );
  return coords;
}

/** `coords` are the surface's local points, and `scales` and `limit` are in the same units. */
export function patchOf(
  surface: Surface,
  index: number,
  coords: Float64Array,
  scales: FeatureScales,
  limit: number,
): Patch {
  const given = [
    { degree: surface.degreeU, knots: new Float64Array(surface.knotsU) },
    { degree: surface.degreeV, knots: new Float64Array(surface.knotsV) },
  ];
  const frames = given.map(({ knots }) => frameOf(1, knots));
  const local = (values: ArrayLike<number>, axis: number): Float64Array => {
    const copy = Float64Array.from(values);
    localize(frames[axis], copy);
    return copy;
  };
  const spaces = given.map(({ degree, knots }, axis) => ({ degree, knots: local(knots, axis) }));
  const net = { spaces, points: withWeights(coords, surface) };
  const tree = new QuadraticTree(net, limit);
  return {
    index,
    domain: [tree.root.u.from, tree.root.u.to, tree.root.v.from, tree.root.v.to],
    frames,
    creases: given.map((space, axis) =>
      jointRows(space).length ? Array.from(local(creasesOf(surface, axis, scales), axis)) : [],
    ),
    sites: spaces.map((space) => sitesFor(space, space, 1)),
    exact: new Evaluator(net),
    tree,
  };
}

function withWeights(coords: Float64Array, { weights }: Surface): Float64Array {
  const flat = weights?.flat();
  const heaviest = flat?.reduce((most, weight) => Math.max(most, weight)) ?? 1;
  const points = new Float64Array((coords.length / 3) * 4);
  for (let i = 0, to = 0; to < points.length; i++) {
    for (let k = 0; k < 3; k++) points[to++] = coords[3 * i + k];
    points[to++] = flat ? flat[i] / heaviest : 1;
  }
  return points;
}

function creasesOf(surface: Surface, axis: number, scales: FeatureScales): number[] {
  const { frame, source } = localSurface(surface);
  const ratio = scales.unit / frame.unit;
  const own = { ...scales, limit: ratio * scales.limit, gap: ratio * scales.gap, unit: frame.unit };
  return findFeatures(source, axis, own)
    .joints.filter(({ speedRatio }) => speedRatio === null)
    .map(({ at }) => at);
}
