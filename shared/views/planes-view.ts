// What the inspector shows of a block of byte planes.
import type { BlockContents } from '../codec/inspect';
import type { Layout } from '../codec/planes/layout';
import { entropy } from '../textbook/figures/statistics';
import { formatBytes, formatCount } from '../units';

export interface PlanesView {
  /** How the bytes were read as numbers. */
  reading: string;
  /** From the top byte down. */
  planes: { label: string; amount: number; text: string }[];
}

export function planeName(plane: number, { width, transform }: Layout): string {
  if (width === 1) return 'Bytes';
  if (transform === 'rotated')
    return plane === width - 1
      ? 'Exponent'
      : width === 2
        ? 'Mantissa and sign'
        : `Mantissa, byte ${width - 1 - plane}`;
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

export function viewPlanes({ layout, planes }: NonNullable<BlockContents['numbers']>): PlanesView {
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
  return { reading: describeReading(count, layout), planes: described.reverse() };
}
