// JPEG files for tests: the fixtures, and pieces from which to forge others.
import { readFileSync } from 'node:fs';
import type { Detail, Part } from '../../shared/foreign/description';

export const SOUND_JPEGS = [
  'baseline',
  'optimized',
  'progressive',
  'grey',
  'restarts',
  'progressive-restarts',
  'odd-sampling',
];

export const jpegFixture = (name: string): Buffer => readFileSync(`tests/fixtures/foreign/${name}.jpg`);

export const heat = (part: Part) => part.detail!(0) as Extract<Detail, { kind: 'heat' }>;

export const total = (cells: Uint32Array): number => cells.reduce((sum, bits) => sum + bits, 0);

const word = (value: number): number[] => [value >> 8, value & 255];

export const segment = (marker: number, ...body: number[]): number[] => [
  0xff,
  marker,
  ...word(body.length + 2),
  ...body,
];

export const frame = ({
  marker = 0xc0,
  precision = 8,
  width = 8,
  height = 8,
  factors = [0x11],
} = {}): number[] =>
  segment(
    marker,
    precision,
    ...word(height),
    ...word(width),
    factors.length,
    ...factors.flatMap((factor, at) => [at + 1, factor, 0]),
  );

/** By default the codes are 0, 10, 110 and so on. */
export const table = (id: number, symbols: number[], perLength: number[] = symbols.map(() => 1)): number[] =>
  segment(0xc4, id, ...Array.from({ length: 16 }, (_, at) => perLength[at] ?? 0), ...symbols);

export const scan = (band = [0, 63, 0], ids = [1]): number[] =>
  segment(0xda, ids.length, ...ids.flatMap((id) => [id, 0]), ...band);

/** Filled with 1s, and stuffed. */
export const data = (bits: string): number[] =>
  (bits.replaceAll(' ', '').match(/.{1,8}/g) ?? [])
    .map((byte) => parseInt(byte.padEnd(8, '1'), 2))
    .flatMap((byte) => (byte === 0xff ? [0xff, 0] : [byte]));

export const jpeg = (...pieces: number[][]): Uint8Array =>
  Uint8Array.from([0xff, 0xd8, ...pieces.flat(), 0xff, 0xd9]);
