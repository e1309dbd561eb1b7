/**
 * Least squares for a tall matrix whose rows each have one short run of entries, by Givens
 * rotations. Rows are folded into a banded triangle as they come, so the matrix is never stored,
 * and its condition is not squared as it would be in the normal equations.
 */
export class BandedLeastSquares {
  private readonly size: number;
  private readonly width: number;
  private readonly columns: number;
  /** Row i holds the entries i … i + width − 1. */
  private readonly triangle: Float64Array;
  private readonly values: Float64Array;

  /** There are `size` unknowns of `columns` numbers each, and `width` entries in a row. */
  constructor(size: number, width: number, columns: number) {
    this.size = size;
    this.width = width;
    this.columns = columns;
    this.triangle = new Float64Array(size * width);
    this.values = new Float64Array(size * columns);
  }

  /**
   * Adds the equation Σ row[j] · x[first + j] = target, and spoils both arrays.
   * `first` must not be less than it was in the call before.
   */
  addRow(first: number, row: Float64Array, target: Float64Array): void {
    const { width, columns, triangle, values } = this;
    for (let j = 0; j < width; j++) {
      const entry = row[j];
      const at = (first + j) * width;
      const pivot = triangle[at];
      const length = Math.sqrt(pivot * pivot + entry * entry);
      if (entry === 0 || length < NEGLIGIBLE) continue;
      const cos = pivot / length;
      const sin = entry / length;
      triangle[at] = length;
      for (let l = j + 1; l < width; l++) {
        const above = triangle[at + l - j];
        triangle[at + l - j] = cos * above + sin * row[l];
        row[l] = cos * row[l] - sin * above;
      }
      for (let k = 0, i = (first + j) * columns; k < columns; k++, i++) {
        const above = values[i];
        values[i] = cos * above + sin * target[k];
        target[k] = cos * target[k] - sin * above;
      }
    }
  }

  /** The unknowns, one after the other. One that no row mentions is 0. Call it once. */
  solve(): Float64Array {
    const { size, width, columns, triangle, values } = this;
    for (let i = size - 1; i >= 0; i--) {
      const pivot = triangle[i * width];
      for (let k = 0; k < columns; k++) {
        let sum = values[i * columns + k];
        for (let j = 1; j < width && i + j < size; j++)
          sum -= triangle[i * width + j] * values[(i + j) * columns + k];
        values[i * columns + k] = pivot === 0 ? 0 : sum / pivot;
      }
    }
    return values;
  }
}

/** Below this, squares lose digits to underflow. Rows are expected to have entries of about 1. */
const NEGLIGIBLE = 1e-150;
