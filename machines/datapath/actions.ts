/** What the statecharts' named actions do. They use inputs and registers, and no locals. */
import {
  add,
  clamp,
  difference,
  forEachPort,
  note,
  outside,
  parameter,
  set,
  subtract,
  when,
} from '../language/build.js';
import type { Block } from '../language/syntax.js';
import type { NodeAction } from '../node.js';
import { MAX_SUM_FRAMES, type ParameterName } from '../parameters.js';
import type { PortAction } from '../port.js';
import { adoptCorrection, foldError } from './law.js';
import { noiseFrames, offsetFrames } from './readings.js';
import { enterStage } from './schedule.js';
import { reframeAgain, startPeriod } from './tracking.js';
import { node, port, portChart } from './variables.js';

const wait = (polls: ParameterName): Block => [set(node.waitLeftPolls, parameter(polls))];

const watch = (polls: ParameterName): Block => [
  set(node.windowLeftPolls, parameter(polls)),
  set(node.restless, false),
  forEachPort([set(port.anchor, port.counter)]),
];

const trial = (polls: ParameterName): Block => [
  set(port.trialLeftPolls, parameter(polls)),
  set(port.anchor, port.counter),
];

/** Takes Σ(β − β_off) afresh, which forgets the last terms of links that have left. */
export const sumTerms: Block = [
  set(node.errorFrames, 0),
  forEachPort([
    when(portChart.is('followed'), [
      set(
        node.errorFrames,
        clamp(
          add(node.errorFrames, clamp(difference(port.counter, port.midpoint), MAX_SUM_FRAMES)),
          MAX_SUM_FRAMES,
        ),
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
  startSettling: [set(node.waitLeftPolls, add(parameter('settlePolls'), parameter('trimPolls')))],
  keepCorrection: [set(node.offsetPpt, node.correctionPpt), set(node.errorFrames, 0)],
  returnToLatch: [set(node.offsetPpt, node.meanPpt), set(node.errorFrames, 0)],

  takeTopGain: [...foldError, set(node.stage, parameter('serviceStage')), ...enterStage],
  trustFrequency: [set(node.trusted, true)],
  startPeriod,
  reframeAgain,
  startRecovery: [
    set(node.trusted, false),
    note('The first window is a wait, and never counts as calm.'),
    set(node.windowLeftPolls, parameter('recoveryPolls')),
    set(node.restless, true),
  ],
  openCalmWindow: watch('calmPolls'),
};

const absorb: Block = [
  note("Absorb the remainder. This changes the link's logical latency."),
  set(port.midpoint, difference(port.counter, noiseFrames)),
];

export const portActions: Readonly<Record<PortAction, Block>> = {
  markSeen: [set(port.seen, true)],
  allowGlitch: [set(port.trialLeftPolls, parameter('glitchPolls'))],
  allowNoGlitch: [set(port.trialLeftPolls, 0)],
  follow: [set(port.midpoint, port.previous), set(port.setpointFrames, 0)],
  handOver: [
    when(outside(offsetFrames, parameter('toleranceFrames')), absorb),
    note('The band takes in where the link is, so that all bands can be met at once.'),
    set(
      port.setpointFrames,
      clamp(
        subtract(offsetFrames, clamp(offsetFrames, parameter('serviceBandFrames'))),
        parameter('setpointLimitFrames'),
      ),
    ),
  ],
  recentre: [...absorb, set(port.setpointFrames, 0)],
  startProbation: trial('probationPolls'),
  startShortTrial: [...trial('rejoinPolls'), set(port.patienceLeftPolls, parameter('doubtPolls'))],
  startPulling: [set(port.patienceLeftPolls, parameter('mergePolls'))],
};
