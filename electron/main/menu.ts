import { app, Menu, type MenuItemConstructorOptions as Item } from 'electron';
import { EXAMPLES } from '../../shared/textbook/examples';
import { THEMES, type AppEvent, type MenuCommand } from '../../shared/app/contract';
import { type RecentFile, type SettingsStore } from './settings';

const IS_MAC = process.platform === 'darwin';
const THEME_NAMES = { system: 'As the &system', light: '&Light', dark: '&Dark' };
const SEPARATOR: Item = { type: 'separator' };
const EXTRA_ZOOM_KEYS = [
  ['zoomIn', 'CmdOrCtrl+='],
  ['zoomIn', 'CmdOrCtrl+numadd'],
  ['zoomOut', 'CmdOrCtrl+numsub'],
  ['resetZoom', 'CmdOrCtrl+num0'],
] as const;

export function installMenu(
  settings: SettingsStore,
  announce: (event: AppEvent) => void,
  reopen: (file: RecentFile) => void,
  saveWebPage: () => void,
): void {
  const command = (id: MenuCommand, label: string, accelerator: string): Item => ({
    id,
    label,
    accelerator,
    click: () => announce({ kind: 'command', command: id }),
  });
  const recentItems = (): Item[] => [
    ...settings.current.recent.map((file) => ({
      label: file.path.replaceAll('&', '&&'),
      click: () => reopen(file),
    })),
    SEPARATOR,
    {
      label: 'Clear the list',
      enabled: settings.current.recent.length > 0,
      click: () => settings.update({ recent: [] }),
    },
  ];
  const themeItems = (): Item[] =>
    THEMES.map((theme) => ({
      id: `theme-${theme}`,
      label: THEME_NAMES[theme],
      type: 'radio',
      checked: theme === (settings.current.theme ?? 'system'),
      click: () => settings.update({ theme }),
    }));
  const template = (): Item[] => [
    ...(IS_MAC ? [{ role: 'appMenu' } as const] : []),
    {
      label: '&File',
      submenu: [
        command('new', '&New', 'CmdOrCtrl+N'),
        command('open', '&Open…', 'CmdOrCtrl+O'),
        command('look-inside', '&Look inside…', 'CmdOrCtrl+I'),
        { id: 'recent', label: 'Open &recent', submenu: recentItems() },
        command('save', '&Save the text as .huf…', 'CmdOrCtrl+S'),
        command('save-exercise', 'Save as an &exercise…', 'CmdOrCtrl+Shift+S'),
        SEPARATOR,
        { id: 'save-web-page', label: 'Save the app as a &web page…', click: saveWebPage },
        SEPARATOR,
        { role: IS_MAC ? 'close' : 'quit' },
      ],
    },
    {
      label: '&Edit',
      submenu: [
        // Text keeps its own history, which the built-in roles do not know.
        command('undo', '&Undo', 'CmdOrCtrl+Z'),
        command('redo', '&Redo', 'CmdOrCtrl+Shift+Z'),
        SEPARATOR,
        ...(['cut', 'copy', 'paste', 'selectAll'] as const).map((role) => ({ role })),
      ],
    },
    {
      label: '&View',
      submenu: [
        command('show-text', '&Text', 'CmdOrCtrl+1'),
        command('show-files', '&Files', 'CmdOrCtrl+2'),
        command('show-practice', '&Practice', 'CmdOrCtrl+3'),
        command('switch-direction', '&Switch between Encode and Decode', 'CmdOrCtrl+E'),
        SEPARATOR,
        { label: 'T&heme', submenu: themeItems() },
        ...(['resetZoom', 'zoomIn', 'zoomOut', 'togglefullscreen'] as const).map((role) => ({ role })),
        // The role's own shortcut needs Shift on most keyboards, and leaves out the keypad.
        ...EXTRA_ZOOM_KEYS.map(([role, accelerator]) => ({ role, accelerator, visible: false })),
        { role: 'toggleDevTools', visible: !app.isPackaged, enabled: !app.isPackaged },
      ],
    },
    {
      label: 'E&xamples',
      submenu: [...new Set(EXAMPLES.map(({ group }) => group))].map((label) => ({
        label,
        submenu: EXAMPLES.flatMap(({ title, group }, index) =>
          group === label ? [{ label: title, click: () => announce({ kind: 'example', index }) }] : [],
        ),
      })),
    },
    ...(IS_MAC ? [{ role: 'windowMenu' } as const] : []),
    {
      role: 'help',
      label: '&Help',
      submenu: [command('help', '&Short manual', 'F1'), ...(IS_MAC ? [] : [{ role: 'about' } as const])],
    },
  ];

  const install = (): void => Menu.setApplicationMenu(Menu.buildFromTemplate(template()));
  app.setAboutPanelOptions({
    applicationName: app.name,
    applicationVersion: app.getVersion(),
    copyright: 'MIT licence',
  });
  settings.onChange((change) => change.recent && install());
  install();
}
