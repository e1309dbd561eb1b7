// Compares the built package's public API with the checked-in report.
// Usage: npm run check:api [-- --write]
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { format, resolveConfig } from 'prettier';
import ts from 'typescript';
import { fail, manifestOf, root } from './support.mjs';

const REPORT = 'packages/api-report.md';

const { name: packageName, exports: subpaths } = manifestOf(root);
const entries = Object.entries(subpaths)
  .filter(([, target]) => target.import)
  .map(([path, target]) => ({
    name: packageName + path.slice(1),
    file: join(root, target.import.types),
  }));
const program = ts.createProgram(
  entries.map(({ file }) => file),
  { module: ts.ModuleKind.NodeNext, types: [] },
);
const checker = program.getTypeChecker();
const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });

/** @type {(symbol: ts.Symbol) => ts.Symbol} */
const resolve = (symbol) =>
  symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;

/** @type {(symbol: ts.Symbol) => ts.Node[]} The package's own top-level statements for a name. */
const statementsOf = ({ declarations = [] }) =>
  declarations
    .map((node) => (ts.isVariableDeclaration(node) ? node.parent.parent : node))
    .filter(
      ({ parent }) =>
        parent && ts.isSourceFile(parent) && !parent.fileName.includes('/node_modules/'),
    );

/** @type {(node: ts.Node, found: Set<ts.Symbol>) => void} Adds the names that a declaration uses. */
function addUsed(node, found) {
  const symbol = ts.isIdentifier(node) ? checker.getSymbolAtLocation(node) : undefined;
  if (symbol && statementsOf(resolve(symbol)).length > 0) found.add(resolve(symbol));
  ts.forEachChild(node, (child) => addUsed(child, found));
}

/** @type {(symbol: ts.Symbol, prefix: string) => string} */
const print = (symbol, prefix) =>
  statementsOf(symbol)
    .map((node) => printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile()))
    .map((text) => prefix + text.replace(/^(export )?(declare )?/, ''))
    .join('\n');

/** @type {Set<ts.Symbol>} */
const listed = new Set();

/** @type {(entry: { name: string, file: string }) => string} */
function sectionOf({ name, file }) {
  const exported = checker.getExportsOfModule(
    checker.getSymbolAtLocation(program.getSourceFile(file)),
  );
  const symbols = new Set(exported.map(resolve));
  const named = new Set(symbols);
  // A type that is not exported is still a promise if a signature uses it.
  for (const symbol of symbols) for (const node of statementsOf(symbol)) addUsed(node, symbols);
  const blocks = [...symbols]
    .filter((symbol) => named.has(symbol) || !listed.has(symbol))
    .sort((a, b) => a.name.localeCompare(b.name, 'en'))
    .map((symbol) => print(symbol, named.has(symbol) ? 'export ' : ''));
  for (const symbol of symbols) listed.add(symbol);
  const names = exported.map((symbol) => `\`${symbol.name}\``).sort();
  return `## ${name}\n\n${names.join(', ')}\n\n\`\`\`ts\n${blocks.join('\n\n')}\n\`\`\``;
}

const path = join(root, REPORT);
const heading =
  '# Public API\n\nWritten by `npm run check:api -- --write`; CI compares it with the build.';
const report = await format([heading, ...entries.map(sectionOf)].join('\n\n'), {
  ...(await resolveConfig(path)),
  filepath: path,
});

if (parseArgs({ options: { write: { type: 'boolean' } } }).values.write)
  writeFileSync(path, report);
const stored = existsSync(path) ? readFileSync(path, 'utf8').replaceAll('\r\n', '\n') : '';
if (stored !== report) {
  const [old, built] = [stored, report].map((text) => text.split('\n'));
  const at = built.findIndex((line, i) => line !== old[i]);
  fail(
    `The public API differs from ${REPORT} at line ${at + 1}:\n- ${old[at] ?? ''}\n+ ${built[at] ?? ''}\n` +
      'If the change is meant, run: npm run check:api -- --write',
  );
}
console.log(`The public API matches ${REPORT}.`);
