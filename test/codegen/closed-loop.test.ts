import { spawn } from 'node:child_process';
import { closeSync, openSync, readSync, writeSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { controllerDefinition, tabulate } from '../../machines/index.js';
import { plan } from '../../planner/index.js';
import { defineScenario } from '../../scenario/index.js';
import { designFor } from './support/designs.js';
import { closeLoop, outputWords, type Device } from './support/device.js';
import { build } from './support/toolchains.js';

const states = tabulate(controllerDefinition.charts.node).states.map(({ name }) => name);

/** The driver in a process of its own. Named pipes let the plant wait for each answer. */
function connect(folder: string, node: number, output: Int32Array): Device {
  spawn('sh', ['-c', `exec ./driver now < in${node} > out${node}`], {
    cwd: folder,
    stdio: 'ignore',
  });
  const pipes = [
    openSync(join(folder, `in${node}`), 'w'),
    openSync(join(folder, `out${node}`), 'r'),
  ];
  onTestFinished(() => pipes.forEach(closeSync));
  return (input) => {
    writeSync(pipes[0], input);
    if (readSync(pipes[1], output) < output.byteLength) throw new Error('The driver stopped.');
    return output;
  };
}

test('the generated C boots a network, and survives the loss of a link', async () => {
  const scenario = defineScenario('complete:4', ['controller.pollUs=1000']);
  const { certified, bootS, recoveryS, handoverBoundFrames } = plan(scenario);
  expect(certified).toBe(true);
  const design = designFor(scenario);
  const { folder, run } = await build('gcc with UBSan', design);
  await run('for node in 0 1 2 3; do mkfifo in$node out$node; done');

  const outputs = scenario.topology.nodes.map(() => new Int32Array(outputWords(design.ports)));
  const devices = outputs.map((output, node) => connect(folder, node, output));
  const plant = closeLoop(scenario, design.ports, devices);
  const nodeStates = () => outputs.map(([state]) => states[state]);
  const idle = () =>
    plant.wires.filter(({ buffer }) => !buffer.carrying).map(({ from, to }) => [from, to]);

  plant.runUntil(bootS);
  expect(nodeStates()).toEqual(Array(4).fill('operational'));
  expect(idle()).toEqual([]);
  for (const wire of plant.wires) {
    expect(Math.abs(wire.counterFrames(plant.nowS))).toBeLessThanOrEqual(handoverBoundFrames);
  }

  plant.inject({ kind: 'link-down', from: '0', to: '1', forS: 1 }, bootS + 0.1);
  plant.runUntil(bootS + 1);
  expect(nodeStates()).toEqual(['operational', 'degraded', 'operational', 'operational']);
  expect(idle()).toEqual([[0, 1]]);

  plant.runUntil(bootS + 1.1 + recoveryS);
  expect(nodeStates()).toEqual(Array(4).fill('operational'));
  expect(idle()).toEqual([]);
  expect(plant.wires.filter(({ buffer }) => buffer.lostFrames > 0)).toEqual([]);
});
