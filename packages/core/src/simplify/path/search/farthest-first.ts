// The rounds of the beam search, for edges that end at the candidates' own breakpoints: the farther,
// the better. Exponential search finds about how far the best node reaches; then each node scans on
// from there. It misses an edge that fits far beyond a run of candidates that do not.
//
// Only the best node of a round is verified at once. The others wait until an edge from one is kept.
// A round that stalls looks for a detour.
import { clamp } from '../../../numeric/clamp';
import type { Candidates } from '../candidates/candidates';
import { breakpointAfter } from './beam-search';
import { proposeEdge, segmentsOf } from './edges';
import type { EdgeSize } from './edges';
import type { Edges, Node, Proposal, Rounds } from './segment-kind';

/**
 * A scan gives up after this many misses in a row; twice as many save 0.2% of the segments. A miss by
 * `CLEAR_MISS` limits counts twice, and one by twice that ends the scan.
 */
const PATIENCE = 6;
const CLEAR_MISS = 1.5;

/** A scan spaces its candidates so that about this many cover one edge. Half as many cost 0.4%. */
const SCANS_AN_EDGE = 20;

/** The exponential search stops within this share of an edge's length, about the step of a scan. */
const PRECISION = 1 / 16;

/** It first tries for the end if that is within this many times the last edge: 1.5% of fast quadratics. */
const END_REACH = 1.6;

/** So many of its steps follow the error, which grows with about the cube of the length; then it bisects. */
const PREDICTED_STEPS = 3;

/** With one node a round, a quadratic that uses this share of the limit is long enough: 2% more, 10% sooner. */
const FULL = 0.6;

/** But only on curves, and over so many limits. Noise and small shapes use up a limit at any length. */
const LEAST_FULL_LENGTH = 16;

/** About how many samples a first edge spans. */
const FIRST_SPAN = 5;

/** A blocked round is stalled if it gains under this share of the edge before it, or follows another. */
const STALL = 1 / 8;

/** Where a detour leaves an edge, as shares of it. With two of them, a quarter more stalls stay. */
const EXITS = [0.9, 0.75, 0.5, 0.25];

/** A detour first tries for this many times the way to the front, and gives up after one more miss. */
const DETOUR_REACH = 1.5;

/** A candidate that an edge reaches on the samples, and the head of a list of them, farthest first. */
interface Lead {
  readonly candidate: number;
  /** Both are dropped once the edge is verified. */
  parent: Lead | null;
  edge: Proposal | null;
  /** The verified way here; null before that, and if it failed. */
  node: Node | null;
  nearer: Lead | null;
}

export class FarthestFirst implements Rounds {
  private readonly candidates: Candidates;
  private readonly edges: Edges;
  private readonly width: number;
  /** How many candidates the last edge spanned. */
  private span = FIRST_SPAN;
  /** The best node of the round before the last, from which a pair reaches this one: 5% of quadratics. */
  private older: Lead | null = null;
  /** Whether the last search ended at tangents that no edge has, or at a failed check, and not at the limit. */
  private blocked = false;
  /** The last round. */
  private beam: Lead | null = null;

  /** Each round goes on from the `width` farthest nodes. */
  constructor(candidates: Candidates, edges: Edges, width: number) {
    this.candidates = candidates;
    this.edges = edges;
    this.width = width;
  }

  next(best: Node): Node | null {
    const beam = this.beam?.node === best ? this.beam : rootOf(best);
    const paired = this.edges.pair !== null;
    const { blocked, span } = this;
    let next = this.advance(beam, 1, this.older);
    this.older = paired && next !== null ? beam : null;
    if (next === null && paired) next = this.advance(beam, 2, null);
    const gain = next === null ? 0 : next.candidate - best.candidate;
    if (gain === 0 || (this.blocked && (blocked || gain < STALL * span)))
      next = this.detour(best, next);
    this.beam = next;
    return next && next.node;
  }

  /**
   * The farthest node may be a dead end, whose tangent allows short edges only. So this goes round
   * it, or round its parent: by a pair, or from a nearer candidate. It takes no more segments.
   */
  private detour(best: Node, next: Lead | null): Lead | null {
    const paired = this.edges.pair !== null;
    const { span } = this;
    let front = next?.candidate ?? best.candidate;
    const clears = (from: Lead, size: EdgeSize): boolean => {
      if (front === this.candidates.last) return true;
      this.span = Math.max(Math.ceil(DETOUR_REACH * (front - from.candidate)), FIRST_SPAN);
      const lead = this.exponentialSearch(from, size, true, front);
      if (lead === null) return false;
      lead.nearer = this.older = null;
      next = lead;
      front = lead.candidate;
      return !this.blocked;
    };
    const passes = ({ parent, candidate, segments }: Node): boolean => {
      if (parent === null) return true;
      const root = rootOf(parent);
      if (paired && clears(root, 2)) return true;
      return EXITS.some((share) => {
        const at = parent.candidate + Math.floor(share * (candidate - parent.candidate));
        const edge = at > parent.candidate && this.propose(root, at, segments.length > 1 ? 2 : 1);
        if (!edge || edge.verify === null) return false;
        const exit = leadOf(root, at, edge, null);
        return clears(exit, 1) || (paired && parent !== best.parent && clears(exit, 2));
      });
    };
    if (!passes(best) && best.parent !== null) passes(best.parent);
    this.blocked = false;
    this.span = next?.node?.parent ? front - next.node.parent.candidate : span;
    return next;
  }

  /** The next round: by edges of one size from the `beam`, or by a pair from `older`. */
  private advance(beam: Lead, size: EdgeSize, older: Lead | null): Lead | null {
    const front = beam.candidate;
    let leads = this.exponentialSearch(beam, size, false);
    if (leads !== null) this.span = leads.candidate - front;
    if (this.width > 1) {
      for (let parent: Lead | null = beam; parent !== null; parent = parent.nearer)
        leads = this.scan(parent, size, front, leads);
      if (older !== null) leads = this.scan(older, 2, front, leads);
      if (leads !== null) this.fill(leads, beam, size);
    }
    if (leads === null) return null;
    const next = this.choose(leads);
    if (next !== null && 2 * (next.candidate - front) >= leads.candidate - front) return next;
    // The samples misled the search, so it runs again with a proof at each step: 6% of fast coastlines.
    const proven = this.exponentialSearch(beam, size, true);
    if (proven === null || (next !== null && proven.candidate <= next.candidate)) return next;
    proven.nearer = next;
    return proven;
  }

  /** The farthest lead that holds, and the next few whose parents do. */
  private choose(leads: Lead | null): Lead | null {
    while (leads !== null && verified(leads) === null) leads = leads.nearer;
    if (leads === null) return null;
    let tail = leads;
    let room = leads.candidate === this.candidates.last ? 0 : this.width - 1;
    for (let lead = tail.nearer; lead !== null && room > 0; lead = lead.nearer) {
      if (verified(lead.parent ?? lead) === null) continue;
      tail = tail.nearer = lead;
      room--;
    }
    tail.nearer = null;
    return leads;
  }

  /** Leads beyond `low`, up to a candidate that the parent reaches while it does not reach the next. */
  private exponentialSearch(
    parent: Lead,
    size: EdgeSize,
    proven: boolean,
    low = parent.candidate,
  ): Lead | null {
    const { last: goal, limit, samples, source } = this.candidates;
    const start = parent.candidate;
    const hasty = this.width === 1 && this.edges.pair !== null && source.chain.maxDegree > 1;
    let leads: Lead | null = null;
    this.blocked = false;
    let high = goal + 1;
    let next = start + END_REACH * this.span >= goal ? goal : start + this.span;
    for (let tries = 0; ; tries++) {
      const edge = this.propose(parent, next, size);
      const lead: Lead | null = edge.verify && leadOf(parent, next, edge, leads);
      if (lead !== null && (!proven || verified(lead) !== null)) {
        leads = lead;
        low = next;
        if (
          hasty &&
          edge.errorRatio > FULL &&
          samples.lengths[low] - samples.lengths[start] > LEAST_FULL_LENGTH * limit
        )
          return leads;
      } else {
        high = next;
        this.blocked = lead !== null || edge.errorRatio === Infinity;
      }
      if (leads === null && low > start && tries > 0) return null;
      if (high - low <= 1 + PRECISION * (low - start)) return leads;
      if (tries < PREDICTED_STEPS && !proven)
        next = start + Math.floor((next - start) * clamp(Math.cbrt(1 / edge.errorRatio), 0.5, 2));
      else next = high > goal ? 2 * low - start : (low + high) >> 1;
      next = clamp(next, low + 1, high - 1);
    }
  }

  /** Adds the leads from a parent that are beyond all so far, and beyond the `front`. */
  private scan(parent: Lead, size: EdgeSize, front: number, leads: Lead | null): Lead | null {
    const goal = this.candidates.last;
    const stride = Math.ceil(this.span / SCANS_AN_EDGE);
    let candidate = leads?.candidate ?? front;
    for (let misses = 0; candidate < goal && misses < PATIENCE;) {
      candidate = Math.min(candidate + stride, goal);
      const edge = this.propose(parent, candidate, size);
      const { errorRatio } = edge;
      if (edge.verify !== null) {
        leads = leadOf(parent, candidate, edge, leads);
        misses = 0;
      } else if (errorRatio < CLEAR_MISS) misses++;
      // An awkward tangent at one candidate says nothing of the next.
      else misses += errorRatio < 2 * CLEAR_MISS || errorRatio === Infinity ? 2 : PATIENCE;
    }
    return leads;
  }

  /** Adds leads just short of the farthest, so that the next round has a choice: 2% of the segments of coastlines. */
  private fill(top: Lead, beam: Lead, size: EdgeSize): void {
    if (top.candidate === this.candidates.last) return;
    const stride = Math.ceil(this.span / SCANS_AN_EDGE);
    const parent =
      top.parent && top.parent !== this.older && verified(top.parent) ? top.parent : beam;
    let farther = top;
    for (let i = 1; i < this.width && top.candidate - i * stride > beam.candidate; i++) {
      const at = top.candidate - i * stride;
      while (farther.nearer !== null && farther.nearer.candidate >= at) farther = farther.nearer;
      if (farther.candidate === at) continue;
      const edge = this.propose(parent, at, size);
      if (edge.verify !== null) farther.nearer = leadOf(parent, at, edge, farther.nearer);
    }
  }

  private propose({ candidate: first, node }: Lead, last: number, size: EdgeSize): Proposal {
    const { candidates } = this;
    const from = node ? breakpointAfter(candidates, node.segments) : candidates.breakpoint(first);
    const to = candidates.breakpoint(last);
    return proposeEdge(this.edges, size, { candidates, first, last, from, to, thorough: false });
  }
}

function rootOf(node: Node): Lead {
  return { candidate: node.candidate, parent: null, edge: null, node, nearer: null };
}

function leadOf(parent: Lead, candidate: number, edge: Proposal, nearer: Lead | null): Lead {
  return { candidate, parent, edge, node: null, nearer };
}

/** Verifies the way to a lead, once. */
function verified(lead: Lead): Node | null {
  const { candidate, parent: before, edge } = lead;
  if (before === null || edge === null) return lead.node;
  lead.parent = lead.edge = null;
  const parent = verified(before);
  const segments = parent && segmentsOf(edge);
  return (lead.node = segments && { candidate, parent, segments });
}
