// `angleTolerance`: the most that a smooth stretch may turn at one vertex or along one line.
//
// Each line keeps within half that angle of all tangents of its stretch, which lie in the cone of the
// legs of its control polygon. Two lines that meet share a tangent, so they turn by the whole angle at
// most. At a slight kink they share the bisector. A joint that turns by more than half the angle is
// not smooth: it is a vertex, and keeps its turn. Where a polyline jitters, only the distance counts.
//
// The cone is too wide at an inflection, which costs 0.3% of the vertices of glyphs.
import { loadPiece } from '../../../chain/chain';
import type { Chain } from '../../../chain/chain';
import { createControls, restrictControls } from '../../../curves/control-polygon';
import type { ControlPolygon } from '../../../curves/control-polygon';
import { PointReader } from '../../../chain/point-reader';
import { findJitter } from '../../../features/jitter';
import { Joints, turnOf } from '../../../features/joints';
import {
  angleBetween,
  direction,
  distance,
  dot,
  moved,
  pointOf,
  unit,
} from '../../../numeric/vector';
import type { Vector } from '../../../numeric/vector';

/** Joints that turn by this share of the angle are vertices: a line could hardly pass one at half. */
const KEPT_TURN = 0.45;

/** An end this near a joint, in its parameter, has the joint's tangent. */
const AT_JOINT = 1e-6;

/** Marks the joints that are too sharp for a line to pass, and those at which jitter starts or ends. */
export function markFacetBreaks(
  fixed: Int32Array,
  joints: Joints,
  limit: number,
  angleTolerance: number,
): void {
  const { count } = joints.chain;
  const { turns } = joints.table;
  const rough = findJitter(joints, limit, KEPT_TURN * angleTolerance);
  const sharp = turnOf(KEPT_TURN * angleTolerance);
  for (let joint = 0; joint < count; joint++) {
    const before = rough[(joint + count - 1) % count];
    if (before !== rough[joint] || (!before && turns[joint] > sharp)) fixed[joint] = 1;
  }
}

/** Measures lines against the tangents of one chain. */
export class FacetAngle {
  private readonly chain: Chain;
  private readonly half: number;
  private readonly joints: Joints;
  private readonly rough: Uint8Array;
  private readonly reader: PointReader;
  private readonly controls: ControlPolygon;

  constructor(chain: Chain, limit: number, angleTolerance: number) {
    this.chain = chain;
    this.half = angleTolerance / 2;
    this.joints = new Joints(chain, limit);
    this.rough = findJitter(this.joints, limit, KEPT_TURN * angleTolerance);
    this.reader = new PointReader(chain);
    this.controls = createControls(chain.maxDegree, chain.dimension);
  }

  /** Whether the stretch from a position on is jitter, to which the angle does not apply. */
  isRough(from: number): boolean {
    return this.rough[Math.floor(from)] === 1;
  }

  /** A line's widest angle with a tangent of its stretch, over what is allowed. The default is the chord. */
  load(
    from: number,
    to: number,
    start: Vector = this.reader.point(from),
    end: Vector = this.reader.point(to),
  ): number {
    const tangents: (Vector | null)[] = [];
    for (let piece = Math.floor(from); piece < to; piece++)
      this.addLegs(tangents, piece, Math.max(from - piece, 0), Math.min(to - piece, 1));
    // A stretch that stays in one place, such as a line that bridges rounding, has no direction.
    // Its line may be anything but long, as one from a pushed vertex is.
    if (tangents.length === 0) {
      const own = distance(this.reader.point(from), this.reader.point(to));
      return distance(start, end) > own + Math.sqrt(this.joints.tinySquare) ? Infinity : 0;
    }
    tangents.push(this.bisectorAt(from), this.bisectorAt(to));
    const heading = direction(start, end);
    let widest = 0;
    for (const tangent of tangents)
      if (tangent) widest = Math.max(widest, heading ? angleBetween(heading, tangent) : Math.PI);
    return widest / this.half;
  }

  private addLegs(tangents: (Vector | null)[], piece: number, low: number, high: number): void {
    const { chain, controls } = this;
    loadPiece(controls, chain, piece);
    restrictControls(controls, low, high);
    let last = pointOf(controls.coords, 0, chain.dimension);
    for (let j = 1; j <= controls.degree; j++) {
      const point = pointOf(controls.coords, j, chain.dimension);
      const leg = moved(point, last, -1);
      if (dot(leg, leg) <= this.joints.tinySquare) continue;
      tangents.push(unit(leg));
      last = point;
    }
  }

  /** The tangent that both lines share at a smooth joint; otherwise null. */
  private bisectorAt(position: number): Vector | null {
    const joint = Math.round(position);
    if (Math.abs(position - joint) > AT_JOINT) return null;
    const { joints } = this;
    const at = this.chain.starts[joint];
    const [from, middle, to] = [joints.neighbour(at, -1), at, joints.neighbour(at, 1)].map(
      (point) => pointOf(this.chain.coords, joints.wrap(point), this.chain.dimension),
    );
    const before = direction(from, middle);
    const after = direction(middle, to);
    const smooth = before && after && angleBetween(before, after) <= this.half;
    return smooth ? unit(moved(before, after, 1)) : null;
  }
}
