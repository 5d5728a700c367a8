// A block's header and tables: RFC 1951, sections 3.2.3 to 3.2.7.
import { spending, type Spending } from '../description';
import {
  CODE_LENGTH,
  CODE_LENGTH_ORDER,
  DISTANCE,
  DISTANCES,
  END_OF_BLOCK,
  FIRST_REPEAT,
  LITERAL_LENGTH,
  LITERAL_LENGTHS,
  REPEATS,
} from './alphabets';
import { InflateTable } from './code';
import type { Input } from './input';
import { damaged } from './limits';

const TYPES = ['stored', 'fixed', 'dynamic', 'unknown'] as const;

/** The codes that section 3.2.6 fixes for blocks with no tables of their own. */
const FIXED = [
  new InflateTable(LITERAL_LENGTH, new Uint8Array(288).fill(8).fill(9, 144, 256).fill(7, 256, 280)),
  new InflateTable(DISTANCE, new Uint8Array(32).fill(5)),
];

export interface CountedCode {
  code: InflateTable;
  counts: Uint32Array;
}

/** Filled in as it is read, so that a fault leaves what came before it. */
export interface Block {
  type: (typeof TYPES)[number];
  isLast: boolean;
  isEnded: boolean;
  /** In file order, so the literals' and the distances' are the last two. */
  tables: CountedCode[];
  /** The bytes of a stored block that are still to come. */
  storedLeft: number;
  /** Its headers and padding. The rest follows from the counts. */
  spent: Spending;
}

export const newBlock = (): Block => ({
  type: 'unknown',
  isLast: false,
  isEnded: false,
  tables: [],
  storedLeft: 0,
  spent: spending(),
});

export const counted = (code: InflateTable): CountedCode => ({
  code,
  counts: new Uint32Array(code.lengths.length),
});

export function readHeader(input: Input, block: Block): void {
  const header = input.bits(3);
  block.spent.headers = 3;
  block.isLast = (header & 1) === 1;
  block.type = TYPES[header >> 1];
  if (block.type === 'stored') readStoredLength(input, block);
  else if (block.type === 'fixed') block.tables = FIXED.map(counted);
  else if (block.type === 'dynamic') readTables(input, block.tables);
  else throw damaged('A block is of type 3, which does not exist.');
}

function readStoredLength(input: Input, block: Block): void {
  block.spent.padding = input.align();
  const length = input.bits(16);
  const complement = input.bits(16);
  block.spent.headers += 32;
  if ((length ^ complement) !== 0xffff)
    throw damaged("A stored block's length does not match its complement.");
  block.storedLeft = length;
}

function readTables(input: Input, tables: CountedCode[]): void {
  const literals = 257 + input.bits(5);
  const distances = 1 + input.bits(5);
  const codeLengths = 4 + input.bits(4);
  if (literals > LITERAL_LENGTHS || distances > DISTANCES)
    throw damaged('A block declares more symbols than there are.');

  const ownLengths = new Uint8Array(CODE_LENGTH_ORDER.length);
  for (let at = 0; at < codeLengths; at++) ownLengths[CODE_LENGTH_ORDER[at]] = input.bits(3);
  tables.push(counted(new InflateTable(CODE_LENGTH, ownLengths)));

  // One list, since a repeat may run from the first table on into the second.
  const lengths = readLengths(input, tables[0], literals + distances);
  if (lengths[END_OF_BLOCK] === 0) throw damaged('A block has no code for its end.');
  tables.push(counted(new InflateTable(LITERAL_LENGTH, lengths.subarray(0, literals))));
  tables.push(counted(new InflateTable(DISTANCE, lengths.subarray(literals))));
}

function readLengths(input: Input, { code, counts }: CountedCode, total: number): Uint8Array {
  const lengths = new Uint8Array(total);
  for (let at = 0; at < total;) {
    const match = code.match(input.peek());
    input.bits(match & 15);
    const symbol = match >> 4;
    counts[symbol]++;
    if (symbol < FIRST_REPEAT) {
      lengths[at++] = symbol;
      continue;
    }
    const { base, extra } = REPEATS[symbol - FIRST_REPEAT];
    const end = at + base + input.bits(extra);
    if (symbol === FIRST_REPEAT && at === 0)
      throw damaged('A table repeats a length before it has given one.');
    if (end > total) throw damaged('A repeat of code lengths runs past the last symbol.');
    lengths.fill(symbol === FIRST_REPEAT ? lengths[at - 1] : 0, at, end);
    at = end;
  }
  return lengths;
}
