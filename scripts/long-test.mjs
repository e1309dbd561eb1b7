// Runs the property tests in rounds, each with the next seed, until enough cases have passed.
// The last round is only as large as it needs to be.
// Usage: npm run test:long [-- --cases 100000 --seed 2 --scale 5 FILTER …]
import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { parseArgs } from 'node:util';
import { findPropertyTests } from './property-tests.mjs';
import { fail, root, toolOf, withTemporaryFolder } from './support.mjs';

const { values, positionals: filters } = parseArgs({
  allowPositionals: true,
  options: {
    cases: { type: 'string', default: '100000' },
    // `npm test` runs seed 1.
    seed: { type: 'string', default: '2' },
    // How many times the cases of `npm test` each round has.
    scale: { type: 'string', default: '5' },
  },
});
const [wanted, firstSeed, fullScale] = ['cases', 'seed', 'scale'].map((name) => {
  const value = Number(values[name]);
  if (!(value > 0 && value < 2 ** 31) || (name !== 'scale' && !Number.isInteger(value)))
    fail(
      `--${name} is "${values[name]}"; expected a ${name === 'scale' ? '' : 'whole '}number above 0.`,
    );
  return value;
});

const { files, pattern } = findPropertyTests();
const chosen = files.filter(
  (file) => !filters.length || filters.some((part) => file.includes(part)),
);
if (chosen.length === 0) fail(`No file with a property test matches: ${filters.join(' ')}`);

/** @type {Map<string, number>} */
const counts = new Map();
const total = () => [...counts.values()].reduce((sum, cases) => sum + cases, 0);

/**
 * Adds one round's cases to the counts, and returns whether they all passed.
 * @param {number} seed
 * @param {number} scale
 * @param {string} tally The file in which each property notes its cases.
 * @returns {boolean}
 */
function runRound(seed, scale, tally) {
  writeFileSync(tally, '');
  const settings = { LEANCURVE_SEED: seed, LEANCURVE_SCALE: scale, LEANCURVE_TALLY: tally };
  const options = [
    '--project=all',
    '--testTimeout=0',
    '--maxWorkers=100%',
    '--reporter=dot',
    '-t',
    pattern,
  ];
  const { status } = spawnSync(process.execPath, [toolOf('vitest'), 'run', ...options, ...chosen], {
    cwd: root,
    stdio: 'inherit',
    env: { ...process.env, ...settings },
  });
  const lines = readFileSync(tally, 'utf8').split('\n').filter(Boolean);
  if (lines.length === 0) throw new Error(`No property test ran for: ${chosen.join(' ')}`);
  for (const { file, cases } of lines.map((line) => JSON.parse(line)))
    counts.set(file, (counts.get(file) ?? 0) + cases);
  return status === 0;
}

const failed = await withTemporaryFolder((folder) => {
  for (let seed = firstSeed; total() < wanted; seed++) {
    const share = total() ? ((wanted - total()) * (seed - firstSeed)) / total() : 1;
    // Some tests count how many of their cases were of use, so none gets fewer than in `npm test`.
    const scale = Math.min(Math.max(fullScale * share, 1), fullScale);
    if (!runRound(seed, scale, join(folder, 'tally'))) return seed;
    console.log(`Seed ${seed} passed: ${total()} of ${wanted} cases.`);
  }
  return undefined;
});
for (const [file, cases] of [...counts].sort())
  console.log(`${String(cases).padStart(9)}  ${relative(root, file)}`);
console.log(`${String(total()).padStart(9)}  cases ran`);
if (failed !== undefined)
  fail(
    `To repeat the failure: npm run test:long -- --seed ${failed} --scale ${fullScale} --cases 1 FILE`,
  );
