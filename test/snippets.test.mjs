// Runs every JavaScript block of the manual against the built package, and follows its links.
import { execFile } from 'node:child_process';
import { existsSync, readFileSync, readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { describe, expect, it } from 'vitest';

const root = fileURLToPath(new URL('..', import.meta.url));
const pages = [
  'README.md',
  ...readdirSync(join(root, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];
const read = (page) => readFileSync(join(root, page), 'utf8');

const anchorsOf = (page) =>
  [...read(page).matchAll(/^#+ (.*)$/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

describe.each(pages)('%s', (page) => {
  const text = read(page);
  const blocks = [...text.matchAll(/^```js\n([^]*?)^```/gm)].map(({ 1: code, index }) => [
    text.slice(0, index).split('\n').length,
    code,
  ]);

  it.each(blocks)('runs the block at line %i', async (_, code) => {
    const type = /\brequire\(/.test(code) && !/^import /m.test(code) ? 'commonjs' : 'module';
    // The examples depend on the package and both hosts, as a user's project does.
    const { stderr } = await promisify(execFile)(
      process.execPath,
      [`--input-type=${type}`, '-e', code],
      { cwd: join(root, 'examples') },
    );
    expect(stderr).toBe('');
  });

  it('links only to what exists', () => {
    const broken = [...text.matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)].filter(
      ([, file, anchor]) => {
        const target = file ? join(dirname(page), file) : page;
        return !existsSync(join(root, target)) || (anchor && !anchorsOf(target).includes(anchor));
      },
    );
    expect(broken.map(([link]) => link)).toEqual([]);
  });
});

it('the manual names every function of core', async () => {
  const manual = read('docs/api.md');
  const names = Object.keys(await import('leancurve'));
  expect(names.filter((name) => !new RegExp(`\`${name}[\`(]`).test(manual))).toEqual([]);
});
