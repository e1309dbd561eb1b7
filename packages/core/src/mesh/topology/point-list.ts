import { distance, dot } from '../../numeric/vector';
import type { Vector } from '../../numeric/vector';
import type { Vertex } from './elements';

/** A unit vector that no plane of a model is likely to face. */
const SKEW = [2 / 7, 3 / 7, 6 / 7];

/** Vertices sorted along one direction, so that a search looks at one slab of them. */
export class PointList {
  private readonly sorted: readonly { key: number; vertex: Vertex }[];

  constructor(vertices: readonly Vertex[]) {
    this.sorted = vertices
      .map((vertex) => ({ key: dot(vertex.position, SKEW), vertex }))
      .sort((a, b) => a.key - b.key);
  }

  /** Adds those within a radius of a point to `found`. */
  near(point: Vector, radius: number, found = new Set<Vertex>()): Set<Vertex> {
    const { sorted } = this;
    const key = dot(point, SKEW);
    let low = 0;
    for (let high = sorted.length; low < high;) {
      const middle = (low + high) >> 1;
      if (sorted[middle].key < key - radius) low = middle + 1;
      else high = middle;
    }
    for (let i = low; i < sorted.length && sorted[i].key <= key + radius; i++)
      if (distance(sorted[i].vertex.position, point) <= radius) found.add(sorted[i].vertex);
    return found;
  }

  /** Those that may be within `gap` of a curve through the samples: within a step of one of them. */
  beside(samples: readonly Vector[], gap: number): Set<Vertex> {
    const found = new Set<Vertex>();
    for (let i = 0, before = 0; i < samples.length; i++) {
      const after = distance(samples[i], samples[Math.min(i + 1, samples.length - 1)]);
      this.near(samples[i], Math.max(before, after) + gap, found);
      before = after;
    }
    return found;
  }
}
