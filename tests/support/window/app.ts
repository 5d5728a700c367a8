// Drives the real app in real Electron. Only the system's own dialogs are answered from here.
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { _electron, expect, type ElectronApplication, type Page } from '@playwright/test';
import { ROOT } from '../../../build/paths.js';
import { Screen } from './screen';

export const ELECTRON_FLAGS = (process.env.HUF_ELECTRON_FLAGS ?? '').split(' ').filter(Boolean);

export class App extends Screen {
  /** Nothing has been done to it that `reset` would not undo. */
  isReusable = true;

  private firstSize: [number, number] | null = null;

  private constructor(
    private readonly process: ElectronApplication,
    page: Page,
    readonly profile: string,
  ) {
    super(page);
  }

  /** A test that reaches into the main process may leave anything there. */
  get electron() {
    this.isReusable = false;
    return this.process;
  }

  /** For a question to the main process that changes nothing there. */
  ask: ElectronApplication['evaluate'] = (question, argument) => this.process.evaluate(question, argument);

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

  /** As after a first start, in a fraction of the time. */
  async reset() {
    await this.page.evaluate(() => {
      for (let timer = window.setTimeout(() => {}); timer > 0; timer--) clearTimeout(timer);
      globalThis.jobIds = new Set();
      globalThis.workbench.listen(
        (event) => event.kind === 'jobs' && event.changed.forEach(({ id }) => globalThis.jobIds.add(id)),
      );
      return globalThis.workbench.request('app:ready');
    });
    // The host lists its jobs after a short timer. A longer one in the same process fires later, however busy the machine is.
    await this.process.evaluate(() => new Promise((resolve) => setTimeout(resolve, 120)));
    await this.page.evaluate(async () => {
      const { request } = globalThis.workbench;
      await request('settings:method', { method: 'huffman' });
      // The last two wait for any write that is under way.
      for (const name of [
        'files:cancel-all',
        'disk:reset-output-folder',
        'look:close',
        'store:restore',
        'practice:restore',
      ])
        await request(name);
      for (const id of globalThis.jobIds) await request('files:remove', { id });
    });
    for (const name of ['text.json', 'practice.json'])
      rmSync(join(this.profile, name), { force: true, recursive: true });
    await this.page.emulateMedia({ colorScheme: null, reducedMotion: null });
    await this.page.mouse.move(0, 0);
    if (this.firstSize) await this.resize(...this.firstSize);
    this.firstSize = null;
    await this.page.reload();
    await this.page.getByText('104 → 37 bits').waitFor({ state: 'attached' });
  }

  clipboard = () => this.process.evaluate(({ clipboard }) => clipboard.readText());

  async paste(text: string) {
    await this.process.evaluate(({ clipboard }, text) => clipboard.writeText(text), text);
    await this.page.keyboard.press('ControlOrMeta+v');
  }

  menu(id: string) {
    if (id.startsWith('theme')) this.isReusable = false;
    return this.process.evaluate(
      ({ Menu }, id) => void Menu.getApplicationMenu()!.getMenuItemById(id)!.click(),
      id,
    );
  }

  willOpen(...filePaths: string[]) {
    return this.process.evaluate(({ dialog }, filePaths) => {
      dialog.showOpenDialog = async () => ({ canceled: false, filePaths });
    }, filePaths);
  }

  willSave(filePath: string) {
    return this.process.evaluate(({ dialog }, filePath) => {
      dialog.showSaveDialog = async () => ({ canceled: false, filePath });
    }, filePath);
  }

  async saved(action: () => Promise<unknown>) {
    const folder = mkdtempSync(join(this.profile, 'saved-'));
    await this.process.evaluate(({ dialog }, folder) => {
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
    this.firstSize ??= await this.process.evaluate(
      ({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].getSize() as [number, number],
    );
    await this.process.evaluate(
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
    const png = await this.process.evaluate(async ({ BrowserWindow }) =>
      (await BrowserWindow.getAllWindows()[0].capturePage()).toPNG().toString('base64'),
    );
    return Buffer.from(png, 'base64');
  }

  /** Quits as a user would, agreeing to cancel any job. */
  async close() {
    this.isReusable = false;
    await this.process
      .evaluate(
        ({ dialog }) => void (dialog.showMessageBox = async () => ({ response: 1, checkboxChecked: false })),
      )
      .catch(() => undefined);
    await this.process.close();
  }
}
