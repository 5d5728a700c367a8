import { join } from 'node:path';
import { BrowserWindow, Menu, nativeTheme, screen } from 'electron';
import { PAGE_URL } from './protocol';
import type { SettingsStore } from './settings';

export function createWindow(settings: SettingsStore): BrowserWindow {
  const { width, height, maximized } = settings.current.window;
  const applyTheme = (): void => void (nativeTheme.themeSource = settings.current.theme ?? 'system');
  applyTheme();
  settings.onChange((change) => change.theme && applyTheme());
  const { workAreaSize } = screen.getPrimaryDisplay();
  const window = new BrowserWindow({
    width: Math.min(width, workAreaSize.width),
    height: Math.min(height, workAreaSize.height),
    minWidth: 900,
    minHeight: 600,
    title: 'Huffman Workbench',
    backgroundColor: nativeTheme.shouldUseDarkColors ? '#121319' : '#f6f6f9',
    webPreferences: {
      preload: join(import.meta.dirname, 'preload.cjs'),
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
      spellcheck: false,
    },
  });
  if (maximized) window.maximize();

  window.on('close', () => {
    const bounds = window.getNormalBounds();
    settings.update({
      window: { width: bounds.width, height: bounds.height, maximized: window.isMaximized() },
    });
  });
  window.webContents.on('context-menu', (_event, { isEditable, selectionText }) => {
    if (!isEditable && !selectionText) return;
    const roles = isEditable ? (['cut', 'copy', 'paste', 'selectAll'] as const) : (['copy'] as const);
    Menu.buildFromTemplate(roles.map((role) => ({ role }))).popup({ window });
  });
  // The jobs live in this process and Text in its store, so a new page picks them up again.
  window.webContents.on('render-process-gone', (_event, { reason }) => {
    if (reason === 'crashed' || reason === 'oom' || reason === 'killed') window.reload();
  });
  void window.loadURL(PAGE_URL);
  return window;
}
