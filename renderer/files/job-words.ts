import type { Method } from '../../shared/codec/methods';
import type { Failure } from '../../shared/failure';
import type { TreeSize } from '../../shared/archive/summary';
import { isActive, isFinished, type JobRow, type JobState } from '../../shared/app/files/requests';
import { formatBytes, formatCount, formatDuration, formatSaving, plural } from '../../shared/units';

type State<Kind extends JobState['kind']> = Extract<JobState, { kind: Kind }>;

export const METHOD_NAMES: Record<Method, string> = { huffman: 'Fastest', smallest: 'Smallest' };

/** Below this, a header and a code table outweigh what coding saves. */
const TINY_FILE = 1024;
/** A result that is this share of its source, or more, has not shrunk enough to mention a saving. */
const BARELY_SMALLER = 0.99;

const isAsking = (job: JobRow): boolean => !isActive(job) && !isFinished(job);
export const hasFailed = ({ state }: JobRow): boolean =>
  state.kind === 'failed' && state.failure.code !== 'cancelled';

/** How a finished job came out. A saving too small to matter is not shown off as one. */
export function describeOutcome(
  { inputSize, outputSize }: State<'done'>,
  direction: JobRow['direction'],
): { headline: string; isGain: boolean } {
  if (direction === 'decompress') return { headline: 'Restored', isGain: true };
  if (outputSize >= inputSize) return { headline: 'No smaller', isGain: false };
  const isGain = outputSize < inputSize * BARELY_SMALLER;
  return { headline: isGain ? formatSaving(inputSize, outputSize) : 'Barely smaller', isGain };
}

/** Says "saved" only of what is on a disk. */
export function describePlace({ outputName, isDownloaded }: State<'done'>): string {
  return isDownloaded === undefined
    ? `Saved as ${outputName}`
    : isDownloaded
      ? `Downloaded as ${outputName}`
      : `${outputName} is ready to download`;
}

function explainNoGain({ inputSize }: State<'done'>): string {
  if (inputSize === 0) return 'The file is empty.';
  return inputSize < TINY_FILE
    ? 'The file is too small to pay for a header and a code table.'
    : 'Its bytes are about equally common, as in a compressed file.';
}

const isBroken = ({ code }: Failure): boolean => code === 'truncated' || code === 'damaged';

function describeTree({ files, folders, bytes }: TreeSize): string {
  return `${plural(files, 'file')}${folders > 1 ? ` in ${plural(folders, 'folder')}` : ''}, ${formatBytes(bytes)}`;
}

/** Whatever is to be said beside the outcome, which is mostly nothing. */
function describeDone(state: State<'done'>, { direction, part }: JobRow): string {
  const { note, remark, tree } = state;
  return [
    !describeOutcome(state, direction).isGain && explainNoGain(state),
    part !== undefined && `It is ${part} from the archive.`,
    tree && (part === undefined || tree.folders > 0) && `It holds ${plural(tree.files, 'file')}.`,
    tree?.omitted && `${plural(tree.omitted, 'item')} could not be kept.`,
    note,
    remark,
  ]
    .filter(Boolean)
    .join(' ');
}

/** `method` is the one that is chosen now, which Retry will use. */
export function describeJob(job: JobRow, method: Method): string {
  const { direction, state } = job;
  switch (state.kind) {
    case 'waiting':
      return 'Waiting';
    case 'running': {
      const progress = `${direction === 'compress' ? 'Compressing' : 'Restoring'}, ${Math.floor(state.fraction * 100)}%`;
      if (state.secondsLeft === null) return 'Reading…';
      return `${progress}, ${formatBytes(state.bytesPerSecond)}/s, ${formatDuration(state.secondsLeft)} left`;
    }
    case 'done':
      return describeDone(state, job);
    case 'failed':
      return state.failure.code === 'cancelled'
        ? `Cancelled, with no partial file left.${direction === 'compress' ? ` Retry uses ${METHOD_NAMES[method]}.` : ''}`
        : `${state.failure.message}${isBroken(state.failure) ? ' Nothing was restored. Get a fresh copy of the file.' : ''}`;
    case 'folder':
      if (state.leftOut.length > 0)
        return `${describeTree(state)}, without the ${formatCount(state.leftOut.length)} unticked`;
      return state.files + state.folders > 1 ? `A folder of ${describeTree(state)}` : 'This folder is empty.';
    case 'archive':
      return state.fault ?? `It holds ${describeTree(state)}`;
    case 'packed':
      return state.format
        ? `It is ${state.format}, so it is compressed already.`
        : 'It seems to be compressed already: its bytes look random.';
  }
}

export function describeList(rows: JobRow[]): string {
  const count = (test: (row: JobRow) => boolean): number => rows.filter(test).length;
  const failed = count(hasFailed);
  const asking = count(isAsking);
  const toDownload = count(({ state }) => state.kind === 'done' && state.isDownloaded === false);
  const parts = [
    `${formatCount(count(({ state }) => state.kind === 'done'))} of ${plural(rows.length, 'item')} done`,
    failed > 0 && `${formatCount(failed)} failed`,
    asking > 0 && `${formatCount(asking)} waiting for you`,
    toDownload > 0 && `${formatCount(toDownload)} to download`,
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
