// The course formats as Readers.
import type { SeekableSource } from '../../codec/byte-source';
import { plural } from '../../units';
import { readAt } from '../bytes';
import { ReadError, spending, type Part, type Reader, type UsedTable } from '../description';
import { finish } from '../finish';
import { areEqual, costs, sharedLength } from './compare';
import { decode, type DecodedFile } from './decode';
import { fieldPage } from './fields';
import { beforeFault, comparison, toReadError, fileTooLarge, NO_CHECKSUM, optimality } from './findings';
import { PRINCETON } from './formats';
import { EOF, symbolLabel, type CourseFormat } from './head';
import { MOST_FILE_BYTES, START_BYTES } from './limits';
import { isPrinceton, MARKED_FORMATS, mayBePrinceton, suspectedFormat } from './recognise';
import { diagnose } from './slips';

const readStart = (source: SeekableSource): Uint8Array => readAt(source, 0, START_BYTES);
const readAll = (source: SeekableSource): Uint8Array => readAt(source, 0, source.size);

function describePart(reading: DecodedFile, difference: number | null): Part {
  const { head, reader, counts, output, end, fault } = reading;
  const cost = costs(reading);
  const spent = spending({ codes: cost.bits });
  for (const span of reader.spans)
    spent[span.role === 'header' ? 'headers' : span.role === 'tree' ? 'tables' : 'padding'] +=
      span.end - span.start;
  if (!fault || fault === head?.headerFault) spent.padding += reader.bits.length - end;
  const table: UsedTable = {
    kind: 'bytes',
    title: 'Bytes',
    codes: () =>
      Array.from(head?.codes ?? [], ([symbol, code]) => ({ symbol, code })).sort(
        (a, b) => a.symbol - b.symbol,
      ),
    counts,
    ...cost,
    label: symbolLabel,
    meaning: (symbol) => (symbol === EOF ? 'the end mark' : ''),
  };
  return {
    title: 'Whole file',
    summary: `Huffman, ${plural(output.length, 'byte')}${fault ? ' decoded' : ''}`,
    spent,
    tables: head && head.codes.size > 0 ? [table] : [],
    isLabelled: true,
    detail: (page) => fieldPage(reading, page, difference),
  };
}

function readerOf(format: CourseFormat, recognises: Reader['recognises'], isGuess: boolean = false): Reader {
  return {
    format: format.format,
    title: format.title,
    introduction:
      'This format writes every byte of a file with one Huffman code, after a header from which the tree is rebuilt.',
    comparesWithOriginal: true,
    recognises,
    *read(source, log, { original }) {
      if (source.size > MOST_FILE_BYTES) throw fileTooLarge();
      if (isGuess)
        log.find({
          tone: 'plain',
          text: `It is read in ${format.owner} format as a guess: it starts like one, but does not keep to it.`,
        });
      const plain = yield* decode(format, readAll(source));
      const { findings, slipped } = yield* diagnose(format, plain, original);
      const differs = (reading: DecodedFile): boolean =>
        original !== undefined && !areEqual(reading.output, original);
      // The reading with a slip is shown only if the plain one has a fault, or differs from the original.
      const shown = slipped && (plain.fault || differs(plain)) ? slipped : plain;
      log.add(describePart(shown, differs(shown) ? sharedLength(shown.output, original!) : null));
      if (!shown.fault) log.fact('Original', plural(shown.output.length, 'byte'));
      if (plain.fault && !plain.fault.isLimit) log.find(beforeFault(plain, plain.fault));
      for (const finding of findings) log.find(finding);
      if (shown !== plain)
        log.find({ tone: 'plain', text: 'The tree and the bits are shown as read with that slip.' });
      if (original && shown.head) log.find(comparison(shown, original));
      if (!shown.fault && !differs(shown) && shown.output.length > 0)
        log.find(optimality(shown, shown === plain && slipped !== null));
      log.find({ tone: 'plain', text: NO_CHECKSUM });
      if (plain.fault) throw toReadError(plain.fault);
      if (differs(plain)) throw new ReadError('damaged', 'It does not decode to the original.');
    },
  };
}

export const COURSE_READERS: Reader[] = MARKED_FORMATS.map((format) =>
  readerOf(format, (source) => format.isMarked(readStart(source), source.size)),
);

/** The whole file is read only once its start has passed, which an ordinary file's does not. */
export const PRINCETON_READER: Reader = readerOf(
  PRINCETON,
  (source) =>
    source.size <= MOST_FILE_BYTES &&
    mayBePrinceton(readStart(source), source.size) &&
    finish(isPrinceton(readAll(source))),
);

/** For inspecting only: a file too faulty to be recognised. */
export function suspectedReader(source: SeekableSource): Reader | undefined {
  const format = suspectedFormat(readStart(source), source.size);
  return format && readerOf(format, () => false, true);
}
