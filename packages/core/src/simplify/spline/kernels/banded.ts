// The LDLᵀ solvers of numeric/banded.ts for the two shapes that a fit in three dimensions has. They keep
// in registers what the general loops read again and again.

/** A band of 3 and three right-hand sides. The last three rows of the factor are at hand for the next. */
export function solveCubicPoints(
  matrix: Float64Array,
  size: number,
  values: Float64Array,
): boolean {
  // The inverse pivots of the rows 1, 2 and 3 before this one, and the factor's entries among them.
  let i1 = 0,
    i2 = 0,
    i3 = 0,
    l12 = 0,
    l13 = 0,
    l23 = 0;
  for (let i = 0; i < size; i++) {
    const u3 = matrix[4 * i];
    const u2 = matrix[4 * i + 1] - u3 * l23;
    const u1 = matrix[4 * i + 2] - u3 * l13 - u2 * l12;
    const l3 = u3 * i3,
      l2 = u2 * i2,
      l1 = u1 * i1;
    const pivot = matrix[4 * i + 3] - l3 * u3 - l2 * u2 - l1 * u1;
    if (!(pivot > 0)) return false;
    i3 = i2;
    i2 = i1;
    i1 = 1 / pivot;
    l23 = l12;
    l13 = l2;
    l12 = l1;
    matrix[4 * i] = l3;
    matrix[4 * i + 1] = l2;
    matrix[4 * i + 2] = l1;
    matrix[4 * i + 3] = i1;
  }
  for (let k = 0; k < 3; k++) {
    for (let i = 0, y1 = 0, y2 = 0, y3 = 0; i < size; i++) {
      const y =
        values[3 * i + k] - matrix[4 * i] * y3 - matrix[4 * i + 1] * y2 - matrix[4 * i + 2] * y1;
      values[3 * i + k] = y * matrix[4 * i + 3];
      y3 = y2;
      y2 = y1;
      y1 = y;
    }
    // What the rows after it take from this row and the two before it.
    for (let i = size - 1, t0 = 0, t1 = 0, t2 = 0; i >= 0; i--) {
      const x = values[3 * i + k] - t0;
      values[3 * i + k] = x;
      t0 = t1 + matrix[4 * i + 2] * x;
      t1 = t2 + matrix[4 * i + 1] * x;
      t2 = matrix[4 * i] * x;
    }
  }
  return true;
}

/**
 * Blocks of 4, each coupled with the `reach` before it, in a band of 4 (reach + 1). Elimination runs from
 * the last block to the first, since a block's rows lie side by side in memory and its columns do not.
 */
export function solveBlocks(
  matrix: Float64Array,
  blocks: number,
  reach: number,
  values: Float64Array,
): boolean {
  const band = 4 * (reach + 1);
  for (let block = blocks - 1; block >= 0; block--)
    if (!eliminateBlock(matrix, band, 4 * block, Math.min(block, reach), values)) return false;
  for (let block = 0; block < blocks; block++)
    substituteBlock(matrix, band, 4 * block, Math.min(block, reach), values);
  return true;
}

/** Factors the block that starts at `row`, and takes its unknowns out of the `reach` blocks before it. */
function eliminateBlock(
  matrix: Float64Array,
  band: number,
  row: number,
  reach: number,
  values: Float64Array,
): boolean {
  const width = 4 * reach;
  const first = row - width;
  const r0 = (row + 1) * band + first,
    r1 = r0 + band,
    r2 = r1 + band,
    r3 = r2 + band;
  const d30 = matrix[r3 + width],
    d31 = matrix[r3 + width + 1],
    d32 = matrix[r3 + width + 2];
  const i3 = 1 / matrix[r3 + width + 3];
  const l30 = d30 * i3,
    l31 = d31 * i3,
    l32 = d32 * i3;
  const d20 = matrix[r2 + width] - l32 * d30,
    d21 = matrix[r2 + width + 1] - l32 * d31;
  const i2 = 1 / (matrix[r2 + width + 2] - l32 * d32);
  const l20 = d20 * i2,
    l21 = d21 * i2;
  const d10 = matrix[r1 + width] - l31 * d30 - l21 * d20;
  const i1 = 1 / (matrix[r1 + width + 1] - l31 * d31 - l21 * d21);
  const l10 = d10 * i1;
  const i0 = 1 / (matrix[r0 + width] - l30 * d30 - l20 * d20 - l10 * d10);
  if (!(i0 > 0 && i1 > 0 && i2 > 0 && i3 > 0 && i0 + i1 + i2 + i3 < Infinity)) return false;
  matrix[r0 + width] = i0;
  matrix[r1 + width] = l10;
  matrix[r1 + width + 1] = i1;
  matrix[r2 + width] = l20;
  matrix[r2 + width + 1] = l21;
  matrix[r2 + width + 2] = i2;
  matrix[r3 + width] = l30;
  matrix[r3 + width + 1] = l31;
  matrix[r3 + width + 2] = l32;
  matrix[r3 + width + 3] = i3;

  const y3 = values[row + 3];
  const y2 = values[row + 2] - l32 * y3;
  const y1 = values[row + 1] - l31 * y3 - l21 * y2;
  const y0 = values[row] - l30 * y3 - l20 * y2 - l10 * y1;
  values[row] = y0;
  values[row + 1] = y1;
  values[row + 2] = y2;
  const z0 = y0 * i0,
    z1 = y1 * i1,
    z2 = y2 * i2,
    z3 = y3 * i3;
  // @simd
  for (let c = 0; c < 4 * reach; c++) {
    const p3 = matrix[r3 + c];
    const p2 = matrix[r2 + c] - l32 * p3;
    const p1 = matrix[r1 + c] - l31 * p3 - l21 * p2;
    const p0 = matrix[r0 + c] - l30 * p3 - l20 * p2 - l10 * p1;
    matrix[r0 + c] = p0;
    matrix[r1 + c] = p1;
    matrix[r2 + c] = p2;
    values[first + c] -= p0 * z0 + p1 * z1 + (p2 * z2 + p3 * z3);
  }
  // Two rows at a time. The first gets an entry past its diagonal, in a place that the band leaves free.
  for (let pairs = 2 * reach; pairs > 0; pairs--) {
    const j = 2 * pairs - 2;
    const upper = (first + j + 1) * band + first,
      lower = upper + band;
    const a0 = matrix[r0 + j] * i0,
      a1 = matrix[r1 + j] * i1,
      a2 = matrix[r2 + j] * i2,
      a3 = matrix[r3 + j] * i3;
    const b0 = matrix[r0 + j + 1] * i0,
      b1 = matrix[r1 + j + 1] * i1,
      b2 = matrix[r2 + j + 1] * i2,
      b3 = matrix[r3 + j + 1] * i3;
    // @simd
    for (let c = 0; c < 2 * pairs; c++) {
      const p0 = matrix[r0 + c],
        p1 = matrix[r1 + c],
        p2 = matrix[r2 + c],
        p3 = matrix[r3 + c];
      matrix[upper + c] -= a0 * p0 + a1 * p1 + (a2 * p2 + a3 * p3);
      matrix[lower + c] -= b0 * p0 + b1 * p1 + (b2 * p2 + b3 * p3);
    }
  }
  return true;
}

function substituteBlock(
  matrix: Float64Array,
  band: number,
  row: number,
  reach: number,
  values: Float64Array,
): void {
  const r0 = (row + 1) * band,
    r1 = r0 + band,
    r2 = r1 + band,
    r3 = r2 + band;
  let y0 = values[row],
    y1 = values[row + 1],
    y2 = values[row + 2],
    y3 = values[row + 3];
  for (let c = row - 4 * reach; c < row; c += 2) {
    const x = values[c],
      next = values[c + 1];
    y0 -= matrix[r0 + c] * x + matrix[r0 + c + 1] * next;
    y1 -= matrix[r1 + c] * x + matrix[r1 + c + 1] * next;
    y2 -= matrix[r2 + c] * x + matrix[r2 + c + 1] * next;
    y3 -= matrix[r3 + c] * x + matrix[r3 + c + 1] * next;
  }
  const x0 = y0 * matrix[r0 + row];
  const x1 = y1 * matrix[r1 + row + 1] - matrix[r1 + row] * x0;
  const x2 = y2 * matrix[r2 + row + 2] - matrix[r2 + row] * x0 - matrix[r2 + row + 1] * x1;
  values[row] = x0;
  values[row + 1] = x1;
  values[row + 2] = x2;
  values[row + 3] =
    y3 * matrix[r3 + row + 3] -
    matrix[r3 + row] * x0 -
    matrix[r3 + row + 1] * x1 -
    matrix[r3 + row + 2] * x2;
}
