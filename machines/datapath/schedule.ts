/** The gain schedule: a table of straight ramps. With one stage, the gain is the paper's fixed k. */
import { add, and, equal, less, lookup, min, not, set, subtract, when } from '../language/build.js';
import type { Block } from '../language/syntax.js';
import { node, nodeChart } from './variables.js';

const ramp: Block = [
  set(
    node.scaledGain,
    min(add(node.scaledGain, lookup('stageSlope', node.stage)), lookup('stageGain', node.stage)),
  ),
];

const timeStage: Block = [set(node.stageLeftPolls, lookup('stagePolls', node.stage))];

/** Call it after setting `stage`. */
export const enterStage: Block = [...timeStage, ...ramp];

export const followSchedule: Block = [
  when(and(less(0, node.stageLeftPolls), not(nodeChart.is('awaitsLinks'))), [
    set(node.stageLeftPolls, subtract(node.stageLeftPolls, 1)),
    when(equal(node.stageLeftPolls, 0), [set(node.stage, add(node.stage, 1)), ...timeStage]),
    ...ramp,
  ]),
];
