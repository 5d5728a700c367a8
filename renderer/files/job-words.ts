import type { Method } from '../../shared/codec/methods';
import { isFinished, type JobRow, type JobState } from '../../shared/views/files-request';
import { formatBytes, formatCount, formatDuration, formatSaving, plural } from '../../shared/units';

type State<Kind extends JobState['kind']> = Extract<JobState, { kind: Kind }>;

export const METHOD_NAMES: Record<Method, string> = { huffman: 'Huffman', smallest: 'Smallest' };

/** Below this, a header and a code table outweigh what coding saves. */
const TINY_FILE = 1024;

function describeCompressed({ outputName, inputSize, outputSize }: State<'done'>): string {
  if (outputSize < inputSize * 0.99) return `Saved ${outputName}, ${formatSaving(inputSize, outputSize)}`;
  const reason =
    inputSize === 0
      ? 'it is empty'
      : inputSize < TINY_FILE
        ? 'it is too small to pay for a header and table'
        : 'it looks compressed already, or random';
  return `It ${outputSize < inputSize ? 'barely shrank' : 'did not shrink'}: ${reason}. Saved ${outputName}`;
}

function describeFolder({ files, hufs, folders, skipped }: State<'folder'>): string {
  const counts = { file: files, '.huf file': hufs, subfolder: folders };
  const parts = Object.entries(counts).flatMap(([noun, count]) => (count > 0 ? [plural(count, noun)] : []));
  if (skipped > 0) parts.push(`${formatCount(skipped)} hidden or linked, to skip`);
  return parts.length > 0 ? `A folder: ${parts.join(', ')}` : 'This folder is empty.';
}

export function describeJob({ direction, state }: JobRow): string {
  switch (state.kind) {
    case 'waiting':
      return 'Waiting';
    case 'running': {
      const progress = `${direction === 'compress' ? 'Compressing' : 'Restoring'}, ${Math.floor(state.fraction * 100)}%`;
      if (state.secondsLeft === null) return progress;
      return `${progress}, ${formatBytes(state.bytesPerSecond)}/s, ${formatDuration(state.secondsLeft)} left`;
    }
    case 'done':
      if (direction === 'compress') return describeCompressed(state);
      return `Restored ${state.outputName}${state.note ? `. ${state.note}` : ''}`;
    case 'failed':
      return state.failure.code === 'cancelled'
        ? 'Cancelled. No partial file was left.'
        : state.failure.message;
    case 'folder':
      return describeFolder(state);
  }
}

export function describeList(rows: JobRow[]): string {
  const count = (test: (row: JobRow) => boolean): number => rows.filter(test).length;
  const failed = count(({ state }) => state.kind === 'failed' && state.failure.code !== 'cancelled');
  const folders = count((row) => row.state.kind === 'folder' && !isFinished(row));
  const parts = [
    `${formatCount(count(({ state }) => state.kind === 'done'))} of ${plural(rows.length, 'item')} done`,
    failed > 0 && `${formatCount(failed)} failed`,
    folders > 0 && `${plural(folders, 'folder')} waiting`,
  ];
  return parts.filter(Boolean).join(', ');
}

/** Null until there is something to add up. */
export function describeTotal(rows: JobRow[]): string | null {
  // A file that was tried both ways counts once, with its smaller result.
  const packed = new Map<number, State<'done'>>();
  for (const { state, direction, place } of rows) {
    if (state.kind !== 'done' || direction !== 'compress') continue;
    if (state.outputSize < (packed.get(place)?.outputSize ?? Infinity)) packed.set(place, state);
  }
  const total = (size: 'inputSize' | 'outputSize'): string =>
    formatBytes([...packed.values()].reduce((sum, state) => sum + state[size], 0));
  if (packed.size < 2) return null;
  return `${plural(packed.size, 'file')} compressed, ${total('inputSize')} → ${total('outputSize')} in all`;
}
