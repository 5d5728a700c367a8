// A code's lengths in a bit stream. The table alternates between a gap of unused symbols and a stretch of used ones.
// Each length is written as its step from the one before: the high bits in unary, and the low `shift` bits as they
// are.
import { bitWidth, type BitReader, type BitSink } from './bits';
import { PayloadError } from './errors';

const STEP_SHIFT_BITS = 2;
const LENGTH_BEFORE_FIRST = 6;
const LONGEST_UNARY = 30;

function writeUnary(sink: BitSink, zeros: number): void {
  for (; zeros > 16; zeros -= 16) sink.write(0, 16);
  sink.write(1 << zeros, zeros + 1);
}

function readUnary(reader: BitReader): number {
  for (let zeros = 0; zeros <= LONGEST_UNARY; zeros += 16) {
    const bits = reader.peek() & 0xffff;
    // The width of the lowest set bit counts the zeros before it, and itself.
    const width = bitWidth(bits & -bits);
    reader.read(width || 16);
    if (width > 0) return zeros + width - 1;
  }
  throw new PayloadError('a number in its tables is out of range');
}

/** Elias gamma code for a number from 1 to 511. */
export function writeGamma(sink: BitSink, value: number): void {
  const lowBits = bitWidth(value) - 1;
  writeUnary(sink, lowBits);
  sink.write(value - (1 << lowBits), lowBits);
}

export function readGamma(reader: BitReader): number {
  const lowBits = readUnary(reader);
  if (lowBits > 8) throw new PayloadError('a number in its tables is out of range');
  return (1 << lowBits) + reader.read(lowBits);
}

/** Steps 0, -1, 1, -2, 2 become 0, 1, 2, 3, 4. */
const fold = (step: number): number => (step << 1) ^ (step >> 31);
const unfold = (folded: number): number => (folded >> 1) ^ -(folded & 1);

function cheapestStepShift(lengths: Uint8Array): number {
  let plain = 0;
  let halved = 0;
  let quartered = 0;
  let previous = LENGTH_BEFORE_FIRST;
  for (let symbol = 0; symbol < lengths.length; symbol++) {
    if (lengths[symbol] === 0) continue;
    const folded = fold(lengths[symbol] - previous);
    plain += folded;
    halved += (folded >> 1) + 1;
    quartered += (folded >> 2) + 2;
    previous = lengths[symbol];
  }
  const bits = [plain, halved, quartered];
  return bits.indexOf(Math.min(...bits));
}

/** The code must be complete, because that is how a reader knows where the table ends. */
export function writeCodeTable(sink: BitSink, lengths: Uint8Array): void {
  const shift = cheapestStepShift(lengths);
  sink.write(shift, STEP_SHIFT_BITS);
  let previous = LENGTH_BEFORE_FIRST;
  for (let symbol = 0; ;) {
    const gapStart = symbol;
    while (symbol < lengths.length && lengths[symbol] === 0) symbol++;
    if (symbol === lengths.length) return;
    let end = symbol;
    while (end < lengths.length && lengths[end] !== 0) end++;
    // Only the first gap can be empty.
    writeGamma(sink, gapStart === 0 ? symbol + 1 : symbol - gapStart);
    writeGamma(sink, end - symbol);
    for (; symbol < end; symbol++) {
      const folded = fold(lengths[symbol] - previous);
      writeUnary(sink, folded >> shift);
      sink.write(folded & ((1 << shift) - 1), shift);
      previous = lengths[symbol];
    }
  }
}

/** Fills `lengths`, which is as long as the alphabet. Returns only complete prefix codes, so every string of bits decodes to some symbol. */
export function readCodeTable(reader: BitReader, lengths: Uint8Array, limit: number): Uint8Array {
  const alphabetSize = lengths.fill(0).length;
  const shift = reader.read(STEP_SHIFT_BITS);
  let length = LENGTH_BEFORE_FIRST;
  let freeCodes = 1 << limit;
  for (let symbol = -1; freeCodes > 0;) {
    if (symbol === alphabetSize) throw new PayloadError('its code is incomplete');
    symbol += readGamma(reader);
    const end = symbol + readGamma(reader);
    if (end > alphabetSize) throw new PayloadError('its code is incomplete or names an unknown symbol');
    for (; symbol < end; symbol++) {
      length += unfold((readUnary(reader) << shift) | reader.read(shift));
      if (length < 1 || length > limit) throw new PayloadError('a code length is out of range');
      lengths[symbol] = length;
      freeCodes -= 1 << (limit - length);
    }
  }
  if (freeCodes < 0) throw new PayloadError('its code is over-subscribed');
  return lengths;
}
