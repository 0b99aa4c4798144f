import type { ControllerParameters } from '../../machines/index.js';
import { initialState } from '../model/state.js';
import { implies, TRUE } from '../smt/term.js';
import { equal } from '../smt/words.js';
import { allOf, goals, type Argument, type Goal } from '../step/argument.js';
import type { PollClaim } from '../step/claim.js';
import { explainPoll } from '../step/explain.js';
import { anyPoll } from '../step/poll.js';
import { snapshot, type Snapshot } from '../step/snapshot.js';
import { sumsOffsets } from './latch.js';

const invariant = (node: Snapshot): Goal[] =>
  goals({
    'the node never goes beyond proportional': node.isIn('off', 'counting', 'proportional'),
    'offsetPpt is 0': equal(node.offsetPpt, 0),
    'lastingPpt is 0': equal(node.lastingPpt, 0),
    'a port does not go beyond counting': node.port.isIn('down', 'counting'),
  });

/** A scheduled lock keeps its correction in the offset, and is never planned for this strategy. */
const asProportional = (parameters: ControllerParameters): ControllerParameters =>
  parameters.strategy === 'proportional'
    ? parameters
    : { ...parameters, strategy: 'proportional', lockWindupPpt: 0, stamped: 0 };

/** An induction of its own, since it is about one strategy whichever the plan has. */
export const proportionalOnly: PollClaim = {
  name: 'proportional-sets-no-offset',
  statement: 'With the proportional strategy, the offset stays 0 and no data is carried.',
  standsAlone: true,
  argue: ({ subject: planned, parameters }) => {
    const subject = { ...planned, ports: Infinity, parameters: asProportional(parameters) };
    const poll = anyPoll(subject);
    return [
      { given: TRUE, goals: invariant(snapshot(subject, initialState(subject))) },
      ...[poll, poll.steering].map((half): Argument => ({
        given: allOf(invariant(half.before)),
        goals: [...invariant(half.after), ...half.loops.flatMap((loop) => loop.goals)],
        shortcut: {},
        explain: (valuesOf) => explainPoll(half, valuesOf),
      })),
      {
        given: TRUE,
        goals: goals({
          'e is Σ(β − β_off)': implies(allOf(invariant(poll.before)), sumsOffsets(poll)),
        }),
      },
    ];
  },
};
