/** A link's wait outside the control sum: for its time to pass, and then for calm. */
import {
  and,
  atMost,
  countDown,
  max,
  not,
  note,
  or,
  outside,
  parameter,
  select,
  set,
  when,
} from '../language/build.js';
import type { Block, Bool, Int } from '../language/syntax.js';
import { fromAnchor } from './readings.js';
import { misplaced } from './stamps.js';
import { port, portChart } from './variables.js';

const hurries: Bool = portChart.is('hurries');

const calmFrames: Int = select(hurries, parameter('rejoinFrames'), parameter('calmFrames'));
const calmPolls: Int = select(hurries, parameter('rejoinPolls'), parameter('calmPolls'));

const restartCalm: Block = [
  set(port.strayed, atMost(port.trialLeftPolls, calmPolls)),
  set(port.anchor, port.counter),
  set(port.trialLeftPolls, max(port.trialLeftPolls, calmPolls)),
];

const farFromZero: Bool = or(port.jumped, outside(port.movedFrames, parameter('rejoinFrames')));

export const runTrial: Block = [
  countDown(port.trialLeftPolls),
  when(
    port.wasOnTrial,
    [
      countDown(port.patienceLeftPolls),
      when(or(outside(fromAnchor, calmFrames), misplaced), restartCalm),
    ],
    [
      note(
        'A link that is first seen far from its zero came back while polls were missed: no glitch.',
      ),
      when(and(port.linkUp, farFromZero, not(port.suspect)), [set(port.trialLeftPolls, 0)]),
    ],
  ),
];
