/** What the statecharts' named actions do. They use inputs and registers, and no locals. */
import {
  add,
  clamp,
  forEachPort,
  min,
  note,
  parameter,
  set,
  subtract,
  when,
} from '../language/build.js';
import type { Block, Int } from '../language/syntax.js';
import type { NodeAction } from '../node.js';
import { MAX_SUM_FRAMES, type ParameterName } from '../parameters.js';
import type { PortAction } from '../port.js';
import { adoptCorrection, withinRange } from './actuator.js';
import { addToError, foldError, proportionalPpt, startFrom } from './law.js';
import { forgetPlace, handOver, rejoin } from './midpoints.js';
import { fromMidpoint } from './readings.js';
import { enterStage } from './schedule.js';
import { stamped } from './stamps.js';
import { node, port, portChart } from './variables.js';

const reframingPolls: Int = add(parameter('settlePolls'), parameter('trimPolls'));

const wait = (polls: ParameterName): Block => [set(node.waitLeftPolls, parameter(polls))];

const watch = (polls: ParameterName): Block => [
  set(node.windowLeftPolls, parameter(polls)),
  set(node.restless, false),
  forEachPort([set(port.anchor, port.counter)]),
];

const trial = (polls: Int, patiencePolls: Int = port.trialLeftPolls): Block => [
  set(port.trialLeftPolls, polls),
  set(port.patienceLeftPolls, patiencePolls),
  set(port.anchor, port.counter),
];

/** Takes Σ(β − β_off) afresh, which forgets the last terms of links that have left. */
export const sumTerms: Block = [
  set(node.errorFrames, 0),
  set(node.errorFine, 0),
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
  keepCorrection: startFrom(node.correctionPpt),
  returnToLatch: startFrom(node.meanPpt),

  takeTopGain: [...foldError, set(node.stage, parameter('serviceStage')), ...enterStage],
  measureFromMeans: [
    note("The law would make much of one reading's jitter, so e is 0 where the links' means are."),
    forEachPort([
      when(portChart.is('followed'), [set(node.errorFine, add(node.errorFine, port.noiseFine))]),
    ]),
    ...addToError(0),
    set(node.offsetPpt, withinRange(subtract(node.offsetPpt, proportionalPpt))),
  ],
  trustFrequency: [set(node.trusted, true)],
  startRecovery: [
    set(node.trusted, false),
    note('The first window is a wait, and never counts as calm.'),
    set(node.windowLeftPolls, parameter('recoveryPolls')),
    set(node.restless, true),
    when(stamped, wait('agreePolls')),
  ],
  openCalmWindow: watch('calmPolls'),
};

export const portActions: Readonly<Record<PortAction, Block>> = {
  markSeen: [set(port.seen, true)],
  allowGlitch: [set(port.trialLeftPolls, parameter('glitchPolls'))],
  allowNoGlitch: [set(port.trialLeftPolls, 0)],
  follow: [set(port.midpoint, port.previous)],
  handOver,
  forgetPlace,
  rejoin,
  startProbation: [...trial(parameter('probationPolls')), set(port.noiseFine, 0)],
  awaitEndOfBoot: [
    note("The link was up in time, so its sender's boot began no later than this node's."),
    ...trial(add(min(node.waitLeftPolls, reframingPolls), parameter('overtimePolls'))),
  ],
  startShortTrial: trial(parameter('rejoinPolls'), parameter('doubtPolls')),
  startPulling: [set(port.patienceLeftPolls, parameter('mergePolls'))],
};
