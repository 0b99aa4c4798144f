/** The serial machine's finished program, and how long it can take. */
import type { ControllerParameters } from '../../machines/index.js';
import type { Program } from '../program/lower.js';
import { compile } from './compile.js';
import { IN_FLIGHT, isLabel, type Instruction, type Label } from './instructions.js';
import { bitsFor, type Place } from './memory.js';
import { schedule } from './schedule.js';

export interface Microcode {
  readonly instructions: readonly Instruction[];
  readonly addresses: ReadonlyMap<Label, number>;
  readonly places: readonly Place[];
  readonly memoryWords: number;
  /** The width of the counter for loops and tables. */
  readonly countBits: number;
  /** The most cycles from the end of a reset until it waits for a poll. */
  readonly resetCycles: number;
  /** The most cycles from the edge that takes `poll` to the one that raises `done`. */
  readonly pollCycles: number;
}

const JUMP_CYCLES = 1 + IN_FLIGHT;

export function assemble(
  program: Program,
  parameters: ControllerParameters,
  ports: number,
): Microcode {
  const { lines, memory, waiting } = compile(program, parameters, ports);
  const instructions: Instruction[] = [];
  const addresses = new Map<Label, number>();
  for (const line of schedule(lines)) {
    if (isLabel(line)) addresses.set(line, instructions.length);
    else instructions.push(line);
  }
  const { places, words } = memory.layOut();
  const wait = addresses.get(waiting) as number;
  const longest = (from: number, ends: (at: number) => boolean): number =>
    longestPath(instructions, addresses, from, ends);
  return {
    instructions,
    addresses,
    places,
    memoryWords: words,
    countBits: bitsFor(Math.max(33, ...program.lookupTables.map(({ entries }) => entries.length))),
    resetCycles: JUMP_CYCLES + longest(0, (at) => at === wait),
    // The strobe may just miss one turn of the loop that waits for it.
    pollCycles:
      2 * JUMP_CYCLES + longest(wait, (at) => instructions[at].operand?.name === 'OUT_DONE'),
  };
}

/**
 * The most cycles from `from` until the first instruction that `ends`, whatever the flag is at each
 * jump. Only loops go backwards, and each has one way in and one way out, so one pass is enough.
 */
function longestPath(
  instructions: readonly Instruction[],
  addresses: ReadonlyMap<Label, number>,
  from: number,
  ends: (at: number) => boolean,
): number {
  const cycles = instructions.map((_, at) => (at === from ? 0 : -Infinity));
  const reach = (at: number, after: number): void => {
    cycles[at] = Math.max(cycles[at], after);
  };
  let at = from;
  for (; !ends(at); at++) {
    const { op, when, target, turns } = instructions[at];
    const there = addresses.get(target as Label) as number;
    if (op === 'jump' && there > at) reach(there, cycles[at] + JUMP_CYCLES);
    if (op === 'call') {
      const back = (end: number): boolean => instructions[end].op === 'back';
      reach(
        at + 1,
        cycles[at] + 2 * JUMP_CYCLES + longestPath(instructions, addresses, there, back),
      );
    }
    const looping = turns ? (turns - 1) * (cycles[at] - cycles[there] + JUMP_CYCLES) : 0;
    const leaves = op === 'jump' && when === 'always';
    if (!leaves && cycles[at] >= 0) reach(at + 1, cycles[at] + 1 + looping);
  }
  return cycles[at];
}
