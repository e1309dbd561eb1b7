// A simplified border, and the local refinement that mends it: a faulty segment is fitted again with
// half the limit or less, and in the end copied from the input if that is of the asked kind.
//
// Corners, junctions and the ends of straight sides are breakpoints on the input, and none of those
// is ever moved or dropped. The refits can only add to them, so the result is not the smallest.
import { degreeOf } from '../../../chain/edit';
import { roundingAllowance } from '../../../curves/frame';
import { headingOf } from '../../../features/tangents';
import { isBezier } from '../../../input/types';
import { angleBetween, distance } from '../../../numeric/vector';
import type { Vector } from '../../../numeric/vector';
import { arcSegment } from '../../../operations/arc';
import { copyChain } from '../../path/fit-path';
import type { FittedPath, PathSettings } from '../../path/fit-path';
import { withTangent } from '../../path/problem/segment';
import type { Breakpoint, Segment } from '../../path/problem/segment';
import { Source } from '../../path/problem/source';
import { StretchFitter } from '../../path/search/fit-stretch';
import { PlanarBezier, curvesBetween, scaledPoint } from '../geometry/planar-bezier';

/** From this many halvings on, a stretch of the asked kind is copied: a fit is 3% heavier on coasts. */
const COPY_LEVEL = 6;

/** The most halvings: enough to part any two curves that do not count as touching. */
export const LAST_LEVEL = 14;

/** A part is tightened itself once it has been redone this often for its neighbours, so that ends. */
const GRACE = 3;

/** One segment of a border, as the checks see it. */
export interface Part {
  readonly border: FittedBorder;
  readonly segment: Segment;
  readonly curves: readonly PlanarBezier[];
  /** How often its limit has been halved. */
  readonly level: number;
  /** How often its stretch has been redone at this level, because a neighbour moved its end. */
  readonly age: number;
  /** Whether it is a piece of the input, or a part of one. */
  readonly exact: boolean;
  /** The round in which it was checked against all others, or −1. */
  checkedIn: number;
  /** The last query of the index that found it. */
  foundBy: number;
  /** Whether it is to be replaced, or has been. */
  faulty: boolean;
}

export class FittedBorder {
  readonly fitted: FittedPath;
  parts: Part[];
  private readonly settings: PathSettings;
  private readonly scale: number;
  private fitter: StretchFitter | null = null;

  constructor(fitted: FittedPath, settings: PathSettings, scale: number) {
    this.fitted = fitted;
    this.settings = settings;
    this.scale = scale;
    this.parts = fitted.segments.map((segment) => this.partOf(segment, 0, 0));
  }

  get segments(): Segment[] {
    return this.parts.map(({ segment }) => segment);
  }

  /** It lies on both the input and the result. */
  get start(): Vector {
    return this.parts[0].curves[0].start;
  }

  /** The stretch of the input that a part stands for. */
  sourceOf({ segment }: Part): PlanarBezier[] {
    return curvesBetween(this.fitted.chain, segment.from.position, segment.to.position, this.scale);
  }

  /** Bounds how far a part is from the input, in the coordinates of its curves. */
  reachOf({ segment }: Part): number {
    return (segment.error + this.fitted.allowance) * this.fitted.chain.frame.unit * this.scale;
  }

  /** The same, as tightly as it is known. It is 0 within rounding, as for a straight side. */
  errorOf(part: Part): number {
    const error = this.localError(part);
    const { frame, maxDegree } = this.fitted.chain;
    return error > roundingAllowance(frame, maxDegree) ? error * frame.unit * this.scale : 0;
  }

  /** Redoes the faulty parts, and those beside them whose ends move. Returns the new parts. */
  tighten(): Part[] {
    const { chain } = this.fitted;
    const old = this.parts;
    const worn = old.filter(
      ({ age }, i) => age >= GRACE && (old[i - 1]?.faulty || old[i + 1]?.faulty),
    );
    for (const part of worn) part.faulty = true;
    const breakpoints = this.settledBreakpoints();
    const fresh: Part[] = [];
    this.parts = [];
    for (let first = 0, last = 1; first < old.length; last++) {
      const from = breakpoints[first];
      const to = breakpoints[last];
      if (from === null || to === null) continue;
      const part = old[first];
      const merged = last > first + 1;
      const moved = from !== part.segment.from || to !== (old[last]?.segment.from ?? to);
      if (merged || moved || part.faulty) {
        const level = part.faulty && !merged ? this.nextLevel(part) : part.level;
        for (const segment of this.refit(from, to, level)) {
          const made = this.partOf(segment, level, level > part.level ? 0 : part.age + 1);
          this.parts.push(made);
          fresh.push(made);
        }
        for (let i = first; i < last; i++) old[i].faulty = true;
      } else this.parts.push(part);
      first = last;
    }
    const copy = this.parts.length > chain.count ? copyChain(chain, this.settings.kind) : null;
    if (copy === null) return fresh;
    for (const part of this.parts) part.faulty = true;
    return (this.parts = copy.map((segment) => this.partOf(segment, LAST_LEVEL, 0)));
  }

  private get stretches(): StretchFitter {
    const { chain, limit } = this.fitted;
    return (this.fitter ??= new StretchFitter(new Source(chain, limit), {
      ...this.settings,
      report: () => {},
    }));
  }

  private refit(from: Breakpoint, to: Breakpoint, level: number): Segment[] {
    const { chain, limit, allowance } = this.fitted;
    const tight = Math.max(limit / 2 ** level, 2 * allowance);
    if (level < COPY_LEVEL) return this.stretches.cover(from, to, tight);
    return (
      this.settings.kind.copy(chain, from, to) ??
      this.stretches.cover(this.freed(from, 1), this.freed(to, -1), tight)
    );
  }

  /** A junction's tangent may smooth a corner of its outline. Close up, it would force a hook. */
  private freed(end: Breakpoint, step: number): Breakpoint {
    const { chain, joints } = this.stretches.source;
    const { position, tangent } = end;
    if (tangent === null || position !== (step > 0 ? 0 : chain.count)) return end;
    const own = headingOf(joints, chain.starts[position], step);
    const hooks = own !== null && angleBetween(own, tangent) > this.settings.cornerAngle;
    return hooks ? withTangent(end, null) : end;
  }

  /**
   * The breakpoints, with those of faulty parts on the input. Lines are only fitted between points of
   * the input, so a row of vertices beside it is dropped instead, and null stands in its place.
   */
  private settledBreakpoints(): (Breakpoint | null)[] {
    const { parts } = this;
    const breakpoints: (Breakpoint | null)[] = parts.map(({ segment }) => segment.from);
    breakpoints.push(parts[parts.length - 1].segment.to);
    const drop = (index: number, step: number): void => {
      for (let i = index; this.isBeside(breakpoints[i]); i += step) breakpoints[i] = null;
    };
    for (let i = 1; i < parts.length; i++) {
      if (!parts[i].faulty && !parts[i - 1].faulty) continue;
      if (this.settings.kind.degree > 1) breakpoints[i] = this.settled(parts[i].segment.from);
      else if (this.isBeside(breakpoints[i])) {
        drop(i, -1);
        drop(i + 1, 1);
      }
    }
    return breakpoints;
  }

  private isBeside(breakpoint: Breakpoint | null): boolean {
    const { reader } = this.stretches.source;
    return breakpoint !== null && distance(breakpoint.point, reader.point(breakpoint.position)) > 0;
  }

  /** The breakpoint, or one on the chain in its place if it lies beside the chain. */
  private settled(breakpoint: Breakpoint): Breakpoint {
    const { position, tangent } = breakpoint;
    const { source } = this.stretches;
    // On the chain, a tangent that smoothed a sharp joint would force a hook.
    const sharp =
      Number.isInteger(position) &&
      source.joints.turnCosine(position) < Math.cos(this.settings.cornerAngle);
    if (sharp && tangent !== null) return source.breakpoint(position, null);
    if (!this.isBeside(breakpoint)) return breakpoint;
    return source.isLine(Math.floor(position))
      ? source.breakpoint(position, tangent)
      : source.smoothBreakpoint(position, this.fitted.limit);
  }

  /** The lines of a polygon only carry the largest bound among them, so each is measured again. */
  private localError({ segment: { from, to, inner, error } }: Part): number {
    if (inner.length > 0 || error === 0) return error;
    const ends = from.point.concat(to.point);
    return Math.min(
      error,
      this.stretches.source.chords.line(ends, from.position, to.position, error),
    );
  }

  /** The first level at which the part no longer fits. */
  private nextLevel(part: Part): number {
    const needed = Math.floor(Math.log2(this.fitted.limit / this.localError(part))) + 1;
    return Math.max(part.level + 1, Math.min(needed, COPY_LEVEL));
  }

  private partOf(segment: Segment, level: number, age: number): Part {
    const { chain } = this.fitted;
    const { from, inner, to, bulge, error } = segment;
    const piece = Math.floor(from.position);
    const exact =
      error === 0 && to.position <= piece + 1 && inner.length + 1 === degreeOf(chain, piece);
    const points = [scaledPoint(chain.frame, from.point, 0, this.scale)];
    for (let j = 0; j <= inner.length; j++)
      points.push(scaledPoint(chain.frame, inner[j] ?? to.point, 0, this.scale));
    const curves = bulge
      ? spansOfArc(points[0], points[points.length - 1], bulge)
      : [new PlanarBezier(points)];
    return {
      border: this,
      segment,
      curves,
      level,
      age,
      exact,
      checkedIn: -1,
      foundBy: 0,
      faulty: false,
    };
  }
}

/** The arc as it will be returned. */
function spansOfArc(from: Vector, to: Vector, bulge: number): PlanarBezier[] {
  const arc = arcSegment(from, to, bulge);
  if (isBezier(arc)) return [new PlanarBezier(arc)];
  const spans: PlanarBezier[] = [];
  for (let at = 0; at + 1 < arc.points.length; at += 2)
    spans.push(new PlanarBezier(arc.points.slice(at, at + 3), arc.weights?.slice(at, at + 3)));
  return spans;
}
