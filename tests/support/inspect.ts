import { expect } from 'vitest';
import { MemorySource } from '../../shared/codec/byte-source';
import { dataTables, type ReadOptions } from '../../shared/foreign/description';
import { Inspection } from '../../shared/foreign/inspection';
import { expectReader } from '../../shared/foreign/readers';

/** Reads a whole file, and holds it to what is true of every format. */
export function inspect(bytes: Uint8Array, options: ReadOptions = {}) {
  const source = new MemorySource(bytes);
  const inspection = new Inspection(expectReader(source), source, options).advance();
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
