import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { transformSync } from 'esbuild';
import { describe, expect, it } from 'vitest';
import { liftConstants, markPure } from '../scripts/build/constants.mjs';
import { internalNames, shortNames } from '../scripts/build/internal-names.mjs';
import { parse } from '../scripts/build/syntax.mjs';
import { withoutUnusedMethods } from '../scripts/build/unused-methods.mjs';
import { withTemporaryFolder } from '../scripts/support.mjs';

const load = (code) => import(`data:text/javascript,${encodeURIComponent(code)}`);

describe('constants', () => {
  const source = `
    var SMALL = 2 ** -20, TABLE = { cosine: Math.cos(SMALL), kernel };
    function kernel() {}
    var THREE = 3;
    var MINUS = -THREE / 2;
    var ZERO = -0;
    var calls = 0;
    var last = 0;
    var SHARED = 4;
    var USED = [1, 2].map((THREE) => THREE * 2);
    function next() { [last] = [MINUS ** 2]; return [++calls, last, ZERO]; }
    export { USED, SHARED, next };`;
  const { code, define } = liftConstants(source);
  const built = markPure(transformSync(code, { define, format: 'esm' }).code);

  it('can be dropped by a bundler if they are not used', () => {
    const shake = (text) => transformSync(text, { format: 'esm', treeShaking: true }).code;
    expect(shake(source)).toMatch(/kernel/);
    expect(shake(built)).not.toMatch(/SMALL|TABLE|kernel/);
  });

  it('are inlined if they are numbers that are neither assigned to nor exported', () => {
    expect(define).toEqual({ THREE: '3', MINUS: '-1.5' });
  });

  it('keep their values and their lines', async () => {
    const { USED, SHARED, next } = await load(built);
    expect([USED, SHARED, next()]).toEqual([[2, 4], 4, [1, 2.25, -0]]);
    expect(code.split('\n')).toHaveLength(source.split('\n').length);
  });
});

describe('property names', () => {
  it('are internal if no export, built-in or ambient declaration has them', async () => {
    const source = `
      interface Deep { nested?: readonly { inList: number }[] | Map<string, { inMap: 1 }> }
      interface Options extends Deep { callback(step: { argument: number }): void }
      declare const host: { ambient: number };
      class Worker { private hidden = 1; length = 2; exports = 3; ambient = 4; method() {} }
      export function run<T extends { constraint: 1 }>(options: Partial<Options>, _: T) {
        const local = { scratch: new Worker() };
        return { inferred: () => ({ returned: 1 }) };
      }
      export class Shown { field = 1; constructor(_: { given: 1 }) {} }
      export type Alias = { [key: string]: { indexed: 1 } };
      export type { Other as Renamed };
      interface Other { aliased: 1 }`;
    const names = await withTemporaryFolder((folder) => {
      writeFileSync(join(folder, 'entry.ts'), source);
      return internalNames([join(folder, 'entry.ts')]);
    });
    expect([...names].sort()).toEqual(['hidden', 'method', 'scratch']);
  });

  it('get short names that nothing else has, unless they are also strings', () => {
    const chunk = parse(`const { rare, t } = a; a.common = a.common + a.keyed + a['keyed'].e;`);
    const names = shortNames(new Set(['rare', 'common', 'keyed']), [chunk]);
    expect(names).toEqual({ common: 'n', rare: 'r' });
  });
});

it('drops the methods that nothing calls, and keeps what the others need', async () => {
  const source = `
    export class A {
      #own() { return 1; }
      called() { return this.inner() + this.#own(); }
      unused() { return this.alsoUnused() + unusedHelper(); }
      alsoUnused() { return this.unused(); }
    }
    function unusedHelper() {}
    function helper() { return 2; }
    A.prototype.inner = function () { return helper(); };
    A.unusedStatic = function () {};`;
  const pruned = withoutUnusedMethods(source, ['called']);
  expect(pruned).not.toMatch(/unused/i);
  expect(new (await load(pruned)).A().called()).toBe(3);
});
