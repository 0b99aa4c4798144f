import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { targets } from '../../codegen/index.js';
import { node } from '../../machines/datapath/variables.js';
import { add, set } from '../../machines/language/build.js';
import { appendToPoll, mutant, removeTransition, retarget } from '../support/mutate.js';
import { needs, thorough } from '../support/tools.js';
import { neverReframes, small } from './support/bugs.js';
import { lintedDesigns, designs, stamped } from './support/designs.js';
import { workspace } from './support/workspace.js';

const { commands } = targets.systemverilog;
const icarus = 'iverilog -g2012 reframe.sv tests/reframe_selftest.sv -o selftest && vvp selftest';
const onePort = { ...designs['7 ports, as planned'], ports: 1 };

test.each(lintedDesigns)("it is clean under Verilator's lint: %s", async (name) => {
  needs('verilator');
  const { run } = workspace('systemverilog', designs[name], null);
  const lint = 'verilator --lint-only -Wall reframe.sv';
  expect(await run(`${lint} && ${lint} examples/reframe_example.sv`)).toBe('');
});

test('the example boots, and does not miss a link that drops between polls', async () => {
  needs('iverilog');
  const { folder, run } = workspace('systemverilog', { ...small, pollFrames: 20 }, null);
  copyFileSync(new URL('support/example-bench.sv', import.meta.url), join(folder, 'bench.sv'));
  const output = await run(
    'iverilog -g2012 reframe.sv examples/reframe_example.sv bench.sv && vvp a.out',
  );
  expect(output).toContain('booted: 11\ndropped: 01\n');
});

describe('the self-test', () => {
  test('passes in Icarus', async () => {
    needs('iverilog');
    expect(await workspace('systemverilog', small).run(icarus)).toMatch(/PASS: (\d+) of \1 /);
  });

  test('fails on a planted bug', async () => {
    needs('iverilog');
    const { run } = workspace('systemverilog', neverReframes, small);
    await expect(run(icarus)).rejects.toThrow(/FAIL: vector \d+/);
  });

  if (thorough) {
    test('passes with stamps', async () => {
      needs('iverilog');
      expect(await workspace('systemverilog', stamped).run(icarus)).toMatch(/PASS: (\d+) of \1 /);
    });

    test('passes in Verilator', async () => {
      needs('verilator', 'g++', 'make');
      const { run } = workspace('systemverilog', onePort);
      expect(await run(commands['self-test'])).toMatch(/PASS: (\d+) of \1 /);
    });
  }
});

if (thorough) {
  describe('Yosys', () => {
    // The bugs below are planted in `onePort`, so it must pass without them.
    const proved = [['1 port', onePort] as const, ...Object.entries(designs).slice(1, 3)];
    test.each(proved)('proves the assertions by induction: %s', async (_, design) => {
      needs('yosys');
      const output = await workspace('systemverilog', design, null).run('yosys tests/prove.ys');
      expect(output).toContain('Induction step proven: SUCCESS!');
      expect(output).not.toMatch(/^Warning/m);
    });

    const bugs = Object.entries({
      'no guard band': [removeTransition('port', 'carrying', 'NEAR_END')],
      'data on a dead link': [removeTransition('port', 'carrying', 'LINK_DOWN')],
      'data before confirmation': [
        retarget('port', 'down', 'JOINED', 'carrying'),
        removeTransition('port', 'carrying', 'NODE_FAULTED'),
      ],
      'a correction out of range': [
        appendToPoll(set(node.correctionPpt, add(node.correctionPpt, 1))),
      ],
    });
    test.each(bugs)('refuses a planted bug: %s', async (_, bug) => {
      needs('yosys');
      const { run } = workspace('systemverilog', { ...onePort, definition: mutant(...bug) }, null);
      // A warning would mean that it failed for another reason, such as an undeclared name.
      await expect(run(commands['safety proof'])).rejects.toThrow(/\.ys\nERROR: .*proof did fail/);
    });

    // Yosys can read a construct otherwise than a simulator does, and then proves another circuit.
    test('makes a netlist, with no latch or warning, that passes the self-test', async () => {
      needs('yosys', 'iverilog');
      const { run } = workspace('systemverilog', small);
      const script = [
        'read_verilog -sv reframe.sv',
        'proc; opt_clean; write_verilog -noattr netlist.v',
        // Mapping its multipliers to gates would take minutes, and no latch arises there.
        'synth -top reframe -run :fine',
        'check -assert',
        'select -assert-none t:*latch* t:*LATCH*',
      ];
      expect(await run(`yosys -q -p '${script.join('; ')}'`)).toBe('');
      expect(await run(icarus.replace('reframe.sv', 'netlist.v'))).toMatch(/PASS: (\d+) of \1 /);
    });
  });
}
