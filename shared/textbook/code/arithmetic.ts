/** Lets one algorithm serve the codec, which counts in numbers, and the textbook, which must be exact. */
export interface Arithmetic<N extends number | bigint> {
  of(value: number): N;
  add(a: N, b: N): N;
}

export const FAST: Arithmetic<number> = { of: (value) => value, add: (a, b) => a + b };

export const EXACT: Arithmetic<bigint> = { of: (value) => BigInt(value), add: (a, b) => a + b };
