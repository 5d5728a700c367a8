// What containers check their data with.
import { crc32 } from '../../codec/crc32';
import { formatCount, plural } from '../../units';
import type { Log } from '../description';
import { damaged } from './limits';
import type { Checksum } from './streams';

const ADLER_MODULUS = 65_521;
/** Few enough bytes for the sums to stay below 2³¹. */
const ADLER_RUN = 3800;

export const CRC_32: Checksum = { initial: 0, update: crc32 };

export const ADLER_32: Checksum = {
  initial: 1,
  update(bytes, previous) {
    let low = previous & 0xffff;
    let high = previous >>> 16;
    for (let at = 0; at < bytes.length; low %= ADLER_MODULUS, high %= ADLER_MODULUS)
      for (const end = Math.min(bytes.length, at + ADLER_RUN); at < end; at++) {
        low = (low + bytes[at]) | 0;
        high = (high + low) | 0;
      }
    return ((high << 16) | low) >>> 0;
  },
};

export function checkSum(name: string, found: number, declared: number): void {
  if (found !== declared) throw damaged(`The data does not match its ${name} checksum.`);
}

export function checkSize(found: number, declared: number): void {
  if (found !== declared)
    throw damaged(`The data comes to ${plural(found, 'byte')}, not the ${formatCount(declared)} declared.`);
}

/** Accounts for bytes that the format gives no meaning. */
export function leaveUnread(log: Log, length: number, where: string): void {
  if (length === 0) return;
  log.spend('unread', 8 * length);
  log.find({ tone: 'plain', text: `Not read: ${plural(length, 'byte')} ${where}.` });
}
