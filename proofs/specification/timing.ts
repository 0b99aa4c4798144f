/** When a node latches and reframes, against the other nodes' clocks. */
import type { ControllerParameters } from '../../machines/index.js';
import { flawsOf } from '../../plant/flaws.js';
import { pollFrames } from '../../plant/network.js';
import type { Scenario } from '../../scenario/index.js';
import type { Claim } from '../obligation.js';
import { all, apply, not, unknown, type Term } from '../smt/term.js';
import { goals, type Argument } from '../step/argument.js';
import { BOOT, type Phase } from './boot.js';

export const orderClaim: Claim = {
  name: 'latch-before-reframe',
  statement:
    'Within the skew, the tolerance and the stated flaws, and with links still once the dwell ' +
    'ends, every node latches before any node reframes.',
};

const real = (value: number): Term => apply('Real', value.toFixed(20));
const ordered = (...terms: Term[]): Term => apply('Bool', '<=', ...terms);
const [sum, difference, product, ratio] = ['+', '-', '*', '/'].map(
  (head) =>
    (...operands: Term[]) =>
      apply('Real', head, ...operands),
);

/** When one node is through some phases of its boot. */
interface Schedule {
  readonly atS: Term;
  readonly possible: Term;
  readonly shown: Readonly<Record<string, Term>>;
}

/** Any two nodes. A clock may wander, since only its mean period up to the event matters. */
export function argueOrder(scenario: Scenario, parameters: ControllerParameters): Argument {
  const { clock, boot, controller } = scenario;
  const frames = pollFrames(clock.nominalHz, controller.pollUs);
  const periodS = ratio(real(frames), real(clock.nominalHz));
  const { warmUpPpm, errorPercent, pollJitterUs } = flawsOf(scenario);
  const stepScale = sum(real(1), ratio(real(errorPercent), real(100)));
  const error = sum(
    ratio(sum(real(clock.tolerancePpm), real(warmUpPpm)), real(1e6)),
    product(stepScale, ratio(real(parameters.rangePpt), real(1e12))),
  );
  const shortestS = ratio(periodS, sum(real(1), error));
  const longestS = ratio(periodS, difference(real(1), error));

  const node = (name: string, phases: readonly Phase[]): Schedule => {
    const [startS, firstS, meanS, lateS] = ['start', 'first', 'mean', 'late'].map((key) =>
      unknown('Real', `${name}.${key}`),
    );
    const polls = phases.reduce(
      (total, phase) => total + Math.max(1, parameters[phase.polls] | 0),
      0,
    );
    const atS = sum(startS, firstS, product(real(polls), meanS), lateS);
    const possible = all(
      ordered(real(0), startS, ratio(real(boot.skewMs), real(1e3))),
      ordered(real(0), firstS, longestS),
      ordered(shortestS, meanS, longestS),
      ordered(real(0), lateS, ratio(real(pollJitterUs), real(1e6))),
    );
    const shown = {
      [`${name} is powered at (s)`]: startS,
      [`${name} first polls after (s)`]: firstS,
      [`${name} then polls every (s)`]: meanS,
      [`${name} is late for its last poll by (s)`]: lateS,
    };
    return { atS, possible, shown };
  };

  const [late, early] = [node('node A', BOOT.slice(0, -1)), node('node B', BOOT)];
  return {
    given: all(late.possible, early.possible),
    goals: goals(
      { 'node A latches before node B reframes': not(ordered(early.atS, late.atS)) },
      {
        ...late.shown,
        'node A latches at (s)': late.atS,
        ...early.shown,
        'node B reframes at (s)': early.atS,
      },
    ),
    logic: 'numbers',
  };
}
