import { frameOf, localBudget, localize, roundingAllowance } from '../curves/frame';
import type { Frame } from '../curves/frame';
import { readAngleTolerance, readCornerAngle } from '../features/corners';
import { CurveError, invalidOption } from '../input/error';
import { checkOptions, readEffort, readPositive, readProgress } from '../input/options';
import type { Effort, ProgressOptions } from '../input/options';
import { validateSurface } from '../surfaces/input/surface';
import type { Surface, SurfaceLike } from '../surfaces/input/surface';
import { gapFor } from '../surfaces/problem/set-up';
import { meshOf } from './output';
import type { Mesh } from './output';
import { packInSpace, patchOf } from './patch/patch';
import { checkTriangleLimit } from './search/forecast';
import { refine } from './search/refine';
import { hasArea, seedFaces } from './search/seed';
import { stitch } from './search/stitch';
import { Triangulation } from './topology/triangulation';
import type { Goal } from './verify/estimate';

export interface TessellateOptions extends ProgressOptions {
  /** The largest distance allowed between the mesh and the surfaces, in their units. */
  readonly tolerance: number;
  /** The most that the mesh may turn across an edge where the surface is smooth, in radians. */
  readonly angleTolerance?: number;
  /** A crease that turns by more than this, in radians, becomes a line of edges. Default π / 9. */
  readonly cornerAngle?: number;
  /**
   * Sides this near are joined; at most a quarter of the tolerance. By default it is a thousandth of
   * the tolerance for several surfaces, and the size of rounding for one.
   */
  readonly gap?: number;
  /** Default `'best'`. */
  readonly effort?: Effort;
}

export interface TessellateResult extends Mesh {
  /** A proven bound of the distance from the mesh to the surfaces, and from them to the mesh. */
  readonly error: number;
}

/** A weld moves a vertex by the gap, which takes 3% off what is left for a face at this fraction. */
const WIDEST_GAP = 1 / 4;

/** The seams and poles of CAD faces are off by up to 1e-13 of their size. A wider opening is meant. */
const ROUNDING_GAP = 2 ** -34;

/** A proof passes each coordinate through this many more degrees: the quadratic's, and the triangle's axes. */
const PROOF_DEGREES = 8;

/**
 * A triangle mesh with few triangles that stays within the tolerance of one or more B-spline or NURBS
 * surfaces. Its vertices lie on them. Where sides meet, both have the same vertices.
 *
 * @example
 * const { positions, normals, uvs, indices, error } = tessellate(patches, { tolerance: 0.01 });
 */
export function tessellate(
  surfaces: SurfaceLike | readonly SurfaceLike[],
  options: TessellateOptions,
): TessellateResult {
  const isList = Array.isArray(surfaces);
  const list: SurfaceLike[] = isList ? Array.from(surfaces) : [surfaces as SurfaceLike];
  const places = list.map((_, i) => (isList ? `surfaces[${i}]` : 'surface'));
  const plain = list.map((surface, i) => validateSurface(surface, places[i]));
  const nets = plain.map((surface, i) => packInSpace(surface, places[i]));
  checkOptions(options);
  const frame = frameOfAll(nets);
  const goal = readGoal(options, plain, frame);
  const cornerAngle = readCornerAngle(options.cornerAngle);
  const effort = readEffort(options.effort);
  const report = readProgress(options);

  const { limit, allowance, gap, angleTolerance } = goal;
  const innerGap = Math.max(gap, gapFor(limit, allowance));
  // No refinement smooths a kink, so with an angle tolerance even the slightest is a crease.
  const scales = {
    limit: angleTolerance < Infinity ? innerGap : limit,
    gap: innerGap,
    cornerAngle,
  };
  const mesh = new Triangulation();
  plain.forEach((surface, i) => {
    report(0);
    localize(frame, nets[i]);
    const patch = patchOf(
      surface,
      i,
      nets[i],
      { ...scales, unit: frame.unit, place: places[i] },
      limit,
    );
    if (!hasArea(patch))
      throw new CurveError(
        'invalid-input',
        `${places[i]} has no area; expected a surface, not a curve or a point.`,
      );
    const [rows, columns] = patch.creases.map(({ length }) => length + 1);
    checkTriangleLimit(mesh.faces.length + 2 * rows * columns);
    mesh.apply({ old: [], faces: seedFaces(patch, gap) });
  });
  stitch(mesh, gap, () => report(0));
  refine(mesh, goal, effort, report);
  report(1);
  const bound = mesh.faces.reduce((most, face) => Math.max(most, face.bound), 0);
  return {
    ...meshOf(mesh.faces, list.length, frame),
    error: list.length && (bound + allowance) * frame.unit,
  };
}

function frameOfAll(nets: readonly Float64Array[]): Frame {
  const all = new Float64Array(nets.reduce((size, net) => size + net.length, 0) || 3);
  nets.reduce((at, net) => (all.set(net, at), at + net.length), 0);
  return frameOf(3, all);
}

function readGoal(options: TessellateOptions, surfaces: readonly Surface[], frame: Frame): Goal {
  const tolerance = readPositive('tolerance', options.tolerance);
  const angleTolerance = readAngleTolerance(options.angleTolerance);
  const allowance = surfaces.reduce((most, each) => Math.max(most, allowanceOf(each, frame)), 0);
  const limit = localBudget(frame, tolerance, allowance);
  const usual = Math.min(gapFor(limit, allowance), surfaces.length > 1 ? Infinity : ROUNDING_GAP);
  const { gap = usual * frame.unit } = options;
  if (typeof gap !== 'number' || !(gap >= 0 && gap <= WIDEST_GAP * tolerance))
    throw invalidOption(
      'gap',
      gap,
      `a distance from 0 to ${WIDEST_GAP * tolerance}, a quarter of the tolerance`,
    );
  return { limit, allowance, gap: Math.max(gap / frame.unit, allowance), angleTolerance };
}

/** The sizes of a Chebyshev series' factors add up to at most its values times their number. */
function allowanceOf({ degreeU, degreeV }: Surface, frame: Frame): number {
  return roundingAllowance(frame, degreeU + degreeV + PROOF_DEGREES, (degreeU + 1) * (degreeV + 1));
}
