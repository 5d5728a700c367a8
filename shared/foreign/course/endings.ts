// The two slips at a file's end: no end mark, and a last byte never flushed.
import { areEqual, sharedLength } from './compare';
import { decodeCodes, MARK_SYMBOLS, type DecodedFile } from './decode';
import { EOF, openHead, type CourseFormat } from './head';

/** Whether the content stops in the last byte, with only padding after it. */
export function lacksEndMark(reading: DecodedFile, original?: Uint8Array): boolean {
  const { head, reader, output, counts, end } = reading;
  if (head?.stop !== 'mark' || counts[EOF] > 0) return false;
  const { bits } = reader;
  const total = head.statedCounts?.slice(0, EOF).reduce((sum, stated) => sum + stated, 0);
  const known = original?.length ?? total;
  if (original && sharedLength(output, original) < original.length) return false;
  // Padding decodes as symbols too, so each boundary in the last byte is tried.
  for (let length = output.length, at = end; length >= 0 && bits.length - at < 8; length--) {
    if (known === undefined ? !bits.text(at, bits.length).includes('1') : length === known) return true;
    at -= head.codes.get(output[length - 1])?.length ?? 0;
  }
  return false;
}

/** Whether one more byte, of any value, makes the file whole. Only the last codes are read again. */
export function* lacksLastByte(
  format: CourseFormat,
  { reader: { bits }, output, counts, marks, reader }: DecodedFile,
  original?: Uint8Array,
): Generator<void, boolean> {
  const longer = new Uint8Array(bits.bytes.length + 1);
  longer.set(bits.bytes);
  const { head, reader: trial } = openHead(format, longer);
  if (!head || trial.end !== reader.end || counts[EOF] > 0) return false;
  const mark = Math.max(0, marks.length - 1);
  const kept = mark * MARK_SYMBOLS;
  if (original && sharedLength(output, original) < kept) return false;
  const before = counts.slice();
  for (const symbol of output.subarray(kept)) before[symbol]--;
  for (let byte = 0; byte < 256 && head.codes.size > 1; byte++) {
    longer[longer.length - 1] = byte;
    const tail = yield* decodeCodes(head, trial, marks[mark] ?? reader.end, before.slice());
    if (!tail.fault && (!original || areEqual(tail.output, original.subarray(kept)))) return true;
  }
  return false;
}
