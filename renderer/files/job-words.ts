import type { Method } from '../../shared/codec/methods';
import type { Failure } from '../../shared/failure';
import type { TreeSize } from '../../shared/views/archive';
import { isActive, isFinished, type JobRow, type JobState } from '../../shared/app/files/requests';
import { formatBytes, formatCount, formatDuration, formatSaving, plural } from '../../shared/units';

type State<Kind extends JobState['kind']> = Extract<JobState, { kind: Kind }>;

export const METHOD_NAMES: Record<Method, string> = { huffman: 'Huffman', smallest: 'Smallest' };

/** Below this, a header and a code table outweigh what coding saves. */
const TINY_FILE = 1024;
/** A result that is this share of its source, or more, has not shrunk enough to mention a saving. */
const BARELY_SMALLER = 0.99;

export const isAsking = (job: JobRow): boolean => !isActive(job) && !isFinished(job);
export const hasFailed = ({ state }: JobRow): boolean =>
  state.kind === 'failed' && state.failure.code !== 'cancelled';

function describeCompressed({ outputName, inputSize, outputSize, isUnsaved }: State<'done'>): string {
  const saved = `${isUnsaved ? 'Made' : 'Saved'} ${outputName}`;
  if (outputSize < inputSize * BARELY_SMALLER) return `${saved}, ${formatSaving(inputSize, outputSize)}`;
  const reason =
    inputSize === 0
      ? 'it is empty'
      : inputSize < TINY_FILE
        ? 'it is too small to pay for a header and table'
        : 'its bytes are about equally common, as in a compressed file';
  return `It ${outputSize < inputSize ? 'barely shrank' : 'did not shrink'}: ${reason}. ${saved}`;
}

const isBroken = ({ code }: Failure): boolean => code === 'truncated' || code === 'damaged';

function describeTree({ files, folders, bytes }: TreeSize): string {
  return `${plural(files, 'file')}${folders > 1 ? ` in ${plural(folders, 'folder')}` : ''}, ${formatBytes(bytes)}`;
}

function describeDone(state: State<'done'>, direction: JobRow['direction']): string {
  const { outputName, note, remark, tree } = state;
  const result = direction === 'compress' ? describeCompressed(state) : `Restored ${outputName}`;
  const details = [
    tree && `It holds ${plural(tree.files, 'file')}.`,
    tree?.omitted && `${plural(tree.omitted, 'item')} could not be kept.`,
    note,
    remark,
  ].filter(Boolean);
  return details.length > 0 ? `${result}. ${details.join(' ')}` : result;
}

export function describeJob({ direction, state }: JobRow): string {
  switch (state.kind) {
    case 'waiting':
      return 'Waiting';
    case 'running': {
      const progress = `${direction === 'compress' ? 'Compressing' : 'Restoring'}, ${Math.floor(state.fraction * 100)}%`;
      if (state.secondsLeft === null) return 'Reading…';
      return `${progress}, ${formatBytes(state.bytesPerSecond)}/s, ${formatDuration(state.secondsLeft)} left`;
    }
    case 'done':
      return describeDone(state, direction);
    case 'failed':
      return state.failure.code === 'cancelled'
        ? 'Cancelled. No partial file was left.'
        : `${state.failure.message}${isBroken(state.failure) ? ' Nothing was restored. Get a fresh copy of the file.' : ''}`;
    case 'folder':
      return state.files + state.folders > 1 ? `A folder of ${describeTree(state)}` : 'This folder is empty.';
    case 'archive':
      return state.fault ?? `It holds ${describeTree(state)}`;
    case 'packed':
      return `This is a ${state.format} file, so it is compressed already and will hardly shrink.`;
  }
}

export function describeList(rows: JobRow[]): string {
  const count = (test: (row: JobRow) => boolean): number => rows.filter(test).length;
  const failed = count(hasFailed);
  const asking = count(isAsking);
  const parts = [
    `${formatCount(count(({ state }) => state.kind === 'done'))} of ${plural(rows.length, 'item')} done`,
    failed > 0 && `${formatCount(failed)} failed`,
    asking > 0 && `${formatCount(asking)} waiting for you`,
  ];
  return parts.filter(Boolean).join(', ');
}

/** Null until there is something to add up. */
export function describeTotal(rows: JobRow[]): string | null {
  const packed = rows.flatMap(({ state, direction }) =>
    state.kind === 'done' && direction === 'compress' && !state.tree ? state : [],
  );
  const total = (size: 'inputSize' | 'outputSize'): string =>
    formatBytes(packed.reduce((sum, state) => sum + state[size], 0));
  if (packed.length < 2) return null;
  return `${plural(packed.length, 'file')} compressed, ${total('inputSize')} → ${total('outputSize')} in all`;
}
