import type { Effort, Report } from '../../../input/options';
import { createChordSearch } from '../../flatten/chords';
import type { ChordSearch } from '../../flatten/chords';
import { Candidates } from '../candidates/candidates';
import type { Limits } from '../candidates/candidates';
import { StretchSampler } from '../candidates/samples';
import { segmentCollector } from '../problem/collector';
import type { Collector } from '../problem/collector';
import type { Breakpoint, Segment } from '../problem/segment';
import type { Source } from '../problem/source';
import { lineBetween } from '../verify/line';
import { beamSearch } from './beam-search';
import { FarthestFirst } from './farthest-first';
import { rebalance } from './rebalance';
import type { Edges, Node, SegmentKind } from './segment-kind';

/**
 * How hard each effort searches: its `Sampling`, and the nodes in a round. For `'best'`, twice the
 * density or the width saves under 0.1% of the segments, and half of either costs 0.3% to 1%.
 */
const EFFORTS = {
  best: { density: 6, thinning: 1 / 24, longEdge: 3, width: 4 },
  fast: { density: 3, thinning: 1 / 8, longEdge: 6, width: 1 },
};

/** A stretch of more pieces is searched in windows, which bounds the memory. */
const LONG_STRETCH = 4096;

/**
 * A window starts with this many pieces, and doubles while it holds fewer edges than the next number.
 * So short a search is over before V8 moves its objects to the old heap: 90 MB on a million points.
 */
const FIRST_WINDOW = 64;
const WINDOW_EDGES = 16;

/** The last edges of a window know nothing of what follows, so the next window does them again. */
const OVERLAP = 2;

export interface FitSettings {
  readonly kind: SegmentKind;
  readonly cornerAngle: number;
  /** For lines only; Infinity if there is none. */
  readonly angleTolerance: number;
  readonly effort: Effort;
  readonly report: Report;
}

/** Covers stretches of one chain with few segments. */
export class StretchFitter {
  readonly source: Source;
  private readonly settings: FitSettings;
  private edges: Edges | undefined;
  private sampler: StretchSampler | undefined;
  private chords: ChordSearch | undefined;

  constructor(source: Source, settings: FitSettings) {
    this.source = source;
    this.settings = settings;
    this.edges = undefined;
    this.sampler = undefined;
    this.chords = undefined;
  }

  /** Segments from one breakpoint to the other, each proven to be within the limit. */
  cover(from: Breakpoint, to: Breakpoint, limit: number): Segment[] {
    const out = segmentCollector();
    this.coverInto(out, from, to, { curve: limit, line: limit });
    return out.items;
  }

  coverInto<Item>(out: Collector<Item>, from: Breakpoint, to: Breakpoint, limits: Limits): void {
    if (this.settings.kind.degree === 1)
      return out.add(this.coverWithChords(from, to, limits.line));
    const line = lineBetween(this.source, from, to, limits.line);
    if (line !== null) return out.add([line]);
    for (let start = from, window = FIRST_WINDOW; ;) {
      const whole = to.position - start.position <= Math.max(LONG_STRETCH, 2 * window);
      const end = whole ? to : this.source.breakpoint(Math.floor(start.position) + window, null);
      const stages = this.search(start, end, limits);
      const kept = whole ? stages.length : stages.length - OVERLAP;
      for (let i = 1; i < kept; i++) out.add(stages[i].segments);
      if (whole) return;
      if (kept > 1) start = stages[kept - 1].segments[stages[kept - 1].segments.length - 1].to;
      if (kept < WINDOW_EDGES) window *= 2;
      this.settings.report(start.position / this.source.chain.count);
    }
  }

  /** The segments of each edge on the way, after a first stage that has none. */
  private search(
    from: Breakpoint,
    to: Breakpoint,
    limits: Limits,
  ): readonly Pick<Node, 'segments'>[] {
    const { source } = this;
    const { kind, effort, cornerAngle, report } = this.settings;
    const { density, thinning, longEdge, width } = EFFORTS[effort];
    const edges = (this.edges ??= kind.edgesOn(source, effort));
    this.sampler ??= new StretchSampler(source, kind.degree, {
      density: kind.density?.[effort] ?? density,
      thinning,
      longEdge,
    });
    const samples = this.sampler.sample(from.position, to.position, limits.curve);
    const candidates = new Candidates(
      source,
      samples,
      [from, to],
      limits,
      cornerAngle,
      kind.smooth,
    );
    const whole = edges.whole(candidates);
    if (whole !== null) return [{ segments: [] }, { segments: whole }];
    const rounds = edges.rounds?.(candidates) ?? new FarthestFirst(candidates, edges, width);
    const route = beamSearch(candidates, rounds, edges, (candidate) =>
      report(samples.positions[candidate] / source.chain.count),
    );
    return effort === 'best' ? rebalance(candidates, edges, route, kind.smooth) : route;
  }

  private coverWithChords(first: Breakpoint, last: Breakpoint, limit: number): Segment[] {
    const { source, settings } = this;
    const ends: number[] = [];
    this.chords ??= createChordSearch(
      source.chain,
      settings.effort,
      settings.report,
      settings.angleTolerance,
    );
    const error = this.chords.cover(first.position, last.position, limit, ends);
    return chordSegments(source, [first.position].concat(ends), error);
  }
}

/** The lines between points of the chain, whose largest distance from it is known. */
function chordSegments(source: Source, positions: readonly number[], error: number): Segment[] {
  const breakpoints = positions.map((position) => source.breakpoint(position, null));
  return breakpoints.slice(1).map((to, i) => {
    const piece = Math.floor(positions[i]);
    const exact = to.position <= piece + 1 && source.isLine(piece);
    return { from: breakpoints[i], to, inner: [], error: exact ? 0 : error };
  });
}
