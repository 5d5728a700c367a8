// What Text asks of the main process: coding in a worker, and files in and out.
import { basename } from 'node:path';
import { EXPORT_FILES } from '../../shared/export/formats';
import type { TableKind } from '../../shared/import/roles';
import { attempt } from '../jobs/failures';
import { hasHufExtension } from '../jobs/names';
import type { OpenOptions } from '../jobs/read-text';
import { replaceFile } from '../jobs/safe-file';
import type { Dialogs } from './dialogs';
import type { HandlersFor, RendererLink } from './renderer-link';
import type { SettingsStore } from './settings';
import { inWorker } from './workers';

const TABLE_FILES = [
  { name: 'Tables', extensions: ['csv', 'tsv', 'txt', 'json', 'md', 'tex', 'py', 'js', 'java', 'm'] },
];

export class TextController {
  private saveName = 'message.txt.huf';
  /** The last file that Text was asked to open, which the user may then want opened another way. */
  private lastPath: string | null = null;
  /** The file that a preview is of. */
  private tablePath = '';

  constructor(
    private readonly link: RendererLink,
    private readonly dialogs: Dialogs,
    private readonly settings: SettingsStore,
  ) {}

  async open(path: string, options: OpenOptions = {}): Promise<void> {
    const name = basename(path);
    const outcome = await attempt(() => inWorker('openForText', path, options));
    this.lastPath = path;
    if (outcome.ok) {
      if (outcome.value.kind === 'text') this.saveName = hasHufExtension(name) ? name : `${name}.huf`;
      this.settings.addRecent([{ path, view: 'text' }]);
    }
    this.link.announce({ kind: 'text-opened', name, outcome });
  }

  async openTable(path: string, likely: TableKind): Promise<void> {
    this.tablePath = path;
    const outcome = await attempt(() => inWorker('importTable', path, likely, { isKindSure: false }));
    this.link.announce({ kind: 'table-opened', name: basename(path), outcome });
  }

  handlers(addToFiles: (paths: string[]) => void): HandlersFor<'text' | 'table' | 'export'> {
    const { dialogs } = this;
    return {
      'text:view': (request) => inWorker('serveText', request),
      'text:piece': (piece) => inWorker('takeTextPiece', piece),
      'text:next-piece': ({ turn }) => inWorker('nextTextPiece', turn),
      'text:message': ({ exercise }) => inWorker('messageOf', exercise),
      'text:open': async () => {
        const [path] = await dialogs.open({
          title: 'Open a text, a .huf or an exercise',
          properties: ['openFile'],
        });
        if (path) await this.open(path);
      },
      'text:save': async ({ text }) => {
        const path = await dialogs.save('Save as .huf', this.saveName);
        if (!path) return null;
        const sizes = await inWorker('saveHuf', path, text);
        this.settings.addRecent([{ path, view: 'text' }]);
        return { name: basename(path), ...sizes };
      },
      'text:save-exercise': async ({ exercise }) => {
        const path = await dialogs.save('Save exercise', 'exercise.json');
        if (!path) return null;
        await inWorker('saveExercise', path, exercise);
        this.settings.addRecent([{ path, view: 'text' }]);
        return { name: basename(path) };
      },
      'text:open-as-source': async () => {
        if (this.lastPath) await this.open(this.lastPath, { asSource: true });
      },
      'text:reopen': async ({ encoding }) => {
        if (this.lastPath) await this.open(this.lastPath, { encoding });
      },
      'text:send-to-files': () => {
        if (this.lastPath) addToFiles([this.lastPath]);
        this.lastPath = null;
      },
      'table:import': async ({ kind, radix }) => {
        const [path] = await dialogs.open({
          title: `Import ${kind}`,
          properties: ['openFile'],
          filters: TABLE_FILES,
        });
        if (!path) return null;
        this.tablePath = path;
        return inWorker('importTable', path, kind, { choices: { radix } });
      },
      'table:read': ({ kind, text, choices, encoding }) =>
        text === null
          ? inWorker('importTable', this.tablePath, kind, { choices, encoding })
          : inWorker('viewTable', text, kind, choices),
      'table:offer': ({ text }) => inWorker('kindToOffer', text),
      'export:save': async ({ exercise, format }) => {
        const text = await inWorker('exportRequest', exercise, format);
        // Without the mark, Excel reads a CSV file in the system's old code page.
        return this.saveExport(
          EXPORT_FILES[format],
          format === 'csv' && /\P{ASCII}/u.test(text) ? `\uFEFF${text}` : text,
        );
      },
      'export:write': ({ exercise, format }) => inWorker('exportRequest', exercise, format),
      'export:save-picture': ({ name, format, contents }) =>
        this.saveExport(`code-${name}.${format}`, contents),
    };
  }

  private async saveExport(name: string, contents: string | Uint8Array): Promise<{ name: string } | null> {
    const path = await this.dialogs.save('Export', name);
    if (!path) return null;
    await replaceFile(path, contents);
    return { name: basename(path) };
  }
}
