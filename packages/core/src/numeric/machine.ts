// Runs a WebAssembly module that the build has compiled from some of this library's own functions, and
// copies plain data into and out of its memory. See docs/webassembly.md.
import { floats } from './arrays';

/** Core sees no host's types. */
declare const WebAssembly: {
  readonly Module: new (bytes: Uint8Array) => object;
  readonly Instance: new (module: object, imports: object) => { readonly exports: Exports };
};

type Exports = Record<string, (...values: number[]) => number> & {
  readonly memory: { readonly buffer: ArrayBuffer };
};

/** The module's memory cannot grow. */
class Full extends Error {}

export class Machine {
  private readonly text: string;
  /** Null where WebAssembly is missing or forbidden. */
  private module: object | null | undefined;
  /** An instance's memory never shrinks, so it is let go between the caller's tasks. */
  private last: WeakRef<Instance> | undefined;
  private busy = false;

  /** `text` is the module, as `bytesOf` reads it. */
  constructor(text: string) {
    this.text = text;
    this.module = this.last = undefined;
  }

  /** What `call` returns; nothing if the caller has to run the plain function. */
  run<Result>(call: (instance: Instance) => Result): Result | undefined {
    // A progress callback may call the library again.
    const instance = this.busy ? undefined : (this.last?.deref() ?? this.start());
    if (!instance) return undefined;
    this.busy = true;
    try {
      return call(instance);
    } catch (error) {
      this.last = undefined;
      if (error instanceof Full) return undefined;
      throw error;
    } finally {
      this.busy = false;
    }
  }

  private start(): Instance | undefined {
    if (this.module === null) return undefined;
    try {
      this.module ??= new WebAssembly.Module(bytesOf(this.text));
      const instance = new Instance(this.module);
      this.last = new WeakRef(instance);
      return instance;
    } catch {
      this.module ??= null;
      return undefined;
    }
  }
}

/** The code of the first character, and how many numbers need only one. */
const FIRST = 35;
const SHORT = 89;

/** The text lists the 256 values, the commonest first, and then each byte by its rank among them. */
function bytesOf(text: string): Uint8Array {
  const bytes = new Uint8Array(text.length);
  let count = 0;
  for (let i = 0; i < text.length; count++) {
    let number = text.charCodeAt(i++) - FIRST;
    if (number >= SHORT) number = (number - SHORT + 1) * SHORT + text.charCodeAt(i++) - FIRST;
    bytes[count] = count < 256 ? number : bytes[number];
  }
  return bytes.subarray(256, count);
}

/** An object is a row of 8-byte slots, and its length lies 8 bytes before it. */
export class Instance {
  readonly exports: Exports;
  private floats = new Float64Array(0);
  private ints = new Int32Array(0);
  private callback: ((value: number) => void) | undefined;
  /** The objects that stay between calls, and the addresses at which they start and end. */
  private readonly held = new Map<object, number>();
  private readonly start: number;
  private end = 0;

  constructor(module: object) {
    const host = {
      ['pow']: Math.pow,
      ['log']: Math.log,
      ['acos']: Math.acos,
      ['fail']: (): never => {
        throw new Full();
      },
      ['callback']: (value: number) => this.callback?.(value),
    };
    this.callback = undefined;
    this.exports = new WebAssembly.Instance(module, { ['host']: host }).exports;
    this.start = this.exports['release'](0);
  }

  /** The address of an object, which is written only if it is not the one of the last call. Frees all else. */
  hold(object: object, write: () => number): number {
    const release = this.exports['release'];
    if (!this.held.has(object)) {
      this.held.clear();
      this.end = 0;
      release(this.start);
      write();
      this.end = release(0);
    }
    release(this.end);
    return this.held.get(object) as number;
  }

  addressOf(object: object | undefined): number | undefined {
    return object ? this.held.get(object) : 0;
  }

  listen(callback: (value: number) => void): number {
    this.callback = callback;
    return 0;
  }

  /** The masks tell which slots hold pointers, and which doubles. */
  writeObject(object: object, slots: readonly number[], pointers: number, doubles: number): number {
    const address = this.allocate(slots.length, pointers);
    for (let i = 0, at = address >> 3; i < slots.length; i++, at++)
      if ((doubles >> i) & 1) this.floats[at] = slots[i];
      else this.ints[2 * at] = slots[i];
    if (this.end === 0) this.held.set(object, address);
    return address;
  }

  writeArray(values: Float64Array | Int32Array | readonly number[] | null): number {
    if (!values) return 0;
    const address = this.allocate(values.length, 0);
    if (values instanceof Int32Array) this.ints.set(values, address >> 2);
    else this.floats.set(values, address >> 3);
    return address;
  }

  writeList(values: readonly number[]): number {
    return this.writeObject(values, [this.writeArray(values), values.length], 1, 0);
  }

  int(address: number, slot: number): number {
    if (this.ints.length === 0) this.view();
    return this.ints[(address >> 2) + 2 * slot];
  }

  float(address: number, slot: number): number {
    if (this.ints.length === 0) this.view();
    return this.floats[(address >> 3) + slot];
  }

  readArray(address: number, length = this.int(address, -1)): Float64Array {
    const values = floats(length);
    for (let i = 0, at = address >> 3; i < length; i++) values[i] = this.floats[at++];
    return values;
  }

  readList(address: number): number[] {
    return Array.from(this.readArray(this.int(address, 0), this.int(address, 1)));
  }

  private allocate(slots: number, pointers: number): number {
    const address = this.exports['allocate'](slots, pointers);
    if (this.ints.length === 0) this.view();
    return address;
  }

  /** Growing the memory empties the views of it. */
  private view(): void {
    const { buffer } = this.exports['memory'];
    this.floats = new Float64Array(buffer);
    this.ints = new Int32Array(buffer);
  }
}
