// The layouts that write their tree out: Princeton's, Duke's, Stanford's and Purdue's.
import { formatCount, plural } from '../../units';
import { fail } from './bits';
import { HEAD_VARIANTS, HeadReader, openHead, symbolName, type CourseFormat } from './head';

/** Whether the first four bytes are the signature, in either bit order. Only then does reading them give a field. */
const hasSignature = (format: CourseFormat, start: Uint8Array): boolean =>
  HEAD_VARIANTS.some((slip) => openHead(format, start.subarray(0, 4), slip).reader.spans.length > 0);

export const PRINCETON: CourseFormat = {
  format: 'princeton',
  title: "Princeton's algs4 .huf",
  owner: "Princeton's",
  isLowFirst: false,
  isMarked: () => false,
  readHead(reader) {
    const codes = reader.tree(1, () => reader.bits.number(8, 'the tree'));
    const count = reader.bits.number(32, 'the count');
    reader.endField('header', `count: ${formatCount(count)}`);
    return { codes, stop: { count } };
  },
};

export const DUKE: CourseFormat = {
  format: 'duke',
  title: "Duke's CS201 .hf",
  owner: "Duke's",
  isLowFirst: false,
  isMarked: (start) => hasSignature(DUKE, start),
  readHead(reader) {
    if (reader.bits.number(32, 'the signature') !== 0xface8201) fail(0, 'the signature is not FA CE 82 01');
    reader.endField('header', 'signature');
    return { codes: reader.tree(1, () => reader.bits.number(9, 'the tree')), stop: 'mark' };
  },
};

export const STANFORD: CourseFormat = {
  format: 'stanford',
  title: "Stanford's CS106B .huf",
  owner: "Stanford's",
  isLowFirst: true,
  isMarked: (start) => hasSignature(STANFORD, start),
  readHead(reader) {
    const { bits } = reader;
    const signature = Array.from({ length: 4 }, () => bits.number(8, 'the signature').toString(16)).join(' ');
    if (!/^a[78] 6b 10 c5$/.test(signature)) fail(0, 'the signature is not A7 6B 10 C5 or A8 6B 10 C5');
    reader.endField('header', 'signature');
    const leafCount = bits.number(8, 'the header') + 1;
    reader.endField('header', `leaves: ${leafCount}`);
    const leaves = Array.from({ length: leafCount }, (): number => {
      const symbol = bits.number(8, 'the list of leaves');
      reader.endField('tree', `symbol ${symbolName(symbol)}`, symbol);
      return symbol;
    });
    const valid = bits.number(8, 'the header');
    if (valid < 1 || valid > 8) fail(reader.end, `the last byte is said to have ${valid} bits, not 1 to 8`);
    reader.endField('header', `bits in the last byte: ${valid}`);
    const codes = reader.tree(
      0,
      () => leaves.shift() ?? fail(reader.end, `the tree has more leaves than the ${leafCount} listed`),
    );
    if (leaves.length > 0)
      fail(reader.end, `the tree ends after ${codes.size} of the ${leafCount} leaves listed`);
    const end = bits.length - 8 + valid;
    if (end < reader.end) fail(reader.end, 'the valid bits of the last byte end inside the tree');
    return { codes, stop: { end } };
  },
};

const PURDUE_HEADER = 24;
/** In bytes: 256 leaves of 9 bits each, and 255 inner nodes of 1 bit. */
const PURDUE_LARGEST_TREE = 320;

function readSize(reader: HeadReader, name: string): number {
  let size = 0;
  for (let byte = 0; byte < 8; byte++) size += reader.bits.number(8, 'the header') * 256 ** byte;
  reader.endField('header', `${name} size: ${formatCount(BigInt(size))}, low bit first`);
  return size;
}

export const PURDUE: CourseFormat = {
  format: 'purdue',
  title: "Purdue's ECE368 .hbt",
  owner: "Purdue's",
  isLowFirst: true,
  // It has no signature. But sizes that agree with the file's, or with a whole tree, are as unlikely to occur by
  // chance.
  isMarked(start, size) {
    if (start.length < PURDUE_HEADER) return false;
    return HEAD_VARIANTS.some((slip) => {
      const reader = new HeadReader(PURDUE, start, slip);
      const [file, tree, original] = ['file', 'tree', 'original'].map((name) => readSize(reader, name));
      if (tree === 0) return original === 0 && file === PURDUE_HEADER && size === PURDUE_HEADER;
      if (tree > PURDUE_LARGEST_TREE || original === 0 || file < PURDUE_HEADER + tree) return false;
      if (file === size) return true;
      const { head, reader: whole } = openHead(PURDUE, start, slip);
      return head !== null && head.codes.size > 1 && whole.end === 8 * (PURDUE_HEADER + tree);
    });
  },
  readHead(reader) {
    const { bits } = reader;
    const [file, tree, count] = ['file', 'tree', 'original'].map((name) => readSize(reader, name));
    const isEmpty = tree === 0 && count === 0;
    const codes = isEmpty ? new Map<number, string>() : reader.tree(1, () => bits.number(8, 'the tree'));
    bits.number(-bits.position & 7, 'the tree');
    reader.endField('padding', 'padding');
    const checks: [at: number, what: string, said: number, found: number][] = [
      [0, 'file', file, bits.bytes.length],
      [64, 'tree', tree, reader.end / 8 - PURDUE_HEADER],
    ];
    const [headerFault] = checks
      .filter(([, , said, found]) => said !== found)
      .map(([at, what, said, found]) => ({
        at,
        cause: `the ${what} takes ${plural(found, 'byte')}, but the header says ${formatCount(BigInt(said))}`,
      }));
    return { codes, stop: { count }, headerFault };
  },
};
