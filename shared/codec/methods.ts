export const METHODS = ['huffman', 'smallest'] as const;

/** `huffman` is the fastest. `smallest` also tries sorting the bytes, and splitting numbers into planes. */
export type Method = (typeof METHODS)[number];

/**
 * The input is cut at multiples of these sizes, so the output depends on nothing but the bytes.
 * The larger is a multiple of the smaller, which lets `smallest` fall back on exactly the plain blocks.
 */
export const CHUNK_SIZE: Record<Method, number> = { huffman: 512 << 10, smallest: 4 << 20 };
