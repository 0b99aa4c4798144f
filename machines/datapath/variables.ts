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
  stage: ['register', 'int', 'the stage of the gain schedule'],
  scaledGain: ['register', 'int', 'k, the gain in force, times 2^gainShift'],
  stageLeftPolls: ['register', 'int', 'until the next stage'],
  waitLeftPolls: ['register', 'int', 'until the dwell, hold or timeout is over'],
  windowLeftPolls: ['register', 'int', 'until the window or the period closes'],
  waryPolls: ['register', 'int', 'until the last link to leave the sum has been forgotten'],
  rebootLeftPolls: ['register', 'int', "until the last dropped link's sender would have booted"],
  restless: ['register', 'bool', 'a link left the margin in this window'],
  // Not a state of its own, because firmware knows every node without inputs as `holdover`.
  trusted: ['register', 'bool', 'the node has carried data at this frequency'],
  hasFaulted: ['register', 'bool', 'its next handover is not the end of a reframe'],
  pullFrames: ['register', 'int', 'how far the pulling links have moved, within the limit'],
  strained: ['register', 'bool', 'a link had no room left when the last period closed'],
  resumed: ['register', 'bool', 'set before the first poll: the clock has kept a correction'],
  keptPpt: ['register', 'int', 'set before the first poll: the correction that it has kept'],

  targetPpt: ['local', 'int', 'the correction that the control law asks for'],
  wantedPpt: ['local', 'int', 'the change that the actuator should make'],
  sumMovedFrames: ['local', 'int', 'what the followed links moved in this poll'],
  sumPulledFrames: ['local', 'int', 'what the pulling links moved in this poll'],
  anyFollowed: ['local', 'bool', 'a port is in the control sum'],
  anyCarrying: ['local', 'bool', 'a port carries data'],
  anyLeft: ['local', 'bool', 'a link has just left the control sum'],
  anyDropped: ['local', 'bool', 'it has done so by going down'],
  anyMissing: ['local', 'bool', 'a link that was once up is out of the control sum'],
  anyAdrift: ['local', 'bool', 'a link is followed but carries no data'],
  anyPulling: ['local', 'bool', 'a link pulls'],
  anyMerging: ['local', 'bool', 'a link pulls from another frequency'],
  anyOffBand: ['local', 'bool', 'a link that pulls has moved by more than its band'],
  spoiled: ['local', 'bool', "a link's zero no longer agrees with the others'"],
  offCentre: ['local', 'bool', 'a link has left its band'],
  wasCentring: ['local', 'bool', 'the node began this poll in its reframe'],
  wasConfirming: ['local', 'bool', 'the node began this poll ready to hand over'],
});

export const port = declare('port', {
  counter: ['input', 'int', 'frames received less own ticks since link-up; wraps'],
  linkUp: ['input', 'bool', 'the link reports up'],
  bufferError: ['input', 'bool', 'the buffer overflowed or underflowed since the last poll'],

  midpoint: ['register', 'int', "β_off: the counter at the buffer's midpoint"],
  previous: ['register', 'int', 'the counter at the last poll'],
  noiseFine: ['register', 'int', 'that counter less its recent mean, in 256ths of a frame'],
  anchor: ['register', 'int', 'the counter when the window opened'],
  setpointFrames: ['register', 'int', 'the middle of its band, from the midpoint'],
  excessFrames: ['register', 'int', 'how far it was beyond its band when the period closed'],
  restFrames: ['register', 'int', 'how far it was from the midpoint when last measured'],
  pushedFrames: ['register', 'int', 'what reframing has taken in since the setpoint last gave way'],
  suspicion: ['register', 'int', 'how little the recent periods have looked like a drift'],
  load: ['register', 'int', 'its mean excess over many periods, in 1,024ths of a frame'],
  hasSlack: [
    'register',
    'bool',
    'its band may disagree with others, so its setpoint may go further',
  ],
  trialLeftPolls: ['register', 'int', 'until the trial is over, or a glitch becomes an outage'],
  patienceLeftPolls: ['register', 'int', 'until a link that finds no calm is followed outright'],
  movedFast: ['register', 'bool', 'the link has moved suddenly since it began to pull'],
  ranOff: ['register', 'bool', 'it has been past its guard band since its node faulted'],
  suspect: ['register', 'bool', 'the counter jumped at the last poll'],
  seen: ['register', 'bool', 'the link has been up since power-on'],

  movedFrames: ['local', 'int', 'the counter less the previous one'],
  surpriseFine: ['local', 'int', 'the counter less the mean of those before it'],
  lastNoiseFrames: ['local', 'int', 'the jitter that the last reading left in the sum'],
  jumped: ['local', 'bool', 'it moved further than a live link can'],
  sudden: ['local', 'bool', 'it moved further than a link in service can'],
  strayed: ['local', 'bool', 'it moved in the last window of its trial'],
  wasFollowed: ['local', 'bool', 'the port began this poll in the control sum'],
  wasOnTrial: ['local', 'bool', 'the port began this poll on trial'],
});

export const nodeChart: ChartHandle<NodeTag, NodeEvent> = chartHandle('node');
export const portChart: ChartHandle<PortTag, PortEvent> = chartHandle('port');
