// Timing, memory and printing for the suites.
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

/**
 * The shortest time of several passes, in milliseconds. The first pass only warms up.
 * @param {() => unknown} work
 * @param {number} [budget] Passes are repeated for about this many milliseconds.
 * @returns {number}
 */
export function time(work, budget = 500) {
  work();
  let best = Infinity;
  const deadline = performance.now() + budget;
  do {
    const start = performance.now();
    work();
    best = Math.min(best, performance.now() - start);
  } while (performance.now() < deadline);
  return best;
}

/**
 * Runs an ES module's source in a new process, whose peak memory is then its own.
 * @param {string} source May import 'leancurve' and './data.mjs'.
 * @returns {{ milliseconds: number, megabytes: number }}
 */
export function isolated(source) {
  const report = 'console.log(performance.now(), process.resourceUsage().maxRSS / 1024);';
  const output = execFileSync(
    process.execPath,
    ['--input-type=module', '-e', `${source};\n${report}`],
    {
      cwd: fileURLToPath(new URL('.', import.meta.url)),
      encoding: 'utf8',
    },
  );
  const [milliseconds, megabytes] = output.trim().split('\n').at(-1).split(' ').map(Number);
  return { milliseconds, megabytes };
}

/** @type {(value: unknown) => string} */
const cell = (value) =>
  typeof value === 'number' && !Number.isInteger(value)
    ? String(Number(value.toPrecision(3)))
    : String(value ?? '');

/**
 * Prints a Markdown table whose columns are the keys of the rows.
 * @param {string} title
 * @param {Record<string, unknown>[]} rows
 */
export function table(title, rows) {
  const columns = [...new Set(rows.flatMap(Object.keys))];
  const lines = [columns, ...rows.map((row) => columns.map((column) => cell(row[column])))];
  const widths = columns.map((_, i) => Math.max(3, ...lines.map((line) => line[i].length)));
  lines.splice(
    1,
    0,
    widths.map((width) => '-'.repeat(width)),
  );
  console.log(`\n### ${title}\n`);
  for (const line of lines)
    console.log(`| ${line.map((text, i) => text.padEnd(widths[i])).join(' | ')} |`);
}

/** @type {(values: number[]) => number} */
export const sum = (values) => values.reduce((total, value) => total + value, 0);
