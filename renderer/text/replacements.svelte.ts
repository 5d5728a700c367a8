// Undo for what replaces several parts of Text at once: an example, an opened file, an import and New.

/** One thing that can be replaced. Its value never changes in place. */
export interface Part<Value = unknown> {
  get(): Value;
  set(value: Value): void;
  /** For a part with an undo history of its own, which comes first once the part has been edited. */
  looksSame?(a: Value, b: Value): boolean;
}

interface Step {
  /** By part: the value to go to, or undefined if the step leaves that part alone. */
  targets: unknown[];
  /** Every part, as it was when this step became possible. */
  since: unknown[];
}

const MOST_STEPS = 20;

export class Replacements {
  private steps: Record<'undo' | 'redo', Step[]> = $state.raw({ undo: [], redo: [] });

  constructor(private readonly parts: Part[]) {}

  /** Whether Undo would bring back an earlier value of this part. */
  hasReplaced(part: Part): boolean {
    return this.steps.undo.at(-1)?.targets[this.parts.indexOf(part)] !== undefined;
  }

  record(replace: () => void): void {
    this.steps = { undo: [...this.steps.undo, this.reverseOf(replace)].slice(-MOST_STEPS), redo: [] };
  }

  /** Whether the next step this way is the last thing that the user did, or undid. */
  isNext(way: 'undo' | 'redo'): boolean {
    const since = this.steps[way].at(-1)?.since;
    const isUnchanged = (part: Part, index: number): boolean =>
      part.get() === since?.[index] || (part.looksSame?.(part.get(), since?.[index]) ?? true);
    return since !== undefined && this.parts.every(isUnchanged);
  }

  travel(way: 'undo' | 'redo'): void {
    const step = this.steps[way].at(-1);
    if (!step) return;
    const back = this.reverseOf(() =>
      step.targets.forEach((target, index) => target !== undefined && this.parts[index].set(target)),
    );
    const other = way === 'undo' ? 'redo' : 'undo';
    this.steps = {
      ...this.steps,
      [way]: this.steps[way].slice(0, -1),
      [other]: [...this.steps[other], back],
    };
  }

  private reverseOf(change: () => void): Step {
    const before = this.parts.map((part) => part.get());
    change();
    const since = this.parts.map((part) => part.get());
    return { since, targets: before.map((value, index) => (value === since[index] ? undefined : value)) };
  }
}
