import { EXAMPLES } from '../../shared/textbook/examples';
import type { AppEvent, MenuCommand } from '../../shared/ipc';
import { formatBytes, formatSaving } from '../../shared/units';
import { FileList } from '../files/file-list.svelte';
import { TextSession } from '../text/text-session.svelte';
import { ask, bridge } from './bridge';
import { notices } from './notices.svelte';

export type Page = 'text' | 'files';

/** The whole window's state, and what the menus and the main process can do to it. */
export class Workbench {
  page: Page = $state('text');
  readonly text = new TextSession();
  readonly files = new FileList();

  constructor() {
    bridge.listen((event) => this.receive(event));
    notices.watch(ask('app:ready'));
  }

  showExample(index: number): void {
    this.page = 'text';
    this.text.loadExample(EXAMPLES[index]);
  }

  run(command: MenuCommand): void {
    if (command === 'open') return notices.watch(ask(this.page === 'text' ? 'text:open' : 'files:choose'));
    if (command === 'undo' || command === 'redo') return this.travel(command);
    this.page = command === 'show-files' ? 'files' : 'text';
    if (command === 'save') notices.watch(this.save());
    if (command === 'switch-direction') void this.text.switchDirection();
  }

  /** Undo belongs to the text box while that has the focus, and otherwise to the user's table if one is open. */
  private travel(way: 'undo' | 'redo'): void {
    if (this.page !== 'text') return;
    const { input, grid } = this.text;
    (document.activeElement?.closest('.cm-editor') ? input : (grid ?? input)).travel(way);
  }

  private async save(): Promise<void> {
    const saved = await ask('text:save', { text: await this.text.currentMessage() });
    if (!saved) return;
    const { name, originalSize, size } = saved;
    const outcome =
      size < originalSize
        ? formatSaving(originalSize, size)
        : `${formatBytes(size)}: so short a text does not shrink`;
    notices.tell(`Saved ${name}, ${outcome}`);
  }

  private receive(event: AppEvent): void {
    if (event.kind === 'command') this.run(event.command);
    else if (event.kind === 'example') this.showExample(event.index);
    else if (event.kind === 'settings') this.files.settings = event.settings;
    else if (event.kind === 'jobs') this.files.apply(event.changed, event.removed);
    else if (event.kind === 'text-opened') this.openText(event);
    else {
      this.page = 'files';
      this.files.selectedId = event.firstId;
    }
  }

  private openText({ name, outcome }: Extract<AppEvent, { kind: 'text-opened' }>): void {
    if (outcome.ok) {
      this.page = 'text';
      this.text.loadMessage(outcome.value.text);
      return notices.tell(`Opened ${name} as ${outcome.value.encoding}`);
    }
    const { code, message } = outcome.failure;
    const suitsFiles = this.page === 'text' && (code === 'binary' || code === 'too-large');
    const offer = { label: 'Send to Files', run: () => notices.watch(ask('text:send-to-files')) };
    notices.warn(`${name} cannot be opened in Text. ${message}`, { action: suitsFiles ? offer : undefined });
  }
}
