// Small helpers for looking at a file's bytes.
import type { SeekableSource } from '../codec/byte-source';

export const viewOf = (bytes: Uint8Array): DataView =>
  new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

/** Fewer than `length` bytes where the source ends first. */
export function readAt(source: SeekableSource, position: number, length: number): Uint8Array {
  const bytes = new Uint8Array(Math.max(0, Math.min(length, source.size - position)));
  if (bytes.length === 0) return bytes;
  source.position = position;
  return bytes.subarray(0, source.read(bytes));
}

export const startsWith = (bytes: Uint8Array, signature: number[]): boolean =>
  signature.every((byte, at) => bytes[at] === byte);
