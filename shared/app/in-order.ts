import { attempt } from './failures';

/** Runs steps one after another, whether or not each succeeds. */
export class InOrder {
  /** Settles once every step so far has. */
  done: Promise<unknown> = Promise.resolve();

  run<T>(step: () => Promise<T>): Promise<T> {
    const result = this.done.then(step);
    this.done = attempt(() => result);
    return result;
  }
}
