/** Each operator of the datapath's language, in each target, whether or not the controller uses it. */
import { expect, test } from 'vitest';
import { node, port } from '../../machines/datapath/variables.js';
import * as build from '../../machines/language/build.js';
import type { Int } from '../../machines/language/syntax.js';
import { controllerDefinition } from '../../machines/index.js';
import { randomStream } from '../../plant/random.js';
import { thorough } from '../support/tools.js';
import { small } from './support/bugs.js';
import { actors, RESET } from './support/device.js';
import { execute, type ToolchainName } from './support/toolchains.js';
import { answers } from './support/traces.js';

const { add, clamp, difference, divide, equal, forEachPort, lookup, lowBits, max, min } = build;
const { multiply, negate, parameter, select, set, shiftRight, subtract } = build;

const reading = clamp(port.counter, 30_000);
const index = lowBits(port.counter, 2);
const values: Int[] = [
  lookup('stagePolls', index),
  lookup('stageGain', lowBits(add(index, 1), 2)),
  lookup('stageSlope', index),
  multiply(reading, clamp(node.steps, 30_000)),
  multiply(-7, reading),
  divide(max(port.counter, 0), parameter('stepPpt')),
  divide(max(port.counter, 0), add(index, 1)),
  shiftRight(port.counter, parameter('meanShift')),
  shiftRight(port.counter, 31),
  shiftRight(port.counter, index),
  lowBits(port.counter, parameter('meanShift')),
  lowBits(port.counter, index),
  min(port.counter, node.steps),
  difference(port.counter, node.steps),
  select(port.linkUp, negate(reading), subtract(5, reading)),
  select(equal(multiply(index, 2 ** 29), 0), 3, 4),
];

/** Any wrong bit in any value stays in the outputs. */
const mix = (value: Int) => [
  set(node.steps, lowBits(add(node.steps, shiftRight(value, 16)), 17)),
  set(node.correctionPpt, lowBits(add(node.correctionPpt, lowBits(value, 30)), 30)),
];

const design = {
  ...small,
  parameters: {
    ...small.parameters,
    stagePolls: [3, -100, 0, 127],
    stageSlope: [128, -32_000, 1, 5],
    stageGain: [2 ** 31 - 1, -(2 ** 31) + 1, 70_000, 0],
  },
  definition: { ...controllerDefinition, poll: [forEachPort(values.flatMap(mix))] },
};

const toolchains: ToolchainName[] = ['gcc with UBSan', 'Icarus', 'Icarus, serial'];
if (thorough) toolchains.push('rustc', 'Verilator, serial');

/** Readings of every size and both signs. */
function inputsFor(polls: number): Int32Array {
  const random = randomStream(1, 'operators');
  const reading = () => [(random() * 2 ** 32) >> (random() * 32), Number(random() < 0.5), 0, 0, 0];
  const poll = (at: number) => [at === 0 ? RESET : 0, 0, ...reading(), ...reading()];
  return Int32Array.from(Array.from({ length: polls }, (_, at) => poll(at)).flat());
}

test.each(toolchains)('%s gives each operator the meaning that the actors do', async (name) => {
  const polls = name === 'Icarus, serial' ? 5 : name === 'Icarus' ? 200 : 5000;
  const inputs = inputsFor(polls);
  const wanted = answers(actors(design), design.ports, inputs);
  expect(new Set(wanted).size).toBeGreaterThan(polls);
  expect((await execute(name, design, inputs)).join()).toBe(wanted.join());
});
