import {
  controllerDefinition,
  tabulate,
  type ControllerParameters,
} from '../../../machines/index.js';
import { rulesOf, type Rule } from '../../../machines/rules.js';
import type { TableState } from '../../../machines/table.js';
import { nodeLooks, portLooks } from '../looks.js';
import { layOutChart, type ChartLayout } from './chart-layout.js';

/** A statechart with only the transitions that one build can take. */
export interface Chart extends ChartLayout {
  readonly isPort: boolean;
  readonly parameters: ControllerParameters;
  readonly states: readonly TableState[];
  readonly rules: readonly Rule[];
}

export function chartOf(isPort: boolean, parameters: ControllerParameters): Chart {
  const scope = isPort ? 'port' : 'node';
  const order = Object.keys(isPort ? portLooks : nodeLooks);
  const states = tabulate(controllerDefinition.charts[scope]).states.toSorted(
    (a, b) => order.indexOf(a.name) - order.indexOf(b.name),
  );
  const rules = rulesOf(scope, parameters);
  return { isPort, parameters, states, rules, ...layOutChart(states, rules) };
}
