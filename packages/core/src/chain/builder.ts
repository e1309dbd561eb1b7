// Cuts any checked curve into the pieces of a chain, and shuts the gaps between them.
import { pointsOf } from '../input/curve';
import { CurveError } from '../input/error';
import { isBezier, isPath } from '../input/types';
import type { Bezier, Curve, Spline } from '../input/types';
import type { Chain } from './chain';
import { createControls, loadSpan } from '../curves/control-polygon';
import { packSpline, pointCount, spansOf } from '../curves/flat-spline';
import type { FlatSpline } from '../curves/flat-spline';
import { frameOf, localize } from '../curves/frame';
import { floats, integers } from '../numeric/arrays';

/** Ends this close, as a share of the largest coordinate, differ by rounding: hosts' arcs do. */
const ROUNDING_GAP = 2 ** -43;

/** The share of the tolerance that mending the input may take. It is too small to cost a point. */
const MENDED_GAP = 1e-3;

/** The largest distance that counts as none, beside coordinates of that magnitude and a tolerance. */
export function negligible(magnitude: number, tolerance: number): number {
  return Math.max(ROUNDING_GAP * magnitude, MENDED_GAP * tolerance);
}

export function buildChain(curve: Curve, place: string, tolerance: number): Chain {
  const segments = isPath(curve) ? curve.segments : [curve];
  const builder = new ChainBuilder(pointsOf(segments[0])[0].length, segments);
  for (let i = 0; i < segments.length; i++) builder.add(segments[i], i);
  return builder.finish(isPath(curve) && curve.closed === true, tolerance, (gap) =>
    gapError(isPath(curve) ? `${place}.segments[${gap.segment}]` : place, gap),
  );
}

interface Gap {
  readonly width: number;
  readonly segment: number;
  /** Whether it lies inside a spline, and not before the segment. */
  readonly atKnot: boolean;
}

function gapError(place: string, { width, atKnot }: Gap): CurveError {
  const remedy = atKnot
    ? 'at a knot; expected a continuous spline.'
    : 'before it; expected each segment to start where the one before it ends. ' +
      'To chain loose pieces, use joinPaths.';
  return new CurveError('invalid-input', `${place} has a gap of ${width} ${remedy}`);
}

class ChainBuilder {
  private readonly dimension: number;
  private readonly starts: Int32Array;
  private readonly coords: Float64Array;
  private readonly weights: Float64Array | null;
  private count = 0;
  private maxDegree = 1;
  private widestGap: Gap = { width: 0, segment: 0, atKnot: false };
  private lastSegment = -1;
  private spanRounding = 0;
  private largestControl = 0;

  constructor(dimension: number, segments: readonly (Bezier | Spline)[]) {
    // The counts start with room for a closing line.
    let pieces = 1;
    let points = 2;
    let rational = false;
    for (let i = 0; i < segments.length; i++) {
      const segment = segments[i];
      if (isBezier(segment)) {
        pieces++;
        points += segment.length - 1;
      } else {
        const spans = spansOf(segment).length;
        pieces += spans;
        points += spans * segment.degree;
        rational ||= segment.weights?.some((weight, _, all) => weight !== all[0]) === true;
      }
    }
    this.dimension = dimension;
    this.starts = integers(pieces + 1);
    this.coords = floats(points * dimension);
    this.weights = rational ? floats(points + pieces).fill(1) : null;
  }

  add(segment: Bezier | Spline, index: number): void {
    if (!isBezier(segment)) return this.addSpline(packSpline(segment), index);
    const { dimension, coords } = this;
    let at = this.open(segment[0], segment.length - 1);
    for (let j = 1; j < segment.length; j++) {
      const point = segment[j];
      for (let k = 0; k < dimension; k++) coords[at++] = point[k];
    }
    this.join(segment[0], index);
  }

  /** Starts a piece whose first point is `start`, and returns where its second point goes. */
  private open(start: ArrayLike<number>, degree: number): number {
    const { dimension, coords, starts, count } = this;
    if (count === 0) for (let k = 0; k < dimension; k++) coords[k] = start[k];
    starts[++this.count] = starts[count] + degree;
    if (degree > this.maxDegree) this.maxDegree = degree;
    return (starts[count] + 1) * dimension;
  }

  /** Notes how far the last piece's own `start` is from the joint that takes its place. */
  private join(start: ArrayLike<number>, segment: number): void {
    const joint = this.starts[this.count - 1];
    const width = this.distance(joint, start);
    if (width > this.widestGap.width)
      this.widestGap = { width, segment, atKnot: segment === this.lastSegment };
    this.lastSegment = segment;
    if (width > 0) this.moveHandles(start, joint, this.starts[this.count]);
  }

  private distance(index: number, point: ArrayLike<number>): number {
    const { dimension, coords } = this;
    // In units of the largest step, so that no square overflows or vanishes.
    let largest = 0;
    for (let k = 0; k < dimension; k++)
      largest = Math.max(largest, Math.abs(coords[index * dimension + k] - point[k]));
    if (largest === 0) return 0;
    let square = 0;
    for (let k = 0; k < dimension; k++)
      square += ((coords[index * dimension + k] - point[k]) / largest) ** 2;
    return largest * Math.sqrt(square);
  }

  /** Handles that lay on an end follow it to its joint; left behind, they would make a tiny hook. */
  private moveHandles(end: ArrayLike<number>, joint: number, farEnd: number): void {
    const { dimension, coords } = this;
    const step = Math.sign(farEnd - joint);
    for (let i = joint + step; i !== farEnd && this.distance(i, end) === 0; i += step)
      coords.copyWithin(i * dimension, joint * dimension, (joint + 1) * dimension);
  }

  private addSpline(spline: FlatSpline, index: number): void {
    const { degree, dimension, knots } = spline;
    // In its own frame a span is cut out with errors relative to the spline's size, not its place.
    const frame = frameOf(dimension, spline.coords);
    localize(frame, spline.coords);
    const controls = createControls(degree, dimension);
    for (let span = degree; span < pointCount(spline); span++) {
      if (knots[span] === knots[span + 1]) continue;
      loadSpan(controls, spline, span, knots[span], knots[span + 1]);
      for (let j = 0, i = 0; j <= degree; j++)
        for (let k = 0; k < dimension; k++, i++)
          controls.coords[i] = controls.coords[i] * frame.unit + frame.origin[k];
      if (controls.rational && this.weights)
        for (let j = 0; j <= degree; j++)
          this.weights[this.starts[this.count] + this.count + j] =
            controls.weights[j] / controls.weights[0];
      const at = this.open(controls.coords, degree);
      for (let i = 0; i < degree * dimension; i++)
        this.coords[at + i] = controls.coords[dimension + i];
      this.join(controls.coords, index);
    }
    const rounding = Number.EPSILON * frame.unit * (8 * degree + frame.reach);
    this.spanRounding = Math.max(this.spanRounding, rounding);
    this.largestControl = Math.max(this.largestControl, frame.reach * frame.unit);
  }

  finish(closed: boolean, tolerance: number, refusal: (gap: Gap) => CurveError): Chain {
    const { dimension, starts } = this;
    const frame = frameOf(dimension, this.filled());
    const most = negligible(Math.max(frame.reach * frame.unit, this.largestControl), tolerance);
    if (this.widestGap.width > most) throw refusal(this.widestGap);
    const seamGap = closed ? this.close(most) : 0;
    const { count, weights, maxDegree } = this;
    const coords = this.filled();
    localize(frame, coords);
    // A handle may have followed both ends of its piece. The factor covers the gaps' own rounding.
    const moved = (this.widestGap.width + seamGap) * (1 + 2 * dimension * Number.EPSILON);
    const drift = (moved + Math.sqrt(dimension) * this.spanRounding) / frame.unit;
    return {
      dimension,
      count,
      starts: starts.subarray(0, count + 1),
      coords,
      weights,
      maxDegree,
      closed,
      frame,
      drift,
    };
  }

  private filled(): Float64Array {
    return this.coords.subarray(0, (this.starts[this.count] + 1) * this.dimension);
  }

  /** Shuts a gap of up to `most` at the seam and returns its width, or else adds the closing line. */
  private close(most: number): number {
    const { dimension, coords, starts } = this;
    const last = starts[this.count];
    const end = coords.slice(last * dimension, (last + 1) * dimension);
    const width = this.distance(0, end);
    if (width > most) starts[++this.count] = last + 1;
    coords.copyWithin(starts[this.count] * dimension, 0, dimension);
    if (width > most) return 0;
    this.moveHandles(end, last, starts[this.count - 1]);
    return width;
  }
}
