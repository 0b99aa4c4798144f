/** The small changes to the offset that a node makes once it has reframed. */
import {
  add,
  and,
  clamp,
  equal,
  forEachPort,
  less,
  multiply,
  not,
  note,
  or,
  outside,
  parameter,
  set,
  strategyIs,
  subtract,
  when,
} from '../language/build.js';
import type { Block, Bool, Int } from '../language/syntax.js';
import { giveWay, measureExcess, wantedFrames } from './bands.js';
import { foldError, withinRange } from './law.js';
import { node, nodeChart, port, portChart } from './variables.js';

/** Oscillators have drifted since the latch, so the reframe ends by taking that in. */
const trims: Bool = and(nodeChart.is('centres'), less(node.waitLeftPolls, parameter('trimPolls')));

const periodOver: Bool = and(equal(node.windowLeftPolls, 0), or(nodeChart.is('tracks'), trims));

const takeIn = (frames: Int): Block => [
  set(node.offsetPpt, withinRange(add(node.offsetPpt, multiply(parameter('gainPpt'), frames)))),
];

export const startPeriod: Block = [set(node.windowLeftPolls, parameter('reframePolls'))];

export const checkCentring: Block = [
  set(node.offCentre, false),
  when(and(strategyIs('reframe'), periodOver), [
    set(node.strained, false),
    forEachPort([
      ...measureExcess,
      when(not(equal(port.excessFrames, 0)), [set(node.offCentre, true)]),
      when(outside(wantedFrames, parameter('strainFrames')), [
        set(node.strained, true),
        note("If its cable's other link rejoins now, firm bands cannot span the two."),
        set(port.hasSlack, true),
      ]),
    ]),
  ]),
];

export const reframeAgain: Block = [
  forEachPort([
    ...takeIn(port.excessFrames),
    when(and(portChart.is('carries'), not(equal(port.excessFrames, 0))), giveWay),
  ]),
];

/** The pulling links act as one link on a clutch, which slips at `pullLimitFrames`. */
export const pull: Block = [
  when(
    and(node.anyPulling, nodeChart.is('tracks'), not(node.strained)),
    [
      set(
        node.sumPulledFrames,
        clamp(add(node.pullFrames, node.sumPulledFrames), parameter('pullLimitFrames')),
      ),
      set(
        node.sumMovedFrames,
        add(node.sumMovedFrames, subtract(node.sumPulledFrames, node.pullFrames)),
      ),
      set(node.pullFrames, node.sumPulledFrames),
    ],
    [set(node.pullFrames, 0)],
  ),
];

export const closePeriod: Block = [
  when(periodOver, [
    when(nodeChart.is('tracks'), [
      note('Links that leave the sum leave their terms in it, which would pile up.'),
      ...foldError,
      when(
        node.anyMerging,
        [
          note('A clutch that stayed loaded once the clocks had met would walk the frequency.'),
          set(node.pullFrames, 0),
        ],
        [
          note('Two restarted ends of a cable would take in their rounding, and walk too.'),
          when(node.anyOffBand, takeIn(node.pullFrames)),
        ],
      ),
    ]),
    ...startPeriod,
  ]),
];
