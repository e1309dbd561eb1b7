// Small dense matrices on flat arrays, row after row.
import { dotAt } from './vector';

/** The product of `matrix` and `values`, whose rows are `width` long. */
export function multiply(matrix: Float64Array, values: Float64Array, width: number): Float64Array {
  const inner = values.length / width;
  const rows = matrix.length / inner;
  const product = new Float64Array(rows * width);
  for (let i = 0; i < rows; i++)
    for (let k = 0; k < width; k++) {
      let sum = 0;
      for (let j = 0; j < inner; j++) sum += matrix[i * inner + j] * values[j * width + k];
      product[i * width + k] = sum;
    }
  return product;
}

/** Swaps the rows and columns of a matrix with `rows` rows, whose entries are `size` numbers each. */
export function transpose(values: Float64Array, rows: number, size = 1): Float64Array {
  const columns = values.length / (rows * size);
  const swapped = new Float64Array(values.length);
  for (let i = 0; i < rows; i++)
    for (let j = 0; j < columns; j++)
      for (let k = 0; k < size; k++)
        swapped[(j * rows + i) * size + k] = values[(i * columns + j) * size + k];
  return swapped;
}

/** The root of the sum of the squares. */
export function euclideanNorm(values: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < values.length; i++) sum += values[i] * values[i];
  return Math.sqrt(sum);
}

export function largestMagnitude(values: Float64Array): number {
  let most = 0;
  for (let i = 0; i < values.length; i++) most = Math.max(most, Math.abs(values[i]));
  return most;
}

export function dot(a: Float64Array, b: Float64Array): number {
  return dotAt(a, 0, b, 0, a.length);
}

/** Adds `scale` times `values` to `target`, and returns it. */
export function addScaled(target: Float64Array, scale: number, values: Float64Array): Float64Array {
  for (let i = 0; i < target.length; i++) target[i] += scale * values[i];
  return target;
}

/** The length of the longest of the points in a flat list. */
export function longestPoint(coords: Float64Array, dimension: number): number {
  let most = 0;
  for (let at = 0; at < coords.length; at += dimension) {
    let square = 0;
    for (let k = 0; k < dimension; k++) square += coords[at + k] * coords[at + k];
    most = Math.max(most, square);
  }
  return Math.sqrt(most);
}
