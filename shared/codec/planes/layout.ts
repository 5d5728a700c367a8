// How some bytes are read as numbers, and how those become planes: the first byte of each number, the second, and so on.
import { workspace } from '../huffman/workspace';

export const WIDTHS = [1, 2, 3, 4, 8];
export const MOST_CHANNELS = 16;

/** Rotating moves a float's sign to the bottom, so that its exponent fills the top byte. */
export const TRANSFORMS = ['none', 'rotated', 'differences', 'second-differences'] as const;
export type Transform = (typeof TRANSFORMS)[number];

export interface Layout {
  /** In bytes. */
  width: number;
  /** The bytes before the first whole number. */
  lead: number;
  transform: Transform;
  /** A difference is from the number this many places before. */
  channels: number;
  isBigEndian: boolean;
}

export const canRotate = (width: number): boolean => width % 2 === 0;

/** Transforms the workspace's first `count` numbers in place, and splits them into its planes. */
export function toPlanes(count: number, { width, transform, channels, isBigEndian }: Layout): void {
  const { kernel, numbers, planes } = workspace();
  const start = numbers.byteOffset;
  if (isBigEndian) kernel.reverseBytes(start, count, width);
  if (transform === 'second-differences') kernel.subtract(start, count, width, channels, false);
  if (transform === 'rotated') kernel.rotate(start, count, width, 1);
  else if (transform !== 'none') kernel.subtract(start, count, width, channels, true);
  kernel.splitPlanes(start, count, width, planes.byteOffset);
}

/** From the workspace's planes into `numbers`, which is a view of the workspace too. */
export function fromPlanes(numbers: Uint8Array, { width, transform, channels, isBigEndian }: Layout): void {
  const { kernel, planes } = workspace();
  const start = numbers.byteOffset;
  const count = numbers.length / width;
  kernel.joinPlanes(planes.byteOffset, count, width, start);
  if (transform === 'rotated') kernel.rotate(start, count, width, 8 * width - 1);
  else if (transform !== 'none') kernel.add(start, count, width, channels, true);
  if (transform === 'second-differences') kernel.add(start, count, width, channels, false);
  if (isBigEndian) kernel.reverseBytes(start, count, width);
}
