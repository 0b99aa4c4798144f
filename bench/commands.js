/** Whole commands, from start to exit. */
import { reframe } from './measure.js';

for (const line of ['--help', 'simulate', 'verify --runs 1000', 'verify --runs 1000 --faults']) {
  const { wallS, peakMiB } = reframe(...line.split(' '));
  console.log(`  reframe ${line.padEnd(28)}${wallS.toFixed(2)} s, ${peakMiB} MiB`);
}
