import { type Kind, type Level } from '../../shared/practice/choices';
import { describeLength } from '../../shared/practice/table-faults';
import type { Merge } from '../../shared/practice/forest';
import { questionFromText, type InText } from '../../shared/practice/from-text';
import { mark } from '../../shared/practice/marking';
import { NO_PROGRESS, questionIn, type Progress, type Work } from '../../shared/practice/progress';
import { exerciseCodeOf, QUESTIONS_A_LEVEL, readExerciseCode } from '../../shared/practice/question';
import { answerTo, hintFor, solutionOf } from '../../shared/practice/wording';
import { ask, messageOf } from '../app/bridge';
import { notices } from '../app/notices.svelte';
import { Attempt } from './attempt.svelte';

export interface Feedback {
  tone: 'good' | 'bad' | 'plain';
  /** Absent for a hint or an explanation. */
  verdict?: 'right' | 'wrong' | 'wrong-merge';
  text: string;
  field?: number;
}

const TRIES_FOR_A_NEW_ONE = 50;

/**
 * The open exercise, and the student's results so far. All that is stored is in `progress`, an immutable value that
 * `change` replaces and sends to the host. It also holds the homework and the worksheet's choices. The question is
 * derived from it. Feedback, and unfinished work on other exercises, last only until the window closes.
 */
export class Practice extends Attempt {
  progress: Progress = $state.raw(NO_PROGRESS);
  feedback: Feedback | null = $state.raw(null);
  /** Why the kept progress could not be read, until the user has been told. */
  restoreNotice: string | null = null;
  private readonly unfinished: Record<string, Partial<Progress>> = {};
  private readonly exercise = $derived(this.progress.exercise);
  readonly question = $derived(questionIn(this.exercise));
  readonly work: Work = $derived(this.progress);
  readonly faultyField = $derived(this.feedback?.field);
  readonly isSolved = $derived(this.feedback?.verdict === 'right');

  static async restore(): Promise<Practice> {
    const practice = new Practice();
    const { kept, warning } = await ask('practice:restore');
    if (kept) practice.progress = kept;
    practice.restoreNotice = warning;
    return practice;
  }

  change(change: Partial<Progress>): void {
    this.progress = { ...this.progress, ...change };
    notices.watch(ask('practice:keep', this.progress));
  }

  /** Opens a random exercise, if possible one that has not been tried and whose word differs from the open one's. */
  next(kind: Kind = this.question.kind, level: Level = this.question.id?.level ?? 1): void {
    for (let tries = 1; ; tries++) {
      const code = exerciseCodeOf({ kind, level, number: Math.floor(Math.random() * QUESTIONS_A_LEVEL) });
      const isNew = !this.progress.results[code] && questionIn(code).word !== this.question.word;
      if (isNew || tries === TRIES_FOR_A_NEW_ONE) return this.begin(code);
    }
  }

  open(code: string): void {
    const id = readExerciseCode(code);
    if (!id)
      this.feedback = { tone: 'bad', text: `“${code}” is not an exercise's code. One looks like B2-4817.` };
    else if (exerciseCodeOf(id) !== this.exercise) this.begin(exerciseCodeOf(id));
  }

  /** If Text's work does not suit this kind, says why and tries building a code instead, which suits most. */
  takeFromText(inText: InText, kind: Kind = this.question.kind): void {
    try {
      this.begin(questionFromText(inText, kind));
    } catch (error) {
      if (kind !== 'build') this.takeFromText(inText, 'build');
      this.feedback = { tone: 'plain', text: messageOf(error) };
    }
  }

  override merge(merge: Merge): void {
    const objection = this.forest.objectionTo(merge);
    super.merge(merge);
    if (objection) this.feedback = { tone: 'bad', verdict: 'wrong-merge', text: objection };
    else this.describeMerge(merge);
  }

  /** A swap changes no length, so what was said of the merges still holds. A verdict on the typed codes does not. */
  override swap(places: number[]): void {
    const { feedback } = this;
    super.swap(places);
    if (!feedback?.verdict || feedback.verdict === 'wrong-merge') this.feedback = feedback;
  }

  check(): void {
    const { isRight, isUnfinished, reason, field } = mark(this.question, this.progress.answer, this.forest);
    if (isUnfinished) return void (this.feedback = { tone: 'plain', text: reason, field });
    this.feedback = {
      tone: isRight ? 'good' : 'bad',
      verdict: isRight ? 'right' : 'wrong',
      text: reason,
      field,
    };
    this.record(isRight && !this.progress.isShown ? 'solved' : 'tried');
  }

  hint(): void {
    const { forest, question } = this;
    const [first, second] = forest.byWeight().map((node) => forest.weightOf(node));
    const text =
      question.kind === 'build' && !forest.isWhole
        ? `Merge the two lightest trees, which weigh ${first} and ${second}. A merged tree counts as one, and among equals any will do.`
        : hintFor(question);
    this.feedback = { tone: 'plain', text };
  }

  /** Show me: makes the next merge while there is one to make, and then fills in the answer. */
  show(): void {
    const { forest, question } = this;
    this.noteShown();
    if (question.kind !== 'build') {
      this.change({ answer: answerTo(question) });
      this.feedback = { tone: 'plain', text: solutionOf(question).join(' ') };
    } else if (!forest.isWhole) {
      const [zero, one] = forest.byWeight();
      this.merge([zero, one]);
    } else {
      this.change({ answer: forest.codes() });
      this.feedback = {
        tone: 'plain',
        text: `These are the paths in your tree. They take ${describeLength(question, forest.codes()).text}.`,
      };
    }
  }

  noteShown(): void {
    this.change({ isShown: true });
    this.record('shown');
  }

  /** A merge or its undoing clears any feedback. Typing clears a verdict, but leaves a hint. */
  protected changeWork(change: Partial<Work>): void {
    this.change(change);
    if (change.merges || this.feedback?.verdict) this.feedback = null;
  }

  /** Sets aside any unfinished work on the open exercise, and brings back any on the new one. */
  private begin(exercise: Progress['exercise']): void {
    const { exercise: left, merges, answer, isShown } = this.progress;
    if ((merges.length > 0 || answer.some(Boolean)) && !this.isSolved) {
      this.unfinished[JSON.stringify(left)] = { merges, answer, isShown };
      notices.tell('Your unfinished work is set aside.', {
        actions: [{ label: 'Go back', run: () => this.begin(left) }],
      });
    } else delete this.unfinished[JSON.stringify(left)];
    this.change({
      exercise,
      answer: [],
      isShown: false,
      merges: [],
      ...this.unfinished[JSON.stringify(exercise)],
    });
    this.picked = null;
    this.feedback = null;
  }

  private describeMerge([zero, one]: Merge): void {
    const { forest, question } = this;
    const made = question.symbols.length + forest.merges.length - 1;
    if (!forest.isWhole) {
      const sum = `${forest.weightOf(zero)} + ${forest.weightOf(one)} = ${forest.weightOf(made)}`;
      this.feedback = {
        tone: 'good',
        text: `${forest.nameOf(zero)} and ${forest.nameOf(one)} are the lightest two: ${sum}.`,
      };
      return;
    }
    const { isLeast, text } = describeLength(question, forest.codes());
    const wrong = forest.firstWrongMerge();
    const blame = isLeast ? [] : forest.merges[wrong].map((node) => forest.nameOf(node));
    this.feedback = {
      tone: isLeast ? 'good' : 'bad',
      text: `Your tree takes ${text}. ${isLeast ? 'Now write its codes.' : `The first wrong merge was number ${wrong + 1}, of ${blame.join(' and ')}.`}`,
    };
  }

  /** An exercise that was shown cannot be solved afterwards, and one that was solved stays so. */
  private record(result: Progress['results'][string]): void {
    const { exercise, results } = this.progress;
    if (typeof exercise === 'string' && (results[exercise] ?? 'tried') === 'tried')
      this.change({ results: { ...results, [exercise]: result } });
  }
}
