import { dirname, extname, join } from 'node:path';
import { app, dialog, type BrowserWindow, type FileFilter, type OpenDialogOptions } from 'electron';
import { fs } from '../jobs/fs';
import { nameTaken } from '../jobs/safe-file';
import type { SettingsStore } from './settings';

const ALL_FILES: FileFilter = { name: 'All files', extensions: ['*'] };

/** The system's dialogs, opening where the last one closed. */
export class Dialogs {
  constructor(
    private readonly window: BrowserWindow,
    private readonly settings: SettingsStore,
  ) {}

  async open(options: OpenDialogOptions): Promise<string[]> {
    const filters = options.filters && [...options.filters, ALL_FILES];
    const { canceled, filePaths } = await dialog.showOpenDialog(this.window, {
      defaultPath: this.folder(),
      ...options,
      filters,
    });
    if (canceled || filePaths.length === 0) return [];
    this.settings.update({ dialogFolder: dirname(filePaths[0]) });
    return filePaths;
  }

  /** The user has agreed to replace whatever has the name that comes back. */
  async save(title: string, name: string): Promise<string | null> {
    const { canceled, filePath } = await dialog.showSaveDialog(this.window, {
      title,
      defaultPath: join(this.folder(), name),
      properties: ['showOverwriteConfirmation', 'createDirectory'],
    });
    if (canceled || !filePath) return null;
    this.settings.update({ dialogFolder: dirname(filePath) });
    if (extname(filePath) !== '' || extname(name) === '') return filePath;
    // The dialog did not ask about the name with its extension.
    const completed = filePath + extname(name);
    if (fs.existsSync(completed)) throw nameTaken(completed);
    return completed;
  }

  async confirmQuit(jobs: number): Promise<boolean> {
    const { response } = await dialog.showMessageBox(this.window, {
      type: 'question',
      message: jobs === 1 ? 'A file is still being worked on.' : `${jobs} files are still being worked on.`,
      detail: 'Quitting cancels the work. Your original files stay as they are.',
      buttons: ['Keep working', 'Quit'],
      defaultId: 0,
      cancelId: 0,
    });
    return response === 1;
  }

  private folder(): string {
    return this.settings.current.dialogFolder ?? app.getPath('home');
  }
}
