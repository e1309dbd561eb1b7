// What every reader gives.
import { CurveError, validateCurve } from 'leancurve';
import type { Bezier, Curve, Path, Point, Spline } from 'leancurve';

export type Segment = Bezier | Spline;

/** The curves of one entity or element. */
export interface Item {
  readonly curves: readonly Curve[];
  /** SVG presentation attributes. Without them the curves are drawn as plain lines. */
  readonly paint?: Readonly<Record<string, string>>;
}

/** All its points have two coordinates, or all have three. */
export interface Drawing {
  readonly items: readonly Item[];
  readonly yAxis: 'up' | 'down';
  readonly units?: string;
  /** The attributes that give an SVG its size. */
  readonly page?: Readonly<Record<string, string>>;
  /** How the file was understood, where that is not obvious. */
  readonly notes: readonly string[];
  /** What the file holds that is not among the items. */
  readonly skipped: readonly string[];
}

/** A fault of the user's file. The message names the place and what was expected. */
export class FileError extends Error {
  override readonly name = 'FileError';
}

/** Nested blocks or `<use>` elements can multiply a small file without limit. */
const MAX_PARTS = 500_000;

/** A list longer than this would not be read. */
const MAX_REMARKS = 40;

/** Counts equal remarks, so that a thousand labels make one line. */
export class Tally {
  private readonly counts = new Map<string, number>();

  add(remark: string): void {
    this.counts.set(remark, (this.counts.get(remark) ?? 0) + 1);
  }

  list(): string[] {
    const all = [...this.counts].map(([text, times]) =>
      times > 1 ? `${text} (× ${times})` : text,
    );
    const rest = all.length - MAX_REMARKS;
    return rest > 1 ? [...all.slice(0, MAX_REMARKS), `and ${rest} more`] : all;
  }
}

/** Gathers a drawing from the parts of a file. */
export class Collector {
  readonly items: Item[] = [];
  readonly notes = new Tally();
  readonly skipped = new Tally();
  private parts = 0;

  /** Reads one part. If it is faulty it is listed with the reason, and the others still count. */
  attempt(name: string, read: () => void): void {
    if (++this.parts > MAX_PARTS)
      throw new FileError(`The drawing expands to over ${MAX_PARTS} parts, which is the limit.`);
    try {
      read();
    } catch (error) {
      const faulty = error instanceof FileError || error instanceof CurveError;
      if (!faulty || this.parts > MAX_PARTS) throw error;
      this.skipped.add(`${name}: ${error.message}`);
    }
  }

  add(item: Item): void {
    item.curves.forEach(validateCurve);
    this.items.push(item);
  }

  contents(): Pick<Drawing, 'items' | 'notes' | 'skipped'> {
    return { items: this.items, notes: this.notes.list(), skipped: this.skipped.list() };
  }
}

/** A piece of the file, short enough for a message. */
export function quote(text: string): string {
  return JSON.stringify(text.length > 48 ? `${text.slice(0, 48)}…` : text);
}

export function isPath(curve: Curve): curve is Path {
  return 'segments' in curve;
}

export function segmentsOf(curve: Curve): readonly Segment[] {
  return isPath(curve) ? curve.segments : [curve];
}

export function controlPointsOf(segment: Segment): readonly Point[] {
  return 'knots' in segment ? segment.points : segment;
}

export function pointsOf(curve: Curve): Point[] {
  return segmentsOf(curve).flatMap(controlPointsOf);
}

/** The curve with each control point moved, which is exact for an affine map. */
export function mapCurve(curve: Curve, move: (point: Point) => Point): Curve {
  const mapSegment = (segment: Segment): Segment =>
    'knots' in segment ? { ...segment, points: segment.points.map(move) } : segment.map(move);
  return isPath(curve) ? { ...curve, segments: curve.segments.map(mapSegment) } : mapSegment(curve);
}
