// A reading's bits, field by field and a page at a time.
import type { Detail, Field } from '../description';
import { MARK_SYMBOLS, type DecodedFile } from './decode';
import { EOF, symbolName, type Span } from './head';

const PAGE_FIELDS = 600;
const MOST_FAULT_BITS = 32;

/** Where the code of the symbol at `index` of the output starts. */
export function placeOf({ head, reader, marks, output }: DecodedFile, index: number): number {
  const mark = Math.min(Math.floor(index / MARK_SYMBOLS), marks.length - 1);
  if (!head || mark < 0) return reader.end;
  const skipped = output.subarray(mark * MARK_SYMBOLS, index);
  return skipped.reduce((at, symbol) => at + head.codes.get(symbol)!.length, marks[mark]);
}

/** What follows the last symbol. */
function lastSpans({ head, reader: { bits }, counts, end, fault }: DecodedFile): Span[] {
  const spans: Span[] = [];
  const markBits = counts[EOF] * (head?.codes.get(EOF)?.length ?? 0);
  if (markBits > 0) spans.push({ start: end - markBits, end, role: 'end', label: 'EOF', symbol: EOF });
  if (fault && fault !== head?.headerFault)
    spans.push({
      start: end,
      end: Math.min(bits.length, end + MOST_FAULT_BITS),
      role: 'fault',
      label: fault.cause,
    });
  else if (end < bits.length) spans.push({ start: end, end: bits.length, role: 'padding', label: 'padding' });
  return spans;
}

/** `difference` is the place of the first symbol that is not the original's. */
export function fieldPage(reading: DecodedFile, page: number, difference: number | null): Detail {
  const { head, reader, output, fault } = reading;
  const first = reader.spans.map((span): Span =>
    fault && fault === head?.headerFault && fault.at === span.start
      ? { ...span, role: 'fault', label: fault.cause }
      : span,
  );
  const last = lastSpans(reading);
  // A lone symbol's codes have no bits to show.
  const codeCount = head && head.codes.size > 1 ? output.length : 0;
  const total = first.length + codeCount + last.length;
  const spans: Span[] = [];
  for (let index = page * PAGE_FIELDS; index < total && spans.length < PAGE_FIELDS; index++) {
    const code = index - first.length;
    if (code < 0) spans.push(first[index]);
    else if (code >= codeCount) spans.push(last[code - codeCount]);
    else {
      const symbol = output[code];
      const start = spans.at(-1)?.end ?? placeOf(reading, code);
      const end = start + head!.codes.get(symbol)!.length;
      const label = symbolName(symbol);
      spans.push(
        code === difference
          ? { start, end, role: 'fault', label: `${label}, the first difference`, symbol }
          : { start, end, role: 'code', label, symbol },
      );
    }
  }
  const fields = spans.map(({ start, end, role, label, symbol }): Field => ({
    bits: reader.bits.text(start, end),
    role,
    label,
    uses: head && symbol !== undefined ? [[0, symbol]] : [],
  }));
  const faulty =
    difference !== null && difference < codeCount
      ? first.length + difference
      : !fault
        ? null
        : fault === head?.headerFault
          ? 0
          : total - 1;
  return {
    kind: 'fields',
    faultPage: faulty === null ? null : Math.floor(faulty / PAGE_FIELDS),
    pages: Math.max(1, Math.ceil(total / PAGE_FIELDS)),
    offset: spans[0]?.start ?? 0,
    fields,
  };
}
