import { loadPiece } from '../../../chain/chain';
import type { Chain } from '../../../chain/chain';
import { degreeOf } from '../../../chain/edit';
import { worldPoint } from '../../../curves/frame';
import type { Frame } from '../../../curves/frame';
import { checkPointLimit } from '../../../input/limits';
import { createControls, restrictControls } from '../../../curves/control-polygon';
import type { BezierPath } from '../../../input/types';
import { pointOf } from '../../../numeric/vector';
import type { Vector } from '../../../numeric/vector';

/** A place where two segments of the result can meet. */
export interface Breakpoint {
  /** The position on the chain that it stands for. */
  readonly position: number;
  /** On the chain, or beside it where that smooths noise. */
  readonly point: Vector;
  /** The unit tangent that both segments must have, or null if they may meet at any angle. */
  readonly tangent: Vector | null;
}

/** A spread would give it another shape in V8, and every reader of breakpoints a second route. */
export function withTangent({ position, point }: Breakpoint, tangent: Vector | null): Breakpoint {
  return { position, point, tangent };
}

/** Tangents that miss each other by less than this angle are one. */
export const ALIGNED = 1e-7;

/** One segment of the result, in local coordinates. */
export interface Segment {
  readonly from: Breakpoint;
  readonly to: Breakpoint;
  /** The control points between the ends. An arc has a point on each end's tangent here. */
  readonly inner: readonly Vector[];
  /** Makes it a circular arc: tan(sweep / 4), positive counter-clockwise. */
  readonly bulge?: number;
  /** A proven bound of its distance from the chain between its breakpoints' positions. */
  readonly error: number;
}

export type Flaw = 'wiggle' | 'start-hook' | 'end-hook' | 'spike' | 'unfair';

/** Proven segments, or why there are none. */
export type Verdict =
  | { readonly segments: Segment[]; readonly reason?: undefined }
  | { readonly segments?: undefined; readonly reason: Flaw | 'too-far' };

/** Segments, and the chain that their breakpoints' positions refer to. */
export interface Cover {
  readonly chain: Chain;
  readonly segments: Segment[];
}

export function largestError(segments: readonly Pick<Segment, 'error'>[]): number {
  let error = 0;
  for (const segment of segments) if (segment.error > error) error = segment.error;
  return error;
}

/** Whether the chain between two positions is polynomial and of at most the degree. */
export function hasForm(chain: Chain, from: number, to: number, degree: number): boolean {
  const { starts, weights } = chain;
  for (let piece = Math.floor(from); piece < to; piece++) {
    if (degreeOf(chain, piece) > degree) return false;
    if (weights === null || degreeOf(chain, piece) === 1) continue;
    for (let i = starts[piece] + piece; i < starts[piece + 1] + piece; i++)
      if (weights[i] !== weights[i + 1]) return false;
  }
  return true;
}

/** The control points of each of the chain's own pieces between two positions. */
function piecesBetween(chain: Chain, from: number, to: number): Vector[][] {
  const controls = createControls(chain.maxDegree, chain.dimension);
  const pieces: Vector[][] = [];
  for (let piece = Math.floor(from); piece < to; piece++) {
    loadPiece(controls, chain, piece);
    restrictControls(controls, Math.max(from - piece, 0), Math.min(to - piece, 1));
    const points: Vector[] = [];
    for (let j = 0; j <= controls.degree; j++)
      points.push(pointOf(controls.coords, j, chain.dimension));
    pieces.push(points);
  }
  return pieces;
}

/** The chain itself between two breakpoints that lie on it. It must have the form of a result. */
export function copySegments(chain: Chain, first: Breakpoint, last: Breakpoint): Segment[] {
  let from = first;
  return piecesBetween(chain, first.position, last.position).map((points, i, all) => {
    const position = Math.floor(first.position) + i + 1;
    const to =
      i + 1 < all.length ? { position, point: points[points.length - 1], tangent: null } : last;
    const segment = { from, to, inner: points.slice(1, -1), error: 0 };
    from = to;
    return segment;
  });
}

export function toWorldPath({ frame, closed }: Chain, segments: readonly Segment[]): BezierPath {
  checkPointLimit(
    segments.reduce((count, { inner }) => count + inner.length + 1, 1),
    'The result',
  );
  return { segments: segments.map((segment) => toWorldBezier(frame, segment)), closed };
}

export function toWorldBezier(frame: Frame, { from, inner, to }: Segment): number[][] {
  const start = worldPoint(frame, from.point, 0);
  const end = worldPoint(frame, to.point, 0);
  // An array that grows takes room for 17 entries, so the common sizes are written out.
  if (inner.length === 0) return [start, end];
  const first = worldPoint(frame, inner[0], 0);
  if (inner.length === 1) return [start, first, end];
  if (inner.length === 2) return [start, first, worldPoint(frame, inner[1], 0), end];
  return [start, ...inner.map((point) => worldPoint(frame, point, 0)), end];
}
