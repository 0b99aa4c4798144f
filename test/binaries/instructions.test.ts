/** Random programs of every instruction, run by QEMU and by the prover. */
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Ledger } from '../../binaries/parts/ledger.js';
import { range } from '../../binaries/parts/slots.js';
import { FunctionCall } from '../../binaries/rv32/call.js';
import { readElf } from '../../binaries/rv32/elf.js';
import { Firmware } from '../../binaries/rv32/firmware.js';
import { evaluator } from '../../binaries/values/evaluate.js';
import { scratchFolder } from '../support/reframe.js';
import { needs, thorough } from '../support/tools.js';

const WORDS = 32;
const REGISTERS = ['a1', 'a2', 'a3', 'a4', 'a5', 't0', 't6'];
const COMPUTE =
  'add sub sll slt sltu xor srl sra or and mul mulh mulhsu mulhu div divu rem remu'.split(' ');

const register = fc.constantFrom(...REGISTERS);
const source = fc.constantFrom(...REGISTERS, 'zero');
const between = (min: number, max: number) => fc.noBias(fc.integer({ min, max }));
const line = (...parts: (string | fc.Arbitrary<string | number>)[]) =>
  fc
    .tuple(...parts.map((part) => (typeof part === 'string' ? fc.constant(part) : part)))
    .map((all) => all.join(''));
const oneOf = (names: string) => fc.constantFrom(...names.split(' '));
const access = (names: string, size: number) =>
  line(
    oneOf(names),
    ' ',
    register,
    ',',
    between(0, (4 * WORDS) / size - 1).map((at) => at * size),
    '(a0)',
  );
/** The assembler compresses those whose first two registers are the same. */
const inPlace = (names: string, last: fc.Arbitrary<string | number>) =>
  register.chain((rd) => line(oneOf(names), ` ${rd},${rd},`, last));
const skipped = (most: number) =>
  line(
    '\n.skip ',
    between(1, most).map((halves) => 2 * halves),
    '\n',
  );

const instruction = fc.oneof(
  ...range(3).map(() => line(fc.constantFrom(...COMPUTE), ' ', register, ',', source, ',', source)),
  inPlace('add sub xor or and', register),
  inPlace('addi andi', between(-32, 31)),
  inPlace('slli srli srai', between(1, 31)),
  line(
    oneOf('addi slti sltiu xori ori andi'),
    ' ',
    register,
    ',',
    source,
    ',',
    between(-2048, 2047),
  ),
  line(oneOf('slli srli srai'), ' ', register, ',', source, ',', between(0, 31)),
  line(
    oneOf('lui auipc'),
    ' ',
    register,
    ',',
    fc.oneof(between(0, 0xfffff), between(1, 31), between(0xfffe0, 0xfffff)),
  ),
  line('mv ', register, ',', register),
  line('li ', register, ',', between(-32, 31)),
  fc.oneof(access('lw sw', 4), access('lh lhu sh', 2), access('lb lbu sb', 1)),
  // Forwards or backwards, over bytes that are no instructions.
  line(
    oneOf('beq bne blt bge bltu bgeu'),
    ' ',
    register,
    ',',
    source,
    ',1f\naddi a1,a1,1\nj 2f',
    skipped(1000),
    '1: not a2,a2\n2:',
  ),
  line(
    'j 1f\n2: not a3,a3\nj 3f',
    skipped(100),
    '1: ',
    oneOf('beqz bnez'),
    ' ',
    register,
    ',2b\n3:',
  ),
  line(
    'mv t1,ra\n',
    oneOf('jal call la\tt2,1f;jalr\tt2;#'),
    ' 1f\nj 2f',
    skipped(3000),
    '1: add a4,a4,ra\nret\n2: mv ra,t1',
  ),
  fc
    .tuple(between(16, 31), between(0, 63))
    .map(
      ([frame, at]) =>
        `addi sp,sp,-${16 * frame}\nsw a5,${4 * at}(sp)\naddi a1,sp,${4 * at + 4}\nlw a2,-4(a1)\nlw a1,${4 * at}(sp)\naddi sp,sp,${16 * frame}`,
    ),
);

const operand = fc.oneof(
  fc.noBias(fc.integer()),
  fc.constantFrom(0, 1, -1, 31, 32, 2 ** 31 - 1, -(2 ** 31)),
);

const cases = fc.sample(
  fc.record({
    body: fc.array(fc.noBias(instruction), { minLength: 6, maxLength: 6 }),
    words: fc.array(operand, { minLength: WORDS, maxLength: WORDS }),
  }),
  { seed: 1, numRuns: thorough ? 2000 : 200 },
);

const each = (op: string) => REGISTERS.map((name, at) => `${op} ${name},${4 * at}(a0)`);

const listing = [
  '.option norelax\n.globl _start\n_start:',
  ...cases.map((_, at) => `la a0,words+${4 * WORDS * at}\ncall case${at}`),
  `li a0,1\nla a1,words\nli a2,${4 * WORDS * cases.length}\nli a7,64\necall\nli a0,0\nli a7,93\necall`,
  ...cases.flatMap(({ body }, at) => [`case${at}:`, ...each('lw'), ...body, ...each('sw'), 'ret']),
  '.data\n.balign 4\nwords:',
  ...cases.map(({ words }) => `.word ${words.join()}`),
].join('\n');

test('every instruction does what it does under QEMU, on numbers and on unknowns', () => {
  needs('riscv64-unknown-elf-gcc', 'qemu-riscv32');
  const cwd = scratchFolder();
  writeFileSync(join(cwd, 'a.s'), `${listing}\n`);
  execFileSync('riscv64-unknown-elf-gcc', ['-march=rv32imc', '-mabi=ilp32', '-nostdlib', 'a.s'], {
    cwd,
  });
  const printed = execFileSync('qemu-riscv32', ['a.out'], { cwd });
  const firmware = new Firmware(readElf(readFileSync(join(cwd, 'a.out'))));

  for (const [at, { body, words }] of cases.entries()) {
    const expected = range(WORDS).map((word) => printed.readInt32LE(4 * (WORDS * at + word)));
    for (const known of [true, false]) {
      const ledger = new Ledger();
      const call = new FunctionCall(ledger, firmware, [
        { name: 'words', size: 4 * WORDS, writable: true },
      ]);
      const places = range(WORDS).map((word) => ({ region: call.regions[0], offset: 4 * word }));
      places.forEach((place, word) => {
        const value = known ? ledger.values.constant(words[word]) : ledger.values.word(`${word}`);
        call.start.memory.store(place, 4, () => value);
      });
      const { memory } = call.run(firmware.addressOf(`case${at}`)!)!;
      const evaluate = evaluator(({ name }) => words[Number(name)]);
      expect(ledger.goals).toEqual([]);
      expect(
        places.map((place) => evaluate(memory.load(place, 4)())),
        body.join('\n'),
      ).toEqual(expected);
    }
  }
});
