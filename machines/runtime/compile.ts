import { controllerDefinition, type ControllerDefinition } from '../definition.js';
import type { Scope } from '../language/syntax.js';
import { tableDescriptions, type ControllerParameters, type TableName } from '../parameters.js';
import { upgradeParameters } from '../upgrade.js';
import { Chart } from './chart.js';
import type { PrintContext } from './javascript.js';
import { processorsOf, type Processor } from './processor.js';
import { buildProgram, type Wiring } from './program.js';
import type { Size } from './registers.js';

/** The controller, ready to run with one set of parameters. All nodes of a network share one. */
export interface CompiledController extends PrintContext {
  readonly parameters: ControllerParameters;
  readonly charts: Readonly<Record<Scope, Chart>>;
  readonly schedule: Wiring['tables'];
  readonly processorFor: (size: Size) => Processor;
}

type Compiler = (parameters: ControllerParameters) => CompiledController;

const compilers = new WeakMap<ControllerDefinition, Compiler>();

export function compileController(
  parameters: ControllerParameters,
  definition: ControllerDefinition = controllerDefinition,
): CompiledController {
  const compile = compilers.get(definition) ?? compilerOf(definition);
  compilers.set(definition, compile);
  return compile(upgradeParameters(parameters));
}

/** Does once whatever no parameter has a say in. */
function compilerOf(definition: ControllerDefinition): Compiler {
  const { variables, actions } = definition;
  const chart = (scope: Scope): Chart =>
    new Chart(definition.charts[scope], Object.keys(actions[scope]));
  const charts = { node: chart('node'), port: chart('port') };
  const tables = { node: charts.node.table, port: charts.port.table };
  const built = new Map<string, CompiledController['processorFor']>();
  return (parameters) => {
    const { strategy, stamped } = parameters;
    const variant = `${strategy} ${stamped}`;
    const processorFor =
      built.get(variant) ??
      processorsOf(buildProgram(definition, { strategy, stamped }, { tables }), variables);
    built.set(variant, processorFor);
    return { parameters, charts, tables, schedule: scheduleOf(parameters), processorFor };
  };
}

const scheduleOf = (parameters: ControllerParameters): Wiring['tables'] =>
  Object.fromEntries(
    Object.keys(tableDescriptions).map((name) => [
      name,
      Int32Array.from(parameters[name as TableName]),
    ]),
  ) as Wiring['tables'];
