import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { openBuild, proveBinary, restingOn } from '../../binaries/index.js';
import type { Design } from '../../codegen/index.js';
import { induction } from '../../proofs/specification/induction.js';
import { profiled } from '../codegen/support/designs.js';
import { workspace } from '../codegen/support/workspace.js';
import { workspace as commandLine } from '../support/reframe.js';
import { needs, thorough } from '../support/tools.js';

const GCC = 'riscv64-unknown-elf-gcc';
const FLAGS = '-march=rv32imc -mabi=ilp32 -ffreestanding -nostdlib -Wl,-e,reframe_step';
const small = profiled('ring:3');

/** The generated C, with `from` replaced, as a linked program. */
async function build(design: Design, flags = '-Os', from: string | RegExp = '', to = '') {
  needs(GCC);
  const { folder, run } = workspace('c', design, null);
  const source = readFileSync(join(folder, 'reframe.c'), 'utf8');
  expect(source).toMatch(from);
  writeFileSync(join(folder, 'reframe.c'), source.replace(from, to));
  await run(`${GCC} ${FLAGS} ${flags} reframe.c -o a.elf`);
  const path = join(folder, 'a.elf');
  return { path, run, file: readFileSync(path) };
}

const prove = (file: Uint8Array, design = small, budgetS?: number) =>
  proveBinary(openBuild(file, design), { budgetS });

/** The first obligation to fail, and what is said against it. */
async function refusal(file: Uint8Array, budgetS?: number) {
  const { obligations, step } = await prove(file, small, budgetS);
  expect(step).toBeNull();
  const { name, counterexample } = obligations.find(({ holds }) => !holds)!;
  return `${name}: ${counterexample!.join('\n')}`;
}

const builds: [string, string, Design][] = [['-Os', '2 ports', small]];
if (thorough)
  builds.push(['-O2', '7 ports and stamps', profiled('complete:8', 'links.stamped=true')]);

test.each(builds)("gcc's build at %s is proved for %s", async (flags, _, design) => {
  const { obligations, step } = await prove((await build(design, flags)).file, design);
  expect(obligations.filter(({ holds }) => !holds)).toEqual([]);
  expect(obligations.map(({ name }) => name)).toEqual(
    expect.arrayContaining(['binary-init', 'binary-resume', 'binary-poll-port', 'binary-step']),
  );
  expect(obligations.at(-1)!.statement).toContain(
    `${step!.instructions} instructions and ${step!.stackBytes} bytes`,
  );

  const definition = induction.map(({ name }) => ({ ...obligations[0], name }));
  expect(restingOn(definition, obligations)).toEqual(obligations);
  expect(restingOn(definition.slice(1), obligations).some(({ holds }) => holds)).toBe(false);
});

test('a bug that shows on one input in 2^32 is found, and confirmed by running both sides', async () => {
  const { file } = await build(
    small,
    '-Os',
    'port->previous = port->counter;',
    'port->previous = port->counter + (port->counter == 1234567891);',
  );
  expect(await refusal(file)).toMatch(
    /^binary-poll-port: [^]*counter = 1234567891[^]*Confirmed[^]*previous is wrong: the code gives 1234567892, and the definition 1234567891/,
  );
});

describe.runIf(thorough)('it refuses', () => {
  test('a changed constant', async () => {
    const { file } = await build(small, '-Os', /(?<=#define GUARD_FRAMES INT32_C\()/, '1 + ');
    expect(await refusal(file)).toContain('Confirmed');
  });

  test('a changed instruction', async () => {
    const { file } = await build(small);
    // The one division, in `divide`, becomes a remainder.
    const at = file.indexOf(Buffer.from('3345b502', 'hex'));
    file[at + 1] = 0x65;
    expect(await refusal(file)).toMatch(/^binary-steer: [^]*Confirmed/);
  });

  test.each([
    [
      'a write past the output',
      'out->state = node->state;',
      '$& ((volatile char *)out)[sizeof *out] = 0;',
      /^binary-step: .*the store at/,
    ],
    [
      'a write to the input',
      'out->state = node->state;',
      '$& *(volatile int32_t *)in->counter = 0;',
      /^binary-step: .*the store at/,
    ],
    [
      'a variable of its own',
      'out->state = node->state;',
      'static volatile uint8_t x; out->state = node->state + x;',
      /^binary-step: .*the load at/,
    ],
    [
      'a loop that may not end',
      'out->state = node->state;',
      '$& while (*(volatile int32_t *)in->counter == 77);',
      /^binary-step: Not decided/,
    ],
    [
      'a phase that is left out',
      /^ {2}reframe_phase_steer\(.*/m,
      'if (node->stage < 999) $&',
      /^binary-step: Not always right/,
    ],
    [
      'a byte that is not cleared',
      'at < sizeof *state',
      'at < sizeof *state - 4',
      /^binary-init: /,
    ],
  ])('%s', async (_, from, to, said) => {
    expect(await refusal((await build(small, '-Os', from, to)).file)).toMatch(said);
  });

  test('what the solver cannot decide', async () => {
    const same =
      'port->previous = (port->counter | port->anchor) + (port->counter & port->anchor) - port->anchor;';
    const { file } = await build(
      small,
      '-O0',
      'port->previous = port->counter;',
      same.replace('(port->counter |', '(*(volatile int32_t *)&port->counter |'),
    );
    expect(await refusal(file, 1e-6)).toContain('Not decided, so not proved');
  });
});

test('a file that cannot be proved is named with its cause', async () => {
  const { file, path, run } = await build(small);
  const made = async (command: string) => (await run(command), readFileSync(path));
  const patched = (at: number, ...bytes: number[]) =>
    Buffer.from(file).fill(Buffer.from(bytes), at, at + bytes.length);
  const division = file.indexOf(Buffer.from('3345b502', 'hex'));
  const files: [Uint8Array, string][] = [
    [Buffer.from(''), 'not an ELF file'],
    [file.subarray(0, 3000), 'cut short'],
    [patched(4, 2), '64-bit'],
    [patched(18, 62), 'not for RISC-V'],
    [patched(16, 1), 'an object file'],
    [patched(division, 0x73, 0, 0, 0), 'the instruction 0x73 at'],
    [await made('riscv64-unknown-elf-strip -N reframe_resume a.elf'), 'no symbol reframe_resume'],
    [await made('riscv64-unknown-elf-strip a.elf'), 'no symbols'],
  ];
  for (const [bytes, cause] of files) {
    await expect(async () => prove(bytes)).rejects.toMatchObject({
      name: 'BinaryError',
      message: expect.stringContaining(cause),
    });
  }
  const { status, stderr, stdout } = commandLine().reframe('prove', 'ring:3', '--binary', path);
  expect([status, stdout]).toEqual([2, '']);
  expect(stderr).toContain(`${path}: it has no symbols.`);
});

test.runIf(thorough)('the command proves a binary along with the definition', async () => {
  const { path } = await build(small);
  const { status, stdout } = commandLine().reframe(
    'prove',
    'ring:3',
    '--set',
    'profile=bittide-hardware',
    '--binary',
    path,
    '--json',
  );
  const { obligations, binary } = JSON.parse(stdout);
  expect(status).toBe(0);
  expect(obligations.map(({ name }: { name: string }) => name)).toEqual(
    expect.arrayContaining(['no-overflow', 'binary-step']),
  );
  expect(binary.stepInstructions).toBeGreaterThan(100);
});
