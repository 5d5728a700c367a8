import { Forest, type Merge } from '../../shared/practice/forest';
import type { Work } from '../../shared/practice/progress';
import type { Question } from '../../shared/practice/question';

/**
 * A student's work on one question: the merges so far, and the typed answer. The forest is always rebuilt from the
 * merges, so undoing one only shortens that list. A subclass says where the work is stored. Practice also judges it
 * as it goes, and HomeworkDesk does not.
 */
export abstract class Attempt {
  /** The trees that are chosen for the next merge. */
  picked: number[] = $state.raw([]);
  readonly forest: Forest = $derived.by(() => new Forest(this.question, this.work.merges));

  abstract readonly question: Question;
  abstract readonly work: Work;
  /** The part of the answer that a verdict is about. */
  abstract readonly faultyField: number | undefined;
  protected abstract changeWork(change: Partial<Work>): void;

  pick(node: number): void {
    const { picked } = this;
    this.picked = picked.includes(node)
      ? picked.filter((other) => other !== node)
      : [...picked.slice(-1), node];
  }

  merge(merge: Merge): void {
    this.setMerges([...this.work.merges, merge]);
  }

  undo(): void {
    this.setMerges(this.work.merges.slice(0, -1));
  }

  type(field: number, text: string): void {
    const { answer } = this.work;
    const length = Math.max(answer.length, field + 1);
    this.changeWork({
      answer: Array.from({ length }, (_, at) => (at === field ? text : (answer[at] ?? ''))),
    });
  }

  private setMerges(merges: Merge[]): void {
    this.changeWork({ merges });
    this.picked = [];
  }
}
