/** What the definition says that one part does. */
import type { Block } from '../../machines/language/syntax.js';
import { execute, type Execution, type Setting } from '../../proofs/model/execute.js';
import type { State, Subject } from '../../proofs/model/state.js';
import { FALSE, implies, type Term } from '../../proofs/smt/term.js';
import type { Part } from './parts.js';
import { anyAt, range, slotsOf, stateOf, termAt, withTerms } from './slots.js';

/** One turn of a part that lies inside. Whatever it writes is an unknown afterwards. */
export interface Call {
  readonly part: Part;
  readonly port: number;
  readonly reached: Term;
  readonly before: State;
  readonly after: State;
}

export interface Meaning {
  /** 0 in a port's part, and otherwise -1. */
  readonly port: number;
  readonly before: State;
  readonly after: State;
  /** In the order in which they are made. */
  readonly calls: readonly Call[];
  /** That none of its arithmetic overflows. `no-overflow` proves these of every poll. */
  readonly premises: readonly Term[];
}

export const START = 'at first';

export const momentAfter = (phase: string, port: number): string => `after ${phase} ${port}`;

/** Takes the ports one after another. */
export const runBlock = (
  subject: Subject,
  before: State,
  block: Block,
  setting: Setting,
): Execution =>
  execute(
    subject,
    before,
    ({ entry, visit }) =>
      range(entry.ports.length).reduce((state, port) => visit(state, port), entry),
    block,
    setting,
  );

export function meaningOf(subject: Subject, part: Part, parts: readonly Part[]): Meaning {
  const [ports, port] = part.scope === 'port' ? [1, 0] : [subject.ports, -1];
  const before = stateOf(subject, ports, (slot) => anyAt(subject, slot, START));
  const calls: Call[] = [];
  const inside = new Set<unknown>();

  const { after, hazards } = runBlock(subject, before, part.block, {
    port,
    runPhase: (name, place, run) => {
      const inner = parts.find(({ phase }) => phase === name);
      if (!inner || place.reached === FALSE || inside.has(place.hazards)) return run(place);
      // Only to see what it writes. Its hazards and its calls are for its own proof.
      const trial = { ...place, hazards: [] };
      inside.add(trial.hazards);
      const ran = run(trial);
      const written = slotsOf(subject, range(ports)).filter(
        (slot) => termAt(ran, slot) !== termAt(place.state, slot),
      );
      const moment = momentAfter(name, place.port);
      const left = withTerms(place.state, written, (slot) => anyAt(subject, slot, moment));
      calls.push({
        part: inner,
        port: place.port,
        reached: place.reached,
        before: place.state,
        after: left,
      });
      return left;
    },
  });
  const premises = hazards.map(({ reached, safe }) => implies(reached, safe));
  return { port, before, after, calls, premises };
}
