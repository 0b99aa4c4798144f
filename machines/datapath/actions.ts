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
  when,
} from '../language/build.js';
import type { Block } from '../language/syntax.js';
import type { NodeAction } from '../node.js';
import { MAX_SUM_FRAMES, type ParameterName } from '../parameters.js';
import type { PortAction } from '../port.js';
import { controlLawPpt, termFrames } from './law.js';
import { reframeAgain, startTracking } from './tracking.js';
import { node, port, portChart } from './variables.js';

const wait = (polls: ParameterName): Block => [set(node.waitLeftPolls, parameter(polls))];

const watch = (polls: ParameterName): Block => [
  set(node.windowLeftPolls, parameter(polls)),
  set(node.restless, false),
  forEachPort([set(port.anchor, port.counter)]),
];

/** Takes Σ(β − β_off) afresh, which forgets the last terms of links that have left. */
export const sumTerms: Block = [
  set(node.errorFrames, 0),
  forEachPort([
    when(portChart.is('followed'), [
      set(node.errorFrames, clamp(add(node.errorFrames, termFrames), MAX_SUM_FRAMES)),
    ]),
  ]),
];

export const nodeActions: Readonly<Record<NodeAction, Block>> = {
  awaitLinks: wait('countingPolls'),
  startDwell: wait('dwellPolls'),
  startTimeout: wait('timeoutPolls'),
  openWindow: [...watch('windowPolls'), set(node.meanPpt, 0), set(node.meanRemainder, 0)],
  startHold: wait('holdPolls'),
  reframe: [set(node.offsetPpt, node.meanPpt), ...sumTerms],
  startSettling: wait('settlePolls'),
  foldError: [
    note('The error moves into the offset, so the correction does not change.'),
    set(node.offsetPpt, controlLawPpt),
    set(node.errorFrames, 0),
  ],
  trustFrequency: [set(node.trusted, true)],
  startTracking,
  reframeAgain,
  startRecovery: [
    set(node.trusted, false),
    note('The first window is a wait, and never counts as calm.'),
    set(node.windowLeftPolls, parameter('recoveryPolls')),
    set(node.restless, true),
  ],
  openCalmWindow: watch('calmPolls'),
};

export const portActions: Readonly<Record<PortAction, Block>> = {
  markSeen: [set(port.seen, true), set(port.overran, false)],
  markOverrun: [set(port.overran, true)],
  markRejoined: [set(port.rejoined, true)],
  follow: [set(port.setpoint, port.previous)],
  handOver: [
    when(outside(difference(port.counter, port.midpoint), parameter('toleranceFrames')), [
      note("Absorb the remainder. This changes the link's logical latency."),
      set(port.midpoint, port.counter),
    ]),
    set(port.setpoint, port.counter),
    set(port.previous, port.counter),
  ],
  startProbation: [
    set(port.trialLeftPolls, parameter('probationPolls')),
    set(port.anchor, port.counter),
  ],
};
