import type { ControllerDefinition } from '../definition.js';
import { prune } from '../language/prune.js';
import type { Block, Scope } from '../language/syntax.js';
import type { ControllerParameters, TableName } from '../parameters.js';
import type { PrintContext } from './javascript.js';
import type { Registers } from './registers.js';
import { RoutinePrinter } from './routines.js';

/** One poll's inputs, with an entry for each port. A flag is 0 or 1. */
export interface PollInput {
  readonly counter: Int32Array;
  readonly linkUp: Uint8Array;
  readonly bufferError: Uint8Array;
  /** Only a controller for stamped links reads these. */
  readonly lead?: Int32Array;
  readonly hasStamp?: Uint8Array;
}

export interface WiredInput extends Required<PollInput> {
  /** False only if every link is up, with a stamp if it needs one, and no buffer has an error. */
  flagged: boolean;
}

/** What the printed code reaches, beside the registers. */
export interface Wiring {
  readonly tables: Readonly<Record<TableName, Int32Array>>;
  readonly input: WiredInput;
  correctionPpt: number;
  steps: number;
  /** The datapath sets it. To move a midpoint takes no transition. */
  midpointMoved: boolean;
  /** Sends an event to a node's port, or with -1 to the node. */
  send(node: number, port: number, event: string): void;
}

type Action = (bank: Wiring, node: number, port: number) => void;

/** The datapath, as functions on one set of registers. */
export interface Routines {
  readonly poll: (bank: Wiring, node: number) => void;
  readonly actions: Readonly<Record<Scope, Readonly<Record<string, Action | undefined>>>>;
}

let copies = 0;

export type Program = (registers: Registers) => Routines;

/**
 * No parameter's value is printed, and only the variant decides what is. So the runs of a campaign share their
 * optimised machine code, and nothing from a user is ever evaluated.
 */
export function buildProgram(
  { poll, actions }: ControllerDefinition,
  variant: Pick<ControllerParameters, 'strategy' | 'stamped'>,
  context: PrintContext,
): Program {
  const simplify = (block: Block): Block => prune(block, variant as ControllerParameters);
  const printer = new RoutinePrinter(context, simplify);
  const routines = (scope: Scope): string =>
    Object.entries(actions[scope])
      .map(([name, block]) => `${name}: ${printer.routine(block, scope)}`)
      .join(',\n');
  const outputs = ['correctionPpt', 'steps'].map((name) => `bank.${name} = node_${name}[node];`);
  const body = `const routines = {
      poll: ${printer.routine(poll, 'node', outputs.join(' '))},
      actions: { node: { ${routines('node')} }, port: { ${routines('port')} } },
    };
    ${printer.helpers.join('\n')}
    return routines;`;

  // The engine would take two of the same text for one function, and compile in no address.
  const source = (): string => `"use strict"; // ${copies++}\n${body}`;
  // eslint-disable-next-line @typescript-eslint/no-implied-eval -- printed from the definition alone
  return (registers) => (new Function('registers', source()) as Program)(registers);
}
