// The sorting kernel and views of its arrays, made on first use. kernel/layout.ts says which of them overlap.
import kernelBinary from 'kernel:sorted';
import { BLOCK_LIMIT } from '../format';
import { MOST_SYMBOLS } from '../huffman/workspace';
import { loadKernel } from '../load-kernel';

type Address =
  | 'CODES'
  | 'COLUMN'
  | 'COSTS'
  | 'COUNTS'
  | 'END'
  | 'LIST'
  | 'PAYLOAD'
  | 'SELECTORS'
  | 'SPARE_SYMBOLS'
  | 'START_ROWS'
  | 'SYMBOLS'
  | 'TEXT'
  | 'WORK';

interface Kernel extends Record<Address | 'TABLE_STRIDE', { value: number }> {
  sortBlock(length: number, segmentBits: number): void;
  linkRows(length: number, wholeBlockRow: number): void;
  walk(segments: number, stride: number, firstStep: number, endStep: number): void;
  prepareRanking(): void;
  toSymbols(bytes: number, length: number, isCautious: number, symbols: number): number;
  fromSymbols(symbols: number, count: number, isCautious: number, bytes: number, length: number): number;
  selectByMagnitude(count: number, groupSize: number, tableCount: number): void;
  regroup(count: number, groupSize: number, tableCount: number): number;
  encodeGroups(symbols: number, count: number, groupSize: number, position: number): number;
  decodeGroups(
    symbols: number,
    count: number,
    groupSize: number,
    position: number,
    tableCount: number,
    alphabetSize: number,
  ): number;
}

interface SortWorkspace extends Record<
  'column' | 'costs' | 'list' | 'payload' | 'selectors' | 'text',
  Uint8Array
> {
  kernel: Kernel;
  startRows: Int32Array;
  /** How often each byte value occurs in the block that was last sorted. */
  byteCounts: Int32Array;
  symbols: Uint16Array;
  /** For selectors and for trials. */
  spareSymbols: Uint16Array;
  /** By table, and then by symbol. */
  counts: Int32Array[];
  codes: Int32Array[];
}

/** The most tables that the format allows a block, and so the number that the kernel has room for. */
export const TABLE_SLOTS = 16;

function create(): SortWorkspace {
  const { kernel, buffer } = loadKernel<Kernel>(kernelBinary, ({ END }) => END.value);
  const bytes = (name: Address): Uint8Array => new Uint8Array(buffer, kernel[name].value);
  const byTable = (name: Address): Int32Array[] =>
    Array.from(
      { length: TABLE_SLOTS },
      (_, table) =>
        new Int32Array(buffer, kernel[name].value + table * kernel.TABLE_STRIDE.value, MOST_SYMBOLS),
    );
  kernel.prepareRanking();
  return {
    kernel,
    text: bytes('TEXT'),
    column: bytes('COLUMN'),
    list: bytes('LIST'),
    costs: bytes('COSTS'),
    payload: bytes('PAYLOAD'),
    selectors: bytes('SELECTORS'),
    startRows: new Int32Array(buffer, kernel.START_ROWS.value),
    byteCounts: new Int32Array(buffer, kernel.WORK.value, 256),
    symbols: new Uint16Array(buffer, kernel.SYMBOLS.value, BLOCK_LIMIT),
    spareSymbols: new Uint16Array(buffer, kernel.SPARE_SYMBOLS.value, BLOCK_LIMIT),
    counts: byTable('COUNTS'),
    codes: byTable('CODES'),
  };
}

let shared: SortWorkspace | undefined;

export function sortWorkspace(): SortWorkspace {
  return (shared ??= create());
}
