// Which file may import what.
import { posix } from 'node:path';

/**
 * The folders inside each folder of core. Each imports only from itself and those before it. The files beside them
 * come last: they put the stages together.
 * @type {Record<string, string[]>}
 */
const STAGES = {
  '': [
    'numeric',
    'input',
    'curves',
    'chain',
    'operations',
    'bounds',
    'hausdorff',
    'features',
    'fitting',
    'reduce',
    'simplify',
    'join',
    'surfaces',
    'mesh',
  ],
  reduce: ['bezier', 'continuity', 'spline'],
  simplify: ['flatten', 'spline', 'path', 'arcs', 'outlines'],
  'simplify/flatten': ['problem', 'polyline', 'curve'],
  'simplify/spline': ['problem', 'kernels', 'fit', 'verify', 'knots', 'compiled', 'split', 'exact'],
  'simplify/path': ['problem', 'split', 'candidates', 'fit', 'verify', 'search'],
  'simplify/arcs': ['geometry', 'verify', 'exact', 'search'],
  'simplify/outlines': ['geometry', 'borders', 'topology'],
  surfaces: ['input', 'bezier', 'grid', 'problem', 'fit', 'verify', 'knots'],
  mesh: ['patch', 'topology', 'verify', 'search'],
};

/** The packages that the source of each package may import. */
const PACKAGES = {
  core: /^ml-matrix$/,
  'three-adapter': /^(@leancurve\/core(\/internal)?|three|three\/addons\/.+)$/,
  'jscad-adapter': /^@leancurve\/core$/,
  files: /^(@leancurve\/core|flatbush|papaparse|saxes|svgpath|tinycolor2)$/,
  cli: /^(@leancurve\/files|node:.+)$/,
};

/**
 * The rule that an import inside core breaks, if any. It is decided in the folder where the two paths part.
 * @param {string[]} from The steps of the importing file's path, from core's source.
 * @param {string[]} to
 * @returns {string | undefined}
 */
function brokenOrder(from, to) {
  let depth = 0;
  while (depth < from.length - 1 && from[depth] === to[depth]) depth++;
  const folder = from.slice(0, depth).join('/');
  const stages = STAGES[folder] ?? [];
  /** @type {(steps: string[]) => number} */
  const rank = (steps) => (depth < steps.length - 1 ? stages.indexOf(steps[depth]) : stages.length);
  if (rank(to) >= 0 && rank(to) <= rank(from)) return undefined;
  return `a folder of ${posix.join('core', folder)} imports only from those before it: ${stages.join(', ')}`;
}

/**
 * The rule that an import breaks, if any.
 * @param {string} file From the root, with forward slashes.
 * @param {string} specifier
 * @returns {string | undefined}
 */
export function brokenRule(file, specifier) {
  const target = specifier.startsWith('.') ? posix.join(posix.dirname(file), specifier) : undefined;
  if (/^(examples|bench)\//.test(file)) {
    const inside = target
      ? /^(packages|dist)\//.test(target)
      : /^(@leancurve\/|leancurve\/(?!(three|jscad|files|package\.json)$))/.test(specifier);
    return inside ? 'examples and benchmarks import the package as a user does' : undefined;
  }
  const [, name] = /^packages\/([^/]+)\/src\//.exec(file) ?? [];
  if (name === undefined) return undefined;
  if (!target) return PACKAGES[name]?.test(specifier) ? undefined : `${name} may not depend on it`;
  if (!`${target}/`.startsWith(`packages/${name}/src/`))
    return 'another package is reached only through its public entry';
  if (name !== 'core') return undefined;
  return brokenOrder(file.split('/').slice(3), target.split('/').slice(3));
}
