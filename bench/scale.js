/** Planning and booting large tori, with a 10 ms poll, on Node's default heap. */
import { spawnSync } from 'node:child_process';
import { performance } from 'node:perf_hooks';
import { defineScenario } from '../dist/index.js';
import { Simulation } from '../dist/simulation/index.js';
import { reframe } from './measure.js';

const POLL = 'controller.pollUs=10000';
const SAMPLED_UPDATES = 1e8;

/** The median over the boot's first polls, which leaves out the few that move every chart. */
function updateNs(family) {
  const run = new Simulation(defineScenario(family, [POLL]));
  const costsNs = [];
  while (!run.finished && run.plant.updates < SAMPLED_UPDATES) {
    const [updates, startMs] = [run.plant.updates, performance.now()];
    run.advance(run.plan.bootS / 200);
    costsNs.push((1e6 * (performance.now() - startMs)) / (run.plant.updates - updates));
  }
  return costsNs.sort((a, b) => a - b)[costsNs.length >> 1];
}

/** Each number that follows that key, in JSON that may be too long to parse. */
function numbersAfter(bytes, key) {
  const numbers = [];
  for (let at = bytes.indexOf(key); at >= 0; at = bytes.indexOf(key, at + 1)) {
    const number = parseFloat(bytes.toString('latin1', at + key.length, at + key.length + 32));
    if (!Number.isNaN(number)) numbers.push(number);
  }
  return numbers;
}

if (process.argv.length > 2) {
  console.log(`    ${updateNs(process.argv[2]).toFixed(0)} ns an update`);
} else {
  for (const family of ['torus:10x10x10', 'torus:22x22x22', 'torus:43x43x43']) {
    const args = [family, '--json', '--set', POLL];
    const planned = reframe('plan', ...args);
    const begun = reframe('simulate', ...args, '--set', 'durationS=1');
    const booted = reframe('simulate', ...args);
    const { nodes, links } = defineScenario(family).topology;
    const [bootS] = numbersAfter(booted.stdout, '\n  "bootS":');
    const handovers = numbersAfter(booted.stdout, '"handoverFrames":');
    const worst = handovers.reduce((most, frames) => Math.max(most, Math.abs(frames)), 0);
    console.log(`  ${family}: ${nodes.length} nodes, ${links.length} links
    planned in ${planned.wallS.toFixed(1)} s
    its first second in ${begun.wallS.toFixed(1)} s and ${begun.peakMiB} MiB
    booted in ${booted.wallS.toFixed(1)} s and ${booted.peakMiB} MiB
    operational after ${bootS.toFixed(1)} s of simulated time, within ${worst} frames`);
    // A process of its own, as a user's run has: the engine optimises for the first plant it sees.
    spawnSync(process.execPath, [process.argv[1], family], { stdio: 'inherit' });
  }
}
