// Replaces the module of compiled entries by one that carries their WebAssembly.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { assemble, lowerModule } from './compile.mjs';

/** @type {(path: string) => string} */
const pathOf = (path) => fileURLToPath(new URL(path, import.meta.url));

export const ENTRIES = pathOf('../../packages/core/src/simplify/spline/compiled/entries.ts');

/** @type {import('./compile.mjs').Settings} */
const SETTINGS = {
  constants: { dimension: 3 },
  accepts: 'a0.chain.dimension === 3',
  integers: ['count', 'degree', 'maxDegree', 'continuity', 'density', 'steps', 'growSteps'],
  machine: '../../../numeric/machine',
};

/** @type {(files: string[]) => string} */
const hashOf = (files) =>
  files
    .reduce(
      (hash, file) => hash.update(existsSync(file) ? readFileSync(file) : ''),
      createHash('sha256'),
    )
    .digest('hex');

/**
 * Compiling takes seconds, so the result is kept for as long as no file that it came from changes.
 * @param {'plain' | 'checked' | 'named'} variant The second traps at a wrong index, and the third names its functions.
 * @returns {Promise<string>}
 */
export async function compiledEntries(variant) {
  const cache = pathOf(`../../node_modules/.cache/webassembly-${variant}.json`);
  const last = existsSync(cache) && JSON.parse(readFileSync(cache, 'utf8'));
  if (last && last.files[0] === ENTRIES && last.hash === hashOf(last.files)) return last.code;
  const {
    source,
    host,
    files: sources,
  } = lowerModule(ENTRIES, { ...SETTINGS, checked: variant === 'checked' });
  const code = host(await assemble(source, variant === 'named'));
  const tools = [...readdirSync(pathOf('.')), '../../pnpm-lock.yaml'].map(pathOf);
  const files = [ENTRIES, ...sources, ...tools];
  mkdirSync(dirname(cache), { recursive: true });
  writeFileSync(cache, JSON.stringify({ files, hash: hashOf(files), code }));
  return code;
}

/** @type {Promise<string> | undefined} Each format is a build of its own. */
let compiled;

/** @type {(readable: boolean) => import('esbuild').Plugin} */
export const webAssembly = (readable) => ({
  name: 'webassembly',
  setup({ onLoad }) {
    onLoad({ filter: /compiled[\\/]entries\.ts$/ }, async () => {
      compiled ??= compiledEntries(readable ? 'named' : 'plain');
      return { contents: await compiled, loader: 'js' };
    });
  },
});
