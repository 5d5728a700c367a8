import { messageOf } from './bridge';

interface Notice {
  text: string;
  isError: boolean;
  action?: { label: string; run: () => void };
}

const SHOWN_MILLISECONDS = 6000;

/** The latest result or failure that has no place of its own in the window. A failure stays until dismissed. */
class Notices {
  current: Notice | null = $state.raw(null);
  private timer: number | undefined;

  tell(text: string): void {
    this.show({ text, isError: false });
    this.timer = window.setTimeout(() => this.dismiss(), SHOWN_MILLISECONDS);
  }

  warn(text: string, action?: Notice['action']): void {
    this.show({ text, isError: true, action });
  }

  dismiss(): void {
    this.show(null);
  }

  /** Lets some work go on by itself, and shows its failure if it has one. */
  watch(work: Promise<unknown>): void {
    work.catch((error: unknown) => this.warn(messageOf(error)));
  }

  private show(notice: Notice | null): void {
    window.clearTimeout(this.timer);
    this.current = notice;
  }
}

export const notices = new Notices();
