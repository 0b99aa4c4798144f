/** Half an hour of temperature cycles and faults, on four networks of real boards. */
import { defineScenario } from '../dist/index.js';
import { randomStream } from '../dist/plant/random.js';
import { judge } from '../dist/properties/result.js';
import { Simulation } from '../dist/simulation/index.js';
import { HISTORIES, live, NETWORKS } from './histories.js';

const library = { defineScenario, randomStream, Simulation, judge };
const columns = ['furthestPpm', 'peakFrames', 'latencyChanges', 'otherStops', 'lostFrames'];
const rows = [
  ...Object.keys(HISTORIES).map((history) => [history]),
  ['slips', { stamped: true, latencyErrorFrames: 1 }],
];

console.log(`  Each cell is for ${NETWORKS.join(', ')}.`);
console.log(`  history | shiftPpm | ${columns.join(' | ')}`);
for (const [history, links] of rows) {
  const lives = NETWORKS.map((network) => live(library, network, history, { links }));
  if (!lives.every(({ result }) => result.ok)) process.exitCode = 1;
  const cell = (of) => lives.map((life) => Number(of(life).toPrecision(3))).join(', ');
  const cells = columns.map((column) => cell((life) => life[column]));
  const name = `${lives[0].faults || ''} ${history}${links ? ', stamped' : ''}`.trim();
  console.log(`  ${name} | ${cell(({ result }) => result.plan.shiftPpm)} | ${cells.join(' | ')}`);
}
