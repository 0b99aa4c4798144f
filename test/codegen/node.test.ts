import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { NODE_FLIGHT_TICKS, nodeTiming, targets } from '../../codegen/index.js';
import { needs, thorough } from '../support/tools.js';
import { small } from './support/bugs.js';
import { designs, lintedDesigns, profiled } from './support/designs.js';
import { workspace } from './support/workspace.js';

const stamped = profiled('complete:4', 'links.stamped=true');

/** The narrowest counters wrap soonest. */
const counterBits = thorough ? [7, 32] : [7];

function withBench(name: string, design = small) {
  const made = workspace('systemverilog', design, null);
  copyFileSync(new URL(`support/${name}-bench.sv`, import.meta.url), join(made.folder, 'bench.sv'));
  return made;
}

async function bench(name: string, flags = '', design = small): Promise<string> {
  needs('iverilog');
  const { run } = withBench(name, design);
  return run(
    `iverilog -g2012 ${flags} -s bench reframe_serial.sv reframe_node.sv bench.sv && vvp a.out`,
  );
}

test.each(lintedDesigns)(
  "it and the serial machine are clean under Verilator's lint: %s",
  async (name) => {
    needs('verilator');
    const { run } = workspace('systemverilog', designs[name], null);
    expect(await run('verilator --lint-only -Wall reframe_serial.sv reframe_node.sv')).toBe('');
  },
);

test('so is a stamped node, with its status pins, and slang accepts it', async () => {
  needs('verilator', 'slang');
  const { run } = workspace('systemverilog', stamped, null);
  const sources = '-DREFRAME_PORT_STATUS reframe_serial.sv reframe_node.sv';
  expect(await run(`verilator --lint-only -Wall ${sources}`)).toBe('');
  const others = 'reframe.sv examples/*.sv tests/*harness.sv';
  expect(await run(`slang ${sources} ${others}`)).toContain('Build succeeded: 0 errors');
});

test('it has its released pins, and shows its ports only if asked', async () => {
  needs('slang');
  // Unlike Icarus, slang refuses a `.*` that leaves a pin out.
  const { run } = withBench('status');
  await run('slang --top bench reframe_serial.sv reframe_node.sv bench.sv');
  expect(await bench('status', '-DREFRAME_PORT_STATUS')).toContain('states 1 0, counter 1\n');
});

test.each(counterBits)(
  'a stamped port carries at its latency or not at all: counters of %i bits',
  async (bits) => {
    const flags = `-DCOUNTER_BITS=${bits} -DNODE_FLIGHT_TICKS=${NODE_FLIGHT_TICKS}`;
    expect((await bench('stamp', flags, stamped)).trim().split('\n')).toEqual([
      'apart: lead 1000000, valid 0, error 0',
      'agreed: lead -3, valid 1, error 0',
      'the sender resumes: lead -3, valid 1, error 0',
      'the sender jumps: lead -2, valid 0, error 1',
      'the node jumps: lead -3, valid 0, error 1',
      'a wrong midpoint: lead -3, valid 0, error 1',
      'a garbled stamp: lead -3, valid 0, error 1',
      'back: lead -3, valid 1, error 0',
      'the sender resets: valid 0, wrong frames 0',
      'just after a drop: has_stamp 0',
    ]);
  },
);

// 20 and 52 fill their memories exactly.
test.each(thorough ? [2, 11, 20, 32, 52] : [11, 20])(
  'a buffer of %i frames is as deep as the plan takes it to be',
  async (frames) => {
    const half = Math.floor(frames / 2);
    expect((await bench('port', `-DFRAMES=${frames}`)).split('\n').slice(0, 4)).toEqual([
      `reached ${half}, error 1, valid 0`,
      `reached ${-half}, error 1, valid 0`,
      'after a glitch: up 0, valid 0, counter 0',
      'then: up 1, valid 0, wrong frames 0',
    ]);
  },
);

test.each(counterBits)(
  'a clock that stops before a handover lets no stale frame out: counters of %i bits',
  async (bits) => {
    const output = await bench('stall', `-DCOUNTER_BITS=${bits}`);
    expect(output).toMatch(/^carried [1-9]\d, stale 0, unreported 0/);
  },
);

test('steps have their width and their spacing', async () => {
  expect(await bench('stepper')).toContain('..++...++...--......\n');
});

test.each([
  [1000, '2049 up, 0 down'],
  [-1000, '0 up, 2050 down'],
])('steps that pile up saturate, and never turn round: %i', async (steps, pulses) => {
  expect(await bench('backlog', `-DSTEPS=${steps}`)).toContain(pulses);
});

const elaborators = [
  ['slang', 'slang --top reframe_node -G '],
  ['verilator', 'verilator --lint-only --top-module reframe_node -G'],
  ['iverilog', 'iverilog -g2012 -s reframe_node -Preframe_node.'],
];

test.each(thorough ? elaborators : elaborators.slice(0, 1))(
  '%s refuses pulses that cannot keep up with the plan',
  async (tool, command) => {
    needs(tool);
    const design = { ...small, pollFrames: 30_000 };
    const { run } = workspace('systemverilog', design, null);
    const set = (value: string) => run(`${command}${value} reframe_serial.sv reframe_node.sv`);
    await set('STEP_SPACING_TICKS=10000');
    await expect(set('STEP_SPACING_TICKS=10001')).rejects.toThrow(/too_long_for_the_plan/);
    await expect(set('STEP_WIDTH_TICKS=125')).rejects.toThrow(/below_the_spacing/);
  },
);

test('a plan that it cannot keep up with is named', () => {
  expect(nodeTiming(profiled()).misfits).toEqual([]);
  const parameters = { ...small.parameters, counterBits: 6 };
  expect(nodeTiming({ ...small, parameters, pollFrames: 1000 }).misfits).toEqual([
    expect.stringContaining('Raise controller.pollUs'),
    expect.stringContaining('counters of 7 bits'),
  ]);
});

if (thorough) {
  test('with 3 ports and stamps it fits an HX8K, and every clock closes at 50 MHz', async () => {
    needs('yosys', 'nextpnr-ice40');
    const { run } = workspace('systemverilog', stamped, null);
    const log = await run(targets.systemverilog.commands['place and route, up to 3 ports']);
    expect(log.match(/Max frequency for clock.*PASS at 50/g)?.length).toBeGreaterThanOrEqual(4);
    expect(log).toContain('Program finished normally');
  });
}
