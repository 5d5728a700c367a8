// Text's files: what is said and offered when one is opened or saved.
import type { Outcome } from '../../shared/failure';
import type { Opened } from '../../shared/import/opened';
import { ENCODINGS, isAssumed } from '../../shared/import/text/encodings';
import type { TableView } from '../../shared/views/table-view';
import { formatBytes, formatSaving } from '../../shared/units';
import { exerciseIn, loadExercise, loadExport, loadMessage } from '../text/loading';
import type { TextSession } from '../text/text-session.svelte';
import { ask, messageOf } from './bridge';
import { notices } from './notices.svelte';

const AS_SOURCE = { label: 'Open as plain text', run: () => notices.watch(ask('text:open-as-source')) };
const OTHER_ENCODING = {
  label: 'Other encoding',
  options: ENCODINGS,
  choose: (encoding: string) =>
    void ask('text:reopen', { encoding }).catch((error: unknown) => notices.warn(messageOf(error))),
};
const TO_FILES = { label: 'Send to Files', run: () => notices.watch(ask('text:send-to-files')) };

/** True until the user goes on to something else in Text. */
function untilChanged(session: TextSession): () => boolean {
  const request = session.request();
  return () => session.request() === request;
}

export function showOpened(
  session: TextSession,
  name: string,
  outcome: Outcome<Opened>,
  isInText: boolean,
): void {
  if (!outcome.ok) {
    const { code, message } = outcome.failure;
    const suitsFiles = isInText && (code === 'binary' || code === 'too-large');
    const action = suitsFiles ? TO_FILES : code === 'bad-exercise' ? AS_SOURCE : undefined;
    return notices.warn(`${name} cannot be opened in Text. ${message}`, {
      action,
      choice: code === 'bad-encoding' ? OTHER_ENCODING : undefined,
      appliesWhile: untilChanged(session),
    });
  }
  const opened = outcome.value;
  if (opened.kind === 'text') {
    loadMessage(session, opened.text);
    const said = `Opened ${name} as ${opened.encoding}${opened.damage ? `. ${opened.damage}` : ''}`;
    if (opened.encoding.startsWith('UTF') && !opened.damage && !isAssumed(opened.encoding))
      return notices.tell(said);
    return notices.remark(said, { choice: OTHER_ENCODING, appliesWhile: untilChanged(session) });
  }
  if (opened.kind === 'exercise') loadExercise(session, opened.exercise);
  else loadExport(session, opened.table);
  const what =
    opened.kind === 'exercise' ? 'an exercise' : opened.table.bits ? 'codes and bits' : 'a code table';
  notices.tell(`Opened ${name} as ${what}`, { action: AS_SOURCE });
}

export function showTable(session: TextSession, name: string, outcome: Outcome<TableView>): void {
  if (!outcome.ok) {
    const warning = `${name} cannot be read as a table. ${outcome.failure.message}`;
    return notices.warn(warning, { appliesWhile: untilChanged(session) });
  }
  session.importer.offer(outcome.value);
}

export async function saveExercise(session: TextSession): Promise<void> {
  const saved = await ask('text:save-exercise', { exercise: exerciseIn(session) });
  if (saved) notices.tell(`Saved ${saved.name}, with the message, the bits, the tables and the options`);
}

export async function saveMessage(session: TextSession): Promise<void> {
  const saved = await ask('text:save', { text: await session.currentMessage() });
  if (!saved) return;
  const { name, originalSize, size } = saved;
  if (session.grid) {
    return notices.remark(`Saved ${name}. A .huf holds the text alone, without your ${session.grid.kind}.`, {
      action: { label: 'Save exercise', run: () => notices.watch(saveExercise(session)) },
      appliesWhile: untilChanged(session),
    });
  }
  const outcome =
    size < originalSize
      ? formatSaving(originalSize, size)
      : `${formatBytes(size)}: so short a text does not shrink`;
  notices.tell(`Saved ${name}, ${outcome}`);
}
