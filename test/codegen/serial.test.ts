import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { generateCode, nodeTiming, targets } from '../../codegen/index.js';
import { lower } from '../../codegen/program/lower.js';
import { assemble } from '../../codegen/serial/assemble.js';
import { port } from '../../machines/datapath/variables.js';
import { controllerDefinition } from '../../machines/index.js';
import { forEachPort, set } from '../../machines/language/build.js';
import { appendToPoll, mutant } from '../support/mutate.js';
import { needs, thorough } from '../support/tools.js';
import { small } from './support/bugs.js';
import { profiled, stamped } from './support/designs.js';
import { plant, workspace } from './support/workspace.js';

test('a poll of 7 ports takes at most 12,000 cycles', () => {
  expect(nodeTiming(profiled()).pollCycles).toBeLessThanOrEqual(12_000);
});

test('the program for 7 ports fits 2,048 words, beyond which it takes ten more block RAMs', () => {
  const { parameters } = profiled();
  const { instructions } = assemble(lower(controllerDefinition, parameters), parameters, 7);
  expect(instructions.length).toBeLessThanOrEqual(2048);
});

test('it refuses a definition that its one port register cannot run', () => {
  const definition = mutant(appendToPoll(forEachPort([forEachPort([set(port.seen, true)])])));
  expect(() => generateCode('systemverilog', { ...small, definition }, [])).toThrow(
    /inside another/,
  );
});

if (thorough) {
  test('it passes the self-test, with stamps', async () => {
    needs('verilator', 'g++', 'make');
    const command = targets.systemverilog.commands['serial self-test'];
    expect(await workspace('systemverilog', stamped).run(command)).toMatch(/PASS: (\d+) of \1 /);
  });

  // The count includes the harness, which takes a LUT for each output.
  test('7 ports take under 2,000 LUTs, and close at 50 MHz on an HX8K', async () => {
    needs('yosys', 'nextpnr-ice40');
    const { run } = workspace('systemverilog', profiled(), null);
    const script =
      'read_verilog -sv reframe_serial.sv tests/reframe_harness.sv; synth_ice40 -top reframe_harness -json a.json';
    const synthesis = await run(`yosys -p '${script}' | tail -40`);
    expect(Number(/SB_LUT4 +(\d+)/.exec(synthesis)?.[1])).toBeLessThanOrEqual(2000);
    const log = await run('nextpnr-ice40 --hx8k --package ct256 --freq 50 --json a.json');
    expect(log).toMatch(/PASS at 50[^]*Program finished normally/);
  });

  describe('the proof of its pipeline', () => {
    const command = targets.systemverilog.commands['pipeline proof'];

    test('it refuses a program that reads a word too soon after storing it', async () => {
      needs('yosys');
      const made = workspace('systemverilog', small, null);
      const text = readFileSync(join(made.folder, 'reframe_serial.sv'), 'utf8');
      const stores = [...text.matchAll(/\{STORE, ALWAYS, (.*)\};\n *code\[\d+\] = .*/g)];
      const [pair, operand] = stores.at(-1)!;
      const hasty = pair.replace(/= .*$/, `= {LOAD, ALWAYS, ${operand}};`);
      plant(made, 'reframe_serial.sv', [pair, hasty]);
      await expect(made.run(command)).rejects.toThrow(/the_program_keeps_the_rules .* failed/);
    });

    test('Yosys proves that the pipeline carries out its instruction set', async () => {
      needs('yosys');
      expect(await workspace('systemverilog', small, null).run(command)).toBe('');
    });

    test('it refuses a pipeline that runs an instruction from behind a jump', async () => {
      needs('yosys');
      const made = workspace('systemverilog', small, null);
      plant(made, 'reframe_serial.sv', ['jumping ? NEVER : fetched_when', 'fetched_when']);
      await expect(made.run(command)).rejects.toThrow(/\.ys\nERROR: .*proof did fail/);
    });
  });
}
