import { answerFields, answerValue, isAnswered, isWellFormed } from '../../shared/practice/class/answers';
import { fingerprintOf, type Assignment, type HandIn } from '../../shared/practice/class/assignment';
import { questionFrom } from '../../shared/practice/posed-question';
import type { Homework, Work } from '../../shared/practice/progress';
import { listOf, plural } from '../../shared/units';
import { ask } from '../app/bridge';
import { notices } from '../app/notices.svelte';
import { Attempt } from '../practice/attempt.svelte';
import type { Practice } from '../practice/practice.svelte';

const MOST_GAPS_LISTED = 5;

const isBegun = ({ work }: Homework): boolean =>
  work.some(({ merges, answer }) => merges.length > 0 || isAnswered(answer));

export const completeAnswers = ({ assignment, work }: Homework): boolean[] =>
  work.map(
    ({ answer }, at) => isAnswered(answer) && isWellFormed(questionFrom(assignment.questions[at]), answer),
  );

/**
 * A student's work on assignments. The work itself is stored in Practice's `progress.homework`, whose first entry
 * is the open assignment, so `current` may be read only while that list has one. Opening another assignment moves
 * it to the front, and drops any that were never begun. Answers are not judged here.
 */
export class HomeworkDesk extends Attempt {
  readonly current: Homework = $derived.by(() => this.practice.progress.homework[0]);
  private readonly posed = $derived(this.current.assignment.questions[this.current.place]);
  readonly question = $derived(questionFrom(this.posed));
  readonly work: Work = $derived(this.current.work[this.current.place]);
  readonly faultyField = undefined;

  constructor(private readonly practice: Practice) {
    super();
  }

  /** Resumes earlier work on the same questions, if there is any, and otherwise starts afresh. */
  open(assignment: Assignment): void {
    const fingerprint = fingerprintOf(assignment.questions);
    const earlier = this.practice.progress.homework.find(
      (kept) => isBegun(kept) && fingerprintOf(kept.assignment.questions) === fingerprint,
    );
    if (!earlier) return this.begin(assignment);
    this.resume(earlier);
    notices.remark(`This is the work that ${earlier.name.trim() || 'you'} began here earlier.`, {
      actions: [{ label: 'Start afresh', run: () => this.begin(assignment) }],
      appliesWhile: () => this.current === earlier,
    });
  }

  begin(
    assignment: Assignment,
    { name, answers }: Pick<HandIn, 'name' | 'answers'> = { name: '', answers: [] },
  ): void {
    const work = assignment.questions.map((posed, at) => ({
      merges: [],
      answer: answerFields(questionFrom(posed), answers[at]) ?? [],
    }));
    this.resume({ assignment, name, work, place: 0 });
  }

  resume(homework: Homework): void {
    const others = this.practice.progress.homework.filter((other) => other !== homework && isBegun(other));
    this.picked = null;
    this.practice.change({ homework: [homework, ...others], isAtHomework: true });
  }

  change(change: Partial<Homework>): void {
    if ('place' in change) this.picked = null;
    this.practice.change({
      homework: this.practice.progress.homework.with(0, { ...this.current, ...change }),
    });
  }

  leave(): void {
    this.practice.change({ isAtHomework: false });
    notices.tell('Your work is kept. To go on with it, look under Progress.');
  }

  async saveHandIn(): Promise<void> {
    const { assignment, name, work } = this.current;
    const answers = assignment.questions.map((posed, at) =>
      answerValue(questionFrom(posed), work[at].answer),
    );
    const saved = await ask('class:save-hand-in', { assignment, name: name.trim(), answers });
    if (!saved) return;
    const missing = completeAnswers(this.current).flatMap((isComplete, at) =>
      isComplete ? [] : String(at + 1),
    );
    const gaps =
      missing.length > MOST_GAPS_LISTED
        ? plural(missing.length, 'question')
        : `${missing.length === 1 ? 'question' : 'questions'} ${listOf(missing)}`;
    notices.remark(
      `Saved ${saved.name}. Send that file to your teacher.${missing.length > 0 ? ` No complete answer to ${gaps}.` : ''}`,
      {
        appliesWhile: () => this.current.work === work,
      },
    );
  }

  protected changeWork(change: Partial<Work>): void {
    this.change({ work: this.current.work.with(this.current.place, { ...this.work, ...change }) });
  }
}
