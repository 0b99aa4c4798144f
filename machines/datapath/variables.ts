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
  errorFrames: ['register', 'int', 'e, the running sum of what the followed links moved'],
  errorFine: ['register', 'int', "e's fraction of a frame, in 256ths"],
  offsetPpt: ['register', 'int', 'q, the offset'],
  lastingPpt: ['register', 'int', 'u, what the law has taken in of a lasting error'],
  correctionPpt: ['register', 'int', 'the correction in force'],
  steps: ['register', 'int', 'the pulses to send to a stepped actuator now'],
  stepCarryPpt: ['register', 'int', 'what rounding to whole steps has left over'],
  meanPpt: ['register', 'int', 'the mean correction over the window: the latched value'],
  meanRemainder: ['register', 'int', 'the fraction of meanPpt'],
  integralRemainder: ['register', 'int', 'the fraction of lastingPpt, or with pi of offsetPpt'],
  stage: ['register', 'int', 'the stage of the gain schedule'],
  scaledGain: ['register', 'int', 'k, the gain in force, times 2^gainShift'],
  stageLeftPolls: ['register', 'int', 'until the next stage'],
  waitLeftPolls: ['register', 'int', 'until the dwell, hold or timeout is over'],
  windowLeftPolls: ['register', 'int', 'until the window closes'],
  restless: ['register', 'bool', 'a link left the margin in this window'],
  // Not a state of its own, because firmware knows every node without inputs as `holdover`.
  trusted: ['register', 'bool', 'the node has carried data at this frequency'],
  pullFine: ['register', 'int', 'how far the pulling links have moved, in 256ths of a frame'],
  timeOffset: [
    'register',
    'int',
    "this node's time is its own ticks plus this, from the next poll on",
  ],
  resumed: ['register', 'bool', 'set before the first poll: the clock has kept a correction'],
  keptPpt: ['register', 'int', 'set before the first poll: the correction that it has kept'],

  targetPpt: ['local', 'int', 'the correction that the control law asks for'],
  wantedPpt: ['local', 'int', 'the change that the actuator should make'],
  sumMovedFrames: ['local', 'int', 'what the followed links moved in this poll'],
  sumPulledFine: ['local', 'int', 'what the pulling links moved in this poll'],
  sumLeadFrames: ['local', 'int', 'what the leads add up to, beyond their band'],
  timeStepFrames: ['local', 'int', "how far the node's time moves"],
  anyFollowed: ['local', 'bool', 'a port is in the control sum'],
  anyCarrying: ['local', 'bool', 'a port carries data'],
  anyLeft: ['local', 'bool', 'a link has just left the control sum'],
  anyMissing: ['local', 'bool', 'a link that was once up is out of the control sum'],
  anyAdrift: ['local', 'bool', 'a link is followed but carries no data'],
  anyPulling: ['local', 'bool', 'a link pulls'],
  anyMisplaced: ['local', 'bool', 'a followed link has no stamp, or would not fit its buffer'],
  spoiled: ['local', 'bool', "a link's zero no longer agrees with the others'"],
  wasCentring: ['local', 'bool', 'the node began this poll in its reframe'],
  wasConfirming: ['local', 'bool', 'the node began this poll ready to hand over'],
});

export const port = declare('port', {
  counter: ['input', 'int', 'frames received less own ticks since link-up; wraps'],
  linkUp: ['input', 'bool', 'the link reports up'],
  bufferError: ['input', 'bool', 'the buffer overflowed or underflowed since the last poll'],
  lead: [
    'input',
    'int',
    "the sender's time on the newest frame, plus flightFrames, less this node's time; it wraps",
  ],
  hasStamp: ['input', 'bool', 'a stamp has arrived since the link came up'],

  midpoint: ['register', 'int', "β_off: the counter at the buffer's midpoint"],
  previous: ['register', 'int', 'the counter at the last poll'],
  noiseFine: ['register', 'int', 'that counter less its recent mean, in 256ths of a frame'],
  anchor: ['register', 'int', 'the counter when the window opened'],
  leftFrames: ['register', 'int', 'how far it read from its midpoint when it left the sum'],
  leftNoiseFine: ['register', 'int', 'how much of that was jitter, in 256ths of a frame'],
  trialLeftPolls: ['register', 'int', 'until the trial is over, or a glitch becomes an outage'],
  patienceLeftPolls: ['register', 'int', 'until the port stops waiting for calm'],
  suspect: ['register', 'bool', 'the counter jumped at the last poll'],
  seen: ['register', 'bool', 'the link has been up since power-on'],

  movedFrames: ['local', 'int', 'the counter less the previous one'],
  surpriseFine: ['local', 'int', 'the counter less the mean of those before it'],
  lastNoiseFine: ['local', 'int', 'the jitter that the last reading left in the sum'],
  jumped: ['local', 'bool', 'it moved further than a live link can'],
  sudden: ['local', 'bool', 'it moved further than a link in service can'],
  strayed: ['local', 'bool', 'it moved in the last window of its trial'],
  wasFollowed: ['local', 'bool', 'the port began this poll in the control sum'],
  wasOnTrial: ['local', 'bool', 'the port began this poll on trial'],
});

export const nodeChart: ChartHandle<NodeTag, NodeEvent> = chartHandle('node');
export const portChart: ChartHandle<PortTag, PortEvent> = chartHandle('port');
