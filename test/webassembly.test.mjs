// The lowering of TypeScript to WebAssembly, on small programs: what it computes, and what it refuses.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { assemble, lowerModule } from '../scripts/webassembly/compile.mjs';

const folder = mkdtempSync(join(tmpdir(), 'lowering-'));
afterAll(() => rmSync(folder, { recursive: true }));

const SETTINGS = {
  constants: {},
  accepts: 'true',
  integers: ['count'],
  machine: fileURLToPath(new URL('../packages/core/src/numeric/machine', import.meta.url)),
  checked: true,
};

/** Each body is that of a function which fills `out`, a copy of `values`. */
function lower(bodies, before = '') {
  const functions = bodies.map(
    (body, i) => `export function run${i}({ values, count }: Input): Float64Array {
      const out = new Float64Array(count);
      out.set(values);
      ${body}
      return out;
    }`,
  );
  const input = 'interface Input { values: Float64Array; count: number }';
  writeFileSync(join(folder, 'program.ts'), [input, before, ...functions].join('\n'));
  const names = bodies.map((_, i) => `run${i}`).join(', ');
  writeFileSync(join(folder, 'entries.ts'), `export { ${names} } from './program';`);
  return lowerModule(join(folder, 'entries.ts'), SETTINGS);
}

describe('a lowered program', () => {
  const HELPERS = `class Sum { total = 0; add(x: number, times = 2): void { this.total += times * x; } }`;
  const CASES = [
    ['divides integers as doubles', 'out[0] = count / 2; out[1] = count >> 1;', [2.5, 2, 3, 4, 5]],
    [
      'widens a number that a later turn makes a fraction',
      'let x = 8; for (let i = 0; i < count; i++) { out[i] = x + 1; x = x / 4; }',
      [9, 3, 1.5, 1.125, 1.03125],
    ],
    [
      'takes the odd turn of a vector loop alone',
      '// @simd\nfor (let i = 0; i < count; i++) out[i] = values[i] * values[i] - 1;',
      [0, 3, 8, 15, 24],
    ],
    [
      'keeps the order of effects in a short loop',
      'for (let i = 0, at = 4; i < 4; i++, at--) out[at - 1] += out[at];',
      [15, 14, 12, 9, 5],
    ],
    [
      'has classes, defaults and lists',
      `const sum = new Sum(); const list: number[] = [];
       for (let i = 0; i < count; i++) { sum.add(values[i]); list.push(sum.total); }
       for (let i = 0; i < list.length; i++) out[i] = list[i];`,
      [2, 6, 12, 20, 30],
    ],
    [
      'treats NaN as JavaScript does',
      'const nan = Math.sqrt(-values[0]); out[0] = nan || 7; out[1] = Math.max(nan, 1); out[2] = nan < 1 ? 1 : 0;',
      [7, NaN, 0, 4, 5],
    ],
  ];
  let library;
  beforeAll(async () => {
    const { source, host } = lower(
      CASES.map(([, body]) => body),
      HELPERS,
    );
    const stdin = { contents: host(await assemble(source)), resolveDir: folder };
    // A call that fell back to the source would fail.
    const stubs = CASES.map((_, i) => `export const run${i} = null;`);
    writeFileSync(join(folder, 'program.ts'), stubs.join('\n'));
    const { outputFiles } = await build({
      stdin,
      bundle: true,
      globalName: 'library',
      write: false,
    });
    library = new Function(`${outputFiles[0].text}; return library;`)();
  });

  it.each(CASES.map(([name, , expected], i) => [name, i, expected]))('%s', (_, i, expected) => {
    const values = Float64Array.of(1, 2, 3, 4, 5);
    expect([...library[`run${i}`]({ values, count: 5 })]).toEqual(expected);
  });
});

it.each([
  ['for (const x of values) out[0] += x;', 'this syntax'],
  ['out.reverse();', 'this method'],
  ['out[0] = Math.sin(count);', 'this function'],
  ['out[0] = calls;', 'state outside a function'],
  [
    'let sum = 0;\n// @simd\nfor (let i = 0; i < count; i++) sum += values[i];',
    'a change that both lanes make',
  ],
  ['// @simd\nfor (let i = 0; i < count; i++) out[0] = values[i];', 'a store that both lanes make'],
])('refuses %j, and names the line', (body, what) => {
  expect(() => lower([body], 'let calls = 0;')).toThrow(
    new RegExp(`program\\.ts:\\d+: ${what} cannot be compiled to WebAssembly`),
  );
});
