// Which file may import what.
import { posix } from 'node:path';

/** Each folder of core imports only from itself and those before it. */
const CORE_FOLDERS = ['numeric', 'curves', 'bounds', 'reduce', 'simplify', 'surfaces'];

/** The packages that the source of each package may import. */
const PACKAGES = {
  core: /^ml-matrix$/,
  'three-adapter': /^(@leancurve\/core|three|three\/addons\/.+)$/,
  'jscad-adapter': /^@leancurve\/core$/,
};

/** @type {(path: string) => number} */
function layerOf(path) {
  const [folder] = path.split('/').slice(3);
  if (/^index(\.ts)?$/.test(folder ?? 'index')) return CORE_FOLDERS.length;
  return CORE_FOLDERS.indexOf(folder);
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
      : /^(@leancurve\/|leancurve\/(?!(three|jscad|package\.json)$))/.test(specifier);
    return inside ? 'examples and benchmarks import the package as a user does' : undefined;
  }
  const [, name] = /^packages\/([^/]+)\/src\//.exec(file) ?? [];
  if (name === undefined) return undefined;
  if (!target) return PACKAGES[name]?.test(specifier) ? undefined : `${name} may not depend on it`;
  if (!`${target}/`.startsWith(`packages/${name}/src/`))
    return 'another package is reached only through its public entry';
  if (name !== 'core' || (layerOf(target) >= 0 && layerOf(target) <= layerOf(file)))
    return undefined;
  return `a folder of core imports only from those before it: ${CORE_FOLDERS.join(', ')}`;
}
