import type { Point } from 'leancurve';

export function count(value: number): string {
  return value.toLocaleString('en-US');
}

export function counted(value: number, noun: string): string {
  return `${count(value)} ${noun}${value === 1 ? '' : 's'}`;
}

/** To three digits. */
export function length(value: number): string {
  const rounded = Number(value.toPrecision(3));
  const plain = rounded === 0 || (rounded >= 1e-4 && rounded < 1e6);
  return plain ? String(rounded) : rounded.toExponential();
}

/** To three digits and never down, so that a bound is still one as it is printed. */
export function bound(value: number): string {
  const nearest = Number(value.toPrecision(3));
  return length(nearest >= value ? nearest : nearest + 10 ** (Math.floor(Math.log10(value)) - 2));
}

export function duration(ms: number): string {
  return ms >= 1000 ? `${(ms / 1000).toFixed(1)} s` : `${ms.toFixed(ms < 10 ? 1 : 0)} ms`;
}

/** Such as "72% fewer triangles". */
export function saving(before: number, after: number, nouns: string): string {
  const percent = Math.trunc((100 * (before - after)) / before);
  if (percent === 0) return `${after === before ? 'As' : 'About as'} many ${nouns}`;
  return `${Math.abs(percent)}% ${percent > 0 ? 'fewer' : 'more'} ${nouns}`;
}

/** The result of a call, and its time in milliseconds. */
export function timed<T>(call: () => T): [T, number] {
  const start = performance.now();
  const result = call();
  return [result, performance.now() - start];
}

/** `steps + 1` parameters from 0 to 1. */
export function evenSteps(steps: number): number[] {
  return Array.from({ length: steps + 1 }, (_, i) => i / steps);
}

export function distances(a: readonly Point[], b: readonly Point[]): number[] {
  return a.map((point, i) => Math.hypot(...point.map((x, k) => x - b[i][k])));
}
