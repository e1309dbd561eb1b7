import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  resolve: {
    alias: {
      '@leancurve/core/internal': fileURLToPath(
        new URL('packages/core/src/internal.ts', import.meta.url),
      ),
      '@leancurve/core': fileURLToPath(new URL('packages/core/src/index.ts', import.meta.url)),
    },
  },
  test: {
    testTimeout: 120_000,
    // Node loads the built package itself, as it does for a user.
    server: { deps: { external: [/\/dist\/[^/]+\.js$/] } },
    projects: [
      {
        extends: true,
        test: {
          name: 'all',
          include: ['{packages/*,examples,bench}/test/**/*.test.{ts,mjs}', 'test/*.test.mjs'],
        },
      },
      {
        extends: true,
        resolve: { alias: { three: 'three-oldest' } },
        test: {
          name: 'oldest three',
          include: ['packages/three-adapter/test/**/*.test.ts'],
          env: { OLDEST_THREE: 'true' },
        },
      },
    ],
  },
});
