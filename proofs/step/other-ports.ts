/**
 * A proof follows one port, which stands for each of them. Whatever the others do before and after
 * it in a loop is summed up here, and the summary is itself proved, of the port that is followed.
 * So a proof takes as long for a thousand ports as for one.
 */
import { FINE_SHIFT, MAX_SUM_FRAMES } from '../../machines/index.js';
import type { Loop } from '../model/execute.js';
import type { State, Subject } from '../model/state.js';
import { all, any, choose, implies, unknown, type Term } from '../smt/term.js';
import { change, equal, plus, within, word } from '../smt/words.js';
import type { Goal } from './argument.js';
import type { NodeName } from './snapshot.js';

/** One loop over the ports: at its start, around the followed port's turn, and at its end. */
export interface Round extends Record<'entry' | 'before' | 'after' | 'exit', State> {
  readonly reached: Term;
  readonly writes: readonly string[];
  /** What must be true for the summary to be right. */
  readonly goals: readonly Goal[];
}

/** What any number of ports can do to one of the node's variables. */
interface Effect {
  readonly text: string;
  /** A value that `ports` turns in all may leave, chosen by `choice`. */
  apply(entry: Term, latest: Term, choice: Term, ports: number): Term;
  isObeyed(entry: Term, before: Term, after: Term): Term;
}

const limited = (choice: Term, limit: number): Term =>
  choose(within(choice, limit), choice, word(0));

const raises: Effect = {
  text: 'may be set but not cleared',
  apply: (_, latest, choice) => any(latest, choice),
  isObeyed: (_, before, after) => implies(before, after),
};

const staysWithin = (limit: number): Effect => ({
  text: `stays within ±${limit}`,
  apply: (_, __, choice) => limited(choice, limit),
  isObeyed: (entry, _, after) => all(within(entry, limit), within(after, limit)),
});

const sums = (limit: number): Effect => ({
  text: `starts at 0, and each port adds at most ±${limit}`,
  apply: (_, __, choice, ports) => limited(choice, ports * limit),
  isObeyed: (entry, before, after) => all(equal(entry, 0), within(change(before, after), limit)),
});

const adds = (limit: number): Effect => ({
  text: `changes by at most ±${limit} for each port`,
  apply: (entry, _, choice, ports) => plus(entry, limited(choice, ports * limit)),
  isObeyed: (_, before, after) => within(change(before, after), limit),
});

function effectOn({ parameters, ports }: Subject, name: string, { sort }: Term): Effect {
  const { jumpFrames, pullLimitFrames, leadLimitFrames, guardFrames, slipFine } = parameters;
  const effects: Partial<Record<string, Effect>> = {
    sumMovedFrames: sums(jumpFrames),
    sumPulledFine: sums(pullLimitFrames * 2 ** FINE_SHIFT + 2 * slipFine),
    sumLeadFrames: sums(leadLimitFrames),
    errorFine: adds(2 * guardFrames * 2 ** FINE_SHIFT + slipFine),
    errorFrames: staysWithin(MAX_SUM_FRAMES),
  } satisfies Partial<Record<NodeName, Effect>>;
  if (sort === 'Bool') return raises;
  return (ports < Infinity ? effects[name] : undefined) ?? staysWithin(Infinity);
}

/** `id` tells this loop's unknowns from those of the others. */
export function summarise(subject: Subject, loop: Loop, id: number): Round {
  const { entry, reached, writes } = loop;
  const effects = writes.map((name) => [name, effectOn(subject, name, entry.node[name])] as const);

  const turns = (state: State, label: string, ports: number): State => {
    const values = effects.map(([name, effect]) => {
      const choice = unknown(state.node[name].sort, `loop${id}.${label}.${name}`);
      return [name, effect.apply(entry.node[name], state.node[name], choice, ports)] as const;
    });
    return { ...state, node: { ...state.node, ...Object.fromEntries(values) } };
  };

  const before = turns(entry, 'before', subject.ports - 1);
  const after = loop.visit(before, 0);
  const exit = turns(after, 'exit', subject.ports);
  const goals = effects.map(([name, effect]) => {
    const values = [entry.node[name], before.node[name], after.node[name]] as const;
    return {
      text: `in a loop over the ports, ${name} ${effect.text}`,
      holds: implies(reached, effect.isObeyed(...values)),
      shown: { 'at the start': values[0], 'before the port': values[1], 'after it': values[2] },
    };
  });
  return { entry, before, after, exit, reached, writes, goals };
}
