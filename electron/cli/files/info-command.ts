import { FORMAT_VERSION } from '../../../shared/codec/format';
import { summarise, type FileSummary } from '../../../shared/codec/inspect';
import { formatCount, formatSaving, plural } from '../../../shared/units';
import { withFileSource } from '../../jobs/descriptors';
import { toFailure } from '../../../shared/app/failures';
import { fs } from '../../jobs/fs';
import { PipeSource } from '../../jobs/pipe-source';
import { openStream } from '../operands';
import { expectRedirectedInput, inputName, printable, printResult, reportFailure } from '../terminal';

function summariseStream(file: string): FileSummary {
  if (file === '-') expectRedirectedInput();
  return summarise(new PipeSource(openStream(file)));
}

export function runInfo(file: string, { json }: { json?: boolean }): void {
  let summary: FileSummary;
  try {
    summary =
      file === '-' || !fs.statSync(file).isFile() ? summariseStream(file) : withFileSource(file, summarise);
  } catch (error) {
    return reportFailure(toFailure(error), inputName(file));
  }
  const { compressedSize, originalSize, blocks, blockTypes } = summary;
  const method = blockTypes.sorted + blockTypes.planes > 0 ? 'smallest' : 'huffman';
  if (json) {
    const info = {
      file,
      version: FORMAT_VERSION,
      method,
      originalSize,
      compressedSize,
      blocks: blocks.length,
      blockTypes,
    };
    return printResult(`${JSON.stringify(info, null, 2)}\n`);
  }
  const types = Object.entries(blockTypes)
    .filter(([, count]) => count > 0)
    .map(([type, count]) => `${formatCount(count)} ${type}`);
  printResult(
    [
      `File        ${printable(file)}`,
      `Format      .huf version ${FORMAT_VERSION}`,
      `Method      ${method}`,
      `Original    ${plural(originalSize, 'byte')}`,
      `Compressed  ${plural(compressedSize, 'byte')}, ${formatSaving(originalSize, compressedSize, 1)}`,
      `Blocks      ${types.join(', ') || 'none'}\n`,
    ].join('\n'),
  );
}
