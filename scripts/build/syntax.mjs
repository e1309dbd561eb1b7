// What the build's steps share for reading code.
import ts from 'typescript';

/** @type {(code: string) => ts.SourceFile} */
export const parse = (code) => ts.createSourceFile('code.js', code, ts.ScriptTarget.Latest, true);

/** @type {(root: ts.Node) => ts.Node[]} Parents come before their children. */
export function nodesOf(root) {
  const nodes = [];
  const visit = (node) => void (nodes.push(node), ts.forEachChild(node, visit));
  visit(root);
  return nodes;
}

/** @type {(node: ts.Node) => string | undefined} The property that a class, type or literal gets. */
export function declaredName(node) {
  const isMember =
    ts.isClassElement(node) || ts.isTypeElement(node) || ts.isObjectLiteralElement(node);
  return isMember ? node.name?.text : undefined;
}

/** @type {(node: ts.Node) => string | undefined} The property that is read or written by name. */
export function accessedName(node) {
  if (ts.isPropertyAccessExpression(node)) return node.name.text;
  const destructures = ts.isBindingElement(node) && ts.isObjectBindingPattern(node.parent);
  return destructures ? (node.propertyName ?? node.name).text : undefined;
}

/** @type {(node: ts.Node) => string | undefined} A string, which may serve as a key. */
export const quotedName = (node) => (ts.isStringLiteralLike(node) ? node.text : undefined);

/**
 * Each name that a reader finds in the code, as often as it is there.
 * @param {readonly ts.Node[]} roots
 * @param {...(node: ts.Node) => string | undefined} readers
 * @returns {string[]}
 */
export function namesIn(roots, ...readers) {
  const nodes = roots.flatMap(nodesOf);
  return readers.flatMap((read) => nodes.map(read).filter((name) => name !== undefined));
}
