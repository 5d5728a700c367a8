import { messageOf } from './bridge';

export interface NoticeExtras {
  actions?: { label: string; run: () => void }[];
  choice?: { label: string; options: Record<string, string>; choose: (value: string) => void };
  /** Reads the window's state. The notice goes as soon as this is false. */
  appliesWhile?: () => boolean;
}

interface Notice extends NoticeExtras {
  text: string;
  tone: 'done' | 'remark' | 'error';
}

const SHOWN_MILLISECONDS = 6000;

/** The latest result or failure that has no place of its own in the window. */
class Notices {
  current: Notice | null = $state.raw(null);
  private timer: number | undefined;

  /** A success, which goes by itself. */
  tell(text: string, extras: NoticeExtras = {}): void {
    this.show({ text, tone: 'done', ...extras });
    this.timer = window.setTimeout(() => this.dismiss(), SHOWN_MILLISECONDS);
  }

  /** Nobody's mistake, but not to be missed: it stays while it applies. */
  remark(text: string, extras: NoticeExtras = {}): void {
    this.show({ text, tone: 'remark', ...extras });
  }

  warn(text: string, extras: NoticeExtras = {}): void {
    this.show({ text, tone: 'error', ...extras });
  }

  dismiss(): void {
    this.show(null);
  }

  /** Lets some work go on by itself, and shows its failure if it has one. A new try outdates the last failure. */
  watch(work: Promise<unknown>, extras: NoticeExtras = {}): void {
    if (this.current?.tone === 'error') this.dismiss();
    work.catch((error: unknown) => this.warn(messageOf(error), extras));
  }

  private show(notice: Notice | null): void {
    window.clearTimeout(this.timer);
    this.current = notice;
  }
}

export const notices = new Notices();
