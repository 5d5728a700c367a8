import { tick, untrack } from 'svelte';
import { exampleExercise, foundExercise } from '../../shared/document/starting-points';
import type { AppEvent, MenuCommand } from '../../shared/app/contract';
import { BLANK_EXERCISE } from '../../shared/import/blank-exercise';
import { EXAMPLES } from '../../shared/textbook/examples';
import type { TableEntry } from '../../shared/textbook/code/source';
import type { KeptText } from '../../shared/app/text/kept-text';
import type { ReadFile } from '../../shared/practice/class/class-marks';
import { openClassFile } from '../classwork/class-files';
import { HomeworkDesk } from '../classwork/homework.svelte';
import { Marking } from '../classwork/marking.svelte';
import { FileList } from '../files/file-list.svelte';
import { Look } from '../look/look.svelte';
import { asExercise, isInText, remarkInText } from '../practice/in-text';
import { Practice } from '../practice/practice.svelte';
import { AutoSaver } from '../text/live/auto-saver.svelte';
import { TextSession } from '../text/text-session.svelte';
import { closeOnBack } from './back-button.svelte';
import { ask, bridge, hasMenuBar, messageOf } from './bridge';
import { saveExercise, saveMessage, showOpened, showTable } from './documents';
import { notices } from './notices.svelte';

export type Page = 'text' | 'files' | 'practice';

const PLAIN_FIELD = 'input:not([data-in-document], [type=checkbox], [type=radio], [type=range]), textarea';

/**
 * The state of the whole window: the page and dialog that are open, and the model of each feature. The models live
 * here and not in their components, so work survives a change of page. Every event from the host arrives at
 * `receive`, and every menu command at `run`. It must be made while a component starts.
 */
export class Workbench {
  page: Page = $state('text');
  dialog: 'help' | 'worksheet' | 'progress' | null = $state(null);
  /** Null until the stored progress has been read, which starts when the window opens. */
  practice: Practice | null = $state.raw(null);
  readonly desk: HomeworkDesk | null = $derived(this.practice && new HomeworkDesk(this.practice));
  /** While it is open, it stands in for the exercise in Practice. */
  marking: Marking | null = $state.raw(null);
  /** While it is open, it stands in for the list in Files. */
  look: Look | null = $state.raw(null);
  readonly text: TextSession;
  readonly files = new FileList();
  private additionsToFiles = $state(0);
  private readonly autoSaver: AutoSaver;
  private restoring: Promise<Practice> | undefined;

  constructor({ exercise, warning }: KeptText) {
    this.text = new TextSession(exercise ?? exampleExercise(EXAMPLES[0]));
    this.autoSaver = new AutoSaver(this.text);
    bridge.listen((event) => this.receive(event));
    notices.watch(ask('app:ready'));
    if (warning) notices.remark(warning, { isGeneral: true });
    $effect(() => {
      if (this.page !== 'practice' || !this.practice?.restoreNotice) return;
      untrack(() => notices.remark(this.practice!.restoreNotice!));
      this.practice.restoreNotice = null;
    });
    if (!hasMenuBar())
      closeOnBack(
        () => this.look !== null,
        () => ((this.page = 'files'), this.closeLook()),
      );
    // A user who quit during an assignment returns to it, unless Text has a notice to show.
    const resume = ({ progress }: Practice): void => {
      if (progress.isAtHomework && !warning && this.page === 'text') this.page = 'practice';
    };
    this.restorePractice().then(resume, (error: unknown) => notices.warn(messageOf(error)));
  }

  /** Names the work that is on screen. A notice ends when this changes. */
  get context(): string {
    return [this.page, this.look?.name, this.additionsToFiles].join();
  }

  get isMarking(): boolean {
    return this.page === 'practice' && this.marking !== null;
  }

  showExample(index: number): void {
    this.page = 'text';
    this.text.load(exampleExercise(EXAMPLES[index]));
  }

  closeLook(): void {
    if (!this.look) return;
    this.look.abandon();
    this.look = null;
    notices.watch(ask('look:close'));
  }

  tryCodeInText(entries: TableEntry[]): void {
    this.text.load(foundExercise({ entries }));
    this.page = 'text';
  }

  async mark(files: ReadFile[]): Promise<void> {
    this.dialog = null;
    this.marking ??= new Marking();
    await this.marking.add(files, (await this.restorePractice()).progress.assignmentsSet);
  }

  closeMarking(): void {
    const { marking } = this;
    this.marking = null;
    if (marking?.marks)
      notices.remark('The marks are closed.', {
        actions: [{ label: 'Go back', run: () => ((this.marking = marking), (this.page = 'practice')) }],
      });
  }

  async openInSteps(practice: Practice): Promise<void> {
    const { question } = practice;
    practice.noteShown();
    if (!isInText(question, this.text))
      this.text.load(asExercise(question), remarkInText(question), { staysUp: true });
    // Steps is closed and opened again, or its player would keep the place that it had in the last exercise.
    this.text.showsSteps = false;
    await tick();
    this.text.showsSteps = true;
    this.page = 'text';
  }

  run(command: MenuCommand): void {
    if (command === 'look-inside' || (command === 'open' && this.page === 'files' && this.look))
      return notices.watch(ask('look:choose'));
    if (command === 'open' && this.isMarking)
      return notices.watch(ask('class:choose-hand-ins', { isFolder: false }));
    if (command === 'open') return notices.watch(ask(this.page === 'files' ? 'files:choose' : 'text:open'));
    if (command === 'undo' || command === 'redo') return this.undoOrRedo(command);
    if (command === 'help') return void (this.dialog = 'help');
    this.page = command === 'show-files' ? 'files' : command === 'show-practice' ? 'practice' : 'text';
    if (command === 'new') this.text.load(BLANK_EXERCISE);
    if (command === 'save') notices.watch(saveMessage(this.text));
    if (command === 'save-exercise') notices.watch(saveExercise(this.text));
    if (command === 'switch-direction') this.text.switchDirection();
    if (command === 'new' || command === 'show-text') this.text.wantCaret();
  }

  /** A field outside Text's document uses the browser's own Undo. Nothing behind an open dialog is changed. */
  private undoOrRedo(way: 'undo' | 'redo'): void {
    if (document.activeElement?.matches(PLAIN_FIELD)) document.execCommand(way);
    else if (document.querySelector('dialog:modal')) return;
    else if (this.page === 'text') this.text.undoOrRedo(way);
    else if (this.page === 'practice' && !this.marking && way === 'undo')
      (this.practice?.progress.isAtHomework ? this.desk : this.practice)?.undo();
  }

  private async restorePractice(): Promise<Practice> {
    return (this.practice = await (this.restoring ??= Practice.restore()));
  }

  private async showClassFiles({ files, purpose }: AppEvent & { kind: 'class-files' }): Promise<void> {
    const practice = await this.restorePractice();
    if (purpose === 'marking' || files[0].outcome.ok) this.page = 'practice';
    if (purpose === 'marking') return this.mark(files);
    const { marking } = this;
    this.marking = this.dialog = null;
    openClassFile(
      files[0],
      practice,
      this.desk!,
      () => ((this.marking = marking), notices.watch(this.mark(files))),
    );
  }

  private showLook({ name, original, outcome }: AppEvent & { kind: 'look-opened' }): void {
    if (!outcome.ok) return notices.warn(`${original ?? name}: ${outcome.failure.message}`);
    notices.dismiss();
    this.look?.abandon();
    this.look = new Look(name, original);
    this.page = 'files';
  }

  private receive(event: AppEvent): void {
    switch (event.kind) {
      case 'command':
        return this.run(event.command);
      case 'notice':
        return event.outcome.ok
          ? notices.tell(event.outcome.value)
          : notices.warn(event.outcome.failure.message);
      case 'example':
        return this.showExample(event.index);
      case 'settings':
        return void (this.files.settings = event.settings);
      case 'jobs':
        return this.files.apply(event.changed, event.removed);
      case 'look-opened':
        return this.showLook(event);
      case 'jobs-added':
        this.closeLook();
        this.page = 'files';
        this.additionsToFiles++;
        this.files.tab = 'code';
        this.files.addedTogether = event.addedTogether;
        return void (this.files.selectedId = event.firstId);
      case 'text-opened':
        if (event.outcome.ok) this.page = 'text';
        // Receiving a long text and laying it out would together stall the window, so they get separate turns.
        return void setTimeout(() => showOpened(this.text, event, this.page === 'text'));
      case 'table-opened':
        if (event.outcome.ok) this.page = 'text';
        return showTable(this.text, event.name, event.outcome);
      case 'class-files':
        return notices.watch(this.showClassFiles(event));
      case 'quitting':
        return void this.autoSaver.flush().then(() => ask('store:flushed'));
    }
  }
}
