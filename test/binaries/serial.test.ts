import fc from 'fast-check';
import { expect, test } from 'vitest';
import { openSerial, proveSerial } from '../../binaries/index.js';
import { Ledger } from '../../binaries/parts/ledger.js';
import { Core } from '../../binaries/serial/core.js';
import { longOperationAt } from '../../binaries/serial/long.js';
import { addressOf, type Serial } from '../../binaries/serial/microcode.js';
import { runStretch } from '../../binaries/serial/run.js';
import { numberOf } from '../../binaries/values/diagrams.js';
import { operators } from '../../binaries/values/operators.js';
import type { Instruction } from '../../codegen/serial/instructions.js';
import { profiled } from '../codegen/support/designs.js';
import { thorough } from '../support/tools.js';

const serial = openSerial(profiled('ring:3'));
const { instructions } = serial.microcode;

const failures = async (program: Serial) =>
  (await proveSerial(program)).filter(({ holds }) => !holds);

/** The first instruction of this kind after a label is changed. */
function changed(label: string, op: Instruction['op'], change: Partial<Instruction>): Serial {
  const at = instructions.findIndex(
    (each, place) => place >= addressOf(serial.microcode, label) && each.op === op,
  );
  return {
    ...serial,
    microcode: {
      ...serial.microcode,
      instructions: instructions.with(at, { ...instructions[at], ...change }),
    },
  };
}

test('the serial program is proved', async () => {
  expect(await failures(serial)).toEqual([]);
  if (thorough)
    expect(await failures(openSerial(profiled('complete:8', 'links.stamped=true')))).toEqual([]);
});

test.runIf(thorough).each([
  ['a comparison', changed('phase pollPort', 'above', { op: 'atLeast' }), 'serial-poll-port'],
  ['a register that is not cleared', changed('reset', 'store', { when: 'never' }), 'serial-reset'],
  ['an output that is not shown', changed('after steer', 'show', { when: 'never' }), 'serial-poll'],
])('it is refused with %s wrong', async (_, program, name) => {
  expect((await failures(program))[0].name).toBe(name);
});

test('the long methods give the product and the quotient', () => {
  const found = instructions.flatMap((_, entry) => {
    const long = longOperationAt(serial.microcode, entry);
    return long ? { ...long, entry } : [];
  });
  const pairs = fc.sample(fc.tuple(fc.noBias(fc.integer()), fc.noBias(fc.integer()), fc.nat(31)), {
    seed: 1,
    numRuns: thorough ? 300 : 20,
  });
  for (const op of ['mul', 'div'] as const) {
    const { entry, end, operand } = found.find((each) => each.op === op)!;
    for (const [left, right, bits] of pairs) {
      const [a, b] = op === 'mul' ? [left, right] : [left >>> 1, ((right >>> 1) >>> bits) | 1];
      const places = [
        { name: operand.name, address: 0, contents: [b] },
        ...serial.microcode.places,
      ];
      const program = { ...serial, microcode: { ...serial.microcode, places } };
      const ledger = new Ledger();
      const core = new Core(ledger, program);
      core.cells.set('a', () => ledger.values.constant(a));
      const result = runStretch(ledger, program, { entry, exit: end, barred: [] }, core)!.get(
        'a',
      )();
      expect(numberOf(result)).toBe(operators[op](a, b));
    }
  }
});

test('a long method with one turn wrong is not taken for a product', () => {
  const entry = instructions.findIndex(
    ({ op }, at) => op === 'queue' && at >= addressOf(serial.microcode, 'phase applyLaw'),
  );
  const turn = instructions.findIndex(({ op }, at) => op === 'double' && at > entry);
  const wrong = instructions.with(turn, { op: 'shift', when: 'always' });
  expect(longOperationAt(serial.microcode, entry)?.op).toBe('mul');
  expect(longOperationAt({ ...serial.microcode, instructions: wrong }, entry)).toBeUndefined();
});
