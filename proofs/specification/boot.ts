/** When a node latches and reframes, counted in its own polls. */
import type { NodeState } from '../../machines/index.js';
import type { ParameterName } from '../../machines/parameters.js';
import { all, any, choose, implies, not, truth, type Term } from '../smt/term.js';
import { atMost, equal, minus, within } from '../smt/words.js';
import { goals } from '../step/argument.js';
import type { PollClaim } from '../step/claim.js';
import type { NodeName, Snapshot } from '../step/snapshot.js';
import { aboutPoll } from './premises.js';

export interface Phase {
  readonly state: NodeState;
  readonly timer: NodeName;
  readonly polls: ParameterName;
}

/** The first poll enters the first of these. The node latches on `holding`, and then reframes. */
export const BOOT: readonly Phase[] = [
  { state: 'counting', timer: 'waitLeftPolls', polls: 'countingPolls' },
  { state: 'proportional', timer: 'waitLeftPolls', polls: 'dwellPolls' },
  { state: 'detecting', timer: 'windowLeftPolls', polls: 'windowPolls' },
  { state: 'holding', timer: 'waitLeftPolls', polls: 'holdPolls' },
];

const inFirstWindow = (node: Snapshot): Term =>
  implies(
    node.isIn('detecting'),
    all(not(node.restless), atMost(node.windowLeftPolls, node.waitLeftPolls)),
  );

export const bootClaim: PollClaim = {
  name: 'boot-keeps-time',
  statement:
    'If a link is followed, and none comes up late, jumps or leaves the margin, each phase up to ' +
    'the reframe lasts exactly its planned number of polls.',
  strategies: ['reframe'],
  argue: (poll) => {
    const { parameters, before, heard, after } = poll;
    const enters = (next: Phase | undefined): Term =>
      next
        ? all(after.isIn(next.state), equal(after[next.timer], parameters[next.polls]))
        : after.isIn(parameters.absorbs === 1 ? 'confirming' : 'reframing');
    const phases = BOOT.map(({ state, timer, polls }, at) => {
      const waits = all(after.isIn(state), equal(after[timer], minus(before[timer], 1)));
      const moves = choose(atMost(before[timer], 1), enters(BOOT.at(at + 1)), waits);
      return { text: `${state} lasts ${polls}`, holds: implies(before.isIn(state), moves) };
    });
    const { hasStamp, lead } = before.port;
    const placed = any(
      truth(parameters.stamped === 0),
      all(hasStamp, within(lead, parameters.placeFrames)),
    );
    const still = within(poll.counterLess(before.port.anchor), parameters.marginFrames);
    const booting = BOOT.map(({ state }) => state);
    const boots = any(before.isIn(...booting), all(before.isIn('off'), not(before.resumed)));
    const timely = any(before.port.is('followed'), before.isIn('off', 'counting'));
    const steady = all(
      not(before.port.suspect),
      within(poll.counterLess(before.port.previous), parameters.lockFrames),
    );
    return [
      aboutPoll(poll, {
        given: all(boots, implies(heard.port.is('followed'), all(timely, steady))),
        goals: goals({
          'only a late link or a jump spoils the zeros': poll.portLeaves('spoiled'),
        }),
      }),
      aboutPoll(poll, {
        given: all(
          before.isIn('detecting'),
          implies(heard.port.is('followed'), all(timely, still, placed)),
        ),
        goals: goals({
          'only a link that leaves the margin restarts the window': poll.portLeaves('restless'),
        }),
      }),
      aboutPoll(poll, {
        given: all(
          boots,
          inFirstWindow(before),
          any(truth(parameters.absorbs === 1), poll.portsLeave('spoiled')),
          implies(before.isIn('detecting'), poll.portsLeave('restless')),
          any(before.isIn('off', 'counting'), heard.port.is('followed')),
        ),
        goals: [
          ...phases,
          ...goals({
            'the first poll starts the count': implies(before.isIn('off'), enters(BOOT[0])),
            'the first window ends before the timeout': inFirstWindow(after),
          }),
        ],
        covers: { 'a node latches': all(before.isIn('detecting'), after.isIn('holding')) },
      }),
    ];
  },
};
