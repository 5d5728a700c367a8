// What the method Smallest does to a block before it is coded: sorting it, or cutting its numbers into planes.
import type { BlockContents } from '../../codec/inspect';
import type { Layout } from '../../codec/planes/layout';
import { entropy } from '../../textbook/figures/statistics';
import { formatBytes, formatCount, plural } from '../../units';
import type { Preparation } from '../description';

/**
 * By a float's width, from the top byte down, once its sign has been moved to the bottom. The exponent of 64 bits has
 * 11, and so spills into the second byte. That of 16 bits has 5 or 8, and the block does not say which.
 */
const FLOAT_PLANES: Record<number, string[]> = {
  2: ['Byte with the exponent', 'Mantissa and sign'],
  4: ['Exponent', 'Mantissa, byte 1', 'Mantissa, byte 2', 'Mantissa’s end and sign'],
  8: [
    'Exponent, top 8 bits',
    'Exponent’s end, mantissa’s start',
    ...[2, 3, 4, 5, 6].map((byte) => `Mantissa, byte ${byte}`),
    'Mantissa’s end and sign',
  ],
};

export function planeName(plane: number, { width, transform }: Layout): string {
  if (width === 1) return 'Bytes';
  if (transform === 'rotated') return FLOAT_PLANES[width][width - 1 - plane];
  return plane === width - 1
    ? 'Top byte'
    : plane === 0
      ? 'Lowest byte'
      : `Byte ${width - plane} from the top`;
}

function describeReading(count: number, { width, transform, channels }: Layout): string {
  const before = channels === 1 ? 'the one before' : `the one ${channels} places before, in the same channel`;
  const change = {
    none: '',
    rotated: ' They look like floats, so the sign was moved away from the exponent.',
    differences: ` Each was replaced by its difference from ${before}.`,
    'second-differences': ` Each was replaced by its difference from ${before}, and that was done twice.`,
  }[transform];
  return `These bytes were read as ${formatCount(count)} numbers of ${8 * width} bits.${change}`;
}

function describePlanes({ layout, planes }: NonNullable<BlockContents['numbers']>): Preparation {
  const count = planes[0].counts.reduce((sum, count) => sum + count);
  const described = planes.map(({ counts, size, storedSize }, plane) => {
    const values = counts.filter(Boolean).length;
    const cost =
      values === 1
        ? 'always the same'
        : size === count && storedSize === size
          ? `stored, since its entropy is ${entropy(counts).toFixed(2)} bits`
          : `${((8 * size) / count).toFixed(2)} bits a byte`;
    return { label: planeName(plane, layout), amount: size, text: `${formatBytes(size)}, ${cost}` };
  });
  return {
    title: 'Planes',
    before: describeReading(count, layout),
    sizes: described.reverse(),
    after:
      'A plane holds the same byte of every number, and has its own code. It shrinks if a few values are common in it.',
  };
}

function stage(label: string, counts: Float64Array): Preparation['sizes'][number] {
  const symbols = counts.reduce((sum, count) => sum + count);
  const amount = Math.ceil((symbols * entropy(counts)) / 8);
  return { label, amount, text: `${plural(symbols, 'symbol')}, ${formatBytes(amount)}` };
}

export function preparationOf(
  { byteCounts, tables, sorted, numbers }: BlockContents,
  payloadLength: number,
): Preparation | undefined {
  if (!sorted) return numbers ? describePlanes(numbers) : undefined;
  const choosing =
    tables.length > 1 ? ` A table is chosen every ${formatCount(sorted.groupSize)} symbols.` : '';
  return {
    title: 'Stages',
    before:
      'Sorting puts bytes that come before the same text side by side, so most become a small rank or a run of zeros, and those get short codes.',
    sizes: [
      stage('Sorted', byteCounts),
      stage('Moved to front', sorted.rankCounts),
      stage('Zero runs packed', sorted.symbolCounts),
      {
        label: 'Huffman-coded',
        amount: payloadLength,
        text: `${plural(tables.length, 'table')}, ${formatBytes(payloadLength)}`,
      },
    ],
    after: `Before the last stage, sizes are for one ideal code.${choosing}`,
  };
}
