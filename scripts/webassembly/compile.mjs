// Turns a module that re-exports functions into one that runs them as WebAssembly where it can.
// docs/webassembly.md says what the functions may contain.
import { readFileSync } from 'node:fs';
import ts from 'typescript';
import { Marshal } from './marshal.mjs';
import { Program } from './program.mjs';

/** As in numeric/machine.ts: the code of the first character, and how many numbers need only one. */
const [FIRST, SHORT] = [35, 89];

/**
 * @typedef {object} Settings
 * @property {Record<string, number>} constants Properties and parameters that always have one value.
 * @property {string[]} integers The properties that the host promises to be whole numbers.
 * @property {string} accepts An expression: whether the first argument, `a0`, has those constants.
 * @property {string} machine The module that loads the bytes.
 * @property {boolean} [checked] Whether an index outside its array traps.
 */

/** @type {(path: string, settings: Settings) => { source: string, host: (bytes: Uint8Array) => string, files: string[] }} */
export function lowerModule(path, { constants, integers, accepts, machine, checked = false }) {
  const typed = ts.createProgram([path], {
    strict: true,
    target: ts.ScriptTarget.ES2022,
    lib: ['lib.es2022.d.ts'],
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    module: ts.ModuleKind.ESNext,
    types: [],
  });
  const checker = typed.getTypeChecker();
  const program = new Program(checker, constants, checked);
  const entries = typed
    .getSourceFile(path)
    .statements.flatMap(({ exportClause, moduleSpecifier }) =>
      exportClause.elements.map(({ name }) => ({
        name: name.text,
        from: moduleSpecifier.text,
        declaration: program.symbolOf(name).valueDeclaration,
      })),
    );
  let marshal = new Marshal(program, integers);
  let wrappers = [];
  const functions = program.lowerAll(() => {
    for (const { declaration } of entries) {
      for (const parameter of declaration.parameters)
        if (!integers.includes(parameter.name.getText())) program.floats.add(parameter);
      program.functionOf(declaration);
    }
    marshal = new Marshal(program, integers);
    wrappers = entries.map((entry, i) => wrapperOf(entry, i, marshal, accepts));
  });
  program.layout.assignSlots();
  const exported = entries.map(
    ({ declaration }, i) => `export { ${program.functionOf(declaration).name} as f${i} };`,
  );
  const runtime = readFileSync(new URL('runtime.ts', import.meta.url), 'utf8');
  return {
    source: [runtime, ...program.layout.constants(), functions, ...exported].join('\n'),
    files: typed.getSourceFiles().map(({ fileName }) => fileName),
    host: (bytes) =>
      [
        `import { Machine } from '${machine}';`,
        `const machine = new Machine(${JSON.stringify(textOf(bytes))});`,
        ...marshal.functions.map((text) => text()),
        ...wrappers,
      ].join('\n'),
  };
}

/**
 * The 256 values in the order of their frequency, then the bytes, each by its rank. A rank is one
 * character or two, so that gzip finds the repeats; base 64 hides them, and ends a third larger.
 * @type {(bytes: Uint8Array) => string}
 */
function textOf(bytes) {
  const counts = new Uint32Array(256);
  for (const byte of bytes) counts[byte]++;
  const values = [...counts.keys()].sort((a, b) => counts[b] - counts[a]);
  /** @type {(n: number) => number[]} */
  const codesOf = (n) =>
    n < SHORT ? [FIRST + n] : [FIRST + SHORT + Math.floor(n / SHORT) - 1, FIRST + (n % SHORT)];
  const numbers = [...values, ...Array.from(bytes, (byte) => values.indexOf(byte))];
  return Buffer.from(numbers.flatMap(codesOf)).toString('latin1');
}

/**
 * The first argument stays in memory for as long as it is the same object.
 * @type {(entry: { name: string, from: string, declaration: ts.FunctionDeclaration }, index: number, marshal: Marshal, accepts: string) => string}
 */
function wrapperOf({ name, from, declaration }, index, marshal, accepts) {
  const { checker } = marshal.program;
  const { parameters } = declaration;
  const names = parameters.map((_, i) => `a${i}`).join(', ');
  const [resident, ...others] = parameters.map((parameter, i) =>
    marshal.write(checker.getTypeAtLocation(parameter), `a${i}`, parameter),
  );
  const call = `m.exports['f${index}'](m.hold(a0, () => ${resident}), ${others.join(', ')})`;
  const result = checker.getSignatureFromDeclaration(declaration).getReturnType();
  return `import { ${name} as plain${index} } from '${from}';
    export function ${name}(${names}) {
      return (${accepts} && machine.run((m) => ${marshal.read(result, call, declaration)})) || plain${index}(${names});
    }`;
}

/** @type {(source: string, named?: boolean) => Promise<Uint8Array>} `named` keeps the names that a profile shows. */
export async function assemble(source, named = false) {
  const { default: asc } = await import('assemblyscript/asc');
  const { default: binaryen } = await import('assemblyscript/binaryen');
  binaryen.setTrapsNeverHappen(true);
  const flags = ['-O3', '--enable', 'simd', '--runtime', 'stub', '--noAssert', '--use', 'abort='];
  let bytes;
  const { error, stderr } = await asc.main(
    ['host.ts', '--outFile', 'out.wasm', ...flags, ...(named ? ['--debug'] : [])],
    {
      readFile: (name) => (name === 'host.ts' ? source : null),
      writeFile: (_, contents) => void (bytes = contents),
      listFiles: () => [],
    },
  );
  if (error)
    throw new Error(`AssemblyScript: ${error.message}\n${stderr.toString().slice(0, 4000)}`);
  return bytes;
}
