// What Files asks of the main process.
import { basename } from 'node:path';
import { shell, type BrowserWindow } from 'electron';
import { UserError } from '../../shared/failure';
import type { JobRow } from '../../shared/views/files-request';
import { isSameFile, statIfPresent } from '../jobs/job-input';
import { outputPath } from '../jobs/names';
import type { Dialogs } from './dialogs';
import { JobList } from './job-list';
import type { HandlersFor, RendererLink } from './renderer-link';
import type { SettingsStore } from './settings';
import { inWorker, lanePool } from './workers';

/** Changes to the rows go out together, at most this often. */
const BATCH_MILLISECONDS = 40;

/** A row outlives its files. */
async function stillThere(path: string): Promise<string> {
  if (await statIfPresent(path)) return path;
  throw new UserError('gone', `${basename(path)} has been moved or deleted.`);
}

export class FilesController {
  readonly jobs: JobList = new JobList(
    lanePool,
    (id) => this.noteChange(id),
    (path) => inWorker('canLookInside', path),
  );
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
    this.enqueue(paths);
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
      'files:cancel': ({ id }) => jobs.cancel(id),
      'files:retry': ({ id }) => jobs.retry(id, settings.current.outputFolder),
      'files:other-method': ({ id }) =>
        this.announceAdded(jobs.addOtherMethod(id, settings.current.outputFolder)),
      'files:remove': ({ id }) => jobs.remove(id),
      'files:remove-finished': () => jobs.removeFinished(),
      'files:cancel-all': () => jobs.cancelAll(),
      'files:accept-folder': ({ id, direction }) => {
        const { folder } = jobs.get(id);
        if (!folder || folder[direction].length + folder.folders.length === 0) return;
        jobs.remove(id);
        this.enqueue([...folder[direction], ...folder.folders]);
      },
      'files:reveal': async ({ id }) =>
        shell.showItemInFolder(await stillThere(jobs.get(id).output ?? jobs.get(id).source)),
      'files:save-as': ({ id }) => this.saveAs(id),
      'files:open-in-text': async ({ id }) => openInText(await stillThere(this.sides(id).original)),
      'files:look-inside': async ({ id }) => {
        const { source, output, readable } = jobs.get(id);
        await lookInside(await stillThere(readable === 'result' && output ? output : source));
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

  private enqueue(paths: string[]): void {
    this.announceAdded(this.jobs.add(paths, this.settings.current));
  }

  private announceAdded(firstId: number): void {
    this.announceChanges();
    this.link.announce({ kind: 'jobs-added', firstId });
  }

  private sides(id: number): { original: string; huf: string } {
    const { direction, source, output } = this.jobs.get(id);
    if (!output) throw new UserError('no-result', 'That file has no result yet.');
    return direction === 'compress' ? { original: source, huf: output } : { original: output, huf: source };
  }

  private async saveAs(id: number): Promise<void> {
    const { source, direction } = this.jobs.get(id);
    const path = await this.dialogs.save('Save as', basename(outputPath(source, direction)));
    if (!path) return;
    const [chosen, ...own] = await Promise.all(
      [path, source, this.jobs.get(id).output ?? source].map(statIfPresent),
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
