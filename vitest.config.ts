import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts', 'examples/**/*.test.ts'],
    // The default of one less than the cores would leave a two-core machine half idle.
    maxWorkers: '100%',
    // No test is about speed: this only ends one that hangs.
    testTimeout: 300_000,
  },
});
