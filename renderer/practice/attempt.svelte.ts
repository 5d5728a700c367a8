import { Forest, type Merge } from '../../shared/practice/forest';
import type { Work } from '../../shared/practice/progress';
import type { Question } from '../../shared/practice/question';

/**
 * A student's work on one question: the merges so far, and the typed answer. The forest is always rebuilt from the
 * merges, so undoing one only shortens that list. A subclass says where the work is stored. Practice also judges it
 * as it goes, and HomeworkDesk does not.
 */
export abstract class Attempt {
  /** The tree that was picked first for the next merge, and so gets 0. */
  picked: number | null = $state(null);
  readonly forest: Forest = $derived.by(() => new Forest(this.question, this.work.merges));

  abstract readonly question: Question;
  abstract readonly work: Work;
  /** The part of the answer that a verdict is about. */
  abstract readonly faultyField: number | undefined;
  protected abstract changeWork(change: Partial<Work>): void;

  /** The second pick makes the merge. */
  pick(node: number): void {
    if (this.picked === null || this.picked === node) this.picked = this.picked === node ? null : node;
    else this.merge([this.picked, node]);
  }

  /** The merge whose 0 and 1 `swap` exchanges: that of the picked tree, or else the last. Negative if there is none. */
  get swappable(): number {
    return this.picked === null ? this.work.merges.length - 1 : this.picked - this.question.symbols.length;
  }

  swap(): void {
    const [zero, one] = this.work.merges[this.swappable];
    this.setMerges(this.work.merges.with(this.swappable, [one, zero]));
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
    this.picked = null;
  }
}
