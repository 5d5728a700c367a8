import { availableParallelism } from 'node:os';
import { defineConfig } from '@playwright/test';

/** Marks a test that repeats one check over many sizes, themes or examples, which is too long for `npm test`. */
const SWEEP = /@sweep/;

export default defineConfig({
  // On a real display, windows would take each other's focus and clipboard.
  workers: process.env.HUF_VIRTUAL_DISPLAY ? Math.min(4, availableParallelism()) : 1,
  timeout: 120_000,
  expect: { timeout: 15_000 },
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  projects: [
    { name: 'e2e', testDir: 'tests/e2e', testIgnore: 'packages.test.ts', grepInvert: SWEEP },
    { name: 'sweeps', testDir: 'tests/e2e', grep: SWEEP, fullyParallel: true },
    { name: 'packages', testDir: 'tests/e2e', testMatch: 'packages.test.ts', timeout: 900_000 },
  ],
});
