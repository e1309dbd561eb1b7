// Lowers expressions, apart from calls.
import ts from 'typescript';
import { operate } from './arithmetic.mjs';
import { lowerCall } from './calls.mjs';
import { NONE, commonKind, constantOf, convert, isPointer } from './values.mjs';
import { partsOf, refuse, typeName } from './values.mjs';

/** @typedef {import('./values.mjs').Value} Value @typedef {import('./program.mjs').Scope} Scope */

/** @type {(node: ts.Expression, scope: Scope) => Value} */
export function lower(node, scope) {
  const { program } = scope;
  if (ts.isParenthesizedExpression(node) || ts.isAsExpression(node))
    return lower(node.expression, scope);
  if (ts.isNumericLiteral(node)) return constantOf(Number(node.text));
  if (ts.isStringLiteral(node)) return wordOf(program.numberOf(node.text));
  if (node.kind === ts.SyntaxKind.TrueKeyword) return wordOf(1);
  if (node.kind === ts.SyntaxKind.FalseKeyword) return wordOf(0);
  if (node.kind === ts.SyntaxKind.NullKeyword) return NONE;
  if (node.kind === ts.SyntaxKind.ThisKeyword) return { code: 'self', kind: 'object' };
  if (ts.isIdentifier(node)) return lowerName(node, program.symbolOf(node), scope);
  if (ts.isPropertyAccessExpression(node)) {
    if (node.questionDotToken) refuse(node);
    const builtIn = { Math, Number }[node.expression.getText()];
    if (builtIn) return constantOf(builtIn[node.name.text]);
    return program.readField(lower(node.expression, scope), node.name.text, node);
  }
  if (ts.isElementAccessExpression(node)) {
    const element = elementOf(node, scope);
    return loadFrom(element.address, element);
  }
  if (ts.isPrefixUnaryExpression(node) || ts.isPostfixUnaryExpression(node))
    return lowerUnary(node, scope);
  if (ts.isBinaryExpression(node)) return lowerBinary(node, scope);
  if (ts.isConditionalExpression(node)) return lowerChoice(node, scope);
  if (ts.isObjectLiteralExpression(node)) return lowerObject(node, scope);
  if (ts.isArrayLiteralExpression(node)) return lowerArray(node, scope);
  if (ts.isCallExpression(node) || ts.isNewExpression(node)) return lowerCall(node, scope, lower);
  return refuse(node);
}

/** @type {(constant: number) => Value} */
const wordOf = (constant) => ({ ...constantOf(constant), kind: 'word' });

/** @type {(node: ts.Identifier, symbol: ts.Symbol, scope: Scope) => Value} */
function lowerName(node, symbol, scope) {
  if (node.text === 'undefined') return NONE;
  if (node.text === 'Infinity') return constantOf(Infinity);
  const local = scope.values.get(symbol);
  if (local) return local;
  const declaration = symbol.valueDeclaration;
  const isConstant =
    ts.isVariableDeclaration(declaration) && declaration.parent.flags & ts.NodeFlags.Const;
  const value = isConstant ? lower(declaration.initializer, scope) : undefined;
  return value?.constant === undefined ? refuse(node, 'state outside a function') : value;
}

/** @typedef {{ address: string, offset: number, kind: Value['kind'], stride?: number }} Element */

/** @type {(address: string, element: Element) => Value} */
function loadFrom(address, { offset, kind, stride }) {
  if (!(stride > 1)) return { code: `load<${typeName(kind)}>(${address}, ${offset})`, kind };
  const first = `v128.load64_zero(${address}, ${offset})`;
  return { code: `v128.load64_lane(${address}, ${first}, 1, ${offset + 8 * stride})`, kind };
}

/** @type {(node: ts.ElementAccessExpression, scope: Scope) => Element} */
function elementOf(node, scope) {
  const array = lower(node.expression, scope);
  const given = lower(node.argumentExpression, scope);
  const index = given.kind === 'float' ? { code: convert(given, 'int', node), kind: 'int' } : given;
  const kinds = { floats: 'float', list: 'float', ints: 'int', objects: 'object' };
  let kind = kinds[array.kind] ?? refuse(node);
  if (index.kind === 'lane') kind = kind === 'float' ? 'pair' : refuse(node, 'lanes of integers');
  const items = array.kind === 'list' ? `load<i32>(${array.code})` : array.code;
  const { stride } = index;
  if (stride < 0) refuse(node, 'lanes that go backward');
  const shift = array.kind === 'ints' ? 2 : 3;
  if (scope.program.checked) {
    const width = (stride ?? 0) + 1;
    const length = array.kind === 'list' ? `load<i32>(${array.code}, 8)` : '-1';
    const address = `checked(${items}, ${length}, ${index.code}, ${width}, ${shift})`;
    return { address, offset: 0, kind, stride };
  }
  // An instruction's own offset cannot be negative.
  const [base, offset] = partsOf(index)[1] < 0 ? [index.code, 0] : partsOf(index);
  const address = base === '' ? items : `(${items} + (${base} << ${shift}))`;
  return { address, offset: offset << shift, kind, stride };
}

/** @type {(node: ts.Expression, scope: Scope) => Value} Whether it is truthy. */
export function lowerTest(node, scope) {
  if (ts.isParenthesizedExpression(node)) return lowerTest(node.expression, scope);
  const operator = ts.isBinaryExpression(node) && node.operatorToken.getText();
  if (operator === '&&' || operator === '||') {
    const left = lowerTest(node.left, scope);
    if (left.constant !== undefined)
      return Boolean(left.constant) === (operator === '&&') ? lowerTest(node.right, scope) : left;
    const right = lowerTest(node.right, scope);
    if (commonKind([left, right]) === 'pair') {
      if (left.kind !== right.kind) refuse(node, 'a test that differs by lane in part');
      return {
        code: `v128.${operator === '&&' ? 'and' : 'or'}(${left.code}, ${right.code})`,
        kind: 'pair',
      };
    }
    return { code: `(${left.code} ${operator} ${right.code})`, kind: 'word' };
  }
  const value = lower(node, scope);
  if (value.constant !== undefined) return wordOf(Number(Boolean(value.constant)));
  if (value.kind === 'word' || value.kind === 'pair') return value;
  return { code: `<i32>(!!${value.code})`, kind: 'word' };
}

/** @type {(node: ts.PrefixUnaryExpression | ts.PostfixUnaryExpression, scope: Scope) => Value} */
function lowerUnary(node, scope) {
  const operator = ts.tokenToString(node.operator);
  const value = (operator === '!' ? lowerTest : lower)(node.operand, scope);
  const { code, kind, constant } = value;
  if (operator === '!')
    return constant === undefined
      ? { code: `<i32>(!${convert(value, 'word', node)})`, kind }
      : wordOf(1 - constant);
  if (operator === '-') {
    if (constant !== undefined) return constantOf(-constant);
    return { code: kind === 'pair' ? `f64x2.neg(${code})` : `(-${code})`, kind };
  }
  if (!['++', '--'].includes(operator) || !ts.isIdentifier(node.operand)) refuse(node);
  scope.checkWritable(node.operand);
  const text = ts.isPrefixUnaryExpression(node) ? operator + code : code + operator;
  return { code: `(${text})`, kind };
}

/** @type {(node: ts.BinaryExpression, scope: Scope) => Value} */
function lowerBinary(node, scope) {
  const operator = node.operatorToken.getText();
  if (isAssignment(node))
    return ts.isIdentifier(node.left)
      ? lowerAssignment(node, scope)
      : refuse(node, 'a nested store');
  if (operator === '&&' || operator === '||' || operator === '??') {
    if (scope.program.kindAt(node) === 'word') return lowerTest(node, scope);
    const values = [lower(node.left, scope), lower(node.right, scope)];
    const kind = commonKind(values);
    if (operator === '??' && !isPointer(kind)) refuse(node);
    const [a, b] = values.map((value) => convert(value, kind, node));
    return { code: `(${a} ${operator === '&&' ? '&&' : '||'} ${b})`, kind };
  }
  return operate(operator, lower(node.left, scope), lower(node.right, scope), node);
}

/** @type {(node: ts.Node) => boolean} */
const isAssignment = (node) =>
  ts.isBinaryExpression(node) &&
  node.operatorToken.kind >= ts.SyntaxKind.FirstAssignment &&
  node.operatorToken.kind <= ts.SyntaxKind.LastAssignment;

/** @type {(node: ts.Expression, scope: Scope) => string[]} The statements of an expression whose value is not used. */
export function lowerEffect(node, scope) {
  if (ts.isBinaryExpression(node) && node.operatorToken.getText() === ',')
    return [...lowerEffect(node.left, scope), ...lowerEffect(node.right, scope)];
  return [(isAssignment(node) ? lowerAssignment(node, scope) : lower(node, scope)).code];
}

/** @type {(node: ts.BinaryExpression, scope: Scope) => Value} */
function lowerAssignment(node, scope) {
  const { program } = scope;
  const { left } = node;
  const operator = node.operatorToken.getText().slice(0, -1);
  /** @type {(old: Value) => Value} */
  const assigned = (old) => {
    const value = lower(node.right, scope);
    if (operator === '') return value;
    if (operator !== '??' && operator !== '||') return operate(operator, old, value, node);
    return { code: `(${old.code} || ${value.code})`, kind: value.kind };
  };
  if (ts.isIdentifier(left)) {
    scope.checkWritable(left);
    const variable = lower(left, scope);
    const value = assigned(variable);
    const kind = scope.widen(program.symbolOf(left), left, value);
    return { code: `(${variable.code} = ${convert(value, kind, node)})`, kind };
  }
  if (ts.isPropertyAccessExpression(left)) {
    if (scope.lanes) refuse(node, 'a store that both lanes make');
    const value = assigned(operator === '' ? NONE : lower(left, scope));
    const { code } = lower(left.expression, scope);
    return { code: program.writeField(code, left.name.text, left, value), kind: 'none' };
  }
  const element = elementOf(left, scope);
  const { address, offset, kind, stride } = element;
  if (scope.lanes && kind !== 'pair') refuse(node, 'a store that both lanes make');
  const value = convert(assigned(loadFrom('place', element)), kind, node);
  const code =
    stride > 1
      ? `v128.store64_lane(place = ${address}, pair = ${value}, 0, ${offset}); v128.store64_lane(place, pair, 1, ${offset + 8 * stride})`
      : `store<${typeName(kind)}>(place = ${address}, ${value}, ${offset})`;
  return { code, kind: 'none' };
}

/** @type {(node: ts.ConditionalExpression, scope: Scope) => Value} */
function lowerChoice(node, scope) {
  const test = lowerTest(node.condition, scope);
  if (test.constant !== undefined)
    return lower(test.constant ? node.whenTrue : node.whenFalse, scope);
  const values = [lower(node.whenTrue, scope), lower(node.whenFalse, scope)];
  const kind = test.kind === 'pair' ? 'pair' : commonKind(values);
  const [a, b] = values.map((value) => convert(value, kind, node));
  const code =
    test.kind === 'pair'
      ? `v128.bitselect(${a}, ${b}, ${test.code})`
      : `(${test.code} ? ${a} : ${b})`;
  return { code, kind };
}

/** @type {(node: ts.ObjectLiteralExpression, scope: Scope) => Value} */
function lowerObject(node, scope) {
  const { program } = scope;
  const object = scope.temporary();
  const expected = program.checker.getContextualType(node);
  const given = node.properties.map((property) => property.name?.text ?? refuse(property));
  for (const { name, flags } of expected?.getNonNullableType().getProperties() ?? [])
    if (flags & ts.SymbolFlags.Optional && !given.includes(name))
      refuse(node, `an object that leaves out ${name}`);
  const fields = [];
  const stores = node.properties.map((property) => {
    const { name } = property;
    const value = ts.isShorthandPropertyAssignment(property)
      ? lowerName(name, program.checker.getShorthandAssignmentValueSymbol(property), scope)
      : lower(property.initializer, scope);
    fields.push(program.fieldAt(name.text, name));
    return program.writeField(object, name.text, name, value);
  });
  const shape = program.layout.shapeOf(fields);
  const code = `(${object} = allocate(${shape}_size, ${shape}_mask), ${stores.join(', ')}, ${object})`;
  return { code, kind: 'object' };
}

/** @type {(node: ts.ArrayLiteralExpression, scope: Scope) => Value} */
function lowerArray(node, scope) {
  const items = node.elements.map((element) => lower(element, scope));
  if (items[0]?.kind !== 'object') {
    const pushed = (list, item) => `push_list(${list}, ${convert(item, 'float', node)})`;
    return { code: items.reduce(pushed, 'newList()'), kind: 'list' };
  }
  const array = scope.temporary();
  const stores = items.map(({ code }, i) => `store<i32>(${array}, ${code}, ${8 * i})`);
  const made = `${array} = allocate(${items.length}, ${2 ** items.length - 1})`;
  return { code: `(${made}, ${stores.join(', ')}, ${array})`, kind: 'objects' };
}
