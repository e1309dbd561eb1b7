// Lowers statements. Short loops of a known length are unrolled, and a loop under `// @simd` takes two
// of its turns at once. Its turns must not depend on each other, which is not checked.
import ts from 'typescript';
import { lower, lowerEffect, lowerTest } from './expressions.mjs';
import { NONE, affine, constantOf, convert, refuse } from './values.mjs';

/** @typedef {import('./values.mjs').Value} Value @typedef {import('./program.mjs').Scope} Scope */

/** The axes of a point and its weight. Unrolling more adds more bytes than speed. */
const MAX_UNROLLED = 4;

/** @type {(node: ts.Statement, scope: Scope) => string} */
export function lowerStatement(node, scope) {
  if (ts.isBlock(node)) {
    const inner = scope.within();
    return `{\n${node.statements.map((each) => lowerStatement(each, inner)).join('\n')}\n}`;
  }
  if (ts.isVariableStatement(node)) return declareAll(node.declarationList.declarations, scope);
  if (ts.isExpressionStatement(node)) return `${lowerEffect(node.expression, scope).join('; ')};`;
  if (ts.isIfStatement(node)) {
    const test = lowerTest(node.expression, scope);
    /** @type {(branch: ts.Statement | undefined) => string} */
    const block = (branch) => `{ ${branch ? lowerStatement(branch, scope) : ''} }`;
    if (test.constant !== undefined)
      return block(test.constant ? node.thenStatement : node.elseStatement);
    const branches = `${block(node.thenStatement)} else ${block(node.elseStatement)}`;
    return `if (${convert(test, 'word', node)}) ${branches}`;
  }
  if (ts.isWhileStatement(node))
    return `while (${lowerTest(node.expression, scope).code}) { ${lowerStatement(node.statement, scope)} }`;
  if (ts.isForStatement(node)) return lowerLoop(node, scope.within());
  if (ts.isBreakOrContinueStatement(node) && !node.label) return node.getText();
  if (!ts.isReturnStatement(node)) refuse(node);
  const value = node.expression ? lower(node.expression, scope) : NONE;
  const kind = scope.frame.result(value);
  return kind === 'none' ? `${value.code}; return;` : `return ${convert(value, kind, node)};`;
}

/** @type {(declarations: readonly ts.VariableDeclaration[], scope: Scope) => string} */
const declareAll = (declarations, scope) =>
  declarations
    .map(({ name, initializer }) =>
      declare(name, initializer ? lower(initializer, scope) : NONE, scope),
    )
    .join('\n');

/** @type {(name: ts.BindingName, value: Value, scope: Scope) => string} */
export function declare(name, value, scope) {
  if (ts.isIdentifier(name)) return scope.declare(name, value);
  if (!ts.isObjectBindingPattern(name)) refuse(name);
  const object = { code: scope.temporary(), kind: value.kind };
  const parts = name.elements.map((element) => {
    if (element.initializer || element.dotDotDotToken) refuse(element);
    const { text } = element.propertyName ?? element.name;
    return declare(element.name, scope.program.readField(object, text, element.name), scope);
  });
  return [`${object.code} = ${value.code};`, ...parts].join('\n');
}

/** @type {(node: ts.ForStatement, scope: Scope) => string} */
function lowerLoop(node, scope) {
  const { initializer, condition, incrementor, statement } = node;
  if (initializer && !ts.isVariableDeclarationList(initializer)) refuse(node);
  const counter = counterOf(node, scope);
  const { from, to } = counter ?? {};
  const comment = node.getFullText().slice(0, node.getLeadingTriviaWidth());
  const short =
    to?.constant - from?.constant <= (comment.includes('// @unroll') ? Infinity : MAX_UNROLLED);
  if (comment.includes('// @simd')) {
    if (!counter || initializer.declarations.length > 1 || scope.lanes) refuse(node, 'this loop');
    return (short ? unrollLanes : loopLanes)(node, counter, scope);
  }
  if (short) return unroll(node, counter, scope);
  const start = declareAll(initializer?.declarations ?? [], scope);
  const test = condition ? lowerTest(condition, scope).code : '';
  const body = lowerStatement(statement, scope);
  const next = incrementor ? lowerEffect(incrementor, scope).join(', ') : '';
  return `{ ${start} for (; ${test}; ${next}) { ${body} } }`;
}

/**
 * @typedef {{ symbol: ts.Symbol, from: Value, to: Value }} Counter
 * @type {(node: ts.ForStatement, scope: Scope) => Counter | undefined} If it is `for (let k = from; k < to; k++)`.
 */
function counterOf({ initializer, condition, incrementor, statement }, scope) {
  const [first, ...others] = initializer?.declarations ?? [];
  if (!first || !condition || !incrementor || !ts.isBinaryExpression(condition)) return undefined;
  const name = first.name.getText();
  const bound = condition.right.getText();
  const counts =
    `${condition.left.getText()} ${condition.operatorToken.getText()}` === `${name} <` &&
    incrementor.getText().split(',')[0] === `${name}++` &&
    ![first, ...others].some((each) => new RegExp(`\\b${each.name.getText()}\\b`).test(bound));
  if (!counts || jumps(statement)) return undefined;
  const [from, to] = [first.initializer, condition.right].map((each) => lower(each, scope));
  return { symbol: scope.program.symbolOf(first.name), from, to };
}

/** @type {(node: ts.Node) => boolean} Whether a `break` or a `continue` leaves this body. */
const jumps = (node) =>
  ts.isBreakOrContinueStatement(node) ||
  (!ts.isIterationStatement(node, false) && ts.forEachChild(node, jumps) === true);

/** @type {(node: ts.ForStatement, counter: Counter, value: Value, scope: Scope) => string} */
function turnOf({ statement }, { symbol }, value, scope) {
  const inner = scope.within(value.kind === 'lane');
  inner.values.set(symbol, value);
  return `{ ${lowerStatement(statement, inner)} }`;
}

/** @type {(node: ts.ForStatement, counter: Counter, scope: Scope) => string} */
function unroll(node, counter, scope) {
  const lines = [declareAll(node.initializer.declarations.slice(1), scope)];
  /** @type {(step: ts.Expression) => string[]} All but the counter's own step, which is the first. */
  const otherSteps = (step) =>
    ts.isBinaryExpression(step)
      ? [...otherSteps(step.left), ...lowerEffect(step.right, scope)]
      : [];
  for (let k = counter.from.constant; k < counter.to.constant; k++)
    lines.push(turnOf(node, counter, constantOf(k), scope), ...otherSteps(node.incrementor));
  return `{ ${lines.join(';\n')}; }`;
}

/** @type {(node: ts.ForStatement, counter: Counter, scope: Scope) => string} */
function unrollLanes(node, counter, scope) {
  const turns = [];
  const last = counter.to.constant - 1;
  for (let k = counter.from.constant; k <= last; k += 2)
    turns.push(turnOf(node, counter, k < last ? affine('', k, 1) : constantOf(k), scope));
  return turns.join('\n');
}

/** @type {(node: ts.ForStatement, counter: Counter, scope: Scope) => string} */
function loopLanes(node, counter, scope) {
  const [k, last] = [scope.temporary(), scope.temporary()];
  const [from, to] = [counter.from, counter.to].map((value) => convert(value, 'int', node));
  const isEven = (counter.to.constant - counter.from.constant) % 2 === 0 || isDoubled(node);
  return `${k} = ${from}; ${last} = ${to} - 1;
    for (; ${k} < ${last}; ${k} += 2) ${turnOf(node, counter, affine(k, 0, 1), scope)}
    ${isEven ? '' : `if (${k} == ${last}) ${turnOf(node, counter, { code: k, kind: 'int' }, scope)}`}`;
}

/** @type {(node: ts.ForStatement) => boolean} Whether it runs from 0 to an even multiple, as `k < 2 * n` does. */
const isDoubled = ({ initializer, condition: { right } }) =>
  initializer.declarations[0].initializer.getText() === '0' &&
  ts.isBinaryExpression(right) &&
  right.operatorToken.getText() === '*' &&
  /^[24]$/.test(right.left.getText());
