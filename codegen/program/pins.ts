/** What every target reads from the hardware and gives back to it, besides the node's state. */
import { node, port, portChart } from '../../machines/datapath/variables.js';
import type { Expression, Scope, ValueType } from '../../machines/language/syntax.js';
import type { Design } from '../target.js';
import type { Constant } from './lower.js';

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

export const pinsOf = (pins: readonly Pin[], scope: Scope): Pin[] =>
  pins.filter((pin) => pin.scope === scope);

/** What the code around the controller must agree with. */
export const hardwareConstants = ({ ports, pollFrames, parameters }: Design): Constant[] => [
  { name: 'PORTS', value: ports, description: 'the most on one node; unused ports stay down' },
  { name: 'POLL_FRAMES', value: pollFrames, description: "the node's own ticks between polls" },
  {
    name: 'PULSE_PPT',
    value: parameters.stepPpt,
    description: 'what one step does to a stepped clock; 0 for an ideal one',
  },
];
