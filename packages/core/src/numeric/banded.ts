// Symmetric positive definite banded systems. Only the lower band is stored, row by row:
// entry (i, j), with i − band ≤ j ≤ i, is at index (i + 1) · band + j of size · (band + 1) numbers.

/**
 * Replaces the matrix by its Cholesky factor, with each diagonal entry inverted.
 * Returns false, leaving the matrix spoiled, if it is not positive definite.
 */
export function factorBanded(matrix: Float64Array, size: number, band: number): boolean {
  for (let i = 0; i < size; i++) {
    const row = (i + 1) * band;
    const first = i > band ? i - band : 0;
    let diagonal = matrix[row + i];
    for (let j = first; j < i; j++) {
      const above = (j + 1) * band;
      let sum = matrix[row + j];
      for (let k = first; k < j; k++) sum -= matrix[row + k] * matrix[above + k];
      sum *= matrix[above + j];
      matrix[row + j] = sum;
      diagonal -= sum * sum;
    }
    if (!(diagonal > 0)) return false;
    matrix[row + i] = 1 / Math.sqrt(diagonal);
  }
  return true;
}

/** Solves in place with a factor from `factorBanded`; `values` holds `size` rows of `columns`. */
export function solveBanded(
  factor: Float64Array,
  size: number,
  band: number,
  values: Float64Array,
  columns: number,
): void {
  for (let c = 0; c < columns; c++) {
    for (let i = 0; i < size; i++) {
      const row = (i + 1) * band;
      let sum = values[i * columns + c];
      for (let j = i > band ? i - band : 0; j < i; j++)
        sum -= factor[row + j] * values[j * columns + c];
      values[i * columns + c] = sum * factor[row + i];
    }
    for (let i = size - 1; i >= 0; i--) {
      const row = (i + 1) * band;
      const solved = values[i * columns + c] * factor[row + i];
      values[i * columns + c] = solved;
      for (let j = i > band ? i - band : 0; j < i; j++)
        values[j * columns + c] -= factor[row + j] * solved;
    }
  }
}

/** Replaces equation `row` by "this unknown is zero", and takes the unknown out of the others. */
export function pinBanded(matrix: Float64Array, size: number, band: number, row: number): void {
  for (let j = Math.max(0, row - band); j < row; j++) matrix[(row + 1) * band + j] = 0;
  for (let i = row + 1; i < size && i <= row + band; i++) matrix[(i + 1) * band + row] = 0;
  matrix[(row + 1) * band + row] = 1;
}
