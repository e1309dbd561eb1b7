import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  resolve: {
    alias: {
      '@leancurve/core': fileURLToPath(new URL('packages/core/src/index.ts', import.meta.url)),
    },
  },
  test: {
    include: ['{packages/*,examples,bench,.}/test/**/*.test.{ts,mjs}'],
    testTimeout: 120_000,
  },
});
