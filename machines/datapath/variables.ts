/** Everything the datapath reads and remembers. Registers start at 0 or false. */
import { chartHandle, type ChartHandle } from '../language/build.js';
import type { Scope, Storage, ValueType, Variable } from '../language/syntax.js';
import type { NodeEvent, NodeTag } from '../node.js';
import type { PortEvent, PortTag } from '../port.js';

type Declarations = Record<string, readonly [Storage, ValueType, description: string]>;
type Declared<D extends Declarations> = { readonly [Name in keyof D]: Variable<D[Name][1]> };

function declare<const D extends Declarations>(scope: Scope, declarations: D): Declared<D> {
  const variables = Object.entries(declarations).map(([name, [storage, type, description]]) => [
    name,
    { op: 'variable', type, name, scope, storage, description },
  ]);
  return Object.fromEntries(variables) as Declared<D>;
}

export const node = declare('node', {
  errorFrames: ['register', 'int', 'Σ(β − β_off), as a running sum of what the links moved'],
  offsetPpt: ['register', 'int', 'q, the offset'],
  correctionPpt: ['register', 'int', 'the correction in force'],
  steps: ['register', 'int', 'the pulses to send to a stepped actuator now'],
  stepCarryPpt: ['register', 'int', 'what rounding to whole steps has left over'],
  meanPpt: ['register', 'int', 'the mean correction over the window: the latched value'],
  meanRemainder: ['register', 'int', 'the fraction of meanPpt'],
  integralRemainder: ['register', 'int', 'pi only: the fraction of offsetPpt'],
  waitLeftPolls: ['register', 'int', 'until the dwell, hold or timeout is over'],
  windowLeftPolls: ['register', 'int', 'until the window closes'],
  restless: ['register', 'bool', 'a link left the margin in this window'],
  reframesSinceYield: ['register', 'int', 'reframes since the setpoints last gave way'],
  nudgingLeftPeriods: ['register', 'int', 'until the node no longer counts as nudging'],
  trusted: ['register', 'bool', 'the node has carried data at this frequency'],
  pullFrames: ['register', 'int', 'how far links have moved since their probation ended'],
  resumed: ['register', 'bool', 'set before the first poll: the clock has kept a correction'],
  keptPpt: ['register', 'int', 'set before the first poll: the correction that it has kept'],

  targetPpt: ['local', 'int', 'the correction that the control law asks for'],
  wantedPpt: ['local', 'int', 'the change that the actuator should make'],
  sumMovedFrames: ['local', 'int', 'what the followed links moved in this poll'],
  anyFollowed: ['local', 'bool', 'a port is in the control sum'],
  anyCarrying: ['local', 'bool', 'a port carries data'],
  anyMissing: ['local', 'bool', 'a link that was once up is out of the control sum'],
  anyAdrift: ['local', 'bool', 'a live link is followed but carries no data'],
  offCentre: ['local', 'bool', 'a link has left the deadband'],
  wasConfirming: ['local', 'bool', 'the node began this poll ready to hand over'],
});

export const port = declare('port', {
  counter: ['input', 'int', 'frames received less own ticks since link-up; wraps'],
  linkUp: ['input', 'bool', 'the link reports up'],
  bufferError: ['input', 'bool', 'the buffer overflowed or underflowed since the last poll'],

  midpoint: ['register', 'int', "the counter at the buffer's midpoint"],
  setpoint: ['register', 'int', 'β_off: the counter that a reframe steers to'],
  previous: ['register', 'int', 'the counter as last accounted for'],
  anchor: ['register', 'int', 'the counter when the window opened'],
  trialLeftPolls: ['register', 'int', 'until the probation is over'],
  suspect: ['register', 'bool', 'the last poll looked like the start of a stall'],
  overran: ['register', 'bool', 'it is on probation for a buffer error, not a lost link'],
  rejoined: ['register', 'bool', "its setpoint is not the boot's"],
  seen: ['register', 'bool', 'the link has been up since power-on'],

  movedFrames: ['local', 'int', 'the counter less the previous one'],
  jumped: ['local', 'bool', 'it moved further than a live link can'],
  deferred: ['local', 'bool', 'its move waits for the next poll to bear it out'],
  strayed: ['local', 'bool', 'it moved on after its probation'],
});

export const nodeChart: ChartHandle<NodeTag, NodeEvent> = chartHandle('node');
export const portChart: ChartHandle<PortTag, PortEvent> = chartHandle('port');
