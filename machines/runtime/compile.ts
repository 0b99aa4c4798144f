import { controllerDefinition, type ControllerDefinition } from '../definition.js';
import type { Scope } from '../language/syntax.js';
import type { ControllerParameters } from '../parameters.js';
import { Chart } from './chart.js';
import type { PrintContext } from './javascript.js';
import { programBuilder, type Program } from './program.js';

/** The controller, ready to run with one set of parameters. All nodes of a network share one. */
export interface CompiledController extends PrintContext {
  readonly parameters: ControllerParameters;
  readonly charts: Readonly<Record<Scope, Chart>>;
  readonly program: Program;
}

type Compiler = (parameters: ControllerParameters) => CompiledController;

const compilers = new WeakMap<ControllerDefinition, Compiler>();

export function compileController(
  parameters: ControllerParameters,
  definition: ControllerDefinition = controllerDefinition,
): CompiledController {
  const compile = compilers.get(definition) ?? compilerOf(definition);
  compilers.set(definition, compile);
  return compile(parameters);
}

/** Does once whatever no parameter has a say in. */
function compilerOf(definition: ControllerDefinition): Compiler {
  const { variables, actions } = definition;
  const chart = (scope: Scope): Chart =>
    new Chart(definition.charts[scope], Object.keys(actions[scope]));
  const charts = { node: chart('node'), port: chart('port') };
  const tables = { node: charts.node.table, port: charts.port.table };
  const build = programBuilder(definition, { tables, variables });
  return (parameters) => ({ parameters, charts, tables, variables, program: build(parameters) });
}
