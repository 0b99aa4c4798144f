import { defineConfig } from 'vitest/config';

/**
 * These replace modules, share a browser's hooks, or need a solver that nothing has used before.
 * The others save time by loading modules once.
 */
const ISOLATED = ['test/cli/generate.test.ts', 'test/inspector/*.test.ts', 'test/proofs/*.test.ts'];

// No test is about speed: this only ends one that hangs.
const testTimeout = 300_000;

export default defineConfig({
  test: {
    // The default of one less than the cores would leave a two-core machine half idle.
    maxWorkers: '100%',
    projects: [
      { test: { name: 'isolated', include: ISOLATED, testTimeout } },
      {
        test: {
          name: 'shared',
          include: ['test/**/*.test.ts', 'examples/**/*.test.ts'],
          exclude: ISOLATED,
          isolate: false,
          testTimeout,
        },
      },
    ],
  },
});
