// The constrained normal equations in whole numbers, with no rounding before the last division.
// Shares neither code nor method with the library.

const product = (count, factor) => {
  let value = 1n;
  for (let i = 0; i < count; i++) value *= BigInt(factor(i));
  return value;
};

const choose = (n, k) =>
  k < 0 || k > n ? 0n : product(k, (i) => n - i) / product(k, (i) => i + 1);

/** Bareiss's elimination. Rows end in their right-hand side; the result is numerators and a denominator. */
function solveWhole(rows) {
  let previous = 1n;
  for (let c = 0; c < rows.length; c++) {
    const found = rows.findIndex((row, i) => i >= c && row[c] !== 0n);
    [rows[c], rows[found]] = [rows[found], rows[c]];
    const pivot = rows[c];
    rows = rows.map((row) =>
      row === pivot ? row : row.map((x, j) => (x * pivot[c] - row[c] * pivot[j]) / previous),
    );
    previous = pivot[c];
  }
  return [rows.map((row) => row.at(-1)), previous];
}

/**
 * The best coefficients of degree m for whole coefficients. An end is the number of coefficients
 * that derivatives decide, or a list of whole coefficients. The exponents are multiples of ½.
 */
export function exactReduction(values, m, start, end, alpha = 0, beta = 0) {
  const n = values.length - 1;
  const scaled = values.map((value, j) => BigInt(value) * choose(n, j));
  // ∫ t^k (1 − t)^(total − k) under the weight, over the integral of the weight, times a common factor.
  const moments = (total) =>
    Array.from(
      { length: total + 1 },
      (_, k) =>
        product(k, (i) => 2 * (beta + 1 + i)) *
        product(total - k, (i) => 2 * (alpha + 1 + i)) *
        product(m + n - total, (i) => 2 * (alpha + beta + 2 + total + i)),
    );
  const [low, mixed] = [moments(2 * m), moments(m + n)];
  const [head, tail] = [start, end].map((side) => side.length ?? side);
  const row = (entry, target) => [...Array.from({ length: m + 1 }, (_, h) => entry(h)), target];
  const given = (i, value) => row((h) => (h === i ? 1n : 0n), BigInt(value) * choose(m, i));
  const matched = (j) => row((h) => choose(n - m, j - h), scaled[j]);
  const [numerators, denominator] = solveWhole(
    Array.from({ length: m + 1 }, (_, i) => {
      if (i < head) return Array.isArray(start) ? given(i, start[i]) : matched(i);
      if (i > m - tail)
        return Array.isArray(end) ? given(i, end[i - m + tail - 1]) : matched(i + n - m);
      return row(
        (h) => low[i + h],
        scaled.reduce((sum, value, j) => sum + value * mixed[i + j], 0n),
      );
    }),
  );
  return numerators.map((x, i) => Number((x << 100n) / (denominator * choose(m, i))) / 2 ** 100);
}
