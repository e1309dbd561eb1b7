// What an expression lowers to: AssemblyScript text, and the kind of value that it has.
import { relative } from 'node:path';
import ts from 'typescript';

/**
 * A `word` is a boolean or one of a union of strings. A `list` is a `number[]`, and `objects` a short array of objects.
 * In a `@simd` loop, a `lane` is an integer and the one a `stride` on, and a `pair` two doubles.
 * @typedef {'int' | 'float' | 'word' | 'lane' | 'pair' | 'floats' | 'ints' | 'list' | 'objects' | 'object' | 'callback' | 'none'} Kind
 * @typedef {object} Value
 * @property {string} code
 * @property {Kind} kind
 * @property {number} [constant]
 * @property {string} [base] An integer is `base + offset`, so that the offset can go into a load or a store.
 * @property {number} [offset]
 * @property {number} [stride]
 */

/** @type {Value} */
export const NONE = { code: '<i32>0', kind: 'none', constant: 0 };

/** @type {(node: ts.Node, what?: string) => never} */
export function refuse(node, what = 'this syntax') {
  const file = node.getSourceFile();
  const { line } = file.getLineAndCharacterOfPosition(node.getStart());
  throw new Error(
    `${relative('.', file.fileName)}:${line + 1}: ${what} cannot be compiled to WebAssembly: ${node.getText().split('\n')[0]}`,
  );
}

/** @type {(checker: ts.TypeChecker, type: ts.Type, node: ts.Node) => Kind | 'number'} */
export function kindOfType(checker, type, node) {
  const present = checker.getNonNullableType(type);
  const parts = present.isUnion() ? present.types : [present];
  /** @type {(flags: ts.TypeFlags) => boolean} */
  const is = (flags) => parts.every((part) => part.flags & flags);
  if (is(ts.TypeFlags.Never | ts.TypeFlags.Void)) return 'none';
  if (is(ts.TypeFlags.NumberLike))
    return present === type ? 'number' : refuse(node, 'a number that may be missing');
  if (is(ts.TypeFlags.BooleanLike | ts.TypeFlags.StringLiteral)) return 'word';
  if (!is(ts.TypeFlags.Object | ts.TypeFlags.Intersection)) refuse(node, 'this type');
  const [first] = parts;
  if (parts.some(({ symbol }) => /^(Float64Array|ArrayLike)$/.test(symbol?.name))) return 'floats';
  if (first.symbol?.name === 'Int32Array') return 'ints';
  if (first.getCallSignatures().length > 0) return 'callback';
  if (!checker.isArrayLikeType(first)) return 'object';
  const item = first.getNumberIndexType();
  return item.flags & (ts.TypeFlags.NumberLike | ts.TypeFlags.Never) ? 'list' : 'objects';
}

/** @type {(kind: Kind | 'number') => boolean} */
export const isPointer = (kind) => ['floats', 'ints', 'list', 'objects', 'object'].includes(kind);

/** @type {(kind: Kind) => string} */
export const typeName = (kind) => (kind === 'float' ? 'f64' : kind === 'pair' ? 'v128' : 'i32');

/** Whole numbers above this are doubles, so that a product of an index and a constant cannot overflow. */
const MAX_INT = 2 ** 16;

/** @type {(constant: number) => Value} */
export function constantOf(constant) {
  return Number.isInteger(constant) && Math.abs(constant) <= MAX_INT && !Object.is(constant, -0)
    ? { code: `<i32>(${constant})`, kind: 'int', constant, base: '', offset: constant }
    : { code: floatText(constant), kind: 'float', constant };
}

/** @type {(x: number) => string} */
const floatText = (x) => `<f64>(${x.toExponential()})`;

/** @type {(base: string, offset: number, stride: number) => Value} */
export function affine(base, offset, stride) {
  if (base === '' && stride === 0) return constantOf(offset);
  const code = offset === 0 && base ? base : `(${base || '<i32>0'} + <i32>(${offset}))`;
  return { code, kind: stride ? 'lane' : 'int', base, offset, stride };
}

/** @type {(value: Value) => [string, number]} */
export const partsOf = ({ code, base = code, offset = 0 }) => [base, offset];

/** @type {(value: Value, kind: Kind, node: ts.Node) => string} */
export function convert(value, kind, node) {
  const { code, constant, kind: from } = value;
  if (from === kind || (from === 'none' && typeName(kind) === 'i32')) return code;
  if (kind === 'pair') return `f64x2.splat(${convert(value, 'float', node)})`;
  if (kind === 'float' && from === 'int')
    return constant === undefined ? `<f64>(${code})` : floatText(constant);
  if (kind === 'int' && from === 'float') return `<i32>(${code})`;
  return refuse(node, `a ${from} in the place of a ${kind}`);
}

/** @type {(values: Value[]) => Kind} The kind that holds them all. */
export function commonKind(values) {
  const kinds = values.map(({ kind }) => kind);
  return (
    ['pair', 'float', 'lane'].find((kind) => kinds.includes(kind)) ??
    kinds.find((kind) => kind !== 'none') ??
    'none'
  );
}
