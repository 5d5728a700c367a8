// The app's second host: the page itself. It gives the renderer the same bridge as the desktop's preload does.
import { App } from '../../shared/app/app';
import type { Answer, AppEvent, Bridge, HostHandlers, RequestName } from '../../shared/app/contract';
import { attempt } from '../../shared/app/failures';
import type { Done } from '../../shared/app/files/entry';
import { writeLink } from '../../shared/app/link';
import { UserError } from '../../shared/failure';
import { copying, download, pageAddress, picker, print } from './browser';
import { perform } from './job-runner';
import { applyTheme, settings, updateSettings } from './settings';
import { Store } from './store';
import { runTask } from './workers';
import { zipFiles } from './zip-files';

let listener: ((event: AppEvent) => void) | undefined;
const announce = (event: AppEvent): void => listener?.(event);
const store = new Store();
const app = new App<File>({
  announce,
  run: runTask,
  picker,
  store,
  print,
  jobs: {
    get settings() {
      return { method: settings.method, outputFolder: null };
    },
    perform,
    sizeOf: ({ size }) => Promise.resolve(size),
  },
});

function results(): { id: number; file: File; state: Done }[] {
  const { jobs } = app.files;
  return jobs.ids.flatMap((id) => (jobs.get(id).output ? { id, ...jobs.get(id).output! } : []));
}

/** Resolves once all that the user has entered is kept. */
async function flush(): Promise<void> {
  await new Promise<void>((resolve) => {
    const earlier = store.onFlushed;
    store.onFlushed = () => (earlier?.(), resolve());
    announce({ kind: 'quitting' });
  });
  await Promise.all([store.queue.done, app.practice.saved]);
}

const handlers: HostHandlers = {
  'app:offers': () => ({ requests: Object.keys(handlers) as RequestName[], savesPdf: false }),
  'app:ready': async () => {
    // The window is still being put together.
    await Promise.resolve();
    app.files.announceAll();
    if (store.linked && 'code' in store.linked) announce({ kind: 'command', command: 'show-practice' });
    if (store.linked && 'assignment' in store.linked) {
      const value = { kind: 'assignment', ...store.linked } as const;
      announce({
        kind: 'class-files',
        files: [{ file: 'The link', outcome: { ok: true, value } }],
        purpose: 'either',
      });
    }
  },
  'settings:method': ({ method }) => {
    updateSettings({ method });
    app.files.announceSettings();
  },
  'page:theme': updateSettings,
  'page:download': ({ id }) => {
    const { output } = app.files.jobs.get(id);
    if (output) download(output.file);
    app.files.jobs.markDownloaded(id);
  },
  'page:download-all': async () => {
    const all = results();
    download(
      await zipFiles(
        all.map(({ file }) => file),
        'Huffman Workbench results.zip',
      ),
    );
    // Meanwhile a row may have gone, or been made smaller.
    for (const { id, file } of results())
      if (all.some((zipped) => zipped.file === file)) app.files.jobs.markDownloaded(id);
  },
  'page:link': async (linked) => `${pageAddress()}#${await writeLink(linked)}`,
  'page:other-work': () => store.otherWork(),
  'page:go-to-work': async ({ key }) => {
    await flush();
    await store.choose(key);
    location.reload();
  },
  ...copying,
  ...store.handlers(),
  ...app.handlers(),
};

const workbench: Bridge = {
  request: (name, payload) =>
    attempt(() => {
      const handler = Object.hasOwn(handlers, name) && handlers[name];
      if (!handler) throw new UserError('refused', 'The request was refused.');
      return handler(payload as never) as Promise<Answer<typeof name>>;
    }),
  async drop(files, intent) {
    await app.receive(files as File[], intent);
    return 0;
  },
  listen: (next) => void (listener = next),
};

Object.assign(window, { workbench });
applyTheme();
// A page gets no time when it closes, so it keeps its work as soon as it is out of sight.
document.addEventListener('visibilitychange', () => document.hidden && announce({ kind: 'quitting' }));
addEventListener(
  'hashchange',
  () => /^#\d+\./.test(location.hash) && void flush().then(() => location.reload()),
);
// Results live only in the page's memory, so the browser is to ask before it drops one.
addEventListener('beforeunload', (event) => {
  if (app.files.jobs.activeCount > 0 || results().some(({ state }) => !state.isDownloaded))
    event.preventDefault();
});
