// JavaScript's operators and `Math` on lowered values, with the same results to the bit.
import { affine, commonKind, constantOf, convert, partsOf, refuse, typeName } from './values.mjs';

/** @typedef {import('./values.mjs').Value} Value @typedef {import('typescript').Node} Node */

/** @type {Record<string, (a: number, b: number) => number>} */
const FOLDS = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '**': (a, b) => a ** b,
  '>>': (a, b) => a >> b,
  '&': (a, b) => a & b,
  '<': (a, b) => Number(a < b),
  '<=': (a, b) => Number(a <= b),
  '>': (a, b) => Number(a > b),
  '>=': (a, b) => Number(a >= b),
  '===': (a, b) => Number(a === b),
  '!==': (a, b) => Number(a !== b),
};
const COMPARISONS = { '<': 'lt', '<=': 'le', '>': 'gt', '>=': 'ge', '===': 'eq', '!==': 'ne' };
const ARITHMETIC = { '+': 'add', '-': 'sub', '*': 'mul', '/': 'div' };

/** @type {(operator: string, a: Value, b: Value, node: Node) => Value} */
export function operate(operator, a, b, node) {
  const compares = operator in COMPARISONS;
  if (a.constant !== undefined && b.constant !== undefined && operator in FOLDS) {
    const folded = constantOf(FOLDS[operator](a.constant, b.constant));
    return compares ? { ...folded, kind: 'word' } : folded;
  }
  let kind = commonKind([a, b]);
  if (operator === '**')
    return b.constant === 2 ? callMath('square', [a], node) : callMath('pow', [a, b], node);
  if (operator === '/' && kind === 'int') kind = 'float';
  if (['>>', '<<', '&', '|'].includes(operator)) kind = 'int';
  if (kind === 'lane' || (kind === 'int' && ['+', '-', '*'].includes(operator)))
    return operateOnIndices(operator, a, b, node);
  const [x, y] = [a, b].map((value) => convert(value, kind, node));
  if (kind === 'pair')
    return {
      code: `f64x2.${COMPARISONS[operator] ?? ARITHMETIC[operator] ?? refuse(node)}(${x}, ${y})`,
      kind,
    };
  if (compares) return { code: `<i32>(${x} ${operator.slice(0, 2)} ${y})`, kind: 'word' };
  if (kind !== 'int' && !(kind === 'float' && operator in ARITHMETIC)) refuse(node);
  if (operator === '|' && b.constant === 0) return { code: x, kind };
  return { code: `(${x} ${operator} ${y})`, kind };
}

/** @type {(operator: string, a: Value, b: Value, node: Node) => Value} */
function operateOnIndices(operator, a, b, node) {
  if (!['+', '-', '*'].includes(operator)) refuse(node, 'a test that differs by lane');
  const [[x, i], [y, j]] = [partsOf(a), partsOf(b)];
  const [p, q] = [a.stride ?? 0, b.stride ?? 0];
  if (operator === '+') return affine(x && y ? `(${x} + ${y})` : x || y, i + j, p + q);
  if (operator === '-') return affine(y ? `(${x || '<i32>0'} - ${y})` : x, i - j, p - q);
  if (a.constant !== undefined) return affine(y && `(${y} * ${a.code})`, i * j, i * q);
  if (b.constant !== undefined) return affine(x && `(${x} * ${b.code})`, i * j, p * j);
  if (p || q) refuse(node, 'an index whose lanes are an unknown distance apart');
  return { code: `(${a.code} * ${b.code})`, kind: 'int' };
}

/** The functions that are instructions. The others are the host's own, so that they round alike. */
const INSTRUCTIONS = ['sqrt', 'abs', 'floor', 'ceil', 'min', 'max'];
const IN_RUNTIME = ['square', 'sign', 'round', 'pow', 'log', 'acos'];

/** @type {(name: string, values: Value[], node: Node) => Value} */
export function callMath(name, values, node) {
  if (values.every(({ constant }) => constant !== undefined) && name in Math)
    return constantOf(Math[name](...values.map(({ constant }) => constant)));
  let kind = commonKind(values);
  if (kind === 'int' && !['abs', 'min', 'max'].includes(name)) kind = 'float';
  const codes = values.map((value) => convert(value, kind, node));
  if (IN_RUNTIME.includes(name) && kind === 'float')
    return { code: `${name}(${codes.join(', ')})`, kind };
  if (!INSTRUCTIONS.includes(name)) refuse(node, 'this function');
  const call = kind === 'pair' ? `f64x2.${name}` : `${name}<${typeName(kind)}>`;
  const code =
    codes.length === 1 ? `${call}(${codes[0]})` : codes.reduce((a, b) => `${call}(${a}, ${b})`);
  return { code, kind };
}
