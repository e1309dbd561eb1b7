// Short-lived typed arrays, cut from shared blocks: a buffer of its own costs twenty times a view.
// No part of a block is handed out twice, so calls cannot affect each other. A view keeps its whole
// block alive, so nothing that is cached or returned to the caller may come from here.

const BLOCK_BYTES = 65536;

let block: ArrayBuffer | undefined;
let used = 0;

/** Zeros. */
export function floats(length: number): Float64Array {
  const bytes = 8 * length;
  return new Float64Array(blockWithRoom(bytes), used - bytes, length);
}

/** Zeros. */
export function integers(length: number): Int32Array {
  const bytes = 8 * ((length + 1) >> 1);
  return new Int32Array(blockWithRoom(bytes), used - bytes, length);
}

/** The first `length` values of a typed array, or all of a plain one. */
export function copyOf(
  values: Float64Array | readonly number[],
  length = values.length,
): Float64Array {
  const copy = floats(length);
  copy.set(length === values.length ? values : (values as Float64Array).subarray(0, length));
  return copy;
}

/**
 * In WebAssembly, frees what the calling function has allocated and its variables no longer reach.
 * JavaScript needs no telling.
 */
export function collectGarbage(): void {}

function blockWithRoom(bytes: number): ArrayBuffer {
  if (block === undefined || used + bytes > BLOCK_BYTES) {
    block = new ArrayBuffer(Math.max(bytes, BLOCK_BYTES));
    used = 0;
  }
  const current = block;
  used += bytes;
  // A large array's block is its own, and is not kept here.
  if (used > BLOCK_BYTES) block = undefined;
  return current;
}

export function totalOf(values: ArrayLike<number>): number {
  let total = 0;
  for (let i = 0; i < values.length; i++) total += values[i];
  return total;
}
