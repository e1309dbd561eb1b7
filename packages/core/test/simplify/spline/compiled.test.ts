// The other tests run the source. These hold the WebAssembly to it, in a build that checks every index.
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { beforeAll, expect, it } from 'vitest';
import { compiledEntries } from '../../../../../scripts/webassembly/plugin.mjs';
import { polyline, simplifySpline } from '../../../src';
import { expectForSeeds, integer, seeded } from '../../support/random';
import { pick, randomCase } from './cases';
import { circle, sampled } from './shapes';

let code;
beforeAll(async () => {
  const contents = await compiledEntries('checked');
  const { outputFiles } = await build({
    entryPoints: [
      fileURLToPath(new URL('../../../src/simplify/spline/public.ts', import.meta.url)),
    ],
    bundle: true,
    format: 'iife',
    globalName: 'library',
    write: false,
    plugins: [
      {
        name: 'checked',
        setup: ({ onLoad }) => onLoad({ filter: /entries\.ts$/ }, () => ({ contents })),
      },
    ],
  });
  code = outputFiles[0].text;
}, 300_000);

/** A fresh copy of the library, and how many searches it has run in WebAssembly. */
function load(changes = {}) {
  const tally = { searches: 0 };
  class Instance {
    constructor(module, imports) {
      const fail = () => expect.unreachable('An index is outside its array.');
      const { exports } = new WebAssembly.Instance(module, { host: { ...imports.host, fail } });
      this.exports = { ...exports, f0: (...values) => (tally.searches++, exports.f0(...values)) };
    }
  }
  const host = changes && {
    Module: WebAssembly.Module,
    Instance,
    ...changes,
  };
  return {
    tally,
    simplify: new Function('WebAssembly', `${code}; return library.simplifySpline;`)(host),
  };
}

function outcome(simplify, curve, options) {
  try {
    return simplify(curve, options);
  } catch (error) {
    if (error.name !== 'CurveError') throw error;
    return error.message;
  }
}

it('gives the results of the source to the bit, on awkward input under any options', () => {
  const { simplify, tally } = load();
  expectForSeeds(100, (random) => {
    const { curve, options } = randomCase(random);
    const [start, end] = [0, 1].map(() => pick(random, ['C0', 'C0', 'C0', 'G1', 'G2', 'C1', 'C2']));
    const all = { ...options, start, end };
    expect(outcome(simplify, curve, all)).toEqual(outcome(simplifySpline, curve, all));
  });
  expect(tally.searches).toBeGreaterThan(50);
});

function longWalk(random, count) {
  const [rate, noise] = [40 + 80 * random(), 10 ** (-3 - 2 * random())];
  const wave = sampled(count, (t) => [t, 0.03 * Math.sin(rate * t * t) + noise * random()]);
  return polyline([[-0.5, wave[0][1]], ...wave]);
}

it('does so on long curves, which need windows and a collection of garbage', () => {
  const { simplify } = load();
  expectForSeeds(4, (random) => {
    const curve = longWalk(random, integer(random, 1000, 5000));
    const options = { tolerance: 3e-4, effort: pick(random, ['best', 'fast']) };
    expect(simplify(curve, options)).toEqual(simplifySpline(curve, options));
  });
});

const forbidden = function () {
  throw new WebAssembly.CompileError('forbidden');
};
const full = function (module, imports) {
  const { exports } = new WebAssembly.Instance(module, imports);
  return { exports: { ...exports, f0: () => exports.allocate(2 ** 30, 0) } };
};

it.each([
  ['is missing', null],
  ['is forbidden', { Module: forbidden }],
  ['runs out of memory', { Instance: full }],
])('runs the source where WebAssembly %s', (_, changes) => {
  const options = { tolerance: 1e-4 };
  expect(load(changes).simplify(circle, options)).toEqual(simplifySpline(circle, options));
});

it('reports the same progress, to a callback that calls the library itself', () => {
  const curve = longWalk(seeded(1), 3000);
  const progressOf = (simplify) => {
    const seen = [];
    const onProgress = (done) => seen.push(done, simplify(circle, { tolerance: 0.01 }));
    return [simplify(curve, { tolerance: 1e-4, effort: 'fast', onProgress }), seen];
  };
  const expected = progressOf(simplifySpline);
  expect(expected[1].length).toBeGreaterThan(4);
  expect(progressOf(load().simplify)).toEqual(expected);
});

it('lets a callback end the call, and works again after it', () => {
  const { simplify } = load();
  const curve = longWalk(seeded(2), 3000);
  const options = { tolerance: 1e-4, effort: 'fast' };
  const onProgress = (done) => {
    if (done > 0.3) throw new RangeError('stop');
  };
  expect(() => simplify(curve, { ...options, onProgress })).toThrow('stop');
  expect(simplify(curve, options)).toEqual(simplifySpline(curve, options));
});
