import { rmSync } from 'node:fs';
import { test as base, expect } from '@playwright/test';
import { App } from '../support/window/app';
import { Scratch } from '../support/scratch';
import { Browser } from '../support/window/web-page';

/** Each test gets a new window and a new folder, and fails if the page logs an error. */
export const test = base.extend<{ app: App; scratch: Scratch; chromium: Browser }>({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
  scratch: async ({}, use) => {
    const scratch = new Scratch();
    await use(scratch);
    scratch.remove();
  },
  app: async ({ scratch }, use) => {
    const app = await App.launch();
    await use(app);
    await app.close();
    rmSync(app.profile, { recursive: true, force: true });
    expect([app.errors, scratch.temporaries()]).toEqual([[], []]);
  },
  // eslint-disable-next-line no-empty-pattern -- as above
  chromium: async ({}, use) => {
    const browser = await Browser.launch();
    await use(browser);
    await browser.close();
    expect(browser.tabs.flatMap(({ errors }) => errors)).toEqual([]);
  },
});

export const GOPHERS = '0001101000110100011110110111001111100';
