import type { ControllerDefinition } from '../definition.js';
import { prune } from '../language/prune.js';
import type { Block, Scope } from '../language/syntax.js';
import {
  parameterDescriptions,
  tableDescriptions,
  type ControllerParameters,
} from '../parameters.js';
import { printRoutine, type PrintContext } from './javascript.js';
import type { Registers } from './registers.js';

/** One poll's inputs, with an entry for each port. A flag is 0 or 1. */
export interface PollInput {
  readonly counter: Int32Array;
  readonly linkUp: Uint8Array;
  readonly bufferError: Uint8Array;
}

/** Sends an event to a node's port, or with -1 to the node, and returns that chart's `state`. */
export type Send = (node: number, port: number, event: string) => number;

/** A port's action takes the port's place in the registers. */
type Action = (node: number, place: number) => void;

/** The datapath, as functions on one set of registers. */
export interface Routines {
  readonly poll: (node: number) => void;
  readonly actions: Readonly<Record<Scope, Readonly<Record<string, Action>>>>;
}

export type Program = (registers: Registers, input: PollInput, send: Send) => Routines;

type Linker = (parameters: ControllerParameters, wiring: Parameters<Program>) => Routines;

/**
 * By source text, which has no parameter's value in it. So the runs of a campaign share their
 * optimised machine code, and nothing from a user is ever evaluated.
 */
const linkers = new Map<string, Linker>();

/** Printing takes longer than a short run, so it is done again only if pruning could differ. */
export function programBuilder(
  definition: ControllerDefinition,
  context: PrintContext,
): (parameters: ControllerParameters) => Program {
  const consulted = new Set<keyof ControllerParameters>();
  const known = new Map<string, Linker>();
  const watch: ProxyHandler<ControllerParameters> = {
    get: (parameters, name: keyof ControllerParameters) => {
      consulted.add(name);
      return parameters[name];
    },
  };
  return (parameters) => {
    const key = (): string => JSON.stringify([...consulted].map((name) => parameters[name]));
    const link =
      known.get(key()) ?? linker(definition, new Proxy({ ...parameters }, watch), context);
    known.set(key(), link);
    return (...wiring) => link(parameters, wiring);
  };
}

function linker(
  { poll, actions }: ControllerDefinition,
  parameters: ControllerParameters,
  context: PrintContext,
): Linker {
  const routine = (block: Block, scope: Scope): string =>
    printRoutine(prune(block, parameters), scope, context);
  const routines = (scope: Scope): string =>
    Object.entries(actions[scope])
      .map(([name, block]) => `${name}: ${routine(block, scope)}`)
      .join(',\n');
  const constants = [
    ...Object.keys(parameterDescriptions).map((name) => `${name} = parameters.${name} | 0`),
    ...Object.keys(tableDescriptions).map(
      (name) => `${name} = Int32Array.from(parameters.${name})`,
    ),
  ];

  const source = `"use strict";
    const [registers, input, send] = wiring, ${constants.join(', ')};
    return {
      poll: ${routine(poll, 'node')},
      actions: { node: { ${routines('node')} }, port: { ${routines('port')} } },
    };`;

  const link =
    linkers.get(source) ??
    // eslint-disable-next-line @typescript-eslint/no-implied-eval -- printed from the definition alone
    (new Function('parameters', 'wiring', source) as Linker);
  linkers.set(source, link);
  return link;
}
