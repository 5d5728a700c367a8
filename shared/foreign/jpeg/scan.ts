// The scan header: which components and coefficients follow, and under which tables (T.81, B.2.3).
import type { Definition } from './code';
import { damaged } from './limits';
import type { Component, Frame } from './frame';
import type { Segment } from './segments';

const MOST_BLOCKS_IN_UNIT = 10;
const HIGHEST_BIT = 13;

export interface Member {
  component: Component;
  /** Its blocks in one unit of this scan. */
  across: number;
  down: number;
  dc: Definition | null;
  ac: Definition | null;
}

/**
 * One pass over the picture, which sends some coefficients of some components. Its data is a grid of units, and a
 * unit holds a few 8 × 8 blocks of each member. A sequential scan sends whole blocks. A progressive one sends either
 * the DC value or a band of AC values, first their high bits and then, in refinements, one more bit at a time.
 */
export interface Scan {
  frame: Frame;
  mode: 'sequential' | 'dc-first' | 'dc-refinement' | 'ac-first' | 'ac-refinement';
  members: Member[];
  /** The band of coefficients, in zigzag order, and the lowest bit of them that is sent. */
  first: number;
  last: number;
  lowBit: number;
  /** In units, which T.81 calls MCUs. */
  columns: number;
  rows: number;
  blocksInUnit: number;
  /** Units between restart markers, or 0 for none. */
  interval: number;
  /** Where its coded data starts in the file. */
  offset: number;
}

function readBand(
  frame: Frame,
  count: number,
  bytes: Uint8Array,
): Pick<Scan, 'mode' | 'first' | 'last' | 'lowBit'> {
  // Some encoders leave these fields zero in a sequential scan, where they can say nothing new.
  if (frame.process !== 'progressive') return { mode: 'sequential', first: 0, last: 63, lowBit: 0 };
  const [first, last, bitPositions] = bytes;
  const previousBit = bitPositions >> 4;
  const lowBit = bitPositions & 15;
  if (first === 0 ? last !== 0 : last < first || last > 63 || count > 1)
    throw damaged('a scan has an impossible band of coefficients');
  if (lowBit > HIGHEST_BIT || (previousBit !== 0 && previousBit !== lowBit + 1))
    throw damaged('a scan has an impossible bit position');
  return {
    mode: `${first === 0 ? 'dc' : 'ac'}-${previousBit === 0 ? 'first' : 'refinement'}`,
    first,
    last,
    lowBit,
  };
}

function findTable(tables: Map<string, Definition>, kind: Definition['kind'], number: number): Definition {
  const table = tables.get(kind + number);
  if (table) return table;
  throw damaged(`a scan uses ${kind.toUpperCase()} table ${number}, which is not defined`);
}

export function readScan(
  { body, end }: Segment,
  frame: Frame,
  tables: Map<string, Definition>,
  interval: number,
): Scan {
  const count = body[0];
  if (!count || body.length !== 4 + 2 * count) throw damaged('a scan header has the wrong length');
  const band = readBand(frame, count, body.subarray(-3));
  const unused = [...frame.components];
  const members = Array.from({ length: count }, (_, at): Member => {
    const [id, numbers] = body.subarray(1 + 2 * at);
    const place = unused.findIndex((component) => component.id === id);
    if (place < 0) throw damaged('a scan names a component that the frame lacks, or names one twice');
    const [component] = unused.splice(place, 1);
    return {
      component,
      // A lone component is sent block by block, whatever its sampling factors.
      across: count > 1 ? component.across : 1,
      down: count > 1 ? component.down : 1,
      dc: band.first === 0 && band.mode !== 'dc-refinement' ? findTable(tables, 'dc', numbers >> 4) : null,
      ac: band.last > 0 ? findTable(tables, 'ac', numbers & 15) : null,
    };
  });
  const blocksInUnit = members.reduce((sum, { across, down }) => sum + across * down, 0);
  if (blocksInUnit > MOST_BLOCKS_IN_UNIT)
    throw damaged(`a scan interleaves more than ${MOST_BLOCKS_IN_UNIT} blocks`);
  const [{ component, across, down }] = members;
  const columns = Math.ceil((frame.width * component.across) / (8 * frame.across * across));
  const rows = Math.ceil((frame.height * component.down) / (8 * frame.down * down));
  return { frame, ...band, members, columns, rows, blocksInUnit, interval, offset: end };
}

export const blockCount = ({ columns, rows, blocksInUnit }: Scan): number => columns * rows * blocksInUnit;
