// Our own format, described like the others.
import { FORMAT_VERSION, SIGNATURE } from '../../codec/format';
import { FrameReader, type BlockHeader } from '../../codec/frame/frame-reader';
import { huffmanCost } from '../../codec/huffman/huffman-block';
import { LONGEST_CODE } from '../../codec/huffman/workspace';
import { BLOCK_NAMES, inspectBlock, sortedLabel, type BlockContents } from '../../codec/inspect';
import { hasSignature } from '../../codec/frame/signatures';
import { LONGEST_SORTED_CODE } from '../../codec/sorted/symbol-coder';
import { byteLabel, quotedName } from '../../textbook/symbols/symbol-names';
import { formatCount, plural } from '../../units';
import { readAt } from '../bytes';
import { spending, type Part, type Reader, type UsedTable } from '../description';
import { canonicalTable } from '../tables';
import { planeName, preparationOf } from './preparations';

const rankMeaning = (symbol: number): string =>
  symbol < 2
    ? `the digit ${symbol + 1} in the length of a run of zeros`
    : `the byte at place ${symbol - 1} in the list of recent bytes`;

const CHECKSUM_BITS = 32;

function describeTables({ tables, sorted, numbers }: BlockContents): UsedTable[] {
  return tables.map((table) => {
    const { lengths, counts, plane } = table;
    const siblings = tables.filter((other) => other.plane === plane);
    const name = sorted ? 'Ranks' : numbers ? planeName(plane!, numbers.layout) : 'Bytes';
    const title = sorted || siblings.length > 1 ? `${name}, table ${siblings.indexOf(table) + 1}` : name;
    return sorted
      ? {
          kind: 'ranks',
          title,
          label: sortedLabel,
          meaning: rankMeaning,
          ...canonicalTable(lengths, counts, LONGEST_SORTED_CODE),
        }
      : {
          kind: 'bytes',
          title,
          label: numbers ? String : byteLabel,
          meaning: () => '',
          ...canonicalTable(lengths, counts, LONGEST_CODE),
        };
  });
}

/** Why a block has no table. */
function explain({ type, originalLength }: BlockHeader, { byteCounts }: BlockContents): string | undefined {
  const onlyByte = byteCounts.indexOf(originalLength);
  if (onlyByte >= 0 && (type === 'run' || type === 'stored'))
    return `This block is the byte ${quotedName(byteLabel(onlyByte))} over and over, so it needs no code.`;
  if (type !== 'stored') return undefined;
  const { codeBits, tableBits } = huffmanCost(byteCounts);
  return `These bytes are stored as they are, in ${plural(8 * originalLength, 'bit')}. Their codes would take ${formatCount(codeBits)} and the table ${formatCount(tableBits)} more.`;
}

function describeBlock(header: BlockHeader, contents: BlockContents): Part {
  const { index, type, originalLength, payloadLength } = header;
  const { numbers } = contents;
  const tables = describeTables(contents);
  const codes = tables.reduce((sum, { bits }) => sum + bits, 0);
  // Beside its codes, a payload holds its tables and what says where each applies.
  const stored =
    numbers?.planes.reduce((sum, { storedSize }) => sum + 8 * storedSize, 0) ??
    (tables.length > 0 ? 0 : 8 * payloadLength);
  const rest = { stored, tables: 8 * payloadLength - codes - stored };
  return {
    title: `Block ${formatCount(index + 1)}`,
    summary: `${BLOCK_NAMES[type]}, ${plural(originalLength, 'byte')}`,
    spent: spending({ headers: 8 * (header.payloadOffset - header.offset), codes, ...rest }),
    explanation: explain(header, contents),
    checksumBits: CHECKSUM_BITS,
    preparation: preparationOf(contents, payloadLength),
    tables,
  };
}

export const HUF: Reader = {
  format: 'huf',
  title: `Huffman Workbench's .huf, version ${FORMAT_VERSION}`,
  introduction:
    'A .huf cuts a file into blocks, and writes each with Huffman codes of its own wherever those make it smaller.',
  recognises: (source) => hasSignature(readAt(source, 0, SIGNATURE.length)),
  *read(source, log) {
    let end = 0;
    let original = 0;
    source.position = 0;
    for (const header of FrameReader.headers(source)) {
      log.spend('headers', 8 * (header.offset - end));
      log.add(describeBlock(header, inspectBlock(source, header)));
      log.fact('Original', plural((original += header.originalLength), 'byte'));
      end = header.payloadOffset + header.payloadLength;
      yield;
      source.position = end;
    }
    log.spend('headers', 8 * (source.size - end));
  },
};
