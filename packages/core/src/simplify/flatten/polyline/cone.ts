// Cone intersection: which vertices of a planar polyline one chord can reach, in a single pass.
//
// Each vertex allows the cone of directions that pass within the limit of it, and a chord may end
// wherever the cones of all vertices before it overlap. That decides the Hausdorff distance. For the
// Fréchet distance each vertex is also matched at a distance along the chord that never decreases,
// and a vertex that falls behind this pointer allows a narrower cone.
//
// One pointer serves all directions, so where a stroke doubles back it can miss a chord that fits.
import type { Goal, Reach, Successors } from './reach';

/** Proposals keep clear of the limit by more than their rounding, so that the proof agrees. */
const LIMIT_SHARE = 1 - 2 ** -30;
const MARGIN = 8 * Number.EPSILON;

/** A cut stops this share of the way to the cone's border, for the same reason. */
const CUT_SHARE = 1 - 2 ** -20;

/** Ending inside edges saves 6% to 10% on coasts and strokes, but not this near an edge's start. */
const LEAST_CUT = 0.02;

/** A cone stays a degree short of a half plane, since cross products cannot order wider ones. */
const LEAST_COSINE = 1 / 64;

/** Vertices looked at past the last one in reach, beside twice the reach. It keeps time linear. */
const PATIENCE = 32;

export class ConeReach implements Reach {
  private readonly coords: Float64Array;

  constructor(coords: Float64Array) {
    this.coords = coords;
  }

  farthest(from: number, goal: Goal, successors: Successors | null, node: number): number {
    const { coords } = this;
    const to = +goal.to;
    const limit = Math.max(goal.limit * LIMIT_SHARE - MARGIN, 0);
    const first = (from | 0) + 1;
    const last = Math.ceil(to) | 0;
    const share = from - (first - 1);
    const at = 2 * first;
    const originX = coords[at - 2] + share * (coords[at] - coords[at - 2]);
    const originY = coords[at - 1] + share * (coords[at + 1] - coords[at - 1]);
    // The right and left borders of the cone. While both are zero, every direction is inside.
    let rightX = 0;
    let rightY = 0;
    let leftX = 0;
    let leftY = 0;
    let pointer = 0;
    let farthest = first;
    let patience = first + PATIENCE;
    let x = coords[at] - originX;
    let y = coords[at + 1] - originY;
    let square = x * x + y * y;
    if (successors !== null) successors.vertex(node, first);
    for (let i = first + 1; i <= last && i < patience; i++) {
      let nextX = coords[i << 1] - originX;
      let nextY = coords[(i << 1) | 1] - originY;
      if (i === last) {
        nextX += (last - to) * (x - nextX);
        nextY += (last - to) * (y - nextY);
      }
      const nextSquare = nextX * nextX + nextY * nextY;

      // The cone of (x, y), as its half-angle's cosine and sine times the distance.
      let cosine = square > limit * limit ? Math.sqrt(square - limit * limit) : 0;
      let sine = limit;
      if (cosine >= pointer && nextSquare >= square) pointer = cosine;
      else {
        const distance = Math.sqrt(square);
        pointer = Math.max(pointer, Math.min(cosine, (distance + Math.sqrt(nextSquare)) / 2));
        if (pointer + distance > limit) {
          // The law of cosines, arranged so that nothing cancels.
          const drop = (limit * limit - (distance - pointer) ** 2) / (2 * pointer);
          if (!(drop >= 0)) break;
          cosine = Math.max(distance - drop, distance * LEAST_COSINE);
          sine = drop < distance ? Math.sqrt(drop * (2 * distance - drop)) : distance;
        } else cosine = 0;
      }
      if (cosine > 0) {
        const newRightX = cosine * x + sine * y;
        const newRightY = cosine * y - sine * x;
        const newLeftX = cosine * x - sine * y;
        const newLeftY = cosine * y + sine * x;
        // Two cones overlap only if the later of their right borders lies inside the other.
        if (rightX * newRightY - rightY * newRightX >= 0) {
          if (newRightX * leftY - newRightY * leftX < 0) break;
          rightX = newRightX;
          rightY = newRightY;
        } else if (rightX * newLeftY - rightY * newLeftX < 0) break;
        if (newLeftX * leftY - newLeftY * leftX >= 0) {
          leftX = newLeftX;
          leftY = newLeftY;
        }
      }

      const right = rightX * nextY - rightY * nextX;
      const left = nextX * leftY - nextY * leftX;
      if (right >= 0 && left >= 0) {
        if (nextSquare >= pointer * pointer) {
          farthest = i;
          patience = (3 * i - 2 * first + PATIENCE) | 0;
          if (successors !== null) successors.vertex(node, i);
        }
      } else {
        // The edge leaves the cone through the border that its end is beyond.
        const beyond = right < 0 ? right : left;
        const borderX = right < 0 ? rightX : -leftX;
        const borderY = right < 0 ? rightY : -leftY;
        if (successors !== null && i <= to) {
          const before = borderX * y - borderY * x;
          const t = before / (before - beyond);
          const reach = (x + t * (nextX - x)) ** 2 + (y + t * (nextY - y)) ** 2;
          if (
            before > 0 &&
            t > LEAST_CUT &&
            (right >= 0 || left >= 0) &&
            reach >= pointer * pointer
          )
            successors.edge(node, i, i - 1 + t * CUT_SHARE);
        }
        // Most searches end here, a step before the cones fail to overlap.
        if (beyond * beyond > limit * limit * (borderX * borderX + borderY * borderY)) break;
      }
      x = nextX;
      y = nextY;
      square = nextSquare;
    }
    return farthest;
  }
}
