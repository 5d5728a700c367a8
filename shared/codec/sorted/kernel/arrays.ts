// AssemblyScript. An array is just its address.

export function get(array: usize, index: i32): i32 {
  return load<i32>(array + (usize(index) << 2));
}

export function put(array: usize, index: i32, value: i32): void {
  store<i32>(array + (usize(index) << 2), value);
}

/** The address of an array's part from `index` on. */
export function tail(array: usize, index: i32): usize {
  return array + (usize(index) << 2);
}

export function clear(array: usize, length: i32): void {
  memory.fill(array, 0, usize(length) << 2);
}

/** Adds to an entry, and returns what it held before. */
export function bump(array: usize, index: i32, change: i32): i32 {
  const before = get(array, index);
  put(array, index, before + change);
  return before;
}

/** Compares 16 bytes at a time, and so may read that far past the end. */
export function areEqual(first: usize, second: usize, bytes: i32): bool {
  let matched = 0;
  let compared = 0;
  do {
    matched += ctz(~i8x16.bitmask(i8x16.eq(v128.load(first + compared), v128.load(second + compared))));
    compared += 16;
  } while (compared < bytes && matched == compared);
  return matched >= bytes;
}
