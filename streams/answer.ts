/** Checks what a user's controller answers, and fills in what it leaves out. */
import { nodeMachine, type ControllerParameters } from '../machines/index.js';
import { eachPort, type Correction } from './poll.js';

/** Whatever is left out keeps its last value. Without `steps`, they follow from the correction. */
export type Answer = Pick<Correction, 'correctionPpt'> & Partial<Correction>;

const nodeStates = Object.keys(nodeMachine.states);

/** The outputs before the first answer. */
export const unanswered = (ports: number, correctionPpt = 0): Correction => ({
  poll: 0,
  state: 'counting',
  correctionPpt,
  steps: 0,
  midpoint: eachPort(ports, () => 0),
  carryData: eachPort(ports, () => false),
});

export function completed(
  answer: Answer | undefined,
  last: Correction,
  poll: number,
  { stepPpt, maxStepsPerPoll }: ControllerParameters,
): Correction {
  if (answer === undefined) return { ...last, poll, steps: 0, transitions: undefined };
  if (!Number.isFinite(answer?.correctionPpt)) {
    throw new Error(`correctionPpt is ${answer?.correctionPpt}. Give a number, in ppt.`);
  }
  const { state = last.state, midpoint = last.midpoint, carryData = last.carryData } = answer;
  const { timeOffset = last.timeOffset } = answer;
  const ports = last.midpoint.length;
  if (!nodeStates.includes(state)) {
    throw new Error(`state is ${JSON.stringify(state)}. Give one of ${nodeStates.join(', ')}.`);
  }
  if (midpoint?.length !== ports || carryData?.length !== ports) {
    throw new Error(`midpoint and carryData need an entry for each of the ${ports} ports.`);
  }

  let { correctionPpt, steps = 0 } = answer;
  if (answer.steps === undefined && stepPpt > 0) {
    const wanted = Math.round((correctionPpt - last.correctionPpt) / stepPpt);
    steps = Math.max(-maxStepsPerPoll, Math.min(maxStepsPerPoll, wanted));
    correctionPpt = last.correctionPpt + steps * stepPpt;
  }
  // Copied, because the controller may fill the same arrays again.
  return {
    ...answer,
    transitions: answer.transitions,
    poll,
    state,
    correctionPpt,
    steps: whole('steps', steps),
    midpoint: eachPort(ports, (port) => whole('a midpoint', midpoint[port])),
    carryData: eachPort(ports, (port) => Boolean(carryData[port])),
    ...(timeOffset !== undefined && { timeOffset: whole('timeOffset', timeOffset) }),
  };
}

function whole(name: string, value: number): number {
  if (Number.isInteger(value)) return value;
  throw new Error(`${name} is ${value}. Give a whole number.`);
}
