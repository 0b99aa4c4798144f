/** Whole commands, from start to exit. */
import { reframe } from './measure.js';

const lines = [
  '--help',
  'simulate',
  'outages torus:4x4',
  'sweep ring:8 --vary seed=1..20',
  'verify --runs 1000',
  'verify --runs 1000 --faults',
];

for (const line of lines) {
  const { wallS, peakMiB } = reframe(...line.split(' '));
  console.log(`  reframe ${line.padEnd(32)}${wallS.toFixed(2)} s, ${peakMiB} MiB`);
}
