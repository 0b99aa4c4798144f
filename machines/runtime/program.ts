import type { ControllerDefinition } from '../definition.js';
import { prune } from '../language/prune.js';
import type { Block, Scope } from '../language/syntax.js';
import { parameterDescriptions, type ControllerParameters } from '../parameters.js';
import { printRegisters, printRoutine, type PrintContext } from './javascript.js';

/** One poll's inputs, with an entry for each port. A flag is 0 or 1. */
export interface PollInput {
  readonly counter: Int32Array;
  readonly linkUp: Uint8Array;
  readonly bufferError: Uint8Array;
}

export interface EventSink {
  /** `port` is -1 for the node's own chart. */
  send(port: number, event: string): void;
}

/** By the datapath's names. `stateBit` mirrors the chart: 1 shifted by its state's number. */
export type Registers = Record<string, number>;

export type Routine = (
  node: Registers,
  ports: readonly Registers[],
  input: PollInput,
  charts: EventSink,
  port: number,
) => void;

/** The datapath, as functions. */
export interface Program {
  readonly powerOn: Readonly<Record<Scope, () => Registers>>;
  readonly poll: Routine;
  readonly actions: Readonly<Record<Scope, Readonly<Record<string, Routine>>>>;
}

type Linker = (parameters: ControllerParameters) => Program;

/**
 * By source text, which has no parameter's value in it. So the runs of a campaign share their
 * optimised machine code, and nothing from a user is ever evaluated.
 */
const linkers = new Map<string, Linker>();

export function buildProgram(
  { poll, actions }: ControllerDefinition,
  parameters: ControllerParameters,
  context: PrintContext,
): Program {
  const routine = (block: Block, scope: Scope): string =>
    printRoutine(prune(block, parameters), scope, context);
  const routines = (scope: Scope): string =>
    Object.entries(actions[scope])
      .map(([name, block]) => `${name}: ${routine(block, scope)}`)
      .join(',\n');

  const source = `"use strict";
    ${Object.keys(parameterDescriptions)
      .map((name) => `const ${name} = parameters.${name} | 0;`)
      .join('\n')}
    return {
      powerOn: {
        node: () => ${printRegisters('node', context)},
        port: () => ${printRegisters('port', context)},
      },
      poll: ${routine(poll, 'node')},
      actions: { node: { ${routines('node')} }, port: { ${routines('port')} } },
    };`;

  // eslint-disable-next-line @typescript-eslint/no-implied-eval -- printed from the definition alone
  const link = linkers.get(source) ?? (new Function('parameters', source) as Linker);
  linkers.set(source, link);
  return link(parameters);
}
