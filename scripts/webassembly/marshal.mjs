// Writes the JavaScript that copies arguments into a machine's memory, and results out of it.
import { Layout } from './layout.mjs';
import { isPointer, kindOfType, refuse } from './values.mjs';

/** @typedef {import('typescript').Type} Type @typedef {import('typescript').Node} Node */

export class Marshal {
  /** @type {Map<Type, string>} */
  writers = new Map();
  /** @type {Map<Type, string>} */
  readers = new Map();
  /** @type {(() => string)[]} Their text needs the slots, which are known last. */
  functions = [];

  /**
   * @param {import('./program.mjs').Program} program
   * @param {string[]} integers The properties that the host promises to be whole numbers.
   */
  constructor(program, integers) {
    this.program = program;
    this.integers = integers;
  }

  /** @type {(type: Type, node: Node) => { name: string, type: Type, field: string }[]} */
  fieldsOf(type, node) {
    const { checker } = this.program;
    return type.getProperties().flatMap((property) => {
      const own = checker.getTypeOfSymbol(property);
      const { name } = property;
      return [{ name, type: own, field: Layout.fieldOf(name, kindOfType(checker, own, node)) }];
    });
  }

  /** @type {(type: Type, code: string, node: Node) => string} An expression for what stands for a value in memory. */
  write(type, code, node) {
    const { checker, layout, floats } = this.program;
    const kind = kindOfType(checker, type, node);
    if (kind === 'number' || checker.typeToString(type) === 'boolean') return code;
    if (kind === 'callback') return `m.listen(${code})`;
    if (kind === 'floats' || kind === 'ints') return `m.writeArray(${code})`;
    if (kind === 'list') return `m.writeList(${code})`;
    if (kind !== 'object') refuse(node, `passing a ${checker.typeToString(type)}`);
    const present = type.getNonNullableType();
    if (!this.writers.has(present)) {
      const name = `write${this.writers.size}`;
      this.writers.set(present, name);
      const used = this.fieldsOf(present, node).filter(({ field }) => layout.read.has(field));
      const fields = used.map(({ field }) => field);
      layout.shapeOf(fields);
      for (const { name: own, field } of used)
        if (field.startsWith('number_') && !this.integers.includes(own)) floats.add(field);
      const codes = used.map((each) => this.write(each.type, `v.${each.name}`, node));
      this.functions.push(() => {
        const slots = [];
        fields.forEach((field, i) => (slots[layout.slots.get(field)] = codes[i]));
        const masks = [layout.maskOf(fields), layout.maskOf(fields, (field) => floats.has(field))];
        const values = Array.from(slots, (slot) => slot ?? 0).join(', ');
        return `const ${name} = (m, v) => m.addressOf(v) ?? m.writeObject(v, [${values}], ${masks});`;
      });
    }
    return `${this.writers.get(present)}(m, ${code})`;
  }

  /** @type {(type: Type, code: string, node: Node) => string} An expression for the value that a pointer stands for. */
  read(type, code, node) {
    const { checker, layout, floats } = this.program;
    const kind = kindOfType(checker, type, node);
    if (kind === 'floats') return `m.readArray(${code})`;
    if (kind === 'list') return `m.readList(${code})`;
    if (kind !== 'object') refuse(node, `returning a ${checker.typeToString(type)}`);
    const present = type.getNonNullableType();
    if (!this.readers.has(present)) {
      const name = `read${this.readers.size}`;
      this.readers.set(present, name);
      const parts = this.fieldsOf(present, node).map(({ name: own, type: inner, field }) => {
        layout.read.add(field);
        const innerKind = kindOfType(checker, inner, node);
        const template = isPointer(innerKind)
          ? this.read(inner, '@', node)
          : innerKind === 'word'
            ? '@ > 0'
            : '@';
        return () => {
          const slot = `m.${floats.has(field) ? 'float' : 'int'}(p, ${layout.slots.get(field)})`;
          return `${own}: ${template.replace('@', slot)}`;
        };
      });
      this.functions.push(
        () =>
          `const ${name} = (m, p) => p ? { ${parts.map((part) => part()).join(', ')} } : undefined;`,
      );
    }
    return `${this.readers.get(present)}(m, ${code})`;
  }
}
