// Builds ml-matrix into the body of `loadMatrix`. Imported in the usual way it would be evaluated
// with every entry, and, having no ES module build, could not be loaded by a browser.
import { readFileSync, readdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { build, transform } from 'esbuild';
import { withoutUnusedMethods } from './unused-methods.mjs';

/** @type {(files: string[]) => string} The licences of the packages that the files belong to. */
function licencesOf(files) {
  const folders = files.flatMap((file) => /^.*node_modules\/[^/]+/.exec(file) ?? []);
  const notices = [...new Set(folders)].map((folder) => {
    const file = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
    if (file === undefined) throw new Error(`${folder} has no licence file to pass on.`);
    return `${folder.split('/').at(-1)}\n\n${readFileSync(join(folder, file), 'utf8')}`;
  });
  return notices.join('\n');
}

/** @type {(folder: string) => string[]} Every word after a dot in the folder's source, Math's aside. */
const calledIn = (folder) =>
  readdirSync(folder, { recursive: true })
    .filter((file) => file.endsWith('.ts'))
    .flatMap(
      (file) => readFileSync(join(folder, file), 'utf8').match(/(?<=(?<!\bMath)\.)\w+/g) ?? [],
    );

/** @type {(path: string) => Promise<{ code: string, licences: string }>} */
async function bundle(path) {
  // Unlike its CommonJS build, its sources can be shaken down to the classes that are used.
  const sources = join(dirname(createRequire(path).resolve('ml-matrix')), 'src', 'index.js');
  const { outputFiles, metafile } = await build({
    entryPoints: [path],
    alias: { 'ml-matrix': sources },
    bundle: true,
    format: 'iife',
    globalName: 'inner',
    target: 'es2022',
    metafile: true,
    write: false,
  });
  // Each import of the package has to parse it, and core calls few of its methods.
  const pruned = withoutUnusedMethods(outputFiles[0].text, calledIn(join(path, '../../..')));
  const { code } = await transform(pruned, { minify: true, target: 'es2022' });
  return { code, licences: licencesOf(Object.keys(metafile.inputs)) };
}

/** @type {import('esbuild').Plugin} */
export const lazyMatrix = {
  name: 'lazy-matrix',
  setup({ onLoad }) {
    onLoad({ filter: /reduce[\\/]bezier[\\/]matrix\.ts$/ }, async ({ path }) => {
      const { code, licences } = await bundle(path);
      const contents = `
        let library;
        export function loadMatrix() {
          if (library) return library;
          /*! ${licences} */
          ${code}
          return (library = inner.loadMatrix());
        }`;
      return { contents, loader: 'js' };
    });
  },
};
