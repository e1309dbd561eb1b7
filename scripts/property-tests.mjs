// Finds the tests that draw random cases, from their source.
import { existsSync, readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { root } from './support.mjs';

const RUNNER = 'expectForSeeds';

/**
 * The files that have such tests, and a pattern that matches the ends of their full names.
 * @returns {{ files: string[], pattern: string }}
 */
export function findPropertyTests() {
  const all = readdirSync(join(root, 'packages'))
    .map((name) => join('packages', name, 'test'))
    .filter((folder) => existsSync(join(root, folder)))
    .flatMap((folder) =>
      readdirSync(join(root, folder), { recursive: true, encoding: 'utf8' })
        .filter((file) => file.endsWith('.test.ts'))
        .map((file) => join(folder, file)),
    );
  const found = all.map((file) => ({ file, titles: titlesIn(file) }));
  return {
    files: found.filter(({ titles }) => titles.length > 0).map(({ file }) => file),
    pattern: `(${found.flatMap(({ titles }) => titles).join('|')})$`,
  };
}

/**
 * A pattern for the title of each test that calls the runner, itself or through a helper in its file.
 * @param {string} file
 */
function titlesIn(file) {
  const text = readFileSync(join(root, file), 'utf8');
  if (!text.includes(`${RUNNER}(`)) return [];
  const source = ts.createSourceFile(file, text, ts.ScriptTarget.Latest, true);
  const runners = new Set([RUNNER]);
  /** @type {Set<string>} */
  const titles = new Set();
  /** @type {(node: ts.Node, runner: string) => void} */
  const visit = (node, runner) => {
    if (ts.isCallExpression(node) && node.expression.getText() === runner) {
      const test = ts.findAncestor(node, isTest);
      const helper = ts.findAncestor(node, isNamed);
      if (test) titles.add(patternOf(test.arguments[0]));
      else if (helper?.name) runners.add(helper.name.getText());
      else throw new Error(`${file} calls ${runner} outside any test or named function.`);
    }
    ts.forEachChild(node, (child) => visit(child, runner));
  };
  for (const runner of runners) visit(source, runner);
  return [...titles];
}

/** @type {(node: ts.Node) => node is ts.CallExpression} */
const isTest = (node) => ts.isCallExpression(node) && /^it\b/.test(node.expression.getText());

/** @type {(node: ts.Node) => node is ts.FunctionDeclaration | ts.VariableDeclaration} */
const isNamed = (node) => ts.isFunctionDeclaration(node) || ts.isVariableDeclaration(node);

/**
 * Whatever `it.each` or a template fills in may be anything.
 * @param {ts.Expression} title
 */
function patternOf(title) {
  const text = ts.isStringLiteralLike(title) ? title.text : title.getText().slice(1, -1);
  return text
    .split(/%[sdifjo#$]|\$\{.*?\}|\$[\w.]+/)
    .map((part) => part.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'))
    .join('.*');
}
