import { ChordBound } from '../../../bounds/chord';
import type { Chain } from '../../../chain/chain';
import { BeamSearch } from './beam-search';
import { ConeReach } from './cone';
import { FacetAngle } from '../problem/facet-angle';
import { ProbedReach } from './reach';
import type { Reach } from './reach';
import type { ChordSettings } from '../problem/settings';

/** Chords between two reports of progress: about a millisecond. */
const REPORTED = 1024;

/** The share of the progress that `'best'` gives to the greedy path, as it takes of the time. */
const GREEDY_SHARE = 0.2;

/**
 * Covers a polyline with few chords. The greedy path over its own vertices is the result of
 * `'fast'`, and the incumbent that the beam search of `'best'` has to beat.
 */
export class PolylineChords {
  private readonly chain: Chain;
  private readonly settings: ChordSettings;
  private readonly bound: ChordBound;
  private readonly reach: Reach;
  private beam: BeamSearch | undefined;
  private angle: FacetAngle | undefined;

  constructor(chain: Chain, settings: ChordSettings) {
    const { angleTolerance = Infinity } = settings;
    this.chain = chain;
    this.settings = settings;
    this.bound = new ChordBound(chain);
    const plain = chain.dimension === 2 && chain.weights === null && angleTolerance === Infinity;
    this.reach = plain ? new ConeReach(chain.coords) : new ProbedReach(this.bound);
    this.beam = undefined;
    this.angle = undefined;
  }

  cover(from: number, to: number, limit: number, ends: number[]): number {
    if (to <= (from | 0) + 1) return this.prove(from, to, limit, ends);
    const { chain } = this;
    const { effort, report, angleTolerance = Infinity } = this.settings;
    if (angleTolerance < Infinity) this.angle ??= new FacetAngle(chain, limit, angleTolerance);
    const goal = { to, limit, angle: this.angle?.isRough(from) === false ? this.angle : null };
    const first = ends.length;
    const share = effort === 'fast' ? 1 : GREEDY_SHARE;
    const greedy: number[] = [];
    let worst = 0;
    for (let start = from, end, chords = 1; start < to; start = end, chords++) {
      end = this.reach.farthest(start, goal, null, 0);
      if (end > to) end = to;
      // 'best' leaves the proof for later, as it seldom needs it.
      if (effort === 'best') greedy.push(end);
      else worst = Math.max(worst, this.prove(start, end, limit, ends));
      if (chords % REPORTED === 0) report((from + share * (end - from)) / chain.count);
    }
    if (effort === 'fast') return worst;
    // Had one chord been enough, the greedy path would be that chord.
    if (greedy.length > 2) {
      this.beam ??= new BeamSearch(chain.count, this.reach, report);
      const path = this.beam.shortestPath(from, goal);
      const error = path.length < greedy.length ? this.proveAll(from, path, limit, ends) : Infinity;
      if (error <= limit && ends.length - first < greedy.length) return error;
      if (ends.length > first) ends.length = first;
    }
    return this.proveAll(from, greedy, limit, ends);
  }

  private proveAll(from: number, path: readonly number[], limit: number, ends: number[]): number {
    let worst = 0;
    for (let i = 0; i < path.length; i++) {
      const error = this.prove(i > 0 ? path[i - 1] : from, path[i], limit, ends);
      if (error > worst) worst = error;
    }
    return worst;
  }

  /** Appends a chord, split at vertices if its proof fails, and returns its bound. */
  private prove(from: number, to: number, limit: number, ends: number[]): number {
    const error = to <= (from | 0) + 1 ? 0 : this.bound.chord(from, to, limit);
    if (error <= limit) {
      ends.push(to);
      return error;
    }
    const middle = (Math.floor(from) + Math.ceil(to)) >> 1;
    return Math.max(this.prove(from, middle, limit, ends), this.prove(middle, to, limit, ends));
  }
}
