// Lowers some TypeScript functions, and all that they call, to AssemblyScript.
//
// AssemblyScript needs integer types, and lacks destructuring and structural types, so ordinary source
// cannot be given to it as it is. Here a number is an integer until something else is assigned to it:
// the whole program is lowered again until no more numbers turn out to be doubles.
import ts from 'typescript';
import { parametersOf } from './calls.mjs';
import { lower } from './expressions.mjs';
import { Layout } from './layout.mjs';
import { declare, lowerStatement } from './statements.mjs';
import { constantOf, convert, kindOfType, refuse, typeName } from './values.mjs';

/**
 * @typedef {import('./values.mjs').Value} Value
 * @typedef {import('./values.mjs').Kind} Kind
 * @typedef {{ name: string, result: (value?: Value) => Kind, temporaries: number, collects: boolean, text?: string }} Frame
 */

export class Program {
  /** @type {Set<unknown>} The variables, parameters, fields and results that hold doubles. */
  floats = new Set();
  /** @type {Set<ts.Symbol>} The variables that differ by lane. */
  pairs = new Set();
  /** @type {string[]} */
  strings = [];
  /** @type {Map<ts.Declaration, Frame>} */
  frames = new Map();
  layout = new Layout();

  /**
   * @param {ts.TypeChecker} checker
   * @param {Record<string, number>} constants Properties and parameters that always have one value.
   * @param {boolean} checked Whether an index outside its array traps.
   */
  constructor(checker, constants, checked) {
    this.checker = checker;
    this.constants = constants;
    this.checked = checked;
  }

  /** @type {(node: ts.Node) => ts.Symbol} */
  symbolOf(node) {
    const symbol = this.checker.getSymbolAtLocation(node);
    return symbol.flags & ts.SymbolFlags.Alias ? this.checker.getAliasedSymbol(symbol) : symbol;
  }

  /** @type {(node: ts.Node) => Kind | 'number'} By its declared type, which a test does not narrow. */
  kindAt(node) {
    const { checker } = this;
    const isName = ts.isIdentifier(node) || ts.isPropertyAccessExpression(node);
    const type = isName
      ? checker.getTypeOfSymbol(this.symbolOf(node))
      : checker.getTypeAtLocation(node);
    return kindOfType(checker, type, node);
  }

  /** @type {(text: string) => number} */
  numberOf(text) {
    if (!this.strings.includes(text)) this.strings.push(text);
    return this.strings.indexOf(text) + 1;
  }

  /** @type {(holder: unknown, node: ts.Node, value?: Value, kind?: Kind | 'number') => Kind} Its kind, once it can hold the value. */
  widen(holder, node, value, kind = this.kindAt(node)) {
    if (kind !== 'number') return kind;
    if (value?.kind === 'float') this.floats.add(holder);
    return this.floats.has(holder) ? 'float' : 'int';
  }

  /** @type {(name: string, value: Value, node: ts.Node) => void} */
  checkConstant(name, value, node) {
    if (name in this.constants && value.constant !== this.constants[name])
      refuse(node, `a ${name} that may not be ${this.constants[name]}`);
  }

  /** @type {(name: string, node: ts.Node) => string} */
  fieldAt(name, node) {
    const kind = this.kindAt(node);
    return Layout.fieldOf(name, kind === 'none' ? 'object' : kind);
  }

  /** @type {(object: Value, name: string, node: ts.Node) => Value} */
  readField({ code, kind: own }, name, node) {
    if (own !== 'object') {
      if (name !== 'length') refuse(node);
      return { code: own === 'list' ? `load<i32>(${code}, 8)` : `lengthOf(${code})`, kind: 'int' };
    }
    if (name in this.constants) return constantOf(this.constants[name]);
    const field = this.fieldAt(name, node);
    const kind = this.widen(field, node);
    this.layout.read.add(field);
    return { code: `load<${typeName(kind)}>(${code}, ${field})`, kind };
  }

  /** @type {(object: string, name: string, node: ts.Node, value: Value) => string} */
  writeField(object, name, node, value) {
    this.checkConstant(name, value, node);
    const field = this.fieldAt(name, node);
    const kind = this.widen(field, node, value);
    return `store<${typeName(kind)}>(${object}, ${convert(value, kind, node)}, ${field})`;
  }

  /** @type {(declaration: ts.FunctionLikeDeclaration | ts.ClassDeclaration) => Frame} */
  functionOf(declaration) {
    const known = this.frames.get(declaration);
    if (known) return known;
    const { checker } = this;
    const isClass = ts.isClassLike(declaration);
    const returned = isClass ? undefined : checker.getSignatureFromDeclaration(declaration);
    const kind = isClass ? 'object' : kindOfType(checker, returned.getReturnType(), declaration);
    /** @type {Frame} */
    const frame = {
      name: `${declaration.name.text}_${this.frames.size}`,
      result: (value) => this.widen(declaration, declaration, value, kind),
      temporaries: 0,
      collects: false,
    };
    this.frames.set(declaration, frame);
    const scope = new Scope(this, frame, new Map(), undefined);
    const heads = ts.isMethodDeclaration(declaration) ? ['self: i32'] : [];
    const lines = parametersOf(declaration).map((parameter, i) => {
      const value = { code: `given${i}`, kind: this.widen(parameter, parameter) };
      heads.push(`${value.code}: ${typeName(value.kind)}`);
      const constant = this.constants[parameter.name.getText()];
      return declare(parameter.name, constant === undefined ? value : constantOf(constant), scope);
    });
    lines.push(
      isClass ? this.construct(declaration, scope) : lowerStatement(declaration.body, scope),
    );
    const locals = ['place', ...Array.from({ length: frame.temporaries }, (_, i) => `t${i}`)];
    const result = frame.result();
    frame.text = `function ${frame.name}(${heads.join(', ')}): ${result === 'none' ? 'void' : typeName(result)} {
      let pair: v128, ${locals.map((name) => `${name}: i32 = 0`).join(', ')};
      ${frame.collects ? 'const mark = top;' : ''}
      ${lines.join('\n')}
      ${result === 'none' ? '' : 'return unreachable();'}
    }`;
    return frame;
  }

  /** @type {(declaration: ts.ClassDeclaration, scope: Scope) => string} */
  construct({ members }, scope) {
    const properties = members.filter(ts.isPropertyDeclaration);
    const shape = this.layout.shapeOf(properties.map(({ name }) => this.fieldAt(name.text, name)));
    const stores = properties
      .filter(({ initializer }) => initializer)
      .map(({ name, initializer }) =>
        this.writeField('self', name.text, name, lower(initializer, scope)),
      );
    const body = members.find(ts.isConstructorDeclaration)?.body;
    return `const self = allocate(${shape}_size, ${shape}_mask);
      ${stores.join(';\n')};
      ${body ? lowerStatement(body, scope) : ''}
      return self;`;
  }

  /** @type {(visit: () => void) => string} Repeats a visit of the entries until nothing changes. */
  lowerAll(visit) {
    for (let known = -1; known < this.floats.size + this.pairs.size;) {
      known = this.floats.size + this.pairs.size;
      this.frames.clear();
      visit();
    }
    return [...this.frames.values()].map(({ text }) => text).join('\n');
  }
}

/** The variables that a statement sees. */
export class Scope {
  /**
   * @param {Program} program
   * @param {Frame} frame
   * @param {Map<ts.Symbol, Value>} values
   * @param {Set<ts.Symbol> | undefined} lanes In a `@simd` loop, the variables that are declared inside it.
   */
  constructor(program, frame, values, lanes) {
    this.program = program;
    this.frame = frame;
    this.values = values;
    this.lanes = lanes;
  }

  /** @type {(inLanes?: boolean) => Scope} */
  within(inLanes = false) {
    const lanes = inLanes ? new Set() : this.lanes;
    return new Scope(this.program, this.frame, new Map(this.values), lanes);
  }

  /** @type {() => string} */
  temporary() {
    return `t${this.frame.temporaries++}`;
  }

  /** @type {(symbol: ts.Symbol, node: ts.Node, value: Value) => Kind} */
  widen(symbol, node, value) {
    const { program, lanes } = this;
    if (lanes && value.kind === 'pair') program.pairs.add(symbol);
    return lanes && program.pairs.has(symbol) ? 'pair' : program.widen(symbol, node, value);
  }

  /** @type {(name: ts.Identifier) => void} */
  checkWritable(name) {
    const symbol = this.program.symbolOf(name);
    if (this.lanes && !this.lanes.has(symbol)) refuse(name, 'a change that both lanes make');
    if (this.values.get(symbol)?.constant !== undefined) refuse(name, 'a change of a constant');
  }

  /** @type {(name: ts.Identifier, value: Value) => string} */
  declare(name, value) {
    const symbol = this.program.symbolOf(name);
    const isConstant = ts.getCombinedNodeFlags(name.parent) & ts.NodeFlags.Const;
    this.lanes?.add(symbol);
    if (value.constant !== undefined && (isConstant || name.text in this.program.constants)) {
      this.values.set(symbol, value);
      return '';
    }
    const kind = isConstant ? value.kind : this.widen(symbol, name, value);
    const code = `${name.text}_`;
    this.values.set(symbol, { code, kind, stride: value.stride });
    return `let ${code}: ${typeName(kind)} = ${convert(value, kind, name)};`;
  }
}
