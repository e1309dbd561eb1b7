/** Writes the `degree + 1` B-splines that are not zero in `span`, at t (Cox–de Boor). */
export function splineBasis(
  knots: Float64Array,
  degree: number,
  span: number,
  t: number,
  out: Float64Array,
): void {
  out[0] = 1;
  for (let r = 1; r <= degree; r++) {
    let carried = 0;
    for (let j = 0; j < r; j++) {
      const right = knots[span + j + 1];
      const left = knots[span + j + 1 - r];
      const share = out[j] / (right - left);
      out[j] = carried + (right - t) * share;
      carried = (t - left) * share;
    }
    out[r] = carried;
  }
}
