// Installs the package outside the checkout and uses it there, as a user would.
// Usage: npm run check:package [-- --skip-git]
import { copyFileSync, cpSync, mkdirSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { fail, manifestOf, root, run, toolOf, withTemporaryFolder } from './support.mjs';

/** Guards against unnoticed growth: about 3% over what each bundle weighs, minified and gzipped. */
const BUNDLES = [
  { name: 'flatten alone', source: "export { flatten } from 'leancurve';", limit: 16_700 },
  {
    name: 'simplifySpline alone',
    source: "export { simplifySpline } from 'leancurve';",
    limit: 80_000,
  },
  {
    name: 'simplifyShapes alone',
    source: "export { simplifyShapes } from 'leancurve/three';",
    limit: 55_000,
  },
  { name: 'all of core', source: "export * from 'leancurve';", limit: 175_000 },
];

const { values } = parseArgs({ options: { 'skip-git': { type: 'boolean' } } });
let failures = 0;

/** @type {(name: string, work: () => unknown) => void} */
function check(name, work) {
  try {
    const note = work();
    console.log(`ok    ${name}${typeof note === 'string' ? `: ${note}` : ''}`);
  } catch (error) {
    failures++;
    console.log(`FAIL  ${name}\n${error.message}`);
  }
}

/** @type {(project: string, packages: string[]) => string} Returns npm's warnings. */
function install(project, packages) {
  const flags = ['--no-audit', '--no-fund', '--prefer-offline'];
  return run('npm', ['install', ...flags, ...packages], project).stderr;
}

/** @type {(project: string, source: string) => string} Starts a project on the package; returns npm's warnings. */
function createProject(project, source) {
  mkdirSync(project);
  cpSync(join(root, 'scripts', 'consumer'), project, { recursive: true });
  writeFileSync(join(project, 'package.json'), '{ "private": true }\n');
  return install(project, [source]);
}

/** @type {(project: string, bundle: { source: string, limit: number }) => string} */
function checkSize(project, { source, limit }) {
  const stdin = { contents: source, resolveDir: project };
  const { outputFiles } = buildSync({
    stdin,
    bundle: true,
    minify: true,
    format: 'esm',
    external: ['three'],
    write: false,
  });
  const bytes = gzipSync(outputFiles[0].contents, { level: 9 }).length;
  const note = `${(bytes / 1000).toFixed(1)} kB gzipped; the limit is ${limit / 1000} kB`;
  if (bytes >= limit) throw new Error(note);
  return note;
}

/** @type {(project: string) => void} Two inputs, so that the worker's file is needed too. */
function checkCommand(project) {
  const command = (...args) => run('npm', ['exec', '--no', '--', 'leancurve', ...args], project);
  const printed = command('--version').stdout.trim();
  if (printed !== manifestOf(root).version) throw new Error(`--version printed ${printed}.`);
  const [heavy, light] = ['M0 0L1 0L2 0', 'M0 0H2'].map((data) => `<svg><path d="${data}"/></svg>`);
  const names = ['a.svg', 'b.svg'];
  for (const name of names) writeFileSync(join(project, name), heavy);
  command(...names, '-o', 'lean', '--tolerance', '0.1');
  for (const name of names) {
    const written = readFileSync(join(project, 'lean', name), 'utf8');
    if (written !== light) throw new Error(`${name} became ${written}`);
  }
}

/** @type {(project: string) => void} Follows each entry's imports, for a browser: no Node API is there. */
function checkLoads(project) {
  const readers = Object.keys(manifestOf(root).dependencies);
  for (const entry of ['', '/three', '/jscad', '/files'])
    for (const contents of [
      `export * from 'leancurve${entry}';`,
      `require('leancurve${entry}');`,
    ]) {
      const stdin = { contents, resolveDir: project };
      const options = { bundle: true, external: ['three'], metafile: true, write: false };
      const inputs = Object.keys(buildSync({ stdin, ...options }).metafile.inputs);
      const loaded = readers.filter((name) =>
        inputs.some((file) => file.includes(`node_modules/${name}/`)),
      );
      if (loaded.length !== (entry === '/files' ? readers.length : 0))
        throw new Error(`${contents} loads: ${loaded.join(', ')}`);
    }
}

/** @type {(project: string) => void} */
function checkTypes(project) {
  const files = ['types.mts', 'types.cts'];
  for (const file of files) copyFileSync(join(project, 'types.ts'), join(project, file));
  const flags = ['--noEmit', '--strict', '--skipLibCheck', '--module', 'nodenext'];
  run('node', [toolOf('typescript', 'tsc'), ...flags, ...files], project);
}

/** @type {(project: string) => void} */
function checkSilence(project) {
  const { stdout, stderr } = run('node', ['side-effects.mjs'], project);
  if (stdout || stderr) throw new Error(`Importing printed:\n${stdout}${stderr}`);
}

await withTemporaryFolder((folder) => {
  run('npm', ['pack', '--pack-destination', folder], root);
  const tarball = join(folder, readdirSync(folder)[0]);
  const attw = toolOf('@arethetypeswrong/cli', 'attw');
  check('publint', () => run('node', [toolOf('publint'), 'run', tarball, '--strict'], root));
  check('attw', () => run('node', [attw, tarball, '--profile', 'node16'], root));

  const project = join(folder, 'from-tarball');
  const warnings = createProject(project, tarball);
  // A git URL needs `prepare`, and npm warns of it in a tarball, so packing leaves it out.
  check('no install script in the tarball', () => {
    if (/script/i.test(warnings)) throw new Error(warnings);
  });
  check('core with neither host, and in a worker', () => run('node', ['core.mjs'], project));
  check('files, by import and by require', () => run('node', ['files.mjs'], project));
  check('the command', () => checkCommand(project));
  check('only leancurve/files loads the readers’ dependencies', () => checkLoads(project));
  for (const bundle of BUNDLES) check(bundle.name, () => checkSize(project, bundle));

  const versions = manifestOf(root).devDependencies;
  const hosts = ['three', '@types/three', '@jscad/modeling'].map(
    (name) => `${name}@${versions[name]}`,
  );
  install(project, hosts);
  check('the adapters, by import and by require', () => run('node', ['hosts.mjs'], project));
  check('types, for ES modules and CommonJS', () => checkTypes(project));
  check('no side effects on import', () => checkSilence(project));

  if (values['skip-git']) return;
  check('the last commit, installed from a git URL', () => {
    const fromGit = join(folder, 'from-git');
    const commit = run('git', ['rev-parse', 'HEAD'], root).stdout.trim();
    createProject(fromGit, `git+${pathToFileURL(join(root, '.'))}#${commit}`);
    run('node', ['core.mjs'], fromGit);
    run('node', ['files.mjs'], fromGit);
    checkCommand(fromGit);
    install(fromGit, hosts);
    run('node', ['hosts.mjs'], fromGit);
    checkTypes(fromGit);
  });
});
if (failures > 0) fail(`${failures} of the checks failed.`);
