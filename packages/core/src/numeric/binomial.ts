/** Pascal's triangle, as far as it has been needed. The degree limit bounds its size. */
const rows: Float64Array[] = [];

/** The binomial coefficients C(n, 0) … C(n, n). The array is shared: do not write to it. */
export function binomials(n: number): Float64Array {
  while (rows.length <= n) {
    const size = rows.length;
    const row = new Float64Array(size + 1).fill(1);
    for (let k = 1; k < size; k++) row[k] = rows[size - 1][k - 1] + rows[size - 1][k];
    rows.push(row);
  }
  return rows[n];
}
