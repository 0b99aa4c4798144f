import { describe, expect, test } from 'vitest';
import { node } from '../../machines/datapath/variables.js';
import { add, set } from '../../machines/language/build.js';
import { defineScenario } from '../../scenario/index.js';
import { mutant, replaceAction, retarget } from '../support/mutate.js';
import { thorough } from '../support/tools.js';
import { designNames, designs } from './support/designs.js';
import { actors, inputWords, outputWords } from './support/device.js';
import { execute, type ToolchainName } from './support/toolchains.js';
import { answers, hostile, joined, scripted, simulated } from './support/traces.js';
import { recordingOf } from './support/workspace.js';

const faults = [
  { kind: 'link-down', from: 0, to: 1, atS: 2.5, forS: 0.1 },
  { kind: 'link-stall', from: 2, to: 3, atS: 2.7, forS: 0.1 },
  { kind: 'polls-missed', node: 4, atS: 3, forS: 0.01 },
  { kind: 'node-down', node: 5, atS: 3.2, forS: 0.1 },
  { kind: 'drift', node: 6, ppm: 30, atS: 3.5 },
  { kind: 'actuator-stuck', node: 7, atS: 3.7, forS: 0.2 },
] as const;

const SERIAL_PORT_POLLS = 50_000;

const traces = designNames.map((name) => {
  const design = designs[name];
  const { ports } = design;
  const parts = [hostile(design, Math.floor((thorough ? 300_000 : 40_000) / Math.max(2, ports)))];
  if (name === '7 ports, as planned') {
    const scenario = defineScenario({ topology: 'complete:8', faults });
    parts.push(simulated(scenario, design, thorough ? 20 : 4));
  } else {
    parts.unshift(scripted(design));
  }
  const inputs = joined(parts);
  const outputs = answers(actors(design), ports, inputs);
  return { name, design, inputs, outputs, polls: inputs.length / inputWords(ports) };
});

/** Comparing millions of words with `toEqual` would be slow, and its report unreadable. */
function expectSame(actual: Int32Array, wanted: Int32Array, ports: number) {
  const width = outputWords(ports);
  const poll = Math.floor(wanted.findIndex((word, at) => word !== actual[at]) / width);
  const at = (words: Int32Array) => [...words.subarray(poll * width, (poll + 1) * width)];
  expect(at(actual), `the outputs of poll ${poll}`).toEqual(at(wanted));
  expect(actual.length).toBe(wanted.length);
}

test('the traces take every transition of both charts, even as far as the serial machine runs', () => {
  const taken = new Set<string>();
  for (const { design, inputs } of traces) {
    const polls = Math.floor(SERIAL_PORT_POLLS / design.ports);
    answers(
      actors(design, taken),
      design.ports,
      inputs.subarray(0, polls * inputWords(design.ports)),
    );
  }
  const { reached, missed } = recordingOf(designs['1 port, pi']);
  // A link that is adrift was missing first, so its node has left `operational`.
  taken.add('node: operational on INPUT_ADRIFT');
  expect([...taken].sort()).toEqual([...reached, ...missed].sort());
  const polls = traces.reduce((sum, trace) => sum + trace.polls, 0);
  expect(polls).toBeGreaterThan(thorough ? 1_000_000 : 200_000);
});

const quick: ToolchainName[] = ['gcc with UBSan', 'rustc', 'Icarus'];

const full: ToolchainName[] = [...quick, 'Verilator', 'Verilator, serial'];

/** Icarus interprets, and the serial machine takes hundreds of cycles for each port. */
const mostPortPolls: Partial<Record<ToolchainName, number>> = {
  Icarus: 1500,
  'Verilator, serial': SERIAL_PORT_POLLS,
};

/** Only C is quick to build, and Verilator is slowest, so the others get fewer plans. */
function tracesFor(toolchain: ToolchainName) {
  if (toolchain === 'Verilator') return traces.filter(({ name }) => /absorbing|stamped/.test(name));
  if (toolchain === 'Verilator, serial')
    return traces.filter(({ name }) => /planned|12-bit|stamped/.test(name));
  return thorough || toolchain === quick[0] ? traces : traces.slice(1, 3);
}

describe.each(thorough ? full : quick)('built by %s', (toolchain) => {
  test.each(tracesFor(toolchain))('it matches the actors bit for bit: $name', async (trace) => {
    const { ports } = trace.design;
    const polls = Math.min(trace.polls, Math.floor((mostPortPolls[toolchain] ?? Infinity) / ports));
    const inputs = trace.inputs.subarray(0, polls * inputWords(ports));
    const wanted = trace.outputs.subarray(0, polls * outputWords(ports));
    expectSame(await execute(toolchain, trace.design, inputs), wanted, ports);
  });
});

describe('a change to the definition', () => {
  const original = designs['2 ports, stepped, 12-bit counters'];
  const inputs = hostile(original, 2000);
  const changes = [
    retarget('node', 'holding', 'WAIT_OVER', 'confirming'),
    replaceAction('node', 'takeTopGain', (block) => [
      ...block,
      set(node.offsetPpt, add(node.offsetPpt, 50_000)),
    ]),
  ];
  const behaviour = (...mutations: typeof changes) =>
    answers(actors({ ...original, definition: mutant(...mutations) }), original.ports, inputs);

  test.each(thorough ? quick : quick.slice(0, 1))(
    'to a transition and an expression reaches %s',
    async (toolchain) => {
      const wanted = behaviour(...changes);
      // Neither change hides the other.
      for (const change of changes) expect(behaviour(change).join()).not.toBe(wanted.join());
      const design = { ...original, definition: mutant(...changes) };
      expectSame(await execute(toolchain, design, inputs), wanted, original.ports);
    },
  );
});
