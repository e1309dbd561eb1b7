import { writeFile } from 'node:fs/promises';
import type { Plugin } from 'esbuild';
import { defineConfig } from 'tsup';
import { compact } from './scripts/build/compact.mjs';
import { lazyMatrix } from './scripts/build/lazy-matrix.mjs';
import { webAssembly } from './scripts/webassembly/plugin.mjs';

const CORE_ENTRIES = ['packages/core/src/index.ts', 'packages/core/src/internal.ts'];

/** The command loads the entry that users import, and holds no copy of it. */
const builtFiles: Plugin = {
  name: 'built-files',
  setup({ onResolve }) {
    onResolve({ filter: /^@leancurve\/files$/ }, () => ({ path: '../files.js', external: true }));
  },
};

export default defineConfig(({ env }) => [
  {
    entry: {
      index: 'packages/core/src/index.ts',
      three: 'packages/three-adapter/src/index.ts',
      jscad: 'packages/jscad-adapter/src/index.ts',
      files: 'packages/files/src/index.ts',
    },
    format: ['esm', 'cjs'],
    target: 'es2022',
    dts: true,
    // One shared copy of core, so that a CurveError from an adapter is the class that users import.
    splitting: true,
    // Rollup then writes the CommonJS files. Sucrase would turn each `?.` and `??` into closures.
    treeshake: true,
    // `--env.READABLE 1` keeps every name, for a profiler.
    sourcemap: !env?.READABLE,
    esbuildPlugins: [
      lazyMatrix,
      webAssembly(Boolean(env?.READABLE)),
      compact(CORE_ENTRIES, !env?.READABLE),
    ],
    clean: ['!web/**', '!cli/**'],
  },
  {
    entry: { main: 'packages/cli/src/main.ts', worker: 'packages/cli/src/worker.ts' },
    outDir: 'dist/cli',
    format: 'esm',
    target: 'node20',
    esbuildPlugins: [builtFiles],
    clean: true,
  },
  // JSCAD's web editor loads only CommonJS files named .js, and knows no packages but its own.
  {
    entry: { leancurve: 'packages/jscad-adapter/src/web.ts' },
    outDir: 'dist/web',
    format: 'cjs',
    outExtension: () => ({ js: '.js' }),
    platform: 'browser',
    target: 'es2022',
    esbuildPlugins: [lazyMatrix],
    minify: true,
    onSuccess: () => writeFile('dist/web/package.json', '{ "type": "commonjs" }\n'),
  },
]);
