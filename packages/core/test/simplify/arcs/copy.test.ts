import { expect, it } from 'vitest';
import { readChain } from '../../../src/chain/chain';
import { polyline } from '../../../src/index';
import { copyArcs } from '../../../src/simplify/arcs/exact/copy';
import { Source } from '../../../src/simplify/path/problem/source';
import { circle, ring } from '../paths/shapes';

function copied(curve, from, to) {
  const source = new Source(readChain(curve), 0);
  return copyArcs(source.chain, source.breakpoint(from, null), source.breakpoint(to, null));
}

it('copies lines from inside one to inside another, or the same', () => {
  const line = polyline(ring(5, 1));
  expect(copied(line, 0.25, 2.5).map(({ to }) => to.position)).toEqual([1, 2, 2.5]);
  expect(copied(line, 1.25, 1.5)).toMatchObject([{ inner: [], error: 0 }]);
});

it('copies a part of an arc with its own sweep', () => {
  const segments = copied(circle(1), 0.5, 2);
  const sweeps = segments.map(({ bulge }) => 4 * Math.atan(bulge));
  expect(sweeps).toEqual([Math.PI / 4, Math.PI / 2].map((sweep) => expect.closeTo(sweep, 12)));
  for (const { error } of segments) expect(error).toBeLessThan(1e-12);
});

it('copies no part of another curve', () => {
  expect(copied(ring(3, 1), 0.25, 0.5)).toBeNull();
});
