import { defineConfig } from 'vitest/config';
import { kernelPlugin } from './build/kernel-plugin.ts';

export default defineConfig({
  plugins: [kernelPlugin()],
  test: {
    include: ['tests/unit/**/*.test.ts'],
    setupFiles: ['tests/support/seed.ts'],
    // Vitest would leave one core idle, which of two is half.
    maxWorkers: '100%',
    testTimeout: 120_000,
  },
});
