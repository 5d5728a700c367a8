// Our own format, described like the others.
import { FORMAT_VERSION, SIGNATURE } from '../codec/format';
import { FrameReader, type BlockHeader } from '../codec/frame/frame-reader';
import { LONGEST_CODE } from '../codec/huffman/workspace';
import { BLOCK_NAMES, inspectBlock, sortedLabel, type BlockContents } from '../codec/inspect';
import { hasSignature } from '../codec/frame/signatures';
import { LONGEST_SORTED_CODE } from '../codec/sorted/symbol-coder';
import { byteLabel } from '../textbook/symbols/symbol-names';
import { formatCount, plural } from '../units';
import { readAt } from './bytes';
import { spending, type Part, type Reader, type UsedTable } from './description';
import { canonicalTable } from './tables';

const rankMeaning = (symbol: number): string =>
  symbol < 2
    ? `the digit ${symbol + 1} in the length of a run of zeros`
    : `the byte at place ${symbol - 1} in the list of recent bytes`;

function describeBlock(header: BlockHeader, { tables: used, numbers }: BlockContents): Part {
  const { index, type, originalLength, payloadLength } = header;
  const tables = used.map(({ lengths, counts, plane }, at): UsedTable =>
    type === 'sorted'
      ? {
          kind: 'ranks',
          title: `Ranks, table ${at + 1}`,
          label: sortedLabel,
          meaning: rankMeaning,
          ...canonicalTable(lengths, counts, LONGEST_SORTED_CODE),
        }
      : {
          kind: 'bytes',
          title: plane === undefined ? 'Bytes' : `Plane ${plane + 1}, table ${at + 1}`,
          label: byteLabel,
          meaning: () => '',
          ...canonicalTable(lengths, counts, LONGEST_CODE),
        },
  );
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
    tables,
  };
}

export const HUF: Reader = {
  format: 'huf',
  title: `Huffman Workbench's .huf, version ${FORMAT_VERSION}`,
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
