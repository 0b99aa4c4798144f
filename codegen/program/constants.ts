/** The plan's numbers, under the names that every target gives them. */
import type { ControllerParameters } from '../../machines/index.js';
import type { Expression } from '../../machines/language/syntax.js';
import {
  MAX_SUM_FRAMES,
  parameterDescriptions,
  tableDescriptions,
  type ParameterName,
  type TableName,
} from '../../machines/parameters.js';
import { shout } from './names.js';

export interface Constant {
  readonly name: string;
  readonly value: number;
  readonly description: string;
}

export interface LookupTable {
  readonly name: string;
  readonly entries: readonly number[];
  readonly description: string;
}

/** The datapath has it as a bare number, which a reader would not recognise. */
export const sumLimit: Constant = {
  name: 'MAX_SUM_FRAMES',
  value: MAX_SUM_FRAMES,
  description: 'sums of frames saturate here, so that two can be added',
};

export const constantsOf = (parameters: ControllerParameters): Constant[] => [
  ...Object.entries(parameterDescriptions).map(([name, description]) => ({
    name: shout(name),
    // The actors' datapath does the same to a parameter that is too large.
    value: parameters[name as ParameterName] | 0,
    description,
  })),
  sumLimit,
];

/** Those that `parts` look up. */
export const lookupTablesIn = (
  parts: readonly Expression[],
  parameters: ControllerParameters,
): LookupTable[] =>
  Object.entries(tableDescriptions)
    .filter(([name]) => parts.some((part) => part.op === 'lookup' && part.table === name))
    .map(([name, description]) => ({
      name: shout(name),
      entries: parameters[name as TableName].map((entry) => entry | 0),
      description,
    }));
