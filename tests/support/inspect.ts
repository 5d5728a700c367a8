import { expect } from 'vitest';
import { MemorySource } from '../../shared/codec/byte-source';
import { dataTables, type ReadOptions } from '../../shared/foreign/description';
import { Inspection } from '../../shared/foreign/inspection';
import { expectReader, findReader } from '../../shared/foreign/readers';

/** Reads a whole file, and holds it to what is true of every format. */
export function inspect(bytes: Uint8Array, options: ReadOptions = {}) {
  const source = new MemorySource(bytes);
  const inspection = new Inspection(expectReader(source), source, options).advance();
  // After a fault, whatever is missing from this sum is called unread. `expectCutsAccountedFor` checks that amount.
  expect(inspection.bitsRead).toBe(8 * bytes.length);
  for (const { spent, tables } of inspection.parts) {
    expect(Math.min(...Object.values(spent))).toBeGreaterThanOrEqual(0);
    expect(dataTables(tables).reduce((sum, table) => sum + table.bits, 0)).toBe(spent.codes);
    expect(new Set(tables.map(({ title }) => title)).size).toBe(tables.length);
    for (const { codes, counts, bits } of tables)
      expect(codes().reduce((sum, { symbol, code }) => sum + code.length * (counts[symbol] ?? 0), 0)).toBe(
        bits,
      );
  }
  return inspection;
}

/**
 * Cuts a sound file at each of its bytes. No cut may claim more of anything than the whole file has, or leave unread more
 * than `longestPiece` bytes, the most that a reader of this file takes in at once.
 */
export function expectCutsAccountedFor(bytes: Uint8Array, longestPiece: number) {
  const whole = inspect(bytes);
  expect([whole.fault, whole.spent.unread]).toEqual([null, 0]);
  for (let length = 1; length < bytes.length; length++) {
    const cut = bytes.subarray(0, length);
    if (findReader(new MemorySource(cut)) !== whole.reader) continue;
    const { unread, ...read } = inspect(cut).spent;
    expect(unread, `unread bits of the first ${length} bytes`).toBeLessThanOrEqual(8 * longestPiece);
    for (const [on, bits] of Object.entries(read))
      expect(bits, `${on} of the first ${length} bytes`).toBeLessThanOrEqual(whole.spent[on as 'codes']);
  }
}
