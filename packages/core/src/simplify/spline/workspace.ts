import { CubicKernels } from './kernels/cubic';
import { GeneralKernels } from './kernels/general';
import type { Kernels } from './kernels/kernels';
import type { Pool } from './pool';

/** The kernels of one call, and the buffers that its steps take turns to use. */
export class Workspace {
  readonly kernels: Kernels;
  readonly weights: Buffer;
  readonly matrix: Buffer;
  readonly values: Buffer;
  readonly shapes: Buffer;
  readonly pulls: Buffer;

  constructor(degree: number, dimension: number, pool: Pool) {
    this.weights = new Buffer(pool);
    this.matrix = new Buffer(pool);
    this.values = new Buffer(pool);
    this.shapes = new Buffer(pool);
    this.pulls = new Buffer(pool);
    this.kernels =
      degree === 3 && dimension === 3 ? new CubicKernels() : new GeneralKernels(degree, dimension);
  }
}

/** An array that grows to the largest need. */
class Buffer {
  data: Float64Array;
  private readonly pool: Pool;

  constructor(pool: Pool) {
    this.pool = pool;
    this.data = pool.floats(0);
  }

  /** The array with room for `size` numbers. What it held may be lost. */
  reserve(size: number): Float64Array {
    if (this.data.length < size) this.data = this.pool.floats(Math.max(size, 2 * this.data.length));
    return this.data;
  }

  zeroed(size: number): Float64Array {
    return this.reserve(size).fill(0, 0, size);
  }
}
