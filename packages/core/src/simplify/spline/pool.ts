/** The first block holds a small fit's whole search; later ones grow, but stay in the heap's fast range. */
const FIRST_BLOCK = 16384;
const LARGEST_BLOCK = 65536;

/** Hands out zeroed arrays from shared blocks, since a buffer of its own costs far more than a view. */
export class Pool {
  private block = new ArrayBuffer(FIRST_BLOCK);
  private used = 0;

  floats(length: number): Float64Array {
    const at = this.reserve(8 * length);
    return new Float64Array(this.block, at, length);
  }

  integers(length: number): Int32Array {
    const at = this.reserve(8 * Math.ceil(length / 2));
    return new Int32Array(this.block, at, length);
  }

  copy(values: ArrayLike<number>): Float64Array {
    const result = this.floats(values.length);
    for (let i = 0; i < values.length; i++) result[i] = values[i];
    return result;
  }

  private reserve(bytes: number): number {
    if (this.used + bytes > this.block.byteLength) {
      this.block = new ArrayBuffer(
        Math.max(bytes, Math.min(2 * this.block.byteLength, LARGEST_BLOCK)),
      );
      this.used = 0;
    }
    this.used += bytes;
    return this.used - bytes;
  }
}
