// Usage: npm run bench [-- SUITE … --curves FOLDER]
import { readdirSync } from 'node:fs';
import { cpus } from 'node:os';
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { measureFiles } from './own-curves.mjs';
import { readCurves } from './read-curves.mjs';

const suites = readdirSync(new URL('suites', import.meta.url)).map((file) =>
  file.replace('.mjs', ''),
);

/** @type {(message: string) => never} */
function refuse(message) {
  console.error(`${message}\nUsage: npm run bench -- [${suites.join(' | ')}] … [--curves FOLDER]`);
  process.exit(2);
}

/** @type {() => { values: { curves?: string }, positionals: string[] }} */
function readArguments() {
  try {
    return parseArgs({ allowPositionals: true, options: { curves: { type: 'string' } } });
  } catch (error) {
    return refuse(error.message);
  }
}

const { values, positionals } = readArguments();
const unknown = positionals.find((name) => !suites.includes(name));
if (unknown !== undefined) refuse(`There is no suite "${unknown}".`);
if (values.curves === '') refuse('--curves is empty; expected a folder.');

console.log(`Node ${process.versions.node} on ${cpus()[0]?.model}, ${cpus().length} cores`);
if (values.curves !== undefined) {
  // npm starts scripts in the checkout's root, and tells where it was called.
  const { files, problems } = readCurves(resolve(process.env.INIT_CWD ?? '.', values.curves));
  if (files.length > 0) problems.push(...measureFiles(files));
  for (const problem of problems) console.error(problem);
  if (problems.length > 0) process.exitCode = 1;
}
for (const name of positionals.length > 0 || values.curves ? positionals : suites) {
  const suite = await import(`./suites/${name}.mjs`);
  await suite.run();
}
