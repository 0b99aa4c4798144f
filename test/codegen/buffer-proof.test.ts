import { appendFileSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { targets } from '../../codegen/index.js';
import { needs, thorough } from '../support/tools.js';
import { small } from './support/bugs.js';
import { plant, workspace, type Workspace } from './support/workspace.js';

const command = targets.systemverilog.commands['buffer proof'];

/** Only the low bits of the counter are compared with the midpoint. */
const narrowOffset: [string, string][] = [
  ['count - midpoint[COUNTER_BITS-1:0]', "COUNTER_BITS'($signed((BITS + 1)'(count - midpoint)))"],
  ['(lapped && !frame_valid)', "1'b0"],
];

/** The link's clock runs, there is a sample, and the clock stops. The solver times the handover. */
const story = `
logic [7:0] step = '0;
always @($global_clock) step <= step + 1'b1;
always_comb assume (clk == step[0] && rx_clk == (step[0] && step < 70) && rst == (step < 16) &&
  sample == (step == 68) && rx_up && midpoint == counter && unsettled == 0);
always_comb if (age == RESET_TICKS) never_carries: assert (!frame_valid);`;

/** A failed induction may be a weak lemma's fault. This looks for a real run from power-on. */
async function breaks({ folder, run }: Workspace, assertion: string): Promise<boolean> {
  appendFileSync(join(folder, 'tests/buffer.svh'), story);
  const [setUp] = readFileSync(join(folder, 'tests/prove_buffer.ys'), 'utf8').split(
    '# Each assertion',
  );
  const rest = `chformal -assert -remove t:$assert c:${assertion} %d; delete -output; cd
    opt_clean; setundef -anyseq; techmap; aigmap; opt_clean; write_aiger -zinit run.aig`;
  writeFileSync(join(folder, 'run.ys'), setUp + rest);
  const log = await run("yosys -q run.ys && yosys-abc -c 'read run.aig; fold; bmc3 -F 150'");
  expect(log).toMatch(/was asserted in frame|No output asserted in 150 frames/);
  return log.includes('was asserted');
}

test('its assumptions leave room for a link that carries', async () => {
  needs('yosys', 'yosys-abc');
  expect(await breaks(workspace('systemverilog', small, null), 'never_carries')).toBe(true);
});

if (thorough) {
  test('Yosys proves that a valid frame is the next one', async () => {
    needs('yosys');
    expect(await workspace('systemverilog', small, null).run(command)).toBe('');
  });

  test('it refuses a buffer that lets stale frames out, and finds a run that shows them', async () => {
    needs('yosys', 'yosys-abc');
    const made = workspace('systemverilog', small, null);
    plant(made, 'reframe_node.sv', ...narrowOffset);
    await expect(made.run(command)).rejects.toThrow(/\.ys\nERROR: .*proof did fail/);
    expect(await breaks(made, 'the_first_is_the_one_named')).toBe(true);
    const sound = workspace('systemverilog', small, null);
    expect(await breaks(sound, 'the_first_is_the_one_named')).toBe(false);
  });
}
