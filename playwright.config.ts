import { defineConfig } from '@playwright/test';

export default defineConfig({
  // One window at a time, since they share the display's focus and clipboard.
  workers: 1,
  timeout: 120_000,
  expect: { timeout: 15_000 },
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  projects: [
    { name: 'e2e', testDir: 'tests/e2e', testIgnore: 'packages.test.ts' },
    { name: 'packages', testDir: 'tests/e2e', testMatch: 'packages.test.ts', timeout: 900_000 },
  ],
});
