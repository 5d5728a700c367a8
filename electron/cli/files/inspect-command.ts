// huf inspect.
import { MemorySource, type SeekableSource } from '../../../shared/codec/byte-source';
import { inspectionJson } from '../../../shared/export/inspection-json';
import { UserError } from '../../../shared/failure';
import { SPENDINGS, type Part, type UsedTable } from '../../../shared/foreign/description';
import { Inspection } from '../../../shared/foreign/inspection';
import { expectReader } from '../../../shared/foreign/readers';
import {
  describeSavable,
  describeSpending,
  EXTRA_BITS,
  describeTableCost,
} from '../../../shared/foreign/wording';
import { symbolName } from '../../../shared/textbook/symbols/symbol-names';
import { formatCount, plural } from '../../../shared/units';
import { withFileSource } from '../../jobs/descriptors';
import { errorCode, toFailure } from '../../../shared/app/failures';
import { fs } from '../../jobs/fs';
import { readOriginal, readWhole } from '../../jobs/read-whole';
import { aligned } from '../aligned';
import { openStream } from '../operands';
import { expectRedirectedInput, inputName, printable, printResult, reportFailure } from '../terminal';

export interface InspectFlags {
  json?: boolean;
  brief?: boolean;
  original?: string;
}

function tableText(table: UsedTable): string {
  const { title, counts, label, meaning } = table;
  const rows = table
    .codes()
    .map(({ symbol, code }) => [
      String(symbol),
      symbolName(label(symbol)),
      formatCount(counts[symbol] ?? 0),
      code,
      meaning(symbol),
    ]);
  const header = ['Number', 'Symbol', 'Count', 'Code', rows.some((row) => row[4]) ? 'Meaning' : ''];
  return `\n${title}. ${describeTableCost(table)}\n${aligned([header, ...rows], [0, 2])}`;
}

function fieldsText(part: Part): string {
  const detail = part.isLabelled ? part.detail?.(0) : undefined;
  if (detail?.kind !== 'fields') return '';
  let offset = detail.offset;
  const rows = detail.fields.map(({ role, label, bits }) => [
    String((offset += bits.length) - bits.length),
    role,
    label,
    bits,
  ]);
  return `\n${aligned([['Bit', 'Field', 'Holds', 'Bits'], ...rows], [0])}${detail.pages > 1 ? 'The app shows the rest.\n' : ''}`;
}

function* inspectionText(inspection: Inspection, name: string, isBrief: boolean): Generator<string> {
  const { reader, source, facts, findings, spent, savable, parts } = inspection;
  yield aligned([['File', `${name}, ${plural(source.size, 'byte')}`], ['Format', reader.title], ...facts]);
  yield `\n${aligned(
    describeSpending(spent).map(({ name, bits, share }) => [name, plural(bits, 'bit'), share]),
    [1, 2],
  )}`;
  for (const sentence of [
    spent.extra > 0 ? EXTRA_BITS : '',
    inspection.fault ? '' : describeSavable(savable, spent.codes),
    ...findings.map(({ text }) => text),
  ])
    if (sentence) yield `${printable(sentence)}\n`;
  for (const part of parts) {
    const bits = plural(
      SPENDINGS.reduce((sum, on) => sum + part.spent[on], 0),
      'bit',
    );
    const heading = printable(
      `${part.within ? `${part.within}: ` : ''}${part.title}. ${part.summary}, in ${bits}.`,
    );
    yield isBrief
      ? `${heading}\n`
      : `\n== ${heading}\n${part.tables.map(tableText).join('')}${fieldsText(part)}`;
  }
}

export function runInspect(
  file: string,
  { json, brief = false, original: originalPath }: InspectFlags,
): void {
  const name = inputName(file);
  // The file that a failure is reported for.
  let subject = originalPath;
  try {
    const original = originalPath === undefined ? undefined : readOriginal(originalPath);
    subject = name;
    const inspect = (source: SeekableSource): void => {
      const reader = expectReader(source);
      if (original && !reader.comparesWithOriginal)
        throw new UserError('no-comparing', '--original is for course files only.');
      const inspection = new Inspection(reader, source, { original }).advance();
      for (const piece of json ? inspectionJson(inspection) : inspectionText(inspection, name, brief))
        printResult(piece);
      if (inspection.fault) reportFailure({ ...inspection.fault, code: 'fault' }, name);
    };
    if (file === '-') expectRedirectedInput();
    if (file !== '-' && fs.statSync(file).isFile()) withFileSource(file, inspect);
    else inspect(new MemorySource(readWhole(openStream(file))));
  } catch (error) {
    if (errorCode(error) === 'EPIPE') throw error;
    const { code, message } = toFailure(error);
    reportFailure(
      { code, message: code === 'plain-text' ? `${message} Or use huf table --file.` : message },
      subject,
    );
  }
}
