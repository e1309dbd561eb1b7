import { PAIR } from './fit';
import type { Fit, Shape } from './fit';
import type { Prover } from './prover';
import type { Segment } from './segment';
import type { Sites } from './sites';
import { wiggles } from './wiggle';

/** Fits aim this far under the limit, since the distance peaks between the samples. */
const GOAL = 0.96;
const ACCEPTED = 0.99;

/** A way from one site to a later one that fits the samples, but is not proven yet. */
export interface Link {
  readonly first: number;
  readonly last: number;
  readonly shape: Shape;
  readonly net: readonly number[];
  readonly parameters: readonly number[];
  /** A line is proven at once. */
  readonly line: Segment | null;
}

/** Proposes and proves links between the sites of one stretch. */
export class Links {
  readonly sites: Sites;
  /** The sampled distance of the last proposal, in limits, whether it was good or not. */
  load = 0.5;
  private readonly fit: Fit;
  private readonly prover: Prover;
  private readonly steps: number;

  constructor(sites: Sites, fit: Fit, prover: Prover, steps: number) {
    this.sites = sites;
    this.fit = fit;
    this.prover = prover;
    this.steps = steps;
  }

  /** A line if one will do, or else a curve. A `thorough` fit goes on when it is good enough. */
  propose(first: number, last: number, shape: Shape, thorough = false): Link | null {
    const { sites, fit } = this;
    const { samples, limit } = sites;
    const from = sites.anchor(first);
    const to = sites.anchor(last);
    if (shape !== PAIR) {
      const line = this.prover.line(from, to, limit);
      if (line !== null) {
        this.load = line.error / limit;
        return { first, last, shape: 1, net: [], parameters: [], line };
      }
    }
    fit.aim(samples, first, last, limit);
    this.load = fit.run(shape, from, to, thorough ? 0 : GOAL * limit, this.steps) / limit;
    if (!(this.load <= ACCEPTED)) return null;
    const net = fit.best.slice(0, (fit.top + 1) * samples.dimension);
    const parameters = fit.parameters.slice(0, last - first + 1);
    return { first, last, shape, net, parameters, line: null };
  }

  prove(link: Link | null): Segment[] | null {
    if (link === null) return null;
    const { first, last, shape, net, parameters, line } = link;
    if (line !== null) return [line];
    const { sites, prover } = this;
    const { samples, limit } = sites;
    if (wiggles(net, shape, sites, first, last)) return null;
    const positions = samples.positions.slice(first, last + 1);
    const guide = { positions, parameters, count: positions.length };
    if (shape === PAIR)
      return prover.pair(net, sites.anchor(first), sites.anchor(last), guide, limit);
    const segment = prover.curve(net, sites.anchor(first), sites.anchor(last), guide, limit);
    return segment && [segment];
  }
}
