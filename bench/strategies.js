/** The three strategies side by side, each as the worst over a few seeds. */
import { defineScenario, simulate } from '../dist/index.js';
import { Simulation } from '../dist/simulation/index.js';

const SEEDS = [1, 2, 3];
const most = (values) => Math.max(...values.map(Math.abs));

function measure(topology, strategy, seed) {
  const input = { topology, controller: { strategy, schedule: 'fixed' }, seed };
  const { bootS, plan, links } = simulate(defineScenario(input));
  const settledS = (bootS ?? plan.bootS) + 1;

  // The first link is lost once the network has settled. How far do the others move?
  const { from, to } = links[0];
  const faults = [{ kind: 'link-down', from, to, atS: settledS }];
  const run = new Simulation(defineScenario({ ...input, faults, durationS: settledS + 60 }));
  let [before, movedFrames] = [undefined, 0];
  run.every(0.01).subscribe((timeS) => {
    const frames = run.plant.wires.slice(1).map((wire) => wire.counterFrames(timeS));
    if (timeS < settledS) before = frames;
    else movedFrames = most([movedFrames, ...frames.map((each, link) => each - before[link])]);
  });
  while (run.advance());

  return [
    bootS ?? plan.bootS,
    most(links.map((link) => (bootS === null ? link.finalFrames : link.handoverFrames))),
    movedFrames,
  ];
}

console.log('  network       strategy       settled (s)  offset (frames)  link loss (frames)');
for (const topology of ['complete:8', 'hourglass:4', 'line:8']) {
  for (const strategy of ['reframe', 'proportional', 'pi']) {
    const runs = SEEDS.map((seed) => measure(topology, strategy, seed));
    const cells = [1, 0, 0].map((digits, at) => most(runs.map((run) => run[at])).toFixed(digits));
    const row = cells.map((cell, at) => cell.padStart([11, 17, 20][at])).join('');
    console.log(`  ${topology.padEnd(14)}${strategy.padEnd(15)}${row}`);
  }
}
