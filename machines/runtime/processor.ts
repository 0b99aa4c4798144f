import type { Variable } from '../language/syntax.js';
import type { Program, Routines } from './program.js';
import { Registers, type Size } from './registers.js';

/** Networks up to this size take turns on one processor. */
const SHARED: Size = { nodes: 256, ports: 2048 };

/** A network's place on a processor. */
export interface Task extends Size {
  /** Its registers, while another task has the processor. */
  readonly shelf: number[];
}

/**
 * The printed code, bound to one set of registers. The engine compiles their addresses in, which
 * makes a poll several times quicker, but compiling takes longer than a small network's whole run.
 * So small networks share a processor, and their registers are swapped in when it is their turn.
 */
export class Processor {
  readonly registers: Registers;
  readonly routines: Routines;
  private task: Task | null = null;

  constructor(program: Program, variables: readonly Variable[], size: Size) {
    this.registers = new Registers(variables, size);
    this.routines = program(this.registers);
  }

  switchTo(task: Task): void {
    if (this.task === task) return;
    if (this.task) this.registers.exchange(this.task, this.task.shelf);
    if (task.shelf.length > 0) this.registers.exchange(task, task.shelf);
    this.task = task;
  }
}

/** Gives a processor with room for a network. */
export function processorsOf(
  program: Program,
  variables: readonly Variable[],
): (size: Size) => Processor {
  let shared: Processor | undefined;
  return (size) =>
    size.nodes <= SHARED.nodes && size.ports <= SHARED.ports
      ? (shared ??= new Processor(program, variables, SHARED))
      : new Processor(program, variables, size);
}
