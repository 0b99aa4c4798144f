/** The live heap of one run, as simulated time goes by. */
import { defineScenario } from '../dist/index.js';
import { Simulation } from '../dist/simulation/index.js';

const run = new Simulation(defineScenario('complete:8', ['durationS=3600']));
for (const atS of [60, 600, 3600]) {
  while (run.plant.nowS < atS && run.advance());
  globalThis.gc();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  console.log(
    `  complete:8 after ${atS} s: ${((heapUsed + arrayBuffers) / 2 ** 20).toFixed(1)} MiB live`,
  );
}
