import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { nodeTiming, targets } from '../../codegen/index.js';
import { needs, thorough } from '../support/tools.js';
import { small } from './support/bugs.js';
import { designs, lintedDesigns, profiled } from './support/designs.js';
import { workspace } from './support/workspace.js';

async function bench(name: string, flags = ''): Promise<string> {
  needs('iverilog');
  const { folder, run } = workspace('systemverilog', small, null);
  copyFileSync(new URL(`support/${name}-bench.sv`, import.meta.url), join(folder, 'bench.sv'));
  return run(`iverilog -g2012 ${flags} -s bench reframe_node.sv bench.sv && vvp a.out`);
}

test.each(lintedDesigns)(
  "it and the serial machine are clean under Verilator's lint: %s",
  async (name) => {
    needs('verilator');
    const { run } = workspace('systemverilog', designs[name], null);
    expect(await run('verilator --lint-only -Wall reframe_serial.sv reframe_node.sv')).toBe('');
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

test.each([7, 32])(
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

test.each([
  ['verilator', 'verilator --lint-only --top-module reframe_node -G'],
  ['iverilog', 'iverilog -g2012 -s reframe_node -Preframe_node.'],
  ['slang', 'slang --top reframe_node -G '],
])('%s refuses pulses that cannot keep up with the plan', async (tool, command) => {
  needs(tool);
  const design = { ...small, pollFrames: 30_000 };
  const { run } = workspace('systemverilog', design, null);
  const set = (value: string) => run(`${command}${value} reframe_serial.sv reframe_node.sv`);
  await set('STEP_SPACING_TICKS=10000');
  await expect(set('STEP_SPACING_TICKS=10001')).rejects.toThrow(/too_long_for_the_plan/);
  await expect(set('STEP_WIDTH_TICKS=125')).rejects.toThrow(/below_the_spacing/);
});

test('a plan that it cannot keep up with is named', () => {
  expect(nodeTiming(profiled()).misfits).toEqual([]);
  const parameters = { ...small.parameters, counterBits: 6 };
  expect(nodeTiming({ ...small, parameters, pollFrames: 1000 }).misfits).toEqual([
    expect.stringContaining('Raise controller.pollUs'),
    expect.stringContaining('counters of 7 bits'),
  ]);
});

if (thorough) {
  test('with 3 ports it fits an HX8K, and every clock closes at 50 MHz', async () => {
    needs('yosys', 'nextpnr-ice40');
    const { run } = workspace('systemverilog', profiled('complete:4'), null);
    const log = await run(targets.systemverilog.commands['place and route, up to 3 ports']);
    expect(log.match(/Max frequency for clock.*PASS at 50/g)?.length).toBeGreaterThanOrEqual(4);
    expect(log).toContain('Program finished normally');
  });
}
