import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { targets } from '../../codegen/index.js';
import { needs, thorough } from '../support/tools.js';
import { small } from './support/bugs.js';
import { plant, workspace } from './support/workspace.js';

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

if (thorough) {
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
}
