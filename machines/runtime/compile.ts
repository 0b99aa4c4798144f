import type { AnyStateMachine } from 'xstate';
import { controllerDefinition, type ControllerDefinition } from '../definition.js';
import type { Scope, Variable } from '../language/syntax.js';
import type { ControllerParameters } from '../parameters.js';
import { tabulate, type TransitionTable } from '../table.js';
import { buildProgram, type Program } from './program.js';

interface Charts {
  readonly tables: Readonly<Record<Scope, TransitionTable>>;
  /** Their actions call on `actionRunners`. */
  readonly machines: Readonly<Record<Scope, AnyStateMachine>>;
}

/** The controller, ready to run with one set of parameters. All nodes of a network share one. */
export interface CompiledController extends Charts {
  readonly parameters: ControllerParameters;
  readonly variables: readonly Variable[];
  readonly program: Program;
}

/**
 * For each actor, what runs a named action on its node's registers. They are kept out of the
 * actors' context, so that snapshots stay finite and inspectors can serialise them.
 */
export const actionRunners = new WeakMap<object, (action: string) => void>();

const chartsByDefinition = new WeakMap<ControllerDefinition, Charts>();

export function compileController(
  parameters: ControllerParameters,
  definition: ControllerDefinition = controllerDefinition,
): CompiledController {
  const charts = chartsByDefinition.get(definition) ?? prepareCharts(definition);
  chartsByDefinition.set(definition, charts);
  const context = { ...charts, variables: definition.variables };
  return { ...context, parameters, program: buildProgram(definition, parameters, context) };
}

function prepareCharts({ charts, actions }: ControllerDefinition): Charts {
  const provide = (scope: Scope): AnyStateMachine => {
    const implementations = Object.keys(actions[scope]).map((name) => {
      const run = ({ self }: { self: object }): void => actionRunners.get(self)?.(name);
      return [name, run] as const;
    });
    return charts[scope].provide({ actions: Object.fromEntries(implementations) });
  };
  return {
    tables: { node: tabulate(charts.node), port: tabulate(charts.port) },
    machines: { node: provide('node'), port: provide('port') },
  };
}
