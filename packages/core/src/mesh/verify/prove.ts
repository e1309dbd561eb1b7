// The two-sided bound between a face and the surface.
//
// Each edge has one path in (u, v), and the three paths of a face enclose its region. Inner paths
// are walked once each way and the others run along the sides, so every point of the domain is wound
// around by some face's paths. A bound of each region's distance to its face is therefore one from
// the surface to the mesh.
//
// The other way, project the region on the face's plane. A point of the face that its outline winds
// around has a point of the region straight above or below it, at most that same bound away. Any
// other is crossed when the outline is drawn straight onto the nearest points of the face's edges,
// so it is no further from a path than that path gets from its edge. One pass bounds both.
import { distance } from '../../numeric/vector';
import { NONE } from '../topology/elements';
import type { Face, Vertex } from '../topology/elements';
import { PROVEN } from './estimate';
import type { Estimator } from './estimate';
import { INNER } from './outline';
import { PathFinder } from './path';
import { RegionBound, SLACK } from './region-bound';

export class Prover {
  readonly limit: number;
  private readonly paths: PathFinder;
  private readonly bound: RegionBound;

  constructor(estimator: Estimator) {
    this.limit = estimator.goal.limit;
    this.paths = new PathFinder(estimator);
    this.bound = new RegionBound(this.limit);
  }

  /** A proven bound before the rounding allowance, if it is within the limit. Otherwise a rough distance. */
  proveFace({ corners, edges }: Face): number {
    const { bound, limit } = this;
    const { triangle, outlines, largest } = bound;
    const { tree } = corners[0].patch;
    let most = 0;
    let end = 0;
    for (let i = 0; i < 3; i++) {
      const corner = corners[i];
      // A welded corner may lie a little off its own surface.
      if (corner.copies) most = Math.max(most, distance(corner.position, corner.jet));
      if (corner.pole === NONE) continue;
      // The part of a collapsed side between two paths need not be exactly one point.
      const along = polePath(corner, corners[(i + 2) % 3], corners[(i + 1) % 3]);
      triangle.set(corner.position, corner.position, corner.position);
      const there = outlines.write(0, along, INNER, false);
      most = Math.max(most, bound.of(tree, outlines.write(there, along, INNER, true)));
      // No face has two poles, so this is the start of its outline.
      end = outlines.write(0, along, INNER, false);
    }
    for (let i = 0; i < 3; i++) {
      const edge = edges[i];
      edge.path ??= this.paths.pathOf(edge);
      end = outlines.write(end, edge.path, i, edge.a !== corners[(i + 1) % 3]);
    }
    triangle.set(corners[0].position, corners[1].position, corners[2].position);
    const inside = bound.of(tree, end);
    for (let i = 0; inside > limit && i < 3; i++) {
      const { estimate } = edges[i];
      estimate[PROVEN] = Math.max(estimate[PROVEN], (SLACK * largest[i]) / limit);
    }
    return Math.max(most, inside);
  }
}

/** Along a pole's side, from where the path of one neighbour meets it to where that of the next does. */
function polePath({ uv, pole }: Vertex, before: Vertex, after: Vertex): number[] {
  const path = [uv[0], uv[1], uv[0], uv[1]];
  path[pole] = before.uv[pole];
  path[2 + pole] = after.uv[pole];
  return path;
}
