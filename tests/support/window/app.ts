// Drives the real app in real Electron. Only the system's own dialogs are answered from here.
import { existsSync, mkdtempSync, readdirSync, readFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { _electron, expect, type ElectronApplication, type Page } from '@playwright/test';
import { ROOT } from '../../../build/paths.js';
import { Screen } from './screen';

export const ELECTRON_FLAGS = (process.env.HUF_ELECTRON_FLAGS ?? '').split(' ').filter(Boolean);

export class App extends Screen {
  private constructor(
    readonly electron: ElectronApplication,
    page: Page,
    readonly profile: string,
  ) {
    super(page);
  }

  static async launch(profile = mkdtempSync(join(tmpdir(), 'huf-profile-')), ...args: string[]) {
    const isNew = !existsSync(join(profile, 'text.json'));
    const electron = await _electron.launch({
      args: [ROOT, `--user-data-dir=${profile}`, ...ELECTRON_FLAGS, ...args],
    });
    const app = new App(electron, await electron.firstWindow(), profile);
    // A profile that was used before brings its own text back.
    const ready = isNew ? app.page.getByText('104 → 37 bits') : app.page.locator('.cm-editor').first();
    await ready.waitFor({ state: 'attached' });
    return app;
  }

  clipboard = () => this.electron.evaluate(({ clipboard }) => clipboard.readText());

  async paste(text: string) {
    await this.electron.evaluate(({ clipboard }, text) => clipboard.writeText(text), text);
    await this.page.keyboard.press('ControlOrMeta+v');
  }

  menu(id: string) {
    return this.electron.evaluate(
      ({ Menu }, id) => void Menu.getApplicationMenu()!.getMenuItemById(id)!.click(),
      id,
    );
  }

  willOpen(...filePaths: string[]) {
    return this.electron.evaluate(({ dialog }, filePaths) => {
      dialog.showOpenDialog = async () => ({ canceled: false, filePaths });
    }, filePaths);
  }

  willSave(filePath: string) {
    return this.electron.evaluate(({ dialog }, filePath) => {
      dialog.showSaveDialog = async () => ({ canceled: false, filePath });
    }, filePath);
  }

  async saved(action: () => Promise<unknown>) {
    const folder = mkdtempSync(join(this.profile, 'saved-'));
    await this.electron.evaluate(({ dialog }, folder) => {
      dialog.showSaveDialog = async (...args: unknown[]) => {
        const name = (args.at(-1) as { defaultPath: string }).defaultPath.split(/[\\/]/).at(-1);
        return { canceled: false, filePath: `${folder}/${name}` };
      };
    }, folder);
    await action();
    const names = () => readdirSync(folder).filter((name) => !name.endsWith('.tmp'));
    await expect.poll(names).toHaveLength(1);
    return { name: names()[0], bytes: readFileSync(join(folder, names()[0])) };
  }

  async resize(width: number, height: number, zoom = 1) {
    await this.electron.evaluate(
      ({ BrowserWindow }, [width, height, zoom]) => {
        const [window] = BrowserWindow.getAllWindows();
        window.setSize(width, height);
        window.webContents.setZoomFactor(zoom);
      },
      [width, height, zoom],
    );
    await this.page.waitForFunction((wanted) => Math.abs(innerWidth - wanted) < 20, width / zoom);
  }

  /** As the window shows it, which Playwright's own screenshot does not when zoomed. */
  async screenshot() {
    await this.page.waitForTimeout(700);
    const png = await this.electron.evaluate(async ({ BrowserWindow }) =>
      (await BrowserWindow.getAllWindows()[0].capturePage()).toPNG().toString('base64'),
    );
    return Buffer.from(png, 'base64');
  }

  /** Quits as a user would, agreeing to cancel any job. */
  async close() {
    await this.electron
      .evaluate(
        ({ dialog }) => void (dialog.showMessageBox = async () => ({ response: 1, checkboxChecked: false })),
      )
      .catch(() => undefined);
    await this.electron.close();
  }
}
