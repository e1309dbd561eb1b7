// Checks the direction of imports, and that core uses nothing of a browser or of Node.
import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { brokenRule } from './import-rules.mjs';
import { fail, root } from './support.mjs';

/** @type {(folder: string) => string[]} */
const sourcesIn = (folder) =>
  readdirSync(join(root, folder), { withFileTypes: true }).flatMap((entry) => {
    const path = `${folder}/${entry.name}`;
    if (/^(node_modules|dist|\..*)$/.test(entry.name)) return [];
    if (entry.isDirectory()) return sourcesIn(path);
    return /\.([cm]?[jt]s|jscad)$/.test(path) ? [path] : [];
  });

/** @type {(file: string) => string[]} */
function importFaults(file) {
  const found = ts.preProcessFile(readFileSync(join(root, file), 'utf8'), true, true);
  const { importedFiles, typeReferenceDirectives, libReferenceDirectives } = found;
  return [...importedFiles, ...typeReferenceDirectives, ...libReferenceDirectives].flatMap(
    ({ fileName }) => {
      const rule = brokenRule(file, fileName);
      return rule ? [`${file} imports "${fileName}", but ${rule}.`] : [];
    },
  );
}

/**
 * Compiles core alone. Beside the adapters it would see the browser's names, which three brings in.
 * @param {string[]} files
 * @returns {string[]}
 */
function globalFaults(files) {
  const { config } = ts.readConfigFile(join(root, 'tsconfig.base.json'), ts.sys.readFile);
  const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, root);
  const program = ts.createProgram(
    files.map((file) => join(root, file)),
    options,
  );
  return program.getSemanticDiagnostics().map(({ file, messageText }) => {
    return `${file?.fileName}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`;
  });
}

const files = ['packages', 'examples', 'bench'].flatMap(sourcesIn);
const core = files.filter((file) => file.startsWith('packages/core/src/'));
const faults = [...files.flatMap(importFaults), ...globalFaults(core)];
if (faults.length > 0) fail(faults.join('\n'));
console.log(`The imports of ${files.length} files keep to their direction.`);
