/** Decides one part, and says what is to be said against it. */
import type { State, Subject } from '../../proofs/model/state.js';
import type { Solver } from '../../proofs/smt/solver.js';
import { Undecided } from '../values/diagrams.js';
import { describeFault, describeState, simulatePoll } from './example.js';
import { Ledger, type Failure, type Goal } from './ledger.js';
import { findPoll } from './lift.js';
import { meaningOf, type Meaning } from './meaning.js';
import type { Part } from './parts.js';
import { range, slotsOf, termAt } from './slots.js';

/** A program that is meant to be the controller. */
export interface Candidate {
  readonly subject: Subject;
  readonly parts: readonly Part[];
  /** Runs the program's side of a part, and enters in the ledger how it must match the meaning. */
  check(ledger: Ledger, part: Part, meaning: Meaning): void;
  /** The same for a whole poll from one state, with nothing taken as proved. */
  replay(ledger: Ledger, states: Record<'before' | 'after', State>): void;
}

/** The solver gives up on a question after about this many seconds' work. */
export const BUDGET_S = 30;

const MOST_FAULTS_SHOWN = 6;

const headline = ({ goal }: Failure): string => `Not always right: ${goal.fault}.`;

/** Lines against a proof, or none. What cannot be decided counts against it. */
function unlessUndecided(argue: () => string[]): string[] {
  try {
    return argue();
  } catch (error) {
    if (!(error instanceof Undecided)) throw error;
    return [`Not decided, so not proved: ${error.message}.`];
  }
}

/** For code that runs before any poll. */
export const refuteStart = (solver: Solver, check: (ledger: Ledger) => void): string[] =>
  unlessUndecided(() => {
    const ledger = new Ledger();
    check(ledger);
    const failure = ledger.decide(solver, []);
    return failure ? [headline(failure), describeFault(failure.goal, failure.found)] : [];
  });

/** Give it the parts in their order. One is not proved if one that is inside it has failed. */
export function partRefuter(solver: Solver, candidate: Candidate): (part: Part) => string[] {
  const { subject, parts } = candidate;
  const failed = new Set<Part>();
  let confirmed: string[] = [];

  const refute = (part: Part, meaning: Meaning): string[] => {
    const inner = meaning.calls.find((call) => failed.has(call.part));
    if (inner) return [`Not established: it rests on the phase ${inner.part.phase}.`];
    const ledger = new Ledger();
    candidate.check(ledger, part, meaning);
    const failure = ledger.decide(solver, meaning.premises);
    if (!failure) return [];

    // One whole poll that goes wrong is enough, and finding one is slow.
    const searches = confirmed.length === 0;
    // A wrong value usually lasts to the end of the poll, and to require that is far slower.
    const goals = [{ ...failure.goal, mismatch: undefined }, failure.goal];
    for (const goal of goals.slice(0, failure.goal.mismatch?.slot ? 2 : 1)) {
      if (confirmed.length === 0) confirmed = confirm(solver, candidate, part, goal);
    }
    if (searches && confirmed.length > 0) return [headline(failure), ...confirmed];
    const slots = slotsOf(subject, range(meaning.before.ports.length));
    return [
      headline(failure),
      `${searches ? 'No whole poll was found to confirm it. ' : ''}This part goes wrong if it starts as follows, with the rest at 0:`,
      ...describeState(subject, slots, (slot) =>
        failure.found(ledger.read(termAt(meaning.before, slot))),
      ),
      describeFault(failure.goal, failure.found),
    ];
  };

  return (part) => {
    const against = unlessUndecided(() => refute(part, meaningOf(subject, part, parts)));
    if (against.length > 0) failed.add(part);
    return against;
  };
}

/** Finds a whole poll that shows the failure, and runs both sides from it. Empty if they agree. */
function confirm(solver: Solver, candidate: Candidate, part: Part, goal: Goal): string[] {
  const { subject, parts } = candidate;
  const example = findPoll(solver, subject, parts.at(-1) as Part, part, goal);
  if (!example) return [];
  const ledger = new Ledger();
  const faults = unlessUndecided(() => {
    candidate.replay(ledger, simulatePoll(subject, example));
    return ledger.goals.slice(0, MOST_FAULTS_SHOWN).map((each) => describeFault(each));
  });
  if (faults.length === 0) return [];
  return [
    'A poll that starts as follows, with the rest at 0, is within the invariant:',
    ...describeState(subject, slotsOf(subject, range(subject.ports)), example),
    "Confirmed by running that poll in the machine code and in the simulator's controller:",
    ...faults,
  ];
}
