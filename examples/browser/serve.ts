// Builds the site and serves the static files on localhost, from a subfolder as a host might.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build, preview } from 'vite';

export default async function serve({ provide }) {
  const outDir = mkdtempSync(join(tmpdir(), 'leancurve-site-'));
  const config = { root: join(import.meta.dirname, '..'), logLevel: 'warn' };
  await build({ ...config, build: { outDir, emptyOutDir: true } });
  const server = await preview({
    ...config,
    base: '/gallery/',
    build: { outDir },
    preview: { host: '127.0.0.1', port: 0 },
  });
  provide('site', server.resolvedUrls.local[0]);
  return async () => {
    await server.close();
    rmSync(outDir, { recursive: true });
  };
}
