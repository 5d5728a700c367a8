import { createServer } from 'node:http';
import { expect } from '@playwright/test';
import { test } from './fixtures';

test('the page is sandboxed, and has only the bridge', async ({ app }) => {
  const preferences = await app.electron.evaluate(({ BrowserWindow }) =>
    BrowserWindow.getAllWindows()[0].webContents.getLastWebPreferences(),
  );
  expect(preferences).toMatchObject({
    sandbox: true,
    contextIsolation: true,
    nodeIntegration: false,
    webSecurity: true,
  });
  expect(
    await app.page.evaluate(() => [
      location.href,
      typeof require,
      typeof process,
      Object.keys(window.workbench),
    ]),
  ).toEqual(['app://workbench/index.html', 'undefined', 'undefined', ['request', 'drop', 'listen']]);
});

test('nothing reaches a server, runs inline, navigates or opens a window', async ({ app }) => {
  const hits = [];
  const server = createServer((request, response) => response.end(String(hits.push(request.url))));
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const url = `http://127.0.0.1:${server.address().port}/`;
  const fromPage = await app.page.evaluate(async (url) => {
    document.head.append(
      Object.assign(document.createElement('script'), { textContent: 'window.ran = true' }),
    );
    const fetched = await fetch(url).then(
      () => true,
      () => false,
    );
    const opened = window.open(url);
    location.href = url;
    await new Promise((resolve) => setTimeout(resolve, 500));
    return [window.ran ?? false, fetched, opened, location.protocol];
  }, url);
  const fromMain = await app.electron.evaluate(
    ({ net }, urls) =>
      Promise.all(
        urls.map((url) =>
          net.fetch(url).then(
            (response) => response.status,
            () => 'blocked',
          ),
        ),
      ),
    [url, 'app://workbench/..%2fmain.cjs'],
  );
  server.close();
  expect([fromPage, fromMain, hits]).toEqual([[false, false, null, 'app:'], ['blocked', 404], []]);
  expect(app.errors.splice(0).join()).toContain('Content Security Policy');
});

test('the page cannot name a path, and a bad payload is refused', async ({ app, scratch }) => {
  const answers = await app.page.evaluate(
    async (path) => {
      const { request, drop } = window.workbench;
      const outcomes = await Promise.all([
        request('drop', [path]),
        request('constructor'),
        request('disk:reveal', { id: path }),
        request('settings:method', { method: 'zip' }),
      ]);
      return [...outcomes.map((outcome) => outcome.failure.code), await drop([new File(['text'], path)])];
    },
    scratch.write('private', 'text'),
  );
  expect([answers, scratch.names()]).toEqual([['refused', 'refused', 'refused', 'refused', 1], ['private']]);
});

test('another window is not answered', async ({ app }) => {
  const outcome = await app.electron.evaluate(async ({ app, BrowserWindow }) => {
    const other = new BrowserWindow({
      show: false,
      webPreferences: { preload: `${app.getAppPath()}/dist/app/preload.cjs` },
    });
    await other.loadURL('app://workbench/index.html');
    const answer = await other.webContents.executeJavaScript(`workbench.request('files:remove-finished')`);
    other.destroy();
    return answer;
  });
  expect(outcome).toMatchObject({ ok: false, failure: { code: 'refused' } });
});
