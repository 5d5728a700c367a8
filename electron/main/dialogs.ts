import { basename, dirname, extname, join } from 'node:path';
import { app, dialog, type BrowserWindow, type FileFilter, type OpenDialogOptions } from 'electron';
import { hasHufExtension, savedTextName } from '../../shared/app/files/names';
import { UserError } from '../../shared/failure';
import { fs } from '../jobs/fs';
import type { SettingsStore } from './settings';

const ALL_FILES: FileFilter = { name: 'All files', extensions: ['*'] };

/** No other program would open these under another name. */
const FIXED_EXTENSIONS = ['.pdf', '.png', '.svg', '.huf', '.html'];

/** The “.1” of “Week 3.1” and the “. Trees” of “Q2. Trees” do not count as extensions. */
function lacksExtension(path: string, usual: string): boolean {
  const given = extname(path).toLowerCase();
  if (FIXED_EXTENSIONS.includes(usual)) return given !== usual;
  return usual !== '' && given !== usual.toLowerCase() && !/^\.(?=\d?[a-z])[a-z\d]{1,8}$/.test(given);
}

/** A file is recognised as a packed folder only if its name ends in .tar.huf. */
const asArchive = (path: string): string =>
  /\.tar\.huf$/i.test(path) ? path : `${path.replace(/\.(zip|tar|huf|tgz|tar\.gz|7z)$/i, '')}.tar.huf`;

/** Completes what the user typed, so that it opens as the `offered` name would. */
function withExtension(path: string, offered: string): string {
  if (offered.endsWith('.tar.huf')) return asArchive(path);
  return lacksExtension(path, extname(offered)) ? path + extname(offered) : path;
}

/** Windows and macOS add the ".huf" themselves, so a name that has it may still lack the text's own extension. */
export function withTextExtension(path: string, offered: string): string {
  const replacesHuf = hasHufExtension(path) && fs.existsSync(path);
  if (!offered.endsWith('.txt.huf') || replacesHuf) return withExtension(path, offered);
  return join(dirname(path), savedTextName(basename(path)));
}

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
  async save(title: string, name: string, complete = withExtension): Promise<string | null> {
    const extension = extname(name);
    const { canceled, filePath } = await dialog.showSaveDialog(this.window, {
      title,
      defaultPath: join(this.folder(), name),
      filters: extension ? [{ name: `${extension} files`, extensions: [extension.slice(1)] }, ALL_FILES] : [],
      properties: ['showOverwriteConfirmation', 'createDirectory'],
    });
    if (canceled || !filePath) return null;
    this.settings.update({ dialogFolder: dirname(filePath) });
    const completed = complete(filePath, name);
    // The dialog did not ask about the name with its extension.
    if (completed !== filePath && fs.existsSync(completed))
      throw new UserError('exists', `${basename(completed)} already exists. Choose another name.`);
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
