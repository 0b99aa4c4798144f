/** Runs a stretch of the serial machine's program on values, one instruction after another. */
import type { Instruction } from '../../codegen/serial/instructions.js';
import type { Ledger } from '../parts/ledger.js';
import { END, walk } from '../parts/walk.js';
import { numberOf, type Value } from '../values/diagrams.js';
import { lazily, type Lazy } from '../values/lazy.js';
import type { Core } from './core.js';
import { effectOf, REGISTERS } from './effects.js';
import { longOperationAt } from './long.js';
import { contentsOf, targetOf, type Serial } from './microcode.js';

export interface Stretch {
  readonly entry: number;
  /** It is over when it comes to this address. An action has none, and ends by going back. */
  readonly exit?: number;
  /** Operations that have no place in it. */
  readonly barred: readonly Instruction['op'][];
  /** Has the effect of a phase that starts at this address, and gives the address of its end. */
  readonly standIn?: (at: number, core: Core) => number | undefined;
}

type Onward = [address: number, core: Core][];

export const DONE = 'OUT_DONE';

export function runStretch(
  ledger: Ledger,
  serial: Serial,
  stretch: Stretch,
  start: Core,
): Core | undefined {
  const { values } = ledger;
  const { microcode, subject } = serial;
  const { instructions, countBits } = microcode;

  const long = (at: number, core: Core): Onward | undefined => {
    const found = longOperationAt(microcode, at);
    const [a, b] = found ? [core.get('a')(), core.read(found.operand)()] : [];
    // On plain numbers the method itself is run.
    if (!found || !a || !b || [a, b].every((each) => numberOf(each) !== undefined))
      return undefined;
    const negative = values.either(values.apply('slt', a, 0), values.apply('slt', b, 1));
    if (found.op === 'div')
      core.forbid('it divides a negative number, or by one that is not positive', negative);
    const result = values.apply(found.op, a, b);
    for (const register of REGISTERS) core.cells.delete(register);
    core.cells.set('a', () => result);
    return [[found.end, core]];
  };

  /** An instruction that may go elsewhere, on a path where it runs. */
  const control = (at: number, instruction: Instruction, core: Core): Onward => {
    const target = targetOf(microcode, instruction);
    switch (instruction.op) {
      case 'call': {
        const end = runStretch(
          ledger,
          serial,
          { entry: target, barred: [...stretch.barred.filter((op) => op !== 'back'), 'call'] },
          core,
        );
        return end ? [[at + 1, end]] : [];
      }
      case 'again': {
        const count = core.get('count')();
        core.forbid(
          'its count is out of range',
          values.not(values.apply('sltu', values.apply('sub', count, 1), 2 ** countBits - 1)),
        );
        core.cells.set('count', () => values.apply('sub', count, 1));
        const last = values.apply('equal', count, 1);
        return [
          [at + 1, core.given(last)],
          [target, core.given(values.not(last))],
        ];
      }
      case 'nextPort':
        core.port = (core.port + 1) % subject.ports;
        return [[core.port === 0 ? at + 1 : target, core]];
      default:
        return [[instruction.op === 'back' ? END : target, core]];
    }
  };

  const compute = ({ op, operand }: Instruction, runs: Value, core: Core): void => {
    const write = (key: string, value: Lazy): void =>
      void core.cells.set(
        key,
        runs === values.yes ? value : values.pickLazily(() => runs, value, core.get(key)),
      );
    // Of several instructions under one condition, each sees only what the last did under it.
    const [a, q, flag, count] = REGISTERS.map((register) => core.get(register)).map((held) =>
      runs === values.yes ? held : lazily(() => values.restrict(held(), runs)),
    );
    if (operand && (op === 'store' || op === 'show')) {
      const wrong =
        contentsOf(microcode, operand).length > 0 ||
        (op === 'show') !== operand.name.startsWith('OUT_') ||
        operand.name.startsWith('IN_');
      if (wrong) core.forbid(`it writes to ${operand.name}`, runs);
      if (op === 'show')
        core.forbid('it changes an output after done', values.both(runs, core.get(DONE)()));
      return write(core.keyOf(operand), operand.name === DONE ? () => values.yes : a);
    }
    const b = operand
      ? (runs === values.yes ? core : core.given(runs)).read(operand)
      : values.anything();
    const effect = effectOf(values, op, { a, q, flag, count, b }, subject.parameters.counterBits);
    for (const [register, value] of Object.entries(effect)) write(register, value);
  };

  const step = (at: number, core: Core): Onward => {
    const skipped = stretch.standIn?.(at, core);
    if (skipped !== undefined) return [[skipped, core]];
    const instruction = instructions[at] as Instruction | undefined;
    if (!instruction || stretch.barred.includes(instruction.op)) {
      core.forbid(`it comes to ${instruction?.op ?? 'nothing'} at address ${at}`);
      return [];
    }
    const { op, when, target } = instruction;
    if (when === 'never') return [[at + 1, core]];
    const flag = when === 'always' ? values.yes : core.get('flag')();
    const runs = when === 'ifClear' ? values.not(flag) : flag;
    if (target || op === 'back') {
      const taken = core.given(runs);
      return [
        [at + 1, core.given(values.not(runs))],
        ...(taken.when === values.no ? [] : control(at, instruction, taken)),
      ];
    }
    const onward = op === 'queue' ? long(at, core) : undefined;
    if (!onward) compute(instruction, runs, core);
    return onward ?? [[at + 1, core]];
  };

  const successors = (at: number): number[] => {
    const instruction = instructions[at] as Instruction | undefined;
    if (!instruction) return [];
    const { op, when, target } = instruction;
    const leaves = when === 'always' && (op === 'jump' || op === 'back');
    const next = [
      ...(leaves ? [] : [at + 1]),
      ...(target && op !== 'call' ? [targetOf(microcode, instruction)] : []),
    ];
    return next.filter((to) => to !== stretch.exit);
  };

  return walk<Core>(
    {
      successors,
      step: (at, core) =>
        step(at, core)
          .filter(([, { when }]) => when !== values.no)
          .map(([to, path]) => [to === stretch.exit ? END : to, path]),
      copy: (core) => core.given(),
      merge: (one, other) => one.merge(other),
    },
    stretch.entry,
    start,
  );
}
