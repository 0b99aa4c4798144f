import { spell, type Hazard } from '../model/expression.js';
import { initialState } from '../model/state.js';
import { implies, not, same, TRUE, truth, type Term } from '../smt/term.js';
import { within } from '../smt/words.js';
import { allOf, goals, type Goal } from '../step/argument.js';
import type { PollClaim } from '../step/claim.js';
import type { Half } from '../step/poll.js';
import { snapshot, type NodeName, type Snapshot } from '../step/snapshot.js';
import { actuator, atRest, control } from './invariant.js';
import { aboutActuator, aboutPoll, aboutSteering, adoptsInRange, lawFactors } from './premises.js';

/** Rounding to steps divides, which is far easier to decide over the integers. */
const isAboutSteps = ({ expression }: Hazard): boolean =>
  /"step(Carry)?Ppt"/.test(JSON.stringify(expression));

const defined = (hazards: readonly Hazard[]): Goal[] =>
  hazards.map(({ expression, operands: [left, right], reached, safe }) => ({
    text: `${spell(expression)} is defined in 32 bits`,
    holds: implies(reached, safe),
    shown: { 'left operand': left, 'right operand': right },
  }));

const keepsControl = ({ subject, after, loops }: Half): Goal[] => [
  ...loops.flatMap((loop) => loop.goals),
  ...control(subject, after),
];

const STEERED: readonly string[] = [
  'errorFrames',
  'errorFine',
  'offsetPpt',
  'lastingPpt',
  'integralRemainder',
  'correctionPpt',
  'steps',
  'stepCarryPpt',
  'meanPpt',
  'meanRemainder',
] satisfies NodeName[];

/** So what the first half leaves in any other register is what the poll leaves there. */
function onlySteers({ subject, before, after }: Half): Goal[] {
  const registers = subject.definition.variables.filter(({ storage }) => storage === 'register');
  const states = (['node', 'port'] as const).map((scope) => ({ scope, name: 'state' }));
  return [...states, ...registers]
    .filter(({ name }) => !STEERED.includes(name))
    .map(({ scope, name }) => {
      const value = (view: Snapshot): Term =>
        ((scope === 'node' ? view : view.port) as unknown as Record<string, Term>)[name];
      return {
        text: `working out the correction leaves the ${scope}'s ${name} alone`,
        holds: same(value(before), value(after)),
      };
    });
}

/** One induction, in four parts. Each of the last three assumes the whole invariant. */
export const induction: readonly PollClaim[] = [
  {
    name: 'invariant-at-power-on',
    statement: 'The invariant, which bounds the registers, holds at power-on.',
    standsAlone: true,
    argue: ({ subject }) => {
      const start = snapshot(subject, initialState(subject));
      const list = [control, atRest, actuator].flatMap((part) => part(subject, start));
      return [{ given: TRUE, goals: list }];
    },
  },
  {
    name: 'no-overflow',
    statement:
      'No arithmetic overflows, divides a negative number, shifts too far or reads outside a table.',
    argue: (poll) => {
      const { hazards } = poll.steering;
      const constants = Object.entries(poll.parameters).map(([name, value]) => ({
        text: `${name}, which is ${String(value)}, fits 32 bits`,
        holds: truth(
          [value].flat().every((each) => typeof each !== 'number' || each === (each | 0)),
        ),
      }));
      return [
        aboutSteering(poll, {
          goals: [...constants, ...defined(hazards.filter((each) => !isAboutSteps(each)))],
        }),
        aboutActuator(poll, defined(hazards.filter(isAboutSteps))),
        aboutPoll(poll, { goals: defined(poll.hazards), shortcut: { factors: lawFactors(poll) } }),
      ];
    },
  },
  {
    name: 'correction-in-range',
    statement: 'The correction stays within the range, and the steps within the slew limit.',
    argue: (poll) => {
      const { subject, parameters, steering } = poll;
      const { targetPpt } = steering.after;
      return [
        {
          given: allOf(actuator(subject, poll.before)),
          goals: [
            ...goals({ 'a kept correction is brought within the range': adoptsInRange(poll) }),
            ...actuator(subject, poll.after),
          ],
          shortcut: { integers: true },
        },
        aboutSteering(poll, {
          goals: goals(
            { 'targetPpt is within the range': within(targetPpt, parameters.rangePpt) },
            { targetPpt },
          ),
        }),
        aboutActuator(poll, actuator(subject, steering.after)),
      ];
    },
  },
  {
    name: 'invariant-kept',
    statement: 'Every poll keeps the invariant, whatever its inputs.',
    argue: (poll) => {
      const { subject, steering } = poll;
      const starts = goals({ 'a node that polls is not off': not(poll.after.isIn('off')) });
      return [
        aboutSteering(poll, {
          goals: [
            ...keepsControl(steering),
            ...atRest(subject, steering.after),
            ...onlySteers(steering),
          ],
        }),
        aboutPoll(poll, { goals: [...keepsControl(poll), ...starts] }),
      ];
    },
  },
];
