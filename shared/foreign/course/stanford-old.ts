// Stanford's older layout, which writes counts as text and leaves the reader to build the same tree.
import { buildHuffmanTree, leafCodes } from '../../textbook/algorithms/huffman/merge-tree';
import { fail } from './bits';
import { EOF, HeadReader, symbolName, type CourseFormat } from './head';

const COUNTS = /^\{\d{1,3}:\d{1,10}(, ?\d{1,3}:\d{1,10})*\}/;
const LONGEST_HEADER = 2 + 257 * '256:4294967295, '.length;

/** Empty if the file does not start with counts. */
function headerText({ bits }: HeadReader): string {
  let text = '';
  while (bits.position < bits.length && text.length < LONGEST_HEADER) {
    const character = String.fromCharCode(bits.number(8, 'the counts'));
    text += character;
    if (!/[{\d:, ]/.test(character)) break;
  }
  bits.position = 0;
  return COUNTS.exec(text)?.[0] ?? '';
}

export const STANFORD_OLD: CourseFormat = {
  format: 'stanford-old',
  title: "Stanford's older CS106B .huf",
  owner: "Stanford's older",
  isLowFirst: true,
  rebuildsTree: true,
  // The end mark's count tells it from a text that merely starts with a map of numbers.
  isMarked: (start) =>
    [{}, { order: 'file' } as const].some((slip) =>
      /\b256:1\b/.test(headerText(new HeadReader(STANFORD_OLD, start, slip))),
    ),
  readHead(reader) {
    const text = headerText(reader) || fail(0, 'the file does not start with counts such as {97:3, 256:1}');
    const statedCounts = new Array<number>(EOF + 1).fill(0);
    const symbols: number[] = [];
    for (const [entry, key, count] of text.matchAll(/[{ ]?(\d+):(\d+)[,}]/g)) {
      const symbol = Number(key);
      if (symbol > EOF) fail(reader.end, `${symbol} has a count, but is neither a byte nor the end mark`);
      if (symbols.includes(symbol)) fail(reader.end, `${symbolName(symbol)} has a second count`);
      symbols.push(symbol);
      statedCounts[symbol] = Number(count);
      reader.bits.position += 8 * entry.length;
      reader.endField('tree', `count of ${symbolName(symbol)}: ${count}`, symbol);
    }
    const tree = buildHuffmanTree(
      symbols.map((symbol) => String.fromCharCode(symbol)),
      symbols.map((symbol) => BigInt(statedCounts[symbol])),
      reader.slip.ties ?? 'leaves-first',
    );
    const codes = symbols.length === 1 ? [''] : leafCodes(tree);
    return {
      codes: new Map(symbols.map((symbol, leaf) => [symbol, codes[leaf]])),
      stop: 'mark',
      statedCounts,
    };
  },
};
