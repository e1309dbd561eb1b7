// Bundlers keep every method of a class. This drops those that no code names, which holds for code
// that never computes a method's name.
import ts from 'typescript';
import { nodesOf, parse } from './syntax.mjs';

/** The language calls these without naming them. */
const IMPLICIT = ['toString', 'valueOf', 'toJSON', 'then', 'next'];

/** @type {(node: ts.Node) => string | undefined} Of a method, a function, or `A.b = function`. */
function definedName(node) {
  if (ts.isFunctionDeclaration(node)) return node.name.text;
  if (ts.isMethodDeclaration(node) && ts.isClassLike(node.parent)) return node.name.text;
  if (!ts.isExpressionStatement(node)) return undefined;
  const { left, operatorToken, right } = node.expression;
  if (operatorToken?.kind !== ts.SyntaxKind.EqualsToken) return undefined;
  return ts.isPropertyAccessExpression(left) && ts.isFunctionExpression(right)
    ? left.name.text
    : undefined;
}

/**
 * @param {string} code
 * @param {string[]} called The names that other code may call.
 * @returns {string}
 */
export function withoutUnusedMethods(code, called) {
  const file = parse(code);
  const definitions = nodesOf(file).filter(definedName);
  const used = new Set([...IMPLICIT, ...called]);
  const addNames = (node) => {
    if (ts.isPropertyAccessExpression(node) && node.expression.text === 'Math') return;
    if (ts.isMemberName(node) || ts.isStringLiteral(node)) used.add(node.text);
    ts.forEachChild(node, (child) => void (definedName(child) || addNames(child)));
  };
  addNames(file);
  for (const name of used)
    definitions.filter((node) => definedName(node) === name).forEach(addNames);

  let [kept, at] = ['', 0];
  for (const node of definitions) {
    if (node.pos < at || used.has(definedName(node))) continue;
    kept += code.slice(at, node.pos) + ';';
    at = node.end;
  }
  return kept + code.slice(at);
}
