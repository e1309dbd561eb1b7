import { describe, expect, it } from 'vitest';
import { bound, saving } from '../src/work/figures';

describe('figures', () => {
  it('never prints a bound below its value', () => {
    const values = [0.12301, 0.123, 0.09991, 1.0001e-7, 4561, 0];
    expect(values.map(bound)).toEqual(['0.124', '0.123', '0.1', '1.01e-7', '4570', '0']);
  });

  it('never overstates a saving, and admits a loss', () => {
    expect([1, 1000, 1500].map((after) => saving(1000, after, 'points'))).toEqual([
      '99% fewer points',
      'As many points',
      '50% more points',
    ]);
  });
});
