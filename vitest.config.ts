import { defineConfig } from 'vitest/config';
import { kernelPlugin } from './build/kernel-plugin.ts';

export default defineConfig({
  plugins: [kernelPlugin()],
  test: {
    include: ['tests/unit/**/*.test.ts'],
    setupFiles: ['tests/support/setup.ts'],
    // Vitest would leave one core idle, which of two is half.
    maxWorkers: '100%',
    // No test changes a module's state, so the files can share what they import.
    isolate: false,
    testTimeout: 120_000,
  },
});
