/** The members of the C's structures, in their order. The prover of binaries lays them out too. */
import type { Scope, ValueType } from '../../machines/language/syntax.js';
import { annotated } from '../print/text.js';
import type { Program } from '../program/lower.js';
import { snake } from '../program/names.js';
import { types } from './dialect.js';

export interface Member {
  /** As the definition spells it. */
  readonly name: string;
  /** A chart's state takes one byte. */
  readonly type: ValueType | 'state';
  readonly description: string;
  /** It is an array, with an entry for each port. */
  readonly perPort?: boolean;
}

export type Structure = 'input' | 'output' | Scope | 'locals';

/** The words come before the bytes, so that there is no padding between them. */
const packed = (members: readonly Member[]): Member[] =>
  members.toSorted((a, b) => Number(a.type !== 'int') - Number(b.type !== 'int'));

const state = (description: string): Member => ({ name: 'state', type: 'state', description });

export function structuresOf(program: Program): Record<Structure, readonly Member[]> {
  const { fields, sharedLocals } = program;
  const pins = (list: Program['inputs']): Member[] =>
    list.map((pin) => ({ ...pin, perPort: pin.scope === 'port' }));
  return {
    input: pins(program.inputs),
    output: [...pins(program.outputs), state("one of the node's states")],
    node: packed([...fields.node, state("the node chart's state")]),
    port: packed([...fields.port, state("the port chart's state")]),
    locals: packed(sharedLocals),
  };
}

export const printMembers = (members: readonly Member[]): string[] =>
  annotated(
    members.map(({ name, type, description, perPort }) => [
      `${type === 'state' ? 'uint8_t' : types[type]} ${snake(name)}${perPort ? '[REFRAME_PORTS]' : ''};`,
      description,
    ]),
  );
