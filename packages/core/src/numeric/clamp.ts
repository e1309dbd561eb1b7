/** Also turns a value that is not a number into `low`. Faster than `Math.min` and `Math.max`. */
export function clamp(value: number, low: number, high: number): number {
  return value > low ? (value < high ? value : high) : low;
}
