/** Links that are not trusted with data may still draw their node along, by a few frames together. */
import { add, and, clamp, not, note, parameter, set, subtract, when } from '../language/build.js';
import type { Block } from '../language/syntax.js';
import { inFine } from './readings.js';
import { stamped } from './stamps.js';
import { node, nodeChart, port, portChart } from './variables.js';

const limitFrames = parameter('pullLimitFrames');

/** Stamped islands must agree on a time too, which no pull can bring about. */
export const addPull: Block = [
  when(and(portChart.is('pulls'), not(and(stamped, portChart.is('merges')))), [
    set(node.anyPulling, true),
    when(and(port.wasOnTrial, not(port.jumped)), [
      note("The move of the link's mean. Jitter would use up the limit."),
      set(
        node.sumPulledFine,
        add(
          add(node.sumPulledFine, inFine(clamp(port.movedFrames, limitFrames))),
          subtract(port.lastNoiseFine, port.noiseFine),
        ),
      ),
    ]),
  ]),
];

export const pull: Block = [
  when(
    and(node.anyPulling, nodeChart.is('tracks')),
    [
      set(node.sumPulledFine, clamp(add(node.pullFine, node.sumPulledFine), inFine(limitFrames))),
      set(node.errorFine, add(node.errorFine, subtract(node.sumPulledFine, node.pullFine))),
      set(node.pullFine, node.sumPulledFine),
    ],
    [set(node.pullFine, 0)],
  ),
];
