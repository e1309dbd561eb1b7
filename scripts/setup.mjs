// Installs pnpm inside the checkout, then the dependencies. Does nothing when both are current.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url));
const tools = join(root, '.tools');
const stamp = join(root, 'node_modules', '.setup-stamp');

/** @type {(path: string) => string} */
const read = (path) => (existsSync(path) ? readFileSync(path, 'utf8') : '');

/** @type {(command: string, args: string[], cwd: string) => void} */
function run(command, args, cwd) {
  // On Windows npm is a batch file, which only a shell can start.
  const shell = command === 'npm' && process.platform === 'win32';
  const { status, error } = spawnSync(command, args, { cwd, shell, stdio: 'inherit' });
  if (status === 0) return;
  console.error(`Set-up failed at: ${command} ${args.join(' ')}`, error?.message ?? '');
  process.exit(status ?? 1);
}

const wanted = JSON.parse(read(join(root, 'package.json'))).packageManager;
const pnpm = join(tools, 'node_modules', 'pnpm');
if (`pnpm@${JSON.parse(read(join(pnpm, 'package.json')) || '{}').version}` !== wanted) {
  mkdirSync(tools, { recursive: true });
  writeFileSync(join(tools, 'package.json'), '{ "private": true }\n');
  run('npm', ['install', '--prefix', '.', '--no-audit', '--no-fund', wanted], tools);
}

const lock = createHash('sha256')
  .update(read(join(root, 'pnpm-lock.yaml')))
  .digest('hex');
if (read(stamp) !== lock) {
  // No dependency needs an install script, and the root's own would build everything.
  const flags = ['--frozen-lockfile', '--ignore-scripts', '--config.confirmModulesPurge=false'];
  run(process.execPath, [join(pnpm, 'bin', 'pnpm.cjs'), 'install', ...flags], root);
  writeFileSync(stamp, lock);
}
