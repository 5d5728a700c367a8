import type { JobRow, JobState } from '../../shared/ipc';
import { formatBytes, formatDuration, formatSaving, plural } from '../../shared/units';

type State<Kind extends JobState['kind']> = Extract<JobState, { kind: Kind }>;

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

function describeFolder({ files, folders, skipped }: State<'folder'>): string {
  if (files + folders === 0) return 'This folder has no files to compress.';
  return [
    `A folder of ${plural(files, 'file')}, each to get its own .huf.`,
    folders > 0 && `${plural(folders, 'subfolder')} will be offered next.`,
    skipped > 0 && `Skips ${plural(skipped, 'item')}: .huf, hidden or linked.`,
  ]
    .filter(Boolean)
    .join(' ');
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
      return direction === 'compress' ? describeCompressed(state) : `Restored ${state.outputName}`;
    case 'failed':
      return state.failure.code === 'cancelled'
        ? 'Cancelled. No partial file was left.'
        : state.failure.message;
    case 'folder':
      return describeFolder(state);
  }
}
