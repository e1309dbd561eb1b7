import type { Breakpoint, Segment } from '../problem/segment';
import { lineBetween } from '../verify/line';
import type { EdgeRequest, Edges, Proposal } from './segment-kind';

/** How many segments an edge has. */
export type EdgeSize = 1 | 2;

export interface Edge extends Proposal {
  readonly isLine?: true;
}

/** An edge of a size. One segment is a line if a line will do. */
export function proposeEdge(edges: Edges, size: EdgeSize, request: EdgeRequest): Edge {
  if (size === 2 && edges.pair !== null) return edges.pair(request);
  const { source, limit, lineLimit } = request.candidates;
  const { from, to } = request;
  const line =
    isInSmoothPiece(from) || isInSmoothPiece(to) ? null : lineBetween(source, from, to, lineLimit);
  if (line === null) return edges.single(request);
  return { errorRatio: line.error / limit, verify: () => ({ segments: [line] }), isLine: true };
}

/** A line from here would be part of one edge between samples of a curve, and was not drawn. */
function isInSmoothPiece({ position, tangent }: Breakpoint): boolean {
  return tangent !== null && !Number.isInteger(position);
}

/** The proven segments of a proposal, or null if it fails. */
export function segmentsOf({ verify }: Proposal): Segment[] | null {
  return verify?.().segments ?? null;
}
