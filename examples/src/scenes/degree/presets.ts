import type { Points, Settings } from '../../site/settings';

/** The graph of a polynomial. Every reduction keeps x exactly, so the errors are those of y. */
const graphOf = (heights: readonly number[]): Points =>
  heights.map((y, i) => [(6 * i) / (heights.length - 1), y]);

const zip = (xs: readonly number[], ys: readonly number[]): Points => xs.map((x, i) => [x, ys[i]]);

const PLAIN = { method: 'single', start: 'C0', end: 'C0', alpha: 0, beta: 0 };

export const PRESETS = {
  wave: {
    ...PLAIN,
    points: zip(
      [0, 0.3, 1.8, 3.6, 4.6, 5.6, 6.2, 7, 8.6, 10.4, 11.6, 12],
      [0.5, 3.6, 5.8, 6, 5.4, 3.6, 2.4, 0.6, 0.4, 1, 2.8, 6],
    ),
    degree: 5,
    start: 'G1',
    end: 'G1',
  },
  loop: {
    ...PLAIN,
    points: zip(
      [0, 1, 3.5, 8, 10.5, 8, 3, 0.5, 3, 7.5, 10, 11.5],
      [1.5, 0.2, 0, 1, 5, 8, 8, 4.5, 0.5, 0, 1.5, 4],
    ),
    degree: 7,
    start: 'G1',
    end: 'G1',
  },
  'endpoint-1': { ...PLAIN, points: graphOf([1, 2, 4, 3, 2]), degree: 3 },
  'endpoint-2': { ...PLAIN, points: graphOf([0, 1, 4, 3, 2, 1, 0]), degree: 4, start: 'C1' },
  'segmented-1': {
    ...PLAIN,
    points: zip([0, 2, 3, 4, 6, 8, 9, 10, 11, 12], [0, 6, 6, 6, 2, 2, 5, 5, 4, 0]),
    method: 'halves',
    degree: 5,
    continuity: 'C0',
  },
} satisfies Record<string, Settings>;
