import { join } from 'node:path';
import { app } from 'electron';
import { isExercise } from './classify';
import { copyPicture, copyText } from './copying';
import { Dialogs } from './dialogs';
import { FilesController } from './files-controller';
import { LaunchPaths } from './launch-paths';
import { LookController } from './look-controller';
import { installMenu } from './menu';
import { PracticeController } from './practice-controller';
import { registerScheme, serveRenderer } from './protocol';
import { guardQuitting } from './quitting';
import { RendererLink } from './renderer-link';
import { lockDown } from './security';
import { SettingsStore } from './settings';
import { StoreController } from './store-controller';
import { TextController } from './text-controller';
import { createWindow } from './window';

function start(launchPaths: LaunchPaths): void {
  lockDown();
  serveRenderer();
  const settings = new SettingsStore(join(app.getPath('userData'), 'settings.json'));
  const window = createWindow(settings);
  const link = new RendererLink(window);
  const dialogs = new Dialogs(window, settings);
  const text = new TextController(link, dialogs, settings);
  const store = new StoreController(link, join(app.getPath('userData'), 'text.json'));
  const files = new FilesController(window, link, dialogs, settings);
  const look = new LookController(link, dialogs);
  const practice = new PracticeController(dialogs, join(app.getPath('userData'), 'practice.json'));

  /** What is dropped or passed to the app goes to Files, unless it is an exercise. */
  const receive = async (paths: string[]): Promise<void> =>
    paths.length === 1 && (await isExercise(paths[0]).catch(() => false))
      ? text.open(paths[0])
      : files.add(paths);

  link.serve(
    {
      'app:ready': () => {
        files.announceAll();
        link.release();
      },
      'app:copy': copyText,
      'app:copy-picture': copyPicture,
      ...text.handlers((paths) => files.add(paths)),
      ...store.handlers(),
      ...look.handlers(),
      ...practice.handlers(),
      ...files.handlers(
        (path) => text.open(path),
        (path) => look.open(path),
      ),
    },
    ({ paths, intent }) => {
      if (intent === 'files' || paths.length === 0) return receive(paths);
      if (intent === 'archive') return files.addArchive(paths);
      if (intent === 'look') return look.open(paths[0]);
      return intent === 'text' ? text.open(paths[0]) : text.openTable(paths[0], intent);
    },
  );
  installMenu(
    settings,
    (event) => link.announce(event),
    ({ path, view }) => (view === 'text' ? void text.open(path) : files.add([path])),
  );
  guardQuitting(window, files.jobs, dialogs, () =>
    store
      .flush()
      .then(() => practice.saved)
      .then(() => settings.saved),
  );
  launchPaths.deliverTo((paths) => {
    if (window.isMinimized()) window.restore();
    window.focus();
    void receive(paths);
  });
  // `npm run dev` says when it has rebuilt the renderer.
  if (!app.isPackaged) process.on('message', () => window.reload());
}

const launchPaths = new LaunchPaths();
if (launchPaths.isFirstInstance) {
  registerScheme();
  void app.whenReady().then(() => start(launchPaths));
} else {
  app.quit();
}
