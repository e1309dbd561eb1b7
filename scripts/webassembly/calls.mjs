// Lowers calls: of the project's own functions and methods, and of what the runtime stands in for.
import ts from 'typescript';
import { callMath } from './arithmetic.mjs';
import { NONE, constantOf, convert, isPointer, refuse } from './values.mjs';

/** @typedef {import('./values.mjs').Value} Value @typedef {import('./program.mjs').Scope} Scope */

/**
 * What the runtime has in place of the functions of numeric/ that keep state, and of arrays' methods.
 * Each has the kinds of its arguments and of its result; the last arguments may have defaults.
 * @type {Record<string, { takes: Value['kind'][], gives: Value['kind'], defaults?: number[] }>}
 */
const RUNTIME = {
  floats: { takes: ['int'], gives: 'floats' },
  integers: { takes: ['int'], gives: 'ints' },
  binomials: { takes: ['int'], gives: 'floats' },
  copyOf_floats: { takes: ['floats', 'int'], gives: 'floats', defaults: [-1] },
  copyOf_list: { takes: ['list'], gives: 'floats' },
  fill_floats: { takes: ['floats', 'float', 'int', 'int'], gives: 'floats', defaults: [0, -1] },
  set_floats: { takes: ['floats', 'floats', 'int'], gives: 'none', defaults: [0] },
  set_ints: { takes: ['ints', 'ints'], gives: 'none' },
  sort_floats: { takes: ['floats'], gives: 'floats' },
  push_list: { takes: ['list', 'float'], gives: 'none' },
  includes_list: { takes: ['list', 'float'], gives: 'word' },
};

/** @type {(node: ts.CallExpression | ts.NewExpression, scope: Scope, lower: Function) => Value} */
export function lowerCall(node, scope, lower) {
  const { program } = scope;
  const callee = node.expression;
  const values = node.arguments.map((argument) => lower(argument, scope));
  const isMethod = ts.isPropertyAccessExpression(callee);
  const name = isMethod ? callee.name.text : callee.getText();
  if (isMethod && callee.expression.getText() === 'Math') return callMath(name, values, node);
  if (name === 'collectGarbage') return collectGarbage(scope);
  if (name === 'Float64Array') return callRuntime('floats', values, node);
  const { valueDeclaration: declaration } = program.symbolOf(isMethod ? callee.name : callee);
  const self = isMethod ? lower(callee.expression, scope) : undefined;
  if (self && self.kind !== 'object')
    return callRuntime(`${name}_${self.kind}`, [self, ...values], node);
  if (name === 'copyOf') return callRuntime(`${name}_${values[0].kind}`, values, node);
  if (name in RUNTIME) return callRuntime(name, values, node);
  if (!ts.isFunctionLike(declaration) && !ts.isClassLike(declaration)) {
    if (values.length !== 1) refuse(node, 'a function as a value');
    return { code: `callback(${convert(values[0], 'float', node)})`, kind: 'none' };
  }
  if (declaration.getSourceFile().isDeclarationFile) refuse(node, 'this function');

  // A default may name the parameters before it.
  const before = scope.within();
  const codes = parametersOf(declaration).map((parameter, i) => {
    const value =
      values[i] ?? (parameter.initializer ? lower(parameter.initializer, before) : NONE);
    if (ts.isIdentifier(parameter.name)) before.values.set(program.symbolOf(parameter.name), value);
    program.checkConstant(parameter.name.getText(), value, node);
    return convert(value, program.widen(parameter, parameter, value), node);
  });
  const compiled = program.functionOf(declaration);
  const code = `${compiled.name}(${[...(self ? [self.code] : []), ...codes].join(', ')})`;
  return { code, kind: compiled.result() };
}

/** @type {(declaration: ts.Declaration) => readonly ts.ParameterDeclaration[]} */
export function parametersOf(declaration) {
  if (!ts.isClassLike(declaration)) return declaration.parameters;
  return declaration.members.find(ts.isConstructorDeclaration)?.parameters ?? [];
}

/** @type {(name: string, values: Value[], node: ts.Node) => Value} */
function callRuntime(name, values, node) {
  const { takes, gives, defaults = [] } = RUNTIME[name] ?? refuse(node, 'this method');
  if (values.length > takes.length) refuse(node);
  const codes = takes.map((kind, i) =>
    convert(values[i] ?? constantOf(defaults.at(i - takes.length)), kind, node),
  );
  return { code: `${name}(${codes.join(', ')})`, kind: gives };
}

/** @type {(scope: Scope) => Value} The variables in scope are the roots. */
function collectGarbage(scope) {
  scope.frame.collects = true;
  const roots = [...scope.values.values()].filter(({ kind }) => isPointer(kind));
  const moves = roots.map(({ code }) => `${code} = moved(${code});`);
  return {
    code: `if (startCollection(mark)) { ${moves.join(' ')} endCollection(); }`,
    kind: 'none',
  };
}
