// What Files asks of the main process.
import { basename } from 'node:path';
import { shell, type BrowserWindow } from 'electron';
import { UserError } from '../../shared/failure';
import type { JobRow } from '../../shared/views/files-request';
import { isSameFile, statIfPresent } from '../jobs/job-input';
import type { Dialogs } from './dialogs';
import { usualPath } from './job-entry';
import { JobList } from './job-list';
import type { HandlersFor, RendererLink } from './renderer-link';
import type { SettingsStore } from './settings';
import { inWorker } from './workers';

/** Changes to the rows go out together, at most this often. */
const BATCH_MILLISECONDS = 40;

/** A row outlives its files. */
async function stillThere(path: string): Promise<string> {
  if (await statIfPresent(path)) return path;
  throw new UserError('gone', `${basename(path)} has been moved or deleted.`);
}

export class FilesController {
  readonly jobs: JobList = new JobList((id) => this.noteChange(id));
  /** What the user last added together, which they may want in one file after all. */
  private lastAdded: string[] = [];
  private readonly changed = new Set<number>();

  constructor(
    private readonly window: BrowserWindow,
    private readonly link: RendererLink,
    private readonly dialogs: Dialogs,
    private readonly settings: SettingsStore,
  ) {
    settings.onChange((change) => {
      if ('method' in change || 'outputFolder' in change) this.announceSettings();
    });
  }

  add(paths: string[]): void {
    if (paths.length === 0) return;
    this.settings.addRecent(paths.map((path) => ({ path, view: 'files' })));
    this.lastAdded = paths;
    this.announceAdded(this.jobs.add(paths, this.settings.current), paths.length);
  }

  addArchive(paths: string[]): void {
    if (paths.length > 0) this.announceAdded(this.jobs.addArchive(paths, this.settings.current));
  }

  /** Brings a page that has just loaded up to date. */
  announceAll(): void {
    this.announceSettings();
    for (const id of this.jobs.ids) this.noteChange(id);
  }

  handlers(
    openInText: (path: string) => Promise<void>,
    lookInside: (path: string) => Promise<void>,
  ): HandlersFor<'files' | 'settings'> {
    const { jobs, settings, dialogs } = this;
    return {
      'files:choose': async () =>
        this.add(
          await dialogs.open({ title: 'Compress or restore', properties: ['openFile', 'multiSelections'] }),
        ),
      'files:choose-folder': async () =>
        this.add(await dialogs.open({ title: 'Compress a folder', properties: ['openDirectory'] })),
      'files:cancel': ({ id }) => jobs.cancel(id),
      'files:retry': ({ id }) => jobs.retry(id, settings.current.outputFolder),
      'files:make-smaller': ({ id }) => jobs.makeSmaller(id),
      'files:pack-last-added': () => this.addArchive(this.lastAdded),
      'files:remove': ({ id }) => jobs.remove(id),
      'files:remove-finished': () => jobs.removeFinished(),
      'files:cancel-all': () => jobs.cancelAll(),
      'files:answer': ({ id, answer }) => {
        const firstId = jobs.answer(id, answer, settings.current);
        if (firstId !== null) this.announceAdded(firstId);
      },
      'files:reveal': async ({ id }) =>
        shell.showItemInFolder(await stillThere(jobs.get(id).output?.path ?? jobs.get(id).sources[0])),
      'files:save-as': ({ id }) => this.saveAs(id),
      'files:open-in-text': async ({ id }) => openInText(await stillThere(this.sides(id).original)),
      'files:look-inside': async ({ id }) => {
        const { sources, output, readable } = jobs.get(id);
        await lookInside(await stillThere(readable === 'result' && output ? output.path : sources[0]));
      },
      'files:inspect': ({ id }) => inWorker('inspectFile', this.sides(id).huf),
      'files:inspect-block': ({ id, index }) => inWorker('inspectBlock', this.sides(id).huf, index),
      'settings:method': ({ method }) => settings.update({ method }),
      'settings:choose-folder': async () => {
        const [outputFolder] = await dialogs.open({
          title: 'Save results in',
          properties: ['openDirectory', 'createDirectory'],
        });
        if (outputFolder) settings.update({ outputFolder });
      },
      'settings:reset-folder': () => settings.update({ outputFolder: null }),
    };
  }

  private announceAdded(firstId: number, canBeOne = 0): void {
    this.announceChanges();
    this.link.announce({ kind: 'jobs-added', firstId, canBeOne });
  }

  private sides(id: number): { original: string; huf: string } {
    const {
      direction,
      sources: [source],
      output,
    } = this.jobs.get(id);
    if (!output) throw new UserError('no-result', 'That file has no result yet.');
    return direction === 'compress'
      ? { original: source, huf: output.path }
      : { original: output.path, huf: source };
  }

  private async saveAs(id: number): Promise<void> {
    const entry = this.jobs.get(id);
    const path = await this.dialogs.save('Save as', basename(usualPath(entry)));
    if (!path) return;
    const [chosen, ...own] = await Promise.all(
      [path, ...entry.sources, entry.output?.path ?? entry.sources[0]].map(statIfPresent),
    );
    if (chosen && own.some((stats) => stats && isSameFile(stats, chosen))) {
      throw new UserError(
        'same-file',
        `${basename(path)} is this job's own source or result. Choose another name.`,
      );
    }
    this.jobs.saveAs(id, path);
  }

  private announceSettings(): void {
    const { method, outputFolder } = this.settings.current;
    this.link.announce({ kind: 'settings', settings: { method, outputFolder } });
  }

  private noteChange(id: number): void {
    if (this.changed.size === 0) setTimeout(() => this.announceChanges(), BATCH_MILLISECONDS);
    this.changed.add(id);
  }

  private announceChanges(): void {
    if (this.changed.size === 0 || this.window.isDestroyed()) return;
    const changed: JobRow[] = [];
    const removed: number[] = [];
    for (const id of this.changed) {
      const row = this.jobs.row(id);
      if (row) changed.push(row);
      else removed.push(id);
    }
    this.changed.clear();
    this.link.announce({ kind: 'jobs', changed, removed });
    this.window.setProgressBar(this.jobs.progress ?? -1);
  }
}
