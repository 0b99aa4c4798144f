/** What the statecharts' named actions do. They use inputs and registers, and no locals. */
import {
  add,
  clamp,
  difference,
  equal,
  forEachPort,
  max,
  min,
  multiply,
  note,
  or,
  outside,
  parameter,
  select,
  set,
  subtract,
  when,
} from '../language/build.js';
import type { Block, Bool, Int } from '../language/syntax.js';
import type { NodeAction } from '../node.js';
import { MAX_SUM_FRAMES, type ParameterName } from '../parameters.js';
import type { PortAction } from '../port.js';
import { forgetPlace, keepPlace } from './bands.js';
import { adoptCorrection, foldError } from './law.js';
import { fromMidpoint, noiseFrames, offsetFrames } from './readings.js';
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
    note('The first window is a wait, and never counts as calm.'),
    set(node.windowLeftPolls, parameter('recoveryPolls')),
    set(node.restless, true),
  ],
  openCalmWindow: watch('calmPolls'),
};

const toleranceFrames = parameter('toleranceFrames');

/** Were one end of a cable to absorb and the other not, they would disagree. */
export const absorbs: Bool = equal(parameter('absorbs'), 1);

const absorb = (exceptFrames: Int): Block => [
  note("Absorb the remainder. This changes the link's logical latency."),
  note('What looks like jitter may be the lag of the mean, so no more than the tolerance is left.'),
  set(port.midpoint, difference(port.counter, clamp(exceptFrames, toleranceFrames))),
];

const within = (frames: Int): Int => clamp(offsetFrames, frames);

/**
 * What a link keeps of its offset. That tapers off beyond the tolerance, since the two ends of a
 * cable can lie either side of it, and would disagree by all that only one of them absorbed.
 */
const keptFrames: Int = clamp(
  subtract(multiply(2, within(toleranceFrames)), within(multiply(2, toleranceFrames))),
  select(absorbs, 0, max(0, subtract(toleranceFrames, parameter('jitterFrames')))),
);

export const portActions: Readonly<Record<PortAction, Block>> = {
  markSeen: [set(port.seen, true)],
  allowGlitch: [set(port.trialLeftPolls, parameter('glitchPolls'))],
  allowNoGlitch: [set(port.trialLeftPolls, 0)],
  follow: [set(port.midpoint, port.previous), set(port.setpointFrames, 0)],
  handOver: [
    note(
      "Its cable's other link may have rejoined meanwhile, further off than two bands can span.",
    ),
    when(port.ranOff, absorb(noiseFrames)),
    set(port.ranOff, false),
    note('The mean lags a link that still moves, so the reading counts too.'),
    when(
      or(absorbs, outside(offsetFrames, toleranceFrames), outside(fromMidpoint, toleranceFrames)),
      absorb(add(noiseFrames, keptFrames)),
    ),
    note('The band takes in where the link is, so that all bands can be met at once.'),
    note('At its edge, jitter would push one way only.'),
    set(
      port.setpointFrames,
      select(
        outside(offsetFrames, parameter('serviceBandFrames')),
        clamp(offsetFrames, parameter('setpointLimitFrames')),
        0,
      ),
    ),
    ...forgetPlace,
  ],
  recentre: [...absorb(noiseFrames), ...keepPlace],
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
