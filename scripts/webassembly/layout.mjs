// Where each property lies in an object. A name has one slot in all objects (selector colouring), so
// an object serves wherever its shape fits, as it does in TypeScript.
import { isPointer } from './values.mjs';

/** An object's header has one bit for each slot that holds a pointer. */
const MAX_SLOTS = 31;

export class Layout {
  /** @type {Map<string, string[]>} The fields of each kind of object. */
  shapes = new Map();
  /** @type {Set<string>} The fields that compiled code reads. */
  read = new Set();
  /** @type {Map<string, number>} */
  slots = new Map();

  /** @type {(name: string, kind: import('./values.mjs').Kind | 'number') => string} */
  static fieldOf = (name, kind) => `${isPointer(kind) ? 'pointer' : kind}_${name}`;

  /** @type {(fields: string[]) => string} The name of the shape's constants. */
  shapeOf(fields) {
    const name = `shape_${fields.toSorted().join('_')}`;
    this.shapes.set(name, fields);
    return name;
  }

  /** Greedy colouring. The smallest shapes go first, so that they stay small. */
  assignSlots() {
    const shapes = [...this.shapes.values()].sort((a, b) => a.length - b.length);
    for (const field of shapes.flat()) {
      if (this.slots.has(field)) continue;
      const beside = shapes.filter((fields) => fields.includes(field)).flat();
      const taken = new Set(beside.map((other) => this.slots.get(other)));
      let slot = 0;
      while (taken.has(slot)) slot++;
      if (slot >= MAX_SLOTS) throw new Error(`No slot is left for ${field}.`);
      this.slots.set(field, slot);
    }
    const missing = [...this.read].filter((field) => !this.slots.has(field));
    if (missing.length > 0) throw new Error(`No object is made with: ${missing.join(', ')}.`);
  }

  /** @type {(fields: string[], isMarked: (field: string) => boolean) => number} */
  maskOf(fields, isMarked = (field) => field.startsWith('pointer_')) {
    return fields.filter(isMarked).reduce((mask, field) => mask | (1 << this.slots.get(field)), 0);
  }

  /** @type {() => string[]} The offsets, sizes and masks, as AssemblyScript constants. */
  constants() {
    const offsets = [...this.slots].map(([field, slot]) => `const ${field} = ${8 * slot};`);
    const shapes = [...this.shapes].map(([name, fields]) => {
      const size = Math.max(...fields.map((field) => this.slots.get(field))) + 1;
      return `const ${name}_size = ${size}, ${name}_mask = ${this.maskOf(fields)};`;
    });
    return [...offsets, ...shapes];
  }
}
