// Shortens the property names that only core can see, which a user's minifier cannot do. It goes by
// name: one outside use of a word keeps it everywhere.
import ts from 'typescript';
import { accessedName, declaredName, namesIn, quotedName } from './syntax.mjs';

/** What WebAssembly names. Core's compiler options have no types for it. */
const WEB_ASSEMBLY = [WebAssembly, WebAssembly.Instance.prototype, WebAssembly.Memory.prototype]
  .flatMap(Object.getOwnPropertyNames)
  .concat('initial', 'maximum');

/**
 * The properties of all that a module's exports take and give, at any depth.
 * @param {ts.Program} program
 * @param {string} entry
 * @returns {string[]}
 */
function publicNames(program, entry) {
  const checker = program.getTypeChecker();
  const exported = checker.getExportsOfModule(
    checker.getSymbolAtLocation(program.getSourceFile(entry)),
  );
  const names = [];
  const types = new Set(
    exported.flatMap((symbol) => [
      checker.getTypeOfSymbol(symbol),
      checker.getDeclaredTypeOfSymbol(symbol),
    ]),
  );
  /** @type {(symbol: ts.Symbol) => boolean} Methods such as `map` would unfold without end. */
  const isBuiltIn = ({ valueDeclaration }) =>
    valueDeclaration && program.isSourceFileDefaultLibrary(valueDeclaration.getSourceFile());
  for (const type of types) {
    const properties = type.getProperties().filter((property) => !isBuiltIn(property));
    const signatures = [...type.getCallSignatures(), ...type.getConstructSignatures()];
    const members = [...properties, ...signatures.flatMap(({ parameters }) => parameters)];
    const parts = [
      checker.getBaseConstraintOfType(type) ?? [],
      type.isUnionOrIntersection() ? type.types : [],
      type.objectFlags & ts.ObjectFlags.Reference ? checker.getTypeArguments(type) : [],
      checker.getIndexInfosOfType(type).map((index) => index.type),
      signatures.map((signature) => signature.getReturnType()),
      members.map((member) => checker.getTypeOfSymbol(member)),
    ];
    for (const { name } of properties) names.push(name);
    for (const part of parts.flat()) types.add(part);
  }
  return names;
}

/**
 * The names of the properties that core declares, less those that its entries show, and those that
 * the language, a dependency or an ambient declaration has too.
 * @param {string[]} entries The modules through which other code reaches core.
 * @returns {Set<string>}
 */
export function internalNames(entries) {
  const program = ts.createProgram(entries, {
    lib: ['lib.es2022.d.ts'],
    target: ts.ScriptTarget.ES2022,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    strict: true,
    types: [],
  });
  const files = program.getSourceFiles();
  const core = files.filter((file) => !file.isDeclarationFile);
  const ambient = core
    .flatMap((file) => file.statements)
    .filter(({ modifiers }) =>
      modifiers?.some(({ kind }) => kind === ts.SyntaxKind.DeclareKeyword),
    );
  const seen = new Set([
    ...entries.flatMap((entry) => publicNames(program, entry)),
    ...namesIn([...files.filter((file) => file.isDeclarationFile), ...ambient], declaredName),
    ...WEB_ASSEMBLY,
  ]);
  return new Set(namesIn(core, declaredName).filter((name) => !seen.has(name)));
}

const LETTERS = [...'tenrsioalchufdpgmwvybxkqjzMAESTNRPFCDLIOBGHUVWXYZJKQ$_'];

/**
 * A short name for each internal one, the shortest for the commonest. A name that the code also has
 * as a string may be a computed key, so it stays.
 * @param {Set<string>} internal
 * @param {ts.SourceFile[]} chunks All of core, bundled.
 * @returns {Record<string, string>}
 */
export function shortNames(internal, chunks) {
  const quoted = new Set(namesIn(chunks, quotedName));
  const used = namesIn(chunks, declaredName, accessedName);
  const counts = new Map();
  for (const name of used)
    if (internal.has(name) && !quoted.has(name)) counts.set(name, (counts.get(name) ?? 0) + 1);
  const kept = new Set([...quoted, ...used.filter((name) => !counts.has(name))]);
  const free = ['', ...LETTERS]
    .flatMap((last) => LETTERS.map((first) => first + last))
    .filter((name) => !kept.has(name));
  const names = [...counts].sort((a, b) => b[1] - a[1]);
  return Object.fromEntries(names.map(([name], i) => [name, free[i]]));
}
