// Decides what an assignment or a hand-in that was opened is for.
import type { ReadFile } from '../../shared/practice/class/class-marks';
import { notices } from '../app/notices.svelte';
import type { Practice } from '../practice/practice.svelte';
import type { HomeworkDesk } from './homework.svelte';

/** A hand-in opens for its student to continue. It is marked instead if its assignment was set here or is not in it. */
export function openClassFile(
  read: ReadFile,
  practice: Practice,
  desk: HomeworkDesk,
  mark: () => void,
): void {
  if (!read.outcome.ok) return notices.warn(`${read.file} cannot be opened. ${read.outcome.failure.message}`);
  const opened = read.outcome.value;
  notices.dismiss();
  if (opened.kind === 'assignment') return desk.open(opened.assignment);
  if (!opened.assignment || practice.progress.assignmentsSet.some(({ id }) => id === opened.id))
    return mark();
  desk.begin(opened.assignment, opened);
  const begun = desk.current;
  notices.remark(
    'This is the hand-in as it was saved. You can change it and save it again. Any other work is under Progress.',
    {
      appliesWhile: () => desk.current === begun,
    },
  );
}
