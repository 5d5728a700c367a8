// The sorting kernel and its buffers, made on first use and then recycled: fresh memory is slow to touch.
import kernelBase64 from 'kernel:sorted';
import { BLOCK_LIMIT } from '../format';
import { loadKernel } from '../load-kernel';

interface Kernel extends Record<'COLUMN' | 'END' | 'LIST' | 'START_ROWS' | 'TEXT', { value: number }> {
  sortBlock(length: number, segmentBits: number): void;
  linkRows(length: number, wholeBlockRow: number): void;
  walk(segments: number, stride: number, firstStep: number, endStep: number): void;
  toRanks(length: number, isCautious: number): void;
  fromRanks(length: number, isCautious: number): void;
}

interface SortWorkspace {
  kernel: Kernel;
  /** The kernel's own arrays, which every call overwrites. */
  inKernel: { text: Uint8Array; column: Uint8Array; list: Uint8Array; startRows: Int32Array };
  column: Uint8Array;
  symbols: Uint16Array;
  payload: Uint8Array;
}

function create(): SortWorkspace {
  const { kernel, buffer } = loadKernel<Kernel>(kernelBase64, ({ END }) => END.value);
  return {
    kernel,
    inKernel: {
      text: new Uint8Array(buffer, kernel.TEXT.value),
      column: new Uint8Array(buffer, kernel.COLUMN.value),
      list: new Uint8Array(buffer, kernel.LIST.value),
      startRows: new Int32Array(buffer, kernel.START_ROWS.value),
    },
    column: new Uint8Array(BLOCK_LIMIT),
    symbols: new Uint16Array(BLOCK_LIMIT),
    payload: new Uint8Array(BLOCK_LIMIT + 4),
  };
}

let shared: SortWorkspace | undefined;

export function sortWorkspace(): SortWorkspace {
  return (shared ??= create());
}
