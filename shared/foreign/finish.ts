/** Runs a reader's steps to their end. `between` may throw to cancel them. */
export function finish<T>(steps: Generator<void, T>, between: () => void = () => {}): T {
  for (let step = steps.next(); ; step = steps.next()) {
    if (step.done) return step.value;
    between();
  }
}
