/** What every target reads from the hardware and gives back to it, besides the node's state. */
import { node, port, portChart } from '../../machines/datapath/variables.js';
import type { ControllerParameters } from '../../machines/index.js';
import type { Expression, Scope, ValueType, Variable } from '../../machines/language/syntax.js';

export interface Pin {
  readonly name: string;
  readonly type: ValueType;
  /** A port's pin is an array, with an entry for each port. */
  readonly scope: Scope;
  readonly description: string;
  /** The variable that an input fills, or what an output shows. */
  readonly value: Expression;
}

export const inputs: readonly Pin[] = [port.counter, port.linkUp, port.bufferError].map(
  (value) => ({ ...value, value }),
);

export const outputs: readonly Pin[] = [
  {
    ...node.correctionPpt,
    description: 'the correction now in force, in parts per trillion',
    value: node.correctionPpt,
  },
  { ...node.steps, value: node.steps },
  { ...port.midpoint, value: port.midpoint },
  {
    name: 'carryData',
    type: 'bool',
    scope: 'port',
    description: "the port's buffer may carry data",
    value: portChart.is('carries'),
  },
];

const stampInputs: readonly Pin[] = [port.lead, port.hasStamp].map((value) => ({
  ...value,
  value,
}));

export const timeOffset: Pin = { ...node.timeOffset, value: node.timeOffset };

/** A build for stamped links has a few more, after the others. */
export const pinsFor = ({
  stamped,
}: ControllerParameters): Record<'inputs' | 'outputs', readonly Pin[]> =>
  stamped === 1
    ? { inputs: [...inputs, ...stampInputs], outputs: [...outputs, timeOffset] }
    : { inputs, outputs };

export const pinsOf = (pins: readonly Pin[], scope: Scope): Pin[] =>
  pins.filter((pin) => pin.scope === scope);

/** The registers that a controller starts with if its clock has kept a correction. */
export const resumption: { readonly flag: Variable<'bool'>; readonly ppt: Variable<'int'> } = {
  flag: node.resumed,
  ppt: node.keptPpt,
};
