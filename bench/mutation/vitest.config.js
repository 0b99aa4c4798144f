import { fileURLToPath } from 'node:url';
import { BaseSequencer } from 'vitest/node';

/** The unit tests come first, since they are the quickest to fail. */
class ByName extends BaseSequencer {
  async sort(files) {
    return files.toSorted((one, other) => one.moduleId.localeCompare(other.moduleId));
  }
}

export default {
  test: {
    root: fileURLToPath(new URL('../..', import.meta.url)),
    include: ['test/machines/*.test.ts', 'test/runs/*.test.ts'],
    setupFiles: 'bench/mutation/plant.js',
    sequence: { sequencer: ByName },
    bail: 1,
    isolate: false,
    maxWorkers: 1,
    testTimeout: 300_000,
    experimental: { fsModuleCache: true },
  },
};
