// Makes the published chunks small. Every import parses one whole, and a user's bundle keeps the
// names of its properties.
import { resolve } from 'node:path';
import { transform } from 'esbuild';
import { liftConstants, markPure } from './constants.mjs';
import { internalNames, shortNames } from './internal-names.mjs';
import { parse } from './syntax.mjs';

/** @type {(path: string, text: string) => object} An output file of esbuild. */
const fileOf = (path, text) => ({ path, text, contents: Buffer.from(text), hash: '' });

/** @type {(output: [string, { inputs: object }]) => boolean} */
function isCore([path, { inputs }]) {
  const files = Object.keys(inputs).filter((file) => inputs[file].bytesInOutput > 0);
  const packages = new Set(files.flatMap((file) => /^packages\/[^/]+/.exec(file) ?? []));
  if (packages.size > 1) throw new Error(`${path} mixes ${[...packages].join(' and ')}.`);
  return packages.has('packages/core');
}

/** @type {(code: string, exported: string[]) => string} Consoles show a public class by its name. */
const keepClassNames = (code, exported) =>
  code.replace(/^var (\w+) = class\b.*\{$/gm, (line, name) =>
    exported.includes(name) ? `${line} static get name() { return '${name}'; }` : line,
  );

/**
 * The chunk, its source map, and the licences that it held. In the chunk those would go into every
 * bundle, whether or not their code does.
 * @param {string} path
 * @param {string} text
 * @param {string | undefined} map
 * @param {import('esbuild').TransformOptions} options
 */
async function rewrite(path, text, map, options) {
  const { code, define } = liftConstants(text);
  const link = map ? `//# sourceMappingURL=data:application/json,${encodeURIComponent(map)}` : '';
  const result = await transform(code + link, {
    ...options,
    define,
    format: 'esm',
    target: 'es2022',
    // Node prints the whole line of an uncaught error.
    lineLimit: 200,
    sourcemap: Boolean(map),
    legalComments: 'external',
  });
  const beside = Object.entries({ '.map': result.map, '.LEGAL.txt': result.legalComments });
  return [
    fileOf(path, markPure(result.code)),
    ...beside.flatMap(([ending, content]) => (content ? fileOf(path + ending, content) : [])),
  ];
}

/**
 * For a build of ES modules.
 * @param {string[]} entries The modules through which the other packages reach core.
 * @param {boolean} minify
 * @returns {import('esbuild').Plugin}
 */
export function compact(entries, minify) {
  // The builds of both formats start together, and share it.
  let internal;

  /** @type {(result: import('esbuild').BuildResult) => Promise<object[]>} */
  async function compacted({ outputFiles, metafile }) {
    const textOf = (path) => outputFiles.find((file) => file.path === resolve(path))?.text;
    const chunks = Object.entries(metafile.outputs).filter(([path]) => !path.endsWith('.map'));
    const exported = chunks.flatMap(([, { entryPoint, exports }]) => (entryPoint ? exports : []));
    const core = chunks.filter(isCore).map(([path]) => path);
    internal ??= minify ? internalNames(entries) : new Set();
    const mangleCache = shortNames(internal, core.map(textOf).map(parse));
    const mangleProps = new RegExp(`^(${Object.keys(mangleCache).join('|')})$`);
    const rewritten = chunks.map(([path]) =>
      rewrite(resolve(path), keepClassNames(textOf(path), exported), textOf(`${path}.map`), {
        minify,
        ...(core.includes(path) && { mangleProps, mangleCache }),
      }),
    );
    return (await Promise.all(rewritten)).flat();
  }

  return {
    name: 'compact',
    setup({ onStart, onEnd }) {
      onStart(() => void (internal = undefined));
      onEnd(async (result) => {
        if (result.errors.length === 0) result.outputFiles = await compacted(result);
      });
    },
  };
}
