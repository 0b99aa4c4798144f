/** Where a compiler for RV32 puts each member of the generated C's structures. */
import { structuresOf, type Member, type Structure } from '../../codegen/c/structures.js';
import type { Program } from '../../codegen/program/lower.js';
import type { Argument } from '../../codegen/program/routines.js';
import type { Subject } from '../../proofs/model/state.js';
import { range, slotsOf, type Slot } from '../parts/slots.js';

export interface Field {
  readonly name: string;
  /** The entry, in an array. Otherwise -1. */
  readonly port: number;
  readonly offset: number;
  readonly size: number;
}

export interface Shape<F = Field> {
  readonly size: number;
  readonly alignment: number;
  readonly fields: readonly F[];
}

export type SlotShape = Shape<Field & { readonly slot: Slot }>;

const roundUp = (bytes: number, multiple: number): number => Math.ceil(bytes / multiple) * multiple;

function layOut(members: readonly Member[], ports: number): Shape {
  let next = 0;
  const fields = members.flatMap(({ name, type, perPort }) =>
    (perPort ? range(ports) : [-1]).map((port) => {
      const size = type === 'int' ? 4 : 1;
      next = roundUp(next, size) + size;
      return { name, port, offset: next - size, size };
    }),
  );
  const alignment = Math.max(1, ...fields.map(({ size }) => size));
  return { size: roundUp(next, alignment), alignment, fields };
}

/** One after another, as the members of a structure. */
function join(shapes: readonly SlotShape[]): SlotShape {
  let size = 0;
  const fields = shapes.flatMap((shape) => {
    size += shape.size;
    return shape.fields.map((field) => ({ ...field, offset: field.offset + size - shape.size }));
  });
  return { size, alignment: 4, fields };
}

export class Layout {
  private readonly members: Record<Structure, readonly Member[]>;

  constructor(
    private readonly subject: Subject,
    program: Program,
  ) {
    this.members = structuresOf(program);
  }

  pins(structure: 'input' | 'output'): Shape {
    return layOut(this.members[structure], this.subject.ports);
  }

  /** What an argument points at, for a caller that is at `port`. */
  of(argument: Argument | 'state', port = -1): SlotShape {
    if (argument === 'state') return join([this.of('node'), this.of('ports')]);
    if (argument === 'ports')
      return join(range(this.subject.ports).map((each) => this.of('port', each)));
    const slots = slotsOf(this.subject, port < 0 ? [] : [port]).filter(({ scope, storage }) =>
      storage === 'local' ? argument === 'locals' : argument === scope,
    );
    const shape = layOut(this.members[argument], 0);
    const fields = shape.fields.flatMap((field) =>
      slots.filter(({ name }) => name === field.name).map((slot) => ({ ...field, slot })),
    );
    return { ...shape, fields };
  }
}
