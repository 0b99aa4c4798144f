import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { measureStep, openBuild } from '../../binaries/index.js';
import { targets } from '../../codegen/index.js';
import { needs, thorough } from '../support/tools.js';
import { neverReframes, small } from './support/bugs.js';
import { workspace } from './support/workspace.js';

const command = targets.c.commands['self-test on RV32IMC'];
const tools = ['riscv64-unknown-elf-gcc', 'qemu-riscv32'];

test('the self-test passes under QEMU, where no step is longer than the bound', async () => {
  needs(...tools);
  const { folder, run } = workspace('c', small);
  expect(await run(command)).toBe('PASS\n');

  // QEMU names the function of each instruction. A step lasts until the self-test has it back.
  const count = `awk '/reframe_selftest|replay/ { if (n > most) most = n; n = 0; next }
    n || /reframe_step/ { n++ } END { print most }'`;
  const trace = `qemu-riscv32 -singlestep -d exec,nochain selftest.elf 2>&1`;
  const longest = Number(await run(`${trace} | head -${thorough ? 3e6 : 1e5} | ${count}`));
  const bound = measureStep(
    openBuild(readFileSync(join(folder, 'selftest.elf')), small),
  )!.instructions;
  expect(bound).toBeGreaterThanOrEqual(longest);
  expect(bound).toBeLessThan(3 * longest);
});

if (thorough) {
  test('the self-test fails under QEMU on a planted bug', async () => {
    needs(...tools);
    await expect(workspace('c', neverReframes, small).run(command)).rejects.toThrow(/\nFAIL/);
  });
}
