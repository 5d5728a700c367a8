// The codes of one block, in each kind of scan (T.81, F.2.2 and G.1.2). Values are passed over, not kept.
import type { JpegTable } from './code';
import { damaged } from './limits';
import type { NonZeros } from './non-zeros';
import type { Scan } from './scan';
import type { ScanBits } from './scan-bits';

/**
 * An AC symbol is 16 × a run of zeros + the size of the value after them. A size of 0 ends the band, except in this
 * one.
 */
export const SIXTEEN_ZEROS = 0xf0;

const PAST_THE_END = 'a run of zeros passes the end of its block';

export function readDc(bits: ScanBits, code: JpegTable): void {
  const size = bits.symbol(code);
  if (size > 15) throw damaged('a DC difference has an impossible size');
  bits.take(size);
}

export function readSequentialAc(bits: ScanBits, code: JpegTable): void {
  for (let place = 1; place <= 63; place++) {
    const symbol = bits.symbol(code);
    if (symbol === 0) return;
    if ((symbol & 15) === 0 && symbol !== SIXTEEN_ZEROS)
      throw damaged('a scan that is not progressive holds an end-of-band run');
    place += symbol >> 4;
    if (place > 63) throw damaged(PAST_THE_END);
    bits.take(symbol & 15);
  }
}

/** Returns how many blocks after this one have nothing new in the band. */
function readEndOfBand(bits: ScanBits, symbol: number): number {
  return (1 << (symbol >> 4)) + bits.take(symbol >> 4) - 1;
}

/** Returns how many blocks after this one have nothing in the band. */
export function readFirstAc(
  bits: ScanBits,
  code: JpegTable,
  scan: Scan,
  nonZeros: NonZeros,
  block: number,
): number {
  for (let place = scan.first; place <= scan.last; place++) {
    const symbol = bits.symbol(code);
    const size = symbol & 15;
    if (size === 0 && symbol !== SIXTEEN_ZEROS) return readEndOfBand(bits, symbol);
    place += symbol >> 4;
    if (place > scan.last) throw damaged(PAST_THE_END);
    bits.take(size);
    if (size > 0) nonZeros.add(block, place);
  }
  return 0;
}

/**
 * Like `readFirstAc`, but a coefficient that is already non-zero takes a correction bit, and does not count in a run.
 */
export function readRefinedAc(
  bits: ScanBits,
  code: JpegTable,
  scan: Scan,
  nonZeros: NonZeros,
  block: number,
): number {
  const { first, last } = scan;
  for (let place = first; place <= last; place++) {
    const symbol = bits.symbol(code);
    const signBits = symbol & 15;
    if (signBits === 0 && symbol !== SIXTEEN_ZEROS) {
      const run = readEndOfBand(bits, symbol);
      bits.skip(nonZeros.count(block, 1, place, last));
      return run;
    }
    if (signBits > 1) throw damaged('a refinement scan holds a value of more than 1 bit');
    let corrections = 0;
    for (let zeros = symbol >> 4; place <= last; place++) {
      if (nonZeros.has(block, place)) corrections++;
      else if (zeros-- === 0) break;
    }
    if (place > last) throw damaged(PAST_THE_END);
    bits.skip(signBits + corrections);
    if (signBits > 0) nonZeros.add(block, place);
  }
  return 0;
}
