/** The serial machine's program, as the prover reads it. Memory is known by its places' names. */
import type { Program } from '../../codegen/program/lower.js';
import type { Microcode } from '../../codegen/serial/assemble.js';
import type { Instruction, Operand } from '../../codegen/serial/instructions.js';
import type { Subject } from '../../proofs/model/state.js';

export interface Serial {
  readonly subject: Subject;
  readonly program: Program;
  readonly microcode: Microcode;
  /** The names of the pins of which each port has one. */
  readonly portPins: ReadonlySet<string>;
}

export const addressOf = ({ addresses }: Microcode, name: string): number =>
  [...addresses].find(([{ label }]) => label === name)?.[1] ?? NaN;

export const targetOf = ({ addresses }: Microcode, { target }: Instruction): number =>
  (target && addresses.get(target)) ?? NaN;

/** A constant's or a table's entries. A variable has none. */
export const contentsOf = ({ places }: Microcode, { name }: Operand): readonly number[] =>
  places.find((place) => place.name === name)?.contents ?? [];

/** What would make two names share a word, or an index miss its entry. */
export function layoutFaults({ subject, microcode }: Serial): string[] {
  const { instructions, places, memoryWords } = microcode;
  const operands = instructions.flatMap(({ operand }) =>
    operand && operand.mode !== 'pin' ? operand : [],
  );
  const homeless = operands.filter(({ name }) => !places.some((place) => place.name === name));
  const misplaced = places.filter(({ name, address, contents }, at) => {
    const [mode, ...others] = new Set(
      operands.filter((each) => each.name === name).map((each) => each.mode),
    );
    const words = mode === 'port' ? subject.ports : Math.max(1, contents.length);
    const aligned = address % 2 ** Math.ceil(Math.log2(words)) === 0;
    return (
      others.length > 0 || !aligned || address + words > (places[at + 1]?.address ?? memoryWords)
    );
  });
  return [...homeless, ...misplaced].map(
    ({ name }) => `${name} has no place of its own in memory.`,
  );
}
