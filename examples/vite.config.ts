import { defineConfig } from 'vite';

export default defineConfig({
  // Relative addresses let the built site stand in any folder.
  base: './',
  worker: { format: 'es' },
  // The scan does not follow the worker, and a dependency that is found late reloads the page.
  optimizeDeps: { entries: ['index.html', 'src/scenes/*/job.ts'] },
  // three.js alone is over the default limit.
  build: { chunkSizeWarningLimit: 800, assetsInlineLimit: 0 },
});
