// A quick proof that polygons which were fitted alone are right as a drawing, as for nearly all glyphs:
// a plane sweep finds no line near another but its two neighbours. Finding the borders and running the
// guard would take a third of such a call.
//
// It gives up where many lines lie over one another, as in a large map.
import { negligible } from '../../../chain/builder';
import type { FittedPath } from '../../path/fit-path';

/** Lines that the sweep may pass for each line. Glyphs need about 4, and 7 at most. */
const PATIENCE = 24;

/** Neighbours that turn back within this angle, in radians, may lie on each other. */
const FOLD = 1e-3;

/** A line in the coordinates of the drawing. */
interface Line {
  /** The index of its polygon's first line. */
  readonly first: number;
  readonly x: number;
  readonly y: number;
  readonly dx: number;
  readonly dy: number;
  readonly length: number;
  /** Its least x. */
  readonly left: number;
  /** Null at the end of an open polygon. */
  next: Line | null;
}

/**
 * Whether no polygon comes within two tolerances of another, touches itself, or has less area than the
 * band of one tolerance around it. Then the inputs do not meet, and no polygon has crossed or passed
 * another, or collapsed.
 */
export function areClear(
  polygons: readonly FittedPath[],
  scale: number,
  tolerance: number,
): boolean {
  const reach = tolerance * scale;
  const lines: Line[] = [];
  return (
    polygons.every((polygon) => addLines(lines, polygon, scale, reach)) &&
    // What is negligible covers both the snapping of borders and the guard's clearance.
    areApart(lines, 2 * reach, negligible(1, reach))
  );
}

/** Returns whether the polygon neither folds nor is thin. */
function addLines(
  lines: Line[],
  { chain, segments }: FittedPath,
  scale: number,
  reach: number,
): boolean {
  const first = lines.length;
  const { origin, unit } = chain.frame;
  let x = (segments[0].from.point[0] * unit + origin[0]) * scale;
  let y = (segments[0].from.point[1] * unit + origin[1]) * scale;
  const startX = x;
  let area = 0;
  let band = 0;
  let before: Line | null = null;
  for (let i = 0; i < segments.length; i++) {
    const { point } = segments[i].to;
    const endX = (point[0] * unit + origin[0]) * scale;
    const endY = (point[1] * unit + origin[1]) * scale;
    const dx = endX - x;
    const dy = endY - y;
    const line: Line = {
      first,
      x,
      y,
      dx,
      dy,
      length: Math.sqrt(dx * dx + dy * dy),
      left: dx < 0 ? endX : x,
      next: null,
    };
    if (before !== null && !link(before, line)) return false;
    lines.push((before = line));
    area += (x - startX + dx / 2) * dy;
    band += 2 * line.length + Math.PI * reach;
    x = endX;
    y = endY;
  }
  return (
    !chain.closed || (link(lines[lines.length - 1], lines[first]) && Math.abs(area) > reach * band)
  );
}

/** Makes b follow a, and returns whether they part at their joint. */
function link(a: Line, b: Line): boolean {
  a.next = b;
  return (
    a.dx * b.dx + a.dy * b.dy > 0 ||
    Math.abs(a.dx * b.dy - a.dy * b.dx) > FOLD * a.length * b.length
  );
}

/** Whether lines that do not follow each other are `least` apart, and `more` than that between polygons. */
function areApart(lines: Line[], more: number, least: number): boolean {
  lines.sort((a, b) => a.left - b.left);
  let patience = PATIENCE * lines.length;
  for (let i = 0; i < lines.length; i++) {
    const a = lines[i];
    const right = a.left + Math.abs(a.dx) + more + least;
    let j = i + 1;
    for (; j < lines.length && lines[j].left <= right; j++) {
      const b = lines[j];
      if (a.next === b || b.next === a) continue;
      const margin = a.first === b.first ? least : least + more;
      if (!liesOff(a, b, margin) && !liesOff(b, a, margin)) return false;
    }
    if ((patience -= j - i) < 0) return false;
  }
  return true;
}

/** Whether b lies to one side of a, or before or behind it, by more than the margin. */
function liesOff({ x, y, dx, dy, length }: Line, b: Line, margin: number): boolean {
  const reach = margin * length;
  const u = b.x - x;
  const v = b.y - y;
  const startHeight = dx * v - dy * u;
  const endHeight = startHeight + dx * b.dy - dy * b.dx;
  if (startHeight > reach ? endHeight > reach : startHeight < -reach && endHeight < -reach)
    return true;
  const startFoot = dx * u + dy * v;
  const endFoot = startFoot + dx * b.dx + dy * b.dy;
  const beyond = reach + length * length;
  return startFoot > beyond ? endFoot > beyond : startFoot < -reach && endFoot < -reach;
}
