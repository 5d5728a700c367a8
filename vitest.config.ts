import { defineConfig } from 'vitest/config';
import { kernelPlugin } from './build/kernel-plugin.ts';

export default defineConfig({
  plugins: [kernelPlugin()],
  test: {
    include: ['tests/unit/**/*.test.ts'],
    setupFiles: ['tests/support/seed.ts'],
    testTimeout: 120_000,
  },
});
