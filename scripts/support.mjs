// What the checks share.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));

/** @type {(folder: string) => Record<string, string & Record<string, string>>} */
export const manifestOf = (folder) =>
  JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));

/** @type {(message: string) => never} */
export function fail(message) {
  console.error(message);
  process.exit(1);
}

/**
 * The script behind a command of one of the root's dependencies.
 * @param {string} name The package.
 * @param {string} [command]
 * @returns {string}
 */
export function toolOf(name, command = name) {
  const folder = join(root, 'node_modules', name);
  const { bin } = manifestOf(folder);
  return join(folder, typeof bin === 'string' ? bin : bin[command]);
}

/**
 * Runs `node`, `npm` or `git`, and throws with all of its output if it fails.
 * @param {string} command
 * @param {string[]} args
 * @param {string} cwd
 * @returns {{ stdout: string, stderr: string }}
 */
export function run(command, args, cwd) {
  // On Windows npm is a batch file, which only a shell can start.
  const shell = command === 'npm' && process.platform === 'win32';
  const { status, error, stdout, stderr } = spawnSync(
    command === 'node' ? process.execPath : command,
    shell ? args.map((arg) => `"${arg}"`) : args,
    { cwd, shell, encoding: 'utf8' },
  );
  if (status === 0) return { stdout, stderr };
  throw new Error(`${command} ${args.join(' ')} failed.\n${error?.message ?? stdout + stderr}`);
}

/**
 * Lends a new folder outside the checkout.
 * @template T
 * @param {(folder: string) => T | Promise<T>} use
 * @returns {Promise<T>}
 */
export async function withTemporaryFolder(use) {
  const folder = mkdtempSync(join(tmpdir(), 'leancurve-'));
  try {
    return await use(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
