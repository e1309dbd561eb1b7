// The memory and the arrays of lowered code, in AssemblyScript.
//
// An object is a row of 8-byte slots, after a header with their number and a bit for each that holds
// a pointer. Allocation only moves `top`. A list is an object with an array and a length.

/* oxlint-disable no-unused-vars -- the lowered code is appended to this file, and calls these */
declare function pow(x: f64, y: f64): f64;
declare function log(x: f64): f64;
declare function acos(x: f64): f64;
declare function callback(x: f64): void;
/** Throws. The optimiser is told that nothing traps, so that it may drop loads. */
declare function fail(): void;

/** Far enough from zero that an index before an array's start does not wrap around. */
const START = 1024;

/** Pascal's triangle goes up to the sum of the highest degrees of a source and of a composed piece. */
const ROWS = 81;

/** Sums of two addresses stay positive. Past this the host runs the plain code. */
const MAX_BYTES = 1 << 30;

/** Garbage is collected once there is this much, which keeps the work inside a processor's cache. */
const LEAST_GARBAGE = 1 << 18;

let top = START;
let end = 0;
/** The bytes that the last collection kept. */
let kept = 0;
/** While collecting, what lies from `low` to `high` moves. */
let low = 0;
let high = 0;

for (let n = 0; n < ROWS; n++) {
  const row = fill_floats(floats(n + 1), 1, 0, -1);
  for (let at = row + 8; at < row + 8 * n; at += 8)
    store<f64>(at, load<f64>(at - 8 * n - 16) + load<f64>(at - 8 * n - 8));
}

function binomials(n: i32): i32 {
  return START + 8 + 4 * n * (n + 3);
}

function lengthOf(array: i32): i32 {
  return load<i32>(array - 8);
}

function grow(slots: i32): void {
  if (<u32>slots > <u32>(MAX_BYTES >> 3) || top > MAX_BYTES) fail();
  if (memory.grow(((top + (top >> 2)) >> 16) + 8 - memory.size()) < 0) fail();
  end = (memory.size() << 16) - 16;
}

/** Zeros. They may run 8 bytes past the object. */
export function allocate(slots: i32, mask: i32): i32 {
  const object = top + 8;
  top = object + (slots << 3);
  if (top > end || <u32>slots > <u32>(MAX_BYTES >> 3)) grow(slots);
  store<i32>(object - 8, slots);
  store<i32>(object - 4, mask);
  for (let at = object, last = top; at < last; at += 16) store<v128>(at, f64x2.splat(0));
  return object;
}

/** Frees all from an address on, if one is given, and returns the first that is free. */
export function release(from: i32): i32 {
  if (from) top = from;
  kept = 0;
  return top;
}

function floats(length: i32): i32 {
  return allocate(length, 0);
}

function integers(length: i32): i32 {
  return allocate(length, 0);
}

/** `memory.copy` leaves compiled code, which costs more than a short copy does. */
function copy(to: i32, from: i32, slots: i32): void {
  const bytes = slots << 3;
  let at = 0;
  for (; at + 8 < bytes; at += 16) store<v128>(to + at, load<v128>(from + at));
  if (at < bytes) store<i64>(to + at, load<i64>(from + at));
}

function copyOf_floats(array: i32, length: i32): i32 {
  if (length < 0) length = lengthOf(array);
  const result = floats(length);
  copy(result, array, length);
  return result;
}

function copyOf_list(list: i32): i32 {
  return copyOf_floats(load<i32>(list), load<i32>(list, 8));
}

function fill_floats(array: i32, value: f64, from: i32, to: i32): i32 {
  const last = array + ((to < 0 ? lengthOf(array) : to) << 3) - 8;
  let at = array + (from << 3);
  for (; at < last; at += 16) store<v128>(at, f64x2.splat(value));
  if (at === last) store<f64>(at, value);
  return array;
}

function set_floats(array: i32, values: i32, from: i32): void {
  copy(array + (from << 3), values, lengthOf(values));
}

function set_ints(array: i32, values: i32): void {
  copy(array, values, lengthOf(values));
}

/** Shell's sort. What is not a number goes last. */
function sort_floats(array: i32): i32 {
  const last = array + (lengthOf(array) << 3);
  for (let gap = lengthOf(array); gap > 1;) {
    gap = gap / 3 + 1;
    for (let step = gap << 3, next = array + step; next < last; next += 8) {
      const value = load<f64>(next);
      let at = next;
      for (; at - step >= array && !(load<f64>(at - step) <= value) && !isNaN(value); at -= step)
        store<f64>(at, load<f64>(at - step));
      store<f64>(at, value);
    }
  }
  return array;
}

function newList(): i32 {
  const list = allocate(2, 1);
  store<i32>(list, floats(0));
  return list;
}

function push_list(list: i32, value: f64): i32 {
  const length = load<i32>(list, 8);
  if (length === lengthOf(load<i32>(list))) {
    const longer = floats(2 * length + 8);
    copy(longer, load<i32>(list), length);
    store<i32>(list, longer);
  }
  store<f64>(load<i32>(list) + (length << 3), value);
  store<i32>(list, length + 1, 8);
  return list;
}

function includes_list(list: i32, value: f64): i32 {
  for (let i = 0; i < load<i32>(list, 8); i++)
    if (load<f64>(load<i32>(list) + (i << 3)) === value) return 1;
  return 0;
}

/** The address of `width` items of an array, in a build that checks indices. */
function checked(array: i32, length: i32, index: i32, width: i32, shift: i32): i32 {
  if (!array || index < 0 || index + width > (length < 0 ? lengthOf(array) : length)) fail();
  return array + (index << shift);
}

function square(x: f64): f64 {
  return x * x;
}

function sign(x: f64): f64 {
  return x > 0 ? 1 : x < 0 ? -1 : x;
}

function round(x: f64): f64 {
  const above = ceil(x);
  return above - 0.5 > x ? above - 1 : above;
}

// Cheney's copying collector, on what one function has allocated since it was entered at `mark`. Older
// objects stay where they are, so the variables of its callers stay right.

function startCollection(mark: i32): bool {
  if (top - mark < 2 * kept + LEAST_GARBAGE) return false;
  low = mark;
  high = top;
  return true;
}

/** Copies an object to the top, once, and returns where it will be when the copies have slid down. */
function moved(object: i32): i32 {
  if (object <= low) return object;
  if (lengthOf(object) >= 0) {
    const twin = allocate(lengthOf(object), load<i32>(object - 4));
    copy(twin, object, lengthOf(object));
    store<i32>(object - 8, -1);
    store<i32>(object - 4, twin - high + low);
  }
  return load<i32>(object - 4);
}

function endCollection(): void {
  for (let at = START; ; at += 8 + (load<i32>(at) << 3)) {
    if (at === low) at = high;
    if (at === top) break;
    for (let mask = load<i32>(at, 4), slot = at + 8; mask; mask >>= 1, slot += 8)
      if (mask & 1) store<i32>(slot, moved(load<i32>(slot)));
  }
  kept = top - high;
  memory.copy(low, high, kept);
  top = low + kept;
}
