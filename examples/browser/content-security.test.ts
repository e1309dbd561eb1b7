// A content security policy decides whether a page may compile WebAssembly. Results must not depend on it.
import { join } from 'node:path';
import { simplifySpline } from 'leancurve';
import { expect, inject, it } from 'vitest';
import { useBrowser } from './support';

const open = useBrowser();

// prettier-ignore
const quintic = [[0, 0], [1, 3], [2, -1], [3, 2], [4, 2], [5, 0]];
const options = { tolerance: 1e-4 };

const PAGE =
  '<!doctype html><link rel="icon" href="data:,"><script type="module" src="main.js"></script>';

const SCRIPT = `import { simplifySpline } from './node_modules/leancurve/dist/index.js';
  const seen = { compiled: 0, refused: 0 };
  const { Module } = WebAssembly;
  WebAssembly.Module = function (bytes) {
    seen.refused++;
    const module = new Module(bytes);
    seen.refused--;
    seen.compiled++;
    return module;
  };
  const results = [0, 1].map(() => simplifySpline(${JSON.stringify(quintic)}, ${JSON.stringify(options)}));
  document.title = JSON.stringify({ seen, results });`;

async function runUnder(policy) {
  const page = await open('#v=1&scene=degree');
  const folder = `${inject('site')}policy/`;
  await page.route(`${folder}**`, (route) => {
    const file = route.request().url().slice(folder.length);
    const headers = { 'content-security-policy': policy };
    if (file === '') return route.fulfill({ contentType: 'text/html', headers, body: PAGE });
    if (file === 'main.js') return route.fulfill({ contentType: 'text/javascript', body: SCRIPT });
    return route.fulfill({ path: join(import.meta.dirname, '..', file) });
  });
  await page.goto(folder);
  return JSON.parse(await page.title());
}

it.each([
  ["script-src 'self' 'wasm-unsafe-eval'", { compiled: 1, refused: 0 }],
  ["script-src 'self'", { compiled: 0, refused: 1 }],
])('simplifies a spline under %s, and asks for WebAssembly once', async (policy, expected) => {
  const { seen, results } = await runUnder(policy);
  expect(seen).toEqual(expected);
  const { spline } = simplifySpline(quintic, options);
  for (const result of results) {
    expect(result.error).toBeLessThanOrEqual(options.tolerance);
    expect(result.spline.points).toHaveLength(spline.points.length);
  }
  expect(results[1]).toEqual(results[0]);
});

it('gives the same spline either way', async () => {
  const allowed = await runUnder("script-src 'self' 'wasm-unsafe-eval'");
  const forbidden = await runUnder("script-src 'self'");
  expect(forbidden.results).toEqual(allowed.results);
});
