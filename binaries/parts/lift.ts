/** From a case in which one part goes wrong, to a whole poll that starts within the invariant. */
import type { State, Subject } from '../../proofs/model/state.js';
import type { Solver } from '../../proofs/smt/solver.js';
import { all, any, FALSE, not, same, TRUE, type Term } from '../../proofs/smt/term.js';
import { equal } from '../../proofs/smt/words.js';
import { actuator, atRest, control } from '../../proofs/specification/invariant.js';
import { allOf } from '../../proofs/step/argument.js';
import { snapshot } from '../../proofs/step/snapshot.js';
import { isUnknown, partsOf } from '../values/evaluate.js';
import { TermWriter } from '../values/to-terms.js';
import type { Goal } from './ledger.js';
import { momentAfter, runBlock, START } from './meaning.js';
import type { Part } from './parts.js';
import {
  anyAt,
  bindings,
  literalFor,
  range,
  slotName,
  slotsOf,
  stateOf,
  termAt,
  withTerms,
  type Slot,
} from './slots.js';

/** A number for each register and input, before a poll. */
export type Example = (slot: Slot) => number;

/** The goal fails in this poll. If it has a mismatch that spoils a value, a register ends up different. */
function shows(
  subject: Subject,
  poll: Part,
  part: Part,
  { when, mismatch }: Goal,
  start: State,
): Term {
  const slots = slotsOf(subject, range(subject.ports));
  const bound = new Map<string, Term>();
  const bind = (state: State, moment: string): void =>
    slots
      .flatMap((slot) => bindings(subject, slot, moment, termAt(state, slot)))
      .forEach(([name, term]) => bound.set(name, term));

  let reached = TRUE;
  const runPoll = (spoil: (left: State) => State): State =>
    runBlock(subject, start, poll.block, {
      port: -1,
      runPhase: (name, place, run) => {
        const left = run(place);
        if (place.reached === FALSE) return left;
        bind(left, momentAfter(name, place.port));
        if (name !== part.phase || place.port > 0) return left;
        bind(place.state, START);
        reached = place.reached;
        return spoil(left);
      },
    }).after;

  bind(start, START);
  const right = runPoll((left) => left);
  const known = new Map(bound);
  const writer = new TermWriter(({ name }) => known.get(name));
  const fails = all(reached, writer.condition(when));
  if (!mismatch?.slot || part === poll) return fails;

  const actual = writer.term(mismatch.actual);
  const spoilt = mismatch.slot.type === 'bool' ? not(equal(actual, 0)) : actual;
  const wrong = runPoll((left) => withTerms(left, [mismatch.slot as Slot], () => spoilt));
  const registers = slots.filter(({ storage }) => storage === 'register');
  return all(
    fails,
    any(...registers.map((slot) => not(same(termAt(right, slot), termAt(wrong, slot))))),
  );
}

/** Undefined if the solver finds none. */
export function findPoll(
  solver: Solver,
  subject: Subject,
  poll: Part,
  part: Part,
  goal: Goal,
): Example | undefined {
  const everyPort = range(subject.ports);
  const names = partsOf(goal.when)
    .filter(isUnknown)
    .map(({ name }) => name)
    .join();
  const involved = everyPort.filter((port) => port === 0 || names.includes(`ports[${port}]`));

  // It is far quicker with the other ports down, and that is usually enough.
  for (const free of involved.length < everyPort.length ? [involved, everyPort] : [everyPort]) {
    const start = stateOf(subject, subject.ports, (slot) =>
      slot.port < 0 || free.includes(slot.port)
        ? anyAt(subject, slot, 'poll')
        : literalFor(slot, 0),
    );
    const invariant = start.ports.flatMap((row) => {
      const view = snapshot(subject, { node: start.node, ports: [row] });
      return [control, atRest, actuator].flatMap((goals) => goals(subject, view));
    });
    const answer = solver.check(
      all(allOf(invariant), shows(subject, poll, part, goal, start)),
      'words',
    );
    if (answer.kind === 'unknown') return undefined;
    if (answer.kind === 'unsat') continue;
    const slots = slotsOf(subject, everyPort).filter(({ storage }) => storage !== 'local');
    const numbers = answer.valuesOf(slots.map((slot) => termAt(start, slot)));
    const found = new Map(slots.map((slot, at) => [slotName(slot), numbers[at]]));
    return (slot) => found.get(slotName(slot)) ?? 0;
  }
  return undefined;
}
