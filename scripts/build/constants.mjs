// The top-level constants of a chunk. esbuild writes them as `var`, and then neither inlines a number
// nor drops an initialiser such as `2 ** -20` or `Math.cos(x)`, or anything that it refers to.
import ts from 'typescript';
import { nodesOf, parse } from './syntax.mjs';

const OPAQUE = [
  ts.isBinaryExpression,
  ts.isCallExpression,
  ts.isNewExpression,
  ts.isPropertyAccessExpression,
  ts.isElementAccessExpression,
  ts.isTemplateExpression,
  ts.isSpreadElement,
  ts.isSpreadAssignment,
];

const ARITHMETIC = [
  ts.isNumericLiteral,
  ts.isPrefixUnaryExpression,
  ts.isBinaryExpression,
  ts.isParenthesizedExpression,
  ts.isBinaryOperatorToken,
];

/** Longer numbers cost more than their names: inlining them too adds 0.1 kB to a function's bundle. */
const LONGEST = 12;

/** Stands for the mark of a pure call, which minifying would remove. It is as long, so source maps hold. */
const PURE = '$MARKED_PURE$';

/** @type {(node: ts.Node) => boolean} Whether evaluating it does something that a bundler cannot judge. */
function isOpaque(node) {
  if (ts.isFunctionLike(node) || ts.isClassLike(node)) return false;
  return OPAQUE.some((is) => is(node)) || ts.forEachChild(node, isOpaque) === true;
}

/** @type {(initializer: ts.Node, known: Record<string, string>) => string | undefined} */
function numberOf(initializer, known) {
  const isArithmetic = (node) =>
    ts.isIdentifier(node) ? Object.hasOwn(known, node.text) : ARITHMETIC.some((is) => is(node));
  if (!nodesOf(initializer).every(isArithmetic)) return undefined;
  const evaluate = new Function(...Object.keys(known), `return ${initializer.getText()}`);
  const value = evaluate(...Object.values(known).map(Number));
  const text = String(value);
  const isShort = Math.min(text.length, value.toExponential?.().length) <= LONGEST;
  return isShort && Object.is(Number(text), value) ? text : undefined;
}

/** @type {(file: ts.SourceFile) => Set<string>} The names that are exported, or may be assigned to. */
function pinnedNames(file) {
  const { FirstAssignment, LastAssignment, PlusPlusToken, MinusMinusToken } = ts.SyntaxKind;
  const targets = nodesOf(file).flatMap((node) => {
    const operator = node.operatorToken?.kind ?? node.operator;
    if (operator >= FirstAssignment && operator <= LastAssignment) return node.left;
    if (operator === PlusPlusToken || operator === MinusMinusToken) return node.operand;
    if (ts.isForInStatement(node) || ts.isForOfStatement(node)) return node.initializer;
    return ts.isExportSpecifier(node) ? node : [];
  });
  const patterns = targets.filter((node) => !ts.isAccessExpression(node));
  return new Set(patterns.flatMap(nodesOf).map(({ text }) => text));
}

/**
 * Takes short numbers out of a chunk, as `define` for esbuild to inline, and wraps each other opaque
 * initialiser in a call that `markPure` marks. Every line stays where it is.
 * @param {string} code
 * @returns {{ code: string, define: Record<string, string> }}
 */
export function liftConstants(code) {
  const file = parse(code);
  const pinned = pinnedNames(file);
  const define = {};
  let [lifted, at] = ['', 0];
  const replace = (node, text) => {
    lifted += code.slice(at, node.getStart()) + text;
    at = node.end;
  };
  for (const statement of file.statements.filter(ts.isVariableStatement)) {
    const { declarations } = statement.declarationList;
    for (const { name, initializer } of declarations) {
      if (initializer === undefined) continue;
      const isFree = declarations.length === 1 && ts.isIdentifier(name) && !pinned.has(name.text);
      const number = isFree ? numberOf(initializer, define) : undefined;
      if (number !== undefined) {
        define[name.text] = number;
        replace(statement, statement.getText().replace(/.+/g, ''));
      } else if (isOpaque(initializer))
        replace(initializer, `${PURE}(() => (${initializer.getText()}))()`);
    }
  }
  return { code: lifted + code.slice(at), define };
}

/**
 * Says that the constants have no side effects, which `sideEffects: false` says only of whole files.
 * A user's bundle of one function then carries no tables or kernels of the others.
 * @param {string} code From `liftConstants`, minified or not.
 * @returns {string}
 */
export const markPure = (code) => code.replaceAll(PURE, '/*@__PURE__*/');
