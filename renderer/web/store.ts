import type { HandlersFor, Kept } from '../../shared/app/contract';
import { attempt, errorCode } from '../../shared/app/failures';
import type { ProgressStore } from '../../shared/app/host';
import { InOrder } from '../../shared/app/in-order';
import { readLink, type Linked } from '../../shared/app/link';
import type { KeptText } from '../../shared/app/text/kept-text';
import { writeExercise } from '../../shared/export/exercise';
import { UserError } from '../../shared/failure';
import { readExercise } from '../../shared/import/exercise';
import { NO_PROGRESS, readProgress, writeProgress, type Progress } from '../../shared/practice/progress';
import { pageAddress } from './browser';
import { Shelf, type SlotContents, type SlotLabel } from './shelf';
import { runTask } from './workers';

const NO_STORE_NOTICE =
  'This browser does not let the page keep your work. To keep it, use Save as an exercise or Copy link.';
const LONGEST_TITLE = 30;

/** The start of the message, found without parsing a file that may be huge. */
function titleOf(json: string): string {
  const start =
    new RegExp(String.raw`"message": "((?:[^"\\]|\\[^u]|\\u.{4}){0,${LONGEST_TITLE}})`).exec(json)?.[1] ?? '';
  return JSON.parse(`"${start}"`) as string;
}

/** Removes the link from the address, so that a reload brings back the user's changes and not the link again. */
const forgetLink = (): void => history.replaceState(null, '', pageAddress());

/**
 * Keeps Text and Practice in a slot of the Shelf, and takes in the link that the page was opened with. It does not
 * overwrite the user's work with a link's, nor work that it cannot read: in both cases it goes on in a new slot.
 * Text's requests run in order, through `queue`. If the browser allows no storage, `shelf` is null, the user is
 * told, and writes do nothing.
 */
export class Store implements ProgressStore {
  linked: Linked | null = null;
  onFlushed: (() => void) | undefined;
  readonly queue = new InOrder();
  private shelf: Shelf | null = null;

  handlers(): HandlersFor<'store'> {
    return {
      'store:restore': () => this.queue.run(() => this.restore()),
      'store:piece': (piece) => this.queue.run(() => runTask('takeKeptPiece', piece)),
      'store:keep': (changes) =>
        this.queue.run(async () => {
          const text = await runTask('assembleKeptText', changes);
          await this.write({ text }, titleOf(text));
        }),
      'store:flushed': () => this.onFlushed?.(),
    };
  }

  async restoreProgress(): Promise<Kept<Progress>> {
    const { kept, warning } = await this.read('practice', readProgress);
    const code = this.linked && 'code' in this.linked ? this.linked.code : null;
    return {
      kept: code
        ? {
            ...NO_PROGRESS,
            ...kept,
            exercise: code,
            merges: [],
            answer: [],
            isShown: false,
            isAtHomework: false,
          }
        : kept,
      warning,
    };
  }

  keepProgress(practice: string): Promise<void> {
    return this.write({ practice });
  }

  otherWork(): Promise<SlotLabel[]> {
    return this.shelf?.others() ?? Promise.resolve([]);
  }

  async choose(key: string): Promise<void> {
    await this.shelf?.choose(key);
  }

  private async restore(): Promise<KeptText> {
    this.shelf = await Shelf.open().catch(() => null);
    const link = await attempt(() => readLink(location.hash.slice(1)));
    const { kept, warning } = await this.read('text', readExercise);
    if (!link.ok) return { exercise: kept, warning: link.failure.message };
    this.linked = link.value;
    if (!this.linked) return { exercise: kept, warning: this.shelf ? warning : NO_STORE_NOTICE };

    // An assignment joins the reader's work and replaces none of it.
    if ('assignment' in this.linked) {
      if (this.shelf) forgetLink();
      return { exercise: kept, warning: this.shelf ? warning : NO_STORE_NOTICE };
    }
    const exercise = 'exercise' in this.linked ? this.linked.exercise : kept;
    const hasOwnWork = kept !== null || (await this.read('practice', String)).kept !== null;
    const keeping = await attempt(async () => {
      if (!this.shelf) throw new UserError('no-store', NO_STORE_NOTICE);
      await this.shelf.branch();
      const { kept: progress } = await this.restoreProgress();
      const text = exercise ? writeExercise(exercise) : undefined;
      await this.write(
        { text, practice: progress ? writeProgress(progress) : undefined },
        text && titleOf(text),
        true,
      );
      forgetLink();
    });
    const notice = hasOwnWork ? 'Opened from a link. Your own work is kept, under More.' : null;
    return { exercise, warning: keeping.ok ? notice : keeping.failure.message };
  }

  /** What cannot be read stays in its slot, and this tab goes on in another. */
  private async read<T>(part: keyof SlotContents, parse: (json: string) => T): Promise<Kept<T>> {
    try {
      const json = await this.shelf?.read(part);
      return { kept: json === undefined ? null : parse(json), warning: null };
    } catch (error) {
      this.shelf = (await this.shelf?.branch().catch(() => null)) ?? null;
      const cause = errorCode(error) === 'newer-version' ? 'is from a newer version' : 'cannot be read';
      return {
        kept: null,
        warning: `The work kept from last time ${cause}, so this starts afresh. It was set aside.`,
      };
    }
  }

  private async write(contents: Partial<SlotContents>, title?: string, isOnlyRead?: boolean): Promise<void> {
    await this.shelf?.write(contents, title, isOnlyRead).catch((error: Error | null) => {
      throw new UserError(
        'store-failed',
        error?.name === 'QuotaExceededError'
          ? "The browser's store is full."
          : "The browser's store refused it.",
      );
    });
  }
}
