// The ways in which simplified borders can break the topology of their input. Without new crossings,
// a drawing is the same if each junction has its borders in the same order, each border is on the
// same side of the others, and each closed outline still goes round the same way.
//
// Where it fails: curves that meet in the input are compared by their number of crossings only.
import { direction, distance } from '../../../numeric/vector';
import type { Vector } from '../../../numeric/vector';
import type { Outline } from '../borders/network';
import { Intersections, meetingPoint } from '../geometry/intersect';
import { PlanarBezier, ROUNDING, curvesBetween, isSame } from '../geometry/planar-bezier';
import { areaBeside, windingOf } from '../geometry/winding';
import { LAST_LEVEL } from './fitted-border';
import type { FittedBorder, Part } from './fitted-border';

/**
 * Parts stay this many resolutions apart, so that a fine flattening of them does not cross either.
 * Curves of the input that come within twice as much count as touching.
 */
export const CLEARANCE = 4;

/** Where the input touches itself and cannot be copied, no limit is small enough; this is the last. */
const TOUCHING_LEVEL = 8;

/** An outline has collapsed if it keeps less than this share of its area: a triangle in a circle has 0.41. */
const LEAST_AREA = 0.25;

/** Directions this close, in radians, are one tangent, which does not tell the order of two curves. */
const SAME_ANGLE = 1e-6;

export interface Violation {
  /** Tightening these can mend it. */
  readonly parts: readonly Part[];
  /** Tightening beyond this level is of no use. */
  readonly lastLevel: number;
  /** Where it is. Null if two parts are too close, but cross no more than the input. */
  readonly place: Vector | null;
}

/** Two parts, or one with itself, may cross no more often than the input does there. */
export function newCrossing(a: Part, b: Part, resolution: number): Violation | null {
  if ((a.exact && b.exact) || goOnStraight(a, b) || goOnStraight(b, a)) return null;
  const joined = mayBeJoined(a, b);
  const result = new Intersections(resolution, CLEARANCE * resolution);
  const { near, crossings, touching } = result.addRuns(a.curves, b.curves, joined);
  if (near === null || (a.border.errorOf(a) === 0 && b.border.errorOf(b) === 0)) return null;
  const source = a.border.sourceOf(a);
  const input = new Intersections(resolution, 2 * CLEARANCE * resolution);
  input.addRuns(source, a === b ? source : b.border.sourceOf(b), joined);
  const allowed = Math.max(input.crossings, Math.abs(input.net));
  const explained = allowed > 0 || (input.near !== null && (input.touching || !touching));
  if (explained && crossings <= allowed) return null;
  const meets = crossings > 0 || (touching && input.near === null);
  return {
    parts: [a, b],
    lastLevel: input.near === null ? LAST_LEVEL : TOUCHING_LEVEL,
    place: meets ? meetingPoint(near[0], near[1]) : null,
  };
}

/** Most pairs in a polygon: a line and itself, or the next if that turns by less than a right angle. */
function goOnStraight(a: Part, b: Part): boolean {
  if (a.border !== b.border || a.segment.inner.length + b.segment.inner.length > 0) return false;
  if (a.segment.to.position !== b.segment.from.position) return a === b;
  const { start, end } = a.curves[0];
  const next = b.curves[0].end;
  return (end[0] - start[0]) * (next[0] - end[0]) + (end[1] - start[1]) * (next[1] - end[1]) > 0;
}

/** Whether two parts follow each other, or are both at ends of their borders. */
function mayBeJoined(a: Part, b: Part): boolean {
  if (a === b || (isTerminal(a) && isTerminal(b))) return true;
  const { from, to } = a.segment;
  return (
    a.border === b.border &&
    (to.position === b.segment.from.position || from.position === b.segment.to.position)
  );
}

function isTerminal({ segment, border }: Part): boolean {
  return segment.from.position === 0 || segment.to.position === border.fitted.chain.count;
}

/** The sidedness test: a part and its stretch of the input must not go round another border's start. */
export function jumpOver(part: Part, point: Vector): Violation | null {
  const { curves, border } = part;
  const { start } = curves[0];
  const { end } = curves[curves.length - 1];
  if (isSame(point, start) || isSame(point, end)) return null;
  const source = border.sourceOf(part);
  let winding = windingOf(new PlanarBezier([start, source[0].start]), point);
  for (const curve of source) winding += windingOf(curve, point);
  winding += windingOf(new PlanarBezier([source[source.length - 1].end, end]), point);
  for (const curve of curves) winding -= windingOf(curve, point);
  return winding === 0 ? null : { parts: [part], lastLevel: LAST_LEVEL, place: point };
}

/** One end of a border, and the angle at which the input leaves it. */
export interface BorderEnd {
  readonly border: FittedBorder;
  readonly atStart: boolean;
  readonly angle: number;
}

/** For each junction where the order of the borders is clear, their ends by ascending angle. */
export function starsOf(borders: readonly FittedBorder[], scale: number): BorderEnd[][] {
  const stars = new Map<string, BorderEnd[]>();
  for (const border of borders) {
    const { chain } = border.fitted;
    for (const atStart of chain.closed ? [] : [true, false]) {
      const piece = atStart ? 0 : chain.count - 1;
      const points = pointsFrom(curvesBetween(chain, piece, piece + 1, scale), atStart);
      const star = stars.get(String(points[0])) ?? [];
      star.push({ border, atStart, angle: leavingAngle(points) });
      stars.set(String(points[0]), star);
    }
  }
  return [...stars.values()].filter(
    (star) =>
      star.length > 2 &&
      turnsBetween(star.sort((a, b) => a.angle - b.angle).map(({ angle }) => angle)).every(
        (turn) => turn > SAME_ANGLE,
      ),
  );
}

/** Taken in the input's order, the borders must go round their junction once. */
export function changedOrder(star: readonly BorderEnd[]): Violation | null {
  const parts = star.map(
    ({ border: { parts: own }, atStart }) => own[atStart ? 0 : own.length - 1],
  );
  const points = parts.map(({ curves }, i) => pointsFrom(curves, star[i].atStart));
  const total = turnsBetween(points.map(leavingAngle)).reduce((sum, turn) => sum + turn, 0);
  return total < 3 * Math.PI ? null : { parts, lastLevel: LAST_LEVEL, place: points[0][0] };
}

function pointsFrom(curves: readonly PlanarBezier[], atStart: boolean): Vector[] {
  const points = curves.flatMap((curve) => curve.points);
  return atStart ? points : points.reverse();
}

function leavingAngle(points: readonly Vector[]): number {
  const next = points.find((point) => distance(point, points[0]) > ROUNDING);
  const [x, y] = (next && direction(points[0], next)) ?? [NaN, NaN];
  return Math.atan2(y, x);
}

/** From each angle to the next, counter-clockwise; a step back by rounding is no whole turn. */
function turnsBetween(angles: readonly number[]): number[] {
  return angles.map((angle, i) => {
    const turn = angles[(i + 1) % angles.length] - angle;
    return ((turn + SAME_ANGLE + 4 * Math.PI) % (2 * Math.PI)) - SAME_ANGLE || 0;
  });
}

/** A closed outline must not turn inside out or lose most of its area. */
export function collapse(
  { uses }: Outline,
  borders: readonly FittedBorder[],
  scale: number,
): Violation | null {
  const place = borders[uses[0].border].start;
  let area = 0;
  let swept = 0;
  for (const { border, reversed } of uses)
    borders[border].parts.forEach((part) => {
      const reach = part.border.reachOf(part);
      for (let j = 0; j < part.curves.length; j++) {
        area += (reversed ? -1 : 1) * areaBeside(part.curves[j], place[0]);
        swept += reach * (2 * polygonLength(part.curves[j]) + Math.PI * reach);
      }
    });
  // The input stays within each part's reach, so it differs by less than the area of that band.
  if (Math.abs(area) > swept) return null;
  let original = 0;
  let rounding = 0;
  for (const { border, reversed } of uses) {
    const { chain } = borders[border].fitted;
    for (const curve of curvesBetween(chain, 0, chain.count, scale)) {
      original += (reversed ? -1 : 1) * areaBeside(curve, place[0]);
      rounding += 4 * ROUNDING * polygonLength(curve);
    }
  }
  if (Math.abs(original) <= rounding || area / original >= LEAST_AREA) return null;
  return {
    parts: uses.flatMap(({ border }) => borders[border].parts),
    lastLevel: LAST_LEVEL,
    place,
  };
}

function polygonLength({ points }: PlanarBezier): number {
  let length = 0;
  for (let j = 1; j < points.length; j++) length += distance(points[j - 1], points[j]);
  return length;
}
