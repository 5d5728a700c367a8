import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { rmSync } from 'node:fs';
import { test as base, expect, type Browser as Chromium } from '@playwright/test';
import { Scratch } from '../support/scratch';
import { App } from '../support/window/app';
import { Browser } from '../support/window/web-page';

/* eslint-disable no-empty-pattern -- Playwright reads a fixture's needs from its pattern */

async function discard(app: App) {
  await app.close();
  rmSync(app.profile, { recursive: true, force: true });
}

/** Each test gets a window as after a first start and a new folder, and fails if the page logs an error. */
export const test = base.extend<
  { app: App; scratch: Scratch; chromium: Browser },
  { display: void; spare: { app?: App }; runningChromium: Chromium | null }
>({
  // Windows on one display share its focus and its clipboard, so workers that run side by side each get their own.
  display: [
    async ({}, use, { config }) => {
      if (config.workers === 1) return use();
      const server = spawn('Xvfb', ['-displayfd', '1', '-screen', '0', '1920x1200x24', '-nolisten', 'tcp'], {
        stdio: ['ignore', 'pipe', 'ignore'],
      });
      process.env.DISPLAY = `:${String((await once(server.stdout, 'data'))[0]).trim()}`;
      await use();
      server.kill();
    },
    { scope: 'worker', auto: true },
  ],
  spare: [
    // eslint-disable-next-line @typescript-eslint/no-unused-vars -- naming the display makes it outlast the window
    async ({ display }, use) => {
      const spare: { app?: App } = {};
      await use(spare);
      if (spare.app) await discard(spare.app);
    },
    { scope: 'worker' },
  ],
  runningChromium: [
    async ({}, use) => {
      const browser = await Browser.startChromium();
      await use(browser);
      await browser?.close();
    },
    { scope: 'worker' },
  ],
  scratch: async ({}, use) => {
    const scratch = new Scratch();
    await use(scratch);
    scratch.remove();
  },
  app: async ({ scratch, spare }, use, testInfo) => {
    const app = spare.app ?? (await App.launch());
    spare.app = undefined;
    await app.page.bringToFront();
    await use(app);
    // A test that has failed may not have undone its changes.
    if (app.isRunning && testInfo.errors.length === 0) await (spare.app = app).reset();
    else await discard(app);
    expect([app.errors, scratch.temporaries()]).toEqual([[], []]);
  },
  chromium: async ({ runningChromium }, use) => {
    const browser = await Browser.launch(runningChromium);
    await use(browser);
    await browser.close();
    expect(browser.tabs.flatMap(({ errors }) => errors)).toEqual([]);
  },
});

export const GOPHERS = '0001101000110100011110110111001111100';
