/** The fixtures are the examples that version 0.1 wrote for complete:8. They must never be edited. */
import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { generateCode, targets, type Design, type TargetName } from '../../codegen/index.js';
import { needs } from '../support/tools.js';
import { designs } from './support/designs.js';
import { workspace } from './support/workspace.js';

const planned = designs['7 ports, as planned'];

function withOldExample(target: TargetName, name: string, design: Design = planned) {
  const made = workspace(target, design, null);
  copyFileSync(new URL(`fixtures/${name}`, import.meta.url), join(made.folder, 'examples', name));
  return made;
}

test('its C firmware builds with no warning, and boots', async () => {
  needs('cc');
  const { run } = withOldExample('c', 'firmware.c');
  const flags = '-std=c99 -Wall -Wextra -Werror -fsanitize=undefined -fno-sanitize-recover=all';
  const output = await run(`cc ${flags} reframe.c examples/firmware.c -o old && ./old`);
  expect(output).toMatch(/reframing\n.*confirming\n.*operational\n$/);
});

test('its Rust firmware builds with no warning, and boots', async () => {
  needs('cargo');
  const { run } = withOldExample('rust', 'firmware.rs');
  const output = await run(targets.rust.commands.example.replace('--release', '--quiet'));
  expect(output).toMatch(/^poll 0: Counting\n[^]*Operational\n$/);
});

test('its RTL is clean under lint, and boots', async () => {
  needs('verilator', 'iverilog');
  const design = { ...designs['3 ports, absorbing'], ports: 7 };
  const { folder, run } = withOldExample('systemverilog', 'reframe_example.sv', design);
  copyFileSync(new URL('fixtures/bench.sv', import.meta.url), join(folder, 'bench.sv'));
  const sources = 'reframe.sv examples/reframe_example.sv';
  expect(await run(`verilator --lint-only -Wall ${sources}`)).toBe('');
  expect(await run(`iverilog -g2012 -s bench ${sources} bench.sv && vvp a.out`)).toContain(
    'state 7, carrying 1111111',
  );
});

test('its states keep their numbers', () => {
  const header = generateCode('c', planned, [])['reframe.h'];
  const node =
    'OFF COUNTING PROPORTIONAL DETECTING HOLDING REFRAMING CONFIRMING OPERATIONAL DEGRADED HOLDOVER FAULTED';
  const port = 'PORT_DOWN PORT_COUNTING PORT_CARRYING PORT_PROBATION';
  for (const chart of [node, port]) {
    chart.split(' ').forEach((name, at) => expect(header).toContain(`REFRAME_${name} = ${at},`));
  }
});
