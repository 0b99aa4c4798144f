import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { targets, untestedConstants } from '../../codegen/index.js';
import { needs, thorough } from '../support/tools.js';
import { neverReframes, small } from './support/bugs.js';
import { lintedDesigns, designs, profiled } from './support/designs.js';
import { recordingOf, workspace } from './support/workspace.js';

const { commands } = targets.c;
const strict = '-std=c99 -pedantic -Wall -Wextra -Wconversion -Wshadow -Werror';
const riscv = 'riscv64-unknown-elf';
const cross = `${riscv}-gcc -march=rv32imc -mabi=ilp32 -Os -ffreestanding ${strict}`;

test.each(lintedDesigns)('it is clean, and passes its self-test: %s', async (name) => {
  needs('cc');
  const { run } = workspace('c', designs[name]);
  expect(await run(`cc ${strict} -fsyntax-only reframe.c examples/*.c tests/*.c`)).toBe('');
  expect(await run(commands['self-test'])).toMatch(/^PASS/);
});

test.each(lintedDesigns)('on RV32IMC it calls no library: %s', async (name) => {
  needs(`${riscv}-gcc`);
  const { run } = workspace('c', designs[name]);
  expect(await run(`${cross} -c reframe.c tests/selftest.c && ${riscv}-nm -u reframe.o`)).toBe('');
});

test.each([
  ['ideal', designs['7 ports, as planned']],
  ['under the profile', profiled()],
  ['with the longest tables', profiled('hourglass:7', 'boot.skewMs=0', 'links.counterBits=24')],
  ['with those and 32-bit counters', profiled('hourglass:7', 'boot.skewMs=0')],
])('7 ports fit in 4.5 KiB of code and 512 bytes of state: %s', async (_, design) => {
  needs(`${riscv}-gcc`);
  const { run } = workspace('c', design, null);
  await run(`echo 'reframe_state state;' >> reframe.c && ${cross} -c reframe.c`);
  const [code, data, state] = (await run(`${riscv}-size reframe.o`)).match(/\d+/g)!.map(Number);
  expect(code).toBeLessThanOrEqual(4608);
  expect(data).toBe(0);
  expect(state).toBeLessThanOrEqual(512);
});

test('the example boots', async () => {
  needs('cc');
  const { run } = workspace('c', designs['7 ports, as planned'], null);
  expect(await run(commands.example)).toMatch(/reframing\n[^]*confirming\n.*operational\n$/);
});

test('the self-test fails on a planted bug', async () => {
  needs('cc');
  const { run } = workspace('c', neverReframes, small);
  await expect(run(commands['self-test'])).rejects.toThrow(/FAIL: vector \d+/);
});

test.runIf(thorough)(
  'the self-test fails with a constant doubled, unless it is said to be untested',
  async () => {
    needs('cc');
    const design = profiled('ring:3');
    const { folder, run } = workspace('c', design);
    const untested = await untestedConstants(design, recordingOf(design).vectors);
    const source = readFileSync(join(folder, 'reframe.c'), 'utf8');
    const names = [...source.matchAll(/^#define (\w+) INT32_C/gm)].map(([, name]) => name);
    const tested = names.filter((name) => !untested.includes(name));
    expect(tested).toContain('RANGE_PPT');
    expect(tested.length).toBeGreaterThan(names.length / 2);

    await run('cc -c tests/selftest.c');
    for (const name of tested) {
      writeFileSync(
        join(folder, 'reframe.c'),
        source.replace(new RegExp(`(?<=#define ${name} )\\S+`), '(2 * $&)'),
      );
      await expect(run('cc -w reframe.c selftest.o && ./a.out'), name).rejects.toThrow(
        /FAIL: vector/,
      );
    }
  },
);
