// Usage: npm run bench [-- SUITE …]
import { readdirSync } from 'node:fs';
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';

const { positionals } = parseArgs({ allowPositionals: true });
const suites = readdirSync(new URL('suites', import.meta.url)).map((file) =>
  file.replace('.mjs', ''),
);
const unknown = positionals.find((name) => !suites.includes(name));
if (unknown !== undefined) {
  console.error(`There is no suite "${unknown}". Choose from: ${suites.join(', ')}.`);
  process.exit(2);
}

console.log(`Node ${process.versions.node} on ${cpus()[0]?.model}, ${cpus().length} cores`);
for (const name of positionals.length > 0 ? positionals : suites) {
  const suite = await import(`./suites/${name}.mjs`);
  await suite.run();
}
