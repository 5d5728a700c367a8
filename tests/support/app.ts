// Drives the real app in real Electron. Only the system's own dialogs are answered from here.
import { existsSync, mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import AxeBuilder from '@axe-core/playwright';
import { _electron, expect, type ElectronApplication, type Page } from '@playwright/test';
import { ROOT } from '../../build/paths.js';

export const ELECTRON_FLAGS = (process.env.HUF_ELECTRON_FLAGS ?? '').split(' ').filter(Boolean);

export async function dropFiles(page: Page, ...files: string[]) {
  const session = await page.context().newCDPSession(page);
  const data = { items: [], files, dragOperationsMask: 1 };
  for (const type of ['dragEnter', 'dragOver', 'drop'] as const) {
    await session.send('Input.dispatchDragEvent', { type, x: 200, y: 200, data });
  }
  await session.detach();
}

export class App {
  readonly errors: string[] = [];

  private constructor(
    readonly electron: ElectronApplication,
    readonly page: Page,
    readonly profile: string,
  ) {
    page.on('pageerror', (error) => this.errors.push(error.message));
    page.on('console', (message) => message.type() === 'error' && this.errors.push(message.text()));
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

  box = (name: 'Text' | 'Bits') => this.page.getByRole('textbox', { name, exact: true });
  button = (name: string | RegExp) => this.page.getByRole('button', { name, exact: true });
  tab = (name: string) => this.page.getByRole('tab', { name, exact: true });
  radio = (name: string) => this.page.getByRole('radio', { name, exact: true });
  region = (name: string) => this.page.getByRole('region', { name, exact: true });
  job = (name: string) => this.page.getByRole('listitem', { name, exact: true });
  notice = () => this.page.getByRole('status', { name: 'Notice' });
  table = () => this.page.getByRole('table', { name: 'Code table' });
  tableRow = (symbol: string) =>
    this.table()
      .getByRole('row')
      .filter({ has: this.page.locator('td:first-child').getByText(symbol, { exact: true }) });
  /** A row of the table while it is being edited, counted from 1. */
  editorRow = (row: number) => this.table().getByRole('row').nth(row);
  leaf = (symbol: string) => this.page.getByRole('option', { name: new RegExp(`^${symbol}, code`) });
  cell = (name: string) => this.page.getByLabel(name, { exact: true });
  chooseCode = (source: string) => this.page.getByRole('combobox', { name: 'Code' }).selectOption(source);
  drop = (...files: string[]) => dropFiles(this.page, ...files);
  clipboard = () => this.electron.evaluate(({ clipboard }) => clipboard.readText());

  async type(name: 'Text' | 'Bits', text: string) {
    await this.box(name).focus();
    await this.page.keyboard.press('ControlOrMeta+a');
    await (text ? this.page.keyboard.insertText(text) : this.page.keyboard.press('Delete'));
  }

  async paste(text: string) {
    await this.electron.evaluate(({ clipboard }, text) => clipboard.writeText(text), text);
    await this.page.keyboard.press('ControlOrMeta+v');
  }

  /** Drags a file over the window, and drops it on the target with this label. */
  async dropOn(label: string, ...files: string[]) {
    const session = await this.page.context().newCDPSession(this.page);
    const data = { items: [], files, dragOperationsMask: 1 };
    await session.send('Input.dispatchDragEvent', { type: 'dragEnter', x: 200, y: 200, data });
    const { x, y } = (await this.page.getByText(label, { exact: true }).boundingBox())!;
    for (const type of ['dragOver', 'dragOver', 'drop'] as const)
      await session.send('Input.dispatchDragEvent', { type, x: x + 20, y: y + 20, data });
    await session.detach();
  }

  async pick(menu: string, item: string | RegExp) {
    await this.button(menu).click();
    await this.page.getByRole('menuitem', { name: item }).first().click();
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

  async open(path: string) {
    await this.willOpen(path);
    await this.button('Open').click();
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

  async expectAccessible() {
    for (const colorScheme of ['light', 'dark'] as const) {
      await this.page.emulateMedia({ colorScheme });
      expect((await new AxeBuilder({ page: this.page }).setLegacyMode().analyze()).violations).toEqual([]);
    }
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
