/** What the statecharts' named actions do. They use inputs and registers, and no locals. */
import {
  add,
  clamp,
  forEachPort,
  max,
  min,
  note,
  parameter,
  set,
  when,
} from '../language/build.js';
import type { Block, Int } from '../language/syntax.js';
import type { NodeAction } from '../node.js';
import { MAX_SUM_FRAMES, type ParameterName } from '../parameters.js';
import type { PortAction } from '../port.js';
import { adoptCorrection, foldError } from './law.js';
import { forgetPlace, handOver, recentre } from './midpoints.js';
import { fromMidpoint } from './readings.js';
import { enterStage } from './schedule.js';
import { reframeAgain, startPeriod } from './tracking.js';
import { node, port, portChart } from './variables.js';

const reframingPolls: Int = add(parameter('settlePolls'), parameter('trimPolls'));

const wait = (polls: ParameterName): Block => [set(node.waitLeftPolls, parameter(polls))];

const watch = (polls: ParameterName): Block => [
  set(node.windowLeftPolls, parameter(polls)),
  set(node.restless, false),
  forEachPort([set(port.anchor, port.counter)]),
];

const trial = (polls: Int): Block => [
  set(port.trialLeftPolls, polls),
  set(port.anchor, port.counter),
];

/** Takes Σ(β − β_off) afresh, which forgets the last terms of links that have left. */
export const sumTerms: Block = [
  set(node.errorFrames, 0),
  forEachPort([
    when(portChart.is('followed'), [
      set(
        node.errorFrames,
        clamp(add(node.errorFrames, clamp(fromMidpoint, MAX_SUM_FRAMES)), MAX_SUM_FRAMES),
      ),
    ]),
  ]),
];

export const nodeActions: Readonly<Record<NodeAction, Block>> = {
  awaitLinks: [...wait('countingPolls'), ...enterStage],
  adoptCorrection: [...adoptCorrection, ...wait('doubtPolls')],
  startDwell: wait('dwellPolls'),
  startTimeout: wait('timeoutPolls'),
  openWindow: [...watch('windowPolls'), set(node.meanPpt, 0), set(node.meanRemainder, 0)],
  startHold: wait('holdPolls'),
  reframe: [
    set(node.offsetPpt, node.meanPpt),
    ...sumTerms,
    set(node.scaledGain, 0),
    set(node.stage, parameter('reframeStage')),
    ...enterStage,
  ],
  startSettling: [set(node.waitLeftPolls, reframingPolls)],
  keepCorrection: [set(node.offsetPpt, node.correctionPpt), set(node.errorFrames, 0)],
  returnToLatch: [set(node.offsetPpt, node.meanPpt), set(node.errorFrames, 0)],

  takeTopGain: [...foldError, set(node.stage, parameter('serviceStage')), ...enterStage],
  trustFrequency: [set(node.trusted, true)],
  startPeriod,
  reframeAgain,
  startRecovery: [
    set(node.trusted, false),
    set(node.hasFaulted, true),
    note('The first window is a wait, and never counts as calm.'),
    set(node.windowLeftPolls, max(parameter('recoveryPolls'), node.rebootLeftPolls)),
    set(node.restless, true),
  ],
  openCalmWindow: watch('calmPolls'),
};

export const portActions: Readonly<Record<PortAction, Block>> = {
  markSeen: [set(port.seen, true)],
  allowGlitch: [set(port.trialLeftPolls, parameter('glitchPolls'))],
  allowNoGlitch: [set(port.trialLeftPolls, 0)],
  follow: [set(port.midpoint, port.previous), set(port.setpointFrames, 0)],
  handOver,
  forgetPlace,
  recentre,
  startProbation: trial(parameter('probationPolls')),
  awaitEndOfBoot: [
    note("The link was up in time, so its sender's boot began no later than this node's."),
    ...trial(add(min(node.waitLeftPolls, reframingPolls), parameter('overtimePolls'))),
  ],
  startShortTrial: [
    ...trial(parameter('rejoinPolls')),
    set(port.patienceLeftPolls, parameter('doubtPolls')),
  ],
  startPulling: [set(port.patienceLeftPolls, parameter('mergePolls')), set(port.movedFast, false)],
};
